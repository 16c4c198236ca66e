import { CalculateQuoteDocument, OffersDocument } from "../api/generated";
import { Failure, lineOf, request } from "../api/request";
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

/**
 * The totals of a print product: for each run size on offer, across each range of quantities,
 * and for the extra quantities that have a price. Bare totals leave the options out.
 */
export async function loadRunPrices(order: Order, extra: number[], bare: boolean, signal: AbortSignal) {
  const offered = { id: order.id, optionIds: bare ? [] : order.optionIds };
  const { runSizes } = (await request(OffersDocument, offered, signal)).configurator;
  const starts = runSizes.flatMap(({ quantity: x, priceInCents: y }) => (y === null ? [] : [{ x, y }]));

  const known = new Set(runSizes.map(({ quantity }) => quantity));
  const wanted = [...extra, ...runSizes.flatMap(samplesOf)].filter((quantity) => !known.has(quantity));
  const others = ascending(wanted.slice(0, maxQuoteLines));
  const points = [...starts, ...(await totalsOf(order, others, bare, signal))];
  return {
    points: points.sort((a, b) => a.x - b.x),
    unavailable: runSizes.filter(({ priceInCents }) => priceInCents === null),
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
  const lines = quantities.map((quantity) => ({ itemId: order.id, optionIds: order.optionIds, quantity }));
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
