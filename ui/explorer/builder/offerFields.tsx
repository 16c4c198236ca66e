// The fields whose choices are the catalog's.

import { type Field, type Options, carried } from "../fields/field";
import { choice } from "../fields/plain";
import { useCatalog } from "../shell/catalog";
import { type Offer, useDesk } from "./desk";

export const offered = (
  label: string,
  choices: (offer: Offer) => string[][],
  options: Options = {},
): Field<string> => ({
  ...choice(label, {}, options),
  Control: (props) => choice(label, Object.fromEntries(choices(useDesk().offer))).Control(props),
});

/** Whether each fee is wanted, by its id. One that is left out is as its mode says. */
export const fees: Field<Record<string, boolean>> = {
  ...carried("Fees"),
  size: "wide",
  derive: ({ feeIds = [], declinedFeeIds = [], waivedFeeIds = [] }) =>
    Object.fromEntries([
      ...feeIds.map((id: string) => [id, true]),
      ...[...declinedFeeIds, ...waivedFeeIds].map((id) => [id, false]),
    ]),
  Control({ value, onChange, input }) {
    const { offer, calculation } = useDesk();
    const { staff, format } = useCatalog();
    return (
      <div class="chips" role="group" id={input.id} aria-label="Fees">
        {offer.fees.map(({ id, name, mode }) => {
          const wanted = value[id] ?? mode !== "OPT_IN";
          const applied = calculation?.fees.find(({ feeId }) => feeId === id);
          const note = applied
            ? format.moneyIn(calculation!, applied.priceInCents)
            : calculation && wanted && "does not apply";
          return (
            <label key={id} class="chip">
              <input
                type="checkbox"
                checked={wanted}
                disabled={mode === "ALWAYS" && !staff}
                onChange={() => onChange({ ...value, [id]: !wanted })}
              />
              {name} <small>{note}</small>
            </label>
          );
        })}
        {Object.keys(value).some((id) => value[id] && !offer.fees.some((fee) => fee.id === id)) && (
          <p class="callout warning" role="status">
            A fee that was chosen is no longer on offer, and is left out.
          </p>
        )}
      </div>
    );
  },
};
