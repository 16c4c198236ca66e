import { useBuyer, usePrices } from "../buyer/buyer";
import { ListsNote } from "../buyer/lists";
import type { Item } from "../item/item";
import type { Order } from "../item/order";
import { loadOrderPrices, periodOf } from "../item/orderPrices";
import { Await, Card, Toggle } from "../shell/parts";
import { type Params, amend, link, wholeNumbers } from "../shell/route";
import { capitalised } from "../text/problems";
import { day, hour, lengthInWords } from "../text/time";
import { type LengthPrices, loadLengthPrices } from "./lengthPrices";
import {
  lengthsToPrice,
  multiples,
  spanFor,
  spanName,
  spanOfParam,
  spanParam,
  spansOf,
  stepFor,
} from "./lengths";
import { Plot } from "./Plot";
import { ascending, overpricedRuns } from "./series";
import { Warnings } from "./Warnings";

const tickSteps = [hour, 6 * hour, day, 7 * day, 30 * day];

interface Props {
  item: Item;
  order: Order;
  params: Params;
}

export function LengthView(props: Props) {
  const { order } = props;
  const own = usePrices("length", order, (context, via) =>
    loadOrderPrices(order, [periodOf(order)], context, via),
  );
  return <Await answer={own}>{({ rows }) => <Lengths {...props} chosen={rows[0]?.length ?? day} />}</Await>;
}

function Lengths({ item, order, params, chosen }: Props & { chosen: number }) {
  const { format } = useBuyer();
  const caseAt = wholeNumbers(params.case);
  const tileLengths = item.tiles.map((tile) => tile.length);
  const fitted = spanFor(item, caseAt.length > 0 ? caseAt : [chosen, ...tileLengths]);
  const shown = spanOfParam(params.span) ?? fitted;
  const from = params.rules ? order.from : undefined;

  const lengths = lengthsToPrice(item, shown, [...caseAt, chosen]);
  const answer = usePrices("by length", [order, lengths, from], (context, via) =>
    loadLengthPrices(order, lengths, from, context, via),
  );

  const spanButtons = (
    <div class="segments" role="group" aria-label="Longest rental shown">
      {ascending([...spansOf(item), fitted]).map((span) => (
        <button aria-pressed={span === shown} onClick={() => amend({ span: spanParam(span) })}>
          {spanName(span)}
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
        {(prices) => (
          <>
            <ListsNote names={prices.lists} />
            {prices.points.length > 0 && (
              <LengthPlot
                item={item}
                prices={prices}
                params={params}
                caseAt={caseAt}
                start={caseAt[0] ?? chosen}
              />
            )}
            <UnpricedLengths prices={prices} params={params} />
            <TileTable item={item} prices={prices} />
          </>
        )}
      </Await>
      <p class="note">
        The total of the order above, at steps of {lengthInWords(stepFor(item, shown))}
        {item.tiles.length > 0 && ` and at each ${item.tileNoun}`}.
      </p>
    </Card>
  );
}

const linkTo = ({ periods }: LengthPrices, params: Params, length: number) =>
  link("price", { ...params, case: undefined, ...periods.get(length) });

function LengthPlot(props: {
  item: Item;
  prices: LengthPrices;
  params: Params;
  caseAt: number[];
  start: number;
}) {
  const { item, prices, params, caseAt, start } = props;
  const { points, gaps, longest } = prices;
  const { format } = useBuyer();
  const flagged = overpricedRuns(points);
  const tickStep = tickSteps.find((size) => longest / size <= 18) ?? 365 * day;
  const ticks = multiples(tickStep, longest).map((x) => ({
    x,
    text: tickStep < day ? `${x / hour} h` : `${x / day} d`,
  }));
  const marks = item.tiles
    .filter(({ length }) => length <= longest)
    .map(({ name, length }) => ({ x: length, text: name }));
  return (
    <>
      <Plot
        title="Price against rental length"
        shape="steps"
        {...{ points, gaps, ticks, marks, flagged, start }}
        xText={(x) => `for ${lengthInWords(x)}`}
        linkTo={(x) => linkTo(prices, params, x)}
        yText={format.money}
        yTickText={format.shortMoney}
      />
      <Warnings title="Longer is cheaper" {...{ points, flagged, caseAt }} xText={lengthInWords} />
    </>
  );
}

function UnpricedLengths({ prices, params }: { prices: LengthPrices; params: Params }) {
  const { gaps } = prices;
  if (gaps.length === 0) return null;
  return (
    <section class="callout no-price" aria-label="Lengths with no price">
      <h3>Lengths with no price</h3>
      <ul>
        {gaps.map(({ first, last }) => (
          <li>
            <a href={linkTo(prices, params, last)}>
              {lengthInWords(first)}
              {last > first && ` to ${lengthInWords(last)}`}
            </a>
          </li>
        ))}
      </ul>
      <p class="note">Choose one to see why.</p>
    </section>
  );
}

function TileTable({ item, prices: { points, gaps } }: { item: Item; prices: LengthPrices }) {
  const { format } = useBuyer();
  const rows = item.tiles.flatMap(({ name, length }) => {
    const point = points.find(({ x }) => x === length);
    const unpriced = gaps.some(({ first, last }) => first <= length && length <= last);
    return point || unpriced ? [{ name, length, price: point ? format.money(point.y) : "No price" }] : [];
  });
  if (rows.length === 0) return null;
  const noun = capitalised(item.tileNoun);
  return (
    <table class="grid" aria-label={`${noun}s`}>
      <thead>
        <tr>
          <th>{noun}</th>
          <th>Covers up to</th>
          <th class="amount">Price at that length</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, length, price }) => (
          <tr>
            <th scope="row">{name}</th>
            <td>{lengthInWords(length)}</td>
            <td class="amount">{price}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
