import { QuantityTotalDocument } from "../api/generated";
import { request } from "../api/request";
import { useBuyer, usePrices } from "../buyer/buyer";
import { Alert, Empty } from "../shell/parts";
import { amend } from "../shell/route";
import { sentence } from "../text/problems";
import type { Item } from "./item";
import type { Order } from "./order";

export interface Unpriced {
  order: Order;
  reason: string;
}

export const missingMeasure = (item: Item, order: Order) =>
  item.measures.find(
    ({ name, defaultValue }) =>
      defaultValue === null && !order.measures?.some((given) => given.name === name),
  );

export function NoPrice({ item, order, reason }: Unpriced & { item: Item }) {
  // A field that is still to be filled in is no mistake.
  const missing = missingMeasure(item, order);
  if (missing) return <Empty title={`Enter the ${missing.name} to see the price`}>{sentence(reason)}</Empty>;
  return (
    <>
      <Alert>{sentence(reason)}</Alert>
      <NearestQuantities order={order} />
    </>
  );
}

function NearestQuantities({ order }: { order: Order }) {
  const { format } = useBuyer();
  const { failure, pending } = usePrices("nearest quantities", order, (context, via) =>
    request(QuantityTotalDocument, { ...order, context }, via),
  );
  const nearest = failure?.problems.find((problem) => problem.extensions?.nearest)?.extensions?.nearest;
  return (
    <div class="actions" aria-busy={pending}>
      {[nearest?.below, nearest?.above].map(
        (quantity) =>
          quantity && (
            <button type="button" class="button" onClick={() => amend({ quantity: String(quantity) })}>
              Price {format.number(quantity)} instead
            </button>
          ),
      )}
    </div>
  );
}
