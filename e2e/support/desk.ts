// How a salesperson works the quote desk.

import type { Page } from "playwright-core";
import { card, settled } from "./explorer";
import { field, fill, press } from "./forms";
import type { Server } from "./server";
import { reads } from "./wait";

export const runningTotal = (page: Page) => page.locator(".save-bar output");
export const lineNames = (page: Page) => card(page, "Lines").locator(".name");
export const lineAmounts = (page: Page) => card(page, "Lines").locator(".amount");
export const details = (page: Page) => page.getByRole("group", { name: "Details of the line" });
export const shownDocument = (page: Page) => page.frameLocator("iframe").locator("main");

export const fourDays = {
  Pickup: "2030-06-10",
  "Pickup: time": "09:00",
  Return: "2030-06-14",
  "Return: time": "09:00",
};

export async function addLines(page: Page, ...searches: string[]): Promise<void> {
  const search = field(page, "Add a product or a bundle");
  await search.waitFor();
  const before = await lineNames(page).count();
  for (const words of searches) {
    await search.fill(words);
    await search.press("Enter");
  }
  await lineNames(page)
    .nth(before + searches.length - 1)
    .waitFor();
}

/** Four days of the tent shop's tent, for 100.00. */
export async function quoteATent(page: Page, values: Record<string, string> = {}): Promise<void> {
  await fill(page, { ...fourDays, ...values });
  await addLines(page, "tent");
  await reads(runningTotal(page), "€100.00");
}

export async function saveAs(page: Page, number: number): Promise<void> {
  await press(page, "Save quote");
  await reads(page.locator("h1"), `Quote ${number}`);
  await settled(page);
}

/** Each saved quote, oldest first, as "OPEN Harbour 10000". */
export async function savedQuotes(server: Server): Promise<string[]> {
  const { quotes } = await server.data(
    "{ quotes { nodes { status customerName calculation { totalInCents } } } }",
  );
  return quotes.nodes
    .map((quote: any) => `${quote.status} ${quote.customerName} ${quote.calculation.totalInCents}`)
    .reverse();
}
