import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertNoInjectedImage, browserTest } from "./support/browser";
import { card } from "./support/explorer";
import { cell, dialog, fill, follow, notice, open, pick, press, upload } from "./support/forms";
import { type Server, afterRestart, startServer } from "./support/server";
import { changeSettings, create, markup } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("uploading and downloading", () => {
  let server: Server;
  beforeEach(async () => {
    server = await startServer();
    await changeSettings(server, { currency: "EUR", locale: "en-GB" });
  });
  afterEach(() => server?.stop());

  async function download(page: Page, button: string) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
    return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
  }

  browserTest(
    "explains foreign columns, shows errors in their place, and applies to a new draft",
    async (page) => {
      await create(server, "ProductGroup", {
        name: "Zaag",
        products: [{ sku: "Z", basePriceInCents: 1000 }],
      });
      await open(page, server, "upload");
      const sheet = (price: string) =>
        `Nr;Artikel;Dagprijs;Kleur\nZ;Zaag;12,50;rood\nB;${markup};${price};geel\n`;
      const explain = () =>
        fill(page, {
          "The column Nr is": "SKU",
          "The column Artikel is": "Name",
          "The column Dagprijs is": "Price per day",
        });
      await upload(page, "prijzen.csv", sheet("negen"));
      await holds(card(page, "Errors"), "prijzen.csv", "has no header", "under “Columns”");
      await explain();
      await holds(card(page, "Errors"), "prijzen.csv, row 3, column “Dagprijs”", "“negen”");
      await reads(page.getByRole("button", { name: /^Apply/ }));

      await upload(page, "prijzen.csv", sheet("9"));
      await page.reload();
      await holds(
        card(page, "What would change"),
        "Zaag Z · Per day €10.00 €12.50",
        `New ${markup} B · Per day €9.00`,
      );
      await assertNoInjectedImage(page);
      await press(page, "Apply to a new draft…");
      await fill(dialog(page), { "What is it for?": "Spring" });
      await press(dialog(page), "Start the draft");
      await holds(card(page, "What it changes"), "Per day €10.00 €12.50");
      assert.deepEqual(
        await afterRestart(
          server,
          page,
          "{ products { nodes { basePriceInCents } } drafts { nodes { name changes { totalCount } } } }",
        ),
        {
          products: { nodes: [{ basePriceInCents: 1000 }] },
          drafts: { nodes: [{ name: "Spring", changes: { totalCount: 3 } }] }, // the saw, and the new product with its group
        },
      );
    },
  );

  browserTest("takes each template, and then each download with no change", async (page) => {
    for (const template of ["Rates by length", "One price each", "Print runs"]) {
      await open(page, server, "upload");
      const { name, content } = await download(page, template);
      await upload(page, name, content);
      await press(page, "Apply to the live prices");
      await reads(page.locator("h1"), "Price grid");
    }
    await follow(page, "Upload");
    for (const format of ["Prices for Excel", "Prices as CSV", "The whole catalog as JSON"]) {
      const { name, content } = await download(page, format);
      await upload(page, name, content);
      await holds(page.locator(".drop"), name);
      await holds(page.locator(".save-bar"), "This changes nothing.");
    }
    await press(notice(page), "Dismiss");
    await press(page, "Cancel the upload");
    const { productGroups } = await afterRestart(
      server,
      page,
      "{ productGroups { nodes { name priceType rateStrategy } } }",
    );
    assert.deepEqual(productGroups.nodes[0], {
      name: "Mini digger",
      priceType: "RATE_CARD",
      rateStrategy: "CHEAPEST",
    });
    assert.equal(productGroups.nodes.length, 5);
  });

  browserTest("reads a sheet into a price list, which can be undone", async (page) => {
    await create(server, "ProductGroup", { name: "Saw", products: [{ sku: "SAW", basePriceInCents: 1000 }] });
    await create(server, "PriceList", { name: "Trade", customerGroups: ["trade"] });
    await open(page, server, "upload");
    await pick(page, page, "Read it into", "Trade");
    await upload(page, "trade.csv", "sku,price\nSAW,8\n");
    await press(page, "Apply to the live prices");
    await reads(await cell(page, "Saw", "Trade: price"), "€8.00");
    await press(notice(page), "Undo");
    await reads(await cell(page, "Saw", "Trade: price"), "");
  });

  browserTest("refuses files past the limit without sending them", async (page) => {
    await open(page, server, "upload");
    await upload(page, "huge.csv", Buffer.alloc(5 * 2 ** 20 + 1, "a"));
    await holds(page.getByRole("alert"), "past the limit of 5 MB");
  });
});
