import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { CatalogDocument, DraftStandingDocument, RevisionTimeDocument } from "../api/generated";
import { request } from "../api/request";
import type { Scope } from "../api/scope";
import { createFormat } from "../text/format";
import { type Params, wholeNumbers } from "./route";

/** What every view needs to know about the catalog and the key. */
export type Catalog = ReturnType<typeof catalogOf>;

/** Reads the catalog that a link asks for, as far as the key may see it. */
export async function loadCatalog(params: Pick<Params, "draft" | "asOf">, signal: AbortSignal) {
  const via = { scope: {}, signal };
  const now = await request(CatalogDocument, {}, via);
  const [asOf] = now.role === "STOREFRONT" ? [] : wholeNumbers(params.asOf);
  const id = now.role === "ADMIN" ? params.draft : undefined;
  const [found, past] = await Promise.all([
    id ? request(DraftStandingDocument, { id }, via) : undefined,
    asOf ? request(RevisionTimeDocument, { number: asOf }, via) : undefined,
  ]);
  const unfinished = found?.draft && !["PUBLISHED", "DISCARDED"].includes(found.draft.status);
  const draft = unfinished ? found.draft! : undefined;
  const pastAt = past?.revision?.createdAt;
  const scope: Scope = pastAt ? { asOf } : { draft: draft?.id };
  const shown = pastAt || draft ? await request(CatalogDocument, {}, { scope, signal }) : now;
  const missed = params.draft && !draft ? "draft" : params.asOf && !pastAt ? "past" : undefined;
  return { ...shown, scope, draft, pastAt, missed };
}

export function catalogOf({
  settings,
  role,
  knownCurrencies,
  ...rest
}: Awaited<ReturnType<typeof loadCatalog>>) {
  const formats = new Map([[settings.currency, createFormat(settings.locale, settings)]]);
  /** For amounts in any currency, or with none in the catalog's. */
  const formatIn = (code?: string | null) => {
    const known = knownCurrencies.find((currency) => currency.code === code);
    if (known && !formats.has(known.code)) {
      formats.set(
        known.code,
        createFormat(settings.locale, { currency: known.code, currencyDecimals: known.decimals }),
      );
    }
    return formats.get(known?.code ?? settings.currency)!;
  };
  /** The server's sentences have "EUR 12.50", where the page has one way of writing money. */
  const withAmounts = (text: string) =>
    text.replace(/\b([A-Z]{3}) (-?\d+(?:\.\d+)?)/g, (found, code: string, units: string) =>
      knownCurrencies.some((known) => known.code === code) ? formatIn(code).units(units) : found,
    );
  const [staff, admin] = [role !== "STOREFRONT", role === "ADMIN"];
  return {
    ...settings,
    ...rest,
    knownCurrencies,
    role,
    staff,
    admin,
    format: formatIn(),
    formatIn,
    withAmounts,
  };
}

export const CatalogContext = createContext<Catalog | undefined>(undefined);
export const useCatalog = () => useContext(CatalogContext)!;
