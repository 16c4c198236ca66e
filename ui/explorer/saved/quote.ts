import type { SavedQuoteQuery } from "../api/generated";
import type { Values } from "../fields/field";
import { inUTC } from "../quote/details";

export type Quote = NonNullable<SavedQuoteQuery["quote"]>;

/** A saved quote as the builder's spec takes it. */
export function recordOf({ input, calculation }: Quote): Values {
  const period = ({ from, till }: { from: string | null; till: string | null }) => ({
    from: inUTC(from),
    till: inUTC(till),
  });
  return {
    ...input,
    ...period(input),
    validUntil: inUTC(input.validUntil),
    context: { ...input.context, at: inUTC(input.context.at) },
    taxRegion: calculation.taxRegion,
    lines: input.lines.map((line, index) => ({
      ...line,
      ...period(line),
      _name: calculation.lines[index]!.name,
    })),
  };
}
