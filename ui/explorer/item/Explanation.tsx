import { useBuyer } from "../buyer/buyer";
import { useCatalog } from "../shell/catalog";
import { Card, Row } from "../shell/parts";
import type { Price } from "./price";

export function Explanation({ price: { steps, total } }: { price: Price }) {
  const { format } = useBuyer();
  const { withAmounts } = useCatalog();
  const firstAmount = steps.findIndex((step) => step.amountInCents);
  return (
    <Card title="How the price comes about">
      <table class="sum">
        <tbody>
          {steps.map(({ description, amountInCents: cents }, index) => (
            <Row
              label={withAmounts(description)}
              kind={!cents ? "quiet" : cents < 0 ? "down" : undefined}
              amount={!cents ? "" : index === firstAmount ? format.money(cents) : format.signedMoney(cents)}
            />
          ))}
          <Row kind="grand" label="Total" amount={format.money(total)} />
        </tbody>
      </table>
    </Card>
  );
}
