// Each kind of record as a list that is searched and paged, for its screen and for choosing one.

import * as api from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import type { Catalog } from "../shell/catalog";
import { pageSize } from "../shell/Pager";
import { counted } from "../text/time";

export interface Listed {
  id: string;
  name: string;
  detail?: string;
}

interface Asked {
  search: string;
  archived: boolean;
  page: number;
}

interface List {
  rows: Listed[];
  total: number;
}

const facts = (...phrases: (string | false | null | undefined)[]) => phrases.filter(Boolean).join(" · ");

export const matching = (rows: Listed[], search: string) =>
  rows.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));

/** For the kinds that the API lists whole. */
function pageOf(all: Listed[], { search, page }: Asked): List {
  const rows = matching(all, search);
  return { rows: rows.slice((page - 1) * pageSize, page * pageSize), total: rows.length };
}

function paged<Node extends Listed>(
  { list }: { list: { nodes: Node[]; totalCount: number } },
  detail: (node: Node) => string,
): List {
  return {
    rows: list.nodes.map((node) => ({ id: node.id, name: node.name, detail: detail(node) })),
    total: list.totalCount,
  };
}

const variables = ({ search, archived, page }: Asked) => ({
  search: search.trim(),
  archived,
  page: { number: page, size: pageSize },
});

const takenOff = (off: { percentage: string | null; amountInCents: number | null }, { format }: Catalog) =>
  `${off.percentage ? `${format.number(off.percentage)}%` : format.money(off.amountInCents ?? 0)} off`;

const dates = (
  { validFrom, validTill }: { validFrom: string | null; validTill: string | null },
  { format }: Catalog,
) =>
  [validFrom && `from ${format.date(validFrom)}`, validTill && `until ${format.date(validTill)}`]
    .filter(Boolean)
    .join(" ");

export const feeModes = {
  ALWAYS: "Always charged",
  OPT_OUT: "The customer may decline it",
  OPT_IN: "Only if the customer wants it",
};

const lists = {
  product: async (asked, _, via) =>
    paged(
      await request(api.ListProductsDocument, variables(asked), via),
      ({ name, sku, productGroup: group }) => facts(sku, group.name !== name && group.name),
    ),
  group: async (asked, _, via) =>
    paged(await request(api.ListGroupsDocument, variables(asked), via), (group) =>
      facts(!group.showInStore && "Hidden from the store"),
    ),
  bundle: async (asked, _, via) =>
    paged(await request(api.ListBundlesDocument, variables(asked), via), (bundle) =>
      counted(bundle.bundleItems.length, "item"),
    ),
  ruleset: async (asked, _, via) =>
    paged(await request(api.ListRulesetsDocument, variables(asked), via), (ruleset) =>
      counted(ruleset.priceRules.length, "rule"),
    ),
  structure: async (asked, _, via) =>
    paged(await request(api.ListStructuresDocument, variables(asked), via), ({ priceTiles }) =>
      facts(...priceTiles.slice(0, 6).map(({ name }) => name)),
    ),
  list: async (asked, catalog, via) =>
    paged(await request(api.ListPriceListsDocument, variables(asked), via), (list) =>
      facts(list.customerGroups.slice(0, 3).join(", ") || "Everybody", list.currency, dates(list, catalog)),
    ),
  coupon: async (asked, catalog, via) =>
    paged(await request(api.ListCouponsDocument, variables(asked), via), (coupon) =>
      facts(takenOff(coupon, catalog), dates(coupon, catalog), `used ${counted(coupon.redemptions, "time")}`),
    ),
  promotion: async (asked, catalog, via) =>
    paged(await request(api.ListPromotionsDocument, variables(asked), via), (promotion) =>
      facts(takenOff(promotion, catalog), dates(promotion, catalog)),
    ),
  async fee(asked, _, via) {
    const { fees } = await request(api.ListFeesDocument, { archived: asked.archived }, via);
    return pageOf(
      fees.map(({ id, name, mode }) => ({ id, name, detail: feeModes[mode] })),
      asked,
    );
  },
  async tax(asked, { format }, via) {
    const { taxCategories } = await request(api.ListTaxCategoriesDocument, {}, via);
    const rates = ({ taxRates }: (typeof taxCategories)[number]) =>
      facts(...taxRates.map((rate) => `${rate.name} ${format.number(rate.percentage)}%`));
    return pageOf(
      taxCategories.map((category) => ({ ...category, detail: rates(category) || "No tax" })),
      asked,
    );
  },
  async options(asked, _, via) {
    const { sharedOptionGroups: groups } = await request(api.ListSharedOptionsDocument, {}, via);
    return pageOf(
      groups.map(({ id, name, options }) => ({
        id,
        name,
        detail: facts(...options.slice(0, 6).map((option) => option.name)),
      })),
      asked,
    );
  },
  async option(asked, _, via) {
    const { sharedOptionGroups: groups } = await request(api.ListSharedOptionsDocument, {}, via);
    return pageOf(
      groups.flatMap((group) => group.options.map((option) => ({ ...option, detail: group.name }))),
      asked,
    );
  },
} satisfies Record<string, (asked: Asked, catalog: Catalog, via: Via) => Promise<List>>;

export type ListKind = keyof typeof lists;

export const loadList = (kind: ListKind, asked: Asked, catalog: Catalog, via: Via): Promise<List> =>
  lists[kind](asked, catalog, via);
