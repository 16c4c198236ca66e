import { useState } from "preact/hooks";
import * as api from "../api/generated";
import { request } from "../api/request";
import { StandingContext, live, useStanding } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { FindingList } from "../findings/FindingsView";
import { Change } from "../history/Change";
import { OldAndNew } from "../history/OldAndNew";
import { useCatalog } from "../shell/catalog";
import { Confirm, Opens } from "../shell/Dialog";
import { Pager, pageSize } from "../shell/Pager";
import { Alert, Await, Card, Empty, Heading } from "../shell/parts";
import { type Route, link } from "../shell/route";
import { plainWords, sentence } from "../text/problems";
import { Publishing } from "./Publishing";
import { Status } from "./Status";

type Draft = NonNullable<api.DraftToReviewQuery["draft"]>;

const heads: [string, string] = ["Live", "Draft"];

export function Review({ params: { id = "" } }: Route) {
  const answer = useAnswer("review", id, (via) => request(api.DraftToReviewDocument, { id }, live(via)));
  return (
    <main class="page">
      <Await answer={answer} keepsStale>
        {({ draft }) =>
          draft ? (
            <DraftReview key={draft.id} draft={draft} />
          ) : (
            <Empty title="There is no such draft">
              The link may be incomplete, or meant for another server.
            </Empty>
          )
        }
      </Await>
    </main>
  );
}

function DraftReview({ draft }: { draft: Draft }) {
  const { id, status, conflicts } = draft;
  const isOver = status === "PUBLISHED" || status === "DISCARDED";
  // In the draft, so that what it adds has a name.
  const standing = { ...useStanding(), scope: isOver ? {} : { draft: id }, draftVersion: draft.version };
  return (
    <StandingContext.Provider value={standing}>
      <Heading title={draft.name}>
        <Status draft={draft} />
      </Heading>
      {draft.failure && status === "FAILED" && (
        <Alert>It did not go live at its time. {sentence(plainWords(draft.failure))}</Alert>
      )}
      {conflicts.totalCount > 0 && (
        <Card title="Conflicts">
          <p>
            These were changed live since the draft changed them, and none of the draft can go live until that
            is settled. {status === "SCHEDULED" && "First take it off the schedule. "}
            Take each out of the draft, edit it again, or let the draft win when you publish.
          </p>
          <ul class="stack">
            {conflicts.nodes.map((change) => (
              <DraftChange key={change.recordId} draft={draft} change={change} />
            ))}
          </ul>
          {conflicts.totalCount > conflicts.nodes.length && (
            <p class="note">And {conflicts.totalCount - conflicts.nodes.length} more.</p>
          )}
        </Card>
      )}
      <Changes draft={draft} isOver={isOver} />
      {!isOver && <Effects id={id} />}
      {!isOver && <Publishing draft={draft} hasConflicts={conflicts.totalCount > 0} />}
    </StandingContext.Provider>
  );
}

function DraftChange({ draft: { id, status }, change }: { draft: Draft; change: api.ChangedFragment }) {
  return (
    <Change change={change} heads={heads} more={{ draft: id }}>
      {status !== "SCHEDULED" && (
        <Opens class="button end" label="Take out…" name={`Take out ${change.name}`}>
          {(close) => (
            <Confirm
              title={`Take “${change.name}” out of the draft?`}
              button="Take it out"
              onClose={close}
              act={(via) => request(api.DropFromDraftDocument, { id, recordId: change.recordId }, live(via))}
            >
              <p>What the draft says about it is lost, and it stays as it is live.</p>
            </Confirm>
          )}
        </Opens>
      )}
    </Change>
  );
}

function Changes({ draft, isOver }: { draft: Draft; isOver: boolean }) {
  const [number, setPage] = useState(1);
  const variables = { id: draft.id, page: { number, size: pageSize } };
  const answer = useAnswer("draft changes", variables, (via) =>
    request(api.DraftChangesDocument, variables, live(via)),
  );
  return (
    <Card title="What it changes">
      {draft.changes.totalCount === 0 && (
        <p class="note">
          Nothing.{" "}
          {!isOver && (
            <>
              Change prices in <a href={link("grid", { draft: draft.id })}>the grid</a>, or{" "}
              <a href={link("upload", { draft: draft.id })}>upload a sheet</a>.
            </>
          )}
        </p>
      )}
      <Await answer={answer}>
        {(data) => (
          <>
            <ul class="stack">
              {data.draft?.changes.nodes.map((change) =>
                isOver ? (
                  <Change key={change.recordId} change={change} />
                ) : (
                  <DraftChange key={change.recordId} draft={draft} change={change} />
                ),
              )}
            </ul>
            <Pager page={number} total={data.draft?.changes.totalCount ?? 0} onPage={setPage} />
          </>
        )}
      </Await>
    </Card>
  );
}

function Effects({ id }: { id: string }) {
  const { formatIn } = useCatalog();
  const answer = useAnswer("draft effects", id, (via) =>
    request(api.DraftEffectsDocument, { id }, live(via)),
  );
  return (
    <Await answer={answer}>
      {({ draft }) =>
        draft && (
          <>
            <Card title="New findings">
              {draft.newFindings.length === 0 ? (
                <p class="note">It adds no likely pricing mistake.</p>
              ) : (
                <FindingList findings={draft.newFindings.slice(0, pageSize)} more={{ draft: id }} />
              )}
              {draft.newFindings.length > pageSize && (
                <a href={link("findings", { draft: id })}>See all {draft.newFindings.length}</a>
              )}
            </Card>
            <Card title="What recent quotes would cost">
              <p class="note">
                {draft.quoteEffects.length === 0
                  ? "No quote has been saved yet."
                  : "Priced again today, without their coupons. The quotes themselves do not change."}
              </p>
              {draft.quoteEffects.length > 0 && (
                <OldAndNew
                  heads={heads}
                  lines={draft.quoteEffects.map(({ quote, liveTotalInCents, draftTotalInCents, problem }) => {
                    const total = (cents: number | null) =>
                      cents === null ? "No price" : formatIn(quote.calculation.currency).money(cents);
                    const what = (
                      <>
                        Quote {quote.number} <small>{quote.customerName}</small>{" "}
                        {problem && (
                          <small class="below">
                            {sentence(plainWords(problem.replace(/^[\w.[\]]+: /, "")))}
                          </small>
                        )}
                      </>
                    );
                    return { what, old: total(liveTotalInCents), new: total(draftTotalInCents) };
                  })}
                />
              )}
            </Card>
          </>
        )
      }
    </Await>
  );
}
