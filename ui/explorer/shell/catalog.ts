import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { CatalogDocument } from "../api/generated";
import { request } from "../api/request";
import { createFormat } from "../text/format";

/** What every view needs to know about the catalog and the key. */
export type Catalog = Awaited<ReturnType<typeof loadCatalog>>;

export async function loadCatalog(signal: AbortSignal) {
  const { settings, role } = await request(CatalogDocument, {}, signal);
  return { ...settings, role, staff: role !== "STOREFRONT", format: createFormat(settings.locale, settings) };
}

export const CatalogContext = createContext<Catalog | undefined>(undefined);
export const useCatalog = () => useContext(CatalogContext)!;
