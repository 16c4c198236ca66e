import { type Params, wholeNumbers } from "../shell/route";
import { day, hour, isWallTime, today, wallSeconds, wallTime, weekdayOf } from "../text/time";
import type { Item, OptionGroup } from "./item";

export const maxQuantity = 1_000_000_000;
const friday = 4;

/** What is being priced. The dates are absent for an item whose price does not depend on them. */
export interface Order {
  id: string;
  quantity: number;
  optionIds: string[];
  from?: string;
  till?: string;
}

/** The fields of the order form as the link has them, with a sensible start for those it lacks. */
export function fieldsOf(item: Item, params: Params, timeZone: string) {
  const start = today(timeZone);
  const nextFriday = start + ((friday - weekdayOf(start) + 7) % 7 || 7) * day + 10 * hour;
  const named = params.options?.split(",");
  return {
    from: params.from ?? wallTime(nextFriday),
    till: params.till ?? wallTime(nextFriday + 4 * day),
    quantity: params.quantity ?? String(item.firstQuantity),
    optionIds: item.optionGroups.flatMap((group) => chosenIn(group, named)),
  };
}
export type Fields = ReturnType<typeof fieldsOf>;

/** A group that needs a choice starts on its first options, so that there is a price to see at once. */
function chosenIn(group: OptionGroup, named?: string[]): string[] {
  const ids = group.options.map((option) => option.id);
  const chosen = ids.filter((id) => named?.includes(id));
  const untouched = chosen.length === 0 && (named === undefined || group.maxChoices === 1);
  return untouched ? ids.slice(0, group.minChoices) : chosen;
}

export function quantityOf(text: string): number | undefined {
  const [quantity] = text.includes(",") ? [] : wholeNumbers(text);
  return quantity !== undefined && quantity <= maxQuantity ? quantity : undefined;
}

/** The order that the fields describe, or what to correct in them. */
export function orderOf(item: Item, { from, till, optionIds, ...fields }: Fields): Order | string {
  const quantity = quantityOf(fields.quantity);
  if (!quantity) return "Enter a quantity: a whole number from 1 to a billion.";
  if (!item.dated) return { id: item.id, quantity, optionIds };
  if (!isWallTime(from) || !isWallTime(till))
    return "Enter a date and a time for both the pickup and the return.";
  if (wallSeconds(till) <= wallSeconds(from)) return "The return must be after the pickup.";
  return { id: item.id, quantity, optionIds, from, till };
}
