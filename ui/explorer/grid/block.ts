// What can be done to a block of cells.

import Papa from "papaparse";
import type { Catalog } from "../shell/catalog";
import { counted } from "../text/time";
import { type Column, type Entered, cellOf, centsOf, maxEdits, textOf, withEntered } from "./cells";
import type { Editing } from "./useEdits";
import type { Rows } from "./useRows";

/** The columns before the amounts: the product's name, its SKU, and how it is priced. */
export const leading = 3;

export interface Position {
  rowIdx: number;
  idx: number;
}

/** Its ends are part of it. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const blockOf = (a: Position, b: Position): Block => ({
  top: Math.min(a.rowIdx, b.rowIdx),
  bottom: Math.max(a.rowIdx, b.rowIdx),
  left: Math.min(a.idx, b.idx),
  right: Math.max(a.idx, b.idx),
});

export const holds = ({ top, bottom, left, right }: Block, { rowIdx, idx }: Position) =>
  rowIdx >= top && rowIdx <= bottom && idx >= left && idx <= right;

export interface Sheet {
  catalog: Catalog;
  columns: Column[];
  total: number;
  rows: Rows;
  editing: Editing;
}

const tooMany = (catalog: Catalog) =>
  new Error(
    `One save takes at most ${catalog.format.number(maxEdits)} cells. Select fewer, change every price with “Raise or lower”, or upload a sheet.`,
  );

export async function rowsIn({ catalog, rows }: Sheet, { top, bottom }: Block) {
  if (bottom - top >= maxEdits) throw tooMany(catalog);
  return rows.between(top, bottom);
}

/** The cells of amounts in a block, with their places in it. */
export async function cellsIn(sheet: Sheet, block: Block) {
  return (await rowsIn(sheet, block)).flatMap((row, down) =>
    sheet.columns.flatMap((column, index) => {
      const across = index + leading - block.left;
      if (across < 0 || index + leading > block.right) return [];
      return {
        row,
        column,
        down,
        across,
        text: textOf(row, column, sheet.editing.edits, sheet.catalog),
        editable: cellOf(row, column).editable,
      };
    }),
  );
}

export function enter({ editing, catalog }: Sheet, entered: Entered[]): void {
  if (Object.keys(withEntered(editing.edits, entered, catalog)).length > maxEdits) throw tooMany(catalog);
  editing.change((edits) => withEntered(edits, entered, catalog));
}

export async function clear(sheet: Sheet, block: Block): Promise<void> {
  enter(
    sheet,
    (await cellsIn(sheet, block)).filter(({ editable }) => editable).map((cell) => ({ ...cell, text: "" })),
  );
}

/** From the block's first row or, if it has only one, from the row above. */
export async function fillDown(sheet: Sheet, block: Block): Promise<void> {
  const cells = await cellsIn(sheet, { ...block, top: Math.max(0, Math.min(block.top, block.bottom - 1)) });
  const sources = new Map(cells.filter(({ down }) => down === 0).map(({ across, text }) => [across, text]));
  enter(
    sheet,
    cells.filter(({ editable }) => editable).map((cell) => ({ ...cell, text: sources.get(cell.across)! })),
  );
}

/** One value fills the block, and more start at its corner. It throws, after pasting the rest, if any has no place. */
export async function paste(sheet: Sheet, selected: Block, copied: string): Promise<void> {
  const table = Papa.parse<string[]>(copied.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
  const width = table.reduce((most, texts) => Math.max(most, texts.length), 0);
  if (width === 0) return;
  const isOne = table.length * width === 1;
  const block = isOne
    ? selected
    : {
        ...selected,
        bottom: Math.min(selected.top + table.length, sheet.total) - 1,
        right: selected.left + width - 1,
      };
  const cells = (await cellsIn(sheet, block)).map((cell) => ({
    ...cell,
    was: cell.text,
    text: (isOne ? table[0]![0] : table[cell.down]![cell.across])?.trim() ?? cell.text,
  }));
  const fitting = cells.filter(
    (cell) =>
      cell.editable || centsOf(cell, sheet.catalog) === centsOf({ ...cell, text: cell.was }, sheet.catalog),
  );
  enter(
    sheet,
    fitting.filter(({ editable }) => editable),
  );

  // Names and SKUs that were copied along are no loss.
  const amounts = table.flatMap((texts) =>
    texts.filter((text, across) => text.trim() && across + block.left >= leading),
  );
  const lost = isOne
    ? Number(fitting.length === 0)
    : amounts.length -
      fitting.filter(({ text, down, across }) => text && table[down]![across] !== undefined).length;
  if (lost > 0)
    throw new Error(
      `${counted(lost, "pasted value")} had no cell that can be changed, and ${lost === 1 ? "was" : "were"} left out.`,
    );
}

/** Undefined if some of the block has not been loaded. */
export function copy(
  { catalog, columns, rows, editing }: Sheet,
  { top, bottom, left, right }: Block,
): string | undefined {
  const table: string[][] = [];
  for (let index = top; index <= bottom; index++) {
    const row = rows.at(index);
    if (!row) return undefined;
    const amounts = columns.map((column) => textOf(row, column, editing.edits, catalog));
    table.push([row.product.name, row.product.sku ?? "", row.way, ...amounts].slice(left, right + 1));
  }
  return Papa.unparse(table, { delimiter: "\t", escapeFormulae: true });
}
