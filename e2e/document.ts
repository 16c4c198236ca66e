import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import type { Page } from "playwright-core";
import {
  assertAccessible,
  assertFitsWidth,
  assertNoInjectedImage,
  browserTest,
  phone,
} from "./support/browser";
import { type Shop, create, longWeekend, markup, openShop } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("quote document", () => {
  let shop: Shop;
  before(async () => void (shop = await openShop()));
  after(() => shop?.stop());

  /** Opens a new quote for 1 of the rental, then 2, and so on, and returns a way to read its status. */
  const openQuote = async (page: Page, lineCount: number) => {
    const lines = Array.from({ length: lineCount }, (_, index) => ({
      itemId: shop.rental,
      quantity: index + 1,
    }));
    const input = { ...longWeekend, lines, customerName: `港イベント ${markup}` };
    const { id, documentPath } = await create(shop, "Quote", input, "id documentPath");
    await page.goto(shop.url + documentPath);
    return async () =>
      (await shop.data("query ($id: ID!) { quote(id: $id) { status } }", { id })).quote.status;
  };

  const newest = async (fields: string) =>
    (await shop.data(`{ quotes { nodes { ${fields} } } }`)).quotes.nodes[0];

  browserTest(
    "shows a changed note before it is accepted, with no JavaScript",
    async (page) => {
      const status = await openQuote(page, 1);
      await page.getByLabel("Your name").fill("The buyer");
      await page.getByLabel("Your name").press("Enter");
      await shop.data(
        `mutation { updateQuoteDetails(id: "${(await newest("id")).id}", input: {note: "No refunds."}) { id } }`,
      );
      await page.getByRole("button", { name: "Accept quote" }).click();
      await holds(page.getByRole("alert"), "has not been recorded", "No refunds.");
      assert.equal(await status(), "OPEN");
      await page.getByRole("button", { name: "Accept quote" }).click();
      await holds(page.getByRole("status"), "accepted by The buyer");
    },
    { device: { javaScriptEnabled: false }, expectedErrors: /status of 409/ },
  );

  browserTest("shows 60 lines, prints them to PDF, and is accepted", async (page) => {
    const status = await openQuote(page, 60);
    await reads(page.locator(".lines .name"), ...Array(60).fill(markup));
    // 1 + 2 + … + 60 is 1830 pieces at 300.00, with 21% tax.
    await holds(page.getByRole("table", { name: "Totals" }), "€549,000.00", "€115,290.00", "€664,290.00");
    await holds(page.getByRole("main"), "Quayside Hire Ltd", `港イベント ${markup}`);
    await assertNoInjectedImage(page);

    for (const format of ["A4", "Letter"]) {
      const pdf = (await page.pdf({ format })).toString("latin1");
      assert.match(pdf, /^%PDF-.*%%EOF\s*$/s);
      const pages = pdf.match(/\/Type \/Page\b/g)?.length ?? 0;
      assert.ok(pages >= 2 && pages <= 10, `60 lines take ${pages} pages of ${format}`);
    }
    const accept = page.getByRole("button", { name: "Accept" });
    await page.emulateMedia({ media: "print" });
    await accept.waitFor({ state: "hidden" });
    await page.emulateMedia({ media: "screen" });

    assert.equal(await status(), "OPEN");
    await accept.click();
    await page.getByRole("status").filter({ hasText: "accepted" }).waitFor();
    assert.equal(await status(), "ACCEPTED");
    assert.equal(await accept.count(), 0);
  });

  browserTest(
    "keeps the terms of an order on a phone's screen",
    async (page) => {
      const long = "Aufbau-und-Abbaupauschale ".repeat(7);
      const { id: feeId } = await create(shop, "Fee", { name: long, mode: "OPT_IN", percentage: "10" });
      const input = {
        ...longWeekend,
        lines: [
          { itemId: shop.bundle, agreedPriceInCents: 50000, description: long },
          { name: "Crew", priceEachInCents: 123456789, quantity: 12, units: "1.5", unit: long },
        ],
        feeIds: [feeId],
        instalments: [
          { name: long, percentage: "50" },
          { name: "Rest", daysBeforePickup: 1 },
        ],
      };
      await page.goto(shop.url + (await create(shop, "Quote", input, "documentPath")).documentPath);
      await holds(page.getByRole("row", { name: "Line total" }), "€500.00");
      await holds(page.getByRole("table", { name: "Payments" }), "On acceptance", "Rest");
      await assertFitsWidth(page);
    },
    { device: phone },
  );

  browserTest(
    "fits a phone, and is declined there",
    async (page) => {
      const status = await openQuote(page, 3);
      await assertFitsWidth(page);
      await page.getByRole("button", { name: "Decline" }).tap();
      await page.getByLabel("Your reason").fill("Too dear");
      await assertFitsWidth(page);
      await assertAccessible(page);
      assert.equal(await status(), "OPEN");
      await page.getByRole("button", { name: "Yes, decline it" }).tap();
      await page.getByRole("status").filter({ hasText: "declined" }).waitFor();
      assert.equal(await status(), "DECLINED");
      assert.equal((await newest("declineReason")).declineReason, "Too dear");
    },
    { device: phone },
  );
});
