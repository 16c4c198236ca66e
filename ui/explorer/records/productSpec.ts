// A product is edited together with its group, which says how it is priced, and that group's options.

import type { MeasureInput, ProductGroupInput, ProductInput } from "../api/generated";
import { type Spec, type Values, carried, parts, patch, rows } from "../fields/field";
import { link, links } from "../fields/links";
import { decimal, money } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { length } from "../fields/times";
import { measurePrices, productTypes, rateCard, runSizes, strategies } from "./common";
import { seasonPrices, tableCells } from "./keyedAmounts";
import { newOptionGroup, optionGroupSpec } from "./options";
import { multiples } from "./structure";

const pricedBy =
  (...types: string[]) =>
  (_: Values, root: Values) =>
    types.includes(root.group.priceType);
const followsLength = pricedBy("SIMPLE", "RATE_CARD", "STRUCTURE", "PRIVATE_STRUCTURE");
const isPrivate = pricedBy("PRIVATE_STRUCTURE");
const takesRules = (_: Values, { group }: Values) =>
  group.productType !== "SALES_ITEM" && group.priceType !== "RUN_SIZE";

/** A stored rate table is edited in money, unless the user asks for what is behind it. */
const inMoney = (row: Values, root: Values) =>
  isPrivate(row, root) && root._columns.length > 0 && !root.group._asMultiples;
const asMultiples = (row: Values, root: Values) => isPrivate(row, root) && !inMoney(row, root);
const hasPlainPrice = pricedBy("SIMPLE", "FIXED", "STRUCTURE");

export const productSpec: Spec<ProductInput> = {
  name: text("Name"),
  sku: text("SKU", { optional: true }),
  basePriceInCents: money("Price", {
    empty: 0,
    neededIf: (row) => !row.measurePrices?.length,
    when: hasPlainPrice,
  }),
  _tableBase: money("Base price", { when: asMultiples }),
  _table: tableCells({ when: inMoney }),
  depositInCents: money("Deposit", { empty: 0 }),
  rates: rateCard({ when: pricedBy("RATE_CARD") }),
  quantityPrices: runSizes({ when: pricedBy("RUN_SIZE") }),
  seasonPrices: seasonPrices({
    when: (row, root) =>
      takesRules(row, root) &&
      root.group.priceRulesetId !== null &&
      (hasPlainPrice(row, root) || asMultiples(row, root)),
  }),
  measurePrices,
};

export const groupSpec: Spec<ProductGroupInput> = {
  name: text("Group", { optional: true, hint: "Products of one group share all but their prices." }),
  productType: choice("It is", productTypes, {
    then: (type, { productType, priceType, _asRental }) =>
      productType === "RENTAL"
        ? { priceType: "FIXED", _asRental: priceType }
        : type === "RENTAL" && _asRental
          ? { priceType: _asRental, _asRental: null }
          : {},
  }),
  /** How it was priced before it was made something else than a rental. */
  _asRental: carried(),
  priceType: choice("Priced", {
    SIMPLE: "by the hour, day, week or month",
    RATE_CARD: "by a rate card",
    FIXED: "at a fixed price, or by size",
    RUN_SIZE: "by run size",
    STRUCTURE: "by a shared rate structure",
    PRIVATE_STRUCTURE: "by a rate table of the group's own",
    NONE: "free of charge",
  }),
  pricePeriod: choice(
    "The price is for",
    { DAY: "a day", HOUR: "an hour", WEEK: "a week", MONTH: "a month" },
    { when: pricedBy("SIMPLE") },
  ),
  rateStrategy: choice("A rental takes", strategies, { when: pricedBy("RATE_CARD") }),
  priceStructureId: link("Rate structure", "structure", { when: pricedBy("STRUCTURE") }),
  betweenRuns: choice(
    "A quantity between two rows",
    {
      NO_PRICE: "has no price",
      NEXT_RUN: "costs as much as the next",
      INTERPOLATE: "is priced between them",
    },
    {
      when: (row, root) =>
        pricedBy("RUN_SIZE")(row, root) || root.optionGroups.length + row.sharedOptionGroupIds.length > 0,
    },
  ),
  priceRulesetId: link("Rules", "ruleset", { none: "No rules", when: takesRules }),
  minChargeLength: length("Charge at least", { empty: null, when: followsLength }),
  chargeStep: length("Charge in steps of", {
    empty: null,
    when: pricedBy("SIMPLE"),
    hint: "Such as 15 minutes of an hour.",
  }),
  _asMultiples: toggle("Edit the table as multiples of a base price", {
    when: (row, root) => isPrivate(row, root) && root._columns.length > 0,
  }),
  priceStructure: patch("Rate table", multiples, { when: asMultiples }),
  measures: rows<MeasureInput>(
    "Measures",
    {
      name: text("Name of the measure", { placeholder: "width, pages, distance…" }),
      unit: text("Unit", { optional: true }),
      min: decimal("At least", { empty: "0" }),
      max: decimal("At most", { empty: null }),
      step: decimal("In steps of", { empty: null }),
      defaultValue: decimal("If not given", { empty: null }),
    },
    { noun: "measure", hint: "What the customer gives, such as a width, pages or kilometres." },
  ),
  sharedOptionGroupIds: links("Shared choices", "options"),
  taxable: toggle("Taxed"),
  taxCategoryId: link("Tax", "tax", { none: "The shop's usual tax", when: (row) => row.taxable }),
  discountable: toggle("Discounts, promotions and coupons apply"),
  showInStore: toggle("Shown in the store"),
};

/** Without a product. */
export const wholeGroupSpec: Spec = {
  _groupId: carried(),
  /** Those of the grid that its rate table has, if it has one. */
  _columns: carried(),
  group: patch("Group", groupSpec),
  optionGroups: parts("Choices", optionGroupSpec, { noun: "choice", start: newOptionGroup }),
};

export const wholeProductSpec: Spec = { ...wholeGroupSpec, product: patch("Product", productSpec) };
