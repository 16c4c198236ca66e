import type { CalculateQuoteQuery } from "../api/generated";
import { useBuyer } from "../buyer/buyer";
import { useCatalog } from "../shell/catalog";
import { Row } from "../shell/parts";
import { counted } from "../text/time";

export type Calculation = NonNullable<CalculateQuoteQuery["calculateQuote"]>;

export function Totals({ calculation: sums, explained }: { calculation: Calculation; explained?: boolean }) {
  const { format } = useBuyer();
  const { withAmounts } = useCatalog();
  const takenOff = (label: string, cents: number) =>
    cents !== 0 && <Row kind="down" label={label} amount={format.money(-cents)} />;
  const whyMissed = ({
    missingInCents: cents,
    missingQuantity: pieces,
  }: Calculation["missedPromotions"][number]) =>
    cents
      ? `needs ${format.money(cents)} more`
      : pieces
        ? `needs ${counted(pieces, "more piece")}`
        : "is outdone by another promotion";
  return (
    <table class="sum">
      <tbody>
        <Row label="Subtotal" amount={format.money(sums.subtotalInCents)} />
        {takenOff(`Promotion ${sums.promotion?.name}`, sums.promotionInCents)}
        {takenOff("Discount", sums.discountInCents)}
        {takenOff(`Coupon ${sums.couponCode}`, sums.couponInCents)}
        {explained &&
          sums.missedPromotions.map((missed) => (
            <Row kind="quiet" label={`${missed.name} ${whyMissed(missed)}`} amount="" />
          ))}
        {sums.fees.map(({ name, priceInCents, explanation }) => (
          <Row
            label={
              <>
                {name}{" "}
                {explained &&
                  explanation.map(({ description }) => (
                    <small class="below">{withAmounts(description)}</small>
                  ))}
              </>
            }
            amount={format.money(priceInCents)}
          />
        ))}
        {sums.netInCents !== sums.subtotalInCents && (
          <Row kind="subtotal" label="Without tax" amount={format.money(sums.netInCents)} />
        )}
        {sums.taxValues.map(({ name, percentage, taxInCents }) => (
          <Row label={`${name} (${format.number(percentage)}%)`} amount={format.money(taxInCents)} />
        ))}
        <Row kind="grand" label="Total" amount={format.money(sums.totalInCents)} />
        {sums.instalments.map(({ name, amountInCents, dueAt }) => (
          <Row
            kind="quiet"
            label={`Of which ${name}, due ${dueAt ? format.date(dueAt) : "on acceptance"}`}
            amount={format.money(amountInCents)}
          />
        ))}
        {sums.depositInCents !== 0 && (
          <>
            <Row kind="quiet" label="Refundable deposit" amount={format.money(sums.depositInCents)} />
            <Row kind="subtotal" label="To pay" amount={format.money(sums.payableInCents)} />
          </>
        )}
      </tbody>
    </table>
  );
}
