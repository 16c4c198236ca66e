import { useState } from "preact/hooks";
import type { ImportMutation } from "../api/generated";
import { Card } from "../shell/parts";
import { capitalised } from "../text/problems";

type Reading = NonNullable<ImportMutation["importCatalog"]>["columns"][number];

const another = "…";
const naming = {
  skip: "Nothing: leave it out",
  name: "Name",
  sku: "SKU",
  group: "Group",
  id: "Id, from a download",
};
const lengths = Object.fromEntries(
  ["4 hours", "1 day", "2 days", "3 days", "1 week", "2 weeks", "4 weeks", "1 month"].map((length) => [
    length,
    `Rate for ${length}`,
  ]),
);
const prices = {
  price: "Price",
  ...lengths,
  "extra day": "Rate for each further day",
  "run size": "Run size",
  "price each": "Price for each piece",
  currency: "Currency",
};
const ofProducts = {
  ...naming,
  ...prices,
  "price per day": "Price per day",
  "price per hour": "Price per hour",
  per: "What the price is for",
  deposit: "Deposit",
  ruleset: "Rules",
  structure: "Rate structure",
  "tax category": "Tax",
};
const ofList = { ...naming, ...prices, discount: "Discount in %", "min quantity": "From this many pieces" };

interface Props {
  readings: Reading[];
  forList: boolean;
  /** What the user has said, by header. */
  meanings: Record<string, string>;
  onMeaning(header: string, meaning: string): void;
}

/** What each column was taken for, with the way to correct it. A header means the same in every sheet. */
export function Columns({ readings, forList, meanings, onMeaning }: Props) {
  const byHeader = new Map(readings.toReversed().map((reading) => [reading.header, reading]));
  return (
    <Card title="Columns">
      <ul class="columns">
        {[...new Set(readings.map(({ header }) => header))].map((header) => (
          <li key={header}>
            <div>
              <strong>{header}</strong> <small class="below">{byHeader.get(header)!.example}</small>
            </div>
            <Meaning
              header={header}
              meaning={
                Object.hasOwn(meanings, header)
                  ? meanings[header]!
                  : (byHeader.get(header)!.meaning ?? "skip")
              }
              known={forList ? ofList : ofProducts}
              onMeaning={(meaning) => onMeaning(header, meaning)}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Meaning({
  header,
  meaning,
  known,
  onMeaning,
}: {
  header: string;
  meaning: string;
  known: Record<string, string>;
  onMeaning(meaning: string): void;
}) {
  const [typing, setTyping] = useState(false);
  const choices = {
    ...known,
    [meaning]: known[meaning] ?? capitalised(meaning),
    [another]: "Another length, or a season…",
  };
  const choose = (chosen: string) => (setTyping(chosen === another), chosen !== another && onMeaning(chosen));
  return (
    <div class="stack">
      <select
        aria-label={`The column ${header} is`}
        value={typing ? another : meaning}
        onInput={(event) => choose(event.currentTarget.value)}
      >
        {Object.entries(choices).map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
      {typing && (
        <input
          aria-label={`The length or season of ${header}`}
          placeholder="5 days, or High season"
          onInput={(event) => onMeaning(event.currentTarget.value.trim() || "skip")}
        />
      )}
    </div>
  );
}
