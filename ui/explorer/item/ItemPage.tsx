import { useLayoutEffect } from "preact/hooks";
import { useAnswer } from "../api/useAnswer";
import { BuyerForm } from "../buyer/BuyerForm";
import { LengthView } from "../plot/LengthView";
import { QuantityView } from "../plot/QuantityView";
import { useCatalog } from "../shell/catalog";
import { Alert, Await, Empty, Heading } from "../shell/parts";
import { type Route, type View, amend, link, measureParams } from "../shell/route";
import { CalendarView } from "./CalendarView";
import { type Item, loadItem } from "./item";
import { useOffers } from "./offers";
import { fieldsOf, orderOf } from "./order";
import { OrderForm } from "./OrderForm";
import { PriceView } from "./PriceView";

export function ItemPage({ id, route }: { id: string; route: Route }) {
  const { format } = useCatalog();
  const answer = useAnswer(id, (signal) => loadItem(id, format, signal));
  const { from, till } = route.params;
  return (
    <>
      <a class="back" href={link(route.view, { from, till })}>
        ← All products and bundles
      </a>
      <Await answer={answer}>
        {(item) =>
          item ? (
            <ItemViews item={item} route={route} />
          ) : (
            <Empty title="This item is not in the catalog">
              The link may be incomplete, or the item hidden from your key. Search for it by name.
            </Empty>
          )
        }
      </Await>
    </>
  );
}

function tabsOf(item: Item): [View, string][] {
  const tabs: [View, string][] = [["price", "Price"]];
  if (item.kind === "run" || item.chargedBy) tabs.push(["quantity", "By quantity"]);
  if (item.dated && item.hasPriceOfOne) tabs.push(["plot", "By length"], ["calendar", "Calendar"]);
  return tabs;
}

function ItemViews({ item, route }: { item: Item; route: Route }) {
  const { params } = route;
  const fields = fieldsOf(item, params, useCatalog().timeZone);
  const order = orderOf(item, fields);
  const validOrder = typeof order === "string" ? undefined : order;
  const { offers, measureProblems } = useOffers(item, fields, validOrder);
  const tabs = tabsOf(item);
  // An item without dates has only one plot.
  const asked = route.view === "plot" && !item.dated ? "quantity" : route.view;
  const view = tabs.some(([name]) => name === asked) ? asked : "price";
  // A finding's case is of lengths or of quantities, so it stays behind. Its measures go along.
  const typed = fields.measures.flatMap(({ measure: { name }, text }) =>
    text ? [{ name, value: text }] : [],
  );
  const tabParams = { ...params, ...measureParams(typed), case: undefined };

  // The dates to start with depend on today. In the link, they show the same price next week.
  useLayoutEffect(() => {
    const missing = params.from === undefined || params.till === undefined;
    if (item.dated && missing) amend({ from: fields.from, till: fields.till });
  }, [params]);

  const content = () => {
    if (typeof order === "string") return <Alert>{order}</Alert>;
    if (view === "calendar") return <CalendarView item={item} order={order} params={params} />;
    if (view === "plot") return <LengthView item={item} order={order} params={params} />;
    if (measureProblems.size > 0) return <Alert>Correct the marked fields to see the price.</Alert>;
    if (view === "quantity") return <QuantityView item={item} order={order} params={params} />;
    return <PriceView item={item} order={order} />;
  };
  return (
    <>
      <Heading title={item.name}>{item.facts.join(" · ")}</Heading>
      <OrderForm {...{ item, fields, offers, measureProblems }} order={validOrder} />
      <BuyerForm params={params} />
      <nav class="tabs" aria-label="Views">
        {tabs.map(([name, title]) => (
          <a
            href={link(name, name === view ? params : tabParams)}
            aria-current={name === view ? "page" : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      {content()}
    </>
  );
}
