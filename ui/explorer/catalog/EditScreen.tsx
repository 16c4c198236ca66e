import { useLayoutEffect, useState } from "preact/hooks";
import { useAction } from "../api/useAction";
import { useAnswer } from "../api/useAnswer";
import { Editor } from "../editor/Editor";
import type { Kind, Stored } from "../editor/kind";
import { saveChanges } from "../editor/save";
import { newId } from "../fields/values";
import { Revisions } from "../history/Revisions";
import { type KindName, isKindName, kinds } from "../records/kinds";
import { useCatalog } from "../shell/catalog";
import { Confirm, Opens } from "../shell/Dialog";
import { once } from "../shell/once";
import { Await, Card, Empty, Heading, Outcome } from "../shell/parts";
import { type Params, type Route, amend, link } from "../shell/route";
import { unsavedAfter, useNamesInMode } from "../shell/unsaved";
import { Sections } from "./Sections";

export function EditScreen({ params }: Route) {
  const name = isKindName(params.kind) ? params.kind : "product";
  const settingsId = useCatalog().id;
  const id = name === "settings" ? settingsId : params.id;
  return (
    <Sections current={name === "entry" ? "list" : name}>
      {id ? (
        <StoredRecord key={`${name} ${id}`} {...{ name, id, params }} />
      ) : (
        <NewRecord key={`${name} ${params.of}`} {...{ name, params }} />
      )}
    </Sections>
  );
}

function NewRecord({ name, params }: { name: KindName; params: Params }) {
  const kind: Kind = kinds[name];
  const prefix = `${name}.new.${params.of ?? ""}.`;
  const inMode = useNamesInMode();
  // The id is made here, so that a save can be tried again after a lost answer. The link keeps each tab to its own.
  const [id] = useState(() => params.new ?? unsavedAfter(inMode(prefix)) ?? newId());
  useLayoutEffect(() => amend({ new: id }), [params.new]);
  const answer = useAnswer("blank", [name, params.of], async (via) => ({
    blank: await kind.blank!(params.of, via),
    stored: (await kind.load(id, via)) ?? undefined,
  }));
  return (
    <>
      <Heading title={`New ${kind.noun}`} />
      <Await answer={answer} keepsStale>
        {({ blank, stored }) => (
          <Editor
            {...{ kind, id, blank, stored, params }}
            name={prefix + id}
            nameOnceSaved={(saved) => `${name}.${saved}`}
            onSaved={showSaved(params)}
          />
        )}
      </Await>
    </>
  );
}

const showSaved = (params: Params) => (id: string) =>
  location.replace(link("edit", { ...params, id, of: undefined, new: undefined }));

function StoredRecord({ name, id, params }: { name: KindName; id: string; params: Params }) {
  const kind: Kind = kinds[name];
  const answer = useAnswer("record", [name, id], (via) => kind.load(id, via));
  return (
    <Await answer={answer} keepsStale>
      {(stored) => {
        if (!stored) {
          return (
            <>
              <Heading title={`No such ${kind.noun}`} />
              <Empty title="It is not in this catalog">
                It may have been deleted, or exist only in a draft. The history says what became of it.
              </Empty>
            </>
          );
        }
        const parent = kind.parent?.(stored.record);
        const isItem = (name === "product" || name === "bundle") && !stored.archived;
        const ways = (
          <>
            {parent && <a href={link("edit", parent)}>Its price list</a>}
            {isItem && <a href={link("price", { item: id })}>Its prices</a>}
            <Removal
              {...{ kind, id, stored }}
              after={parent ? link("edit", parent) : link("catalog", { kind: name })}
            />
          </>
        );
        return (
          <>
            <Heading title={stored.name} aside={ways}>
              {stored.archived && <span class="badge warning">Archived: restore it to change it</span>}
            </Heading>
            <Editor
              {...{ kind, id, stored, params }}
              name={`${name}.${id}`}
              nameOnceSaved={(saved) => `${name}.${saved}`}
              onSaved={showSaved(params)}
            />
            <Card title="History">
              <Revisions recordIds={stored.historyIds ?? [id]} item={isItem ? id : undefined} />
            </Card>
          </>
        );
      }}
    </Await>
  );
}

function Removal({
  kind: { removal, noun },
  id,
  stored,
  after,
}: {
  kind: Kind;
  id: string;
  stored: Stored;
  after: string;
}) {
  const action = useAction();
  if (!removal) return null;
  const ids = [removal.idOf?.(id, stored) ?? id];
  if (removal.verb === "Archive") {
    const [button, changes, done] = stored.archived
      ? ["Restore", { restoreIds: ids }, "Restored."]
      : ["Archive", { archiveIds: ids }, `Archived. ${removal.effect ?? ""}`];
    return (
      <>
        <button class="button" onClick={once(() => action.run((via) => saveChanges(changes, done, via)))}>
          {button}
        </button>
        <Outcome action={action} />
      </>
    );
  }
  return (
    <Opens label="Delete">
      {(close) => (
        <Confirm
          title={`Delete this ${noun}?`}
          button="Delete"
          onClose={close}
          act={async (via) => {
            await saveChanges(removal.changes?.(stored) ?? { archiveIds: ids }, "Deleted.", via);
            location.hash = after;
          }}
        >
          <p>“{stored.name}” has no archive. Only the history can bring it back.</p>
        </Confirm>
      )}
    </Opens>
  );
}
