import { useState } from "preact/hooks";
import {
  CorrectQuoteDocument,
  QuoteByKeyDocument,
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
import type { Offer, Revised } from "./desk";
import { inputOf } from "./spec";
import { type Sent, type Unsaved, changeQuote, discardQuote, ownQuote } from "./unsavedQuotes";
import { type Pricing, pricedPart } from "./usePricing";

/** What the user must agree to before a quote is saved. */
export interface Concern {
  now: Calculation;
  /** The amounts before the prices changed. */
  was?: Calculation;
  cancelsAccepted: boolean;
}

interface Saved {
  id: string;
  number: number;
  detailsVersion: string;
}

/** Opens the saved quote, unless its user has typed on: that work then stays, as a change to it. */
function settle(work: Unsaved, { id, number, detailsVersion }: Saved, sent: Sent): void {
  const now = ownQuote();
  if (now.idempotencyKey !== work.idempotencyKey) return; // the tab has gone on to another
  if (JSON.stringify(now.values) !== sent.values) {
    const revises = {
      id,
      number,
      detailsVersion,
      atAgreedPrices: now.revises?.atAgreedPrices ?? false,
      savedAs: sent.priced,
    };
    return changeQuote({ idempotencyKey: newId(), unanswered: undefined, revises });
  }
  const isInSight = /^#\/quote(\?|$)/.test(location.hash) && !location.hash.includes("saved=");
  if (isInSight) location.hash = link("quote", { saved: id });
  discardQuote(now);
  notify({ text: `Quote ${number} is saved.` });
}

const isAbout = ({ problems }: Failure, ...names: string[]) =>
  problems.some(({ extensions }) => names.includes(String(extensions?.field?.[0])));

export function useSaving(read: Values, pricing: Pricing, offer: Offer, revised?: Revised) {
  const action = useAction();
  const [concern, setConcern] = useState<Concern>();

  const save = async (via: Via, values: string, agreed?: Concern, isRetry = false): Promise<void> => {
    const sent: Sent = { values, priced: pricedPart(read) };
    let work = ownQuote();
    if (work.unanswered) {
      const [found] = (await request(QuoteByKeyDocument, { key: work.idempotencyKey }, live(via))).quotes
        .nodes;
      if (found) {
        settle(work, found, work.unanswered);
        if ((work = ownQuote()).revises?.savedAs !== sent.priced) return;
      }
    }
    const { revises, unanswered, idempotencyKey: key } = work;
    const input = inputOf(read, offer);
    if (revises?.savedAs === sent.priced && (revised?.id !== revises.id || revised.status === "OPEN")) {
      const details = Object.fromEntries(detailNames.map((name) => [name, input[name]]));
      const { id, detailsVersion } = revises;
      const { updateQuoteDetails } = await request(
        CorrectQuoteDocument,
        { id, input: details, detailsVersion },
        live(via),
      );
      return settle(work, updateQuoteDetails, sent);
    }

    const { calculation: now } = await pricing.price(read, via, true);
    const { fingerprint } = now;
    const [was, cancelsAccepted] = [pricing.outdated.current, revised?.status === "ACCEPTED"];
    const isAgreed = agreed?.now.fingerprint === fingerprint && agreed.cancelsAccepted === cancelsAccepted;
    if ((was || cancelsAccepted) && !isAgreed) return setConcern({ now, was, cancelsAccepted });
    pricing.takeNote();

    if (ownQuote().idempotencyKey !== key) return;
    const alike = (name: keyof Sent) => (!unanswered || unanswered[name] === sent[name] ? sent[name] : "");
    changeQuote({ unanswered: { values: alike("values"), priced: alike("priced") } });
    try {
      const { saved } = revises
        ? await request(
            ReviseQuoteDocument,
            {
              id: revises.id,
              input,
              key,
              fingerprint,
              cancelAccepted: cancelsAccepted,
              detailsVersion: revises.detailsVersion,
            },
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
        return save(via, values, undefined, true);
      throw failure;
    }
  };

  return {
    action,
    concern,
    dismiss: () => setConcern(undefined),
    save: (agreed?: Concern) => action.run((via) => save(via, JSON.stringify(ownQuote().values), agreed)),
  };
}
