import {
  type CatalogChanges,
  GroupToEditDocument,
  ProductToEditDocument,
  ProductCellsDocument,
  TableColumnsDocument,
} from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { type Edit, type Kind, archivable } from "../editor/kind";
import { type Values, patch } from "../fields/field";
import { text } from "../fields/plain";
import { newId } from "../fields/values";
import { groupConcern } from "./groupConcern";
import { GroupForm, ProductForm } from "./ProductForm";
import { groupSpec, wholeGroupSpec, wholeProductSpec } from "./productSpec";

const maxHistoryIds = 200;

async function loadGroup(id: string, via: Via) {
  const { record: group, products } = await request(GroupToEditDocument, { id }, via);
  if (!group) return null;
  const isPrivate = group.priceType === "PRIVATE_STRUCTURE";
  const own = group.optionGroups.filter(({ shared }) => !shared);
  const record = {
    _groupId: id,
    _columns: [] as string[],
    group: {
      ...group,
      id,
      priceRulesetId: group.priceRuleset?.id,
      taxCategoryId: group.taxCategory?.id,
      priceStructureId: isPrivate ? null : group.priceStructure?.id,
      priceStructure: isPrivate ? group.priceStructure : {},
      sharedOptionGroupIds: group.optionGroups.filter(({ shared }) => shared).map((offered) => offered.id),
    },
    optionGroups: own,
  };
  const historyIds = [
    id,
    ...(isPrivate ? [group.priceStructure!.id] : []),
    ...own.map((offered) => offered.id),
  ];
  return {
    name: group.name,
    archived: group.archived,
    record,
    products,
    historyIds: historyIds.slice(0, maxHistoryIds - 1),
  };
}

/** A product's rates and season prices in money, by the grid's columns. */
async function loadTable(id: string, via: Via): Promise<Record<string, number | null>> {
  const listed = (await request(TableColumnsDocument, { id }, via)).priceGrid.columns;
  const columns = listed.includes("price") ? [] : listed.filter((column) => column !== "deposit");
  const [row] = (await request(ProductCellsDocument, { id, columns }, via)).priceGrid.rows;
  return Object.fromEntries(
    columns.map((column, index) => [column, row?.cells[index]?.amountInCents ?? null]),
  );
}

async function loadProduct(id: string, via: Via) {
  const { record: product } = await request(ProductToEditDocument, { id }, via);
  const group = product && (await loadGroup(product.productGroup.id, via));
  if (!product || !group) return null;
  const isPrivate = group.record.group.priceType === "PRIVATE_STRUCTURE";
  const table = isPrivate ? await loadTable(id, via) : {};
  const hasTable = ["RATE_CARD", "RUN_SIZE", "NONE"].includes(group.record.group.priceType);
  const isAlone = group.products.totalCount <= 1 && group.name === product.name;
  const record = {
    ...group.record,
    _columns: Object.keys(table),
    group: { ...group.record.group, name: isAlone ? null : group.name },
    product: {
      ...product,
      basePriceInCents:
        isPrivate || (hasTable && product.basePriceInCents === 0) ? null : product.basePriceInCents,
      _tableBase: isPrivate ? product.basePriceInCents : null,
      _table: Object.fromEntries(Object.entries(table).filter(([, cents]) => cents !== null)),
    },
  };
  return {
    ...group,
    name: product.name,
    archived: product.archived,
    record,
    historyIds: [id, ...group.historyIds],
  };
}

function groupChanges({ whole, input }: Edit, create: boolean, fields: Values): CatalogChanges {
  const offered = (input.optionGroups ?? []) as Values[];
  return {
    productGroups: [{ id: whole._groupId, create, input: fields }],
    optionGroups: offered
      .filter(({ destroy }) => !destroy)
      .map(({ id, create, ...input }) => ({ id, create, input, productGroupId: create && whole._groupId })),
    archiveIds: offered.filter(({ destroy }) => destroy).map(({ id }) => id),
  };
}

function productChanges(edit: Edit): CatalogChanges {
  const { id, create, of, whole, before, input } = edit;
  const nameOfGroup = ({ group, product }: Values) => group.name ?? product.name;
  const isNewGroup = Boolean(create && !of);
  // A new product in a stored group leaves that group as it is, but for what was typed.
  const shared = create && of ? edit.against(before) : input;
  const name = isNewGroup || nameOfGroup(whole) !== nameOfGroup(before) ? nameOfGroup(whole) : undefined;
  const { _tableBase } = whole.product;
  const basePriceInCents = _tableBase === before.product._tableBase ? undefined : _tableBase;
  // A rate card takes no season prices, and the field for them is gone.
  const seasonPrices =
    whole.group.priceType === "RATE_CARD" && before.product.seasonPrices?.length ? [] : undefined;
  const [table, was] = [whole.product._table, before.product._table] as (
    Record<string, number> | undefined
  )[];
  const columns =
    table && was ? (whole._columns as string[]).filter((column) => table[column] !== was[column]) : [];
  return {
    ...groupChanges({ ...edit, input: shared }, isNewGroup, { ...shared.group, name }),
    products: [
      {
        id,
        create,
        productGroupId: create && whole._groupId,
        input: { basePriceInCents, seasonPrices, ...input.product },
      },
    ],
    cells: columns.map((column) => ({ productId: id, column, amountInCents: table![column] ?? null })),
  };
}

const locate: Kind["locate"] = ([, list, index, , ...rest]) => {
  if (list === "cells") return "product._table";
  if (list === "products") return ["product", ...rest].join(".");
  return (
    list === "optionGroups" ? [list, index, ...rest] : list === "productGroups" ? ["group", ...rest] : []
  ).join(".");
};

const newGroup = () => ({
  _groupId: newId(),
  _columns: [],
  group: { taxable: true, discountable: true, showInStore: true },
});

export const product: Kind = {
  noun: "product",
  spec: wholeProductSpec,
  load: loadProduct,
  blank: async (groupId, via) => (groupId && (await loadGroup(groupId, via))?.record) || newGroup(),
  changes: productChanges,
  concern: async (edit, stored, via) =>
    groupConcern(edit, stored ?? (edit.of ? await loadGroup(edit.of, via) : null), via),
  locate,
  Form: ProductForm,
  sample: ({ id }) => ({ item: id }),
  removal: {
    ...archivable,
    // The last product takes its group along, and brings it back.
    idOf: (id, { record, products }) =>
      products && products.totalCount <= 1 && record.group.name === null ? record._groupId : id,
  },
};

export const group: Kind = {
  noun: "group",
  spec: { ...wholeGroupSpec, group: patch("Group", { ...groupSpec, name: text("Name") }) },
  load: loadGroup,
  blank: async () => newGroup(),
  changes: (edit) =>
    groupChanges({ ...edit, whole: { _groupId: edit.id } }, Boolean(edit.create), edit.input.group ?? {}),
  concern: (edit, stored, via) => groupConcern(edit, stored, via, true),
  locate,
  Form: GroupForm,
  sample: ({ id }) => ({ ofGroup: id }),
  removal: archivable,
};
