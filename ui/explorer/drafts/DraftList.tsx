import { DraftsDocument } from "../api/generated";
import { request } from "../api/request";
import { live } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { Opens } from "../shell/Dialog";
import { NewDraft } from "../shell/NewDraft";
import { Pager, pageOfLink, pageSize } from "../shell/Pager";
import { Await, Empty, Heading } from "../shell/parts";
import { type Route, link } from "../shell/route";
import { counted } from "../text/time";
import { Status } from "./Status";

export function DraftList({ params }: Route) {
  const paging = pageOfLink(params);
  const page = { number: paging.page, size: pageSize };
  const answer = useAnswer("drafts", page, (via) => request(DraftsDocument, { page }, live(via)));
  const start = (
    <Opens class="button primary" label="Start a draft">
      {(close) => <NewDraft onClose={close} onMade={(draft) => (location.hash = link("grid", { draft }))} />}
    </Opens>
  );
  return (
    <main class="page">
      <Heading title="Drafts" aside={start} />
      <Await answer={answer}>
        {({ drafts: { nodes, totalCount } }) =>
          totalCount === 0 ? (
            <Empty title="No drafts yet">
              Start one to prepare next year's prices, look them over, and have them go live on a date.
            </Empty>
          ) : (
            <>
              <ul class="card choices">
                {nodes.map((draft) => (
                  <li key={draft.id}>
                    <a href={link("review", { id: draft.id })}>
                      {draft.name} <Status draft={draft} />{" "}
                      <small>{counted(draft.changes.totalCount, "changed record")}</small>
                    </a>
                  </li>
                ))}
              </ul>
              <Pager {...paging} total={totalCount} />
            </>
          )
        }
      </Await>
    </main>
  );
}
