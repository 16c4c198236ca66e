// The fields of a quote, and the input that they stand for.

import type { QuoteInput, QuoteLineInput } from "../api/generated";
import {
  type Field,
  type Nested,
  type Place,
  type Spec,
  type Values,
  carried,
  object,
  rows,
} from "../fields/field";
import { instalments } from "../fields/instalments";
import { link } from "../fields/links";
import { decimal, money, percent, whole } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { newId, withoutOwn } from "../fields/values";
import { detailsSpec } from "../quote/details";
import type { Catalog } from "../shell/catalog";
import type { Offer } from "./desk";
import { bundleChoices, measures, options } from "./itemFields";
import { customerGroups, exactMoment } from "./keptFields";
import { fees, offered } from "./offerFields";

const currency = ({ root }: Place) => root.context?.currency;
const optional = { optional: true };
const period = (from: string, till: string) => ({
  from: exactMoment(from),
  till: exactMoment(till),
});
const of = (...kinds: string[]) => ({ when: (line: Values) => kinds.includes(line._kind) });
const onAtFirst = (field: Field<boolean>): Field<boolean> => ({ ...field, typed: (value) => value ?? true });

const cartLine: Spec<QuoteLineInput> = {
  _key: { ...carried(), typed: () => newId() },
  _kind: carried("", {
    derive: (line) => (line.itemId ? "item" : line.priceEachInCents < 0 ? "credit" : "custom"),
  }),
  _name: carried(),
  itemId: carried(),
  quantity: whole("Quantity"),
  measures: measures(of("item")),
  optionIds: options(of("item")),
  bundleChoices: bundleChoices(of("item")),
  ...period("Its own pickup", "Its own return"),
};

const line: Spec<QuoteLineInput> = {
  ...cartLine,
  name: text("Name", of("custom", "credit")),
  priceEachInCents: {
    ...money("Price each", { currency, ...of("custom") }),
    typed: (cents, place) => money("", { currency }).typed(cents < 0 ? null : cents, place),
  },
  _creditInCents: money("Credit each", {
    currency,
    ...of("credit"),
    derive: ({ priceEachInCents: cents }) => (cents < 0 ? -cents : null),
  }),
  units: decimal("Units", { empty: null, hint: "Such as 1.5, for hours.", ...of("custom", "credit") }),
  unit: { ...text("Unit", { ...optional, placeholder: "hours", ...of("custom", "credit") }), size: "short" },
  agreedPriceInCents: money("Agreed line price", {
    empty: null,
    currency,
    then: (_, line) => ({ _agreedFor: line.quantity }),
    ...of("item", "custom"),
  }),
  _agreedFor: { ...carried("", { derive: (line) => String(line.quantity) }), read: () => undefined },
  discountPercentage: percent("Line discount", { empty: null, ...of("item", "custom") }),
  description: text("Description for the customer", { ...optional, lines: 2 }),
  discountable: onAtFirst(toggle("Promotions, the discount and the coupon apply", of("custom"))),
  taxable: onAtFirst(toggle("It is taxed", of("custom", "credit"))),
  taxCategoryId: link("Tax category", "tax", {
    none: "The default",
    when: (line) => line._kind !== "item" && line.taxable,
  }),
};

const buyer = {
  currency: offered("Currency", ({ settings }) =>
    [settings.currency, ...settings.currencies.map(({ code }) => code)].map((code) => [code, code]),
  ),
};

/** What a storefront key may say. */
export const cartSpec: Spec<QuoteInput> = {
  context: object("Who is buying", buyer),
  ...period("Pickup", "Return"),
  lines: rows("Lines", cartLine),
  _fees: fees,
  couponCode: text("Coupon code", optional),
  taxRegion: offered("Tax region", ({ settings }) => [
    ["", "None"],
    ...settings.taxRegions.map((region) => [region, region]),
  ]),
};

/** The names are for the customer to read, so in another language they are left to be filled in. */
const halfDown = ({ locale }: Catalog) => [
  {
    name: locale.startsWith("en") ? "Down payment" : "",
    _share: "PERCENT",
    percentage: "50",
    amountInCents: "",
    daysBeforePickup: "",
  },
  {
    name: locale.startsWith("en") ? "Balance" : "",
    _share: "REST",
    percentage: "",
    amountInCents: "",
    daysBeforePickup: "0",
  },
];

export const quoteSpec: Spec<QuoteInput> = {
  ...detailsSpec(),
  ...cartSpec,
  context: object("Who is buying", {
    ...buyer,
    ...customerGroups,
    at: exactMoment("Time of the order, if not now"),
  }),
  lines: rows("Lines", line),
  discountPercentage: percent("Discount (%)", { empty: null }),
  discountInCents: money("Or an amount off", { empty: null, currency }),
  taxExempt: toggle("Exempt from tax"),
  depositType: choice("Refundable deposit", {
    PERCENTAGE: "The products' deposits",
    PERCENTAGE_TOTAL: "A part of the total",
    FIXED: "A fixed amount",
    NONE: "None",
  }),
  _depositShare: percent("Percentage of that", {
    empty: null,
    hint: "Empty: 100%.",
    when: (quote) => quote.depositType.startsWith("PERCENTAGE"),
    derive: (quote) => (quote.depositType === "FIXED" ? null : quote.depositValue),
  }),
  _depositInCents: money("Deposit", {
    currency,
    when: (quote) => quote.depositType === "FIXED",
    derive: (quote) => (quote.depositType === "FIXED" ? quote.depositValue : null),
  }),
  _payment: offered(
    "Payment",
    ({ settings }) => [
      ["USUAL", `As usual: ${settings.instalments.map(({ name }) => name).join(", ") || "all at once"}`],
      ["WHOLE", "All at once"],
      ["OWN", "In other instalments"],
    ],
    {
      derive: ({ instalments: own }) => (!own ? "USUAL" : own.length > 0 ? "OWN" : "WHOLE"),
      then: (payment, quote, catalog) =>
        payment === "OWN" && quote.instalments.length === 0 ? { instalments: halfDown(catalog) } : {},
    },
  ),
  instalments: instalments({
    currency,
    when: (quote) => quote._payment === "OWN",
    otherwise: (read) => (read._payment === "WHOLE" ? [] : null),
  }),
};

export const linesOf = (spec: Spec) => spec.lines as Nested;

/** A fee that is ticked as it would be anyway, or that has ended, goes unsaid. */
export function inputOf(read: Values, offer: Offer): QuoteInput {
  const feesWith = (mode: string, ticked: boolean) =>
    offer.fees.filter((fee) => fee.mode === mode && read._fees[fee.id] === ticked).map(({ id }) => id);
  const waived = feesWith("ALWAYS", false);
  return withoutOwn({
    ...read,
    lines: read.lines.map((line: Values) =>
      line._kind === "credit" ? { ...line, priceEachInCents: -line._creditInCents } : line,
    ),
    depositValue: read._depositShare ?? read._depositInCents?.toString(),
    feeIds: feesWith("OPT_IN", true),
    declinedFeeIds: feesWith("OPT_OUT", false),
    waivedFeeIds: waived.length > 0 ? waived : undefined,
  });
}
