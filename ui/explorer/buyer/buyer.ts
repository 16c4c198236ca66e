import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { PriceContext } from "../api/generated";
import type { Via } from "../api/scope";
import { type Answer, useAnswer } from "../api/useAnswer";
import type { Catalog } from "../shell/catalog";
import type { Params } from "../shell/route";
import type { Format } from "../text/format";
import { isWallTime } from "../text/time";

/** Who is buying, in which currency, and when, as far as the link may say so. */
export interface Buyer {
  context: PriceContext;
  currency: string;
  /** For prices. A catalog record's own amounts take the catalog's format. */
  format: Format;
  /** What the link asks for in vain, in sentences. */
  ignored: string[];
}

export function buyerOf(catalog: Catalog, { currency: asked, groups = "", at = "" }: Params): Buyer {
  const code = asked?.toUpperCase() || catalog.currency;
  const other = catalog.currencies.find((offered) => offered.code === code);
  const currency = other?.code ?? catalog.currency;
  const customerGroups = groups.split(",").flatMap((group) => group.trim() || []);

  const context: PriceContext = { currency: other?.code };
  const ignored = currency === code ? [] : [`There are no prices in ${code}, so these are in ${currency}.`];
  if (catalog.staff) {
    if (customerGroups.length > 0) context.customerGroups = customerGroups;
    if (isWallTime(at)) context.at = at;
    else if (at) ignored.push("The time of the order cannot be read, so these prices are for now.");
  } else if (customerGroups.length > 0 || at) {
    ignored.push("The link's customer groups and time of the order need a sales or admin key.");
  }

  return { context, currency, format: catalog.formatIn(currency), ignored };
}

export const BuyerContext = createContext<Buyer | undefined>(undefined);
export const useBuyer = (): Buyer => useContext(BuyerContext)!;

/** As useAnswer, for the buyer's prices. An earlier answer in another currency is withheld: its cents would be misread. */
export function usePrices<Data>(
  name: string,
  question: unknown,
  load: (context: PriceContext, via: Via) => Promise<Data>,
): Answer<Data> {
  const { context, currency } = useBuyer();
  const { data, ...answer } = useAnswer(name, [question, context], async (via) => ({
    currency,
    prices: await load(context, via),
  }));
  return { ...answer, data: data?.currency === currency ? data.prices : undefined };
}
