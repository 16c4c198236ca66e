import type { PriceCellChange } from "../api/generated";
import { readCents } from "../fields/numbers";
import type { Catalog } from "../shell/catalog";
import { capitalised } from "../text/problems";
import type { Row } from "./useRows";

/** A column of amounts: a product's own, or its fixed ones in a list. */
export interface Column {
  /** As the API names it. */
  name: string;
  /** Among the API's columns. */
  index: number;
  title: string;
  listId?: string;
  currency?: string | null;
}

/** What was typed in one cell. It says all that is needed to show and save it, since its row may be far out of sight. */
export interface Edit {
  productId: string;
  product: string;
  column: Omit<Column, "index">;
  text: string;
  /** What the cell held then, or when the user chose to overwrite another's change. */
  was: number | null;
}

export type Edits = Record<string, Edit>;

/** The server takes no more in one write. */
export const maxEdits = 10_000;

export function columnsOf(
  names: string[],
  list?: { id: string; name: string; currency: string | null } | null,
): Column[] {
  const own = names.map((name, index) => ({ name, index, title: capitalised(name.replace(/^in /, "")) }));
  const listed = own.filter(({ name }) => name !== "deposit" && !name.startsWith("in "));
  return [
    ...own,
    ...(list
      ? listed.map((column) => ({
          ...column,
          title: `${list.name}: ${column.name}`,
          listId: list.id,
          currency: list.currency,
        }))
      : []),
  ];
}

export const keyOf = (row: Row, column: Column) =>
  JSON.stringify([row.product.id, column.name, column.listId]);

export const cellOf = (row: Row, column: Column) =>
  (column.listId ? row.listCells : row.cells)[column.index]!;

/** Null for an empty cell, and undefined for one that cannot be read. */
export const centsOf = ({ text, column }: Pick<Edit, "text" | "column">, catalog: Catalog) =>
  text.trim() === "" ? null : readCents(text, catalog.formatIn(column.currency));

/** A cell as it is typed or copied. */
export function textOf(row: Row, column: Column, edits: Edits, catalog: Catalog): string {
  const cents = cellOf(row, column).amountInCents;
  return (
    edits[keyOf(row, column)]?.text ??
    (cents === null ? "" : catalog.formatIn(column.currency).typedMoney(cents))
  );
}

export interface Entered {
  row: Row;
  column: Column;
  text: string;
}

/** Text that is what the cell holds anyway is no edit. */
export function withEntered(edits: Edits, entered: Entered[], catalog: Catalog): Edits {
  const next = { ...edits };
  for (const { row, column, text } of entered) {
    const [key, stored] = [keyOf(row, column), cellOf(row, column).amountInCents];
    const { index: _, ...named } = column;
    if (centsOf({ text, column }, catalog) === stored) delete next[key];
    else
      next[key] = {
        ...(edits[key] ?? {
          productId: row.product.id,
          product: row.product.name,
          column: named,
          was: stored,
        }),
        text,
      };
  }
  return next;
}

export const changeOf = (edit: Edit, catalog: Catalog): PriceCellChange => ({
  productId: edit.productId,
  column: edit.column.name,
  priceListId: edit.column.listId,
  amountInCents: centsOf(edit, catalog),
  wasInCents: edit.was,
});
