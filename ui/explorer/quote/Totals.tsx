import type { CalculationFragment } from "../api/generated";
import { useCatalog } from "../shell/catalog";
import { Row } from "../shell/parts";
import { counted } from "../text/time";

export type Calculation = CalculationFragment;

/** The amounts add up from top to bottom. A quiet row only explains the one above it. */
export function Totals({ calculation: sums }: { calculation: Calculation }) {
  const { format, withAmounts } = useCatalog();
  const money = (cents: number) => format.moneyIn(sums, cents);
  const takenOff = (label: string, cents: number) =>
    cents !== 0 && <Row kind="down" label={label} amount={money(-cents)} />;
  const whyMissed = ({
    missingInCents: cents,
    missingQuantity: pieces,
  }: Calculation["missedPromotions"][number]) =>
    cents
      ? `needs ${money(cents)} more`
      : pieces
        ? `needs ${counted(pieces, "more piece")}`
        : "is outdone by another promotion";
  const taxes = (prefix: string, kind?: string) =>
    sums.taxValues.map(({ name, percentage, taxInCents }) => (
      <Row
        kind={kind}
        label={`${prefix}${name} (${format.number(percentage)}%)`}
        amount={money(taxInCents)}
      />
    ));
  const addsTax = sums.taxMode === "EXCLUSIVE" && sums.taxValues.length > 0;
  return (
    <table class="sum">
      <tbody>
        <Row label="Subtotal" amount={money(sums.subtotalInCents)} />
        {takenOff(`Promotion ${sums.promotion?.name}`, sums.promotionInCents)}
        {takenOff("Discount", sums.discountInCents)}
        {takenOff(`Coupon ${sums.couponCode}`, sums.couponInCents)}
        {sums.missedPromotions.map((missed) => (
          <Row kind="quiet" label={`${missed.name} ${whyMissed(missed)}`} amount="" />
        ))}
        {sums.fees.map(({ name, priceInCents, explanation }) => (
          <Row
            label={
              <>
                {name}{" "}
                {explanation.map(({ description }) => (
                  <small class="below">{withAmounts(description)}</small>
                ))}
              </>
            }
            amount={money(priceInCents)}
          />
        ))}
        {takenOff("Exempt from tax", sums.exemptedTaxInCents)}
        {addsTax && sums.netInCents !== sums.subtotalInCents && (
          <Row kind="subtotal" label="Before tax" amount={money(sums.netInCents)} />
        )}
        {addsTax && taxes("")}
        <Row kind="grand" label="Total" amount={money(sums.totalInCents)} />
        {!addsTax && taxes("Includes ", "quiet")}
        {sums.instalments.map(({ name, amountInCents, dueAt }) => (
          <Row
            kind="quiet"
            label={`Of which ${name}, due ${dueAt ? format.date(dueAt) : "on acceptance"}`}
            amount={money(amountInCents)}
          />
        ))}
        {sums.depositInCents !== 0 && (
          <>
            <Row label="Refundable deposit" amount={money(sums.depositInCents)} />
            <Row kind="subtotal" label="To pay" amount={money(sums.payableInCents)} />
          </>
        )}
      </tbody>
    </table>
  );
}
