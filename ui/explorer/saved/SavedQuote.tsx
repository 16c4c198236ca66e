import { useRef } from "preact/hooks";
import { SavedQuoteDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { OtherQuotes } from "../builder/OtherQuotes";
import { useOwnQuote } from "../builder/unsavedQuotes";
import { Difference } from "../quote/Difference";
import { Document } from "../quote/Document";
import { Status } from "../quote/Status";
import { useCatalog } from "../shell/catalog";
import { Await, Card, Empty, Heading } from "../shell/parts";
import { type Route, link } from "../shell/route";
import { Changes } from "./Changes";
import type { Quote } from "./quote";
import { Sending } from "./Sending";
import { Standing } from "./Standing";

export const SavedQuote = ({ params }: Route) => <Loaded key={params.saved} id={params.saved!} />;

function Loaded({ id }: { id: string }) {
  const answer = useAnswer("saved quote", id, (via) => request(SavedQuoteDocument, { id }, via), {
    watches: true,
  });
  return (
    <main class="page desk">
      <Await answer={answer} keepsStale>
        {({ quote }) =>
          quote ? (
            <Found quote={quote} />
          ) : (
            <>
              <Heading title="There is no such quote" />
              <Empty title="The link may be incomplete, or meant for another server">
                <a href={link("quotes")}>Search the quotes</a> by number or customer.
              </Empty>
            </>
          )
        }
      </Await>
    </main>
  );
}

function Found({ quote }: { quote: Quote }) {
  const frame = useRef<HTMLIFrameElement>(null);
  const { previous, versions } = quote;
  return (
    <>
      <Heading title={`Quote ${quote.number}`} aside={<a href={link("quotes")}>All quotes</a>}>
        <Status quote={quote} /> <bdi>{quote.customerName}</bdi>
      </Heading>
      <div class="beside saved">
        <div class="stack">
          <Standing quote={quote} />
          <Sending quote={quote} onPrint={() => frame.current!.contentWindow!.print()} />
          <Changes quote={quote} />
          <OtherQuotes also={useOwnQuote()} revising={quote.id} />
          {previous && (
            <Difference number={previous.number} before={previous.calculation} after={quote.calculation} />
          )}
          {versions.length > 1 && <Versions quote={quote} />}
        </div>
        <Document page={quote.document} frameRef={frame} />
      </div>
    </>
  );
}

function Versions({ quote }: { quote: Quote }) {
  const { format } = useCatalog();
  return (
    <Card title="Versions">
      <ul class="choices">
        {quote.versions.map((version) => (
          <li key={version.id}>
            <a
              href={link("quote", { saved: version.id })}
              aria-current={version.id === quote.id || undefined}
            >
              Quote {version.number} <Status quote={version} />{" "}
              <small>
                {format.fullDateTime(version.createdAt)} ·{" "}
                {format.moneyIn(version.calculation, version.calculation.totalInCents)}
              </small>
            </a>
          </li>
        ))}
      </ul>
    </Card>
  );
}
