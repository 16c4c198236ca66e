import type { Problem } from "../api/request";

/** What the page calls the fields of an order. */
const labels: Record<string, string> = {
  from: "pickup",
  till: "return",
  length: "rental length",
  chargeLength: "rental length",
  periods: "period",
  quantity: "quantity",
  optionIds: "options",
  itemId: "item",
  itemIds: "item",
  productId: "item",
  bundleId: "item",
  search: "search",
  lines: "quote",
  name: "name",
  customerName: "customer's name",
  customerReference: "reference",
  note: "note",
  percentage: "percentage",
  discountPercentage: "discount",
  couponCode: "coupon code",
  customerGroups: "customer groups",
  currency: "currency",
  at: "time of the order",
  validUntil: "“Valid until” date",
  url: "address",
  format: "export",
};

/** What is of use only to a program or at the command line: raw values, ids and examples of flags. */
const asides: [RegExp, string][] = [
  [/ \(\d+ seconds\)|; set (the other|them) to null|; set stacked to false|, as in --column "[^"]*"/g, ""],
  [/ with --column "[^"]*"/g, " under “Columns”"],
  [/" \([^()]*\)(?= was )/g, '"'],
  [/ was (changed from|set to) .*? (?=(in|after) revision \d|after the draft)/g, " was changed "],
  [/\b(priceTiles|priceRules|options|bundleItems)\.\S+\.(?=\w+\b)/g, ""],
  [/\b(in|after) revision (?=\d)/g, "$1 change no. "],
];

/** The schema's names and the command line's flags, where their own words would not do. */
const terms: [RegExp, string][] = [
  [/(with )?--column/g, "under “Columns”"],
  [/--rate-tables best-rate/g, "“Best rate”"],
  [/--rate-tables/g, "the choice for rate tables"],
  [/--(price-list|currency|time-zone|encoding|markup|product|option-group)\b/g, "the “$1” setting"],
  [/\bmust be after from$/g, "must be after the start"],
  [/\bgive its dates, or a length$/g, "enter the pickup and the return"],
  [/\bin value\b/g, ""],
  [/\bcustomerName\b/g, "customer"],
  [/\bchargeAtMost\b/g, "the time that it charges"],
  [/\b(startQty|minQuantity)\b/g, "first quantity"],
  [/\bendQty\b/g, "last quantity"],
  [/\bpriceTiles\b/g, "rates"],
  [/\bquantityPrices\b/g, "run sizes"],
  [/\barchivedAt\b/g, "archived"],
  [/\bpriceRuleset(Id)?\b/g, "rules"],
  [/\bset the (tile|rate) strategy to CHEAPEST\b/g, "let a rental take the best rate"],
  [/\btile(s?)\b/g, "rate$1"],
  [/\bundo that change first$/g, "first undo what changed it since, which its own history shows"],
  [/\bunschedule it\b/g, "take it off the schedule"],
  [/\bbelow (atLeastInCents|min)$/g, "below “At least”"],
  [/\bmatch strategy to OVERLAP\b/g, "“Counts” to “the time inside it”"],
];

/** A message that starts with one of these verbs has its field as its subject. */
const predicate = /^(is|was|has|must|cannot|makes|asks) /;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const sentence = (text: string) => capitalised(text).replace(/[^.?!]$/, "$&.");

/** A name of the schema as words: "basePriceInCents" is "base price", and "RATE_CARD" is "rate card". */
export const nameInWords = (name: string) =>
  name
    .replace(/InCents$|Ids?$/, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase()
    .replace(/^min /, "minimum ")
    .replace(/^max /, "maximum ");

/** The server's text without the schema's names. What stands in quotation marks is the user's, and stays. */
export function plainWords(text: string): string {
  const bare = asides.reduce((rest, [term, words]) => rest.replace(term, words), text);
  return bare.replace(/("(?:[^"\\]|\\.)*"|“[^”]*”)|[^"“]+/g, (part, quoted) =>
    quoted
      ? part
      : terms
          .reduce((rest, [term, words]) => rest.replace(term, words), part)
          .replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b|\b[A-Z]+(?:_[A-Z]+)+\b/g, nameInWords),
  );
}

/** The message alone, without the path such as input.lines[2].till that the server puts before it. */
export const causeOf = ({ message, extensions }: Problem) =>
  extensions?.field?.length ? message.replace(/^([\w.[\]]+: )+/, "") : message;

/** The server's message as a sentence, with the page's words in place of its path. */
export function inWords(problem: Problem): string {
  const { extensions } = problem;
  const field = extensions?.field?.findLast((step) => typeof step === "string");
  const text = plainWords(causeOf(problem).replace(/^must be after from$/, "must be after the pickup"));
  if (!field) return sentence(text);

  const ofChange = extensions?.field?.[0] === "changes";
  const label = ofChange ? undefined : labels[field];
  if (predicate.test(text))
    return sentence(`${label ? `the ${label}` : ofChange ? "it" : "the request"} ${text}`);
  const namesItsItem = extensions?.code === "NO_PRICE" && label === "item";
  return sentence(label && !namesItsItem ? `${label}: ${text}` : text);
}
