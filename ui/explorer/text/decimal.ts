/** A typed number as the API's Decimal, or undefined if it cannot be read. A comma is a decimal point too. */
export function readDecimal(text: string): string | undefined {
  const [, whole, fraction = ""] = /^(\d{0,12})(?:[.,](\d{0,6}))?$/.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  return `${BigInt(whole || 0)}.${fraction}`.replace(/\.?0*$/, "");
}

/** The least multiple of a step that is not below a value. Neither is negative. */
export function roundUpTo(value: string, step: string): string {
  const size = millionths(step);
  const digits = String(((millionths(value) + size - 1n) / size) * size).padStart(7, "0");
  return `${digits.slice(0, -6)}.${digits.slice(-6)}`.replace(/\.?0*$/, "");
}

function millionths(value: string): bigint {
  const [whole, fraction = ""] = value.split(".");
  return BigInt(whole + fraction.padEnd(6, "0"));
}
