import { useState } from "preact/hooks";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { ChoiceDialog } from "../shell/Dialog";
import { Pager } from "../shell/Pager";
import { Await } from "../shell/parts";
import { type Listed, type ListKind, loadList, matching } from "./lists";

interface Props {
  title: string;
  kind: ListKind;
  /** The words for choosing none, if that is a choice. */
  none?: string;
  first?: Listed[];
  without?: string[];
  onPick(id: string | null): void;
  onClose(): void;
}

/** Chooses one record from a list of any length. */
export function Picker({ title, kind, none, first = [], without = [], onPick, onClose }: Props) {
  const catalog = useCatalog();
  const [asked, setAsked] = useState({ search: "", page: 1 });
  const answer = useAnswer("picker", [kind, asked], (via) =>
    loadList(kind, { ...asked, archived: false }, catalog, via),
  );
  const offer = ({ id, name, detail }: Omit<Listed, "id"> & { id: string | null }) => (
    <li key={id}>
      <button type="button" onClick={() => (onPick(id), onClose())}>
        {name} <small>{detail}</small>
      </button>
    </li>
  );
  return (
    <ChoiceDialog title={title} onClose={onClose}>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        maxLength={200}
        value={asked.search}
        onInput={(event) => setAsked({ search: event.currentTarget.value, page: 1 })}
      />
      <Await answer={answer}>
        {({ rows, total }) => {
          const own = asked.page === 1 ? matching(first, asked.search) : [];
          const offered = [...own, ...rows.filter((row) => !first.some(({ id }) => id === row.id))].filter(
            ({ id }) => !without.includes(id),
          );
          return (
            <>
              <ul class="choices">
                {none && offer({ id: null, name: none })}
                {offered.map(offer)}
              </ul>
              {offered.length === 0 && (
                <p class="note">
                  {asked.search
                    ? "Nothing matches."
                    : "There is nothing to choose yet. Add it under Catalog."}
                </p>
              )}
              <Pager page={asked.page} total={total} onPage={(page) => setAsked({ ...asked, page })} />
            </>
          );
        }}
      </Await>
    </ChoiceDialog>
  );
}
