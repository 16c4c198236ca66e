import { useRef } from "preact/hooks";
import { useCatalog } from "../shell/catalog";
import { Field } from "../shell/parts";
import { amend, measureParams } from "../shell/route";
import { counted, hasOffset, isWallTime, lengthInWords, wallSeconds, wallTime } from "../text/time";
import { Choices } from "./Choices";
import type { Item } from "./item";
import { MeasureField } from "./MeasureField";
import type { Offers } from "./offers";
import type { Fields, Order } from "./order";
import { RunSizes } from "./RunSizes";

interface Props {
  item: Item;
  fields: Fields;
  order?: Order;
  offers?: Offers;
  measureProblems: Map<string, string>;
}

export function OrderForm({ item, fields, order, offers, measureProblems }: Props) {
  const { timeZone } = useCatalog();
  const bind = (name: "from" | "till" | "quantity", change = (text: string) => amend({ [name]: text })) => ({
    value: name !== "quantity" && hasOffset(fields[name]) ? fields[name].slice(0, 16) : fields[name],
    onInput: (event: { currentTarget: HTMLInputElement }) => change(event.currentTarget.value),
  });
  // While a date is typed, the field passes through others, so what counts is the period before that.
  const period = useRef<{ from: string; till: string }>();
  const pickup = useRef<HTMLInputElement>(null);
  const keepPeriod = () =>
    void (order?.from && order.till && (period.current = { from: order.from, till: order.till }));
  if (!period.current || document.activeElement !== pickup.current) keepPeriod();
  const movePickup = (from: string) => {
    const was = period.current;
    const passes = was && isWallTime(from) && wallSeconds(from) >= wallSeconds(was.till);
    const till = passes
      ? wallTime(wallSeconds(was.till) + wallSeconds(from) - wallSeconds(was.from))
      : (was?.till ?? fields.till);
    amend({ from, till, year: undefined });
  };
  const dated = item.dated && !fields.length;

  return (
    <form class="card order" aria-label="Order" onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        {item.dated && fields.length && (
          <p class="actions">
            For {lengthInWords(fields.length)}, with no dates and so no rules.
            <button type="button" class="button" onClick={() => amend({ length: undefined })}>
              Choose dates
            </button>
          </p>
        )}
        {dated && (
          <>
            <Field label="Pickup">
              <input
                ref={pickup}
                type="datetime-local"
                max="2999-12-31T23:59"
                onBlur={keepPeriod}
                {...bind("from", movePickup)}
              />
            </Field>
            <Field label="Return">
              <input type="datetime-local" max="2999-12-31T23:59" {...bind("till")} />
            </Field>
          </>
        )}
        <Field label="Quantity">
          <input class="short" inputMode="numeric" autoComplete="off" {...bind("quantity")} />
        </Field>
        {dated && <p class="note">Times in {timeZone.replaceAll("_", " ")}</p>}
        <RunSizes
          offers={offers}
          chosen={order?.quantity}
          onChoose={(quantity) => amend({ quantity: String(quantity) })}
        />
      </div>
      {fields.lost.options > 0 && (
        <p class="callout warning" role="status">
          The link names {counted(fields.lost.options, "option")} that this item does not have. The price
          leaves that out.
        </p>
      )}
      {fields.lost.measures.length > 0 && (
        <p class="callout warning" role="status">
          This item is not priced by {fields.lost.measures.join(" or ")}, which the link names.
        </p>
      )}
      {fields.measures.length > 0 && (
        <div class="measures">
          {fields.measures.map((typed) => (
            <MeasureField
              key={typed.measure.name}
              {...typed}
              problem={measureProblems.get(typed.measure.name)}
              onInput={(value) => amend(measureParams([{ name: typed.measure.name, value }]))}
            />
          ))}
        </div>
      )}
      {item.optionGroups.length > 0 && (
        <div class="option-groups">
          {item.optionGroups.map((group) => (
            <Choices
              key={group.id}
              group={group}
              chosen={fields.optionIds}
              offers={offers}
              onChange={(chosen) => amend({ options: chosen.join() })}
            />
          ))}
        </div>
      )}
    </form>
  );
}
