import { QueryClientProvider, focusManager } from "@tanstack/preact-query";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { apiKey, onKeyChange, setApiKey } from "../../shared/endpoint";
import { keyRefusals } from "../api/request";
import { StandingContext } from "../api/scope";
import { createClient, useLoaded } from "../api/useAnswer";
import { BuyerContext, buyerOf } from "../buyer/buyer";
import { Blocked } from "../drafts/Blocked";
import { CatalogContext, catalogOf, loadCatalog } from "../shell/catalog";
import { Notices } from "../shell/Notices";
import { Await } from "../shell/parts";
import { type Route, useRoute } from "../shell/route";
import { KeyForm } from "./KeyForm";
import { ModeBar } from "./ModeBar";
import { Screen, screenOf } from "./screens";
import { TopBar } from "./TopBar";

// Coming back from another window counts too, and not only from another tab.
focusManager.setEventListener((onFocus) => {
  const listening = new AbortController();
  for (const event of ["visibilitychange", "focus"])
    addEventListener(event, () => onFocus(), { signal: listening.signal });
  return () => listening.abort();
});

/** Starts afresh with each new key, so that nothing read with one key shows under another. */
export function App() {
  const [keysUsed, setKeysUsed] = useState(0);
  const client = useMemo(createClient, [keysUsed]);
  useLayoutEffect(() => onKeyChange(() => setKeysUsed((count) => count + 1)), []);
  return (
    <QueryClientProvider key={keysUsed} client={client}>
      <Explorer />
    </QueryClientProvider>
  );
}

function Explorer() {
  const route = useRoute();
  const { draft, asOf, item, kind, id } = route.params;
  const loaded = useLoaded(["catalog", draft, asOf], (signal) => loadCatalog({ draft, asOf }, signal), {
    keepsEarlier: false,
  });
  const [refused, setRefused] = useState<string>();
  const [changingKey, setChangingKey] = useState(false);
  useLayoutEffect(() => {
    const onRefusal = (event: Event) => setRefused((event as CustomEvent<string>).detail);
    keyRefusals.addEventListener("refused", onRefusal);
    return () => keyRefusals.removeEventListener("refused", onRefusal);
  }, []);
  useLayoutEffect(() => setChangingKey(false), [route]);

  const refresh = async () => void (await loaded.refetch());
  useEffect(() => void (loaded.data && refresh()), [route.view, item, kind, id]);

  // The bar keeps its links while another mode loads.
  const role = useRef(loaded.data?.role);
  role.current = refused ? undefined : (loaded.data?.role ?? role.current);
  return (
    <>
      <button class="skip" onClick={() => document.querySelector<HTMLElement>("main h1")?.focus()}>
        Skip to the content
      </button>
      <TopBar
        route={route}
        role={role.current}
        hasKey={apiKey() !== ""}
        onKeyButton={() => setChangingKey(!changingKey)}
      />
      {refused || changingKey ? (
        <KeyForm refused={refused} onKey={setApiKey} onCancel={() => setChangingKey(false)} />
      ) : (
        <Await answer={loaded}>
          {(data) => (
            <InCatalog loaded={data} route={route} refresh={refresh}>
              <ModeBar route={route} alwaysLive={screenOf(route).alwaysLive} />
              {data.role === "ADMIN" && route.view !== "review" && <Blocked />}
              {/* Earlier answers stay up while new ones load, which would put old amounts in a new currency. */}
              <Screen key={data.settings.currency} route={route} />
              <Notices />
            </InCatalog>
          )}
        </Await>
      )}
    </>
  );
}

function InCatalog(props: {
  loaded: Parameters<typeof catalogOf>[0];
  route: Route;
  refresh(): Promise<void>;
  children: ComponentChildren;
}) {
  const { loaded, route, refresh, children } = props;
  const { currency, groups, at } = route.params;
  const catalog = useMemo(() => catalogOf(loaded), [loaded]);
  const buyer = useMemo(() => buyerOf(catalog, { currency, groups, at }), [catalog, currency, groups, at]);
  const scope = screenOf(route).alwaysLive ? {} : loaded.scope;
  const standing = { scope, revision: loaded.catalogRevision, draftVersion: loaded.draft?.version, refresh };
  return (
    <CatalogContext.Provider value={catalog}>
      <StandingContext.Provider value={standing}>
        <BuyerContext.Provider value={buyer}>{children}</BuyerContext.Provider>
      </StandingContext.Provider>
    </CatalogContext.Provider>
  );
}
