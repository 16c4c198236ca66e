import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { QuoteOfferQuery, RevisedQuoteQuery } from "../api/generated";
import type { Calculation } from "../quote/Totals";

/** The fees, currencies and regions to choose from: today's, or those of the agreed prices. */
export type Offer = QuoteOfferQuery;

export type Revised = NonNullable<RevisedQuoteQuery["quote"]>;

/** What the builder's fields show beside their own values. */
export const DeskContext = createContext<{ offer: Offer; calculation?: Calculation } | undefined>(undefined);
export const useDesk = () => useContext(DeskContext)!;
