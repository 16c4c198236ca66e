import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import type { Column as GridColumn } from "react-data-grid";
import { link } from "../shell/route";
import { type Block, type Position, type Sheet, holds, leading } from "./block";
import { type Column, cellOf, centsOf, keyOf, textOf, withEntered } from "./cells";

export const narrowWidth = 80;
export const isNarrow = () => innerWidth < 720;

export interface Shown {
  sheet: Sheet;
  block?: Block;
  /** By the key of each edit that is wrong. */
  problems: Map<string, string>;
  point(at: Position, event: PointerEvent): void;
}

/** The grid keeps rows that have not changed, so cells read what they show from here. */
export const SheetContext = createContext<Shown | undefined>(undefined);
const useSheet = () => useContext(SheetContext)!;

export function gridColumnsOf(columns: Column[], sheet: () => Sheet): GridColumn<number>[] {
  const narrow = isNarrow();
  return [
    {
      key: "name",
      name: "Product",
      frozen: true,
      resizable: true,
      width: narrow ? 130 : 200,
      renderCell: ({ row, tabIndex }) => <Label rowIdx={row} idx={0} tabIndex={tabIndex} />,
    },
    {
      key: "sku",
      name: "SKU",
      resizable: true,
      width: narrow ? narrowWidth : 110,
      renderCell: ({ row }) => <Label rowIdx={row} idx={1} />,
    },
    {
      key: "way",
      name: "Priced",
      resizable: true,
      width: narrow ? narrowWidth : 130,
      renderCell: ({ row }) => <Label rowIdx={row} idx={2} />,
    },
    ...columns.map((column, index): GridColumn<number> => ({
      key: String(index),
      name: column.title,
      resizable: true,
      width: Math.min(220, Math.max(96, 24 + 7.5 * column.title.length)),
      headerCellClass: "amount",
      editable(rowIdx) {
        const row = sheet().rows.at(rowIdx);
        return row !== undefined && cellOf(row, column).editable;
      },
      renderCell: ({ row }) => <Amount rowIdx={row} idx={leading + index} column={column} />,
      renderEditCell: ({ row }) => <AmountInput rowIdx={row} column={column} />,
    })),
  ];
}

function useCell(at: Position, ...classes: unknown[]) {
  const { block, point } = useSheet();
  const follow = (event: PointerEvent) => point(at, event);
  return {
    class: ["cell", block && holds(block, at) && "selected", ...classes].filter(Boolean).join(" "),
    onPointerDown: follow,
    onPointerEnter: (event: PointerEvent) => event.buttons === 1 && follow(event),
  };
}

function Label({ tabIndex, ...at }: Position & { tabIndex?: number }) {
  const row = useSheet().sheet.rows.at(at.rowIdx);
  const text = row && [row.product.name, row.product.sku, row.way][at.idx];
  return (
    <div {...useCell(at, at.idx > 0 && "quiet")} title={text ?? undefined}>
      {row && at.idx === 0 ? (
        <a href={link("edit", { kind: "product", id: row.product.id })} tabIndex={tabIndex} draggable={false}>
          {text}
        </a>
      ) : row ? (
        text
      ) : (
        at.idx === 0 && "…"
      )}
    </div>
  );
}

function Amount({ column, ...at }: Position & { column: Column }) {
  const {
    sheet: { rows, editing, catalog },
    problems,
  } = useSheet();
  const row = rows.at(at.rowIdx);
  const [cell, key] = [row && cellOf(row, column), row && keyOf(row, column)];
  const [edit, problem] = key ? [editing.edits[key], problems.get(key)] : [];
  const format = catalog.formatIn(column.currency);
  const cents = edit ? centsOf(edit, catalog) : cell?.amountInCents;
  const percentage = column.listId && !edit && cell?.editable && row?.listPercentage;
  const was = cell?.amountInCents == null ? "empty" : format.money(cell.amountInCents);
  return (
    <div
      {...useCell(
        at,
        "amount",
        !cell?.editable && "locked",
        edit && "edited",
        problem && "wrong",
        percentage && "quiet",
      )}
      title={problem ?? (edit && `Saved: ${was}`)}
    >
      {cents != null ? format.money(cents) : percentage ? `${format.number(percentage)}%` : edit?.text}
      {edit && <span class="unseen"> ({problem ?? "not saved"})</span>}
    </div>
  );
}

/** Each keystroke is an edit at once, so that the sample follows it and a reload keeps it. */
function AmountInput({ rowIdx, column }: { rowIdx: number; column: Column }) {
  const { rows, editing, catalog } = useSheet().sheet;
  const input = useRef<HTMLInputElement>(null);
  const row = useRef(rows.at(rowIdx)!).current;
  const typed = useRef(false);
  useLayoutEffect(() => {
    input.current!.value = textOf(row, column, editing.edits, catalog);
    input.current!.focus();
    input.current!.select();
  }, []);
  const type = () => {
    editing.change(
      (edits) => withEntered(edits, [{ row, column, text: input.current!.value }], catalog),
      typed.current,
    );
    typed.current = true;
  };
  return (
    <input
      ref={input}
      class="amount"
      inputMode="decimal"
      autoComplete="off"
      aria-label={`${column.title} of ${row.product.name}`}
      onInput={type}
      onKeyDown={({ key }) => key === "Escape" && typed.current && editing.undo()}
    />
  );
}
