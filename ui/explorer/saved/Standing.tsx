import { useState } from "preact/hooks";
import { AcceptQuoteDocument, CancelQuoteDocument, DeclineQuoteDocument } from "../api/generated";
import { request } from "../api/request";
import { Ask } from "../fields/Ask";
import { text } from "../fields/plain";
import { useCatalog } from "../shell/catalog";
import { Confirm, Opens } from "../shell/Dialog";
import { Alert, Card } from "../shell/parts";
import { link } from "../shell/route";
import { sentence } from "../text/problems";
import type { Quote } from "./quote";

/** Where a quote stands, and the ways to record what its customer says. */
export function Standing({ quote }: { quote: Quote }) {
  const { format } = useCatalog();
  const {
    id,
    number,
    status,
    whyNotAcceptable,
    acceptedBy,
    declineReason,
    decidedAt,
    cancelledAt,
    validUntil,
  } = quote;
  const [newest] = quote.versions;
  const on = (time: string) => format.fullDateTime(time);
  const until = validUntil && (validUntil.includes("T23:59") ? format.date(validUntil) : on(validUntil));
  const wasAccepted = status === "ACCEPTED" || cancelledAt !== null;
  return (
    <Card
      title="Where it stands"
      aside={
        <output class="sum-total">{format.moneyIn(quote.calculation, quote.calculation.totalInCents)}</output>
      }
    >
      <div class="story" role="status">
        <p>Saved on {on(quote.createdAt)}.</p>
        {decidedAt && (
          <p>
            {wasAccepted ? "Accepted" : "Declined"}{" "}
            {acceptedBy && (
              <>
                by <bdi>{acceptedBy}</bdi>{" "}
              </>
            )}
            on {on(decidedAt)}.
          </p>
        )}
        {declineReason && <blockquote dir="auto">{declineReason}</blockquote>}
        {cancelledAt && <p>Cancelled on {on(cancelledAt)}.</p>}
        {!whyNotAcceptable && <p>The customer can accept it{until && ` until ${until}`}.</p>}
        {status === "EXPIRED" && (
          <p>It was valid until {until}, and cannot be accepted. Correct that date, or revise it.</p>
        )}
        {status === "SUPERSEDED" && (
          <p>
            It has been revised, and cannot be accepted.{" "}
            <a href={link("quote", { saved: newest!.id })}>Open quote {newest!.number}</a>.
          </p>
        )}
      </div>
      {status === "OPEN" && whyNotAcceptable && (
        <Alert>It cannot be accepted. {sentence(whyNotAcceptable)}</Alert>
      )}
      <div class="actions" hidden={status !== "OPEN" && status !== "ACCEPTED"}>
        <Opens label="Record as accepted" hidden={whyNotAcceptable !== null}>
          {(close) => <Accept quote={quote} onClose={close} />}
        </Opens>
        <Opens label="Record as declined" hidden={status !== "OPEN"}>
          {(close) => (
            <Ask
              title={`The customer declines quote ${number}`}
              button="Record as declined"
              spec={{ declineReason: text("Their reason, if they gave one", { optional: true, lines: 2 }) }}
              act={({ declineReason }, via) => request(DeclineQuoteDocument, { id, declineReason }, via)}
              onClose={close}
            >
              <p>It can then no longer be accepted, only revised. The customer does not see the reason.</p>
            </Ask>
          )}
        </Opens>
        <Opens label="Cancel the quote" hidden={status !== "ACCEPTED"}>
          {(close) => (
            <Confirm
              title={`Cancel quote ${number}?`}
              button="Cancel the quote"
              otherwise="Keep it"
              act={(via) => request(CancelQuoteDocument, { id }, via)}
              onClose={close}
            >
              <p>
                This cannot be undone. Its document will say that it is cancelled
                {quote.calculation.couponCode && ", and its coupon can be used again"}.
              </p>
            </Confirm>
          )}
        </Opens>
      </div>
    </Card>
  );
}

function Accept({ quote, onClose }: { quote: Quote; onClose(): void }) {
  const [{ id, detailsVersion }] = useState(quote); // as it was seen, since the dialog hides what changes behind it
  return (
    <Ask
      title={`The customer accepts quote ${quote.number}`}
      button="Record as accepted"
      spec={{ acceptedBy: text("Who accepted it, if you know", { optional: true }) }}
      act={({ acceptedBy }, via) => request(AcceptQuoteDocument, { id, acceptedBy, detailsVersion }, via)}
      onClose={onClose}
    >
      <p>Its details can then no longer be corrected. The name stands on its document.</p>
    </Ask>
  );
}
