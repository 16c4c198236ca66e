// A field says how one value of a record is typed, read and worded. A spec is the fields of a record, by the API's names.

import type { ComponentChildren, FunctionComponent } from "preact";
import type { Catalog } from "../shell/catalog";

/** A record or a row: as the API has it, as it is typed, or as it was read. Each field knows its own value's type. */
export type Values = Record<string, any>;

/** Where a field stands: in a row, which is part of the form's typed values. */
export interface Place {
  catalog: Catalog;
  row: Values;
  /** The row around it, if it is an object's. */
  outer?: Values;
  root: Values;
}

export interface ControlProps<Typed> {
  value: Typed;
  onChange(value: Typed): void;
  place: Place;
  /** For the element that takes the focus. */
  input: {
    id: string;
    "aria-label": string;
    "aria-invalid": boolean;
    "aria-describedby": string;
    onBlur(): void;
  };
}

export interface Options {
  hint?: string;
  /** Without it, the field is always shown. */
  when?(row: Values, root: Values): boolean;
  /** What is sent while it is not shown, given the row as read so far. Without it, the stored value stays. */
  otherwise?(read: Values): unknown;
  /** For a field of the form's own, whose name starts with _: its value in a stored record. */
  derive?(record: Values): unknown;
  /** Changes the row's other fields along with a choice. */
  then?(value: string, row: Values, catalog: Catalog): Values;
}

export interface Field<Typed = any> extends Options {
  label: string;
  typed(value: any, place: Place): Typed;
  /** Throws a sentence if it cannot. */
  read(typed: Typed, place: Place): unknown;
  words(value: any, place: Place): ComponentChildren;
  /** How a value was read, if its text may not make that plain. */
  understood?(typed: Typed, place: Place): string | undefined;
  Control: FunctionComponent<ControlProps<Typed>>;
  size?: "short" | "wide" | "toggle";
}

/** Fields that hold others. */
export interface Nested extends Options {
  label: string;
  spec: Spec;
  /** "parts" have ids, and are sent as changes, as a "patch" is. An "object" and "rows" are sent whole. */
  shape: "object" | "patch" | "rows" | "parts";
  /** What one row is called. */
  noun?: string;
  /** A new row, as the API would have it. */
  start?: Values;
}

export type Spec<Input = Values> = { [Name in keyof Input | `_${string}`]?: Field | Nested };

export const isNested = (field: Field | Nested): field is Nested => "spec" in field;
export const isList = ({ shape }: Nested) => shape === "rows" || shape === "parts";
export const entriesOf = (spec: Spec) => Object.entries(spec) as [string, Field | Nested][];

export const cleared = () => null;
export const off = () => false;

const nested =
  (shape: Nested["shape"]) =>
  <Input>(
    label: string,
    spec: Spec<Input>,
    options: Options & Pick<Nested, "noun" | "start"> = {},
  ): Nested => ({
    label,
    spec,
    shape,
    ...options,
  });

export const object = nested("object");
export const patch = nested("patch");
export const rows = nested("rows");
export const parts = nested("parts");

/** A value that the form carries along, and never shows. */
export const carried = (label = "", options: Options = {}): Field => ({
  label,
  typed: (value) => value ?? null,
  read: (typed) => typed,
  words: (value) => (value === null ? null : [value].flat().join(", ")),
  Control: () => null,
  ...options,
});
