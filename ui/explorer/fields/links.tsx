// Fields that name other records.

import { Opens } from "../shell/Dialog";
import type { Field, Options, Place } from "./field";
import type { Listed, ListKind } from "./lists";
import { Picker } from "./Picker";
import { required } from "./plain";
import { RecordName } from "./RecordName";

/** With none, the field may be empty, and those words say what that means. */
export function link(
  label: string,
  kind: ListKind,
  { none, ...options }: Options & { none?: string } = {},
): Field<string | null> {
  return {
    label,
    typed: (value) => value,
    read(typed) {
      if (typed === null && !none) throw required;
      return typed;
    },
    words: (id) => <RecordName id={id} />,
    Control: ({ value, onChange }) => (
      <span role="group" aria-label={label} class="chosen">
        <Opens class="button pick" label={value ? <RecordName id={value} /> : (none ?? "Choose…")}>
          {(close) => <Picker title={label} kind={kind} none={none} onPick={onChange} onClose={close} />}
        </Opens>
      </span>
    ),
    ...options,
  };
}

interface LinksOptions extends Options {
  /** Those that the form itself holds, which may not be saved yet. */
  ofForm?(place: Place): Listed[];
}

export function links(
  label: string,
  kind: ListKind,
  { ofForm, ...options }: LinksOptions = {},
): Field<string[]> {
  const nameOf = (id: string, place: Place) =>
    ofForm?.(place).find((own) => own.id === id)?.name ?? <RecordName id={id} />;
  return {
    label,
    size: "wide",
    typed: (value) => value ?? [],
    read: (typed) => typed,
    words: (ids: string[], place) => ids.map((id, index) => [index > 0 && ", ", nameOf(id, place)]),
    Control: ({ value, onChange, place }) => (
      <div role="group" aria-label={label} class="chips">
        {value.map((id) => (
          <button
            key={id}
            type="button"
            class="chip"
            onClick={() => onChange(value.filter((other) => other !== id))}
          >
            <span class="unseen">Remove </span>
            {nameOf(id, place)} <span aria-hidden="true">×</span>
          </button>
        ))}
        <Opens label="Add…">
          {(close) => (
            <Picker
              title={label}
              kind={kind}
              first={ofForm?.(place)}
              without={[...value, place.row.id]}
              onPick={(id) => onChange([...value, id!])}
              onClose={close}
            />
          )}
        </Opens>
      </div>
    ),
    ...options,
  };
}
