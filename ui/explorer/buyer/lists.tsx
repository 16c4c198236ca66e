// How the views say what price lists did to a price.

import { useBuyer } from "./buyer";

type Cents = number | bigint;

const maxNamed = 3;
const joined = new Intl.ListFormat("en-GB");

/** The lists that gave some prices, each once. */
export function listsOf(prices: { priceList: { name: string } | null }[]): string[] {
  return [...new Set(prices.flatMap(({ priceList }) => priceList?.name ?? []))];
}

/** As in "Price list “Trade”". */
function listsInWords(names: string[]): string {
  const quoted = names.slice(0, maxNamed).map((name) => `“${name}”`);
  if (names.length > maxNamed) quoted.push(`${names.length - maxNamed} more`);
  return `Price ${names.length > 1 ? "lists" : "list"} ${joined.format(quoted)}`;
}

/** Names the lists behind some prices, if there are any. */
export function ListsNote({ names }: { names: string[] }) {
  return names.length > 0 ? <p class="list-name">{listsInWords(names)}</p> : null;
}

/** The price with no list, where that is another. Screen readers pass over the stroke, so words say it too. */
export function RegularPrice({ regular, price }: { regular?: Cents | null; price?: Cents }) {
  const { format } = useBuyer();
  if (regular == null || price === undefined || BigInt(regular) === BigInt(price)) return null;
  return (
    <span class="regular">
      Regular price <s>{format.money(regular)}</s>
    </span>
  );
}
