import { readGrouped, shifted } from "./decimal";
import { wallSeconds } from "./time";

export type Format = ReturnType<typeof createFormat>;
type Cents = number | bigint;

/** The settings and a quote's calculation both name their currency in this way. */
interface Denomination {
  currency: string;
  currencyDecimals: number;
}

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

/** Writes amounts, numbers and times in a locale and a currency. */
export function createFormat(locale: string, { currency, currencyDecimals: places }: Denomination) {
  const digits = (count: number) => ({ minimumFractionDigits: count, maximumFractionDigits: count });
  const amounts = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { style: "currency", currency, ...digits(places), ...options });
  const plain = amounts({});
  const signed = amounts({ signDisplay: "exceptZero" });
  const fine = amounts({ maximumFractionDigits: places + extraPlacesPerPiece });
  const exact = amounts({ maximumFractionDigits: 20 });
  const short = amounts({ trailingZeroDisplay: "stripIfInteger" });
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });

  const times = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
    return (time: string | number) =>
      format.format(1000 * (typeof time === "string" ? wallSeconds(time) : time));
  };
  const date = { weekday: "short", day: "numeric", month: "short" } as const;
  const clock = { hour: "2-digit", minute: "2-digit" } as const;

  const marks = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const mark = (type: string) => marks.find((part) => part.type === type)?.value ?? "";
  const point = mark("decimal") === "," ? "," : ".";
  const symbol = plain.formatToParts(0).find((part) => part.type === "currency")!.value;
  const signs = [
    currency,
    symbol,
    amounts({ currencyDisplay: "narrowSymbol" })
      .formatToParts(0)
      .find((part) => part.type === "currency")!.value,
  ];

  return {
    symbol,
    /** A decimal as a field holds it. */
    typed: (value: string) => value.replace(".", point),
    /** Cents with a fraction. */
    exactMoney: (cents: string) => exact.format(`${cents}e-${places}` as Intl.StringNumericLiteral),
    /** Cents, whole or not, as a field holds them. */
    typedMoney(cents: number | string): string {
      const [whole, fraction = ""] = shifted(String(cents), -places).split(".");
      return [whole, fraction.padEnd(places, "0")].filter(Boolean).join(point);
    },
    /** A typed amount as cents with up to some decimals, or undefined if it cannot be read. */
    readMoney(text: string, finePlaces = 0): string | undefined {
      const bare = signs.reduce((rest, sign) => rest.replace(sign, ""), text);
      const units = readGrouped(bare, places + finePlaces, mark("group"));
      return units && shifted(units, places);
    },
    readWhole: (text: string) => readGrouped(text, 0, mark("group")),
    /** An amount in units of the currency, with all its decimals. */
    units: (value: string) => exact.format(value as Intl.StringNumericLiteral),
    money: (cents: Cents) => plain.format(decimal(cents, places)),
    /** For a saved quote, which keeps its own currency. */
    moneyIn: ({ currency, currencyDecimals }: Denomination, cents: Cents) =>
      amounts({ currency, ...digits(currencyDecimals) }).format(decimal(cents, currencyDecimals)),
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
