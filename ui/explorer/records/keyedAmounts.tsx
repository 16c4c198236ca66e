// Fields with one amount for each of some things that the form does not list itself.

import { SeasonsOfRulesetDocument } from "../api/generated";
import { request } from "../api/request";
import { useAnswer } from "../api/useAnswer";
import type { ControlProps, Field, Options } from "../fields/field";
import { NumberInput, notAnAmount, readCents } from "../fields/numbers";
import { RecordName } from "../fields/RecordName";
import { capitalised } from "../text/problems";

type Texts = Record<string, string>;
type Amounts = Record<string, number>;

/** In the order of the keys, so that equal amounts compare as equal. */
const sorted = <Value,>(entries: [string, Value][]) =>
  Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

function keyedAmounts(label: string, Control: Field<Texts>["Control"], options: Options): Field<Texts> {
  return {
    label,
    size: "wide",
    typed: (value: Amounts | null, { catalog }) =>
      sorted(Object.entries(value ?? {}).map(([key, cents]) => [key, catalog.format.typedMoney(cents)])),
    read: (typed, { catalog: { format } }) =>
      sorted(
        Object.entries(typed).flatMap(([key, text]): [string, number][] => {
          const cents = readCents(text, format);
          if (cents === undefined && text.trim()) throw `“${text}” cannot be read. ${notAnAmount(format)}`;
          return cents === undefined ? [] : [[key, cents]];
        }),
      ),
    words: (value: Amounts, { catalog }) =>
      Object.entries(value)
        .map(([key, cents]) => `${key} ${catalog.format.money(cents)}`)
        .join(", "),
    Control,
    ...options,
  };
}

function AmountInputs({
  value,
  onChange,
  input,
  place,
  keys,
}: ControlProps<Texts> & { keys: { id: string; name: string }[] }) {
  const { format } = place.catalog;
  return (
    <div class="form-fields">
      {keys.map(({ id, name }) => {
        const [text, cents] = [value[id] ?? "", readCents(value[id] ?? "", format)];
        const own = {
          ...input,
          id: `${input.id}-${id}`,
          "aria-label": name,
          "aria-invalid": cents === undefined && text.trim() !== "",
        };
        return (
          <div key={id} class="form-field short">
            <label for={own.id}>{name}</label>
            <NumberInput
              value={text}
              onChange={(typed) => onChange({ ...value, [id]: typed })}
              input={own}
              sign={format.symbol}
            />
            {cents !== undefined && /\d\D\d/.test(text) && format.typedMoney(cents) !== text && (
              <p class="note">Read as {format.money(cents)}.</p>
            )}
          </div>
        );
      })}
    </div>
  );
}

function Seasons(props: ControlProps<Texts>) {
  const id: string | null = props.place.root.group.priceRulesetId;
  const { data = [], pending } = useAnswer("seasons", id, async (via) =>
    id
      ? (await request(SeasonsOfRulesetDocument, { id }, via)).record?.priceRules.filter(
          ({ seasonal }) => seasonal,
        )
      : [],
  );
  if (data.length > 0 || pending) return <AmountInputs {...props} keys={data} />;
  return <p class="note">The chosen rules have no season with prices of its own.</p>;
}

/** The API has a list of them. One whose rule is gone is kept as it is. */
export function seasonPrices(options: Options): Field<Texts> {
  type Listed = { priceRuleId: string; basePriceInCents: number }[];
  const field = keyedAmounts("Season prices", Seasons, options);
  return {
    ...field,
    typed: (value: Listed | null, place) =>
      field.typed(
        Object.fromEntries((value ?? []).map((price) => [price.priceRuleId, price.basePriceInCents])),
        place,
      ),
    read: (typed, place): Listed =>
      Object.entries(field.read(typed, place) as Amounts).map(([priceRuleId, basePriceInCents]) => ({
        priceRuleId,
        basePriceInCents,
      })),
    words: (value: Listed, { catalog }) =>
      value.map(({ priceRuleId, basePriceInCents }) => (
        <div>
          <RecordName id={priceRuleId} /> {catalog.format.money(basePriceInCents)}
        </div>
      )),
  };
}

/** The rates of a private structure in money, by the grid's columns. */
export const tableCells = (options: Options) =>
  keyedAmounts(
    "Rates",
    (props) => (
      <AmountInputs
        {...props}
        keys={props.place.root._columns.map((id: string) => ({ id, name: capitalised(id) }))}
      />
    ),
    options,
  );
