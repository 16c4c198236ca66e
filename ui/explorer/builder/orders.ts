// Lines that come from outside the builder, as its form would hold them.

import { firstQuoteName, recall, remember } from "../../shared/storage";
import type { Buyer } from "../buyer/buyer";
import type { Values } from "../fields/field";
import { newId, same } from "../fields/values";
import type { Order } from "../item/order";
import { ownQuote, replaceValues, startQuote } from "./unsavedQuotes";

const typedMoment = (time = "") => ({ date: time.slice(0, 10), time: time.slice(11, 16) });

export const typedBuyer = ({ currency, context }: Buyer): Values => ({
  currency,
  customerGroups: (context.customerGroups ?? []).join(", "),
  at: typedMoment(context.at ?? undefined),
});

/** The first dates become the quote's. A line with others keeps its own. */
function withLine(
  quote: Values,
  name: string,
  order: Omit<Order, "quantity"> & { quantity: number | string },
): Values {
  const { id: itemId, optionIds, measures = [] } = order;
  const period = order.from ? { from: typedMoment(order.from), till: typedMoment(order.till) } : undefined;
  const dated = quote.from?.date || quote.till?.date ? quote : { ...quote, ...period };
  const own = same(period, { from: dated.from, till: dated.till }) ? {} : period;
  const line = {
    _key: newId(),
    _kind: "item",
    _name: name,
    itemId,
    quantity: String(order.quantity),
    optionIds,
    measures,
    ...own,
  };
  return { ...dated, lines: [...(quote.lines ?? []), line] };
}

/** A quote with no lines takes the order's buyer. It returns whether the quote is for that buyer. */
export function addOrder(name: string, order: Order, buyer: Buyer): boolean {
  const { values = {} } = ownQuote();
  const context = values.lines?.length ? values.context : typedBuyer(buyer);
  replaceValues(withLine({ ...values, context }, name, order));
  return Object.entries(typedBuyer(buyer)).every(([name, typed]) => same(context?.[name] ?? typed, typed));
}

/** Takes over the one unsaved quote that the first release kept. */
function adoptFirstQuote(): void {
  const stored = recall(firstQuoteName);
  remember(firstQuoteName, "");
  try {
    const { lines, validUntil, idempotencyKey: _, triedFor: __, ...terms } = JSON.parse(stored);
    const blank = { ...terms, validUntil: typedMoment(validUntil) };
    if (lines.length > 0)
      startQuote({
        values: lines.reduce((quote: Values, line: any) => withLine(quote, line.name, line), blank),
      });
  } catch {
    // There is none.
  }
}
adoptFirstQuote();
