import { OffersDocument, type OffersQuery } from "../api/generated";
import { Failure, request } from "../api/request";
import { usePrices } from "../buyer/buyer";
import { useCatalog } from "../shell/catalog";
import type { Params } from "../shell/route";
import { notADecimal } from "../text/decimal";
import { inWords } from "../text/problems";
import type { Item } from "./item";
import { type Fields, type Order, fieldsOf, orderOf } from "./order";

export type Offers = NonNullable<OffersQuery["configurator"]>;

/** The order form's fields as a link has them, with their offers, and the order or else what to correct. */
export function useOrder(item: Item, params: Params) {
  const fields = fieldsOf(item, params, useCatalog().timeZone);
  const found = orderOf(item, fields);
  const [order, obstacle] = typeof found === "string" ? [undefined, found] : [found, undefined];
  const { offers, measureProblems } = useFormOffers(item, fields, order);
  const unreadable = measureProblems.size > 0 ? "Correct the marked fields to see the price." : undefined;
  return { item, fields, order, offers, measureProblems, obstacle: obstacle ?? unreadable };
}

/** An order's offers, or else the measures that the server refuses. */
export function useOffers(item: Item, order?: Order) {
  const configurable = item.kind === "run" || item.optionGroups.length > 0 || item.measures.length > 0;
  return usePrices("offers", order, async (context, via) => {
    if (!order || !configurable) return undefined;
    try {
      return { offers: (await request(OffersDocument, { ...order, context }, via)).configurator };
    } catch (thrown) {
      return { refused: refusedMeasures(order, Failure.of(thrown)) };
    }
  }).data;
}

/** What the order form shows beside its fields: the offers, or what is wrong with each measure, by its name. */
function useFormOffers(item: Item, fields: Fields, order?: Order) {
  const data = useOffers(item, order);
  const unreadable = fields.measures
    .filter(({ text, value }) => text.trim() !== "" && value === undefined)
    .map(({ measure }) => [measure.name, notADecimal] as const);
  return {
    // The order leaves out what cannot be read, so its offers would be for the default.
    offers: unreadable.length > 0 ? undefined : data?.offers,
    measureProblems: new Map([...(data?.refused ?? []), ...unreadable]),
  };
}

/** Any other problem shows in the view below the form, which asks about the same order. */
function refusedMeasures(order: Order, { problems }: Failure) {
  return problems.flatMap((problem) => {
    const [list, index] = problem.extensions?.field ?? [];
    const measure = list === "measures" && typeof index === "number" && order.measures?.[index];
    return measure ? [[measure.name, inWords(problem)] as const] : [];
  });
}
