import { useId } from "preact/hooks";
import { useBuyer } from "../buyer/buyer";
import { sentence } from "../text/problems";
import type { Offers } from "./offers";
import type { OptionGroup } from "./product";

export function Choices({
  group,
  chosen,
  offers,
  onChange,
}: {
  group: OptionGroup;
  chosen: string[];
  offers?: Offers;
  onChange(chosen: string[]): void;
}) {
  const { format } = useBuyer();
  const { minChoices: min, maxChoices: max } = group;
  const notes = useId();
  const choose = (id: string, on: boolean) => {
    const replaced = max === 1 ? group.options.map((option) => option.id) : [id];
    const others = chosen.filter((other) => !replaced.includes(other));
    onChange(on ? [...others, id] : others);
  };
  const offered = offers?.optionGroups.flatMap(({ options }) => options) ?? [];
  const options = group.options.map(({ id, name }) => {
    const offer = offered.find(({ option }) => option.id === id);
    const price = offer?.priceInCents ? format.signedMoney(offer.priceInCents) : "";
    // The price view gives the reason that the whole order has no price.
    const obstacle = offer?.reason && offer.reason !== offers?.reason ? offer.reason : undefined;
    return { id, name, obstacle, note: offer?.available === false ? "not available" : price };
  });
  const obstacles = new Set(options.flatMap(({ obstacle }) => obstacle ?? []));
  // A radio button cannot be cleared, so disabled ones in two groups could block each other for good.
  const radio = min === 1 && max === 1;
  const range = min === max ? `choose ${min}` : `choose ${min} to ${max}`;
  return (
    <fieldset>
      <legend>
        {group.name} <small>{min > 0 ? range : max > 1 ? `up to ${max}` : "optional"}</small>
      </legend>
      <div class="chips">
        {options.map(({ id, name, obstacle, note }) => (
          <label class="chip">
            <input
              type={radio ? "radio" : "checkbox"}
              name={notes}
              checked={chosen.includes(id)}
              disabled={obstacle !== undefined && !radio && !chosen.includes(id)}
              aria-describedby={obstacle && notes}
              onChange={(event) => choose(id, event.currentTarget.checked)}
            />
            {name} <small>{note}</small>
          </label>
        ))}
      </div>
      <div id={notes}>
        {[...obstacles].map((obstacle) => (
          <p class="note">{sentence(obstacle)}</p>
        ))}
      </div>
    </fieldset>
  );
}
