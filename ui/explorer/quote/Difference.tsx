import { type Catalog, useCatalog } from "../shell/catalog";
import { Card } from "../shell/parts";
import type { Calculation } from "./Totals";

interface Entry {
  id: string;
  name: string;
  quantity?: number;
  cents: number;
}

function entriesOf(sums: Calculation): Entry[] {
  const sum = (name: string, cents: number) => (cents === 0 ? [] : [{ id: name, name, cents }]);
  return [
    ...sums.lines.map(({ itemId, name, quantity, priceInCents: cents }) => ({
      id: `line ${itemId ?? name}`,
      name,
      quantity,
      cents,
    })),
    ...sum("Promotion", -sums.promotionInCents),
    ...sum("Discount", -sums.discountInCents),
    ...sum("Coupon", -sums.couponInCents),
    ...sums.fees.map(({ feeId: id, name, priceInCents: cents }) => ({ id, name, cents })),
    ...sum("Exempt from tax", -sums.exemptedTaxInCents),
    ...sum(sums.taxMode === "INCLUSIVE" ? "Tax included" : "Tax", sums.taxInCents),
    ...sum("Refundable deposit", sums.depositInCents),
  ];
}

/** What is new, gone or other, as pairs of before and after. Equal entries are paired first, since an item may have several lines. */
function changesBetween(before: Entry[], after: Entry[]): [Entry?, Entry?][] {
  const left = [...before];
  const take = (fits: (old: Entry) => boolean) =>
    left.some(fits) ? left.splice(left.findIndex(fits), 1)[0] : undefined;
  const other = after.filter(
    (now) => !take((old) => old.id === now.id && old.quantity === now.quantity && old.cents === now.cents),
  );
  const changed = other.map((now): [Entry?, Entry?] => [take((old) => old.id === now.id), now]);
  return [...left.map((old): [Entry] => [old]), ...changed];
}

/** As in "€12.00 more". Totals in two currencies have no difference. */
export function differenceInWords(before: Calculation, after: Calculation, { format }: Catalog): string {
  if (before.currency !== after.currency) return "in another currency";
  const cents = after.totalInCents - before.totalInCents;
  return cents === 0
    ? "the same"
    : `${format.moneyIn(after, Math.abs(cents))} ${cents > 0 ? "more" : "less"}`;
}

export function Difference({
  number,
  before,
  after,
}: {
  number: number;
  before: Calculation;
  after: Calculation;
}) {
  const catalog = useCatalog();
  const { format } = catalog;
  const side = (sums: Calculation, entry?: Entry) => (
    <td class="amount">
      {entry ? format.moneyIn(sums, entry.cents) : "–"}
      {entry?.quantity !== undefined && <small class="below"> for {format.number(entry.quantity)}</small>}
    </td>
  );
  return (
    <Card title={`Compared with quote ${number}`}>
      <table class="sum difference">
        <thead>
          <tr>
            <th>What differs</th>
            <th class="amount">Was</th>
            <th class="amount">Is</th>
          </tr>
        </thead>
        <tbody>
          {changesBetween(entriesOf(before), entriesOf(after)).map(([old, now]) => (
            <tr>
              <th scope="row">{(now ?? old)!.name}</th>
              {side(before, old)}
              {side(after, now)}
            </tr>
          ))}
          <tr class="grand">
            <th scope="row">
              Total <small class="below">{differenceInWords(before, after, catalog)}</small>
            </th>
            <td class="amount">{format.moneyIn(before, before.totalInCents)}</td>
            <td class="amount">{format.moneyIn(after, after.totalInCents)}</td>
          </tr>
        </tbody>
      </table>
    </Card>
  );
}
