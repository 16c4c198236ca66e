// Fields for lengths of time, times of day and dates, all on the catalog's clock.

import { shifted } from "../text/decimal";
import { day, hour, lengthInWords, minute, wallTimeIn } from "../text/time";
import type { Field, Options } from "./field";
import { type NumberOptions, type WithUnit, decimal, withUnit } from "./numbers";
import { type TextOptions, choice, required, text } from "./plain";

const secondsIn = { days: day, weeks: 7 * day, hours: hour, minutes: minute, seconds: 1 };
type Unit = keyof typeof secondsIn;

/** The API has it in seconds. */
export function length(label: string, options: NumberOptions = {}): Field<WithUnit> {
  const units = Object.fromEntries(Object.keys(secondsIn).map((unit) => [unit, unit]));
  const field = withUnit(decimal(label, options), units, {
    unitLabel: "unit",
    split(seconds: number) {
      const unit = (["days", "hours", "minutes", "seconds"] as const).find(
        (name) => seconds % secondsIn[name] === 0,
      )!;
      return [String(seconds / secondsIn[unit]), unit];
    },
    join(size: string, unit) {
      const millionths = BigInt(shifted(size, 6)) * BigInt(secondsIn[unit as Unit]);
      if (millionths % 1_000_000n !== 0n) throw "Enter a length that comes to whole seconds.";
      if (millionths >= 2n ** 31n * 1_000_000n) throw "That is too long.";
      return Number(millionths / 1_000_000n);
    },
  });
  return { ...field, words: lengthInWords };
}

/** A text field, since a browser's own has no 24:00. */
export function timeOfDay(label: string, { optional, ...options }: TextOptions = {}): Field<string> {
  const readTime = (typed: string) => {
    const [, hours, minutes = "00", half] =
      /^(\d{1,2})(?:[:.h]([0-5]\d))?\s*([ap]m)?$/i.exec(typed.trim()) ?? [];
    if (hours === undefined || (half && (Number(hours) < 1 || Number(hours) > 12))) return undefined;
    const onClock = half ? (Number(hours) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
    const time = `${String(onClock).padStart(2, "0")}:${minutes}`;
    return time <= "24:00" ? time : undefined;
  };
  return {
    ...text(label, options),
    size: "short",
    read(typed) {
      if (typed.trim() === "" && optional) return null;
      if (readTime(typed) === undefined) throw "Enter a time from 00:00 to 24:00.";
      return readTime(typed);
    },
    understood: (typed) => (readTime(typed) === typed.trim() ? undefined : readTime(typed)),
  };
}

export const weekday = (label: string, options: Options = {}) =>
  choice(
    label,
    {
      MONDAY: "Monday",
      TUESDAY: "Tuesday",
      WEDNESDAY: "Wednesday",
      THURSDAY: "Thursday",
      FRIDAY: "Friday",
      SATURDAY: "Saturday",
      SUNDAY: "Sunday",
    },
    options,
  );

/** What a date or time field holds while it is half typed, and the browser gives no value. */
const halfTyped = "?";

/** A date with a time, if the user wants one. At the end of a period, a date alone includes that day. */
export function moment(
  label: string,
  {
    optional,
    end,
    clock = "time, if not the whole day",
    ...options
  }: Options & { optional?: boolean; end?: boolean; clock?: string } = {},
): Field<{ date: string; time: string }> {
  const split = (value: string, timeZone: string) => {
    const wall = value.endsWith("Z") ? wallTimeIn(timeZone, value) : value; // the history has instants in UTC
    const time = wall.slice(11, 19);
    return {
      date: wall.slice(0, 10),
      time: time === (end ? "23:59:59" : "00:00:00") ? "" : time.slice(0, 5),
    };
  };
  return {
    label,
    typed: (value, { catalog }) => (value === null ? { date: "", time: "" } : split(value, catalog.timeZone)),
    read({ date, time }) {
      if (date === "" && time === "" && optional) return null;
      if (date === "" && time === "") throw required;
      if (!/^[12]\d{3}-/.test(date)) throw "Complete the date.";
      if (time === halfTyped) throw "Complete the time, or leave it empty.";
      return `${date} ${time}`.trim();
    },
    words(value, { catalog: { format, timeZone } }) {
      const { date, time } = split(value, timeZone);
      return time ? format.fullDateTime(`${date}T${time}`) : format.date(`${date}T00:00`);
    },
    Control({ value, onChange, input }) {
      const bind = (part: "date" | "time") => {
        const follow = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
          const typed = currentTarget.validity.badInput ? halfTyped : currentTarget.value;
          if (typed !== value[part]) onChange({ ...value, [part]: typed });
        };
        return {
          type: part,
          value: value[part] === halfTyped ? "" : value[part],
          onInput: follow,
          // After a reload a half-typed field is empty, and the focus passing through must not make it so.
          onKeyUp: (event: KeyboardEvent & Parameters<typeof follow>[0]) =>
            !["Tab", "Shift"].includes(event.key) && follow(event),
        };
      };
      return (
        <span class="pair">
          <input {...input} max="2999-12-31" {...bind("date")} />
          <input aria-label={`${input["aria-label"]}: ${clock}`} onBlur={input.onBlur} {...bind("time")} />
        </span>
      );
    },
    ...options,
  };
}
