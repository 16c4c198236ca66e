import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import DataGrid, { type CellKeyDownArgs, type CellKeyboardEvent, type DataGridHandle } from "react-data-grid";
import { type Block, type Position, blockOf, clear, copy, fillDown, leading, paste } from "./block";
import { cellOf } from "./cells";
import { SheetContext, type Shown, gridColumnsOf, isNarrow, narrowWidth } from "./gridColumns";

const rowHeight = 34;

interface Props extends Omit<Shown, "point"> {
  onSelect(block: Block, active: number): void;
  onSight(first: number, last: number): void;
  /** Runs what may take a while, or fail. */
  run(work: () => Promise<void>): void;
  onLeave(): void;
}

/** The grid hands on a copy of an event, whose getters and methods work only on React's own. */
const nativeOf = <Native,>(event: unknown) => (event as { nativeEvent: Native }).nativeEvent;

/** What the keyboard, the mouse and the clipboard do to the cells. A row of the grid is its index. */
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
