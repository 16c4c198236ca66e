import { createContext } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import DataGrid, {
  type CellKeyDownArgs,
  type CellKeyboardEvent,
  type Column as GridColumn,
  type DataGridHandle,
} from "react-data-grid";
import { link } from "../shell/route";
import {
  type Block,
  type Position,
  type Sheet,
  blockOf,
  clear,
  copy,
  fillDown,
  holds,
  leading,
  paste,
} from "./block";
import { type Column, cellOf, centsOf, keyOf, textOf, withEntered } from "./cells";

const rowHeight = 34;
const narrowWidth = 80;
const isNarrow = () => innerWidth < 720;

interface Props {
  sheet: Sheet;
  block?: Block;
  /** By the key of each edit that is wrong. */
  problems: Map<string, string>;
  onSelect(block: Block, active: number): void;
  onSight(first: number, last: number): void;
  /** Runs what may take a while, or fail. */
  run(work: () => Promise<void>): void;
  onLeave(): void;
}

/** The grid keeps rows that have not changed, so cells read what they show from here. */
const SheetContext = createContext<(Props & { point(at: Position, event: PointerEvent): void }) | undefined>(
  undefined,
);
const useSheet = () => useContext(SheetContext)!;

/** The grid hands on a copy of an event, whose getters and methods work only on React's own. */
const nativeOf = <Native,>(event: unknown) => (event as { nativeEvent: Native }).nativeEvent;

/** The cells, and what the keyboard, the mouse and the clipboard do to them. A row of the grid is its index. */
export function SheetView(props: Props) {
  const { sheet, block, onSelect, onSight, run, onLeave } = props;
  const { columns, total, editing } = sheet;
  const grid = useRef<DataGridHandle>(null);
  const latest = useRef(props);
  latest.current = props;
  const selecting = useRef({ anchor: { rowIdx: 0, idx: 0 }, extends: false }).current;
  const lastColumn = leading + columns.length - 1;

  const rows = useMemo(() => Array.from({ length: total }, (_, index) => index), [total]);
  const gridColumns = useMemo(
    () => gridColumnsOf(columns, () => latest.current.sheet),
    [JSON.stringify(columns)],
  );

  const reportSight = () => {
    const { scrollTop, clientHeight } = grid.current!.element!;
    const ahead = 15;
    const rowAt = (top: number) => Math.max(0, Math.min(total - 1, Math.floor(top / rowHeight)));
    onSight(rowAt(scrollTop - ahead * rowHeight), rowAt(scrollTop + clientHeight + ahead * rowHeight));
  };
  useLayoutEffect(reportSight, [total]);
  useLayoutEffect(() => {
    if (isNarrow()) grid.current!.element!.scrollLeft = 2 * narrowWidth; // past the SKU and the way, to the amounts
  }, []);
  const listId = columns.at(-1)?.listId;
  useLayoutEffect(
    () =>
      void (
        listId && grid.current?.scrollToCell({ idx: leading + columns.findIndex((column) => column.listId) })
      ),
    [listId],
  );

  const select = (at: Position) => {
    if (at.rowIdx < 0) return;
    if (!selecting.extends) selecting.anchor = { rowIdx: at.rowIdx, idx: at.idx };
    onSelect(blockOf(selecting.anchor, at), at.rowIdx);
  };
  const selectColumns = (left: number, right: number) =>
    onSelect({ top: 0, bottom: total - 1, left, right }, 0);
  const point = (at: Position, event: PointerEvent) => {
    selecting.extends = event.shiftKey || event.type === "pointerenter";
    if (event.pointerType !== "mouse" || event.buttons !== 1) return;
    grid.current?.selectCell(at);
    select(at);
  };

  const onCellKeyDown = (args: CellKeyDownArgs<number>, event: CellKeyboardEvent) => {
    const native = nativeOf<KeyboardEvent>(event);
    const { key, shiftKey } = native;
    selecting.extends = shiftKey && key !== "Tab" && args.mode === "SELECT";
    const step = { Enter: shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
    if (args.mode === "EDIT") {
      native.stopPropagation(); // or the grid, which is drawn again at once, would take the key a second time
      if (!step) return;
      event.preventGridDefault();
      native.preventDefault();
      args.onClose(false);
      grid.current?.selectCell({ idx: args.column.idx, rowIdx: args.rowIdx + step });
      return;
    }
    const command = native.ctrlKey || native.metaKey;
    if (command && key === "v") return event.preventGridDefault(); // the paste event follows
    const [row, column] = [sheet.rows.at(args.rowIdx), columns[(args.column?.idx ?? 0) - leading]];
    if (!command && /^\d$/.test(key) && row && column && !cellOf(row, column).editable)
      return run(() =>
        Promise.reject(`${row.product.name} is priced ${row.way}, so that cell cannot be set.`),
      );
    const commands: Record<string, () => void> = command
      ? {
          a: () => selectColumns(leading, lastColumn),
          d: () => run(() => fillDown(sheet, block!)),
          z: shiftKey ? editing.redo : editing.undo,
          y: editing.redo,
        }
      : {
          delete: () => run(() => clear(sheet, block!)),
          backspace: () => run(() => clear(sheet, block!)),
          escape: onLeave,
        };
    if (!block || !Object.hasOwn(commands, key.toLowerCase())) return;
    event.preventGridDefault();
    native.preventDefault();
    commands[key.toLowerCase()]!();
  };

  // A browser sends these to the page, since a cell is no text field.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onClipboard = (event: ClipboardEvent) => {
      const { sheet, block, run } = latest.current;
      const focused = document.activeElement!;
      if (!block || !grid.current?.element?.contains(focused)) return;
      const pasted = event.clipboardData!.getData("text/plain");
      if (focused.matches("input")) {
        // In an open cell, the amounts of a block would run together into one.
        if (!/[\t\n]/.test(pasted.trim())) return;
        grid.current.selectCell({ rowIdx: block.top, idx: block.left });
      }
      event.preventDefault();
      const copied = event.type === "copy" ? copy(sheet, block) : undefined;
      if (event.type === "paste") run(() => paste(sheet, block, pasted));
      else if (copied !== undefined) event.clipboardData!.setData("text/plain", copied);
      else
        run(() =>
          Promise.reject(
            "Nothing was copied, since some of those rows have not been in sight. For all prices, download them under Upload.",
          ),
        );
    };
    for (const type of ["copy", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <SheetContext.Provider value={{ ...props, point }}>
      <div
        class="sheet"
        onClick={({ target }) => {
          const header = (target as Element).closest("[role=columnheader]");
          const idx = Number(header?.getAttribute("aria-colindex")) - 1;
          if (header) selectColumns(idx, idx);
        }}
      >
        <DataGrid
          ref={grid}
          aria-label="Prices"
          columns={gridColumns}
          rows={rows}
          rowHeight={rowHeight}
          onScroll={reportSight}
          onSelectedCellChange={({ rowIdx, column }) => select({ rowIdx, idx: column.idx })}
          onCellKeyDown={onCellKeyDown}
          onCellClick={({ selectCell }, event) => {
            if (nativeOf<PointerEvent>(event).pointerType !== "touch") return;
            event.preventGridDefault();
            selectCell(true);
          }}
        />
      </div>
    </SheetContext.Provider>
  );
}

function gridColumnsOf(columns: Column[], sheet: () => Sheet): GridColumn<number>[] {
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
