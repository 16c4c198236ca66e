import { useState } from "preact/hooks";
import { RevisionChangesDocument, RevisionsDocument, type RevisionsQuery } from "../api/generated";
import { request } from "../api/request";
import { live, useStanding } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Confirm, Opens } from "../shell/Dialog";
import { undo } from "../shell/Notices";
import { Pager, pageSize } from "../shell/Pager";
import { Await } from "../shell/parts";
import { link } from "../shell/route";
import { plainWords } from "../text/problems";
import { Change } from "./Change";

interface Props {
  /** Without them, the whole catalog's. */
  recordIds?: string[];
  /** The product or bundle whose price to offer as it was. */
  item?: string;
}

/** The changes that went live, newest first. */
export function Revisions({ recordIds, item }: Props) {
  const [number, setPage] = useState(1);
  const page = { number, size: recordIds ? 5 : pageSize };
  const answer = useAnswer("revisions", [recordIds, page], (via) =>
    request(RevisionsDocument, { recordIds, page }, live(via)),
  );
  return (
    <Await answer={answer}>
      {({ revisions: { nodes, totalCount } }) => (
        <>
          {totalCount === 0 && (
            <p class="note">
              Nothing has gone live yet. Each change that does is listed here, and can be undone.
            </p>
          )}
          <ul class="revisions">
            {nodes.map((revision) => (
              <Revision key={revision.number} {...{ revision, recordIds, item }} />
            ))}
          </ul>
          <Pager page={number} size={page.size} total={totalCount} onPage={setPage} />
        </>
      )}
    </Await>
  );
}

const asItWas = (item: string, number: number) =>
  link("price", { item, asOf: String(number), draft: undefined });

function Revision({
  revision,
  recordIds,
  item,
}: Props & { revision: RevisionsQuery["revisions"]["nodes"][number] }) {
  const { number, createdAt, author, first } = revision;
  // The summary of a change to several records only counts them.
  const names =
    first.totalCount > 1 && first.totalCount === first.nodes.length
      ? first.nodes.map(({ name }) => name)
      : [];
  const summary =
    plainWords(revision.summary) + (names.length > 0 ? `: ${[...new Set(names)].join(", ")}` : "");
  const { admin, format } = useCatalog();
  const inDraft = useStanding().scope.draft !== undefined;
  const [open, setOpen] = useState(false);
  return (
    <li class="stack">
      <div class="actions">
        <div class="grows">
          {summary}
          <small class="below">
            No. {number} · {format.fullDateTime(createdAt)} · {author ? `by ${author}` : "without a key"}
          </small>
        </div>
        {item && <a href={asItWas(item, number)}>The price then</a>}
        <button class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          Details
        </button>
        {admin && !inDraft && (
          <Opens label="Undo…">
            {(close) => (
              <Confirm
                title={`Undo change no. ${number}?`}
                button="Undo it"
                act={(via) => undo(number, via)}
                onClose={close}
              >
                <p>{summary}</p>
                <p>All of that goes back to what it was, in the live prices. What it added is archived.</p>
              </Confirm>
            )}
          </Opens>
        )}
      </div>
      {open && <Details number={number} recordIds={recordIds} />}
    </li>
  );
}

function Details({ number, recordIds }: { number: number; recordIds?: string[] }) {
  const [page, setPage] = useState(1);
  const variables = { number, recordIds, page: { number: page, size: pageSize } };
  const answer = useAnswer("revision", variables, (via) =>
    request(RevisionChangesDocument, variables, live(via)),
  );
  return (
    <Await answer={answer}>
      {({ revision }) => (
        <>
          <ul class="stack">
            {revision?.changes.nodes.map((change) => (
              <Change key={change.recordId} change={change}>
                {["product", "bundle"].includes(change.kind) && change.action === "UPDATE" && (
                  <a href={asItWas(change.recordId, number - 1)}>The price before</a>
                )}
              </Change>
            ))}
          </ul>
          <Pager page={page} total={revision?.changes.totalCount ?? 0} onPage={setPage} />
        </>
      )}
    </Await>
  );
}
