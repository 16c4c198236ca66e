import type { RefObject } from "preact";
import { useRef } from "preact/hooks";
import { type CatalogChanges, ProductCellsDocument, CheckChangesDocument } from "../api/generated";
import { Failure, type Problem, request } from "../api/request";
import { type Via, withScope } from "../api/scope";
import { useAction } from "../api/useAction";
import { useAnswer } from "../api/useAnswer";
import { saveChanges } from "../editor/save";
import { notAnAmount } from "../fields/numbers";
import { useCatalog } from "../shell/catalog";
import { once } from "../shell/once";
import { Outcome } from "../shell/parts";
import { LeaveGuard } from "../shell/unsaved";
import { causeOf, plainWords, sentence } from "../text/problems";
import { counted } from "../text/time";
import { type Edit, centsOf, changeOf } from "./cells";
import { type Editing, nameOfEdits } from "./useEdits";

const maxListed = 4;

/** Has the server judge the edits as they are typed, and saves them. */
export function useSaving({ edits, settle }: Editing) {
  const catalog = useCatalog();
  const action = useAction();
  const keys = Object.keys(edits).filter((key) => centsOf(edits[key]!, catalog) !== undefined);
  const changes = keys.length > 0 ? { cells: keys.map((key) => changeOf(edits[key]!, catalog)) } : undefined;
  const check = useAnswer("check", changes, async (via) => {
    if (changes) await request(CheckChangesDocument, {}, withScope(via, { changes }));
    return changes;
  });
  const sound = useRef<CatalogChanges>();
  if (!check.pending && !check.failure) sound.current = check.data;

  const problems = new Map<string, string>();
  const clashes = new Set<string>();
  for (const [key, edit] of Object.entries(edits)) {
    if (centsOf(edit, catalog) === undefined)
      problems.set(key, notAnAmount(catalog.formatIn(edit.column.currency)));
  }
  const keyOfProblem = ({ extensions }: Problem) =>
    extensions?.field?.[1] === "cells" ? keys[extensions.field[2] as number] : undefined;
  for (const problem of check.failure?.problems ?? []) {
    const key = keyOfProblem(problem);
    if (key) problems.set(key, sentence(catalog.withAmounts(plainWords(causeOf(problem)))));
    if (key && problem.extensions?.field?.at(-1) === "wasInCents") clashes.add(key);
  }
  // Those of a cell come from the check too, which runs again after each try.
  const others =
    action.failure?.problems.filter((problem) => problem.extensions?.field?.[1] !== "cells") ?? [];

  const save = () =>
    changes &&
    keys.length === Object.keys(edits).length &&
    action.run(async (via) => {
      await saveChanges(changes, `Saved ${counted(keys.length, "price")}.`, via);
      settle(edits, (key) => centsOf(edits[key]!, catalog) ?? null);
    });
  return {
    action,
    failure: others.length > 0 ? new Failure(others) : null,
    problems,
    clashes,
    sound: sound.current,
    save,
  };
}

async function amountNow({ productId: id, column }: Edit, via: Via) {
  const { priceGrid } = await request(
    ProductCellsDocument,
    { id, columns: [column.name], list: column.listId },
    via,
  );
  return priceGrid.rows[0]?.[column.listId ? "listCells" : "cells"][0]?.amountInCents ?? null;
}

export function SaveBar({
  editing,
  saving,
  button,
}: {
  editing: Editing;
  saving: ReturnType<typeof useSaving>;
  button: RefObject<HTMLButtonElement>;
}) {
  const { draft } = useCatalog();
  const { edits, change } = editing;
  const { action, failure, problems, clashes, save } = saving;
  const count = Object.keys(edits).length;
  const discard = () => change(() => ({}));
  const settle = (key: string, kept?: Edit) =>
    change(({ [key]: _, ...others }) => (kept ? { ...others, [key]: kept } : others));
  return (
    <div class="save-bar">
      {problems.size > 0 && (
        <ul class="alert" role="alert">
          {[...problems].slice(0, maxListed).map(([key, problem]) => {
            const edit = edits[key]!;
            return (
              <li key={key} class="actions">
                <span>
                  {edit.product}, {edit.column.title}
                  {edit.text && `, “${edit.text}”`}: {problem}
                </span>
                {clashes.has(key) && (
                  <button
                    class="button"
                    onClick={() =>
                      action.run(async (via) => settle(key, { ...edit, was: await amountNow(edit, via) }))
                    }
                  >
                    Keep mine
                  </button>
                )}
                <button class="button" onClick={once(() => settle(key))}>
                  {clashes.has(key) ? "Use theirs" : "Take it back"}
                </button>
              </li>
            );
          })}
          {problems.size > maxListed && <li>And {problems.size - maxListed} more.</li>}
        </ul>
      )}
      <Outcome action={action} failure={failure} />
      <div class="actions">
        <button ref={button} class="button primary" aria-disabled={count === 0 || action.busy} onClick={save}>
          {action.busy ? "Saving…" : draft ? "Save in the draft" : "Save"}
        </button>
        {editing.canUndo && (
          <button class="button" onClick={editing.undo}>
            Step back
          </button>
        )}
        {count > 0 && (
          <button class="button" onClick={discard}>
            Discard changes
          </button>
        )}
        <span class="note" role="status">
          {count > 0
            ? `${counted(count, "change")} not saved yet.`
            : "Type or paste in the cells. Escape leaves the grid."}
        </span>
      </div>
      {count > 0 && <LeaveGuard name={nameOfEdits} onDiscard={discard} />}
    </div>
  );
}
