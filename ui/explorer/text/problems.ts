import type { Problem } from "../api/request";

/** What the page calls the API's fields. */
const labels: Record<string, string> = {
  from: "pickup",
  firstFrom: "pickup",
  till: "return",
  length: "rental length",
  lengths: "rental length",
  days: "calendar",
  quantity: "quantity",
  optionIds: "options",
  itemId: "item",
  itemIds: "item",
  productId: "item",
  bundleId: "item",
  search: "search",
  lines: "quote",
  customerName: "customer's name",
  customerReference: "reference",
  note: "note",
  discountPercentage: "discount",
  couponCode: "coupon code",
  customerGroups: "customer groups",
  currency: "currency",
  at: "time of the order",
  validUntil: "“Valid until” date",
};

/** A message that starts with one of these verbs has its field as its subject. */
const predicate = /^(is|was|has|must|cannot|makes|asks) /;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const sentence = (text: string) => capitalised(text).replace(/[^.?!]$/, "$&.");

/** The server's message as a sentence, with the page's words in place of a path such as input.lines[2].till. */
export function inWords({ message, extensions }: Problem): string {
  const field = extensions?.field?.findLast((step) => typeof step === "string");
  if (!field) return sentence(message);

  const label = labels[field];
  const text = message
    .replace(/^[\w.[\]]+: /, "")
    .replace(/^must be after from$/, "must be after the pickup");
  if (predicate.test(text)) return sentence(`the ${label ?? "request"} ${text}`);
  const namesItsItem = extensions?.code === "NO_PRICE" && label === "item";
  return sentence(label && !namesItsItem ? `${label}: ${text}` : text);
}
