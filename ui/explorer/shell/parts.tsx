import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Failure, isPassing } from "../api/request";
import type { Action } from "../api/useAction";
import type { Answer } from "../api/useAnswer";
import { inWords } from "../text/problems";
import { type Params, amend } from "./route";

interface Children {
  children?: ComponentChildren;
}

/** Shows an answer, its failure, or that it is on its way. An answer to an earlier question is dimmed. */
export function Await<Data>({
  answer,
  keepsStale,
  children,
}: {
  answer: Answer<Data>;
  /** For a form, which must not vanish under its user while an answer is slow. */
  keepsStale?: boolean;
  children(data: Data): ComponentChildren;
}) {
  const { data, failure, pending, slow, retry } = answer;
  if (slow && !keepsStale)
    return (
      <div class="answer">
        <Slow button="Try again" onClick={retry} />
      </div>
    );
  return (
    <div class="answer" aria-busy={pending}>
      {slow && <Slow button="Try again" onClick={retry} />}
      {failure && <Problems failure={failure} onRetry={retry} />}
      {data !== undefined && children(data)}
      {!failure && data === undefined && <div class="loading" role="status" aria-label="Loading" />}
    </div>
  );
}

export function Slow({ button, onClick }: { button: string; onClick(): void }) {
  return (
    <Alert>
      <p>The server is taking a long time to answer.</p>
      <button type="button" class="button" onClick={onClick}>
        {button}
      </button>
    </Alert>
  );
}

/** Says that a write hangs, or why it failed. */
export function Outcome({ action, failure = action.failure }: { action: Action; failure?: Failure | null }) {
  if (action.slow) return <Slow button="Stop waiting" onClick={action.giveUp} />;
  return failure ? <Problems failure={failure} /> : null;
}

export function Problems({ failure, onRetry }: { failure: Failure; onRetry?(): void }) {
  const passing = failure.problems.some(isPassing);
  const messages = new Set(failure.problems.map(inWords));
  return (
    <Alert>
      {[...messages].map((message) => (
        <p>{message}</p>
      ))}
      {passing && onRetry && (
        <button type="button" class="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </Alert>
  );
}

export function Alert({ children }: Children) {
  return (
    <div class="alert" role="alert">
      {children}
    </div>
  );
}

export function Empty({ title, children }: Children & { title: string }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

export function Card({ title, aside, children }: Children & { title: string; aside?: ComponentChildren }) {
  return (
    <section class="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

/** The page's heading. It names the browser tab, and takes the focus so that the keyboard starts there. */
export function Heading({ title, aside, children }: Children & { title: string; aside?: ComponentChildren }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${title} · Ratebook`;
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <header class="heading">
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {aside && <div class="actions">{aside}</div>}
      {children && <p>{children}</p>}
    </header>
  );
}

export function Field({ label, children }: Children & { label: string }) {
  return (
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

/** Its text is in the link, so that Back keeps it. */
export function SearchBox({ label, params }: { label: string; params: Params }) {
  const search = (text: string) => amend({ q: text || undefined, page: undefined });
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      value={params.q ?? ""}
      onInput={(event) => search(event.currentTarget.value)}
    />
  );
}

export function Toggle({ on, onChange, children }: Children & { on: boolean; onChange(on: boolean): void }) {
  return (
    <label class="toggle">
      <input type="checkbox" checked={on} onChange={(event) => onChange(event.currentTarget.checked)} />
      {children}
    </label>
  );
}

/** One line of a sum. */
export function Row({ label, amount, kind }: { label: ComponentChildren; amount: string; kind?: string }) {
  return (
    <tr class={kind}>
      <th scope="row">{label}</th>
      <td class="amount">{amount}</td>
    </tr>
  );
}
