import type { Product } from "./product";

const list = new Intl.ListFormat("en-GB");

/** The group's measures that the product's own measure prices take. */
function pricedMeasures({ measurePrices, productGroup }: Product) {
  const taken = measurePrices.flatMap(({ measures }) => measures.map((name) => name.toLowerCase()));
  return productGroup.measures.filter(({ name }) => taken.includes(name.toLowerCase()));
}

/** What a product's measure prices go by, as in "width and height"; undefined if it has none. */
export function chargedBy(product: Product): string | undefined {
  const names = pricedMeasures(product).map(({ name }) => name);
  const byQuantity = product.measurePrices.some(
    ({ basis, tierScope }) => basis === "PIECES" || tierScope === "LINE",
  );
  return list.format(byQuantity ? [...names, "quantity"] : names) || undefined;
}

/** Whether its measure prices are all that a product costs. */
export function hasOnlyMeasurePrices({ measurePrices, basePriceInCents, productGroup }: Product): boolean {
  const { priceType } = productGroup;
  if (measurePrices.length === 0 || priceType === "RUN_SIZE" || priceType === "RATE_CARD") return false;
  return priceType === "NONE" || basePriceInCents === 0;
}

/** The queries that take no measures have no price for such a product. */
export const needsMeasure = (product: Product) =>
  pricedMeasures(product).some(({ defaultValue }) => defaultValue === null);
