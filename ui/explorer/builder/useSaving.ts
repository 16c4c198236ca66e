import { useState } from "preact/hooks";
import {
  CorrectQuoteDocument,
  type JustSavedFragment,
  QuoteByKeyDocument,
  QuoteStatusDocument,
  ReviseQuoteDocument,
  SaveQuoteDocument,
} from "../api/generated";
import { Failure, isPassing, request } from "../api/request";
import { type Via, live } from "../api/scope";
import { useAction } from "../api/useAction";
import type { Values } from "../fields/field";
import { newId } from "../fields/values";
import { detailNames } from "../quote/details";
import type { Calculation } from "../quote/Totals";
import { notify } from "../shell/Notices";
import { link } from "../shell/route";
import type { Offer } from "./desk";
import { inputOf } from "./spec";
import { type Sent, type Unsaved, changeQuote, discardQuote, ownQuote } from "./unsavedQuotes";
import { type Pricing, pricedPart } from "./usePricing";

/** What the user must agree to before a quote is saved. */
interface Concern {
  now: Calculation;
  /** The amounts before the prices changed. */
  was?: Calculation;
  cancelsAccepted: boolean;
}

const stillLoading = "The prices that you chose were still loading. Look at the total, and save again.";

const entered = ({ values, revises }: Unsaved) => JSON.stringify([values, revises?.atAgreedPrices]);

/** To the day, as both a form and a saved quote write it. */
const detailsPart = ({ customerName, customerReference, note, validUntil }: Values) =>
  JSON.stringify([customerName, customerReference, note, validUntil?.slice(0, 10)]);

/** Opens the saved quote if that is what the screen shows. Otherwise the work stays, as a change to it. */
function settle(work: Unsaved, saved: JustSavedFragment, sent: Sent): void {
  const [now, { id, number }] = [ownQuote(), saved];
  if (now.idempotencyKey !== work.idempotencyKey) return; // the tab has gone on to another
  if (entered(now) !== sent.entered) {
    const detailsVersion = detailsPart(saved) === sent.details ? saved.detailsVersion : "";
    const revises = { id, number, detailsVersion, atAgreedPrices: true, savedAs: sent.priced };
    return changeQuote({ idempotencyKey: newId(), unanswered: undefined, revises });
  }
  const isInSight = /^#\/quote(\?|$)/.test(location.hash) && !location.hash.includes("saved=");
  if (isInSight) location.hash = link("quote", { saved: id });
  discardQuote(now);
  notify({ text: `Quote ${number} is saved.` });
}

const isAbout = ({ problems }: Failure, ...names: string[]) =>
  problems.some(({ extensions }) => names.includes(String(extensions?.field?.[0])));

export function useSaving(read: Values, pricing: Pricing, offer: Offer) {
  const action = useAction();
  const [concern, setConcern] = useState<Concern>();

  const save = async (work: Unsaved, via: Via, agreed?: Concern, isRetry = false): Promise<void> => {
    const sent: Sent = { entered: entered(work), priced: pricedPart(read), details: detailsPart(read) };
    const { revises, unanswered, idempotencyKey: key } = work;
    if (unanswered) {
      const [found] = (await request(QuoteByKeyDocument, { key }, live(via))).quotes.nodes;
      const isShown = found?.calculation.fingerprint === pricing.shown?.calculation.fingerprint;
      if (found) return settle(work, found, isShown ? unanswered : { ...unanswered, entered: "" });
    }
    const input = inputOf(read, offer);
    const status = revises
      ? (await request(QuoteStatusDocument, { id: revises.id }, live(via))).quote?.status
      : null;
    const old = revises && { id: revises.id, detailsVersion: revises.detailsVersion };
    if (old && revises.savedAs === sent.priced && status === "OPEN") {
      const details = Object.fromEntries(detailNames.map((name) => [name, input[name]]));
      const { updateQuoteDetails } = await request(
        CorrectQuoteDocument,
        { ...old, input: details },
        live(via),
      );
      return settle(work, updateQuoteDetails, sent);
    }

    if (status !== undefined && Boolean(revises?.atAgreedPrices) !== (via.scope.asOf !== undefined))
      throw stillLoading;
    const showedNoTotal = pricing.answer.failure !== undefined;
    const { calculation: now } = await pricing.price(read, via, true);
    const { fingerprint } = now;
    const [was, cancelsAccepted] = [pricing.outdated.current, status === "ACCEPTED"];
    const isAgreed = agreed?.now.fingerprint === fingerprint && agreed.cancelsAccepted === cancelsAccepted;
    if ((was || cancelsAccepted || showedNoTotal) && !isAgreed)
      return setConcern({ now, was, cancelsAccepted });
    pricing.takeNote();

    if (ownQuote().idempotencyKey !== key) return;
    const alike = (name: keyof Sent) => (!unanswered || unanswered[name] === sent[name] ? sent[name] : "");
    const tried = { entered: alike("entered"), priced: alike("priced"), details: alike("details") };
    changeQuote({ unanswered: tried });
    try {
      const { saved } = old
        ? await request(
            ReviseQuoteDocument,
            { ...old, input, key, fingerprint, cancelAccepted: cancelsAccepted },
            via,
          )
        : await request(SaveQuoteDocument, { input, key, fingerprint }, via);
      settle(work, saved, sent);
    } catch (thrown) {
      const failure = Failure.of(thrown);
      const mayBeSaved = failure.problems.some(isPassing) || isAbout(failure, "idempotencyKey");
      if (!mayBeSaved && ownQuote().idempotencyKey === key) changeQuote({ unanswered });
      // Going round again finds the earlier quote, or the new prices.
      if (!isRetry && isAbout(failure, "idempotencyKey", "fingerprint"))
        return save({ ...work, unanswered: mayBeSaved ? tried : unanswered }, via, undefined, true);
      throw failure;
    }
  };

  return {
    action,
    concern,
    dismiss: () => setConcern(undefined),
    save: (agreed?: Concern) => action.run((via) => save(ownQuote(), via, agreed)),
  };
}
