/** A length or a quantity, and its price in whole units. */
export interface Point {
  x: number;
  y: number;
}

/** A run of points that all cost more than some later point. */
export interface Overpriced {
  /** The x of the point before the run, or 0. */
  after: number;
  first: Point;
  last: Point;
  dearest: Point;
  /** The cheapest later point; of several, the furthest. */
  cheaper: Point;
}

/** Finds where going further costs less. The points are in order of x. */
export function overpricedRuns(points: Point[]): Overpriced[] {
  const runs: Overpriced[] = [];
  let cheapest: Point | undefined;
  for (let index = points.length - 1; index >= 0; index--) {
    const point = points[index]!;
    if (!cheapest || point.y < cheapest.y) cheapest = point;
    if (point.y === cheapest.y) continue;

    if (runs[0]?.after !== point.x) {
      runs.unshift({ after: 0, first: point, last: point, dearest: point, cheaper: cheapest });
    }
    const run = runs[0]!;
    run.after = points[index - 1]?.x ?? 0;
    run.first = point;
    if (point.y > run.dearest.y) run.dearest = point;
  }
  return runs;
}

/** A run of lengths that have no price. */
export interface Gap {
  /** The x of the point before the run, or 0. */
  after: number;
  first: number;
  last: number;
}

/** Joins the unpriced lengths that no point lies between. Both lists are in order. */
export function gapsOf(points: Point[], unpriced: number[]): Gap[] {
  const gaps: Gap[] = [];
  for (const length of unpriced) {
    const after = points.findLast(({ x }) => x < length)?.x ?? 0;
    const open = gaps.at(-1);
    if (open?.after === after) open.last = length;
    else gaps.push({ after, first: length, last: length });
  }
  return gaps;
}

export const ascending = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

/** Round whole numbers from 0 to at least max, for an axis. */
export function roundTicks(max: number): number[] {
  let step = 1;
  for (let turn = 0; max > 5 * step; turn++) step = turn % 3 === 1 ? (step / 2) * 5 : step * 2;
  return Array.from({ length: Math.max(1, Math.ceil(max / step)) + 1 }, (_, index) => index * step);
}
