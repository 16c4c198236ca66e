import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { apiKey, setApiKey } from "../../shared/endpoint";
import { keyRefusals } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { BuyerContext, buyerOf } from "../buyer/buyer";
import { FindingsView } from "../findings/FindingsView";
import { ItemPage } from "../item/ItemPage";
import { useDraft } from "../quote/draft";
import { QuoteView } from "../quote/QuoteView";
import { CatalogContext, loadCatalog, useCatalog } from "./catalog";
import { KeyForm } from "./KeyForm";
import { Await, Empty } from "./parts";
import { type Route, link, useRoute } from "./route";
import { Search } from "./Search";

/** Starts afresh with each new key, so that nothing read with one key shows under another. */
export function App() {
  const [keysUsed, setKeysUsed] = useState(0);
  const useKey = (key: string) => {
    setApiKey(key);
    setKeysUsed((count) => count + 1);
  };
  return <Explorer key={keysUsed} onKey={useKey} />;
}

function Explorer({ onKey }: { onKey(key: string): void }) {
  const route = useRoute();
  const catalog = useAnswer(null, loadCatalog);
  const [refused, setRefused] = useState(false);
  const [changingKey, setChangingKey] = useState(false);
  useLayoutEffect(() => {
    const onRefusal = () => setRefused(true);
    keyRefusals.addEventListener("refused", onRefusal);
    return () => keyRefusals.removeEventListener("refused", onRefusal);
  }, []);
  useLayoutEffect(() => setChangingKey(false), [route]);

  const role = apiKey() && !refused ? catalog.data?.role.toLowerCase() : undefined;
  return (
    <>
      <button class="skip" onClick={() => document.querySelector<HTMLElement>("main h1")?.focus()}>
        Skip to the content
      </button>
      <TopBar route={route} role={role} onKeyButton={() => setChangingKey(!changingKey)} />
      {refused || changingKey ? (
        <KeyForm refused={refused} onKey={onKey} onCancel={() => setChangingKey(false)} />
      ) : (
        <Await answer={catalog}>
          {(data) => (
            <CatalogContext.Provider value={data}>
              <ForBuyer route={route} />
            </CatalogContext.Provider>
          )}
        </Await>
      )}
    </>
  );
}

function TopBar({ route, role, onKeyButton }: { route: Route; role?: string; onKeyButton(): void }) {
  const { lines } = useDraft();
  const section = route.view === "findings" || route.view === "quote" ? route.view : "price";
  const entry = (view: typeof section) => ({
    class: "bar-link",
    href: link(view),
    "aria-current": view === section ? ("page" as const) : undefined,
  });
  return (
    <header class="topbar">
      <a class="brand" href={link("price")}>
        <img src="/assets/icon.svg" alt="" width="26" height="26" />
        Ratebook
      </a>
      <nav aria-label="Sections">
        <a {...entry("price")}>Prices</a>
        <a {...entry("findings")}>Findings</a>
        <a {...entry("quote")}>Quote {lines.length > 0 && <span class="count">{lines.length}</span>}</a>
      </nav>
      <div class="bar-end">
        <a class="bar-link" href="/">
          Playground
        </a>
        <button class="bar-link" onClick={onKeyButton}>
          {role ? `Key: ${role}` : "API key"}
        </button>
      </div>
    </header>
  );
}

function ForBuyer({ route }: { route: Route }) {
  const catalog = useCatalog();
  const { currency, groups, at } = route.params;
  const buyer = useMemo(() => buyerOf(catalog, { currency, groups, at }), [catalog, currency, groups, at]);
  return (
    <BuyerContext.Provider value={buyer}>
      <Content route={route} />
    </BuyerContext.Provider>
  );
}

function Content({ route }: { route: Route }) {
  const { item } = route.params;
  if (route.view === "findings") return <FindingsView />;
  if (route.view === "quote") return <QuoteView params={route.params} />;
  return (
    <div class={item ? "workspace has-item" : "workspace"}>
      <Search route={route} />
      <main>{item ? <ItemPage key={item} id={item} route={route} /> : <Welcome />}</main>
    </div>
  );
}

function Welcome() {
  useLayoutEffect(() => void (document.title = "Explorer · Ratebook"), []);
  return (
    <div class="welcome">
      <h1 tabIndex={-1}>Every price, explained</h1>
      <Empty title="Pick a product or a bundle">
        See what it costs for any dates and why, how the price grows with the length of the rental, and which
        days of the year cost more. Or start with the <a href={link("findings")}>likely pricing mistakes</a>.
      </Empty>
    </div>
  );
}
