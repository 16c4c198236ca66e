import { useId } from "preact/hooks";
import { useCatalog } from "../shell/catalog";
import { Field } from "../shell/parts";
import type { Format } from "../text/format";
import { withUnit } from "../text/measures";
import { capitalised } from "../text/problems";
import type { TypedMeasure } from "./order";
import type { Measure } from "./product";

export function MeasureField({
  measure,
  text,
  value,
  problem,
  onInput,
}: TypedMeasure & { problem?: string; onInput(text: string): void }) {
  const { format } = useCatalog();
  const { name, unit, defaultValue } = measure;
  const notes = useId();
  // Whoever types 1,000 for a thousand must see that it counts as 1.
  const readsOtherwise = value !== undefined && /[.,]/.test(text) && format.number(value) !== text.trim();
  return (
    <div class="measure">
      <Field label={capitalised(unit ? `${name} (${unit})` : name)}>
        <input
          inputMode="decimal"
          autoComplete="off"
          value={text}
          placeholder={defaultValue === null ? undefined : format.number(defaultValue)}
          aria-invalid={problem !== undefined}
          aria-describedby={notes}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </Field>
      <div id={notes} aria-live="polite">
        <p class={problem ? "problem" : "note"}>{problem ?? boundsInWords(measure, format)}</p>
        {readsOtherwise && <p class="note">Read as {withUnit(format, value, unit)}.</p>}
      </div>
    </div>
  );
}

function boundsInWords({ min, max, step, unit, defaultValue }: Measure, format: Format): string {
  const range =
    max === null
      ? `At least ${withUnit(format, min, unit)}`
      : `${format.number(min)} to ${withUnit(format, max, unit)}`;
  const steps = step === null ? "" : `, in steps of ${format.number(step)}`;
  const otherwise = defaultValue === null ? "" : ` ${format.number(defaultValue)} if empty.`;
  return `${range}${steps}.${otherwise}`;
}
