import { type CatalogChanges, ChangeCatalogDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { notify } from "../shell/Notices";

/** The one way in which the editors and the grid write. It tells the user, and offers to undo it. */
export async function saveChanges(changes: CatalogChanges, text: string, via: Via): Promise<void> {
  const { changeCatalog } = await request(ChangeCatalogDocument, { changes }, via);
  notify({ text, ...changeCatalog });
}
