import { useLayoutEffect, useState } from "preact/hooks";

const views = [
  "price",
  "plot",
  "quantity",
  "calendar",
  "findings",
  "quote",
  "quotes",
  "start",
  "grid",
  "catalog",
  "edit",
  "webhooks",
  "upload",
  "drafts",
  "review",
  "history",
] as const;
const names = [
  "kind",
  "id",
  "of",
  "new",
  "item",
  "from",
  "till",
  "length",
  "quantity",
  "options",
  "span",
  "rules",
  "bare",
  "case",
  "fill",
  "year",
  "saved",
  "currency",
  "groups",
  "at",
  "q",
  "list",
  "archived",
  "status",
  "page",
  "draft",
  "asOf",
] as const;

export type View = (typeof views)[number];
type MeasureParam = `measure.${string}`;
export type Params = Partial<Record<(typeof names)[number] | MeasureParam, string>>;

export const measureParam = (name: string): MeasureParam => `measure.${name}`;

export const measureNames = (params: Params) =>
  Object.keys(params).flatMap((name) => /^measure\.(.*)/s.exec(name)?.[1] ?? []);

export const measureParams = (measures: { name: string; value: string }[] = []): Params =>
  Object.fromEntries(measures.map(({ name, value }) => [measureParam(name), value]));

/** The fixed names, and then those among the given ones that name a measure. */
const namesWith = (given: string[]) => [
  ...names,
  ...given.filter((name): name is MeasureParam => name.startsWith("measure.")),
];

/** All that a view shows follows from its link: #/VIEW?PARAMS. */
export interface Route {
  view: View;
  params: Params;
}

function currentRoute(): Route {
  const [path, query] = location.hash.split("?");
  const search = new URLSearchParams(query);
  const given = namesWith([...search.keys()]).filter((name) => search.has(name));
  const view = views.find((view) => path === `#/${view}`) ?? "price";
  const params: Params = Object.fromEntries(given.map((name) => [name, search.get(name)!]));
  if (!priceViews.includes(view)) delete params.asOf; // the past is only to be looked at
  return { view, params };
}

/** Clears who is buying, which a link otherwise takes along. */
export const anyBuyer: Params = { currency: undefined, groups: undefined, at: undefined };

export const priceViews: View[] = ["price", "plot", "quantity", "calendar"];

/** Who is buying and the draft go along from view to view, unless the given parameters say otherwise. So does the past, among the views of a price. */
export function link(view: View, given: Params = {}): string {
  const { currency, groups, at, draft, asOf } = currentRoute().params;
  const params: Params = {
    currency,
    groups,
    at,
    draft,
    asOf: priceViews.includes(view) && given.item ? asOf : undefined,
    ...given,
  };
  const pairs = namesWith(Object.keys(params)).flatMap((name) =>
    params[name] === undefined ? [] : [[name, params[name]]],
  );
  const query = new URLSearchParams(pairs).toString().replaceAll("%3A", ":").replaceAll("%2C", ",");
  return query ? `#/${view}?${query}` : `#/${view}`;
}

export function amendedLink(changes: Params): string {
  const { view, params } = currentRoute();
  return link(view, { ...params, ...changes });
}

/** Changes the link in place, so that Back leaves the view and does not undo each keystroke. */
export function amend(changes: Params): void {
  history.replaceState(null, "", amendedLink(changes));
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
