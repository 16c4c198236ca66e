import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import { browserTest } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { createKey, enterKey, refusals } from "./support/keys";
import { answerTo, setQuery } from "./support/playground";
import { type Shop, longWeekend, openShop } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

describe("API keys", () => {
  let shop: Shop;
  beforeEach(async () => void (shop = await openShop()));
  afterEach(() => shop?.stop());

  const priceView = () => shop.view("price", { item: shop.rental, ...longWeekend });

  browserTest(
    "the explorer asks for one, then opens the link, and can forget it",
    async (page) => {
      const sales = await createKey(shop, "sales");
      await page.goto(priceView());
      await reads(page.locator("h1"), "This server needs an API key");
      await enterKey(page, "mistyped");
      await holds(page.getByRole("alert"), "The key is unknown");
      await enterKey(page, ` ${sales} `);
      await reads(total(page), "€300.00");
      assert.ok(!page.url().includes(sales));

      await page.reload();
      await page.getByRole("button", { name: "Key: sales" }).click();
      await page.getByRole("button", { name: "Forget key" }).click();
      await reads(page.locator("h1"), "This server needs an API key");
      assert.ok(!(await page.evaluate(() => JSON.stringify(localStorage))).includes(sales));
    },
    refusals,
  );

  browserTest(
    "the playground takes one, and shares it with the explorer",
    async (page) => {
      const sales = await createKey(shop, "sales");
      await page.goto(shop.url);
      await holds(page.locator("#key-needed:visible"), "This server needs an API key");
      await enterKey(page, "mistyped");
      await holds(page.locator("#key-needed:visible"), "The key is unknown");
      await enterKey(page, sales);
      await page.locator("#key-needed").waitFor({ state: "hidden" });
      await setQuery(page, "query Who { role }");
      assert.deepEqual(await answerTo(page, "role"), { role: "SALES" });
      await page.getByRole("link", { name: "Explorer" }).click();
      await page.getByRole("button", { name: "Key: sales" }).waitFor();
    },
    refusals,
  );

  browserTest(
    "a storefront key prices but does not save, until it is revoked",
    async (page) => {
      const storefront = await createKey(shop, "storefront");
      await page.goto(priceView());
      await enterKey(page, storefront);
      await reads(total(page), "€300.00");
      await settled(page);
      await page.getByRole("button", { name: "Add to quote" }).click();
      await page.getByRole("link", { name: "Open the quote" }).click();
      await holds(card(page, "Totals"), "€363.00", "Saving a quote needs a sales or admin key");
      await reads(
        page.getByRole("navigation", { name: "Sections" }).getByRole("link"),
        "Prices",
        "New quote 1",
      );
      await page.goto(shop.view("findings"));
      await holds(page.getByRole("main"), "This screen needs a sales or admin key");
      await settled(page);

      const listed = shop
        .run("keys", "list")
        .split("\n")
        .find((line) => /storefront/i.test(line))!;
      shop.run("keys", "revoke", listed.split(/\s+/)[0]);
      await eventually(async () => {
        const { errors } = await shop.send("{ role }", {}, storefront);
        assert.equal(errors?.[0].extensions.code, "UNAUTHENTICATED");
      });
      await page.getByRole("link", { name: "Prices" }).click();
      await holds(page.getByRole("alert"), "The key has been revoked");
      await page.goto(shop.url);
      await holds(page.locator("#key-needed:visible"), "The key has been revoked");
    },
    refusals,
  );
});
