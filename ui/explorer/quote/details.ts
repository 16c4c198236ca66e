// The details of a quote that change no amount.

import type { QuoteDetailsInput } from "../api/generated";
import type { Spec, Values } from "../fields/field";
import { text } from "../fields/plain";
import { moment } from "../fields/times";
import { same } from "../fields/values";
import { wallTimeIn } from "../text/time";

export const detailNames = ["customerName", "customerReference", "validUntil", "note"] as const;

/** A saved quote's time has the offset of its own zone. A field shows one in UTC on the catalog's clock. */
export const inUTC = (time: string | null) => time && new Date(time).toISOString();

export const detailsOf = (quote: Record<(typeof detailNames)[number], string | null>): Values => ({
  ...Object.fromEntries(detailNames.map((name) => [name, quote[name]])),
  validUntil: inUTC(quote.validUntil),
});

/** An expired quote may keep the end that it has. */
export function detailsSpec(savedEnd: string | null = null): Spec<QuoteDetailsInput> {
  const end = moment("Valid until", { optional: true, end: true });
  return {
    customerName: text("Customer", { optional: true }),
    customerReference: text("Reference", { optional: true }),
    validUntil: {
      ...end,
      read(typed, place) {
        const until = end.read(typed, place);
        const hasPassed =
          `${typed.date}T${typed.time || "24:00"}` <= wallTimeIn(place.catalog.timeZone, Date.now());
        if (until && hasPassed && !same(typed, end.typed(inUTC(savedEnd), place)))
          throw "That has passed, so nobody could accept the quote.";
        return until;
      },
    },
    note: text("Note for the customer", { optional: true, lines: 2 }),
  };
}
