import type { PriceContext } from "../api/generated";
import type { Via } from "../api/scope";
import type { Order } from "../item/order";
import { loadOrderPrices } from "../item/orderPrices";
import type { Params } from "../shell/route";
import { wallSeconds, wallTime } from "../text/time";
import { type Gap, type Point, gapsOf } from "./series";

export interface LengthPrices {
  points: Point[];
  gaps: Gap[];
  longest: number;
  /** For each length, what a link needs to show its price. */
  periods: Map<number, Params>;
  lists: string[];
}

/** An order's prices for some ascending lengths. With a pickup the rules apply, and may leave lengths with none. */
export async function loadLengthPrices(
  order: Order,
  lengths: number[],
  from: string | undefined,
  context: PriceContext,
  via: Via,
): Promise<LengthPrices> {
  const { rows, lists } = await loadOrderPrices(
    order,
    lengths.map((length) => ({ from, length })),
    context,
    via,
  );
  // A return that the clocks skip moves forward, so two rows can have one length.
  const byLength = [...new Map(rows.flatMap((row) => (row.length === null ? [] : [[row.length, row]])))].sort(
    ([a], [b]) => a - b,
  );
  const points = byLength.flatMap(([x, { priceInCents: y }]) => (y === null ? [] : [{ x, y }]));
  const unpriced = byLength.flatMap(([length, { priceInCents }]) => (priceInCents === null ? length : []));
  const periods = new Map(
    byLength.map(([length, row]): [number, Params] => [
      length,
      row.till ? { till: timeForLink(row.from!, row.till) } : { length: String(length) },
    ]),
  );
  return {
    points,
    gaps: gapsOf(points, unpriced),
    longest: byLength.at(-1)?.[0] ?? lengths.at(-1)!,
    periods,
    lists,
  };
}

/** Keeps the offset if the clocks have changed, since the reading alone may then stand for two times. */
const timeForLink = (from: string, till: string) =>
  from.slice(19) === till.slice(19) ? wallTime(wallSeconds(till)) : till;
