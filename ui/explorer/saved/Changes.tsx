import { useState } from "preact/hooks";
import { CorrectQuoteDocument } from "../api/generated";
import { request } from "../api/request";
import { quoteSpec } from "../builder/spec";
import { type Revises, openBuilder, startQuote } from "../builder/unsavedQuotes";
import { Ask } from "../fields/Ask";
import type { Field, Values } from "../fields/field";
import { difference, read, typedOf } from "../fields/values";
import { detailNames, detailsOf, detailsSpec } from "../quote/details";
import { useCatalog } from "../shell/catalog";
import { Opens } from "../shell/Dialog";
import { once } from "../shell/once";
import { Card } from "../shell/parts";
import { type Quote, recordOf } from "./quote";

/** The ways to another quote from a saved one, or to other details. */
export function Changes({ quote }: { quote: Quote }) {
  const catalog = useCatalog();
  const { id, number, detailsVersion, status, catalogRevision } = quote;
  const build = (label: string, record: Values, revises?: Revises) => (
    <button
      class="button"
      onClick={once(
        () => (startQuote({ values: typedOf(quoteSpec, record, catalog), revises }), openBuilder()),
      )}
    >
      {label}
    </button>
  );
  const record = recordOf(quote);
  const revise = (label: string, atAgreedPrices: boolean) =>
    status !== "SUPERSEDED" && build(label, record, { id, number, detailsVersion, atAgreedPrices });
  return (
    <Card title="Change it">
      <div class="actions">
        <Opens label="Correct the details" hidden={status !== "OPEN" && status !== "EXPIRED"}>
          {(close) => <Correct quote={quote} onClose={close} />}
        </Opens>
        {catalogRevision !== null && revise("Revise at the agreed prices", true)}
        {revise("Revise at today's prices", false)}
        {build("Duplicate", { ...record, customerReference: null, context: { ...record.context, at: null } })}
      </div>
      {catalogRevision === null && status !== "SUPERSEDED" && (
        <p class="note">
          It is older than the history of your prices. To keep what was agreed, give its lines an agreed
          price.
        </p>
      )}
    </Card>
  );
}

/** Sends only what its user changed, and shows what others change meanwhile. */
function Correct({ quote, onClose }: { quote: Quote; onClose(): void }) {
  const catalog = useCatalog();
  const [{ start, spec }] = useState(() => ({
    start: detailsOf(quote),
    spec: detailsSpec(quote.validUntil),
  }));
  const now = detailsOf(quote);
  const theirs = detailNames.filter((name) => now[name] !== start[name]);
  const changed = (input: Values) =>
    difference(spec, read(spec, typedOf(spec, start, catalog), catalog).input, input);
  return (
    <Ask
      title={`Correct quote ${quote.number}`}
      button="Save the details"
      {...{ spec, start, onClose }}
      act={(input, via) =>
        request(
          CorrectQuoteDocument,
          { id: quote.id, input: changed(input), detailsVersion: quote.detailsVersion },
          via,
        )
      }
    >
      <p>Its link and its amounts stay. A customer who has it open is shown the change before answering.</p>
      {theirs.length > 0 && (
        <div class="callout warning story" role="alert">
          <h3>Someone else has just changed it</h3>
          {theirs.map((name) => {
            const field = spec[name] as Field;
            return (
              <p>
                {field.label}:{" "}
                <bdi>{now[name] ? field.words(now[name], { catalog, row: now, root: now }) : "(empty)"}</bdi>
              </p>
            );
          })}
          <p>Where you have changed the same, saving puts yours in its place. Cancel to keep theirs.</p>
        </div>
      )}
    </Ask>
  );
}
