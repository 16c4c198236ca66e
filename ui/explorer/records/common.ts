// Fields that several kinds of record have.

import type {
  LineScopeInput,
  MeasurePriceInput,
  PriceRoundingInput,
  QuantityPriceInput,
  RateInput,
  TierInput,
} from "../api/generated";
import {
  type Options,
  type Place,
  type Spec,
  type Values,
  carried,
  cleared,
  object,
  rows,
} from "../fields/field";
import { link, links } from "../fields/links";
import { type MoneyOptions, decimal, fineMoney, money, percent, signed, whole } from "../fields/numbers";
import { choice, labels, several, text, toggle } from "../fields/plain";
import { moment } from "../fields/times";
import type { Params } from "../shell/route";

type InCurrency = Pick<MoneyOptions, "currency">;

export const periods = {
  DAYS: "days",
  WEEKS: "weeks",
  MONTHS: "months",
  YEARS: "years",
  HOURS: "hours",
  MINUTES: "minutes",
};

export const productTypes = { RENTAL: "Rented out", SALES_ITEM: "Sold", SERVICE: "A service" };

export const strategies = { CHEAPEST: "Best rate: the cheapest mix", ROUND_UP: "The next listed length" };

export const validity = {
  validFrom: moment("For orders from", { optional: true }),
  validTill: moment("For orders until", {
    optional: true,
    end: true,
    hint: "A date alone includes that day.",
  }),
};

export const customerGroups = labels("Customer groups", {
  hint: "Separated by commas. With none, it is for everybody.",
});

export const scope = object<LineScopeInput>("Applies to", {
  productTypes: several("Only what is", productTypes, { hint: "With none ticked, every kind." }),
  productGroupIds: links("Only these groups", "group", { hint: "With none, every group." }),
});

export const rounding = (inCurrency: InCurrency = {}): Spec => ({
  _rounds: toggle("Round the prices", { derive: (record) => Boolean(record.rounding) }),
  rounding: object<PriceRoundingInput>(
    "Rounding",
    {
      direction: choice("Round", { NEAREST: "to the nearest", UP: "up", DOWN: "down" }),
      stepInCents: money("In steps of", inCurrency),
      endingInCents: money("Ending in", { ...inCurrency, empty: 0 }),
    },
    { when: (row) => row._rounds, otherwise: cleared },
  ),
});

export const rateCard = (options: Options & InCurrency) =>
  rows<RateInput>(
    "Rates",
    {
      extra: choice("Rate", { false: "For", true: "For each further" }),
      quantity: whole("Length", { when: (row) => row.extra !== "true", otherwise: () => 1 }),
      period: choice("Unit", ({ row }) =>
        row.extra === "true" || row.extra === true
          ? { DAYS: "day", WEEKS: "week", MONTHS: "month", YEARS: "year", HOURS: "hour" }
          : periods,
      ),
      priceInCents: money("Price", { currency: options.currency }),
    },
    { noun: "rate", start: { quantity: 1 }, ...options },
  );

const chargeOf = (row: Values) =>
  row.percentage != null ? "PERCENT" : Number(row.pricePerQtyInCents ?? 0) !== 0 ? "EACH" : "ONCE";
const charged = (way: string) => (row: Values) => row._charge === way;

function quantityRow({ currency }: InCurrency, ofOption: boolean): Spec<QuantityPriceInput> {
  return {
    _range: choice(
      "For",
      { false: "exactly", true: "at least" },
      { derive: (row) => row.endQty !== row.startQty },
    ),
    startQty: whole("Quantity"),
    endQty: whole("Up to", {
      empty: null,
      when: (row) => row._range === "true",
      otherwise: (read) => read.startQty,
    }),
    _charge: choice(
      "Charged",
      { ONCE: "once, for all", EACH: "by the piece", ...(ofOption && { PERCENT: "as a percentage" }) },
      { derive: chargeOf },
    ),
    pricePerQtyInCents: fineMoney("Price by the piece", { currency, when: charged("EACH") }),
    qty: whole("For every", { when: charged("EACH") }),
    priceInCents: money("Price for all", {
      currency,
      empty: 0,
      neededIf: charged("ONCE"),
      when: (row) => row._charge !== "PERCENT",
    }),
    ...(ofOption && {
      percentage: signed(percent("Percentage", { when: charged("PERCENT") })),
      ofTotal: toggle("Also on the other options", { when: charged("PERCENT") }),
      productId: link("Only for the product", "product", { none: "Any" }),
    }),
  };
}

export const runSizes = (options: Options & InCurrency) =>
  rows("Run sizes", quantityRow(options, false), { noun: "run size", start: { qty: 1 }, ...options });

export const optionPrices = rows("Prices", quantityRow({}, true), {
  noun: "price",
  start: { startQty: 1, endQty: null, qty: 1 },
});

const measureCounts: Record<string, number> = { VALUE: 1, AREA: 2, PERIMETER: 2, PIECES: 0 };
const measuresOfGroup = ({ root }: Place): string[] =>
  (root.group?.measures ?? []).map(({ name }: Values) => name);
const measure = (label: string, index: number) =>
  text(label, {
    suggest: measuresOfGroup,
    derive: (row) => row.measures?.[index],
    when: (row) => index < measureCounts[row.basis]!,
  });

export const measurePrices = rows<MeasurePriceInput>(
  "Charges by size, distance or quantity",
  {
    name: text("Name of the charge"),
    basis: choice(
      "Goes by",
      {
        VALUE: "one measure",
        AREA: "the area of two",
        PERIMETER: "the edge around two",
        PIECES: "the number of pieces",
      },
      { then: (basis) => (basis === "PIECES" ? { tierScope: "LINE" } : {}) },
    ),
    _first: measure("Measure", 0),
    _second: measure("Second measure", 1),
    measures: carried("Measures", {
      when: () => false,
      otherwise: (read) => [read._first, read._second].filter(Boolean),
    }),
    tiers: rows<TierInput>(
      "Tiers",
      {
        upTo: decimal("Up to (units)", { empty: null }),
        unitPriceInCents: fineMoney("For each unit", {
          empty: "0",
          neededIf: (row) => !row.flatInCents && row.flatInCents !== 0,
        }),
        flatInCents: money("Plus, once", { empty: 0 }),
      },
      { noun: "tier", hint: "Lowest first. Leave the last one's end empty, or there is no price beyond it." },
    ),
    per: decimal("Divide the units by", { empty: "1", hint: "144 makes square feet of square inches." }),
    minUnits: decimal("At least (units)", { empty: "0" }),
    roundUpTo: decimal("Round units up to", { empty: null }),
    freeUnitsPerDay: decimal("Free units a day", { empty: "0" }),
    tierScope: choice("Tiers count", { PIECE: "the units of one piece", LINE: "all pieces together" }),
    tierMode: choice("Tiers charge", {
      VOLUME: "all units at the tier reached",
      GRADUATED: "each tier's own units",
    }),
  },
  { noun: "charge", start: { tiers: [{}] } },
);

/** A promotion and a coupon take off a percentage or an amount. */
export const reduction: Spec = {
  _takes: choice(
    "Takes off",
    { PERCENT: "a percentage", AMOUNT: "an amount" },
    { derive: (record) => (record.amountInCents == null ? "PERCENT" : "AMOUNT") },
  ),
  percentage: percent("Percentage", { when: (row) => row._takes === "PERCENT", otherwise: cleared }),
  amountInCents: money("Amount", { when: (row) => row._takes === "AMOUNT", otherwise: cleared }),
  minimumInCents: money("From an order of", { empty: null }),
};

/** Someone for whom a list, a promotion or a coupon holds, at a time when it does. */
export function buyerFor({ customerGroups, currency, validFrom }: Values): Params {
  const start = validFrom && `${validFrom} 00:00`.slice(0, 16).replace(" ", "T");
  return { groups: customerGroups?.[0], currency: currency ?? undefined, at: start ?? undefined };
}
