import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertNoInjectedImage, browserTest } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { type Shop, create, longWeekend, markup, openShop } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("quotes in the explorer", () => {
  let shop: Shop;
  beforeEach(async () => void (shop = await openShop()));
  afterEach(() => shop?.stop());

  const add = async (page: Page, params: Record<string, string>, price: string) => {
    await page.goto(shop.view("price", params));
    await reads(total(page), price);
    await settled(page);
    await page.getByRole("button", { name: "Add to quote" }).click();
    await page.getByRole("link", { name: "Open the quote" }).click();
    await card(page, "Totals").waitFor();
  };
  const save = async (page: Page) => {
    await settled(page);
    await page.getByRole("button", { name: "Save quote" }).click();
  };
  const savedQuotes = async () =>
    (await shop.data("{ quotes { nodes { customerName calculation { totalInCents } } } }")).quotes.nodes;

  browserTest("adds items, saves the quote and opens its document", async (page) => {
    await page.goto(shop.view("quote"));
    await holds(page.getByRole("main"), "Nothing in this quote yet", "No quote has been saved yet");
    await add(page, { item: shop.rental, ...longWeekend }, "€300.00");
    await add(page, { item: shop.bundle, ...longWeekend }, "€540.00");
    await add(page, { item: shop.flyers, quantity: "250" }, "€45.00");
    await page.reload();
    await reads(card(page, "Lines").locator(".amount"), "€300.00", "€540.00", "€45.00");
    await page.getByRole("button", { name: "Remove Film kit" }).click();
    await reads(card(page, "Lines").locator(".amount"), "€300.00", "€45.00");

    await page.getByLabel("Quantity of Flyers").fill("300");
    await holds(card(page, "Lines").locator("li", { has: page.locator(".problem") }), "Flyers", "300");
    assert.ok(await page.getByRole("button", { name: "Save quote" }).isDisabled());
    await page.getByLabel("Quantity of Flyers").fill("500");

    await page.getByRole("textbox", { name: "Customer", exact: true }).fill(markup);
    await page.getByLabel("Discount (%)").fill("10");
    await page.getByLabel("Coupon code").fill("tenoff");
    await page.getByLabel("Coupon code").press("Enter");
    await reads(
      card(page, "Totals").getByRole("row"),
      "Subtotal €340.00",
      "Discount -€34.00",
      "Coupon TENOFF -€10.00",
      "Without tax €296.00",
      "VAT (21%) €62.16",
      "Total €358.16",
      "Refundable deposit €50.00",
      "To pay €408.16",
    );
    await save(page);
    await holds(card(page, "Latest saved quotes"), "Quote 1", markup, "Open", "€358.16");
    assert.deepEqual(await savedQuotes(), [{ customerName: markup, calculation: { totalInCents: 35816 } }]);
    await assertNoInjectedImage(page);

    await settled(page);
    const [document] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Open the document" }).click(),
    ]);
    await document.getByText("358.16").first().waitFor();
    await holds(document.locator("body"), markup, "Flyers");
  });

  browserTest("shows a promotion, fees and instalments in the totals", async (page) => {
    await create(shop, "Promotion", { name: "Spring", percentage: "10" });
    await create(shop, "Fee", { name: markup, amountInCents: 3000 });
    await shop.data(`mutation { updateSettings(input: {instalments: [
      {name: "Down", percentage: 25}, {name: "Rest"}]}) { id } }`);
    await add(page, { item: shop.rental, ...longWeekend }, "€300.00");
    await reads(
      card(page, "Totals").getByRole("row"),
      "Subtotal €300.00",
      "Promotion Spring -€30.00",
      `${markup} €30.00`,
      "VAT (21%) €63.00",
      "Total €363.00",
      "Of which Down, due on acceptance €90.75",
      "Of which Rest, due on acceptance €272.25",
      "Refundable deposit €50.00",
      "To pay €413.00",
    );
    await assertNoInjectedImage(page);
  });

  browserTest(
    "saves one quote when the first answer is lost",
    async (page) => {
      await add(page, { item: shop.flyers }, "€20.00");
      await page.route("**/graphql", async (route) => {
        const { query, variables } = route.request().postDataJSON();
        if (!query.includes("createQuote")) return route.continue();
        await shop.data(query, variables);
        await route.abort();
      });
      await save(page);
      await holds(page.getByRole("alert"), "The server cannot be reached");
      await page.unrouteAll({ behavior: "wait" });
      await save(page);
      await holds(page.getByRole("main"), "Quote 1 is saved");
      assert.deepEqual(await savedQuotes(), [{ customerName: null, calculation: { totalInCents: 2420 } }]);
    },
    { expectedErrors: /ERR_FAILED/ },
  );
});
