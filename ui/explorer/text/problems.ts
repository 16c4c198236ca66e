import type { Problem } from "../api/request";

/** What the page calls the API's fields. */
const labels: Record<string, string> = {
  from: "Pickup",
  firstFrom: "Pickup",
  till: "Return",
  length: "Rental length",
  lengths: "Rental length",
  quantity: "Quantity",
  optionIds: "Options",
  itemId: "Item",
  itemIds: "Item",
  productId: "Item",
  bundleId: "Item",
  customerName: "Customer",
  customerReference: "Reference",
  discountPercentage: "Discount",
  couponCode: "Coupon code",
  validUntil: "Valid until",
};

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The server's message, with a label in place of a path such as input.lines[2].quantity. */
export function inWords({ message, extensions }: Problem): string {
  const field = extensions?.field?.findLast((step) => typeof step === "string");
  const label = field && labels[field];
  return label ? message.replace(/^[\w.[\]]+(?=:? )/, label) : capitalised(message);
}
