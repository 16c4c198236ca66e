import { useCatalog } from "../shell/catalog";
import { Field } from "../shell/parts";
import { amend } from "../shell/route";
import { Choices } from "./Choices";
import type { Item } from "./item";
import { MeasureField } from "./MeasureField";
import type { Offers } from "./offers";
import { type Fields, type Order, maxQuantity } from "./order";

/** Past this many, run sizes are left to the table of the quantity view. */
const maxRunSizeButtons = 12;

interface Props {
  item: Item;
  fields: Fields;
  order?: Order;
  offers?: Offers;
  measureProblems: Map<string, string>;
}

export function OrderForm({ item, fields, order, offers, measureProblems }: Props) {
  const { format, timeZone } = useCatalog();
  const runSizes = offers?.runSizes ?? [];
  const bind = (name: "from" | "till" | "quantity") => ({
    value: fields[name],
    onInput: (event: { currentTarget: HTMLInputElement }) => amend({ [name]: event.currentTarget.value }),
  });

  return (
    <form class="card order" aria-label="Order" onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        {item.dated && (
          <>
            <Field label="Pickup">
              <input type="datetime-local" max="2999-12-31T23:59" {...bind("from")} />
            </Field>
            <Field label="Return">
              <input type="datetime-local" max="2999-12-31T23:59" {...bind("till")} />
            </Field>
          </>
        )}
        <Field label="Quantity">
          <input class="short" type="number" min={1} max={maxQuantity} {...bind("quantity")} />
        </Field>
        {item.dated && <p class="note">Times in {timeZone.replaceAll("_", " ")}</p>}
        {runSizes.length > 0 && runSizes.length <= maxRunSizeButtons && (
          <div class="chips" role="group" aria-label="Run sizes">
            {runSizes.map(({ quantity }) => (
              <button
                type="button"
                class="chip"
                aria-pressed={quantity === order?.quantity}
                onClick={() => amend({ quantity: String(quantity) })}
              >
                {format.number(quantity)}
              </button>
            ))}
          </div>
        )}
      </div>
      {fields.measures.length > 0 && (
        <div class="measures">
          {fields.measures.map((typed) => (
            <MeasureField
              key={typed.measure.name}
              {...typed}
              problem={measureProblems.get(typed.measure.name)}
            />
          ))}
        </div>
      )}
      {item.optionGroups.length > 0 && (
        <div class="option-groups">
          {item.optionGroups.map((group) => (
            <Choices key={group.id} group={group} chosen={fields.optionIds} offers={offers} />
          ))}
        </div>
      )}
    </form>
  );
}
