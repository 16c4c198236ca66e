import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import type { Locator } from "playwright-core";

export const deadlineMs = 60_000;

/** Runs a check until it passes. At the deadline, its last failure is the test's. */
export async function eventually<Result>(check: () => Promise<Result> | Result): Promise<Result> {
  const deadline = Date.now() + deadlineMs;
  for (;;) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
      await pause(50);
    }
  }
}

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

/** Waits until a locator finds exactly these texts, one element for each. */
export function reads(locator: Locator, ...texts: string[]): Promise<void> {
  return eventually(async () => assert.deepEqual((await locator.allInnerTexts()).map(squeezed), texts));
}

/** Waits until the text of what a locator finds holds each of these parts. */
export function holds(locator: Locator, ...parts: string[]): Promise<void> {
  return eventually(async () => {
    const text = squeezed((await locator.allInnerTexts()).join(" "));
    for (const part of parts) assert.ok(text.includes(part), `"${part}" is not in "${text}"`);
  });
}
