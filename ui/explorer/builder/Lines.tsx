import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useFieldArray } from "react-hook-form";
import type { Values } from "../fields/field";
import { Within, usePlace } from "../fields/Fields";
import type { Typed } from "../fields/useTyped";
import { typedRow } from "../fields/values";
import type { Item } from "../item/item";
import { chosenIn } from "../item/order";
import { once } from "../shell/once";
import { Card } from "../shell/parts";
import { AddItem } from "./AddItem";
import { Line, nameOf } from "./Line";
import { linesOf } from "./spec";
import type { Priced } from "./usePricing";

export function Lines({ typed, priced, isStale }: { typed: Typed; priced?: Priced; isStale: boolean }) {
  const { catalog, root } = usePlace();
  const { append, insert, remove, move } = useFieldArray({ name: "lines" });
  const list = linesOf(typed.spec);
  const lines: Values[] = root.lines;
  const [opened, setOpened] = useState<string>();
  const [removed, setRemoved] = useState<{ line: Values; index: number }>();

  // A row that moves or goes takes the focus with it, so it is put back once the rows stand.
  const frame = useRef<HTMLDivElement>(null);
  const focused = useRef<string>();
  useLayoutEffect(() => {
    const target = focused.current && frame.current!.querySelector<HTMLElement>(focused.current);
    if (target) (target.focus(), (focused.current = undefined));
  });
  const inLine = ({ _key }: Values, selector: string) => `[data-line="${_key}"] ${selector}`;

  const add = (record: Values, opens: boolean) => {
    const line = typedRow(list, { quantity: 1, ...record }, catalog, root);
    append(line, { shouldFocus: false });
    setRemoved(undefined);
    if (opens) setOpened(line._key);
    return line;
  };
  const addItem = (item: Item) => {
    const optionIds = item.optionGroups.flatMap((group) => chosenIn(group));
    const needsMore = optionIds.length > 0 || item.measures.length > 0 || item.kind === "run";
    add({ itemId: item.id, _name: item.name, quantity: item.firstQuantity, optionIds }, needsMore);
  };
  const addOwn = (label: string, kind: string) => (
    <button
      type="button"
      class="button"
      onClick={once(() => (focused.current = inLine(add({ _kind: kind }, true), ".details input")))}
    >
      {label}
    </button>
  );

  const prices = new Map(
    priced?.calculation.lines.map((price, index) => [priced.read.lines[index]._key, price]),
  );
  const rows = lines.map((line, index) => (
    <Within key={line._key} spec={list.spec} path={`lines.${index}`}>
      <Line
        {...{ line, index, isStale }}
        count={lines.length}
        read={typed.input}
        fields={typed.fields}
        price={prices.get(line._key)}
        sums={priced?.calculation}
        isOpen={opened === line._key}
        onToggle={() => setOpened(opened === line._key ? undefined : line._key)}
        onMove={(to, control) => ((focused.current = inLine(line, control)), move(index, to))}
        onRemove={() => {
          focused.current = ".removed button";
          setRemoved({ line: structuredClone(line), index });
          remove(index);
        }}
      />
    </Within>
  ));
  if (removed) {
    const index = Math.min(removed.index, lines.length);
    const undo = () => {
      focused.current = inLine(removed.line, "button");
      insert(index, removed.line, { shouldFocus: false });
      setRemoved(undefined);
    };
    rows.splice(
      index,
      0,
      <li key="removed" class="removed actions">
        <span class="note">Removed {nameOf(removed.line)}.</span>
        <button type="button" class="button" onClick={once(undo)}>
          Undo
        </button>
      </li>,
    );
  }
  return (
    <Card title="Lines">
      <div class="stack" ref={frame}>
        {rows.length > 0 ? (
          <ul class="lines">{rows}</ul>
        ) : (
          <p class="note">Nothing in this quote yet. Search for a product or a bundle to add.</p>
        )}
        <AddItem onAdd={addItem}>
          {catalog.staff && addOwn("Add a custom line", "custom")}
          {catalog.staff && addOwn("Add a credit", "credit")}
        </AddItem>
      </div>
    </Card>
  );
}
