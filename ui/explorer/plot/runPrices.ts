import { OffersDocument, type PriceContext, QuantityTotalDocument } from "../api/generated";
import { request } from "../api/request";
import { requestEach } from "../api/requestEach";
import type { Via } from "../api/scope";
import { listsOf } from "../buyer/lists";
import type { Item } from "../item/item";
import { type Order, maxQuantity } from "../item/order";
import { ascending } from "./series";

const maxAsked = 500;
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
  context: PriceContext,
  via: Via,
) {
  const offered = { ...order, context, quantity: item.firstQuantity, optionIds: bare ? [] : order.optionIds };
  const { runSizes, price, reason } = (await request(OffersDocument, offered, via)).configurator;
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
  // Not as the lines of one quote, whose pieces would reach a list's entry for the group together.
  // The run sizes are asked for too, since an offer does not name its list.
  const asked = ascending([...wanted, ...known].slice(0, maxAsked));
  const { quantity: _, ...choices } = order;
  const answers = await requestEach(QuantityTotalDocument, { ...choices, context }, "quantity", asked, via);
  const totals = answers.flatMap((total) => total ?? []);
  const others = totals
    .filter(({ quantity }) => !known.has(quantity))
    .map((total) => ({ x: total.quantity, y: bare ? total.basePriceInCents : total.priceInCents }));
  return {
    points: [...starts, ...others].sort((a, b) => a.x - b.x),
    unavailable: runSizes.filter((runSize) => runSize.reason !== null),
    reason,
    lists: listsOf(totals),
  };
}
