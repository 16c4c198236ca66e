// The fields of a line that depend on its item: measures, options, and a bundle's choices.

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import {
  type BundleChoiceInput,
  BundleChoicesDocument,
  GroupProductsDocument,
  type MeasureValueInput,
} from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { type Field, type Options, carried } from "../fields/field";
import { Choices } from "../item/Choices";
import type { Item } from "../item/item";
import { MeasureField } from "../item/MeasureField";
import type { Offers } from "../item/offers";
import { Await, Field as Labelled } from "../shell/parts";
import { notADecimal, readDecimal } from "../text/decimal";
import { capitalised } from "../text/problems";
import { counted } from "../text/time";

export const ItemContext = createContext<{ item: Item; offers?: Offers } | undefined>(undefined);
const useItem = () => useContext(ItemContext)!;

const list = (label: string, options: Options): Field => ({
  ...carried(label, options),
  size: "wide",
  typed: (value) => value ?? [],
});

/** What a line names in vain would keep it from a price, with no field to mend that in. */
function Lost({ count, noun, onDrop }: { count: number; noun: string; onDrop(): void }) {
  return count === 0 ? null : (
    <button type="button" class="button" onClick={onDrop}>
      Drop {counted(count, noun)} that it no longer has
    </button>
  );
}

export const measures = (options: Options): Field<MeasureValueInput[]> => ({
  ...list("Measures", options),
  typed: (given: MeasureValueInput[] | null, { catalog }) =>
    (given ?? []).map(({ name, value }) => ({ name, value: catalog.format.typed(value) })),
  read: (typed) =>
    typed.flatMap(({ name, value }) => {
      if (value.trim() !== "" && readDecimal(value) === undefined)
        throw `${capitalised(name)}: ${notADecimal}`;
      return value.trim() === "" ? [] : { name, value: readDecimal(value) };
    }),
  Control({ value: typed, onChange }) {
    const { item } = useItem();
    const isFor = (name: string) => (other: { name: string }) =>
      other.name.toLowerCase() === name.toLowerCase();
    const known = typed.filter(({ name }) => item.measures.some(isFor(name)));
    return (
      <div class="measures">
        {item.measures.map((measure) => {
          const { name } = measure;
          const text = typed.find(isFor(name))?.value ?? "";
          const change = (value: string) =>
            onChange([...typed.filter((other) => !isFor(name)(other)), { name, value }]);
          return (
            <MeasureField key={name} {...{ measure, text }} value={readDecimal(text)} onInput={change} />
          );
        })}
        <Lost count={typed.length - known.length} noun="measure" onDrop={() => onChange(known)} />
      </div>
    );
  },
});

export const options = (given: Options): Field<string[]> => ({
  ...list("Options", given),
  Control({ value: chosen, onChange }) {
    const { item, offers } = useItem();
    const known = chosen.filter((id) =>
      item.optionGroups.some(({ options }) => options.some((option) => option.id === id)),
    );
    return (
      <div class="option-groups">
        {item.optionGroups.map((group) => (
          <Choices key={group.id} {...{ group, chosen, offers, onChange }} />
        ))}
        <Lost count={chosen.length - known.length} noun="option" onDrop={() => onChange(known)} />
      </div>
    );
  },
});

export const bundleChoices = (options: Options): Field<BundleChoiceInput[]> => ({
  ...list("In the bundle", options),
  Control({ value: chosen, onChange }) {
    const { id } = useItem().item;
    const answer = useAnswer("bundle choices", id, async (via) => {
      const { bundle } = await request(BundleChoicesDocument, { id }, via);
      const open = bundle?.bundleItems.filter(({ product }) => !product) ?? [];
      return Promise.all(
        open.map(async ({ id, productGroup: group }) => ({
          id,
          name: group.name,
          products: (await request(GroupProductsDocument, { id: group.id }, via)).productGroup.products,
        })),
      );
    });
    return (
      <Await answer={answer} keepsStale>
        {(parts) => {
          const known = chosen.filter(({ bundleItemId, productId }) =>
            parts.some(
              ({ id, products }) =>
                id === bundleItemId && products.some((product) => product.id === productId),
            ),
          );
          const choose = (bundleItemId: string, productId: string) =>
            onChange([
              ...chosen.filter((other) => other.bundleItemId !== bundleItemId),
              ...(productId ? [{ bundleItemId, productId }] : []),
            ]);
          return (
            <div class="actions">
              {parts.map(({ id, name, products }) => (
                <Labelled key={id} label={name}>
                  <select
                    value={known.find(({ bundleItemId }) => bundleItemId === id)?.productId ?? ""}
                    onInput={(event) => choose(id, event.currentTarget.value)}
                  >
                    <option value="">The cheapest</option>
                    {products.map((product) => (
                      <option value={product.id}>{product.name}</option>
                    ))}
                  </select>
                </Labelled>
              ))}
              {parts.length === 0 && <p class="note">There is nothing to choose.</p>}
              <Lost count={chosen.length - known.length} noun="choice" onDrop={() => onChange(known)} />
            </div>
          );
        }}
      </Await>
    );
  },
});
