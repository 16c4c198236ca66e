import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertFitsWidth, assertNoInjectedImage, browserTest, phone } from "./support/browser";
import { saveAs } from "./support/desk";
import { card, results, settled, total } from "./support/explorer";
import { createKey, enterKey, refusals } from "./support/keys";
import { type Shop, changeSettings, create, longWeekend, markup, openShop } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

const trade = `Trade ${markup}`;

const buyerForm = (page: Page) => page.getByRole("form", { name: "Who is buying" });
const struckOut = (page: Page) => page.getByRole("main").locator("s");
const listNames = (page: Page) => page.locator(".list-name");
const steps = (page: Page) => card(page, "How the price comes about").locator("tr:not(.quiet) .amount");
const losers = (page: Page) => card(page, "Price lists that did not apply");
const ruleAmounts = (page: Page) => card(page, "Timeline").locator(".lane-name small");

// With no list, the long weekend costs 250.00 and 20% more: 300.00.
describe("price lists and currencies in the explorer", () => {
  let shop: Shop;
  beforeEach(async () => {
    shop = await openShop();
    await changeSettings(shop, {
      currencies: [
        { code: "JPY", exchangeRate: "163.25" },
        { code: "KWD", exchangeRate: "0.335" },
      ],
    });
    await addList({ name: trade, customerGroups: ["trade"], percentage: "-15" });
    await addList({
      name: "Contract",
      priority: 10,
      customerGroups: ["customer-4711"],
      entries: [
        { productId: shop.rental, basePriceInCents: 8000 },
        { productId: shop.rental, minQuantity: 4, basePriceInCents: 6000 },
      ],
    });
    await addList({
      name: "Sale",
      priority: -1,
      validFrom: "2025-11-28",
      validTill: "2025-12-01",
      percentage: "-30",
      rounding: { stepInCents: 100, endingInCents: 95, direction: "DOWN" },
    });
  });
  afterEach(() => shop?.stop());

  const addList = (list: object) => create(shop, "PriceList", list);
  const rentalView = (name: string, params: Record<string, string> = {}) =>
    shop.view(name, { item: shop.rental, ...longWeekend, ...params });
  const addToQuote = async (page: Page) => {
    await settled(page);
    await page.getByRole("button", { name: "Add to quote" }).click();
    await page.getByRole("link", { name: "Open the quote" }).click();
  };

  browserTest("prices for the buyer that the keyboard enters, and keeps it in the link", async (page) => {
    await page.goto(rentalView("price"));
    await reads(total(page), "€300.00");
    await reads(struckOut(page));
    await reads(losers(page).locator("strong"), "Sale", "Contract", trade);

    await page.getByLabel("Currency").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.type("Trade");
    await reads(steps(page), "€250.00", "+€50.00", "-€45.00", "€255.00");
    await reads(listNames(page), `Price list “${trade}”`);
    await reads(struckOut(page), "€300.00");

    await page.keyboard.type(", customer-4711,");
    await reads(total(page), "€240.00"); // 80.00 × 2.5, and 20% more
    await holds(losers(page), `${trade} “Contract” has a higher priority.`);
    await assertNoInjectedImage(page);

    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("ArrowDown");
    await reads(steps(page), "JP¥32,650", "+JP¥6,530", "JP¥39,180"); // 200.00 × 163.25
    await reads(struckOut(page), "JP¥48,976"); // 40,812.5 rounds up, and 20% of that is 8,162.6
    await holds(page.locator(".heading"), "Base price €100.00");
    await holds(page.getByRole("group", { name: "Cover" }), "+JP¥3,918");

    await page.reload();
    await reads(total(page), "JP¥39,180");
    await results(page).filter({ hasText: "Flyers" }).click();
    await reads(total(page), "JP¥2,775"); // 20.00 × 163.25 is 3,265; less 15% is 2,775.25
  });

  browserTest("prices an order at another time, with the list's rounding", async (page) => {
    await page.goto(rentalView("price"));
    await page.getByLabel("Time of the order").fill("2025-11-29T12:00");
    await reads(steps(page), "€250.00", "+€50.00", "-€90.00", "-€0.05", "€209.95");
    await reads(listNames(page), "Price list “Sale”");
    await page.getByLabel("Time of the order").clear();
    await reads(total(page), "€300.00");
  });

  browserTest("never writes an answer in a currency that it was not priced in", async (page) => {
    await page.goto(rentalView("price"));
    await reads(total(page), "€300.00");
    await settled(page);
    await page.route("**/graphql", () => {}); // The next answers never come.
    await page.getByLabel("Currency").selectOption("JPY");
    await page.getByRole("status", { name: "Loading" }).waitFor();
    assert.doesNotMatch(await page.getByRole("main").innerText(), /¥/);
  });

  browserTest("follows a list's quantity break in the timeline and in a bundle", async (page) => {
    await page.goto(rentalView("price", { groups: "customer-4711", quantity: "4" }));
    await reads(total(page), "€720.00"); // 4 × (60.00 × 2.5 + 30.00)
    await reads(ruleAmounts(page), "+€30.00 each");

    // A kit has two, at 10% off. They cost 216.00 each in one kit, and 162.00 in two.
    await page.goto(rentalView("price", { item: shop.bundle, groups: "customer-4711", quantity: "2" }));
    await reads(steps(page), "€432.00", "+€432.00", "-€216.00", "€648.00");
    await reads(struckOut(page), "€1,080.00");
    await reads(listNames(page), "Price list “Contract”");
    await reads(ruleAmounts(page), "+€30.00 each");
    await holds(card(page, "Timeline"), "for one piece, before any discount");
  });

  browserTest("plots each quantity on its own, though a quote's pieces count together", async (page) => {
    const { product } = await shop.data("query ($id: ID!) { product(id: $id) { productGroup { id } } }", {
      id: shop.flyers,
    });
    const entries = [{ productGroupId: product.productGroup.id, minQuantity: 2000, percentage: "-50" }];
    await addList({ name: "Bulk", entries });
    await page.goto(shop.view("quantity", { item: shop.flyers, quantity: "1500" }));
    const row = (quantity: string) => page.getByRole("row", { name: quantity }).locator("td:last-child");
    await reads(row("1,500"), "€108.75"); // at 7.25 cents
    await reads(row("2,000"), "€72.50");
    await reads(listNames(page), "Price list “Bulk”");
  });

  browserTest("draws the length plot and the calendar for the buyer", async (page) => {
    await page.goto(rentalView("plot", { groups: "trade", currency: "KWD" }));
    // 33.500 × 1, 2.5 and 2.2, less 15%
    await reads(
      page.getByRole("table", { name: "Tiles" }).locator("td.amount"),
      "KWD 28.475",
      "KWD 71.188",
      "KWD 62.645",
    );
    await reads(listNames(page), `Price list “${trade}”`);
    await page.getByRole("link", { name: "Calendar" }).click();
    await holds(page.locator(".readout"), "KWD 85.425", "Regular price KWD 100.500"); // 300.00 × 0.335
    await reads(listNames(page), `Price list “${trade}”`);
  });

  browserTest("saves a quote for the buyer, and lists each quote in its own currency", async (page) => {
    for (const currency of ["EUR", "KWD"]) {
      await create(shop, "Quote", { lines: [{ itemId: shop.flyers, quantity: 100 }], context: { currency } });
    }
    await page.goto(rentalView("price", { groups: "trade", currency: "JPY" }));
    await reads(total(page), "JP¥41,630"); // 48,976 less 15% is 41,629.6
    await addToQuote(page);
    await holds(card(page, "Lines"), `Price list “${trade}”`, "JP¥41,630");
    await holds(card(page, "Totals"), "VAT (21%) JP¥8,742", "Total JP¥50,372", "deposit JP¥8,163");
    await saveAs(page, 3);

    await page.goto(shop.view("quotes"));
    // The flyers are 20.00, or 6.700 dinars, and 21% tax.
    await reads(page.locator("td.amount"), "JP¥50,372", "KWD 8.107", "€24.20");
  });

  browserTest(
    "gives a storefront key its own list and the currencies, and asks for nothing more",
    async (page) => {
      const key = await createKey(shop, "storefront", "--customer-group", "trade");
      const sent: string[] = [];
      page.on("request", (request) => sent.push(request.postData() ?? ""));
      await page.goto(rentalView("price", { groups: "customer-4711", at: "2025-11-29T12:00" }));
      await enterKey(page, key);
      await reads(total(page), "€255.00");
      await reads(struckOut(page), "€300.00");
      await reads(buyerForm(page).locator(".field > span"), "Currency");
      await holds(buyerForm(page), "need a sales or admin key");

      await page.getByLabel("Currency").selectOption("JPY");
      await results(page).filter({ hasText: "Film kit" }).click();
      await reads(total(page), "JP¥74,934"); // 2 × 41,630, less 10%
      await addToQuote(page);
      await holds(card(page, "Lines"), `Price list “${trade}”`, "JP¥74,934");
      assert.doesNotMatch(sent.join(), /customerGroups|"at"|skippedPriceLists/);
    },
    refusals,
  );

  browserTest("says when a link's currency is not on offer", async (page) => {
    await changeSettings(shop, { currencies: [] });
    await page.goto(rentalView("price", { currency: "JPY" }));
    await reads(total(page), "€300.00");
    await holds(buyerForm(page), "There are no prices in JPY, so these are in EUR.");
    assert.equal(await page.getByLabel("Currency").count(), 0);
  });

  browserTest("lists the findings about lists, and opens a case for the list's customers", async (page) => {
    await addList({ name: "Shadowed", priority: -5, customerGroups: ["trade"], percentage: "-20" });
    await addList({
      name: "Old deal",
      customerGroups: ["club"],
      currency: "KWD",
      validTill: "2024-12-31",
      entries: [{ productId: shop.rental, minQuantity: 3, basePriceInCents: 40000 }],
    });
    await page.goto(shop.view("findings", { groups: "trade" }));
    const finding = (hasText: string) => page.locator(".findings li", { hasText });
    await holds(finding("Price list never wins"), "Shadowed", trade);
    await reads(finding("Price list never wins").locator("a, .note"));

    await finding("Above the regular price").getByRole("link", { name: "Show the case" }).click();
    await reads(listNames(page), "Price list “Old deal”");
    await page.getByRole("button", { name: "Choose dates" }).click();
    await page.getByLabel("Pickup").fill(longWeekend.from);
    await page.getByLabel("Return").fill(longWeekend.till);
    await reads(total(page), "KWD 360.000"); // 3 × 40.000 × 2.5, and 20% more
    await reads(struckOut(page), "KWD 301.500");
    await eventually(() => assert.match(page.url(), /groups=club&/));
  });

  browserTest(
    "fits a phone in dark mode",
    async (page) => {
      const buyer = { groups: "trade", currency: "KWD" };
      await page.goto(rentalView("price", buyer));
      await reads(total(page), "KWD 85.425");
      await assertFitsWidth(page);
      await addToQuote(page);
      await holds(card(page, "Lines"), "KWD 85.425");
      await assertFitsWidth(page);
      await page.goto(rentalView("calendar", buyer));
      await reads(struckOut(page), "KWD 100.500");
      await assertFitsWidth(page);
    },
    { device: { ...phone, colorScheme: "dark" } },
  );
});
