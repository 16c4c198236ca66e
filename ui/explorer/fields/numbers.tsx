// Fields for amounts, percentages and counts. They are text fields, since a number field reads "7,5" as 75.

import { notADecimal, readDecimal } from "../text/decimal";
import type { Format } from "../text/format";
import type { ControlProps, Field, Options, Place, Values } from "./field";
import { required } from "./plain";

export interface NumberOptions extends Options {
  /** What an empty field stands for. Without it, the field must be filled in. */
  empty?: null | number | string;
  /** Says when it must be filled in all the same. */
  neededIf?(row: Values, root: Values): boolean;
}

export interface MoneyOptions extends NumberOptions {
  /** The code of its currency, if that is not the catalog's. */
  currency?(place: Place): string | null | undefined;
}

/** How one sort of number is typed and read. */
interface Notation {
  typed(value: any, format: Format): string;
  read(text: string, format: Format): number | string | undefined;
  words(value: any, format: Format): string;
  unreadable(format: Format): string;
  sign?(format: Format): string;
}

const safe = (digits?: string, most = Number.MAX_SAFE_INTEGER) =>
  digits !== undefined && BigInt(digits) <= most ? Number(digits) : undefined;

/** Whole cents from what was typed or pasted, or undefined. */
export const readCents = (text: string, format: Format) => safe(format.readMoney(text));

export const notAnAmount = (format: Format) =>
  `Enter an amount such as ${format.typedMoney(750)} or ${format.typedMoney(125000)}, from 0.`;

const cents: Notation = {
  typed: (value, format) => format.typedMoney(value),
  read: readCents,
  words: (value, format) => format.money(value),
  unreadable: notAnAmount,
  sign: (format) => format.symbol,
};

const decimals: Notation = {
  typed: (value, format) => format.typed(value),
  read: (text) => readDecimal(text),
  words: (value, format) => format.number(value),
  unreadable: () => notADecimal,
};

const wholes: Notation = {
  typed: String,
  read(text, format) {
    const size = safe(format.readWhole(text.replace(/^\s*-/, "")), 2 ** 31 - 1);
    return size && /^\s*-/.test(text) ? -size : size;
  },
  words: decimals.words,
  unreadable: () => "Enter a whole number.",
};

function numberField(
  label: string,
  notation: Notation,
  { empty, neededIf, currency, ...options }: MoneyOptions,
): Field<string> {
  const formatAt = (place: Place) => place.catalog.formatIn(currency?.(place));
  return {
    label,
    size: "short",
    typed: (value, place) =>
      value === null || (value === empty && !neededIf?.(place.row, place.root))
        ? ""
        : notation.typed(value, formatAt(place)),
    read(typed, place) {
      if (typed.trim() === "" && (empty === undefined || neededIf?.(place.row, place.root))) throw required;
      const value = typed.trim() === "" ? empty : notation.read(typed, formatAt(place));
      if (value === undefined) throw notation.unreadable(formatAt(place));
      return value;
    },
    words: (value, place) => notation.words(value, formatAt(place)),
    understood(typed, place) {
      const value = notation.read(typed, formatAt(place));
      // Whoever types 1.250 must see whether that is a thousand, or one and a quarter.
      const isPlain =
        value === undefined ||
        !/\d\D\d/.test(typed) ||
        (notation.typed(value, formatAt(place)) === typed.trim() && !/\D\d{3}$/.test(typed));
      return isPlain ? undefined : notation.words(value, formatAt(place));
    },
    Control: (props) => <NumberInput {...props} sign={notation.sign?.(formatAt(props.place))} />,
    ...options,
  };
}

export function NumberInput({
  value,
  onChange,
  input,
  sign,
}: Omit<ControlProps<string>, "place"> & { sign?: string }) {
  return (
    <span class="number">
      <input
        {...input}
        inputMode="decimal"
        autoComplete="off"
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {sign && <span aria-hidden="true">{sign}</span>}
    </span>
  );
}

export const money = (label: string, options: MoneyOptions = {}) => numberField(label, cents, options);

/** An amount that may hold a fraction of a cent. */
export const fineMoney = (label: string, options: MoneyOptions = {}) =>
  numberField(
    label,
    {
      ...cents,
      read: (text, format) => format.readMoney(text, 6),
      words: (value, format) => format.exactMoney(value),
    },
    options,
  );

export const decimal = (label: string, options: NumberOptions = {}) => numberField(label, decimals, options);

export const whole = (label: string, options: NumberOptions = {}) => numberField(label, wholes, options);

export const percent = (label: string, options: NumberOptions = {}) =>
  numberField(
    label,
    {
      ...decimals,
      read: (text) => readDecimal(text.replace(/%\s*$/, "")),
      words: (value, format) => `${format.number(value)}%`,
      sign: () => "%",
    },
    options,
  );

/** A number, and beside it the choice of what it is counted in. */
export interface WithUnit {
  size: string;
  unit: string;
}

export function withUnit(
  number: Field<string>,
  units: Record<string, string>,
  ways: {
    split(value: any): [size: unknown, unit: string];
    join(size: any, unit: string): unknown;
    unitLabel: string;
  },
): Field<WithUnit> {
  return {
    ...number,
    size: undefined,
    typed(value, place) {
      const [size, unit] = value === null ? [null, Object.keys(units)[0]!] : ways.split(value);
      return { size: number.typed(size, place), unit };
    },
    read({ size, unit }, place) {
      const value = number.read(size, place);
      return value === null ? null : ways.join(value, unit);
    },
    words(value, place) {
      const [size, unit] = ways.split(value);
      return `${number.words(size, place)} ${units[unit]}`;
    },
    understood: ({ size }, place) => number.understood?.(size, place),
    Control: ({ value, onChange, input, place }) => (
      <span class="pair">
        <number.Control
          value={value.size}
          onChange={(size) => onChange({ ...value, size })}
          {...{ input, place }}
        />
        <select
          aria-label={`${input["aria-label"]}: ${ways.unitLabel}`}
          value={value.unit}
          onInput={(event) => onChange({ ...value, unit: event.currentTarget.value })}
        >
          {Object.entries(units).map(([unit, title]) => (
            <option value={unit}>{title}</option>
          ))}
        </select>
      </span>
    ),
  };
}

/** A number that may be below zero, as a size and a direction. */
export const signed = (
  number: Field<string>,
  directions: { up: string; down: string } | { down: string; up: string } = { up: "more", down: "less" },
) =>
  withUnit(number, directions, {
    unitLabel: "direction",
    split(value: number | string) {
      const size = typeof value === "number" ? Math.abs(value) : value.replace("-", "");
      return [size, size === value ? "up" : "down"];
    },
    join(size: number | string, direction) {
      if (String(size).startsWith("-")) throw "Leave out the minus sign, and choose the direction beside it.";
      if (direction === "up" || Number(size) === 0) return size;
      return typeof size === "number" ? -size : `-${size}`;
    },
  });
