import { useLayoutEffect } from "preact/hooks";
import { useAnswer } from "../api/useAnswer";
import { LengthView } from "../plot/LengthView";
import { QuantityView } from "../plot/QuantityView";
import { useCatalog } from "../shell/catalog";
import { Alert, Await, Empty, Heading } from "../shell/parts";
import { type Route, type View, amend, link } from "../shell/route";
import { CalendarView } from "./CalendarView";
import { type Item, loadItem } from "./item";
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
  if (item.kind === "run") tabs.push(["plot", "By quantity"]);
  if (item.dated) tabs.push(["plot", "By length"], ["calendar", "Calendar"]);
  return tabs;
}

function ItemViews({ item, route }: { item: Item; route: Route }) {
  const { params } = route;
  const fields = fieldsOf(item, params, useCatalog().timeZone);
  const order = orderOf(item, fields);
  const tabs = tabsOf(item);
  const view = tabs.some(([name]) => name === route.view) ? route.view : "price";

  // The dates to start with depend on today. In the link, they show the same price next week.
  useLayoutEffect(() => {
    const missing = params.from === undefined || params.till === undefined;
    if (item.dated && missing) amend({ from: fields.from, till: fields.till });
  }, [params]);

  const content = () => {
    if (typeof order === "string") return <Alert>{order}</Alert>;
    if (view === "price") return <PriceView item={item} order={order} />;
    if (view === "calendar") return <CalendarView order={order} params={params} />;
    if (item.kind === "run") return <QuantityView item={item} order={order} params={params} />;
    return <LengthView item={item} order={order} params={params} />;
  };
  return (
    <>
      <Heading title={item.name}>{item.facts.join(" · ")}</Heading>
      <OrderForm item={item} fields={fields} order={typeof order === "string" ? undefined : order} />
      <nav class="tabs" aria-label="Views">
        {tabs.map(([name, title]) => (
          <a href={link(name, params)} aria-current={name === view ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {content()}
    </>
  );
}
