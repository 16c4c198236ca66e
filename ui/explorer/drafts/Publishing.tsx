import * as api from "../api/generated";
import { request } from "../api/request";
import { type Via, live } from "../api/scope";
import { useAction } from "../api/useAction";
import { Ask } from "../fields/Ask";
import type { Spec, Values } from "../fields/field";
import { toggle } from "../fields/plain";
import { moment } from "../fields/times";
import { useCatalog } from "../shell/catalog";
import { Confirm, Opens } from "../shell/Dialog";
import { notify } from "../shell/Notices";
import { Outcome } from "../shell/parts";
import { amend, link } from "../shell/route";
import { wallTimeIn } from "../text/time";

/** What can be done with a draft that is not over. */
export function Publishing({
  draft,
  hasConflicts,
}: {
  draft: api.DraftStateFragment;
  hasConflicts: boolean;
}) {
  const { id, name, status, version } = draft;
  const { timeZone, draft: inUse } = useCatalog();
  const action = useAction();
  const leave = () => inUse?.id === id && amend({ draft: undefined });

  const publish = async ({ at, overwrite = false }: Values, via: Via) => {
    if (at && at.replace(" ", "T") <= wallTimeIn(timeZone, Date.now()))
      throw new Error("That time has passed. Choose a later one, or publish now.");
    const { draft: now } = await request(api.DraftStandingDocument, { id }, live(via));
    if (now?.version !== version)
      throw new Error("The draft has changed since you opened this. Cancel, and look it over again.");
    const { publishDraft } = await request(api.PublishDraftDocument, { id, at, overwrite }, live(via));
    notify({
      text: publishDraft.status === "SCHEDULED" ? "Scheduled." : "Published.",
      revision: publishDraft.revision ?? undefined,
    });
    leave();
  };
  const overwrite: Spec = hasConflicts
    ? { overwrite: toggle("Let the draft win where the live prices have changed too") }
    : {};
  const discard = async (via: Via) => {
    await request(api.DiscardDraftDocument, { id }, live(via));
    leave();
  };
  return (
    <div class="save-bar">
      <Outcome action={action} />
      <div class="actions">
        {status === "SCHEDULED" ? (
          <button
            class="button"
            onClick={() => action.run((via) => request(api.UnscheduleDraftDocument, { id }, live(via)))}
          >
            Take it off the schedule
          </button>
        ) : (
          <Opens class="button primary" label="Publish on a date…">
            {(close) => (
              <Ask
                title={`When does “${name}” go live?`}
                button="Schedule it"
                spec={{ at: moment("Goes live on"), ...overwrite }}
                act={publish}
                onClose={close}
              >
                <p>
                  A date alone means midnight at its start, in {timeZone.replaceAll("_", " ")}. Orders that
                  are placed from then on get these prices.
                </p>
              </Ask>
            )}
          </Opens>
        )}
        <Opens label="Publish now…">
          {(close) => (
            <Ask
              title={`Publish “${name}” now?`}
              button="Publish"
              spec={overwrite}
              act={publish}
              onClose={close}
            >
              <p>Customers get these prices at once. Saved quotes keep theirs.</p>
            </Ask>
          )}
        </Opens>
        {inUse?.id !== id && status !== "SCHEDULED" && (
          <a class="button" href={link("grid", { draft: id })}>
            Work in it
          </a>
        )}
        <Opens label="Discard…">
          {(close) => (
            <Confirm title={`Discard “${name}”?`} button="Discard the draft" act={discard} onClose={close}>
              <p>Its changes will never go live. This cannot be undone.</p>
            </Confirm>
          )}
        </Opens>
      </div>
    </div>
  );
}
