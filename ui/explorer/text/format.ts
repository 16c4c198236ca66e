import type { CatalogQuery } from "../api/generated";
import { wallSeconds } from "./time";

export type Format = ReturnType<typeof createFormat>;
type Cents = number | bigint;

const extraPlacesPerPiece = 2;

/** Whole units as decimal text. Intl formats such text exactly, where a division would round. */
function decimal(units: Cents, places: number): Intl.StringNumericLiteral {
  return `${BigInt(units)}e-${places}` as Intl.StringNumericLiteral;
}

/** What one piece costs, in hundredths of a cent, rounded half up. */
export function perPiece(total: Cents, quantity: number): bigint {
  const scaled = BigInt(total) * 10n ** BigInt(extraPlacesPerPiece);
  return (2n * scaled + BigInt(quantity)) / (2n * BigInt(quantity));
}

/** Writes amounts, numbers and times in the catalog's currency and locale. */
export function createFormat({ locale, currency, currencyDecimals: places }: CatalogQuery["settings"]) {
  const amounts = (options: Intl.NumberFormatOptions) => {
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
    return new Intl.NumberFormat(locale, { style: "currency", currency, ...digits, ...options });
  };
  const plain = amounts({});
  const signed = amounts({ signDisplay: "exceptZero" });
  const fine = amounts({ maximumFractionDigits: places + extraPlacesPerPiece });
  const short = amounts({ trailingZeroDisplay: "stripIfInteger" });
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });

  const times = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
    return (time: string | number) =>
      format.format(1000 * (typeof time === "string" ? wallSeconds(time) : time));
  };
  const date = { weekday: "short", day: "numeric", month: "short" } as const;
  const clock = { hour: "2-digit", minute: "2-digit" } as const;

  return {
    money: (cents: Cents) => plain.format(decimal(cents, places)),
    /** For a saved quote, which keeps the currency that the catalog had then. */
    moneyIn: (code: string, cents: Cents) => amounts({ currency: code }).format(decimal(cents, places)),
    signedMoney: (cents: Cents) => signed.format(decimal(cents, places)),
    shortMoney: (cents: Cents) => short.format(decimal(cents, places)),
    /** Takes the result of perPiece. */
    fineMoney: (units: Cents) => fine.format(decimal(units, places + extraPlacesPerPiece)),
    number: (value: number | string) => numbers.format(value as Intl.StringNumericLiteral),
    date: times({ ...date, year: "numeric" }),
    dateTime: times({ ...date, ...clock }),
    fullDateTime: times({ ...date, year: "numeric", ...clock }),
    dayOfMonth: times({ day: "numeric", month: "short" }),
    dayOfWeek: times({ weekday: "short", day: "numeric" }),
    weekdayLetter: times({ weekday: "narrow" }),
    month: times({ month: "long" }),
    clock: times(clock),
  };
}
