import { ItemDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import type { Format } from "../text/format";
import { counted } from "../text/time";
import { chargedBy, needsMeasure } from "./measurePrices";
import { pricingFacts } from "./pricingFacts";
import type { Measure, OptionGroup, Product } from "./product";
import { ratesOf } from "./rates";

/** A product or a bundle, as far as the views tell them apart. */
export interface Item {
  id: string;
  name: string;
  kind: "product" | "run" | "bundle";
  /** Whether dates can change its price. */
  dated: boolean;
  facts: string[];
  firstQuantity: number;
  /** A structure's tiles, or a card's rates, which price a length in the same way. */
  tiles: { name: string; length: number }[];
  tileNoun: "tile" | "rate";
  chargeStep?: number;
  optionGroups: OptionGroup[];
  measures: Measure[];
  measurePrices: Product["measurePrices"];
  /** What its measure prices go by, in words. */
  chargedBy?: string;
  pricedBetweenRuns: boolean;
  /** Whether the queries that take no measures refuse it. */
  needsMeasure: boolean;
}

export async function loadItem(id: string, format: Format, via: Via): Promise<Item | null> {
  const { product, bundle } = await request(ItemDocument, { id }, via);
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
      tileNoun: "tile",
      optionGroups: [],
      measures: [],
      measurePrices: [],
      pricedBetweenRuns: false,
      needsMeasure: false,
    };
  }
  if (!product) return null;

  const { name, sku, productGroup: group } = product;
  const run = group.priceType === "RUN_SIZE";
  const runSizes = run ? product.quantityPrices.map((row) => row.startQty) : [];
  const names = [sku ?? "", group.name === name ? "" : group.name].filter(Boolean);
  return {
    id,
    name,
    kind: run ? "run" : "product",
    dated: !run && group.productType !== "SALES_ITEM",
    facts: [...names, ...pricingFacts(product, format)],
    firstQuantity: runSizes.length > 0 ? Math.min(...runSizes) : 1,
    tiles: tilesOf(product),
    tileNoun: group.priceType === "RATE_CARD" ? "rate" : "tile",
    chargeStep: group.chargeStep ?? undefined,
    optionGroups: group.optionGroups,
    measures: group.measures,
    measurePrices: product.measurePrices,
    chargedBy: chargedBy(product),
    pricedBetweenRuns: run && group.betweenRuns !== "NO_PRICE",
    needsMeasure: needsMeasure(product),
  };
}

function tilesOf(product: Product): Item["tiles"] {
  const { priceType, priceStructure } = product.productGroup;
  if (priceType === "RATE_CARD") return ratesOf(product).filter(({ extra }) => !extra);
  const structured = priceType === "STRUCTURE" || priceType === "PRIVATE_STRUCTURE";
  return (structured && priceStructure?.priceTiles) || [];
}
