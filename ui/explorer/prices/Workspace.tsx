import { useLayoutEffect } from "preact/hooks";
import { ProductCountDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Empty } from "../shell/parts";
import { type Route, link } from "../shell/route";
import { ItemPage } from "./ItemPage";
import { Search } from "./Search";

/** The search, and beside it the views of one item. */
export function Workspace(route: Route) {
  const { item } = route.params;
  return (
    <div class={item ? "workspace has-item" : "workspace"}>
      <Search route={route} />
      <main>{item ? <ItemPage key={item} id={item} route={route} /> : <Welcome />}</main>
    </div>
  );
}

function Welcome() {
  const { admin, staff, pastAt } = useCatalog();
  const { data, pending } = useAnswer("product count", null, (via) => request(ProductCountDocument, {}, via));
  const isNewShop = admin && !pastAt && !pending && data?.products.totalCount === 0;
  useLayoutEffect(() => void (document.title = "Explorer · Ratebook"), []);
  useLayoutEffect(() => void (isNewShop && location.replace(link("start"))), [isNewShop]);
  return (
    <div class="welcome">
      <h1 tabIndex={-1}>Every price, explained</h1>
      <Empty title="Pick a product or a bundle">
        See what it costs for any dates and why, how the price grows with the length of the rental, and which
        days of the year cost more.
        {admin && (
          <>
            {" "}
            To change prices, open <a href={link("grid")}>the grid</a>.
          </>
        )}
        {staff && (
          <>
            {" "}
            Or start with the <a href={link("findings")}>likely pricing mistakes</a>.
          </>
        )}
      </Empty>
    </div>
  );
}
