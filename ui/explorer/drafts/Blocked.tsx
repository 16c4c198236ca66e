import { BlockedDraftsDocument } from "../api/generated";
import { request } from "../api/request";
import { live } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { link } from "../shell/route";

/** Warns of drafts that did not go live at their time, or will not. */
export function Blocked() {
  const { data } = useAnswer("blocked drafts", null, (via) => request(BlockedDraftsDocument, {}, live(via)));
  const blocked = data?.scheduled.nodes.filter(({ conflicts }) => conflicts.totalCount > 0) ?? [];
  const warning = (what: string) => (draft: { id: string; name: string }) => (
    <p key={draft.id} class="callout warning blocked" role="status">
      “{draft.name}” {what} <a href={link("review", { id: draft.id })}>Review it</a>
    </p>
  );
  return (
    <>
      {blocked.map(warning("will not go live at its time, since it conflicts with a live change."))}
      {data?.failed.nodes.map(warning("did not go live at its time."))}
    </>
  );
}
