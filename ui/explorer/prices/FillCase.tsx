import { useLayoutEffect } from "preact/hooks";
import { OffersDocument } from "../api/generated";
import { request } from "../api/request";
import { usePrices } from "../buyer/buyer";
import type { Item } from "../item/item";
import { fieldsOf, orderOf, typedMeasures } from "../item/order";
import { useCatalog } from "../shell/catalog";
import { Await } from "../shell/parts";
import { type Params, amend } from "../shell/route";

/** Completes a finding's link with the measures and options that its item needs, so that nothing else stands in the way of the case. */
export function FillCase({ item, params }: { item: Item; params: Params }) {
  const fields = fieldsOf(item, params, useCatalog().timeZone);
  const order = orderOf(item, { ...fields, optionIds: params.options?.split(",") ?? [] });
  const answer = usePrices("case", order, async (context, via) => {
    if (typeof order === "string" || item.optionGroups.length === 0) return [];
    return (await request(OffersDocument, { ...order, context }, via)).configurator.suggestedOptionIds;
  });
  const { data, pending } = answer;
  useLayoutEffect(() => {
    if (!pending)
      amend({ ...typedMeasures(fields), options: data?.join() || params.options, fill: undefined });
  }, [pending]);
  return <Await answer={answer}>{() => null}</Await>;
}
