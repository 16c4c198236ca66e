import { forgetUnsavedWork, recall, remember } from "./storage";

const keyName = "ratebook.key";

/** What a header can carry: visible ASCII, with any spaces that came along in a paste. */
export const keyPattern = "\\s*[!-~]*\\s*";

export const apiKey = () => recall(keyName);

const keyChanged = "ratebook:key";

/** An empty key forgets the one in use, and with it what was typed under it. */
export function setApiKey(key: string): void {
  if (!key.trim()) forgetUnsavedWork();
  remember(keyName, key.trim());
  dispatchEvent(new Event(keyChanged));
}

/** Calls back when this tab or another takes a key or forgets one. It returns the way to stop. */
export function onKeyChange(callback: () => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  addEventListener(keyChanged, callback, options);
  addEventListener("storage", ({ key }) => (key === keyName || key === null) && callback(), options);
  // A page that Back restores has heard nothing while it was away.
  let keyOnLeaving = apiKey();
  addEventListener("pagehide", () => (keyOnLeaving = apiKey()), options);
  addEventListener(
    "pageshow",
    ({ persisted }) => persisted && apiKey() !== keyOnLeaving && callback(),
    options,
  );
  return () => listening.abort();
}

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

/** Why the server refuses the key in use, from its message. */
export const refusalInWords = (message: string) =>
  apiKey() ? `${message.charAt(0).toUpperCase()}${message.slice(1)}.` : "This server needs an API key.";
