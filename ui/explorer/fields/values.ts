// The ways between a record, its typed values, and the input that is sent.

import { v7 as newId } from "uuid";
import type { Catalog } from "../shell/catalog";
import { type Nested, type Spec, type Values, entriesOf, isList, isNested } from "./field";

export { newId };

export const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** A record as its form holds it. */
export function typedOf(spec: Spec, record: Values, catalog: Catalog, root = record, outer?: Values): Values {
  const typed: Values = record.id === undefined ? {} : { id: record.id };
  for (const [name, field] of entriesOf(spec)) {
    const value = field.derive && !(name in record) ? field.derive(record) : record[name];
    if (!isNested(field))
      typed[name] = field.typed(value ?? null, { catalog, row: { ...record, ...typed }, outer, root });
    else if (!isList(field))
      typed[name] = typedOf(field.spec, { ...value, id: undefined }, catalog, root, record);
    else typed[name] = (value ?? []).map((row: Values) => typedRow(field, row, catalog, root));
  }
  return typed;
}

/** Only a part keeps its id, or gets one, so that other parts can name it before it is saved. */
export function typedRow(list: Nested, row: Values, catalog: Catalog, root: Values): Values {
  return typedOf(
    list.spec,
    { ...row, id: list.shape === "parts" ? (row.id ?? newId()) : undefined },
    catalog,
    root,
  );
}

export interface Reading {
  input: Values;
  /** By the path of each field that is shown: what is wrong with it, if anything. */
  fields: Map<string, { label: string; problem?: string }>;
}

export function read(spec: Spec, root: Values, catalog: Catalog): Reading {
  const fields: Reading["fields"] = new Map();
  const readRow = (spec: Spec, row: Values, prefix: string, outer?: Values): Values => {
    const input: Values = row.id === undefined ? {} : { id: row.id };
    for (const [name, field] of entriesOf(spec)) {
      const path = prefix + name;
      if (field.when && !field.when(row, root)) {
        input[name] = field.otherwise?.(input);
        continue;
      }
      if (field.label) fields.set(path, { label: field.label });
      if (isNested(field) && isList(field)) {
        input[name] = (row[name] ?? []).map((entry: Values, index: number) => {
          fields.set(`${path}.${index}`, { label: field.label });
          return readRow(field.spec, entry, `${path}.${index}.`);
        });
      } else if (isNested(field)) {
        input[name] = readRow(field.spec, row[name] ?? {}, `${path}.`, row);
      } else {
        try {
          input[name] = field.read(row[name], { catalog, row, outer, root });
        } catch (problem) {
          fields.set(path, { label: field.label, problem: String(problem) });
        }
      }
    }
    return input;
  };
  return { input: readRow(spec, root, ""), fields };
}

/** Adds the ids of the parts that a form hides to what was read of it, so that they are not taken for new once they show. */
export function withHiddenParts(spec: Spec, typed: Values, input: Values = {}): Values {
  const all = { ...input };
  for (const [name, field] of entriesOf(spec)) {
    if (!isNested(field)) continue;
    if (field.shape === "parts") all[name] ??= typed[name].map(({ id }: Values) => ({ id }));
    if (field.shape === "patch") all[name] = withHiddenParts(field.spec, typed[name], all[name]);
  }
  return all;
}

/** The fields of one input that differ from another's. Parts keep their places, so that an error's index is the form's. */
export function difference(spec: Spec, before: Values | undefined, after: Values): Values {
  const changed: Values = {};
  for (const [name, field] of entriesOf(spec)) {
    const [was, is] = [before?.[name], after[name]];
    if (is === undefined || (before && same(withoutOwn(was), withoutOwn(is)))) continue;
    const shape = isNested(field) && field.shape;
    if (shape === "parts") changed[name] = partChanges(field as Nested, was ?? [], is);
    else changed[name] = shape === "patch" ? difference((field as Nested).spec, was, is) : is;
  }
  return changed;
}

function partChanges({ spec }: Nested, before: Values[], after: Values[]): Values[] {
  const kept = after.map((part) => {
    const old = before.find(({ id }) => id === part.id);
    return { id: part.id, ...(!old && { create: true }), ...difference(spec, old, part) };
  });
  const removed = before.filter((old) => !after.some(({ id }) => id === old.id));
  return [...kept, ...removed.map(({ id }) => ({ id, destroy: true }))];
}

/** Leaves out the form's own fields, at any depth. */
export function withoutOwn<Input>(input: Input): Input {
  if (input === undefined) return input;
  return JSON.parse(JSON.stringify(input, (name, value) => (name.startsWith("_") ? undefined : value)));
}
