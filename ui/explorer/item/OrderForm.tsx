import { OffersDocument, type OffersQuery } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import { useCatalog } from "../shell/catalog";
import { Field } from "../shell/parts";
import { amend } from "../shell/route";
import type { Item, OptionGroup } from "./item";
import { type Fields, type Order, maxQuantity } from "./order";

type Offers = NonNullable<OffersQuery["configurator"]>;

/** Past this many, run sizes are left to the table of the quantity view. */
const maxRunSizeButtons = 12;

export function OrderForm({ item, fields, order }: { item: Item; fields: Fields; order?: Order }) {
  const { format, timeZone } = useCatalog();
  // A failure shows in the view below, which asks about the same order; here the prices just stay away.
  const offers = useAnswer(order, async (signal) => {
    const configurable = item.kind === "run" || item.optionGroups.length > 0;
    return order && configurable ? (await request(OffersDocument, order, signal)).configurator : undefined;
  });
  const runSizes = offers.data?.runSizes ?? [];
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
      {item.optionGroups.length > 0 && (
        <div class="option-groups">
          {item.optionGroups.map((group) => (
            <Choices key={group.id} group={group} chosen={fields.optionIds} offers={offers.data} />
          ))}
        </div>
      )}
    </form>
  );
}

function Choices({ group, chosen, offers }: { group: OptionGroup; chosen: string[]; offers?: Offers }) {
  const { format } = useCatalog();
  const { minChoices: min, maxChoices: max } = group;
  const choose = (id: string, on: boolean) => {
    const replaced = max === 1 ? group.options.map((option) => option.id) : [id];
    const others = chosen.filter((other) => !replaced.includes(other));
    amend({ options: (on ? [...others, id] : others).join() });
  };
  const priceOf = (id: string) => {
    const offer = offers?.optionGroups
      .flatMap(({ options }) => options)
      .find(({ option }) => option.id === id);
    if (offer?.available === false) return "not available";
    return offer?.priceInCents ? format.signedMoney(offer.priceInCents) : "";
  };
  const range = min === max ? `choose ${min}` : `choose ${min} to ${max}`;
  return (
    <fieldset>
      <legend>
        {group.name} <small>{min > 0 ? range : max > 1 ? `up to ${max}` : "optional"}</small>
      </legend>
      <div class="chips">
        {group.options.map(({ id, name }) => (
          <label class="chip">
            <input
              type={min === 1 && max === 1 ? "radio" : "checkbox"}
              name={group.id}
              checked={chosen.includes(id)}
              onChange={(event) => choose(id, event.currentTarget.checked)}
            />
            {name} <small>{priceOf(id)}</small>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
