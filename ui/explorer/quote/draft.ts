import { useLayoutEffect, useState } from "preact/hooks";
import { recall, remember } from "../../shared/storage";
import type { PriceContext, QuoteInput } from "../api/generated";
import { type Order, quantityOf } from "../item/order";

const storageName = "ratebook.quote.v1";
const changed = "ratebook:draft";

export interface Line extends Omit<Order, "quantity"> {
  name: string;
  /** As typed, so it may not be a number yet. */
  quantity: string;
}

const blank = {
  lines: [] as Line[],
  customerName: "",
  customerReference: "",
  note: "",
  validUntil: "",
  discountPercentage: "",
  couponCode: "",
  taxExempt: false,
  /** New with each change, so that saving again after a lost answer makes no second quote. */
  idempotencyKey: "",
  /** The price context of the last try at saving, as JSON. */
  triedFor: "",
};

/** The quote being put together. It lives in the browser until it is saved. */
export type Draft = typeof blank;

function currentDraft(): Draft {
  try {
    const draft: Draft = { ...blank, ...JSON.parse(recall(storageName)) };
    return Array.isArray(draft.lines) ? draft : blank;
  } catch {
    return blank;
  }
}

function store(text: string) {
  remember(storageName, text);
  dispatchEvent(new Event(changed));
}

export function changeDraft(changes: Partial<Draft>): void {
  const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join("-");
  store(JSON.stringify({ ...currentDraft(), ...changes, idempotencyKey }));
}

/** Who is buying is in the link, not in the draft, but another buyer makes another quote too. */
export function idempotencyKeyFor(context: PriceContext): string {
  const triedFor = JSON.stringify(context);
  if (triedFor !== currentDraft().triedFor) changeDraft({ triedFor });
  return currentDraft().idempotencyKey;
}

export const clearDraft = () => store("");

export function addLine(name: string, order: Order): void {
  changeDraft({ lines: [...currentDraft().lines, { ...order, name, quantity: String(order.quantity) }] });
}

/** The draft, also as other tabs change it. */
export function useDraft(): Draft {
  const [draft, setDraft] = useState(currentDraft);
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const event of [changed, "storage"]) {
      addEventListener(event, () => setDraft(currentDraft()), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return draft;
}

const given = (text: string) => text.trim() || undefined;

/** The part of the input that decides the amounts. A storefront key may set no terms but a coupon. */
export function pricedInput(draft: Draft, staff: boolean): QuoteInput {
  const lines = draft.lines.map(({ id, quantity, optionIds, measures, from, till }) => ({
    itemId: id,
    quantity: quantityOf(quantity) ?? 0, // The server refuses 0, and names the line.
    optionIds: optionIds.length > 0 ? optionIds : undefined,
    measures,
    from,
    till,
  }));
  const terms = staff && { discountPercentage: given(draft.discountPercentage), taxExempt: draft.taxExempt };
  return { lines, couponCode: given(draft.couponCode), ...terms };
}

export function savedInput(draft: Draft): QuoteInput {
  return {
    ...pricedInput(draft, true),
    customerName: given(draft.customerName),
    customerReference: given(draft.customerReference),
    note: given(draft.note),
    validUntil: given(draft.validUntil),
  };
}
