// Shows a spec's fields, on react-hook-form's values.

import { type ComponentChildren, createContext } from "preact";
import { useContext, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { get, useController, useFieldArray, useFormContext } from "react-hook-form";
import { useCatalog } from "../shell/catalog";
import { once } from "../shell/once";
import { capitalised } from "../text/problems";
import {
  type Field,
  type Nested,
  type Place,
  type Spec,
  type Values,
  entriesOf,
  isList,
  isNested,
} from "./field";
import { typedRow } from "./values";

/** What is wrong, by path. A field shows it once it has been left, or once all are to be shown. */
export const ProblemsContext = createContext({ problems: new Map<string, string>(), showAll: false });

/** The row that fields are looked up in. Its prefix ends with a dot, unless it is the root. */
export const RowContext = createContext<{ spec: Spec; prefix: string }>({ spec: {}, prefix: "" });

export function usePlace(): Place {
  const { prefix } = useContext(RowContext);
  useContext(ProblemsContext); // which changes with each keystroke
  const root = useFormContext().getValues();
  const at = (steps: string[]) => (steps.length > 0 ? get(root, steps.join(".")) : root) ?? {};
  const steps = prefix.split(".").slice(0, -1);
  return { catalog: useCatalog(), root, row: at(steps), outer: at(steps.slice(0, -1)) };
}

/** Some fields of the row, or all of them, side by side. */
export function Fields({ only, except = [] }: { only?: string[]; except?: string[] }) {
  const { spec } = useContext(RowContext);
  const names =
    only ??
    entriesOf(spec)
      .map(([name]) => name)
      .filter((name) => !except.includes(name));
  return (
    <div class="form-fields">
      {names.map((name) => (
        <Show key={name} name={name} />
      ))}
    </div>
  );
}

interface ShowProps {
  name: string;
  /** As a blank in a sentence, with no label to be seen. */
  inline?: boolean;
  /** For a list: the content of each row. For an object: its own. */
  Content?(props: object): ComponentChildren;
  /** For a list: in place of its button to add a row. */
  adder?(add: (...records: Values[]) => void): ComponentChildren;
  ordered?: boolean;
}

/** One field of the row, if it is to be shown. */
export function Show(props: ShowProps) {
  const { spec, prefix } = useContext(RowContext);
  const place = usePlace();
  const [field, path] = [spec[props.name]!, prefix + props.name];
  if (!field.label || (field.when && !field.when(place.row, place.root))) return null;
  if (!isNested(field)) return <One field={field} path={path} place={place} inline={props.inline} />;
  if (isList(field)) return <List {...props} list={field} path={path} />;
  const { Content = Fields } = props;
  return (
    <Within spec={field.spec} path={path}>
      <div class="stack wide">
        <Content />
        <Problem path={path} />
      </div>
    </Within>
  );
}

export function Within({ spec, path, children }: { spec: Spec; path: string; children: ComponentChildren }) {
  return <RowContext.Provider value={{ spec, prefix: `${path}.` }}>{children}</RowContext.Provider>;
}

function Problem({ path }: { path: string }) {
  const problem = useContext(ProblemsContext).problems.get(path);
  return problem ? (
    <p class="problem" tabIndex={-1}>
      {problem}
    </p>
  ) : null;
}

function One({ field, path, place, inline }: { field: Field; path: string; place: Place; inline?: boolean }) {
  const id = useId();
  const form = useFormContext();
  const { prefix } = useContext(RowContext);
  const { problems, showAll } = useContext(ProblemsContext);
  const { field: bound, fieldState } = useController({ name: path });
  const value = form.getValues(path);
  if (value === undefined) return null; // its row is just being removed

  const problem = showAll || fieldState.isTouched ? problems.get(path) : undefined;
  const understood = field.understood?.(value, place);
  const onChange = (typed: unknown) => {
    for (const [name, along] of Object.entries(field.then?.(typed as string, place.row, place.catalog) ?? {}))
      form.setValue(prefix + name, along);
    bound.onChange(typed);
  };
  const input = {
    id,
    "aria-label": field.label,
    "aria-invalid": Boolean(problem),
    "aria-describedby": `${id}-notes`,
    onBlur: bound.onBlur,
  };
  return (
    <div class={`form-field ${inline ? "blank" : ""} ${field.size ?? ""}`}>
      {(!inline || field.size === "toggle") && <label for={id}>{field.label}</label>}
      <field.Control {...{ value, onChange, place, input }} />
      <div id={`${id}-notes`} class="notes" aria-live="polite">
        {problem && (
          <p class="problem" tabIndex={-1}>
            {problem}
          </p>
        )}
        {understood && <p class="note">Read as {understood}.</p>}
        {field.hint && !inline && <p class="note">{field.hint}</p>}
      </div>
    </div>
  );
}

function List({ list, path, Content = Fields, adder, ordered }: ShowProps & { list: Nested; path: string }) {
  const { catalog, root } = usePlace();
  const { fields: rows, append, remove, move } = useFieldArray({ name: path, keyName: "key" });
  const noun = list.noun ?? "row";
  const frame = useRef<HTMLFieldSetElement>(null);
  const focused = useRef<number>();
  // The focus goes to a new row, and from a removed one to the button that adds one.
  useLayoutEffect(() => {
    if (focused.current === undefined) return;
    const target = frame.current?.querySelectorAll(":scope > .row, :scope > .actions")[
      Math.min(focused.current, rows.length)
    ];
    target?.querySelector<HTMLElement>("input, select, button")?.focus();
    focused.current = undefined;
  }, [rows.length]);
  const add = (...records: Values[]) => {
    focused.current = rows.length;
    append(
      records.map((record) => typedRow(list, record, catalog, root)),
      { shouldFocus: false },
    );
  };
  return (
    <fieldset class="form-list wide" ref={frame}>
      <legend>{list.label}</legend>
      {list.hint && <p class="note">{list.hint}</p>}
      {rows.map(({ key }, index) => {
        const title = `${noun} ${index + 1}`;
        const step = (by: number, sign: string, word: string) => (
          <button
            type="button"
            class="remove"
            aria-label={`Move ${title} ${word}`}
            aria-disabled={!rows[index + by]}
            onClick={() => rows[index + by] && move(index, index + by)}
          >
            {sign}
          </button>
        );
        return (
          <div key={key} class="row" role="group" aria-label={capitalised(title)}>
            <Within spec={list.spec} path={`${path}.${index}`}>
              <div class="stack">
                <Content />
                <Problem path={`${path}.${index}`} />
              </div>
            </Within>
            <div class="row-buttons">
              <button
                type="button"
                class="remove"
                aria-label={`Remove ${title}`}
                onClick={once(() => ((focused.current = Infinity), remove(index)))}
              >
                ×
              </button>
              {ordered && step(-1, "↑", "up")}
              {ordered && step(1, "↓", "down")}
            </div>
          </div>
        );
      })}
      <Problem path={path} />
      <div class="actions">
        {adder?.(add) ?? (
          <button type="button" class="button" onClick={once(() => add(list.start ?? {}))}>
            Add {/^[aeiou]/.test(noun) ? "an" : "a"} {noun}
          </button>
        )}
      </div>
    </fieldset>
  );
}

/** Fields that most users leave alone. They are drawn only while it is open, which it does when one of them is wrong. */
export function More({
  title,
  only,
  startsOpen = false,
}: {
  title: string;
  only: string[];
  startsOpen?: boolean;
}) {
  const { prefix } = useContext(RowContext);
  const { problems } = useContext(ProblemsContext);
  const [open, setOpen] = useState(startsOpen);
  const isWrong = [...problems.keys()].some((path) =>
    only.some((name) => `${path}.`.startsWith(`${prefix}${name}.`)),
  );
  useLayoutEffect(() => void (isWrong && setOpen(true)), [isWrong]);
  return (
    <details class="more" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <Fields only={only} />}
    </details>
  );
}
