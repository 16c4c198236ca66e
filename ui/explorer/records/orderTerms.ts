// The records that work on a whole quote: fees, promotions and coupons.

import * as api from "../api/generated";
import { request } from "../api/request";
import { type Kind, type SampleOf, archivable, storedOf } from "../editor/kind";
import { type Spec, type Values, cleared } from "../fields/field";
import { link } from "../fields/links";
import { feeModes } from "../fields/lists";
import { money, percent, whole } from "../fields/numbers";
import { choice, text, toggle } from "../fields/plain";
import { allFields } from "./allFields";
import { buyerFor, customerGroups, reduction, scope, validity } from "./common";

/** A sample that the record is about. */
const inScope = ({ scope }: Values): SampleOf =>
  scope.productGroupIds.length > 0
    ? { ofGroup: scope.productGroupIds[0] }
    : { prefers: (group) => scope.productTypes.includes(group.productType) };

const ofCharge = { empty: null, when: (fee: Values) => fee._sort === "CHARGE", otherwise: cleared };
const hasOwnTax = (fee: Values) => !fee.taxFollowsLines;

const feeSpec: Spec<api.FeeInput> = {
  name: text("Name", { placeholder: "Delivery, damage waiver…" }),
  mode: choice("Who decides", feeModes),
  _sort: choice(
    "It is",
    { CHARGE: "a charge", MINIMUM: "a minimum order" },
    { derive: (fee) => (fee.topUpToInCents == null ? "CHARGE" : "MINIMUM") },
  ),
  amountInCents: money("Fixed amount", ofCharge),
  perPieceInCents: money("For each piece", ofCharge),
  percentage: percent("Percentage", ofCharge),
  atLeastInCents: money("At least", ofCharge),
  atMostInCents: money("At most", ofCharge),
  waivedFromInCents: money("Free from an order of", ofCharge),
  topUpToInCents: money("Top the order up to", {
    when: (fee) => fee._sort === "MINIMUM",
    otherwise: cleared,
  }),
  scope,
  beforeDiscounts: toggle("Counts the order before its discounts"),
  taxFollowsLines: toggle("Taxed as the lines that it is for"),
  taxable: toggle("Taxed", { when: hasOwnTax }),
  taxCategoryId: link("Tax", "tax", {
    none: "The shop's usual tax",
    when: (fee) => hasOwnTax(fee) && fee.taxable,
  }),
};

export const fee: Kind = {
  noun: "fee",
  spec: feeSpec,
  load: async (id, via) => storedOf(await request(api.FeeToEditDocument, { id }, via)),
  blank: async () => ({ taxable: true }),
  changes: ({ id, create, input }) => ({ fees: [{ id, create, input }] }),
  Form: allFields("A charge on a whole order"),
  sample: ({ id, whole }) => ({ ...inScope(whole), quote: whole.mode === "OPT_IN" ? { feeIds: [id] } : {} }),
  removal: archivable,
};

const promotionSpec: Spec<api.PromotionInput> = {
  name: text("Name, as customers see it"),
  ...reduction,
  minQuantity: whole("From this many pieces", { empty: null }),
  scope,
  ...validity,
  customerGroups,
};

export const promotion: Kind = {
  noun: "promotion",
  spec: promotionSpec,
  load: async (id, via) => storedOf(await request(api.PromotionToEditDocument, { id }, via)),
  blank: async () => ({}),
  changes: ({ id, create, input }) => ({ promotions: [{ id, create, input }] }),
  Form: allFields("A reduction that needs no code"),
  sample: ({ whole }) => ({ ...inScope(whole), quote: {}, buyer: buyerFor(whole) }),
  removal: archivable,
};

const couponSpec: Spec<api.CouponInput> = {
  code: text("Code"),
  ...reduction,
  maxRedemptions: whole("Times that it may be used", { empty: null }),
  scope,
  ...validity,
};

export const coupon: Kind = {
  noun: "coupon",
  spec: couponSpec,
  load: async (id, via) => storedOf(await request(api.CouponToEditDocument, { id }, via)),
  blank: async () => ({}),
  changes: ({ id, create, input }) => ({ coupons: [{ id, create, input }] }),
  Form: allFields("A code that takes something off a quote"),
  sample: ({ whole }) => ({ ...inScope(whole), quote: { couponCode: whole.code }, buyer: buyerFor(whole) }),
  removal: archivable,
};
