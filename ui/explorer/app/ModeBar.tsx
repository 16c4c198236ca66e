import { useState } from "preact/hooks";
import { UnfinishedDraftsDocument } from "../api/generated";
import { request } from "../api/request";
import { live } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { NewDraft } from "../shell/NewDraft";
import { type Route, link } from "../shell/route";
import { switchMode } from "../shell/unsaved";

const startOne = "new";

/** Says on every screen which catalog it shows and changes: the live one, a draft, or the past. */
export function ModeBar({ route, alwaysLive }: { route: Route; alwaysLive?: boolean }) {
  const { admin, draft, pastAt, missed, format } = useCatalog();
  if (pastAt) {
    return (
      <section class="mode past" aria-label="Mode">
        <strong>As it was</strong>
        <span>Prices after the change of {format.fullDateTime(pastAt)}.</span>
        <a href={link(route.view, { ...route.params, asOf: undefined })}>Show today's</a>
      </section>
    );
  }
  if (!admin && !missed) return null;
  const effect = () => {
    if (missed === "past") return "The history no longer has the link's moment, so these are today's prices.";
    if (missed)
      return admin
        ? "The link's draft is over, so changes now count at once."
        : "The link's draft needs an admin key.";
    if (!draft) return "Saved changes count at once.";
    if (alwaysLive) return "This screen is about the live prices, not the draft.";
    if (draft.status !== "SCHEDULED") return "Nothing counts until you publish it.";
    return `Goes live ${format.fullDateTime(draft.publishAt!)}. To change it, take it off the schedule.`;
  };
  return (
    <section class={draft ? "mode draft" : "mode"} aria-label="Mode">
      <strong>{draft ? "Draft" : "Live"}</strong>
      {admin && <ModeChoice />}
      <span role={missed ? "alert" : undefined}>{effect()}</span>
      {draft && route.view !== "review" && <a href={link("review", { id: draft.id })}>Review and publish</a>}
    </section>
  );
}

function ModeChoice() {
  const { draft } = useCatalog();
  const [starting, setStarting] = useState(false);
  const { data, retry } = useAnswer("unfinished drafts", null, (via) =>
    request(UnfinishedDraftsDocument, {}, live(via)),
  );
  const listed = data ? [...data.open.nodes, ...data.failed.nodes, ...data.scheduled.nodes] : [];
  const drafts = draft && !listed.some(({ id }) => id === draft.id) ? [draft, ...listed] : listed;
  const choose = (select: HTMLSelectElement) => {
    const chosen = select.value;
    select.value = draft?.id ?? "";
    if (chosen === startOne) setStarting(true);
    else switchMode(chosen || undefined);
  };
  return (
    <>
      <select
        aria-label="Work in"
        value={draft?.id ?? ""}
        onFocus={retry}
        onInput={(event) => choose(event.currentTarget)}
      >
        <option value="">Live prices</option>
        {drafts.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
        <option value={startOne}>Start a draft…</option>
      </select>
      {starting && <NewDraft onClose={() => setStarting(false)} onMade={switchMode} />}
    </>
  );
}
