import type { ErrorCode, TypedDocumentString } from "./generated/graphql.js";

const url = process.env.RATEBOOK_URL ?? "http://127.0.0.1:8080";
const key = process.env.RATEBOOK_KEY;

export class RatebookError extends Error {
  constructor(
    message: string,
    readonly code: ErrorCode,
  ) {
    super(message);
  }
}

/** Runs an operation, and throws its first error. */
export async function request<Data, Variables>(
  query: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = (await response.json()) as {
    data: Data;
    errors?: { message: string; extensions: { code: ErrorCode } }[];
  };
  if (errors?.[0]) {
    throw new RatebookError(errors[0].message, errors[0].extensions.code);
  }
  return data;
}
