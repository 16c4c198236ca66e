import type { TilePeriod } from "../api/generated";
import { counted, day, hour, minute } from "../text/time";
import type { Product } from "./product";

/** Months and years are as long as the API takes them to be without dates. */
const periods: Record<TilePeriod, { noun: string; seconds: number }> = {
  MINUTES: { noun: "minute", seconds: minute },
  HOURS: { noun: "hour", seconds: hour },
  DAYS: { noun: "day", seconds: day },
  WEEKS: { noun: "week", seconds: 7 * day },
  MONTHS: { noun: "month", seconds: 30 * day },
  YEARS: { noun: "year", seconds: 365 * day },
};

/** The rates that a card uses, named, from short to long and with the extra ones last. */
export function ratesOf({ rates }: Product) {
  return rates
    .filter(({ extra, priceInCents }) => !extra || priceInCents > 0)
    .map(({ quantity, period, extra, priceInCents }) => {
      const { noun, seconds } = periods[period];
      const name = extra ? `each extra ${noun}` : counted(quantity, noun);
      return { name, length: quantity * seconds, extra, priceInCents };
    })
    .sort((a, b) => Number(a.extra) - Number(b.extra) || a.length - b.length);
}
