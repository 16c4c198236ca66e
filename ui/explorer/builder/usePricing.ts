import { useRef, useState } from "preact/hooks";
import { CalculateQuoteDocument, PreviewQuoteDocument } from "../api/generated";
import { Failure, isPassing, request } from "../api/request";
import type { Via } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import type { Values } from "../fields/field";
import { detailNames } from "../quote/details";
import type { Calculation } from "../quote/Totals";
import { useCatalog } from "../shell/catalog";
import type { Offer } from "./desk";
import { inputOf } from "./spec";

export interface Priced {
  read: Values;
  asOf?: number;
  catalogRevision: number;
  calculation: Calculation;
  /** Only for staff. */
  document?: string;
}

export type Pricing = ReturnType<typeof usePricing>;

/** The part of a form that decides its amounts, as JSON. */
export const pricedPart = (read: Values) =>
  JSON.stringify({ ...read, ...Object.fromEntries(detailNames.map((name) => [name, undefined])) });

/** Prices what the form reads as, and notices a change of the amounts that no edit has caused. */
export function usePricing(read: Values | undefined, offer: Offer, revises?: string) {
  const { staff } = useCatalog();
  const last = useRef<Priced>();
  /** The amounts before the prices changed, until the user has taken note. */
  const outdated = useRef<Calculation>();
  const [, setNotes] = useState(0);

  const ask = async (read: Values, via: Via): Promise<Priced> => {
    const [input, about] = [inputOf(read, offer), { read, asOf: via.scope.asOf }];
    if (staff) {
      const { catalogRevision, previewQuote } = await request(PreviewQuoteDocument, { input, revises }, via);
      return { ...about, catalogRevision, ...previewQuote };
    }
    const { catalogRevision, calculateQuote: calculation } = await request(
      CalculateQuoteDocument,
      { input },
      via,
    );
    return { ...about, catalogRevision, calculation };
  };

  /** After an edit, what was shown before is priced once more if the catalog has moved on, or if this is for saving. */
  const price = async (read: Values, via: Via, forSaving = false): Promise<Priced> => {
    const [before, now] = [last.current, await ask(read, via)];
    if (before && before.asOf === now.asOf) {
      let again = pricedPart(before.read) === pricedPart(read) ? now : undefined;
      if (!again && (forSaving || before.catalogRevision !== now.catalogRevision))
        again = await ask(before.read, via).catch(() => undefined);
      if (again && again.calculation.fingerprint !== before.calculation.fingerprint)
        outdated.current ??= before.calculation;
    }
    via.signal?.throwIfAborted();
    return (last.current = now);
  };

  // A refusal is an answer too, so that it stays at its field while the next one loads.
  const answer = useAnswer(
    "quote",
    [read, offer, revises],
    async (via): Promise<{ read?: Values; priced?: Priced; refusal?: Failure }> => {
      try {
        return { read, priced: read && (await price(read, via)) };
      } catch (thrown) {
        if (
          Failure.of(thrown).problems.some(
            (problem) => isPassing(problem) && !problem.extensions?.field?.length,
          )
        )
          throw thrown;
        return { read, refusal: Failure.of(thrown) };
      }
    },
  );
  return {
    answer,
    /** The latest that had a price, which may be of earlier values. */
    shown: last.current,
    price,
    outdated,
    takeNote: () => ((outdated.current = undefined), setNotes((count) => count + 1)),
  };
}
