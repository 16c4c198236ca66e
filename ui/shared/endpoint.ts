import { recall, remember } from "./storage";

const keyName = "ratebook.key";

/** What a header can carry: visible ASCII, with any spaces that came along in a paste. */
export const keyPattern = "\\s*[!-~]*\\s*";

export const apiKey = () => recall(keyName);
export const setApiKey = (key: string) => remember(keyName, key.trim());

/** Posts one GraphQL request with the stored key, and returns the answer's JSON whatever its status. */
export async function post<Answer>(
  body: object,
  options: { headers?: Record<string, string>; signal?: AbortSignal } = {},
): Promise<Answer> {
  const headers = new Headers({ "Content-Type": "application/json", Accept: "application/json" });
  if (apiKey()) headers.set("Authorization", `Bearer ${apiKey()}`);
  for (const [name, value] of Object.entries(options.headers ?? {})) headers.set(name, value);

  const request = { method: "POST", headers, body: JSON.stringify(body), signal: options.signal };
  const response = await fetch("/graphql", request).catch(() => {
    throw new Error("The server cannot be reached. Check that it is running, and your connection.");
  });
  return response.json().catch(() => {
    throw new Error(`The server answered with HTTP status ${response.status}, and not in GraphQL.`);
  });
}
