import { useBuyer, usePrices } from "../buyer/buyer";
import { ListsNote } from "../buyer/lists";
import type { Item } from "../item/item";
import type { Order } from "../item/order";
import { Await, Card, Empty, Toggle } from "../shell/parts";
import { type Params, amend, link, wholeNumbers } from "../shell/route";
import { perPiece } from "../text/format";
import { sentence } from "../text/problems";
import { Plot } from "./Plot";
import { loadRunPrices } from "./runPrices";
import { type Point, overpricedRuns } from "./series";
import { Warnings } from "./Warnings";

export function QuantityView({ item, order, params }: { item: Item; order: Order; params: Params }) {
  const { format } = useBuyer();
  const caseAt = wholeNumbers(params.case);
  const bare = params.bare !== undefined;
  const answer = usePrices("by quantity", [order, caseAt, bare], (context, via) =>
    loadRunPrices(item, order, [order.quantity, ...caseAt], bare, context, via),
  );
  // Without the options that a product needs, a point is no price that could be opened.
  const linkTo =
    bare && item.optionGroups.some(({ minChoices }) => minChoices > 0)
      ? undefined
      : (quantity: number) =>
          link("price", { ...params, quantity: String(quantity), ...(bare && { options: undefined }) });
  const withOptions = item.optionGroups.length > 0 && (
    <Toggle on={!bare} onChange={(on) => amend({ bare: on ? undefined : "1" })}>
      Include the chosen options
    </Toggle>
  );
  return (
    <Card title="Price by quantity" aside={withOptions}>
      <Await answer={answer}>
        {({ points, unavailable, reason, lists }) => (
          <>
            <ListsNote names={lists} />
            {points.length === 0 ? (
              <Empty title="No quantity has a price">
                {reason ? sentence(reason) : "Choose other options."}
              </Empty>
            ) : (
              <QuantityPlots
                points={points}
                caseAt={caseAt}
                start={caseAt[0] ?? order.quantity}
                linkTo={linkTo}
              />
            )}
            {unavailable.map(({ quantity, reason }) => (
              <p class="note">
                {format.number(quantity)} is not available: {reason}
              </p>
            ))}
          </>
        )}
      </Await>
    </Card>
  );
}

function QuantityPlots(props: {
  points: Point[];
  caseAt: number[];
  start: number;
  linkTo?(quantity: number): string;
}) {
  const { points, caseAt, start, linkTo } = props;
  const { format } = useBuyer();
  const flagged = overpricedRuns(points);
  const pieces = (x: number) => `${format.number(x)} ${x === 1 ? "piece" : "pieces"}`;
  // Of 999 and 1,000, the axis names the second.
  const named = points.filter(({ x }, index) => x < 10 || points[index + 1]?.x !== x + 1);
  const common = {
    shape: "dots",
    start,
    linkTo,
    ticks: named.map(({ x }) => ({ x, text: format.number(x) })),
  } as const;
  return (
    <>
      <div class="plots">
        <Plot
          {...common}
          title="Total against quantity"
          points={points}
          flagged={flagged}
          xText={(x) => `in all for ${pieces(x)}`}
          yText={format.money}
          yTickText={format.shortMoney}
        />
        <Plot
          {...common}
          title="Price per piece against quantity"
          points={points.map(({ x, y }) => ({ x, y: Number(perPiece(y, x)) }))}
          xText={(x) => `a piece for ${pieces(x)}`}
          yText={format.fineMoney}
          yTickText={format.fineMoney}
        />
      </div>
      <Warnings title="More is cheaper" {...{ points, flagged, caseAt }} xText={pieces} />
      <table class="grid" aria-label="Run sizes">
        <thead>
          <tr>
            <th>Quantity</th>
            <th class="amount">Per piece</th>
            <th class="amount">Total</th>
          </tr>
        </thead>
        <tbody>
          {points.map(({ x, y }) => (
            <tr>
              <th scope="row">{linkTo ? <a href={linkTo(x)}>{format.number(x)}</a> : format.number(x)}</th>
              <td class="amount">{format.fineMoney(perPiece(y, x))}</td>
              <td class="amount">{format.money(y)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
