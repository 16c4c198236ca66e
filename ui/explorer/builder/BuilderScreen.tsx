import { useRef } from "preact/hooks";
import { QuoteOfferDocument, RevisedQuoteDocument } from "../api/generated";
import { request } from "../api/request";
import { StandingContext, live, useStanding } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Await, Heading } from "../shell/parts";
import { Builder } from "./Builder";
import { OtherQuotes } from "./OtherQuotes";
import { formEdition, useOwnQuote } from "./unsavedQuotes";

export function BuilderScreen() {
  const { values, revises } = useOwnQuote();
  const { staff } = useCatalog();
  return (
    <main class="page desk">
      <Heading title={revises && staff ? `Revise quote ${revises.number}` : "New quote"} />
      {!values && staff && <OtherQuotes />}
      <AtItsPrices key={formEdition()} />
    </main>
  );
}

/** Puts the builder in today's catalog, or in the one that priced the quote which it revises. */
function AtItsPrices() {
  const { revises } = useOwnQuote();
  const today = useStanding();
  const id = useCatalog().staff ? revises?.id : undefined;
  const atAgreedPrices = revises?.atAgreedPrices;
  const answer = useAnswer("quote offer", [id, atAgreedPrices], async (via) => {
    const revised = (id && (await request(RevisedQuoteDocument, { id }, live(via))).quote) || undefined;
    const scope = { asOf: atAgreedPrices ? (revised?.catalogRevision ?? undefined) : undefined };
    const { settings, fees } = await request(QuoteOfferDocument, {}, { scope, signal: via.signal });
    return { revised, scope, offer: { settings, fees } };
  });
  // The form must not vanish under its user while the server is away.
  const lasting = useRef(answer.data);
  const data = (lasting.current = answer.data ?? lasting.current);
  const standing = { ...today, scope: data?.scope ?? {}, revision: data?.scope.asOf ?? today.revision };
  return (
    <Await answer={{ ...answer, data, pending: !data }} keepsStale>
      {({ offer, revised }) => (
        <StandingContext.Provider value={standing}>
          <Builder offer={offer} revised={revised} />
        </StandingContext.Provider>
      )}
    </Await>
  );
}
