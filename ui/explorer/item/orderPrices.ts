import { type OrderPeriod, OrderPricesDocument, type PriceContext } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import type { Order } from "./order";

const maxPeriodsInRequest = 366;

export const periodOf = ({ from, till, chargeLength }: Order): OrderPeriod => ({
  from,
  till,
  length: chargeLength,
});

/** What an order costs for each of some periods, as its price view has it, and the lists behind those prices. */
export async function loadOrderPrices(order: Order, periods: OrderPeriod[], context: PriceContext, via: Via) {
  const { id, quantity, optionIds, measures } = order;
  const rows = [];
  for (let done = 0; done < periods.length; done += maxPeriodsInRequest) {
    const batch = periods.slice(done, done + maxPeriodsInRequest);
    const question = { id, quantity, optionIds, measures, periods: batch, context };
    rows.push(...(await request(OrderPricesDocument, question, via)).orderPrices);
  }
  return { rows, lists: [...new Set(rows.flatMap(({ priceLists }) => priceLists.map(({ name }) => name)))] };
}
