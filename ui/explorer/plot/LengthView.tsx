import { PriceByLengthDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import type { Item } from "../item/item";
import type { Order } from "../item/order";
import { useCatalog } from "../shell/catalog";
import { Await, Card, Toggle } from "../shell/parts";
import { type Params, amend, wholeNumbers } from "../shell/route";
import { day, hour, lengthInWords, wallSeconds } from "../text/time";
import { Plot } from "./Plot";
import { type Point, ascending, overpricedRuns } from "./series";
import { Warnings } from "./Warnings";

const maxDays = 3660;
const maxLengthsInRequest = 366;
const spans = new Map([
  [2, "2 days"],
  [14, "2 weeks"],
  [42, "6 weeks"],
  [120, "4 months"],
  [366, "1 year"],
]);

const multiples = (step: number, max: number) =>
  Array.from({ length: Math.floor(max / step) }, (_, index) => (index + 1) * step);

/** The shortest span that shows the longest of these lengths with some room after it. */
function spanFor(lengths: number[]): number {
  const needed = Math.ceil((1.1 * Math.max(...lengths)) / day);
  return [...spans.keys()].find((days) => days >= needed) ?? Math.min(needed, maxDays);
}

async function loadPoints(id: string, lengths: number[], from: string | undefined, signal: AbortSignal) {
  const points: Point[] = [];
  for (let done = 0; done < lengths.length; done += maxLengthsInRequest) {
    const batch = lengths.slice(done, done + maxLengthsInRequest);
    const { priceByLength } = await request(PriceByLengthDocument, { id, lengths: batch, from }, signal);
    points.push(...priceByLength.map((row, index) => ({ x: batch[index]!, y: row.priceEachInCents })));
  }
  return points;
}

export function LengthView({ item, order, params }: { item: Item; order: Order; params: Params }) {
  const { format } = useCatalog();
  const caseAt = wholeNumbers(params.case);
  const chosen = wallSeconds(order.till!) - wallSeconds(order.from!);
  const tileLengths = item.tiles.map((tile) => tile.length);
  const fitted = spanFor(caseAt.length > 0 ? caseAt : [chosen, ...tileLengths]);
  const days = Math.min(wholeNumbers(params.span)[0] ?? fitted, maxDays);
  const from = params.rules ? order.from : undefined;

  // Prices jump just past a tile, so both sides of each are asked for, besides the even steps.
  const step = days <= 14 ? hour : day * Math.ceil(days / 366);
  const edges = tileLengths.flatMap((length) => [length, length + hour]);
  const lengths = ascending([...multiples(step, days * day), ...edges, ...caseAt, chosen]).filter(
    (length) => length <= days * day,
  );
  const answer = useAnswer([lengths, from], (signal) => loadPoints(item.id, lengths, from, signal));

  const spanButtons = (
    <div class="segments" role="group" aria-label="Longest rental shown">
      {ascending([...spans.keys(), fitted]).map((span) => (
        <button aria-pressed={span === days} onClick={() => amend({ span: String(span) })}>
          {spans.get(span) ?? `${span} days`}
        </button>
      ))}
    </div>
  );
  return (
    <Card title="Price by rental length" aside={spanButtons}>
      <Toggle on={from !== undefined} onChange={(on) => amend({ rules: on ? "1" : undefined })}>
        Apply the rules, for a pickup on {format.fullDateTime(order.from!)}
      </Toggle>
      <Await answer={answer}>
        {(points) => <LengthPlot item={item} points={points} caseAt={caseAt} start={caseAt[0] ?? chosen} />}
      </Await>
      <p class="note">
        The price of one without options, at steps of {lengthInWords(step)} and at each tile.
      </p>
    </Card>
  );
}

function LengthPlot({
  item,
  points,
  caseAt,
  start,
}: {
  item: Item;
  points: Point[];
  caseAt: number[];
  start: number;
}) {
  const { format } = useCatalog();
  const longest = points.at(-1)!.x;
  const flagged = overpricedRuns(points);
  const tickStep = [6 * hour, day, 7 * day, 30 * day].find((size) => longest / size <= 18) ?? 365 * day;
  const ticks = multiples(tickStep, longest).map((x) => ({
    x,
    text: tickStep < day ? `${x / hour} h` : `${x / day} d`,
  }));
  const tiles = item.tiles.flatMap(({ name, length }) => {
    const point = points.find(({ x }) => x === length);
    return point ? [{ ...point, text: name }] : [];
  });
  return (
    <>
      <Plot
        title="Price against rental length"
        shape="steps"
        {...{ points, ticks, flagged, start }}
        marks={tiles}
        xText={(x) => `for ${lengthInWords(x)}`}
        yText={format.money}
        yTickText={format.shortMoney}
      />
      <Warnings title="Longer is cheaper" {...{ points, flagged, caseAt }} xText={lengthInWords} />
      {tiles.length > 0 && (
        <table class="grid" aria-label="Tiles">
          <thead>
            <tr>
              <th>Tile</th>
              <th>Covers up to</th>
              <th class="amount">Price at that length</th>
            </tr>
          </thead>
          <tbody>
            {tiles.map(({ x, y, text }) => (
              <tr>
                <th scope="row">{text}</th>
                <td>{lengthInWords(x)}</td>
                <td class="amount">{format.money(y)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
