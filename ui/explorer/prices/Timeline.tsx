import type { ExplainedFragment } from "../api/generated";
import { useBuyer } from "../buyer/buyer";
import { useWidth } from "../plot/useWidth";
import { Card } from "../shell/parts";
import { day, hour, lengthInWords, wallSeconds } from "../text/time";
import { type Lane, type Stretch, lanesOf } from "./stretches";

const kinds = { charged: "Charged", free: "Free", surcharged: "Surcharged", discounted: "Discounted" };
const tickSteps = [
  hour,
  3 * hour,
  6 * hour,
  12 * hour,
  day,
  ...[2, 7, 14, 28, 91, 182, 364, 1456].map((n) => n * day),
];
const tickWidth = 64;
/** So that a grace of some minutes shows at the end of several days. */
const minFreeWidth = "8px";

/** The chosen period from left to right: what was charged, what was free, and where rules changed the price. */
export function Timeline({
  parts,
  named,
  ofSeveral,
}: {
  parts: ExplainedFragment[];
  named: boolean;
  ofSeveral: boolean;
}) {
  const { format } = useBuyer();
  const [axis, width] = useWidth();
  const lanes = parts.flatMap((part) => lanesOf(part, named ? part.item.name : "Rental time"));
  const stretches = lanes.flatMap((lane) => lane.stretches);
  const { from: pickup, till: dropOff } = parts[0] ?? {};
  if (!pickup || !dropOff || stretches.length === 0) return null;

  const start = stretches.reduce((least, { from }) => Math.min(least, from), wallSeconds(pickup));
  const end = stretches.reduce((most, { till }) => Math.max(most, till), wallSeconds(dropOff));
  const percent = (seconds: number) => `${(100 * seconds) / (end - start)}%`;
  const placeOf = ({ kind, from, till }: Stretch) => {
    const [left, width] = [percent(from - start), percent(till - from)];
    if (kind !== "free") return { left, width };
    return { left: `min(${left}, 100% - ${minFreeWidth})`, width, minWidth: minFreeWidth };
  };

  const step = tickSteps.find((size) => ((end - start) / size) * tickWidth <= width) ?? Infinity;
  const ticks: number[] = [];
  for (let tick = Math.ceil(start / step) * step; tick < end; tick += step) ticks.push(tick);
  const tickLabel = (tick: number) =>
    tick % day !== 0
      ? format.clock(tick)
      : step <= 2 * day
        ? format.dayOfWeek(tick)
        : format.dayOfMonth(tick);

  const period = ({ from, till }: Stretch) => `${format.dateTime(from)} – ${format.dateTime(till)}`;
  const shown = Object.entries(kinds).filter(([kind]) => stretches.some((stretch) => stretch.kind === kind));
  const legend = (
    <ul class="legend">
      {shown.map(([kind, title]) => (
        <li>
          <i class={kind} /> {title}
        </li>
      ))}
    </ul>
  );

  return (
    <Card title="Timeline" aside={legend}>
      <div class="timeline" role="img" aria-label="The stretches of the period, which the table below lists">
        {lanes.map((lane) => (
          <>
            <div class={lane.cents === undefined ? "lane-name" : "lane-name rule"}>
              {lane.name}{" "}
              {lane.cents !== undefined && (
                <small>
                  {format.signedMoney(lane.cents)}
                  {ofSeveral && " each"}
                </small>
              )}
            </div>
            <div class="lane">
              {lane.stretches.map((stretch) => (
                <span
                  class={stretch.kind}
                  title={`${kinds[stretch.kind]}: ${period(stretch)}`}
                  style={placeOf(stretch)}
                />
              ))}
              {ticks.map((tick) => (
                <i style={{ left: percent(tick - start) }} />
              ))}
            </div>
          </>
        ))}
        <div class="axis" ref={axis}>
          {ticks
            .filter((tick) => ((end - tick) / (end - start)) * width > tickWidth * 0.7)
            .map((tick) => (
              <span style={{ left: percent(tick - start) }}>{tickLabel(tick)}</span>
            ))}
        </div>
      </div>
      {ofSeveral && lanes.some((lane) => lane.cents !== undefined) && (
        <p class="note">A rule's amount is for one piece, before any discount.</p>
      )}
      <StretchTable lanes={lanes} period={period} />
    </Card>
  );
}

function StretchTable({ lanes, period }: { lanes: Lane[]; period(stretch: Stretch): string }) {
  const { format } = useBuyer();
  return (
    <details>
      <summary>List the stretches</summary>
      <table class="grid">
        <tbody>
          {lanes.flatMap(({ name, stretches }) =>
            stretches.map((stretch) => (
              <tr>
                <th scope="row">
                  {name}: {kinds[stretch.kind].toLowerCase()}
                </th>
                <td>{period(stretch)}</td>
                <td class="amount">
                  {stretch.cents === undefined
                    ? lengthInWords(stretch.length!)
                    : format.signedMoney(stretch.cents)}
                </td>
              </tr>
            )),
          )}
        </tbody>
      </table>
    </details>
  );
}
