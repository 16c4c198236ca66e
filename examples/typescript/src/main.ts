// Prices a weekend's bikes in the demo shop. With `ratebook serve --demo` running:
//
//   npm ci && npm run generate && npm run build && npm start
//
// RATEBOOK_URL names another server, and RATEBOOK_KEY gives a key.

import { RatebookError, request } from "./client.js";
import { CartDocument, DayPriceDocument, PricesDocument, PrintRunDocument } from "./generated/graphql.js";

// Without an offset, times are in the shop's own zone.
const weekend = { from: "2030-06-07 09:00", till: "2030-06-10 09:00" };
const itemIds = ["city-bike-m", "helmet"];

const { settings, itemPrices } = await request(PricesDocument, { itemIds, ...weekend });

// Intl reads a string exactly, where a division would make a float.
const decimal = new Intl.NumberFormat("en", { minimumFractionDigits: settings.currencyDecimals });
const money = (cents: number) =>
  `${settings.currency} ${decimal.format(`${cents}e-${settings.currencyDecimals}` as `${number}`)}`;

for (const price of itemPrices?.nodes ?? []) {
  console.log(`${price.item.name} for ${price.chargeLabel}: ${money(price.priceEachInCents)}`);
}

const { calculateQuote: cart } = await request(CartDocument, {
  input: { ...weekend, lines: itemIds.map((itemId) => ({ itemId, quantity: 2 })), couponCode: "WELCOME10" },
});
if (cart?.from) {
  console.log(`Pickup: ${new Date(cart.from).toISOString().replace(".000", "")}`);
  console.log(`Coupon: ${money(cart.couponInCents)}`);
  for (const tax of cart.taxValues) {
    console.log(`${tax.name} ${tax.percentage}%: ${money(tax.taxInCents)}`);
  }
  console.log(`Total: ${money(cart.totalInCents)}`);
  console.log(`Deposit: ${money(cart.depositInCents)}`);
}

// With keys, a draft needs the admin role, and the past needs sales.
for (const [label, draft, revision] of [
  ["now", null, null],
  ["next year", "next-year", null],
  ["at revision 1", null, 1],
] as const) {
  const day = await request(DayPriceDocument, { itemId: "e-bike-m", draft, revision });
  for (const price of day.itemPrices?.nodes ?? []) {
    console.log(`E-bike for a day, ${label}: ${money(price.priceEachInCents)}`);
  }
}

// The shop prints 250 or 500, so this fails with a code to act on.
try {
  const { configuredPrice } = await request(PrintRunDocument, { productId: "cards-one-sided", quantity: 300 });
  console.log(`300 business cards: ${configuredPrice && money(configuredPrice.priceInCents)}`);
} catch (error) {
  if (!(error instanceof RatebookError)) throw error;
  console.log(`300 business cards: ${error.code}`);
}
