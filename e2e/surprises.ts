import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { browserTest } from "./support/browser";
import { settled } from "./support/explorer";
import {
  choose,
  follow,
  dialog,
  field,
  fill,
  form,
  hasValue,
  notice,
  open,
  pick,
  press,
  row,
  save,
  typeIn,
} from "./support/forms";
import { type Server, afterRestart } from "./support/server";
import { changeSettings, create, importSheet, openTentShop } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("no save is a surprise", () => {
  let server: Server;
  let tent: string;
  beforeEach(
    async () =>
      void ([server, tent] = await openTentShop("--webhook-allow", "127.0.0.1/32", "--no-webhooks")),
  );
  afterEach(() => server?.stop());

  const priceOfTent = (directive = "") =>
    `query ${directive} { product(id: "${tent}") { basePriceInCents } }`;
  const lost = { expectedErrors: /ERR_FAILED/ };

  /** Presses a dialog's button twice. The server acts on the first press, but its answer is lost. */
  async function pressAgain(page: Page, button: string, mutation: string) {
    await page.route("**/graphql", async (route) =>
      route.request().postDataJSON().query.includes(`mutation ${mutation}`)
        ? (await route.fetch(), route.abort())
        : route.continue(),
    );
    await press(dialog(page), button);
    await holds(dialog(page), "The server cannot be reached");
    await page.unrouteAll({ behavior: "wait" });
    await press(dialog(page), button);
  }

  browserTest(
    "after a lost answer, prices rise once, and there is one draft and one webhook",
    async (page) => {
      const raise = async () => {
        await press(page, "Raise or lower…");
        await fill(dialog(page), { By: "10" });
        await pressAgain(page, "Change the prices", "AdjustPrices");
        await holds(dialog(page), "The prices have changed since you opened this");
        await press(dialog(page), "Cancel");
      };
      await open(page, server, "grid");
      await raise();
      await page.getByLabel("Work in").selectOption("Start a draft…");
      await fill(dialog(page), { "What is it for?": "Spring" });
      await pressAgain(page, "Start the draft", "CreateDraft");
      await page.getByRole("button", { name: "Save in the draft" }).waitFor();
      await raise();
      await open(page, server, "webhooks");
      await press(page, "New webhook");
      await fill(dialog(page), { Address: "http://127.0.0.1:9/hook" });
      await pressAgain(page, "Add it", "CreateWebhook");
      await holds(dialog(page), "Copy the secret now");

      const { drafts, webhooks } = await server.data("{ drafts { nodes { id } } webhooks { id } }");
      assert.deepEqual([drafts.nodes.length, webhooks.length], [1, 1]);
      assert.equal(
        (await server.data(priceOfTent(`@inDraft(id: "${drafts.nodes[0].id}")`))).product.basePriceInCents,
        3025,
      );
      assert.equal((await afterRestart(server, page, priceOfTent())).product.basePriceInCents, 2750);
    },
    lost,
  );

  browserTest("work stays with its draft, unless it is taken along", async (page) => {
    const { id } = await create(server, "Draft", { name: "Spring" });
    const bar = page.locator(".save-bar");
    await open(page, server, `grid?draft=${id}`);
    await typeIn(page, "Tent", "Price", "99");
    await page.getByLabel("Work in").selectOption("Live prices");
    await press(dialog(page), "Leave, and keep them");
    await holds(bar, "Save Type or paste");

    await open(page, server, `edit?kind=product&id=${tent}`);
    await fill(form(page), { Price: "30" });
    await page.getByLabel("Work in").selectOption("Spring");
    await press(dialog(page), "Take them along");
    await holds(bar, "Save in the draft", "Not saved yet");
    await save(page);
    await open(page, server, `grid?draft=${id}`);
    await holds(bar, "1 change not saved yet", "changed it to €30.00");
    await press(bar, "Keep mine");
    await bar.getByRole("alert").waitFor({ state: "detached" });
    await server.data(
      `mutation @inDraft(id: "${id}") { updateProduct(id: "${tent}", input: {basePriceInCents: 4000}) { id } }`,
    );
    await press(bar, "Save in the draft");
    await holds(bar, "changed it to €40.00");
    assert.equal((await afterRestart(server, page, priceOfTent())).product.basePriceInCents, 2500);
  });

  browserTest("two tabs each keep their own new product", async (page) => {
    const second = await page.context().newPage();
    for (const tab of [page, second]) await open(tab, server, "edit?kind=product");
    await fill(form(page), { Name: "First" });
    await fill(form(second), { Name: "Second" });
    await page.reload();
    await hasValue(page, "Name", "First");
    await hasValue(second, "Name", "Second");
  });

  browserTest(
    "a rate card's rows merge, and another way of pricing asks about the rest of the group",
    async (page) => {
      await importSheet(
        server,
        "sku,name,group,per,1 day,1 week\nA,Axe,Tools,best rate,10,40\nB,Brush,Tools,best rate,5,20\n",
      );
      const [{ id }] = (await server.data('{ products(filter: {search: "axe"}) { nodes { id } } }')).products
        .nodes;
      const rates = `{ product(id: "${id}") { rates { priceInCents } } }`;
      await open(page, server, `edit?kind=product&id=${id}`);
      await fill(row(page, "Rate 1"), { Price: "11" });
      await importSheet(server, "sku,1 week\nA,44\n");
      await save(page);
      assert.deepEqual((await server.data(rates)).product.rates, [
        { priceInCents: 1100 },
        { priceInCents: 4400 },
      ]);

      await fill(form(page), { "It is": "A service" });
      await fill(form(page), { "It is": "Rented out" });
      await hasValue(page, "Priced", "RATE_CARD");
      await fill(form(page), { Priced: "by the hour, day, week or month" });
      await hasValue(page, "Price", "");
      await fill(form(page), { Price: "12" });
      await press(page, "Save");
      await holds(dialog(page), "This changes the way of pricing for “Brush” too");
      await press(dialog(page), "Save all the same");
      await holds(notice(page), "Saved");
      const { product } = await afterRestart(
        server,
        page,
        `{ product(id: "${id}") { productGroup { priceType } } }`,
      );
      assert.equal(product.productGroup.priceType, "SIMPLE");
    },
  );

  browserTest("a rate table is saved as multiples too", async (page) => {
    await importSheet(server, "sku,name,1 day,1 week\nD,Drill,30,90\n");
    const [{ id }] = (await server.data('{ products(filter: {search: "drill"}) { nodes { id } } }')).products
      .nodes;
    await open(page, server, `edit?kind=product&id=${id}`);
    await fill(form(page), { "Edit the table as multiples of a base price": true, "Base price": "40" });
    await save(page);
    const { priceByLength } = await afterRestart(
      server,
      page,
      `{ priceByLength(itemId: "${id}", lengths: [604800]) { priceEachInCents } }`,
    );
    assert.deepEqual(priceByLength, [{ priceEachInCents: 12000 }]);
  });

  browserTest(
    "an entry that is there already, a list's other currency and a huge tax ask first",
    async (page) => {
      await changeSettings(server, { currencies: [{ code: "JPY", exchangeRate: "160" }] });
      const list = await create(server, "PriceList", {
        name: "Trade",
        entries: [{ productId: tent, basePriceInCents: 2000 }],
      });
      const asks = async (words: string) => {
        await settled(page);
        await press(page, "Save");
        await holds(dialog(page), words);
        await press(dialog(page), "Cancel");
        await press(page, "Discard changes");
      };
      await open(page, server, `edit?kind=entry&of=${list.id}`);
      await pick(page, form(page), "Product", "Tent");
      await fill(form(page), { Percentage: "5" });
      await asks("There is an entry for Tent in Trade");
      await open(page, server, `edit?kind=list&id=${list.id}`);
      await fill(form(page), { "Only in": "JPY" });
      await asks("The amounts of its entries are not converted");
      await open(page, server, "edit?kind=tax");
      await fill(form(page), { Name: "Standard", "Name of the tax": "VAT", Percentage: "2100" });
      await asks("VAT is 2100%");
      const stored = await afterRestart(
        server,
        page,
        `{ taxCategories { id } priceList(id: "${list.id}") { currency entries { nodes { basePriceInCents } } } }`,
      );
      assert.deepEqual(stored, {
        taxCategories: [],
        priceList: { currency: null, entries: { nodes: [{ basePriceInCents: 2000 }] } },
      });
    },
  );

  browserTest("a group's name is not given twice unasked, and a product can join the group", async (page) => {
    await open(page, server, "edit?kind=product");
    await fill(form(page), { Name: "Dome", Group: "tent", Price: "40" });
    await press(page, "Save");
    await holds(dialog(page), "There is a group “tent” already");
    await press(dialog(page), "Cancel");
    await press(page, "Add to a group…");
    await choose(page, "Tent");
    await hasValue(page, "Group", "Tent");
    await fill(form(page), { Name: "Dome", Price: "40" });
    await save(page);
    const { productGroups } = await afterRestart(
      server,
      page,
      "{ productGroups { nodes { products { name } } } }",
    );
    assert.deepEqual(productGroups.nodes, [{ products: [{ name: "Tent" }, { name: "Dome" }] }]);
  });

  browserTest("a live change that blocks a scheduled draft says so", async (page) => {
    const { id } = await create(server, "Draft", { name: "Next year" });
    await server.data(
      `mutation @inDraft(id: "${id}") { updateProduct(id: "${tent}", input: {basePriceInCents: 2700}) { id } }`,
    );
    await server.data(`mutation { publishDraft(id: "${id}", at: "2999-01-01") { id } }`);
    await open(page, server, "grid");
    await typeIn(page, "Tent", "Price", "26");
    await save(page);
    await holds(page.locator(".blocked"), "“Next year” will not go live");
    await follow(page, "Review it");
    await holds(page.getByRole("main"), "none of the draft can go live", "First take it off the schedule");
  });

  browserTest("a dialog keeps its field while the screen behind it moves on", async (page) => {
    await open(page, server, "grid");
    await press(page, "Raise or lower…");
    await field(dialog(page), "By").pressSequentially("1");
    await importSheet(server, "name,price\nTent,26\n");
    await page.evaluate(() => dispatchEvent(new Event("focus")));
    await holds(page.locator(".sheet"), "€26.00");
    await page.keyboard.type("2");
    await hasValue(page, "By", "12");
  });

  browserTest("a pickup that is typed digit by digit keeps the rental's length", async (page) => {
    await open(page, server, `price?item=${tent}&from=2030-06-20T10:00&till=2030-06-22T10:00`);
    for (const passing of ["2030-06-02T10:00", "2030-06-25T10:00"]) {
      await field(page, "Pickup").fill(passing);
      await settled(page);
    }
    await hasValue(page, "Return", "2030-06-27T10:00");
    await reads(page.locator(".total output"), "€50.00");
  });
});
