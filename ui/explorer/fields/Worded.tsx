import { type Field, type Nested, type Place, type Values, entriesOf, isList, isNested } from "./field";

const maxRows = 40;

export const isBlank = (value: unknown) =>
  value == null || value === "" || (Array.isArray(value) && value.length === 0);

/** A value, as the API has it, in the shop's words. */
export function Worded({ field, value, place }: { field: Field | Nested; value: any; place: Place }) {
  if (isBlank(value)) return <span class="note">nothing</span>;
  if (!isNested(field)) return <>{field.words(value, place)}</>;
  const wordRow = (row: Values) =>
    entriesOf(field.spec)
      .filter(
        ([name, inner]) => inner.label && !name.startsWith("_") && !isBlank(row[name]) && row[name] !== false,
      )
      .map(([name, inner], index) => (
        <>
          {index > 0 && " · "}
          <span class="note">{inner.label}</span>{" "}
          <Worded field={inner} value={row[name]} place={{ ...place, row, outer: place.row }} />
        </>
      ));
  if (!isList(field)) return <>{wordRow(value)}</>;
  return (
    <ul class="worded">
      {value.slice(0, maxRows).map((row: Values) => (
        <li>{wordRow(row)}</li>
      ))}
      {value.length > maxRows && <li class="note">and {value.length - maxRows} more</li>}
    </ul>
  );
}
