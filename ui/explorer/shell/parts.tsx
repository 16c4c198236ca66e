import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Failure, isPassing } from "../api/request";
import type { Answer } from "../api/useAnswer";
import { inWords } from "../text/problems";

interface Children {
  children?: ComponentChildren;
}

/** Shows an answer, its failure, or that it is on its way. An answer to an earlier question is dimmed. */
export function Await<Data>({
  answer,
  children,
}: {
  answer: Answer<Data>;
  children(data: Data): ComponentChildren;
}) {
  const { data, failure, pending, retry } = answer;
  return (
    <div class="answer" aria-busy={pending}>
      {failure && <Problems failure={failure} onRetry={retry} />}
      {data !== undefined && children(data)}
      {!failure && data === undefined && <div class="loading" role="status" aria-label="Loading" />}
    </div>
  );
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
        <button class="button" onClick={onRetry}>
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
export function Heading({ title, children }: Children & { title: string }) {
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
      <p>{children}</p>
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
