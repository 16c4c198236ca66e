import type { Format } from "../text/format";
import { lengthInWords } from "../text/time";
import { chargedBy, hasOnlyMeasurePrices } from "./measurePrices";
import type { Product } from "./product";
import { ratesOf } from "./rates";

const maxListed = 5;
const betweenRunsFacts = {
  NO_PRICE: [],
  NEXT_RUN: ["A quantity between runs costs as much as the next run"],
  INTERPOLATE: ["A quantity between runs is priced between them"],
};

/** How a product is priced, in a few phrases for its heading. */
export function pricingFacts(product: Product, format: Format): string[] {
  const by = chargedBy(product);
  if (hasOnlyMeasurePrices(product)) return [`Priced by ${by}`];
  return [...baseFacts(product, format), ...(by ? [`Plus a charge by ${by}`] : [])];
}

function baseFacts(product: Product, format: Format): string[] {
  const group = product.productGroup;
  const base = format.money(product.basePriceInCents);
  const seasons = seasonFacts(product, format);
  switch (group.priceType) {
    case "NONE":
      return ["Free"];
    case "FIXED":
      return [`Fixed price of ${base}`, ...seasons];
    case "SIMPLE": {
      const steps = group.chargeStep ? `, in steps of ${lengthInWords(group.chargeStep)}` : "";
      return [`${base} per ${group.pricePeriod.toLowerCase()}${steps}`, ...seasons];
    }
    case "STRUCTURE":
      return [`Base price ${base}, by ${group.priceStructure?.name ?? "a price structure"}`, ...seasons];
    case "PRIVATE_STRUCTURE":
      return ownTableFacts(product, format);
    case "RUN_SIZE":
      return ["Priced by run size", ...betweenRunsFacts[group.betweenRuns]];
    case "RATE_CARD":
      return rateCardFacts(product, format);
  }
}

/** Behind a rate table, the base price and the season prices are no amounts that the shop knows. */
function ownTableFacts(product: Product, format: Format): string[] {
  const tiles = product.productGroup.priceStructure?.priceTiles.map(({ name }) => name) ?? [];
  const table = tiles.length > 0 ? `Rates for ${briefList(tiles)}` : "Priced by a rate table of its own";
  return [table, ...(seasonFacts(product, format).length > 0 ? ["With season prices"] : [])];
}

function rateCardFacts(product: Product, format: Format): string[] {
  const rates = ratesOf(product).map(({ name, priceInCents }) => `${format.money(priceInCents)} for ${name}`);
  if (rates.length === 0) return ["No rates yet"];
  const cheapest = product.productGroup.rateStrategy === "CHEAPEST";
  return [briefList(rates), cheapest ? "Takes the best rate" : "Rounds up to the next rate"];
}

/** A season price counts only while its rule is in the group's live ruleset. */
function seasonFacts({ seasonPrices, productGroup: { priceRuleset } }: Product, format: Format): string[] {
  const rules = priceRuleset && !priceRuleset.archived ? priceRuleset.priceRules : [];
  const seasons = rules.flatMap(({ id, name, seasonal }) => {
    const price = seasonal && seasonPrices.find(({ priceRuleId }) => priceRuleId === id);
    return price ? [`${name} ${format.money(price.basePriceInCents)}`] : [];
  });
  return seasons.length > 0 ? [briefList(seasons)] : [];
}

function briefList(phrases: string[]): string {
  const more = phrases.length - maxListed;
  return phrases.slice(0, maxListed).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
