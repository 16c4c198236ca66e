import { useRef, useState } from "preact/hooks";
import type { Failure } from "../api/request";
import type { Typed } from "../fields/useTyped";
import { differenceInWords } from "../quote/Difference";
import type { Calculation } from "../quote/Totals";
import { useCatalog } from "../shell/catalog";
import { Confirm } from "../shell/Dialog";
import { once } from "../shell/once";
import { Alert, Outcome } from "../shell/parts";
import type { Offer, Revised } from "./desk";
import { Discard } from "./OtherQuotes";
import { changeQuote, ownQuote } from "./unsavedQuotes";
import type { Pricing } from "./usePricing";
import { useSaving } from "./useSaving";

interface Props {
  typed: Typed;
  pricing: Pricing;
  offer: Offer;
  revised?: Revised;
  calculation?: Calculation;
}

export function SaveBar({ typed, pricing, offer, revised, calculation }: Props) {
  const catalog = useCatalog();
  const total = (sums: Calculation) => catalog.format.moneyIn(sums, sums.totalInCents);
  const { action, concern, dismiss, save } = useSaving(typed.input, pricing, offer);
  const bar = useRef<HTMLDivElement>(null);
  const [cameEarly, setCameEarly] = useState(false);
  const tried = useRef<string>();
  const values = JSON.stringify(typed.values);

  const submit = () => {
    tried.current = values;
    const form = bar.current!.parentElement!;
    const isAdding = form.querySelector(".adding") !== null;
    setCameEarly(isAdding);
    if (isAdding) return;
    if (typed.unreadable.size === 0 && typed.input.lines.length > 0) return save();
    const wrong =
      form.querySelector<HTMLElement>(".problem") ?? form.querySelector<HTMLElement>('[type="search"]');
    wrong?.focus();
    wrong?.scrollIntoView({ block: "center" });
  };
  // What the server refused of the input is no longer true after an edit. That it did not answer still is.
  const isOfInput = ({ problems }: Failure) =>
    problems.every(({ extensions }) => extensions?.field?.[0] === "input");
  const failure =
    action.failure && (tried.current === values || !isOfInput(action.failure)) ? action.failure : null;
  const [work, was] = [ownQuote(), pricing.outdated.current];
  return (
    <div class="save-bar" ref={bar}>
      <Outcome action={action} failure={failure} />
      {cameEarly && (
        <Alert>
          A line was still being added, so the quote is not saved yet. Save again once it is there.
        </Alert>
      )}
      {work.unanswered && !action.busy && (
        <p class="note">
          A save has had no answer. Saving again finds out what became of it, and makes no second quote.
        </p>
      )}
      {work.revises?.savedAs !== undefined && (
        <div class="callout actions" role="status">
          <span class="grows">
            Quote {work.revises.number} is saved, as it was when you first pressed Save. What you changed
            since is still here: save again to apply it.
          </span>
          <button type="button" class="button" onClick={once(() => changeQuote({ revises: undefined }))}>
            Make this a separate quote
          </button>
        </div>
      )}
      {was && calculation && (
        <div class="callout warning actions" role="alert">
          <span class="grows">Prices have changed while you were working. The total was {total(was)}.</span>
          <button type="button" class="button" onClick={pricing.takeNote}>
            Noted
          </button>
        </div>
      )}
      <div class="actions">
        <button type="button" class="button primary" aria-disabled={action.busy} onClick={once(submit)}>
          {action.busy ? "Saving…" : "Save quote"}
        </button>
        {work.values && <Discard quote={work} />}
        <span class="end running" role="status" aria-busy={pricing.answer.pending}>
          {calculation ? (
            <>
              <output class="sum-total">{total(calculation)}</output>{" "}
              {revised && (
                <small class="below">{differenceInWords(revised.calculation, calculation, catalog)}</small>
              )}
            </>
          ) : (
            <small>{typed.input.lines.length > 0 ? "No total yet" : "No lines yet"}</small>
          )}
        </span>
      </div>
      {concern && (
        <Confirm
          title="Before you save"
          button={`Save at ${total(concern.now)}`}
          otherwise="Go back"
          act={async () => void save(concern)}
          onClose={dismiss}
        >
          {concern.was && (
            <p>
              Prices have changed while you were working. The total was {total(concern.was)}, and is now{" "}
              {total(concern.now)}.
            </p>
          )}
          {!concern.was && <p>The quote comes to {total(concern.now)}.</p>}
          {concern.cancelsAccepted && (
            <p>
              The customer has accepted quote {revised?.number}. Saving cancels it for good, and they must
              accept the new one.
            </p>
          )}
        </Confirm>
      )}
    </div>
  );
}
