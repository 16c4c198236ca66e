import type { DraftStateFragment } from "../api/generated";
import { useCatalog } from "../shell/catalog";

const looks = { OPEN: "open", SCHEDULED: "warning", PUBLISHED: "accepted", FAILED: "warning", DISCARDED: "" };

export function Status({ draft: { status, publishAt } }: { draft: DraftStateFragment }) {
  const { format } = useCatalog();
  const words = {
    OPEN: "Open",
    SCHEDULED: `Goes live ${publishAt && format.fullDateTime(publishAt)}`,
    PUBLISHED: "Published",
    FAILED: "Could not be published",
    DISCARDED: "Discarded",
  };
  return <span class={`badge ${looks[status]}`}>{words[status]}</span>;
}
