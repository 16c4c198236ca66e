import { useFormContext } from "react-hook-form";
import { useAnswer } from "../api/useAnswer";
import type { Values } from "../fields/field";
import { Fields, Show } from "../fields/Fields";
import { type Item, loadItem } from "../item/item";
import { useOffers } from "../item/offers";
import { RunSizes } from "../item/RunSizes";
import { useCatalog } from "../shell/catalog";
import { Await, Field } from "../shell/parts";
import { ItemContext } from "./itemFields";

interface Props {
  line: Values;
  index: number;
  count: number;
  /** The whole quote. */
  read: Values;
}

/** All that can be said of one line, beside its quantity. */
export function LineDetails({ onMove, ...props }: Props & { onMove(to: number): void }) {
  const { staff, format } = useCatalog();
  const { line, index, count } = props;
  const id = line.itemId;
  const answer = useAnswer("item", id, async (via) => (id ? loadItem(id, format, via) : null));
  return (
    <div class="details stack" role="group" aria-label="Details of the line">
      {id && (
        <Await answer={answer} keepsStale>
          {(item) => item && <OfItem item={item} {...props} />}
        </Await>
      )}
      {staff && (
        <>
          <Fields only={["name", "priceEachInCents", "_creditInCents", "units", "unit"]} />
          <Fields
            only={[
              "agreedPriceInCents",
              "discountPercentage",
              "description",
              "discountable",
              "taxable",
              "taxCategoryId",
            ]}
          />
        </>
      )}
      <div class="form-fields">
        <Show name="from" />
        <Show name="till" />
        <div class="position">
          <Field label="Position">
            <select
              aria-label="Position"
              value={index}
              onInput={(event) => onMove(Number(event.currentTarget.value))}
            >
              {Array.from({ length: count }, (_, position) => (
                <option value={position}>{position + 1}</option>
              ))}
            </select>
          </Field>
        </div>
      </div>
    </div>
  );
}

function OfItem({ item, line, index, read }: Props & { item: Item }) {
  const form = useFormContext();
  const { quantity, optionIds, measures, ...own } = read.lines[index] ?? {};
  const { from, till } = own.from ? own : read;
  const order = quantity &&
    measures && { id: item.id, quantity, optionIds, measures, ...(from && till && { from, till }) };
  const offers = useOffers(item, order || undefined)?.offers;
  const shown = [
    item.measures.length + line.measures.length > 0 && "measures",
    item.optionGroups.length + line.optionIds.length > 0 && "optionIds",
    item.kind === "bundle" && "bundleChoices",
  ].filter((name) => name !== false);
  return (
    <ItemContext.Provider value={{ item, offers }}>
      <p class="note">{item.facts.join(" · ")}</p>
      <RunSizes
        offers={offers}
        chosen={quantity}
        onChoose={(size) => form.setValue(`lines.${index}.quantity`, String(size))}
      />
      <Fields only={shown} />
    </ItemContext.Provider>
  );
}
