import type { ComponentChildren } from "preact";
import type { ChangedFragment } from "../api/generated";
import { useAnswer } from "../api/useAnswer";
import { loadName } from "../fields/RecordName";
import { kinds } from "../records/kinds";
import { useCatalog } from "../shell/catalog";
import { type Params, link } from "../shell/route";
import { plainWords, sentence } from "../text/problems";
import { kindNames, linesOf } from "./lines";
import { OldAndNew } from "./OldAndNew";

const verbs = { CREATE: "New", UPDATE: "Changed", DELETE: "Deleted" };

interface Props {
  change: ChangedFragment;
  heads?: [string, string];
  /** Goes into the link to its editor. */
  more?: Params;
  children?: ComponentChildren;
}

/** What a revision or a draft does to one record, old beside new. */
export function Change({ change, heads, more, children }: Props) {
  const catalog = useCatalog();
  const { recordId: id, name, action, problem } = change;
  const kind = kindNames[change.kind];
  // A group's own options and its rate table are edited with it.
  const mayBeOwned = kind === "options" || kind === "structure";
  const owner = useAnswer("name", mayBeOwned && id, async (via) => (mayBeOwned ? loadName(id, via) : null))
    .data?.ownerId;
  const noun =
    !kind || kind === "settings"
      ? ""
      : owner
        ? kind === "options"
          ? "choice"
          : "rate table"
        : kinds[kind].noun;
  const target = owner ? { kind: "group", id: owner } : { kind, id };
  const lines = linesOf(change, catalog);
  return (
    <li class="change">
      <div class="actions">
        <span class={action === "CREATE" ? "badge accepted" : "badge"}>
          {verbs[action]} {noun}
        </span>
        <strong>
          {catalog.admin && action !== "DELETE" ? (
            <a href={link("edit", { ...target, ...more })}>{name}</a>
          ) : (
            name
          )}
        </strong>
        {children}
      </div>
      {problem && <p class="problem">{sentence(plainWords(problem))}</p>}
      {lines.length > 0 && <OldAndNew lines={lines} heads={heads} />}
    </li>
  );
}
