import { useState } from "preact/hooks";
import {
  BundlePartsDocument,
  ConfiguredPriceDocument,
  type ExplainedFragment,
  ItemPriceDocument,
} from "../api/generated";
import { type Failure, request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { addLine } from "../quote/draft";
import { useCatalog } from "../shell/catalog";
import { Await, Card, Row } from "../shell/parts";
import { amend, link } from "../shell/route";
import { perPiece } from "../text/format";
import type { Item } from "./item";
import type { Order } from "./order";
import { Timeline } from "./Timeline";

interface Price {
  order: Order;
  /** The price of one; a print run has none. */
  each?: ExplainedFragment;
  /** The rows that rules act on: the product itself, or each part of a bundle. */
  parts: ExplainedFragment[];
  base: number | bigint;
  options: { name: string; priceInCents: number }[];
  total: number | bigint;
}

async function loadPrice(item: Item, order: Order, signal: AbortSignal): Promise<Price> {
  const period = { id: order.id, from: order.from, till: order.till };
  const one = async () => (await request(ItemPriceDocument, period, signal)).itemPrices.nodes[0]!;
  if (item.kind === "bundle") {
    const [each, { bundleBreakdown }] = await Promise.all([
      one(),
      request(BundlePartsDocument, period, signal),
    ]);
    const total = BigInt(each.priceEachInCents) * BigInt(order.quantity);
    return { order, each, parts: bundleBreakdown.items, base: total, options: [], total };
  }
  const [each, { configuredPrice }] = await Promise.all([
    item.kind === "run" ? undefined : one(),
    request(ConfiguredPriceDocument, order, signal),
  ]);
  const { basePriceInCents: base, options, priceInCents: total } = configuredPrice;
  return { order, each, parts: each ? [each] : [], base, options, total };
}

export function PriceView({ item, order }: { item: Item; order: Order }) {
  const answer = useAnswer(order, (signal) => loadPrice(item, order, signal));
  return (
    <>
      <Await answer={answer}>
        {(price) => (
          <div class="price-view">
            <Total item={item} price={price} current={!answer.pending} />
            <Explanation price={price} />
            {item.kind !== "run" && <SkippedRules item={item} parts={price.parts} />}
            {item.dated && <Timeline parts={price.parts} named={item.kind === "bundle"} />}
          </div>
        )}
      </Await>
      {answer.failure && <NearestQuantities failure={answer.failure} />}
    </>
  );
}

function Total({ item, price, current }: { item: Item; price: Price; current: boolean }) {
  const { format, taxMode } = useCatalog();
  const { order, each, total } = price;
  const [added, setAdded] = useState<Order>();
  const add = () => {
    addLine(item.name, order);
    setAdded(order);
  };
  const detail = each ? each.chargeLabel : `${format.fineMoney(perPiece(total, order.quantity))} a piece`;
  return (
    <section class="card total" aria-label="Total">
      <h2>Total, {taxMode === "INCLUSIVE" ? "with" : "before"} tax</h2>
      <output>{format.money(total)}</output>
      <p>{[detail, `quantity ${format.number(order.quantity)}`].filter(Boolean).join(" · ")}</p>
      <div class="actions">
        <button class="button" disabled={!current} onClick={add}>
          Add to quote
        </button>
        <span aria-live="polite">{added === order && <a href={link("quote")}>Added. Open the quote</a>}</span>
      </div>
    </section>
  );
}

function Explanation({ price: { order, each, base, options, total } }: { price: Price }) {
  const { format } = useCatalog();
  const quantity = format.number(order.quantity);
  const firstAmount = each?.explanation.findIndex((step) => step.amountInCents !== 0);
  return (
    <Card title="How the price comes about">
      <table class="sum">
        <tbody>
          {each?.explanation.map(({ description, amountInCents: cents }, index) => (
            <Row
              label={description}
              kind={cents === 0 ? "quiet" : cents < 0 ? "down" : undefined}
              amount={
                cents === 0 ? "" : index === firstAmount ? format.money(cents) : format.signedMoney(cents)
              }
            />
          ))}
          {each && (order.quantity > 1 || options.length > 0) && (
            <Row kind="subtotal" label="Price of one" amount={format.money(each.priceEachInCents)} />
          )}
          {each && order.quantity > 1 && (
            <Row label={`${quantity} × ${format.money(each.priceEachInCents)}`} amount={format.money(base)} />
          )}
          {!each && <Row label={`A run of ${quantity}`} amount={format.money(base)} />}
          {options.map(({ name, priceInCents }) => (
            <Row label={name} amount={format.signedMoney(priceInCents)} />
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

function NearestQuantities({ failure }: { failure: Failure }) {
  const { format } = useCatalog();
  const nearest = failure.problems.find((problem) => problem.extensions?.nearest)?.extensions?.nearest;
  return (
    <div class="actions">
      {[nearest?.below, nearest?.above].map(
        (quantity) =>
          quantity && (
            <button class="button" onClick={() => amend({ quantity: String(quantity) })}>
              Price {format.number(quantity)} instead
            </button>
          ),
      )}
    </div>
  );
}
