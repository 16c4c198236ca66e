import { useLayoutEffect, useState } from "preact/hooks";

const views = ["price", "plot", "calendar", "findings", "quote"] as const;
const names = [
  "item",
  "from",
  "till",
  "quantity",
  "options",
  "span",
  "rules",
  "bare",
  "case",
  "year",
  "saved",
] as const;

export type View = (typeof views)[number];
export type Params = Partial<Record<(typeof names)[number], string>>;

/** All that a view shows follows from its link: #/VIEW?PARAMS. */
export interface Route {
  view: View;
  params: Params;
}

function currentRoute(): Route {
  const [path, query] = location.hash.split("?");
  const search = new URLSearchParams(query);
  const given = names.filter((name) => search.has(name));
  return {
    view: views.find((view) => path === `#/${view}`) ?? "price",
    params: Object.fromEntries(given.map((name) => [name, search.get(name)])),
  };
}

export function link(view: View, params: Params = {}): string {
  const pairs = names.flatMap((name) => (params[name] === undefined ? [] : [[name, params[name]]]));
  const query = new URLSearchParams(pairs).toString().replaceAll("%3A", ":").replaceAll("%2C", ",");
  return query ? `#/${view}?${query}` : `#/${view}`;
}

/** Changes the link in place, so that Back leaves the view and does not undo each keystroke. */
export function amend(changes: Params): void {
  const { view, params } = currentRoute();
  history.replaceState(null, "", link(view, { ...params, ...changes }));
  dispatchEvent(new Event("hashchange"));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useLayoutEffect(() => {
    const follow = () => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

/** The positive whole numbers in a comma-separated parameter. */
export function wholeNumbers(param = ""): number[] {
  return param.split(",").flatMap((text) => (/^[1-9]\d{0,9}$/.test(text) ? [Number(text)] : []));
}
