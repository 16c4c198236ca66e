import { ItemDocument, type ItemQuery } from "../api/generated";
import { request } from "../api/request";
import type { Format } from "../text/format";
import { counted } from "../text/time";

type Product = NonNullable<ItemQuery["product"]>;
export type OptionGroup = Product["productGroup"]["optionGroups"][number];

/** A product or a bundle, as far as the views tell them apart. */
export interface Item {
  id: string;
  name: string;
  kind: "product" | "run" | "bundle";
  /** Whether dates can change its price. */
  dated: boolean;
  facts: string[];
  firstQuantity: number;
  tiles: { name: string; length: number }[];
  optionGroups: OptionGroup[];
}

export async function loadItem(id: string, format: Format, signal: AbortSignal): Promise<Item | null> {
  const { product, bundle } = await request(ItemDocument, { id }, signal);
  if (bundle) {
    const facts = [`Bundle of ${counted(bundle.bundleItems.length, "item")}`];
    return {
      id,
      name: bundle.name,
      kind: "bundle",
      dated: true,
      facts,
      firstQuantity: 1,
      tiles: [],
      optionGroups: [],
    };
  }
  if (!product) return null;

  const { name, sku, productGroup: group } = product;
  const run = group.priceType === "RUN_SIZE";
  const runSizes = run ? product.quantityPrices.map((row) => row.startQty) : [];
  const structured = group.priceType === "STRUCTURE" || group.priceType === "PRIVATE_STRUCTURE";
  return {
    id,
    name,
    kind: run ? "run" : "product",
    dated: !run && group.productType !== "SALES_ITEM",
    facts: [sku ?? "", group.name === name ? "" : group.name, pricingOf(product, format)].filter(Boolean),
    firstQuantity: runSizes.length > 0 ? Math.min(...runSizes) : 1,
    tiles: (structured && group.priceStructure?.priceTiles) || [],
    optionGroups: group.optionGroups,
  };
}

function pricingOf({ basePriceInCents, productGroup: group }: Product, format: Format): string {
  const base = format.money(basePriceInCents);
  switch (group.priceType) {
    case "NONE":
      return "Free";
    case "FIXED":
      return `Fixed price of ${base}`;
    case "SIMPLE":
      return `${base} per ${group.pricePeriod.toLowerCase()}`;
    case "STRUCTURE":
      return `Base price ${base}, by ${group.priceStructure?.name ?? "a price structure"}`;
    case "PRIVATE_STRUCTURE":
      return `Base price ${base}, by its own tiles`;
    case "RUN_SIZE":
      return "Priced by run size";
  }
}
