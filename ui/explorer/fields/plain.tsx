// Fields for text and choices.

import type { Field, Options, Place } from "./field";

export const required = "Fill this in.";

export interface TextOptions extends Options {
  optional?: boolean;
  lines?: number;
  placeholder?: string;
  suggest?(place: Place): string[];
}

export function text(
  label: string,
  { optional, lines, placeholder, suggest, ...options }: TextOptions = {},
): Field<string> {
  return {
    label,
    size: lines ? "wide" : undefined,
    typed: (value) => value ?? "",
    read(typed) {
      if (typed.trim() === "" && !optional) throw required;
      return typed.trim() || null;
    },
    words: (value) => value,
    Control({ value, onChange, input, place }) {
      if (lines)
        return (
          <textarea
            {...input}
            rows={lines}
            value={value}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
        );
      const list = suggest && `${input.id}-suggestions`;
      return (
        <>
          <input
            {...input}
            list={list}
            placeholder={placeholder}
            autoComplete="off"
            value={value}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          {suggest && (
            <datalist id={list}>
              {suggest(place).map((name) => (
                <option value={name} />
              ))}
            </datalist>
          )}
        </>
      );
    },
    ...options,
  };
}

/** Some labels, parted by commas or line ends, as the buyer's are. */
export function labels(label: string, options: TextOptions = {}): Field<string> {
  return {
    ...text(label, { lines: 2, ...options }),
    size: undefined,
    typed: (value: string[] | null) => (value ?? []).join(", "),
    read: (typed) => typed.split(/[,\n]/).flatMap((line) => line.trim() || []),
    words: (value: string[]) => value.join(", "),
  };
}

type Choices = Record<string, string>;

/** The first choice is that of a new record. The choice "" stands for none, and "true" and "false" for themselves. */
export function choice(
  label: string,
  choices: Choices | ((place: Place) => Choices),
  options: Options = {},
): Field<string> {
  const offered = (place: Place) => (typeof choices === "function" ? choices(place) : choices);
  const values: Record<string, unknown> = { "": null, true: true, false: false };
  return {
    label,
    typed: (value, place) => (value === null ? (Object.keys(offered(place))[0] ?? "") : String(value)),
    read: (typed) => (typed in values ? values[typed] : typed),
    words: (value, place) => offered(place)[value] ?? String(value),
    Control({ value, onChange, input, place }) {
      const all = { ...offered(place) };
      all[value] ??= value;
      return (
        <select {...input} value={value} onInput={(event) => onChange(event.currentTarget.value)}>
          {Object.entries(all).map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      );
    },
    ...options,
  };
}

export function toggle(label: string, options: Options = {}): Field<boolean> {
  return {
    label,
    size: "toggle",
    typed: Boolean,
    read: Boolean,
    words: (value) => (value ? "yes" : "no"),
    Control: ({ value, onChange, input }) => (
      <input
        {...input}
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    ),
    ...options,
  };
}

/** Any number of some choices. */
export function several(label: string, choices: Choices, options: Options = {}): Field<string[]> {
  return {
    label,
    size: "wide",
    typed: (value) => value ?? [],
    read: (typed) => typed,
    words: (value: string[]) => value.map((name) => choices[name] ?? name).join(", "),
    Control: ({ value, onChange, input }) => (
      <div class="chips" role="group" id={input.id} aria-label={label}>
        {Object.entries(choices).map(([name, title]) => (
          <label class="chip">
            <input
              type="checkbox"
              checked={value.includes(name)}
              onChange={() =>
                onChange(Object.keys(choices).filter((other) => value.includes(other) !== (other === name)))
              }
            />
            {title}
          </label>
        ))}
      </div>
    ),
    ...options,
  };
}
