import { useContext } from "preact/hooks";
import { useFormContext } from "react-hook-form";
import { ListsNote, listsOf } from "../buyer/lists";
import type { Values } from "../fields/field";
import { ProblemsContext } from "../fields/Fields";
import type { Reading } from "../fields/values";
import type { Calculation } from "../quote/Totals";
import { useCatalog } from "../shell/catalog";
import { once } from "../shell/once";
import type { Format } from "../text/format";
import { measureInWords } from "../text/measures";
import { LineDetails } from "./LineDetails";

type Price = Calculation["lines"][number];

interface Props {
  line: Values;
  index: number;
  count: number;
  /** The whole quote. */
  read: Values;
  fields: Reading["fields"];
  price?: Price;
  sums?: Calculation;
  isStale: boolean;
  isOpen: boolean;
  onToggle(): void;
  /** With the selector of the control that is to keep the focus. */
  onMove(to: number, control: string): void;
  onRemove(): void;
}

export const nameOf = (line: Values): string =>
  line._kind === "item"
    ? line._name
    : line.name?.trim() || (line._kind === "credit" ? "Credit" : "Custom line");

function factsOf(
  typed: Values,
  read: Values,
  price: Price,
  money: (cents: number) => string,
  format: Format,
): string[] {
  const time = ({ date, time }: Values) => format.fullDateTime(`${date}T${time || "00:00"}`);
  const isAgreed = typeof read.agreedPriceInCents === "number";
  return [
    read.from && read.till && `${time(typed.from)} – ${time(typed.till)}`,
    price.followsLength && price.chargeLabel,
    price.quantity > 1 &&
      price.priceEachInCents &&
      !read.units &&
      !isAgreed &&
      `${money(price.priceEachInCents)} each`,
    read.units && `${format.number(read.units)} ${read.unit ?? "units"} at ${money(price.priceEachInCents!)}`,
    ...price.measures.map((measure) => measureInWords(format, measure)),
    ...price.measureCharges
      .filter((charge) => charge.priceInCents !== 0)
      .map((charge) => `${charge.name} ${money(charge.priceInCents)}`),
    ...price.options.map((option) => option.name),
    ...price.children.map((child) => `${format.number(child.quantity)} × ${child.name}`),
    isAgreed && "agreed price for the whole line",
    read.discountPercentage && `${format.number(read.discountPercentage)}% off`,
  ].filter(Boolean);
}

export function Line({
  line,
  index,
  count,
  read,
  fields,
  price,
  sums,
  isStale,
  isOpen,
  onToggle,
  onMove,
  onRemove,
}: Props) {
  const { format } = useCatalog();
  const form = useFormContext();
  const [name, path] = [nameOf(line), `lines.${index}`];
  const money = (cents: number) => format.moneyIn(sums!, cents);
  const { problems } = useContext(ProblemsContext);
  // While it is open, its details show their own.
  const own = [...problems].filter(
    ([at]) => at === path || at === `${path}.quantity` || (!isOpen && at.startsWith(`${path}.`)),
  );
  const step = (by: number, sign: string, word: string) => {
    const isPossible = index + by >= 0 && index + by < count;
    return (
      <button
        type="button"
        class={`remove ${word}`}
        aria-label={`Move ${name} ${word}`}
        aria-disabled={!isPossible}
        onClick={once(() => isPossible && onMove(index + by, `.${word}`))}
      >
        {sign}
      </button>
    );
  };
  return (
    <li data-line={line._key}>
      <div class="what">
        <button type="button" class="name" aria-expanded={isOpen} onClick={onToggle}>
          {name}
        </button>
        <small>{price && factsOf(line, read.lines[index] ?? {}, price, money, format).join(" · ")}</small>
        {price && <ListsNote names={listsOf([price, ...price.children])} />}
      </div>
      <input
        inputMode="numeric"
        autoComplete="off"
        aria-label={`Quantity of ${name}`}
        aria-invalid={problems.has(`${path}.quantity`)}
        value={line.quantity}
        onInput={(event) => form.setValue(`${path}.quantity`, event.currentTarget.value)}
      />
      <span class={isStale ? "amount stale" : "amount"}>{price && money(price.priceInCents)}</span>
      <span class="line-buttons">
        {step(-1, "↑", "up")}
        {step(1, "↓", "down")}
        <button type="button" class="remove" aria-label={`Remove ${name}`} onClick={once(onRemove)}>
          ×
        </button>
      </span>
      {line.agreedPriceInCents?.trim() && line._agreedFor !== line.quantity && (
        <p class="callout warning" role="status">
          The agreed price was for a quantity of {line._agreedFor}, and has not changed with it.
        </p>
      )}
      {own.map(([at, problem]) => (
        <p class="problem" tabIndex={-1}>
          {at !== path && `${fields.get(at)?.label}: `}
          {problem}
        </p>
      ))}
      {isOpen && (
        <LineDetails {...{ line, index, count, read }} onMove={(to) => onMove(to, ".position select")} />
      )}
    </li>
  );
}
