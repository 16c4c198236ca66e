import { useLayoutEffect, useRef } from "preact/hooks";
import { apiKey, keyPattern, refusalInWords } from "../../shared/endpoint";
import { Alert, Field, Heading } from "../shell/parts";

export function KeyForm(props: { refused?: string; onKey(key: string): void; onCancel(): void }) {
  const { refused, onKey, onCancel } = props;
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);
  const submit = (event: Event) => {
    event.preventDefault();
    onKey(field.current!.value);
  };
  return (
    <main class="page narrow">
      <form class="card stack" onSubmit={submit}>
        <Heading title={refused ? "This server needs an API key" : "Use an API key"}>
          An admin key opens every screen, and a sales key all that change no price. Whoever runs the server
          makes one with <code>ratebook keys create --role admin</code>.
        </Heading>
        {refused && apiKey() && <Alert>{refusalInWords(refused)}</Alert>}
        <Field label="API key">
          <input ref={field} type="password" required pattern={keyPattern} autocomplete="off" />
        </Field>
        <div class="actions">
          <button class="button primary">Use key</button>
          {apiKey() && (
            <button class="button" type="button" onClick={() => onKey("")}>
              Forget key
            </button>
          )}
          {!refused && (
            <button class="button" type="button" onClick={onCancel}>
              Cancel
            </button>
          )}
        </div>
        <p class="note">
          This browser keeps the key, for the explorer and the playground, until you forget it. That also
          forgets the changes that you have not saved.
        </p>
      </form>
    </main>
  );
}
