// Fields that cannot show all that the API takes. While they are left alone, a saved quote's value stays as it is.

import { type Field, type Spec, carried } from "../fields/field";
import { labels } from "../fields/plain";
import { moment } from "../fields/times";

/** It shows no seconds, nor which of two equal times is meant where the clocks go back. */
export function exactMoment(label: string): Field {
  const field = moment(label, { optional: true, clock: "time" });
  return {
    ...field,
    typed: (exact, place) => ({ ...field.typed(exact, place), ...(exact && { exact }) }),
    read(typed, place) {
      const shown = typed.exact && field.typed(typed.exact, place);
      return shown?.date === typed.date && shown.time === typed.time ? typed.exact : field.read(typed, place);
    },
  };
}

const groups = labels("Customer groups", { lines: undefined, placeholder: "Separated by commas" });

/** A saved group may have a comma in its name. */
export const customerGroups: Spec = {
  _savedGroups: carried("", { derive: (context) => context.customerGroups }),
  customerGroups: {
    ...groups,
    read: (typed, place) =>
      place.row._savedGroups?.join(", ") === typed ? place.row._savedGroups : groups.read(typed, place),
  },
};
