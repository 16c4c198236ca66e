import { useState } from "preact/hooks";
import { useBuyer, usePrices } from "../buyer/buyer";
import { ListsNote, RegularPrice } from "../buyer/lists";
import type { Order } from "../item/order";
import { loadOrderPrices } from "../item/orderPrices";
import { Await, Card } from "../shell/parts";
import { type Params, amend, link, wholeNumbers } from "../shell/route";
import { counted, day, startOfDay, wallSeconds, wallTime, weekdayOf } from "../text/time";

interface Day {
  pickup: number;
  /** Absent on a day that has no price. */
  cents?: number;
  regular?: number | null;
}

const shades = 6;
const arrowSteps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };
const monthStart = (year: number, month: number) => Date.UTC(year, month) / 1000;

export function CalendarView({ order, params }: { order: Order; params: Params }) {
  const { format } = useBuyer();
  const pickup = wallSeconds(order.from!);
  const returnAfter = wallSeconds(order.till!) - pickup;
  const nights = (startOfDay(pickup + returnAfter) - startOfDay(pickup)) / day;
  const [asked] = wholeNumbers(params.year).filter((year) => year >= 1000 && year < 3000);
  const year = asked ?? Number(order.from!.slice(0, 4));
  const first = monthStart(year, 0) + pickup - startOfDay(pickup);
  const days = (monthStart(year, 12) - monthStart(year, 0)) / day;

  // Each day has the chosen times on the clock, so a rental over a change of the clocks is an hour longer or shorter.
  const periodFrom = (start: number) => ({ from: wallTime(start), till: wallTime(start + returnAfter) });
  const answer = usePrices("calendar", [order, year], async (context, via) => {
    const pickups = Array.from({ length: days }, (_, index) => first + index * day);
    const { rows, lists } = await loadOrderPrices(order, pickups.map(periodFrom), context, via);
    const wholeYear = rows.map((row, index): Day => ({
      pickup: pickups[index]!,
      cents: row.priceInCents ?? undefined,
      regular: row.regularPriceInCents,
    }));
    return { year, days: wholeYear, lists };
  });

  const linkTo = (start: number) => link("price", { ...params, year: undefined, ...periodFrom(start) });
  const years = (
    <div class="stepper">
      <button class="button" aria-label="Previous year" onClick={() => amend({ year: String(year - 1) })}>
        ‹
      </button>
      <strong>{year}</strong>
      <button class="button" aria-label="Next year" onClick={() => amend({ year: String(year + 1) })}>
        ›
      </button>
    </div>
  );
  return (
    <Card title="Price by pickup day" aside={years}>
      <p class="note">
        The total of the order above, picked up at {format.clock(pickup)} and returned at{" "}
        {format.clock(pickup + returnAfter)} {nights === 0 ? "that day" : `${counted(nights, "day")} later`}.
        Choose a day to see why.
      </p>
      <Await answer={answer}>
        {({ lists, ...data }) => (
          <>
            <ListsNote names={lists} />
            <HeatMap key={data.year} {...data} chosen={pickup} linkTo={linkTo} />
          </>
        )}
      </Await>
    </Card>
  );
}

/** Splits the distinct prices into bands by rank, so that one outlier does not wash out the rest. */
function bandsOf(days: Day[]) {
  const daily = days.flatMap(({ cents }) => cents ?? []);
  const prices = [...new Set(daily)].sort((a, b) => a - b);
  const count = Math.min(shades, prices.length);
  return Array.from({ length: count }, (_, band) => {
    const low = prices[Math.floor((band * prices.length) / count)]!;
    const high = prices[Math.floor(((band + 1) * prices.length) / count) - 1]!;
    const shade = count === 1 ? 0 : Math.round((band * (shades - 1)) / (count - 1));
    return { low, high, shade, days: daily.filter((cents) => cents >= low && cents <= high).length };
  });
}

function HeatMap(props: { year: number; days: Day[]; chosen: number; linkTo(pickup: number): string }) {
  const { year, days, chosen, linkTo } = props;
  const { format } = useBuyer();
  const [pointed, setPointed] = useState(chosen);
  const active = days.find(({ pickup }) => pickup === pointed) ?? days[0]!;
  const bands = bandsOf(days);
  const unpricedDays = days.filter(({ cents }) => cents === undefined).length;
  const priceOf = ({ cents }: Day) => (cents === undefined ? "No price" : format.money(cents));
  const shadeOf = ({ cents }: Day) =>
    cents === undefined ? "unpriced" : `heat-${bands.find(({ high }) => cents <= high)!.shade}`;

  // The whole year is one tab stop, and the arrow keys move within it.
  const move = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    const step = arrowSteps[event.key];
    if (!step) return;
    event.preventDefault();
    const cells = [...event.currentTarget.querySelectorAll("a")];
    cells[cells.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
  };

  const cell = (entry: Day, index: number) => {
    const label = `${format.date(entry.pickup)}: ${priceOf(entry)}`;
    return (
      <a
        href={linkTo(entry.pickup)}
        class={shadeOf(entry)}
        style={index === 0 ? { gridColumnStart: weekdayOf(entry.pickup) + 1 } : undefined}
        title={label}
        aria-label={label}
        aria-current={entry.pickup === chosen ? "date" : undefined}
        tabIndex={entry === active ? 0 : -1}
        onFocus={() => setPointed(entry.pickup)}
        onPointerEnter={() => setPointed(entry.pickup)}
      >
        {index + 1}
      </a>
    );
  };
  const monday = days[0]!.pickup - weekdayOf(days[0]!.pickup) * day;
  const weekdays = Array.from({ length: 7 }, (_, index) => format.weekdayLetter(monday + index * day));

  return (
    <>
      <p class="readout pinned">
        <strong>{priceOf(active)}</strong> {format.date(active.pickup)}{" "}
        <RegularPrice regular={active.regular} price={active.cents} />
      </p>
      <ul class="legend" aria-label="Prices">
        {bands.map(({ low, high, shade, days: count }) => (
          <li title={counted(count, "day")}>
            <i class={`heat-${shade}`} /> {format.money(low)}
            {high > low && ` – ${format.money(high)}`}
          </li>
        ))}
        {unpricedDays > 0 && (
          <li title={counted(unpricedDays, "day")}>
            <i class="unpriced" /> No price
          </li>
        )}
      </ul>
      <div class="year" onKeyDown={move}>
        {Array.from({ length: 12 }, (_, month) => {
          const [start, end] = [monthStart(year, month), monthStart(year, month + 1)];
          return (
            <div>
              <h3>{format.month(start)}</h3>
              <div class="month">
                {weekdays.map((letter) => (
                  <span aria-hidden="true">{letter}</span>
                ))}
                {days.filter(({ pickup }) => pickup >= start && pickup < end).map(cell)}
              </div>
            </div>
          );
        })}
      </div>
    </>
  );
}
