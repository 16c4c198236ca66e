import { CalculateQuoteDocument, OffersDocument } from "../api/generated";
import { Failure, lineOf, request } from "../api/request";
import type { Item } from "../item/item";
import { type Order, maxQuantity } from "../item/order";
import { type Point, ascending } from "./series";

const maxQuoteLines = 500;
/** A range with no end is drawn to this many times its start, and at least to this quantity. */
const openEnd = { factor: 10, least: 1000 };
const roundQuantities = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power),
);

/** The end of a range of quantities, and the round ones within it. */
function samplesOf({ quantity, endQuantity }: { quantity: number; endQuantity: number | null }): number[] {
  const end = endQuantity ?? Math.min(Math.max(openEnd.factor * quantity, openEnd.least), maxQuantity);
  return [end, ...roundQuantities.filter((round) => round > quantity && round < end)];
}

/** The quantities on both sides of each end of a tier that prices all pieces together. */
function tierEdges({ measurePrices }: Item, charges: { units: string }[] = []): number[] {
  return measurePrices.flatMap(({ tierScope, tiers }, index) =>
    tiers.flatMap(({ upTo }) => {
      // The units are rounded, so a tier that ends on a whole piece may seem to end just short of it.
      const last = Math.floor(Number(upTo) / Number(charges[index]?.units) + 0.001);
      return tierScope === "LINE" && last >= 1 && last < maxQuantity ? [last, last + 1] : [];
    }),
  );
}

/**
 * A product's totals: for each run size on offer, across each range of quantities, at the edges of its tiers,
 * and for the extra quantities that have a price. Bare totals leave the options out.
 */
export async function loadRunPrices(
  item: Item,
  order: Order,
  extra: number[],
  bare: boolean,
  signal: AbortSignal,
) {
  const offered = { ...order, quantity: item.firstQuantity, optionIds: bare ? [] : order.optionIds };
  const { runSizes, price, reason } = (await request(OffersDocument, offered, signal)).configurator;
  const starts = runSizes.flatMap(({ quantity: x, priceInCents: y }) => (y === null ? [] : [{ x, y }]));

  const samples =
    item.kind === "run" ? runSizes.flatMap(samplesOf) : [1, ...samplesOf({ quantity: 1, endQuantity: null })];
  if (item.pricedBetweenRuns)
    samples.push(
      ...samplesOf({ quantity: item.firstQuantity, endQuantity: runSizes.at(-1)?.quantity ?? null }),
    );
  const known = new Set(runSizes.map(({ quantity }) => quantity));
  const wanted = [...extra, ...tierEdges(item, price?.measureCharges), ...samples].filter(
    (quantity) => !known.has(quantity),
  );
  const others = ascending(wanted.slice(0, maxQuoteLines));
  const points = [...starts, ...(await totalsOf(order, others, bare, signal))];
  return {
    points: points.sort((a, b) => a.x - b.x),
    unavailable: runSizes.filter((runSize) => runSize.reason !== null),
    reason,
  };
}

/** Prices many quantities in one request, as the lines of a quote, and leaves out those with no price. */
async function totalsOf(
  order: Order,
  quantities: number[],
  bare: boolean,
  signal: AbortSignal,
): Promise<Point[]> {
  if (quantities.length === 0) return [];
  const { id: itemId, ...choices } = order;
  const lines = quantities.map((quantity) => ({ ...choices, itemId, quantity }));
  try {
    const { calculateQuote } = await request(CalculateQuoteDocument, { input: { lines } }, signal);
    return calculateQuote.lines.map(({ quantity, priceInCents, options }) => ({
      x: quantity,
      y: bare ? options.reduce((rest, option) => rest - option.priceInCents, priceInCents) : priceInCents,
    }));
  } catch (thrown) {
    const refused = Failure.of(thrown).problems.map(lineOf);
    const rest = quantities.filter((_, index) => !refused.includes(index));
    if (rest.length === quantities.length) throw thrown;
    return totalsOf(order, rest, bare, signal);
  }
}
