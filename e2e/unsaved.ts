import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page, Route } from "playwright-core";
import { browserTest } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { dialog, fill, follow, form, hasValue, notice, open, press, row, save } from "./support/forms";
import { createKey, enterKey, refusals } from "./support/keys";
import { type Server, afterRestart } from "./support/server";
import { changeSettings, create, openTentShop } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

describe("work that is not saved yet", () => {
  let server: Server;
  let tent: string;
  beforeEach(async () => {
    [server, tent] = await openTentShop();
  });
  afterEach(() => server?.stop());

  const editTent = (page: Page, more = "") => open(page, server, `edit?kind=product&id=${tent}${more}`);
  const changeTent = (input: string, directive = "") =>
    server.data(`mutation ${directive} { updateProduct(id: "${tent}", input: ${input}) { id } }`);
  const isSave = (route: Route) => route.request().postDataJSON().query.includes("mutation ChangeCatalog");

  browserTest("outlasts a reload, Back and leaving, and shows in a second tab", async (page) => {
    await open(page, server, "catalog");
    await follow(page, "Tent");
    await fill(form(page), { Price: "27,", Deposit: "fifty" });
    await page.reload();
    await hasValue(form(page), "Price", "27,");
    await page.goBack();
    await follow(page, "Tent");
    await hasValue(form(page), "Deposit", "fifty");
    await follow(page, "History");
    await press(dialog(page), "Stay");

    const second = await page.context().newPage();
    await editTent(second);
    await fill(form(second), { Deposit: "50" });
    await hasValue(form(page), "Deposit", "50");
    await follow(page, "History");
    await press(dialog(page), "Discard them");
    await reads(page.locator("h1"), "History");
    await hasValue(form(second), "Price", "25.00");
  });

  for (const inDraft of [false, true]) {
    browserTest(
      `takes in another's change, and shows both values of a field that both changed${inDraft ? ", in a draft" : ""}`,
      async (page) => {
        const draft = inDraft ? (await create(server, "Draft", { name: "Spring" })).id : undefined;
        const directive = draft ? `@inDraft(id: "${draft}")` : "";
        await editTent(page, draft ? `&draft=${draft}` : "");
        await fill(form(page), { Price: "30", SKU: "MINE" });
        await settled(page);
        await changeTent(`{basePriceInCents: 2800, depositInCents: 500, sku: "THEIRS"}`, directive);
        await page.locator(".save-bar .primary").click();
        await holds(dialog(page), "Someone else has changed “SKU”", "Theirs THEIRS", "Yours MINE");
        await press(dialog(page), "Use theirs");
        await holds(dialog(page), "Someone else has changed “Price”", "Theirs €28.00", "Yours €30.00");
        await press(dialog(page), "Keep mine");
        await save(page);
        assert.deepEqual(
          await afterRestart(
            server,
            page,
            `query ${directive} { product(id: "${tent}") { sku basePriceInCents depositInCents } }`,
          ),
          {
            product: { sku: "THEIRS", basePriceInCents: 3000, depositInCents: 500 },
          },
        );
      },
    );
  }

  browserTest(
    "is saved once after a lost answer and a double click",
    async (page) => {
      await open(page, server, "edit?kind=product");
      await fill(form(page), { Name: "Canoe", Price: "12" });
      await press(page, "Add a choice");
      await fill(row(page, "Choice 1"), { "Name of the choice": "Extras", "Name of the option": "Paddle" });
      let loses = true;
      await page.route("**/graphql", async (route) =>
        loses && isSave(route) ? (await route.fetch(), route.abort()) : route.continue(),
      );
      await page.getByRole("button", { name: "Save" }).dblclick();
      await reads(page.locator("h1"), "Canoe");
      await press(page, "Add an option");
      await fill(row(page, "Option 2"), { "Name of the option": "Bag" });
      await press(page, "Save");
      await holds(page.getByRole("alert"), "The server cannot be reached");
      loses = false;
      await fill(form(page), { Deposit: "20" });
      await save(page);
      await settled(page);
      const { products } = await afterRestart(
        server,
        page,
        "{ products { nodes { name depositInCents productGroup { optionGroups { options { name } } } } } }",
      );
      assert.deepEqual(products.nodes.slice(1), [
        {
          name: "Canoe",
          depositInCents: 2000,
          productGroup: { optionGroups: [{ options: [{ name: "Paddle" }, { name: "Bag" }] }] },
        },
      ]);
    },
    { expectedErrors: /ERR_FAILED/ },
  );

  browserTest("goes on during a slow save, which says that it hangs", async (page) => {
    await page.clock.install();
    await editTent(page);
    const held: Route[] = [];
    await page.route("**/graphql", (route) => (isSave(route) ? held.push(route) : route.continue()));
    await fill(form(page), { Price: "30" });
    await press(page, "Save");
    await eventually(() => assert.equal(held.length, 1));
    await fill(form(page), { Deposit: "5" });
    await page.clock.runFor(6000);
    await holds(page.locator(".save-bar"), "The server is taking a long time", "Stop waiting");
    await held[0].continue();
    await holds(notice(page), "Saved");
    await hasValue(form(page), "Price", "30.00");
    await hasValue(form(page), "Deposit", "5");
    await holds(page.locator(".save-bar"), "Not saved yet");
  });

  browserTest(
    "gives way to a message when a price hangs, and the page is fresh when the user comes back",
    async (page) => {
      await page.clock.install();
      await open(page, server, `price?item=${tent}&from=2030-01-01T10:00&till=2030-01-03T10:00`);
      await reads(total(page), "€50.00");
      let hangs = true;
      await page.route("**/graphql", (route) => hangs || route.continue());
      await fill(page, { Quantity: "2" });
      await eventually(async () => {
        await page.clock.runFor(6000);
        assert.equal(await total(page).count(), 0);
      });
      await holds(page.getByRole("alert"), "The server is taking a long time");
      hangs = false;
      await press(page, "Try again");
      await reads(total(page), "€100.00");

      await changeSettings(server, { currency: "USD" });
      await changeTent("{basePriceInCents: 3000}");
      await page.evaluate(() => dispatchEvent(new Event("focus")));
      await reads(total(page), "US$120.00");
      await changeTent("{basePriceInCents: 4000}");
      await fill(page, { Quantity: "1" });
      await reads(total(page), "US$80.00");
      await reads(page.locator(".heading p"), "US$40.00 per day");
      await holds(card(page, "How the price comes about"), "2 days at US$40.00");
    },
  );

  browserTest(
    "is forgotten with the key, in every tab, and a sales key sees no editor",
    async (page) => {
      const [admin, sales] = [await createKey(server, "admin"), await createKey(server, "sales")];
      await editTent(page);
      await enterKey(page, admin);
      await fill(form(page), { Name: "A secret" });
      const second = await page.context().newPage();
      await open(second, server, "history");
      await press(second, "Key: admin");
      await press(second, "Forget key");
      await reads(page.locator("h1"), "This server needs an API key");
      assert.equal(await page.evaluate(() => JSON.stringify(localStorage)), "{}");

      await enterKey(page, sales);
      await holds(page.getByRole("main"), "This screen needs an admin key");
      await reads(
        page.getByRole("navigation").getByRole("link"),
        "Prices",
        "History",
        "Findings",
        "Quotes",
        "New quote",
      );
      await holds(second.getByRole("main"), "Changed the settings");
      await reads(second.getByRole("button", { name: /Undo/ }));
    },
    refusals,
  );
});
