import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { browserTest } from "./support/browser";
import { settled } from "./support/explorer";
import {
  cell,
  choose,
  dialog,
  fill,
  follow,
  gridRow,
  notice,
  open,
  press,
  sample,
  sampleTotal,
  save,
  typeIn,
} from "./support/forms";
import { type Server, afterRestart, startServer } from "./support/server";
import { changeSettings, create, importSheet } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("the price grid", () => {
  let server: Server;
  beforeEach(async () => {
    server = await startServer();
    await changeSettings(server, { currency: "EUR", locale: "en-GB" });
  });
  afterEach(() => server?.stop());

  const threeTools = () =>
    importSheet(server, "sku,name,price,deposit\nA,Axe,10,\nB,Brush,20,\nC,Chisel,30,\n");
  const amounts = "{ products { nodes { basePriceInCents depositInCents } } }";
  const pairs = ({ products }: any) =>
    products.nodes.map((product: any) => [product.basePriceInCents, product.depositInCents]);
  const clipboard = { device: { permissions: ["clipboard-read", "clipboard-write"] } };
  async function paste(page: Page, text: string) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press("Control+v");
  }

  browserTest(
    "spreads a block that is pasted into an open cell",
    async (page) => {
      await threeTools();
      await open(page, server, "grid");
      await (await cell(page, "Axe", "Price")).dblclick();
      await page.getByLabel("Price of Axe").waitFor();
      await paste(page, "120\n135\n150\n");
      await holds(page.locator(".save-bar"), "3 changes");
      await save(page);
      assert.deepEqual(pairs(await afterRestart(server, page, amounts)), [
        [12000, 0],
        [13500, 0],
        [15000, 0],
      ]);
    },
    clipboard,
  );

  browserTest("is typed in by keyboard alone, with a sample that follows", async (page) => {
    await threeTools();
    await open(page, server, "grid");
    await (await cell(page, "Axe", "Price")).click();
    await reads(sampleTotal(page), "€40.00"); // for 4 days
    await page.keyboard.type("7,5");
    await reads(sampleTotal(page), "€30.00");
    for (const key of ["Tab", "5", "0", "Enter", "Control+d"]) await page.keyboard.press(key);
    await holds(gridRow(page, "Brush"), "€50.00");
    for (const key of ["ArrowDown", "ArrowLeft", "9", "Escape", "ArrowUp", "x", "Enter"])
      await page.keyboard.press(key);
    await holds(page.getByRole("alert"), "Brush, Price, “x”: Enter an amount such as 7.50");
    await page.keyboard.press("Control+z");
    await holds(page.locator(".save-bar"), "3 changes not saved yet");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Enter");
    await holds(notice(page), "Saved 3 prices");
    assert.deepEqual(pairs(await afterRestart(server, page, amounts)), [
      [750, 5000],
      [2000, 5000],
      [3000, 0],
    ]);
  });

  browserTest(
    "takes a block from a spreadsheet, says what had no place, and copies",
    async (page) => {
      await threeTools();
      await open(page, server, "grid");
      await (await cell(page, "Brush", "Price")).click();
      await paste(page, '€ 1.234,50\t"1,000"\r\n31\t\r\n99\t99\r\n');
      await holds(page.getByRole("alert"), "2 pasted values had no cell that can be changed");
      await holds(gridRow(page, "Brush"), "€1,234.50", "€1,000.00");
      await page.keyboard.press("Shift+ArrowDown");
      await page.keyboard.press("Control+c");
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "€ 1.234,50\r\n31");
      await page.reload();
      await save(page);
      assert.deepEqual(pairs(await afterRestart(server, page, amounts)), [
        [1000, 0],
        [123450, 100000],
        [3100, 0],
      ]);
    },
    clipboard,
  );

  browserTest(
    "edits a private structure in money, and turns it into a rate card with the same prices",
    async (page) => {
      await importSheet(server, "name,1 day,3 days,extra day\nDrill,17,41,13\n");
      await open(page, server, "grid");
      await reads(
        page.getByRole("columnheader"),
        "Product",
        "SKU",
        "Priced",
        "1 day",
        "3 days",
        "Extra day",
        "Deposit",
      );
      await typeIn(page, "Drill", "3 days", "43");
      await save(page);
      await reads(sampleTotal(page), "€56.00"); // 3 days, and one more

      await follow(page, "Drill");
      await fill(page, { "Extra day": "14" });
      await reads(sampleTotal(page), "€57.00");
      await save(page);
      await follow(page, "Its prices");
      await reads(page.locator(".heading p"), "Rates for 1 day, 3 days");

      await follow(page, "Grid");
      await (await cell(page, "Drill", "1 day")).click();
      await press(page, "Turn into a rate card");
      await press(dialog(page), "Turn into a rate card");
      await holds(gridRow(page, "Drill"), "by a rate card that rounds up €17.00 €43.00 €14.00");
      await press(page, "Add a column…");
      await fill(dialog(page), { "How many": "1", Unit: "weeks" });
      await press(dialog(page), "Add it");
      await settled(page);
      await typeIn(page, "Drill", "1 week", "80");
      await save(page);
      const { products } = await afterRestart(
        server,
        page,
        "{ products { nodes { rates { priceInCents } } } }",
      );
      assert.deepEqual(
        products.nodes[0].rates.map((rate: any) => rate.priceInCents),
        [1700, 4300, 8000, 1400],
      );
    },
  );

  browserTest("has a price list's prices in its currency, and raises every price at once", async (page) => {
    await threeTools();
    await changeSettings(server, { currencies: [{ code: "JPY", exchangeRate: "160" }] });
    await create(server, "PriceList", { name: "Japan", currency: "JPY" });
    await open(page, server, "grid");
    await press(page, "Price list: none");
    await choose(page, "Japan");
    await settled(page);
    await (await cell(page, "Axe", "Japan: price")).click();
    await page.keyboard.type("1,500");
    await reads(sampleTotal(page), "JP¥6,000");
    await holds(sample(page), "Price list “Japan”");
    await save(page);

    await press(page, "Raise or lower…");
    await fill(dialog(page), { Change: "every price, at once", By: "100", "By: direction": "less" });
    await press(dialog(page), "Change the prices");
    await holds(dialog(page).locator(".problem"), "Must be above -100");
    await fill(dialog(page), { By: "10" });
    await press(dialog(page), "Change the prices");
    await holds(notice(page), "Changed the prices of 3 products");
    await settled(page);
    const data = await afterRestart(
      server,
      page,
      `{ priceLists { nodes { entries { nodes { basePriceInCents } } } } ${amounts.slice(1)}`,
    );
    assert.deepEqual(pairs(data), [
      [900, 0],
      [1800, 0],
      [2700, 0],
    ]);
    assert.deepEqual(data.priceLists.nodes[0].entries.nodes, [{ basePriceInCents: 1500 }]);
  });

  browserTest("shows both values where someone else changed a cell", async (page) => {
    await threeTools();
    await open(page, server, "grid");
    await typeIn(page, "Axe", "Price", "11");
    await typeIn(page, "Brush", "Price", "21");
    await settled(page);
    await importSheet(server, "sku,price\nA,12\nB,22\nC,32\n");
    await press(page, "Save");
    const clash = (hasText: string) => page.getByRole("alert").getByRole("listitem").filter({ hasText });
    await holds(clash("Axe"), "“11”: Someone else has changed it to €12.00");
    await press(clash("Axe"), "Keep mine");
    await press(clash("Brush"), "Use theirs");
    await save(page);
    assert.deepEqual(pairs(await afterRestart(server, page, amounts)), [
      [1100, 0],
      [2200, 0],
      [3200, 0],
    ]);
  });

  browserTest("loads only the rows in sight, and edits those out of it", async (page) => {
    await importSheet(
      server,
      `name,price\n${Array.from({ length: 2500 }, (_, index) => `Tool ${index + 1},${index + 1}\n`).join("")}`,
    );
    const pages = new Set<number>();
    page.on(
      "request",
      (request) =>
        request.postData()?.includes("query GridRows") &&
        pages.add(request.postDataJSON().variables.page.number),
    );
    await open(page, server, "grid");
    await (await cell(page, "Tool 1", "Price")).click();
    await page.keyboard.press("Control+End");
    await holds(gridRow(page, "Tool 2500"), "€2,500.00");
    assert.deepEqual([...pages], [1, 25]);

    await page.getByRole("columnheader", { name: "Price", exact: true }).click();
    await press(page, "Raise or lower…");
    await fill(dialog(page), { By: "10" });
    await press(dialog(page), "Change the prices");
    await holds(page.locator(".save-bar"), "2500 changes");
    await save(page);
    await page.getByRole("searchbox").fill("tool 1234");
    await reads(await cell(page, "Tool 1234", "Price"), "€1,357.40");
  });
});
