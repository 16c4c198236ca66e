import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { eventually } from "./wait";

export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const total = (page: Page) => card(page, "Total").locator("output");
export const results = (page: Page) => page.getByRole("complementary", { name: "Catalog" }).getByRole("link");

/** Waits until every answer on the page is in, so that nothing moves under the next click. */
export function settled(page: Page): Promise<void> {
  return eventually(async () => assert.equal(await page.locator('[aria-busy="true"]').count(), 0));
}
