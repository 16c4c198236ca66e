import { useState } from "preact/hooks";
import { type Gap, type Overpriced, type Point, roundTicks } from "./series";
import { useWidth } from "./useWidth";

interface Label {
  x: number;
  text: string;
}

interface Props {
  title: string;
  points: Point[];
  /** Steps hold each price back to the point before it; dots are joined, on a logarithmic axis. */
  shape: "steps" | "dots";
  ticks: Label[];
  marks?: Label[];
  flagged?: Overpriced[];
  /** Where steps break off. */
  gaps?: Gap[];
  /** Where the cursor starts. */
  start: number;
  /** Where a point's price is explained. */
  linkTo?(x: number): string;
  xText(x: number): string;
  yText(y: number): string;
  yTickText(y: number): string;
}

const height = 300;
const margin = { top: 26, right: 18, bottom: 28 };
const letterWidth = 6.8;

/** A price against a length or a quantity, with a cursor that follows the pointer and the arrow keys. */
export function Plot({
  title,
  points,
  shape,
  ticks,
  marks = [],
  flagged = [],
  gaps = [],
  start,
  linkTo,
  xText,
  yText,
  yTickText,
}: Props) {
  const [frame, width] = useWidth();
  const [pointed, setPointed] = useState<number>();

  const yTicks = roundTicks(Math.max(...points.map(({ y }) => y)));
  const left = 14 + letterWidth * Math.max(...yTicks.map((tick) => yTickText(tick).length));
  const [right, floor] = [width - margin.right, height - margin.bottom];
  const [firstX, lastX] = [points[0]!.x, points.at(-1)!.x];
  const axisEnd = Math.max(lastX, gaps.at(-1)?.last ?? 0);
  const share = (x: number) =>
    shape === "steps"
      ? x / axisEnd
      : lastX === firstX
        ? 0.5
        : 0.04 + (0.92 * Math.log(x / firstX)) / Math.log(lastX / firstX);
  const px = (x: number) => left + share(x) * (right - left);
  const py = (y: number) => floor - (y / yTicks.at(-1)!) * (floor - margin.top);

  const nearest = (distance: (point: Point) => number) =>
    points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
  const cursor = nearest(({ x }) => Math.abs(x - (pointed ?? start)));
  const under = (event: PointerEvent & { currentTarget: HTMLElement }) => {
    const position = event.clientX - event.currentTarget.getBoundingClientRect().left;
    return nearest(({ x }) => Math.abs(px(x) - position)).x;
  };
  const open = (x: number) => linkTo && (location.hash = linkTo(x));
  const followKeys = (event: KeyboardEvent) => {
    if (event.key === "Enter") return void open(cursor.x);
    const all = points.length;
    const step = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -24,
      PageUp: 24,
      Home: -all,
      End: all,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    setPointed(points[Math.min(Math.max(points.indexOf(cursor) + step, 0), all - 1)]!.x);
  };

  /** Leaves out each label that would run into the one before it, or off the edge. */
  const fitting = (labels: Label[]) => {
    let taken = 0;
    return labels.filter(({ x, text }) => {
      const half = (text.length * letterWidth) / 2;
      const fits = px(x) - half > taken && px(x) + half < width + letterWidth;
      if (fits) taken = px(x) + half + 8;
      return fits;
    });
  };

  const pieces = [0, ...gaps.map(({ last }) => last)].flatMap((resumed, index) => {
    const unbroken = points.filter(({ x }) => x > resumed && x <= (gaps[index]?.after ?? lastX));
    if (unbroken.length === 0) return [];
    const origin = px(shape === "steps" ? resumed : firstX);
    const segments = unbroken.map(({ x, y }) =>
      shape === "steps" ? `V${py(y)}H${px(x)}` : `L${px(x)},${py(y)}`,
    );
    return [{ origin, line: `M${origin},${py(unbroken[0]!.y)}${segments.join("")}` }];
  });
  const dotted = shape === "dots" ? points : points.filter((point) => marks.some(({ x }) => x === point.x));

  return (
    <div>
      <div class="actions">
        <p class="readout">
          <strong>{yText(cursor.y)}</strong> {xText(cursor.x)}
        </p>
        {linkTo && <a href={linkTo(cursor.x)}>Explain this price</a>}
      </div>
      <div
        ref={frame}
        class="plot"
        style={{ height }}
        role="slider"
        tabIndex={0}
        aria-label={title}
        aria-valuemin={firstX}
        aria-valuemax={lastX}
        aria-valuenow={cursor.x}
        aria-valuetext={`${yText(cursor.y)} ${xText(cursor.x)}`}
        onPointerMove={(event) => setPointed(under(event))}
        onPointerDown={(event) => setPointed(under(event))}
        // A finger has no other way to point, so it opens the price by the link.
        onPointerUp={(event) => event.pointerType === "mouse" && event.button === 0 && open(under(event))}
        onKeyDown={followKeys}
      >
        {width > left + margin.right && (
          <svg width={width} height={height} aria-hidden="true">
            {flagged.map((run) => {
              const [from, till] = shape === "steps" ? [run.after, run.last.x] : [run.first.x, run.cheaper.x];
              const size = { width: Math.max(px(till) - px(from), 2), height: floor - margin.top };
              return <rect class="flagged" x={px(from)} y={margin.top} {...size} />;
            })}
            {gaps.map(({ after, last }) => (
              <rect
                class="gap"
                x={px(after)}
                y={margin.top}
                width={Math.max(px(last) - px(after), 1)}
                height={floor - margin.top}
              />
            ))}
            {yTicks.map((tick) => (
              <>
                <line class="rule" x1={left} x2={right} y1={py(tick)} y2={py(tick)} />
                <text x={left - 8} y={py(tick) + 4} text-anchor="end">
                  {yTickText(tick)}
                </text>
              </>
            ))}
            {fitting(ticks).map(({ x, text }) => (
              <text x={px(x)} y={height - 8} text-anchor="middle">
                {text}
              </text>
            ))}
            {marks.map(({ x }) => (
              <line class="mark" x1={px(x)} x2={px(x)} y1={margin.top - 6} y2={floor} />
            ))}
            {fitting(marks).map(({ x, text }) => (
              <text class="mark-name" x={px(x)} y={12} text-anchor="middle">
                {text}
              </text>
            ))}
            {pieces.map(({ origin, line }) => (
              <>
                <path class="area" d={`${line}V${floor}H${origin}Z`} />
                <path class="line" d={line} />
              </>
            ))}
            {dotted.map(({ x, y }) => (
              <circle class="dot" cx={px(x)} cy={py(y)} r={3.5} />
            ))}
            <line class="cursor" x1={px(cursor.x)} x2={px(cursor.x)} y1={py(cursor.y)} y2={floor} />
            <circle class="cursor" cx={px(cursor.x)} cy={py(cursor.y)} r={5.5} />
          </svg>
        )}
      </div>
    </div>
  );
}
