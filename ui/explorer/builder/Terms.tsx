import { Fields, Show, usePlace } from "../fields/Fields";
import { useCatalog } from "../shell/catalog";
import { Card } from "../shell/parts";
import { useDesk } from "./desk";

/** Whom the quote is for, and when. */
export function Buyer() {
  const { staff, timeZone } = useCatalog();
  const { settings } = useDesk().offer;
  const { root } = usePlace();
  const hasOthers = settings.currencies.length > 0 || root.context.currency !== settings.currency;
  return (
    <Card title={staff ? "Customer and dates" : "Dates"}>
      {staff && <Fields only={["customerName", "customerReference"]} />}
      <Fields only={["from", "till"]} />
      <p class="note">
        Times in {timeZone.replaceAll("_", " ")}. A date without a time is the start of that day.
      </p>
      <Show name="context" Content={hasOthers ? Fields : WithoutCurrency} />
      {root.context.currency !== settings.currency && staff && (
        <p class="note">The amounts that you type are in {root.context.currency}, and are not converted.</p>
      )}
    </Card>
  );
}

const WithoutCurrency = () => <Fields except={["currency"]} />;

export function Terms({ onCouponFocus }: { onCouponFocus(isTyping: boolean): void }) {
  const { staff } = useCatalog();
  const { offer } = useDesk();
  const { root } = usePlace();
  const hasRegions = offer.settings.taxRegions.length > 0 || root.taxRegion;
  return (
    <>
      <Card title="Fees, discounts and tax">
        {offer.fees.length + Object.keys(root._fees).length > 0 && <Fields only={["_fees"]} />}
        <div class="form-fields">
          {staff && <Show name="discountPercentage" />}
          {staff && <Show name="discountInCents" />}
          <div
            class="contents"
            onFocusIn={() => onCouponFocus(true)}
            onFocusOut={() => onCouponFocus(false)}
            onKeyDown={({ key }) => key === "Enter" && onCouponFocus(true)}
          >
            <Show name="couponCode" />
          </div>
          {hasRegions && <Show name="taxRegion" />}
          {staff && <Show name="taxExempt" />}
        </div>
      </Card>
      {staff && (
        <Card title="Payment and terms">
          <Fields only={["_payment", "instalments"]} />
          <Fields only={["depositType", "_depositShare", "_depositInCents"]} />
          <Fields only={["validUntil", "note"]} />
        </Card>
      )}
    </>
  );
}
