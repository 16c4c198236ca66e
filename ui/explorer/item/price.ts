// Loads what the price view shows.

import {
  BundlePartsDocument,
  BundleSkippedListsDocument,
  type ExplainedFragment,
  ItemPriceDocument,
  LinePriceDocument,
  type MeasureValue,
  type PriceContext,
  ProductPriceDocument,
  ProductSkippedListsDocument,
} from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { listsOf } from "../buyer/lists";
import type { Format } from "../text/format";
import type { Item } from "./item";
import type { Unpriced } from "./NoPrice";
import type { Order } from "./order";
import { loadOrderPrices, periodOf } from "./orderPrices";

/** A rule or a price list that had no effect on one part. */
export interface Skipped {
  name: string;
  description: string;
  part: string;
}

export interface Price {
  order: Order;
  chargeLabel?: string | null;
  /** The rows that rules act on: the product itself, or each part of a bundle. A print run has none. */
  parts: ExplainedFragment[];
  measures: MeasureValue[];
  /** They add up to the total. */
  steps: { description: string; amountInCents: number | bigint }[];
  total: number | bigint;
  /** The total with no price list, if there is one. */
  regular: number | bigint | null;
  lists: string[];
  skippedLists: Skipped[];
}

interface Asking {
  context: PriceContext;
  /** Only staff may learn of the lists that lost. */
  staff: boolean;
  format: Format;
  via: Via;
}

export function loadPrice(item: Item, order: Order, asking: Asking): Promise<Price | Unpriced> {
  return item.kind === "bundle" ? loadBundlePrice(order, asking) : loadProductPrice(item, order, asking);
}

async function loadPriceOfOne({ id, from, till, chargeLength }: Order, { context, via }: Asking) {
  return (await request(ItemPriceDocument, { id, from, till, chargeLength, context }, via)).itemPrices
    .nodes[0]!;
}

/** The order as a quote's only line. Its quantity may reach an entry of a list that the price of one does not. */
async function loadLine({ id: itemId, ...choices }: Order, { context, via }: Asking) {
  const input = { lines: [{ itemId, ...choices }], context };
  return (await request(LinePriceDocument, { input }, via)).calculateQuote.lines[0]!;
}

async function loadProductPrice(item: Item, order: Order, asking: Asking): Promise<Price | Unpriced> {
  const { context, staff, via } = asking;
  const [one, { configurator }] = await Promise.all([
    item.kind === "run" || item.needsMeasure ? undefined : loadPriceOfOne(order, asking),
    request(ProductPriceDocument, { ...order, context }, via),
  ]);
  const { price, reason } = configurator;
  if (!price) return { order, reason: reason! };

  const [line, lost] = await Promise.all([
    one && price.priceList && order.quantity > 1 && !order.chargeLength ? loadLine(order, asking) : undefined,
    staff ? request(ProductSkippedListsDocument, { ...order, context }, via) : undefined,
  ]);
  return {
    order,
    chargeLabel: (line ?? one)?.chargeLabel,
    parts: one ? [{ ...one, priceRuleValues: (line ?? one).priceRuleValues }] : [],
    measures: price.measures,
    steps: price.explanation,
    total: price.priceInCents,
    regular: price.regularPriceInCents,
    lists: listsOf([price]),
    skippedLists: (lost?.configuredPrice.skippedPriceLists ?? []).map((list) => ({
      ...list,
      part: item.name,
    })),
  };
}

async function loadBundlePrice(order: Order, asking: Asking): Promise<Price | Unpriced> {
  const { id, quantity, from, till, chargeLength } = order;
  const { context, staff, format, via } = asking;
  const question = { id, from, till, chargeLength, context };
  const [one, { bundleBreakdown }, { rows, lists }, line, lost] = await Promise.all([
    loadPriceOfOne(order, asking),
    request(BundlePartsDocument, question, via),
    loadOrderPrices(order, [periodOf(order)], context, via),
    chargeLength ? undefined : loadLine(order, asking), // a quote needs dates
    staff ? request(BundleSkippedListsDocument, question, via) : undefined,
  ]);

  const { priceInCents: total, regularPriceInCents: regular, reason } = rows[0]!;
  if (total === null) return { order, reason: reason! };

  const steps: Price["steps"] = [...one.explanation];
  const each = BigInt(one.priceEachInCents);
  if (quantity > 1) {
    const description = `${format.number(quantity - 1)} more at ${format.money(each)}`;
    steps.push({ description, amountInCents: each * BigInt(quantity - 1) });
  }
  const children = line?.children ?? bundleBreakdown.items.map((part) => ({ ...part, name: part.item.name }));
  const byQuantity = BigInt(total) - each * BigInt(quantity);
  if (byQuantity !== 0n) {
    steps.push({ description: "List prices for all these pieces together", amountInCents: byQuantity });
  }

  return {
    order,
    chargeLabel: one.chargeLabel,
    parts: bundleBreakdown.items.map((part, index) => {
      const { name, priceRuleValues } = children[index]!;
      return { ...part, item: { name }, priceRuleValues };
    }),
    measures: [],
    steps,
    total,
    regular,
    lists,
    // These are for one bundle, so a list among them may have won at this quantity.
    skippedLists: (lost?.bundleBreakdown.items ?? []).flatMap(({ skippedPriceLists }, index) => {
      const { name: part, priceList } = children[index]!;
      const winners = line ? [priceList?.name] : lists;
      const losers = (skippedPriceLists ?? []).filter(({ name }) => !winners.includes(name));
      return losers.map((list) => ({ ...list, part }));
    }),
  };
}
