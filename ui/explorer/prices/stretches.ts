import type { ExplainedFragment } from "../api/generated";
import { wallSeconds } from "../text/time";

export interface Stretch {
  kind: "charged" | "free" | "surcharged" | "discounted";
  from: number;
  till: number;
  /** A stretch of time has its length, and that of a rule its amount. */
  length?: number;
  cents?: number;
}

export interface Lane {
  name: string;
  cents?: number;
  stretches: Stretch[];
}

const span = (times: { from: string; till: string }) => ({
  from: wallSeconds(times.from),
  till: wallSeconds(times.till),
});

/** Of a rule with no amount, only a percentage tells the direction: a season at the base price has none. */
function effectOf({ priceInCents, value }: { priceInCents: number; value: string | null }): Stretch["kind"] {
  if (priceInCents < 0 || value?.startsWith("-")) return "discounted";
  return priceInCents > 0 || value !== null ? "surcharged" : "charged";
}

/** One lane for the charged and the free time of a price, then one for each rule that changed its amount. */
export function lanesOf(price: ExplainedFragment, name: string): Lane[] {
  if (!price.from || !price.till) return [];
  const time = price.stretches.map((stretch): Stretch => ({
    kind: stretch.charged ? "charged" : "free",
    ...span(stretch),
    length: stretch.length,
  }));

  const rules = (price.priceRuleValues?.price ?? []).map((rule): Lane => {
    const kind = effectOf(rule);
    const stretches = rule.adjustments.map((part): Stretch => ({
      kind,
      ...span(part),
      cents: part.priceInCents,
    }));
    return { name: rule.name, cents: rule.priceInCents, stretches };
  });
  return [{ name, stretches: time }, ...rules];
}
