import { useLayoutEffect, useState } from "preact/hooks";
import { onKeyChange } from "../../shared/endpoint";
import { UndoRevisionDocument } from "../api/generated";
import { request } from "../api/request";
import { type Via, live } from "../api/scope";
import { useAction } from "../api/useAction";
import { plainWords } from "../text/problems";
import { useCatalog } from "./catalog";
import { once } from "./once";
import { Outcome } from "./parts";

/** What a write did. A revision is there to be undone. */
interface Notice {
  text: string;
  revision?: { number: number } | null;
  warnings?: string[];
  isUndo?: boolean;
}

const maxWarnings = 3;
const told = new EventTarget();
/** Outside the component, which starts afresh when the mode changes. */
let latest: Notice | undefined;

export function notify(notice?: Notice): void {
  latest = notice;
  told.dispatchEvent(new Event("told"));
}
onKeyChange(() => notify());

export async function undo(number: number, via: Via, isRedo = false): Promise<void> {
  const { undoRevision: revision } = await request(UndoRevisionDocument, { number }, live(via));
  notify(
    revision
      ? { text: isRedo ? "Done again." : "Undone.", revision, isUndo: !isRedo }
      : { text: "There was nothing left to undo." },
  );
}

/** Shows the latest notice until the user dismisses it, or follows a link. */
export function Notices() {
  const { draft, withAmounts } = useCatalog();
  const action = useAction();
  const [notice, setNotice] = useState(latest);
  useLayoutEffect(() => {
    const show = () => (setNotice(latest), action.clear());
    const listening = new AbortController();
    told.addEventListener("told", show, { signal: listening.signal });
    addEventListener("click", ({ target }) => (target as Element).closest("a") && notify(), {
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);

  const { text, revision, warnings = [] } = notice ?? {};
  return (
    <section class="notices" aria-label="Notice" aria-live="polite">
      {notice && (
        <div class="card">
          <div class="actions">
            <strong>
              {text} {draft && revision === null && `It is in the draft “${draft.name}”.`}
            </strong>
            {revision && (
              <button
                class="button"
                onClick={once(() => action.run((via) => undo(revision.number, via, notice.isUndo)))}
              >
                {notice.isUndo ? "Redo" : "Undo"}
              </button>
            )}
            <button class="remove" aria-label="Dismiss" onClick={() => notify()}>
              ×
            </button>
          </div>
          {warnings.slice(0, maxWarnings).map((warning) => (
            <p class="note">{withAmounts(plainWords(warning))}</p>
          ))}
          {warnings.length > maxWarnings && (
            <p class="note">And {warnings.length - maxWarnings} more such warnings.</p>
          )}
          <Outcome action={action} />
        </div>
      )}
    </section>
  );
}
