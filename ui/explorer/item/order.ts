import type { MeasureValueInput } from "../api/generated";
import { type Params, measureNames, measureParam, measureParams, wholeNumbers } from "../shell/route";
import { readDecimal, roundUpTo } from "../text/decimal";
import { day, hasOffset, hour, isWallTime, today, wallSeconds, wallTime, weekdayOf } from "../text/time";
import type { Item } from "./item";
import type { Measure, OptionGroup } from "./product";

export const maxQuantity = 1_000_000_000;
const friday = 4;

/** What is being priced. The dates are absent for an item whose price does not depend on them. */
export interface Order {
  id: string;
  quantity: number;
  optionIds: string[];
  /** Absent if none is given. */
  measures?: MeasureValueInput[];
  from?: string;
  till?: string;
  /** In place of the dates. Rules then do not apply. */
  chargeLength?: number;
}

/** The fields of the order form as the link has them, with a sensible start for those it lacks. */
export function fieldsOf(item: Item, params: Params, timeZone: string) {
  const start = today(timeZone);
  const nextFriday = start + ((friday - weekdayOf(start) + 7) % 7 || 7) * day + 10 * hour;
  const named = params.options?.split(",");
  return {
    from: params.from ?? wallTime(nextFriday),
    till: params.till ?? wallTime(nextFriday + 4 * day),
    length: wholeNumbers(params.length).find((seconds) => seconds < 2 ** 31),
    quantity: params.quantity ?? String(item.firstQuantity),
    optionIds: item.optionGroups.flatMap((group) => chosenIn(group, named)),
    measures: item.measures.map((measure) => typedMeasure(measure, params)),
    /** What the link names in vain. */
    lost: {
      options: (named ?? []).filter(
        (id) => id && !item.optionGroups.some(({ options }) => options.some((option) => option.id === id)),
      ).length,
      measures: measureNames(params).filter(
        (name) => !item.measures.some((measure) => measure.name === name),
      ),
    },
  };
}
export type Fields = ReturnType<typeof fieldsOf>;

function typedMeasure(measure: Measure, params: Params) {
  const { name, min, step, defaultValue } = measure;
  // A finding's case is for each measure's default, or else its least value.
  const ofCase =
    (params.fill || params.case) && defaultValue === null ? (step ? roundUpTo(min, step) : min) : "";
  const text = params[measureParam(name)] ?? ofCase;
  return { measure, text, value: readDecimal(text) };
}
export type TypedMeasure = ReturnType<typeof typedMeasure>;

/** The measures of the fields, as a link's parameters. */
export const typedMeasures = ({ measures }: Fields): Params =>
  measureParams(measures.flatMap(({ measure: { name }, text }) => (text ? [{ name, value: text }] : [])));

/** A group that needs a choice starts on its first options, so that there is a price to see at once. */
export function chosenIn(group: OptionGroup, named?: string[]): string[] {
  const ids = group.options.map((option) => option.id);
  const chosen = ids.filter((id) => named?.includes(id));
  const untouched = chosen.length === 0 && (named === undefined || group.maxChoices === 1);
  return untouched ? ids.slice(0, group.minChoices) : chosen;
}

function quantityOf(text: string): number | undefined {
  const [quantity] = text.includes(",") ? [] : wholeNumbers(text.trim());
  return quantity !== undefined && quantity <= maxQuantity ? quantity : undefined;
}

/** The order that the fields describe, or what to correct in them. It leaves out a measure that cannot be read. */
export function orderOf(item: Item, { from, till, length, optionIds, ...fields }: Fields): Order | string {
  const quantity = quantityOf(fields.quantity);
  if (!quantity) return "Enter a quantity: a whole number from 1 to a billion.";
  const measures = fields.measures.flatMap(({ measure: { name }, value }) =>
    value ? [{ name, value }] : [],
  );
  const undated = { id: item.id, quantity, optionIds, measures: measures.length > 0 ? measures : undefined };
  if (!item.dated) return undated;
  if (length) return { ...undated, chargeLength: length };
  if (!isWallTime(from) || !isWallTime(till))
    return "Enter a date and a time for both the pickup and the return.";
  if (!hasOffset(till) && wallSeconds(till) <= wallSeconds(from))
    return "The return must be after the pickup.";
  return { ...undated, from, till };
}
