// How an owner works the app's forms and its grid.

import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { card, settled } from "./explorer";
import type { Server } from "./server";
import { eventually, holds } from "./wait";

type Within = Page | Locator;

export const open = async (page: Page, server: Server, screen: string) => {
  await page.goto(`${server.url}/explorer#/${screen}`);
  await page.locator("h1").waitFor();
  await settled(page);
};

export const form = (page: Page) => page.getByRole("form", { name: /^The / });
export const dialog = (page: Page) => page.getByRole("dialog").last();
export const notice = (page: Page) => card(page, "Notice");
export const sample = (page: Page) => page.getByRole("complementary", { name: "Sample price" });
export const sampleTotal = (page: Page) => sample(page).locator("output:visible");
export const row = (within: Within, name: string) => within.getByRole("group", { name, exact: true });
export const field = (within: Within, label: string) => within.getByLabel(label, { exact: true }).first();
export const press = (within: Within, name: string) =>
  within.getByRole("button", { name, exact: true }).first().click();
export const follow = (within: Within, name: string) =>
  within.getByRole("link", { name, exact: true }).first().click();

/** Types, chooses or ticks, by the fields' labels and in this order. */
export async function fill(within: Within, values: Record<string, string | boolean>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = field(within, label);
    if (typeof value === "boolean") await control.setChecked(value);
    else if (await control.evaluate((element) => element.tagName === "SELECT"))
      await control.selectOption({ label: value });
    else await control.fill(value);
  }
}

/** Chooses from the list of the open dialog. */
export async function choose(page: Page, name: string): Promise<void> {
  await dialog(page).locator(".choices button", { hasText: name }).first().click();
  await page.locator("dialog .choices").waitFor({ state: "detached" });
}

/** Chooses a record for a field that names one, or adds one to a field that names several. */
export async function pick(page: Page, within: Within, label: string, name: string): Promise<void> {
  await row(within, label).locator("[aria-haspopup]").click();
  await choose(page, name);
}

/** Saves, and waits until the screen shows what is stored. */
export async function save(page: Page): Promise<void> {
  await page.locator(".save-bar .primary").click();
  await holds(notice(page), "Saved");
  await page.getByRole("button", { name: "Discard changes" }).waitFor({ state: "detached" });
  await page.locator("h1").filter({ hasNotText: /^New / }).waitFor();
  await settled(page);
  await press(notice(page), "Dismiss");
}

export async function upload(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page
    .getByLabel("Files to upload")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

export const gridRow = (page: Page, product: string) =>
  page.getByRole("row").filter({ has: page.getByRole("link", { name: product, exact: true }) });

/** The grid draws only the columns in sight, so a cell is found by its column's index. */
export async function cell(page: Page, product: string, column: string): Promise<Locator> {
  const index = await page
    .getByRole("columnheader", { name: column, exact: true })
    .getAttribute("aria-colindex");
  return gridRow(page, product).locator(`[aria-colindex="${index}"]`);
}

export async function typeIn(page: Page, product: string, column: string, text: string): Promise<void> {
  await (await cell(page, product, column)).click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export const hasValue = (within: Within, label: string, value: string) =>
  eventually(async () => assert.equal(await field(within, label).inputValue(), value));
