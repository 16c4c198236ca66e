import { useCatalog } from "../shell/catalog";
import { Field } from "../shell/parts";
import { type Params, amend } from "../shell/route";
import { useBuyer } from "./buyer";

export function BuyerForm({ params }: { params: Params }) {
  const { staff, currencies, currency: own } = useCatalog();
  const { currency, ignored } = useBuyer();
  const notes = ignored.map((text) => (
    <p class="note" role="status">
      {text}
    </p>
  ));
  if (!staff && currencies.length === 0) return <>{notes}</>;

  const bind = (name: "groups" | "at") => ({
    value: params[name] ?? "",
    onInput: (event: { currentTarget: HTMLInputElement }) =>
      amend({ [name]: event.currentTarget.value || undefined }),
  });
  const choose = (code: string) => amend({ currency: code === own ? undefined : code });
  return (
    <form class="card buyer" aria-label="Who is buying" onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        {currencies.length > 0 && (
          <Field label="Currency">
            <select value={currency} onChange={(event) => choose(event.currentTarget.value)}>
              {[own, ...currencies.map(({ code }) => code)].map((code) => (
                <option value={code}>{code}</option>
              ))}
            </select>
          </Field>
        )}
        {staff && (
          <>
            <Field label="Customer groups">
              <input
                placeholder="Separated by commas"
                autoComplete="off"
                autoCapitalize="off"
                {...bind("groups")}
              />
            </Field>
            <Field label="Time of the order, if not now">
              <input type="datetime-local" max="2999-12-31T23:59" {...bind("at")} />
            </Field>
          </>
        )}
      </div>
      {notes}
    </form>
  );
}
