// Which lengths the length plot shows and asks about. All are in seconds.

import type { Item } from "../item/item";
import { wholeNumbers } from "../shell/route";
import { day, hour, lengthInWords } from "../text/time";
import { ascending } from "./series";

const maxSpan = 3660 * day;
const maxSpanByTheHour = 14 * day;
/** Two weeks in quarters of an hour. */
const maxEvenSteps = 14 * 24 * 4;
const closeUp = 6 * hour;
const spanNames = new Map([
  [closeUp, "6 hours"],
  [2 * day, "2 days"],
  [14 * day, "2 weeks"],
  [42 * day, "6 weeks"],
  [120 * day, "4 months"],
  [366 * day, "1 year"],
]);

export const multiples = (step: number, max: number) =>
  Array.from({ length: Math.floor(max / step) }, (_, index) => (index + 1) * step);

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** Before rules, an item's price changes only at multiples of this, which is an hour or a part of one. */
function grainOf({ tiles, chargeStep }: Item): number {
  return [chargeStep ?? hour, ...tiles.map(({ length }) => length)].reduce(commonDivisor, hour);
}

export function spansOf(item: Item): number[] {
  return [...spanNames.keys()].filter((span) => span !== closeUp || grainOf(item) < hour);
}

/** The shortest span that shows the longest of these lengths with some room after it. */
export function spanFor(item: Item, lengths: number[]): number {
  const needed = 1.1 * Math.max(...lengths);
  return spansOf(item).find((span) => span >= needed) ?? Math.min(Math.ceil(needed / day) * day, maxSpan);
}

export const spanName = (span: number) => spanNames.get(span) ?? lengthInWords(span);

/** A link has a span in days, or in hours as "6h". */
export const spanParam = (span: number) => (span % day === 0 ? `${span / day}` : `${span / hour}h`);

export function spanOfParam(param = ""): number | undefined {
  if (param === spanParam(closeUp)) return closeUp;
  const [days] = wholeNumbers(param);
  return days && Math.min(days * day, maxSpan);
}

export function stepFor(item: Item, span: number): number {
  if (span > maxSpanByTheHour) return day * Math.ceil(span / (366 * day));
  const grain = grainOf(item);
  return span / grain <= maxEvenSteps ? grain : hour;
}

/** Prices jump just past a tile, so both sides of each are asked for, besides the even steps. */
export function lengthsToPrice(item: Item, span: number, wanted: number[]): number[] {
  const grain = grainOf(item);
  const edges = item.tiles.flatMap(({ length }) => [length, length + grain]);
  const lengths = [...multiples(stepFor(item, span), span), span, ...edges, ...wanted];
  return ascending(lengths).filter((length) => length <= span);
}
