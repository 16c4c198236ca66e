// The buttons above the grid.

import { useState } from "preact/hooks";
import { AdjustPricesDocument, AdjustedAmountsDocument, type AdjustPricesInput } from "../api/generated";
import { request } from "../api/request";
import { type Via, useStanding, withScope } from "../api/scope";
import { saveChanges } from "../editor/save";
import { Ask } from "../fields/Ask";
import type { Spec, Values } from "../fields/field";
import { link, links } from "../fields/links";
import { percent, signed, whole } from "../fields/numbers";
import { choice, toggle } from "../fields/plain";
import { periods, rounding } from "../records/common";
import { loadCatalog } from "../shell/catalog";
import { Opens } from "../shell/Dialog";
import { notify } from "../shell/Notices";
import { counted } from "../text/time";
import { type Block, type Sheet, cellsIn, enter, leading, rowsIn } from "./block";
import { centsOf } from "./cells";

interface Props {
  sheet: Sheet;
  block?: Block;
}

const isAll = (row: Values) => row._which === "ALL";

export const Raise = (props: Props) => (
  <Opens label="Raise or lower…">{(close) => <RaiseDialog {...props} onClose={close} />}</Opens>
);

function RaiseDialog({ sheet, block, onClose }: Props & { onClose(): void }) {
  const { catalog } = sheet;
  const [opened] = useState(useStanding());
  const first =
    block && block.right >= leading ? sheet.columns[Math.max(0, block.left - leading)] : undefined;
  const spec: Spec<AdjustPricesInput> = {
    _which: choice("Change", {
      ...(first && { SELECTED: "the selected cells" }),
      ALL: "every price, at once",
    }),
    percentage: signed(percent("By")),
    ...rounding({ currency: ({ root }) => (isAll(root) ? null : first?.currency) }),
    productGroupIds: links("Only these groups", "group", {
      when: isAll,
      hint: `With none, the whole catalog. This is saved ${catalog.draft ? "in the draft" : "live"} at once. Deposits, price lists and rules stay, and prices for each piece or unit and a group's own rate table are not rounded.`,
    }),
    options: toggle("Their options too", { when: isAll }),
  };
  const raiseAll = async ({ percentage, rounding, productGroupIds, options }: Values, via: Via) => {
    const input = {
      percentage,
      rounding,
      options,
      productGroupIds: productGroupIds.length > 0 ? productGroupIds : null,
    };
    // A second try after a lost answer must not raise them again.
    const now = await loadCatalog({ draft: via.scope.draft }, via.signal!);
    if (now.draft ? now.draft.version !== opened.draftVersion : now.catalogRevision !== opened.revision)
      throw new Error(
        "The prices have changed since you opened this, perhaps by your last try. Cancel, and look at them first.",
      );
    const once = withScope(via, { unchangedSince: now.draft ? undefined : opened.revision });
    const { productCount, revision } = (await request(AdjustPricesDocument, { input }, once)).adjustPrices;
    notify({ text: `Changed the prices of ${counted(productCount, "product")}.`, revision });
  };
  const raiseSelected = async ({ percentage, rounding }: Values, via: Via) => {
    const cells = (await cellsIn(sheet, block!)).filter(
      (cell) => cell.editable && centsOf(cell, catalog) != null,
    );
    if (cells.length === 0) throw new Error("The selection has no amount that can be changed.");
    const amounts = cells.map((cell) => centsOf(cell, catalog)!);
    const { adjustedAmounts } = await request(
      AdjustedAmountsDocument,
      { amounts, percentage, rounding },
      via,
    );
    enter(
      sheet,
      cells.map((cell, index) => ({
        ...cell,
        text: catalog.formatIn(cell.column.currency).typedMoney(adjustedAmounts[index]!),
      })),
    );
  };
  return (
    <Ask
      title="Raise or lower prices"
      button="Change the prices"
      spec={spec}
      act={(input, via) => (isAll(input) ? raiseAll : raiseSelected)(input, via)}
      onClose={onClose}
    />
  );
}

export function SetRules({ sheet, block }: Props) {
  if (!block) return null;
  const set = async ({ priceRulesetId }: Values, via: Via) => {
    const ids = new Set((await rowsIn(sheet, block)).map(({ product }) => product.productGroup.id));
    await saveChanges(
      { productGroups: [...ids].map((id) => ({ id, input: { priceRulesetId } })) },
      `Set the rules of ${counted(ids.size, "group")}.`,
      via,
    );
  };
  return (
    <Opens label="Set rules…">
      {(close) => (
        <Ask
          title={`Rules for ${counted(block.bottom - block.top + 1, "selected product")}`}
          button="Save"
          spec={{ priceRulesetId: link("Rules", "ruleset", { none: "No rules" }) }}
          act={set}
          onClose={close}
        >
          <p>They also hold for the other products of the same groups.</p>
        </Ask>
      )}
    </Opens>
  );
}

const columnSpec: Spec = {
  sort: choice("A column for", { RATE: "a length of time", EXTRA: "each further", RUN: "a run size" }),
  count: whole("How many", { when: (row) => row.sort !== "EXTRA" }),
  period: choice("Unit", periods, { when: (row) => row.sort !== "RUN" }),
};

export function AddColumn({ onAdd }: { onAdd(name: string, via: Via): Promise<void> }) {
  const add = ({ sort, count, period }: Values, via: Via) => {
    const unit = period?.toLowerCase().slice(0, -1);
    return onAdd(
      sort === "RUN" ? `run of ${count}` : sort === "EXTRA" ? `extra ${unit}` : counted(count, unit),
      via,
    );
  };
  return (
    <Opens label="Add a column…">
      {(close) => (
        <Ask title="Add a column" button="Add it" spec={columnSpec} act={add} onClose={close}>
          <p>
            A length is for products with a rate card or a rate table, and a run size for those priced by run
            size. A season with its own prices has a column once a product without a rate card has that rule.
          </p>
        </Ask>
      )}
    </Opens>
  );
}
