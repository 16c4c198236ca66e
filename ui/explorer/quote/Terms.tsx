import { useState } from "preact/hooks";
import { useCatalog } from "../shell/catalog";
import { Card, Field, Toggle } from "../shell/parts";
import { type Draft, changeDraft } from "./draft";

type TextField = "customerName" | "customerReference" | "note" | "validUntil" | "discountPercentage";

export function Terms({ draft }: { draft: Draft }) {
  const { staff } = useCatalog();
  const bind = (name: TextField) => ({
    value: draft[name],
    onInput: (event: { currentTarget: { value: string } }) =>
      changeDraft({ [name]: event.currentTarget.value }),
  });
  if (!staff) {
    return (
      <Card title="Terms">
        <Coupon code={draft.couponCode} />
      </Card>
    );
  }
  return (
    <Card title="Customer and terms">
      <div class="terms">
        <Field label="Customer">
          <input maxLength={200} {...bind("customerName")} />
        </Field>
        <Field label="Reference">
          <input maxLength={200} {...bind("customerReference")} />
        </Field>
        <Field label="Discount (%)">
          <input type="number" min={0} max={100} step="any" {...bind("discountPercentage")} />
        </Field>
        <Coupon code={draft.couponCode} />
        <Field label="Valid until">
          <input type="date" max="2999-12-31" {...bind("validUntil")} />
        </Field>
        <Toggle on={draft.taxExempt} onChange={(taxExempt) => changeDraft({ taxExempt })}>
          Exempt from tax
        </Toggle>
      </div>
      <Field label="Note for the customer">
        <textarea rows={2} maxLength={10_000} {...bind("note")} />
      </Field>
    </Card>
  );
}

/** A code is tried once it is complete, since each rejected one may count against the key's rate limit. */
function Coupon({ code }: { code: string }) {
  const [typed, setTyped] = useState<string>();
  const apply = (couponCode: string) => {
    changeDraft({ couponCode });
    setTyped(undefined);
  };
  return (
    <Field label="Coupon code">
      <input
        maxLength={200}
        value={typed ?? code}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => apply(event.currentTarget.value)}
      />
    </Field>
  );
}
