import { post } from "../../shared/endpoint";
import type { ErrorCode, TypedDocumentString } from "./generated";
import { type Via, inScope } from "./scope";

export interface Problem {
  message: string;
  extensions?: {
    code?: ErrorCode;
    field?: (string | number)[];
    nearest?: { below: number | null; above: number | null };
  };
}

/** Everything that was wrong with one request. */
export class Failure extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
  }

  static of(thrown: unknown): Failure {
    if (thrown instanceof Failure) return thrown;
    return new Failure([{ message: thrown instanceof Error ? thrown.message : String(thrown) }]);
  }

  has(code: ErrorCode): boolean {
    return this.problems.some((problem) => problem.extensions?.code === code);
  }
}

/** Whether the fault is not in the question, so that asking again may help. */
export const isPassing = ({ extensions }: Problem): boolean =>
  [undefined, "INTERNAL", "LIMIT_EXCEEDED"].includes(extensions?.code);

/** Fires, with the reason, when the server refuses the key, which may be revoked while the page is open. */
export const keyRefusals = new EventTarget();

/** A field is null with an error, or holds its value; only a record that is looked up by id may be just null. */
type Answered<Data> = {
  [Field in keyof Data]: Field extends
    "product" | "bundle" | "quote" | "draft" | "revision" | "record" | "undoRevision"
    ? Data[Field]
    : NonNullable<Data[Field]>;
};

/** Posts a query, and returns what the server had of data and of problems. */
export async function send<Data>(
  query: string,
  variables: object,
  { scope, signal, onRevision }: Via,
): Promise<{ data?: Data; errors?: Problem[] }> {
  const { data, errors } = await post<{ data?: Data & { answeredFrom?: number }; errors?: Problem[] }>(
    inScope(query, variables, scope),
    { signal },
  );
  if (data?.answeredFrom !== undefined) await onRevision?.(data.answeredFrom);
  if (errors && new Failure(errors).has("UNAUTHENTICATED") && !signal?.aborted) {
    keyRefusals.dispatchEvent(new CustomEvent("refused", { detail: errors[0]!.message }));
  }
  return data || errors ? { data, errors } : { errors: [{ message: "The server's answer was empty." }] };
}

/** Runs an operation, and throws a Failure if any part of it failed. */
export async function request<Data, Variables extends object>(
  operation: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
  via: Via,
): Promise<Answered<Data>> {
  const { data, errors = [] } = await send<Answered<Data>>(operation.toString(), variables, via);
  if (data && errors.length === 0) return data;
  throw new Failure(errors);
}
