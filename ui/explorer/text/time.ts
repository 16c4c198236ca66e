// Every time in the explorer is a reading of the catalog's wall clock, such as "2030-07-05T10:00".
// The server writes times in that zone and reads such text in it, so the browser's zone never enters.

export const minute = 60;
export const hour = 60 * minute;
export const day = 24 * hour;

/** Seconds on the wall clock since 1970, for measuring and drawing. An offset in the text is ignored. */
export function wallSeconds(time: string): number {
  return Date.parse(`${time.slice(0, 19)}Z`) / 1000;
}

/** The reading that wallSeconds came from, with seconds only if there are some. */
export function wallTime(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, seconds % 60 === 0 ? 16 : 19);
}

/** It may have an offset, which tells the two readings apart where the clocks go back. */
export function isWallTime(text: string): boolean {
  return (
    /^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d([+-]\d\d:\d\d|Z)?)?$/.test(text) && !Number.isNaN(wallSeconds(text))
  );
}

export const hasOffset = (time: string) => time.length > 19;

/** What the wall clock of a zone reads at an instant. */
export function wallTimeIn(timeZone: string, instant: string | number): string {
  return new Date(instant).toLocaleString("sv-SE", { timeZone }).replace(" ", "T");
}

export const startOfDay = (seconds: number) => Math.floor(seconds / day) * day;

/** 0 for Monday to 6 for Sunday. */
export const weekdayOf = (seconds: number) => (new Date(seconds * 1000).getUTCDay() + 6) % 7;

/** The start of the current day in a time zone. */
export const today = (timeZone: string) => startOfDay(wallSeconds(wallTimeIn(timeZone, Date.now())));

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A length in words, such as "3 days 4 hours". */
export function lengthInWords(seconds: number): string {
  const parts = [
    [Math.floor(seconds / day), "day"],
    [Math.floor((seconds % day) / hour), "hour"],
    [Math.floor((seconds % hour) / 60), "minute"],
    [seconds % 60, "second"],
  ] as const;
  const words = parts.filter(([count]) => count > 0).map(([count, unit]) => counted(count, unit));
  return words.join(" ") || "0 days";
}
