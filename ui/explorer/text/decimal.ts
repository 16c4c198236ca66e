// Typed numbers, read as text so that no float ever holds them.

export const notADecimal = "Enter a number such as 7.5 or 7,5, with up to 6 decimals.";

/** A typed number as the API's Decimal, or undefined if it cannot be read. A comma is a decimal point too. */
export function readDecimal(text: string, places = 6): string | undefined {
  const [, whole, fraction = ""] =
    new RegExp(`^(\\d{0,16})(?:[.,](\\d{0,${places}})0*)?$`).exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  return `${BigInt(whole || 0)}.${fraction}`.replace(/\.?0*$/, "");
}

/**
 * As readDecimal, also with thousands separators where they cannot be mistaken: beside a decimal mark, several
 * times, as a space, or as the locale's own before three digits that cannot be decimals. Undefined if it is in doubt.
 */
export function readGrouped(typed: string, places: number, groupMark: string): string | undefined {
  const text = typed.trim();
  const [, whole, mark, rest = ""] = /^([1-9]\d{0,2}([\s.,'’])\d{3}(?:\2\d{3})*)([.,]\d*)?$/.exec(text) ?? [];
  if (!whole || !mark) return readDecimal(text, places);
  const mayBeDecimal = /^\d+[.,]\d{3}$/.test(text);
  if (mayBeDecimal && places >= 3) return readDecimal(text, places);
  if (rest.startsWith(mark) || (mayBeDecimal && mark !== groupMark)) return undefined;
  return readDecimal(whole.replaceAll(mark, "") + rest, places);
}

/** A decimal that is not negative, times 10 to a power. */
export function shifted(value: string, power: number): string {
  const [whole, fraction = ""] = value.split(".");
  const places = fraction.length - power;
  const digits = (whole + fraction + "0".repeat(Math.max(0, -places))).padStart(Math.max(0, places) + 1, "0");
  const point = digits.length - Math.max(0, places);
  return `${BigInt(digits.slice(0, point))}.${digits.slice(point)}`.replace(/\.?0*$/, "");
}

/** The least multiple of a step that is not below a value. Neither is negative. */
export function roundUpTo(value: string, step: string): string {
  const size = BigInt(shifted(step, 6));
  return shifted(String(((BigInt(shifted(value, 6)) + size - 1n) / size) * size), -6);
}
