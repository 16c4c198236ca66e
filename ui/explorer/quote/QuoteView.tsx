import { useState } from "preact/hooks";
import { CalculateQuoteDocument, SaveQuoteDocument } from "../api/generated";
import { Failure, lineOf, request } from "../api/request";
import { useBuyer, usePrices } from "../buyer/buyer";
import { BuyerForm } from "../buyer/BuyerForm";
import { useCatalog } from "../shell/catalog";
import { Alert, Await, Card, Empty, Heading, Problems } from "../shell/parts";
import { type Params, link } from "../shell/route";
import { type Draft, clearDraft, idempotencyKeyFor, pricedInput, savedInput, useDraft } from "./draft";
import { Lines } from "./Lines";
import { JustSaved, SavedQuotes } from "./SavedQuotes";
import { Terms } from "./Terms";
import { Totals } from "./Totals";

export function QuoteView({ params }: { params: Params }) {
  const savedId = params.saved;
  const { staff } = useCatalog();
  const draft = useDraft();
  return (
    <main class="page stack">
      <Heading title="Quote">
        A saved quote keeps its prices, and has a page where the customer can accept it.
      </Heading>
      {savedId && staff && <JustSaved key={savedId} id={savedId} />}
      {draft.lines.length > 0 && <Editor draft={draft} params={params} />}
      {draft.lines.length === 0 && !savedId && (
        <Empty title="Nothing in this quote yet">
          <a href={link("price")}>Price a product or a bundle</a>, then choose “Add to quote”.
        </Empty>
      )}
      {staff && <SavedQuotes newest={savedId} />}
    </main>
  );
}

function Editor({ draft, params }: { draft: Draft; params: Params }) {
  const input = pricedInput(draft, useCatalog().staff);
  const answer = usePrices(
    "quote",
    input,
    async (context, via) =>
      (await request(CalculateQuoteDocument, { input: { ...input, context } }, via)).calculateQuote,
  );
  const onlyLinesFail = answer.failure?.problems.every((problem) => lineOf(problem) !== undefined);
  return (
    <div class="quote-editor">
      <div class="stack">
        <BuyerForm params={params} />
        <Lines lines={draft.lines} answer={answer} />
        <Terms draft={draft} />
      </div>
      <Card title="Totals">
        {onlyLinesFail ? (
          <Alert>Correct or remove the marked lines to see the totals.</Alert>
        ) : (
          <Await answer={answer}>{(calculation) => <Totals calculation={calculation} />}</Await>
        )}
        <Save draft={draft} priced={!answer.pending && !answer.failure} />
      </Card>
    </div>
  );
}

function Save({ draft, priced }: { draft: Draft; priced: boolean }) {
  const { staff } = useCatalog();
  const { context } = useBuyer();
  const [saving, setSaving] = useState(false);
  const [refusal, setRefusal] = useState<{ idempotencyKey: string; failure: Failure }>();
  const save = async () => {
    const idempotencyKey = idempotencyKeyFor(context);
    const input = { ...savedInput(draft), context };
    setSaving(true);
    setRefusal(undefined);
    try {
      const { createQuote } = await request(SaveQuoteDocument, { input, idempotencyKey }, { scope: {} });
      location.hash = link("quote", { saved: createQuote.id });
      clearDraft();
    } catch (thrown) {
      setRefusal({ idempotencyKey, failure: Failure.of(thrown) });
      setSaving(false);
    }
  };
  if (!staff) return <p class="note">Saving a quote needs a sales or admin key.</p>;
  return (
    <>
      {refusal?.idempotencyKey === draft.idempotencyKey && <Problems failure={refusal.failure} />}
      <button class="button primary" disabled={!priced || saving} onClick={save}>
        {saving ? "Saving…" : "Save quote"}
      </button>
    </>
  );
}
