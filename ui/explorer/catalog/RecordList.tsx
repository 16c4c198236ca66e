import { useAnswer } from "../api/useAnswer";
import { loadList } from "../fields/lists";
import { kinds } from "../records/kinds";
import { useCatalog } from "../shell/catalog";
import { Pager, pageOfLink } from "../shell/Pager";
import { Await, Empty, Heading, SearchBox, Toggle } from "../shell/parts";
import { type Params, type Route, amend, link } from "../shell/route";
import { type ListedKind, Sections, isListed, listed } from "./Sections";

export function RecordList({ params }: Route) {
  const kind = isListed(params.kind) ? params.kind : "product";
  const add = (
    <a class="button primary" href={link("edit", { kind })}>
      New {kinds[kind].noun}
    </a>
  );
  return (
    <Sections current={kind}>
      <Heading title={listed[kind][0]} aside={add} />
      <Records key={kind} kind={kind} params={params} />
    </Sections>
  );
}

function Records({ kind, params }: { kind: ListedKind; params: Params }) {
  const catalog = useCatalog();
  const paging = pageOfLink(params);
  const asked = { search: params.q ?? "", archived: params.archived !== undefined, page: paging.page };
  const answer = useAnswer("records", [kind, asked], (via) => loadList(kind, asked, catalog, via));
  const empty = asked.search ? (
    <Empty title={`Nothing matches “${asked.search}”`}>Try a part of the name.</Empty>
  ) : asked.archived ? (
    <Empty title="Nothing is archived">What you archive waits here, and can be restored.</Empty>
  ) : (
    <Empty title="None yet">
      {listed[kind][1]} Start with “New {kinds[kind].noun}”.
    </Empty>
  );
  return (
    <>
      <div class="toolbar">
        <SearchBox label={`Search the ${listed[kind][0].toLowerCase()}`} params={params} />
        {kinds[kind].removal?.verb === "Archive" && (
          <Toggle
            on={asked.archived}
            onChange={(on) => amend({ archived: on ? "1" : undefined, page: undefined })}
          >
            Archived
          </Toggle>
        )}
      </div>
      <Await answer={answer}>
        {({ rows, total }) =>
          total === 0 ? (
            empty
          ) : (
            <>
              <ul class="card choices" aria-label={listed[kind][0]}>
                {rows.map(({ id, name, detail }) => (
                  <li key={id}>
                    <a href={link("edit", { kind, id })}>
                      {name} <small>{detail}</small>
                    </a>
                  </li>
                ))}
              </ul>
              <Pager {...paging} total={total} />
            </>
          )
        }
      </Await>
    </>
  );
}
