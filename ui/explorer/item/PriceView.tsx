import { useState } from "preact/hooks";
import {
  BundlePartsDocument,
  type ExplainedFragment,
  ItemPriceDocument,
  type MeasureValue,
  ProductPriceDocument,
} from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { addLine } from "../quote/draft";
import { useCatalog } from "../shell/catalog";
import { Await, Card, Row } from "../shell/parts";
import { link } from "../shell/route";
import { type Format, perPiece } from "../text/format";
import { measureInWords } from "../text/measures";
import type { Item } from "./item";
import { NoPrice, type Unpriced } from "./NoPrice";
import type { Order } from "./order";
import { Timeline } from "./Timeline";

interface Price {
  order: Order;
  chargeLabel?: string | null;
  /** The rows that rules act on: the product itself, or each part of a bundle. A print run has none. */
  parts: ExplainedFragment[];
  measures: MeasureValue[];
  /** They add up to the total. */
  steps: { description: string; amountInCents: number | bigint }[];
  total: number | bigint;
}

async function loadPriceOfOne({ id, from, till }: Order, signal: AbortSignal) {
  return (await request(ItemPriceDocument, { id, from, till }, signal)).itemPrices.nodes[0]!;
}

async function loadBundlePrice(order: Order, format: Format, signal: AbortSignal): Promise<Price> {
  const { id, quantity, from, till } = order;
  const [{ chargeLabel, explanation, priceEachInCents: each }, { bundleBreakdown }] = await Promise.all([
    loadPriceOfOne(order, signal),
    request(BundlePartsDocument, { id, from, till }, signal),
  ]);
  const others = {
    description: `${format.number(quantity - 1)} more at ${format.money(each)}`,
    amountInCents: BigInt(each) * BigInt(quantity - 1),
  };
  const steps = quantity > 1 ? [...explanation, others] : explanation;
  const total = BigInt(each) * BigInt(quantity);
  return { order, chargeLabel, parts: bundleBreakdown.items, measures: [], steps, total };
}

async function loadProductPrice(item: Item, order: Order, signal: AbortSignal): Promise<Price | Unpriced> {
  const [one, { configurator }] = await Promise.all([
    item.kind === "run" || item.needsMeasure ? undefined : loadPriceOfOne(order, signal),
    request(ProductPriceDocument, order, signal),
  ]);
  if (!configurator.price) return { order, reason: configurator.reason! };
  const { measures, explanation: steps, priceInCents: total } = configurator.price;
  return { order, chargeLabel: one?.chargeLabel, parts: one ? [one] : [], measures, steps, total };
}

export function PriceView({ item, order }: { item: Item; order: Order }) {
  const { format } = useCatalog();
  const answer = useAnswer<Price | Unpriced>(order, (signal) =>
    item.kind === "bundle" ? loadBundlePrice(order, format, signal) : loadProductPrice(item, order, signal),
  );
  return (
    <Await answer={answer}>
      {(price) =>
        "reason" in price ? (
          <NoPrice item={item} {...price} />
        ) : (
          <div class="price-view">
            <Total item={item} price={price} current={!answer.pending} />
            <Explanation price={price} />
            {price.parts.length > 0 && <SkippedRules item={item} parts={price.parts} />}
            {item.dated && <Timeline parts={price.parts} named={item.kind === "bundle"} />}
          </div>
        )
      }
    </Await>
  );
}

function Total({ item, price, current }: { item: Item; price: Price; current: boolean }) {
  const { format, taxMode } = useCatalog();
  const { order, chargeLabel, measures, total } = price;
  const [added, setAdded] = useState<Order>();
  const add = () => {
    addLine(item.name, order);
    setAdded(order);
  };
  const showsPerPiece = item.kind === "run" || (item.chargedBy && order.quantity > 1);
  const details = [
    chargeLabel,
    ...measures.map((measure) => measureInWords(format, measure)),
    showsPerPiece && `${format.fineMoney(perPiece(total, order.quantity))} a piece`,
    `quantity ${format.number(order.quantity)}`,
  ];
  return (
    <section class="card total" aria-label="Total">
      <h2>Total, {taxMode === "INCLUSIVE" ? "with" : "before"} tax</h2>
      <output>{format.money(total)}</output>
      <p>{details.filter(Boolean).join(" · ")}</p>
      <div class="actions">
        <button class="button" disabled={!current} onClick={add}>
          Add to quote
        </button>
        <span aria-live="polite">{added === order && <a href={link("quote")}>Added. Open the quote</a>}</span>
      </div>
    </section>
  );
}

function Explanation({ price: { steps, total } }: { price: Price }) {
  const { format } = useCatalog();
  const firstAmount = steps.findIndex((step) => step.amountInCents);
  return (
    <Card title="How the price comes about">
      <table class="sum">
        <tbody>
          {steps.map(({ description, amountInCents: cents }, index) => (
            <Row
              label={description}
              kind={!cents ? "quiet" : cents < 0 ? "down" : undefined}
              amount={!cents ? "" : index === firstAmount ? format.money(cents) : format.signedMoney(cents)}
            />
          ))}
          <Row kind="grand" label="Total" amount={format.money(total)} />
        </tbody>
      </table>
    </Card>
  );
}

function SkippedRules({ item, parts }: { item: Item; parts: ExplainedFragment[] }) {
  // The parts of a bundle often share their rules: each rule and reason shows once, with its parts.
  const rules = new Map<string, { name: string; description: string; parts: string[] }>();
  for (const part of parts) {
    for (const rule of part.skippedRules) {
      const key = JSON.stringify(rule);
      rules.set(key, { ...rule, parts: [...(rules.get(key)?.parts ?? []), part.item.name] });
    }
  }
  return (
    <Card title="Rules that did not apply">
      {rules.size === 0 && <p class="note">No rule was skipped.</p>}
      <ul class="skipped">
        {[...rules.values()].map((rule) => (
          <li>
            <strong>{rule.name}</strong> {rule.description}
            {item.kind === "bundle" && <small>{rule.parts.join(", ")}</small>}
          </li>
        ))}
      </ul>
    </Card>
  );
}
