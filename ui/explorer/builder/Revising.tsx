import { useFormContext } from "react-hook-form";
import { typedOf } from "../fields/values";
import { detailsOf, detailsSpec } from "../quote/details";
import { useCatalog } from "../shell/catalog";
import { Card } from "../shell/parts";
import { link } from "../shell/route";
import type { Revised } from "./desk";
import { type Revises, changeQuote, ownQuote } from "./unsavedQuotes";

const bringIntoSight = (element: HTMLElement | null) => element?.scrollIntoView({ block: "center" });

/** Which prices a revision has, and what has become of the quote since it was begun. */
export function Revising({ revised, revises }: { revised: Revised; revises: Revises }) {
  const catalog = useCatalog();
  const form = useFormContext();
  if (revised.id !== revises.id) return null;
  const { number, status, detailsVersion } = revised;
  const change = (changed: Partial<Revises>) => changeQuote({ revises: { ...revises, ...changed } });
  const prices = (label: string, atAgreedPrices: boolean) => (
    <label class="chip">
      <input
        type="radio"
        name="prices"
        checked={revises.atAgreedPrices === atAgreedPrices}
        onChange={() => change({ atAgreedPrices, savedAs: revises.savedAs && "" })}
      />
      {label}
    </label>
  );
  const takeTheirs = () => {
    for (const [name, value] of Object.entries(typedOf(detailsSpec(), detailsOf(revised), catalog)))
      form.setValue(name, value);
    change({ detailsVersion });
  };
  const [newest] = revised.versions;
  return (
    <Card title="Prices" aside={<a href={link("quote", { saved: revised.id })}>Open quote {number}</a>}>
      {revised.catalogRevision !== null && (
        <div class="chips" role="radiogroup" aria-label="Prices">
          {prices("The agreed prices", true)}
          {prices("Today's prices", false)}
        </div>
      )}
      <p class="note">
        {revises.atAgreedPrices
          ? `Every line, new ones too, is priced from the catalog that priced quote ${number}. What you have added to the catalog since needs a custom line.`
          : "Every line is priced from today's catalog, unless it has an agreed price of its own."}
      </p>
      {status === "ACCEPTED" && (
        <p class="callout warning">
          Quote {number} is accepted. Saving cancels it, and the customer must accept the new one.
        </p>
      )}
      {status === "SUPERSEDED" && !ownQuote().unanswered && (
        <div class="callout warning actions" role="alert" ref={bringIntoSight}>
          <span class="grows">
            Quote {number} has meanwhile been replaced by quote {newest!.number}.
          </span>
          <button type="button" class="button" onClick={() => change({ ...newest, savedAs: undefined })}>
            Replace that one with this
          </button>
        </div>
      )}
      {detailsVersion !== revises.detailsVersion && (
        <div class="callout warning story" role="alert" ref={bringIntoSight}>
          <h3>Quote {number} has meanwhile got other details</h3>
          <p dir="auto">
            {[
              revised.customerName,
              revised.customerReference,
              revised.validUntil && `valid until ${catalog.format.date(revised.validUntil)}`,
              revised.note,
            ]
              .filter(Boolean)
              .join(" · ")}
          </p>
          <div class="actions">
            <button type="button" class="button" onClick={takeTheirs}>
              Use those details
            </button>
            <button type="button" class="button" onClick={() => change({ detailsVersion })}>
              Keep mine
            </button>
          </div>
        </div>
      )}
    </Card>
  );
}
