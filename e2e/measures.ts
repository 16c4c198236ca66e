import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertFitsWidth, browserTest, phone } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { type Server, startServer } from "./support/server";
import { create } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

// The expected amounts are worked out from the demo's prices.
const threeDays = { from: "2030-03-04T10:00", till: "2030-03-07T10:00" };
/** 3 m² at 18.00 are 54.00, and the perimeter is 7.4 m. */
const bannerSize = { "measure.width": "2.5", "measure.height": "1.2" };

const facts = (page: Page) => page.locator(".heading p");
const tabs = (page: Page) => page.getByRole("navigation", { name: "Views" }).getByRole("link");
const steps = (page: Page) => card(page, "How the price comes about").locator(".amount:not(:empty)");
const option = (page: Page, name: string) => page.getByRole("checkbox", { name });
const besideField = (page: Page, label: string) =>
  page.locator(".measure", { has: page.getByLabel(label) }).locator("p");
const quantityRows = (page: Page) => page.getByRole("table", { name: "Run sizes" }).locator("tbody tr");

describe("measures in the explorer", () => {
  let demo: Server;
  before(async () => void (demo = await startServer("--demo")));
  after(() => demo?.stop());

  const open = async (page: Page, view: string, params: Record<string, string> = {}) => {
    await page.goto("about:blank"); // So that nothing of the last view is left to be read.
    await page.goto(`${demo.url}/explorer#/${view}?${new URLSearchParams(params)}`);
  };
  const addToQuote = async (page: Page, price: string) => {
    await reads(total(page), price);
    await settled(page);
    await page.getByRole("button", { name: "Add to quote" }).click();
    await page.getByRole("link", { name: "Open the quote" }).click();
  };

  browserTest("prices a banner by its size, and keeps the size in the link", async (page) => {
    await open(page, "price", { item: "vinyl-banner" });
    await reads(facts(page), "VINYL-BANNER · Banners · Priced by width and height");
    await reads(besideField(page, "Width (m)"), "0.5 to 10 m, in steps of 0.01.");
    await holds(page.getByRole("main"), "Enter the width to see the price");
    await page.getByLabel("Width").fill("2,5");
    await reads(besideField(page, "Width"), "0.5 to 10 m, in steps of 0.01.", "Read as 2.5 m.");
    await holds(page.getByRole("main"), "Enter the height to see the price");
    await page.getByLabel("Height").fill("1.2");
    await reads(total(page), "€54.00");

    await page.getByLabel("Quantity").fill("2");
    await option(page, "Hem").check();
    await option(page, "Same day").check();
    // 2 × 54.00; 2 × 7.4 m at 1.50; and half of both.
    await reads(steps(page), "€108.00", "+€22.20", "+€65.10", "€195.30");
    await page.reload();
    await reads(total(page), "€195.30");
    assert.equal(await page.getByLabel("Width").inputValue(), "2,5");
  });

  browserTest("says beside each measure what is wrong with it", async (page) => {
    await open(page, "price", { item: "vinyl-banner", "measure.width": "2 m", "measure.height": "3.01" });
    await holds(besideField(page, "Width"), "Enter a number");
    await holds(besideField(page, "Height"), "must be from 0.5 to 3 m", "not 3.01");
    await reads(page.getByRole("alert"), "Correct the marked fields to see the price.");
    await page.getByLabel("Width").fill(",5");
    await page.getByLabel("Height").fill("1");
    await reads(total(page), "€18.00"); // Half a square metre is raised to one.

    await open(page, "price", { item: "booklet-a5" });
    await reads(besideField(page, "Pages"), "8 to 96, in steps of 4. 16 if empty.");
    for (const text of ["-8", "1e1", "1,000.5", "8.0000001", "."]) {
      await page.getByLabel("Pages").fill("");
      await reads(total(page), "€1.57"); // 0.85, and 16 pages at 0.045
      await page.getByLabel("Pages").fill(text);
      await holds(besideField(page, "Pages"), "Enter a number");
      await reads(total(page)); // The default does not stand in for it.
    }

    await open(page, "price", { item: "delivery", "measure.distance": "60" });
    await reads(total(page), "€80.00");
    await page.getByLabel("Distance").fill("60.000001");
    await holds(page.getByRole("alert"), "has no price for 60.000001 km");
  });

  browserTest("says which options need or exclude each other", async (page) => {
    await open(page, "price", { item: "vinyl-banner", ...bannerSize });
    await option(page, "Eyelets").check();
    await reads(page.getByRole("alert"), '"Eyelets" can only be chosen with "Hem".');
    await option(page, "Hem").check();
    await reads(total(page), "€71.10"); // 54.00, 11.10 for the hem, and 14.8 eyelets as 15 at 0.40
    await holds(
      page.getByRole("group", { name: "Finishing" }),
      "Pole pockets not available",
      '"Pole pockets" cannot be chosen with "Eyelets".',
    );
    assert.ok(await option(page, "Pole pockets").isDisabled());
    await option(page, "Eyelets").uncheck();
    await option(page, "Pole pockets").check();
    await reads(total(page), "€74.10"); // 54.00, 11.10 and 9.00
  });

  browserTest("has the measure prices in every view", async (page) => {
    await open(page, "price", { item: "cargo-van", ...threeDays, "measure.distance": "380" });
    await holds(facts(page), "€50.00 per day · Plus a charge by distance");
    await reads(steps(page), "€150.00", "+€20.00", "€170.00"); // 80 km over the 300 included, at 0.25
    await tabs(page).getByText("By length").click();
    await holds(card(page, "Price by rental length"), "€170.00 for 3 days");
    await tabs(page).getByText("Calendar").click();
    await holds(card(page, "Price by pickup day"), "€170.00");
    await tabs(page).getByText("By quantity").click();
    await reads(quantityRows(page).nth(1), "10 €170.00 €1,700.00");

    for (const view of ["calendar", "plot"]) {
      await open(page, view, { item: "delivery", "measure.distance": "10,5" });
      await reads(page.locator(".readout strong"), "€45.00");
    }
  });

  browserTest("plots tiers, and quantities between runs", async (page) => {
    await open(page, "quantity", { item: "printed-shirt" });
    await reads(facts(page), "PRINTED-SHIRT · Shirts · Priced by quantity");
    await holds(quantityRows(page), "5 €14.00 €70.00 6 €13.00 €78.00 10 €13.00 €130.00 11 €12.00 €132.00");

    await open(page, "quantity", { item: "round-stickers", quantity: "750" });
    // 200 is a quarter of the way from 24.00 to 49.00, and 750 half of the way from there to 69.00.
    await reads(
      quantityRows(page).locator("td:last-child"),
      "€24.00",
      "€30.25",
      "€49.00",
      "€59.00",
      "€69.00",
    );
    await page.getByRole("link", { name: "750" }).click();
    await reads(total(page), "€59.00");

    await open(page, "quantity", { item: "vinyl-banner" });
    await holds(card(page, "Price by quantity"), 'needs the measure "width"');
  });

  browserTest("opens the case of a finding about tiers, at the least measure", async (page) => {
    const tiers = [{ upTo: "20", unitPriceInCents: "100" }, { unitPriceInCents: "50" }];
    const cable = { name: "Cable", basis: "VALUE", measures: ["length"], tierScope: "LINE", tiers };
    await create(demo, "ProductGroup", {
      name: "Cable hire",
      priceType: "FIXED",
      measures: [{ name: "length", unit: "m", min: "2.2", step: "0.5" }],
      products: [{ basePriceInCents: 10, measurePrices: [cable] }],
    });
    await open(page, "findings");
    await page.locator(".findings li", { hasText: "Cable hire" }).getByRole("link").click();
    // The least length is 2.5 m: 0.80 and 20 m at 1.00; 0.90 and 22.5 m at 0.50.
    await holds(card(page, "The finding's case"), "€20.80 for 8 pieces, and €12.15 for 9 pieces");
    await tabs(page).getByText("Price").click();
    await reads(total(page), "€2.60");
  });

  browserTest(
    "carries the measures into a quote, beside a line that the first release stored",
    async (page) => {
      await open(page, "quote");
      const stored = { lines: [{ id: "booklet-a5", name: "Booklet", quantity: "10", optionIds: [] }] };
      await page.evaluate(
        (draft) => localStorage.setItem("ratebook.quote.v1", draft),
        JSON.stringify(stored),
      );
      await open(page, "price", { item: "vinyl-banner", ...bannerSize, options: "hem" });
      await addToQuote(page, "€65.10");
      const lines = card(page, "Lines");
      await reads(lines.locator(".amount"), "€15.70", "€65.10");
      await reads(
        lines.locator("small"),
        "€0.85 each · pages 16 · Printing €7.20",
        "width 2.5 m · height 1.2 m · Print €54.00 · Hem",
      );
      await lines.getByRole("button", { name: "Vinyl banner", exact: true }).click();
      assert.equal(await lines.getByLabel("Width (m)").inputValue(), bannerSize["measure.width"]);

      await page.getByRole("button", { name: "Save quote" }).click();
      await eventually(() => assert.match(page.url(), /saved=/));
      const { quote } = await demo.data(
        "query ($id: ID!) { quote(id: $id) { calculation { lines { measures { value } priceInCents } } } }",
        { id: page.url().split("saved=")[1] },
      );
      assert.deepEqual(quote.calculation.lines, [
        { measures: [{ value: "16" }], priceInCents: 1570 },
        { measures: [{ value: "2.5" }, { value: "1.2" }], priceInCents: 6510 },
      ]);
    },
  );

  browserTest(
    "fits measures on a phone",
    async (page) => {
      await open(page, "price", { item: "cargo-van", ...threeDays });
      await reads(total(page), "€150.00");
      await assertFitsWidth(page);
      await open(page, "price", { item: "vinyl-banner", ...bannerSize, options: "hem,eyelets" });
      await holds(page.getByRole("main"), "€71.10", "cannot be chosen with");
      await assertFitsWidth(page);
      await addToQuote(page, "€71.10");
      await holds(card(page, "Lines"), "Print €54.00");
      await assertFitsWidth(page);
    },
    { device: phone },
  );
});
