import type { Format } from "./format";

export const withUnit = (format: Format, value: string, unit?: string | null) =>
  unit ? `${format.number(value)} ${unit}` : format.number(value);

/** As in "width 2.5 m". */
export const measureInWords = (
  format: Format,
  { name, value, unit }: { name: string; value: string; unit?: string | null },
) => `${name} ${withUnit(format, value, unit)}`;
