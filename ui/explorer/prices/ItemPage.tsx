import { useLayoutEffect } from "preact/hooks";
import { useAnswer } from "../api/useAnswer";
import { BuyerForm } from "../buyer/BuyerForm";
import { type Item, loadItem } from "../item/item";
import { missingMeasure } from "../item/NoPrice";
import { useOrder } from "../item/offers";
import { typedMeasures } from "../item/order";
import { OrderForm } from "../item/OrderForm";
import { LengthView } from "../plot/LengthView";
import { QuantityView } from "../plot/QuantityView";
import { useCatalog } from "../shell/catalog";
import { Alert, Await, Empty, Heading } from "../shell/parts";
import { type Route, type View, amend, link } from "../shell/route";
import { CalendarView } from "./CalendarView";
import { FillCase } from "./FillCase";
import { PriceView } from "./PriceView";

export function ItemPage({ id, route }: { id: string; route: Route }) {
  const { format } = useCatalog();
  const answer = useAnswer("item", id, (via) => loadItem(id, format, via));
  const { from, till, q } = route.params;
  return (
    <>
      <a class="back" href={link(route.view, { from, till, q })}>
        ← All products and bundles
      </a>
      <Await answer={answer}>
        {(item) =>
          item && route.params.fill ? (
            <FillCase item={item} params={route.params} />
          ) : item ? (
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
  if (item.dated) tabs.push(["plot", "By length"], ["calendar", "Calendar"]);
  return tabs;
}

function ItemViews({ item, route }: { item: Item; route: Route }) {
  const { admin, pastAt } = useCatalog();
  const tabs = tabsOf(item);
  // An item without dates has only one plot.
  const asked = route.view === "plot" && !item.dated ? "quantity" : route.view;
  const view = tabs.some(([name]) => name === asked) ? asked : "price";
  const params =
    view === "plot" || view === "calendar" ? { ...route.params, length: undefined } : route.params;
  const form = useOrder(item, params);
  const { fields, order, obstacle } = form;
  // A finding's case is of lengths or of quantities, so it stays behind. Its measures go along.
  const tabParams = { ...params, ...typedMeasures(fields), case: undefined };

  // The dates to start with depend on today. In the link, they show the same price next week.
  useLayoutEffect(() => {
    const missing = params.from === undefined || params.till === undefined;
    if (item.dated && missing) amend({ from: fields.from, till: fields.till });
  }, [route.params]);

  const content = () => {
    if (obstacle || !order) return <Alert>{obstacle}</Alert>;
    if (view === "quantity") return <QuantityView item={item} order={order} params={params} />;
    if (view === "price" || missingMeasure(item, order)) return <PriceView item={item} order={order} />;
    if (view === "calendar") return <CalendarView order={order} params={params} />;
    return <LengthView item={item} order={order} params={params} />;
  };
  const edit = admin && !pastAt && (
    <a
      class="button"
      href={link("edit", { kind: item.kind === "bundle" ? "bundle" : "product", id: item.id })}
    >
      Edit
    </a>
  );
  return (
    <>
      <Heading title={item.name} aside={edit}>
        {item.facts.join(" · ")}
      </Heading>
      <OrderForm {...form} />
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
