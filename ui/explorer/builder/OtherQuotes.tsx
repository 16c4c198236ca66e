import { Confirm, Opens } from "../shell/Dialog";
import { once } from "../shell/once";
import { Card } from "../shell/parts";
import { counted } from "../text/time";
import { type Unsaved, discardQuote, openBuilder, otherQuotes, takeUp } from "./unsavedQuotes";

function inWords({ values, revises }: Unsaved): string {
  const customer = values?.customerName?.trim();
  const what = revises ? `A revision of quote ${revises.number}` : "A quote";
  return `${what}${customer ? ` for ${customer}` : ""}, with ${counted(values?.lines?.length ?? 0, "line")}`;
}

/** The unsaved quotes of other tabs and of earlier visits, or only those that revise one quote. */
export function OtherQuotes({ also, revising }: { also?: Unsaved; revising?: string }) {
  const all = [...(also?.values ? [also] : []), ...otherQuotes()].filter(
    ({ revises }) => !revising || revises?.id === revising,
  );
  if (all.length === 0) return null;
  return (
    <Card title="Not saved yet, in this browser">
      <ul class="stack">
        {all.map((quote) => (
          <li key={quote.id} class="actions">
            <span class="grows">{inWords(quote)}</span>
            <button class="button" onClick={once(() => (takeUp(quote), openBuilder()))}>
              Continue
            </button>
            <Discard quote={quote} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Discard({ quote }: { quote: Unsaved }) {
  return (
    <Opens label="Discard">
      {(close) => (
        <Confirm
          title="Discard what is not saved?"
          button="Discard"
          otherwise="Keep it"
          act={async () => discardQuote(quote)}
          onClose={close}
        >
          <p>{inWords(quote)}. This cannot be undone.</p>
          {quote.unanswered && (
            <p>It was sent once without an answer, so the list of quotes may have it all the same.</p>
          )}
        </Confirm>
      )}
    </Opens>
  );
}
