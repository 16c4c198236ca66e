import { PriceByLengthDocument, type PriceContext } from "../api/generated";
import { request } from "../api/request";
import { listsOf } from "../buyer/lists";
import { rentalLength } from "../text/time";
import { type Gap, type Point, gapsOf } from "./series";

const maxLengthsInRequest = 366;

export interface LengthPrices {
  points: Point[];
  gaps: Gap[];
  longest: number;
  from?: string;
  lists: string[];
}

/** The prices of some ascending lengths. With a pickup the rules apply, and may leave lengths with none. */
export async function loadLengthPrices(
  id: string,
  lengths: number[],
  from: string | undefined,
  context: PriceContext,
  signal: AbortSignal,
): Promise<LengthPrices> {
  // An undated row does not say what length was asked. No rule can refuse it either, so none is skipped.
  const skipUnpriced = from !== undefined;
  const rows: Point[] = [];
  const lists = new Set<string>();
  for (let done = 0; done < lengths.length; done += maxLengthsInRequest) {
    const batch = lengths.slice(done, done + maxLengthsInRequest);
    const question = { id, lengths: batch, from, skipUnpriced, context };
    const { priceByLength } = await request(PriceByLengthDocument, question, signal);
    for (const name of listsOf(priceByLength)) lists.add(name);
    for (const [index, row] of priceByLength.entries()) {
      const x = row.from && row.till ? rentalLength(row.from, row.till) : batch[index]!;
      rows.push({ x, y: row.priceEachInCents });
    }
  }
  const points = [...new Map(rows.map((row) => [row.x, row])).values()].sort((a, b) => a.x - b.x);
  const longest = Math.max(lengths.at(-1)!, points.at(-1)?.x ?? 0);
  return { points, gaps: gapsOf(points, unanswered(lengths, rows)), longest, from, lists: [...lists] };
}

function unanswered(lengths: number[], rows: Point[]): number[] {
  const open = new Set(lengths);
  const moved = rows.filter(({ x }) => !open.delete(x));
  // A return that the clocks skip moves forward, so its row answers for a length just short of its own.
  for (const { x } of moved) open.delete([...open].findLast((length) => length < x) ?? x);
  return [...open];
}
