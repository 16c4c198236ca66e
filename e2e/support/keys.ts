import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { Server } from "./server";
import { eventually } from "./wait";

// Chromium logs each answer with this status as an error.
export const refusals = { expectedErrors: /status of 401/ };

/**
 * Makes a server's first key, and waits until the server knows it. Until then every request is an
 * admin's, so the wait does not count against the limit on failed keys.
 */
export async function createKey(
  server: Server,
  role: "admin" | "sales" | "storefront",
  ...flags: string[]
): Promise<string> {
  const key = server.run("keys", "create", "--role", role, ...flags);
  await eventually(async () =>
    assert.equal((await server.data("{ role }", {}, key)).role, role.toUpperCase()),
  );
  return key;
}

export async function enterKey(page: Page, key: string): Promise<void> {
  await page.getByLabel("API key").fill(key);
  await page.getByLabel("API key").press("Enter");
}
