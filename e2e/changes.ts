import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import { browserTest } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { dialog, fill, follow, form, notice, open, press, row, save } from "./support/forms";
import { createKey, enterKey, refusals } from "./support/keys";
import { type Server, afterRestart, startServer } from "./support/server";
import { changeSettings, create } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("drafts and history", () => {
  let server: Server;
  let tent: string, saw: string;
  beforeEach(async () => {
    server = await startServer();
    await changeSettings(server, { currency: "EUR", locale: "en-GB" });
    const add = async (group: object) =>
      (await create(server, "ProductGroup", group, "products { id }")).products[0].id;
    tent = await add({ name: "Tent", products: [{ basePriceInCents: 2500 }] });
    const rates = [
      { period: "DAYS", priceInCents: 1000 },
      { period: "WEEKS", priceInCents: 4000 },
      { period: "DAYS", extra: true, priceInCents: 500 },
    ];
    saw = await add({ name: "Saw", priceType: "RATE_CARD", rateStrategy: "ROUND_UP", products: [{ rates }] });
  });
  afterEach(() => server?.stop());

  const setTent = (cents: number, directive = "") =>
    server.data(
      `mutation ${directive} { updateProduct(id: "${tent}", input: {basePriceInCents: ${cents}}) { id } }`,
    );

  browserTest("a review has old beside new, conflicts, new findings and recent quotes", async (page) => {
    await create(server, "Quote", {
      customerName: "Harbour",
      from: "2030-01-01",
      till: "2030-01-03",
      lines: [{ itemId: tent }],
    });
    const { id } = await create(server, "Draft", { name: "Spring" });
    await setTent(3000, `@inDraft(id: "${id}")`);
    await open(page, server, `edit?kind=product&id=${saw}&draft=${id}`);
    await fill(row(page, "Rate 2"), { Price: "5" });
    await fill(form(page), { "Charge at least": "4", "Charge at least: unit": "hours" });
    await save(page);
    await setTent(2600);

    await follow(page, "Review and publish");
    await holds(card(page, "Conflicts"), "Tent", "Per day €26.00 €30.00");
    await holds(card(page, "What it changes"), "1 week €40.00 €5.00", "Charge at least nothing 4 hours");
    await holds(card(page, "New findings"), "Longer is cheaper", "Saw");
    await holds(card(page, "What recent quotes would cost"), "Quote 1 Harbour €52.00 €60.00");
    assert.doesNotMatch(await page.getByRole("main").innerText(), /InCents|2600|14400|EUR /);

    await page.locator(".change", { hasText: "1 week" }).getByRole("button").click();
    await press(dialog(page), "Take it out");
    await holds(card(page, "New findings"), "It adds no likely pricing mistake");
    await press(page, "Publish on a date…");
    await fill(dialog(page), { "Goes live on": "2020-01-01" });
    await press(dialog(page), "Schedule it");
    await holds(dialog(page), "That time has passed");
    await press(dialog(page), "Cancel");
    await press(page, "Publish now…");
    await press(dialog(page), "Publish");
    await dialog(page).getByRole("alert").waitFor();
    await fill(dialog(page), { "Let the draft win where the live prices have changed too": true });
    await press(dialog(page), "Publish");
    await holds(page.locator(".heading"), "Published");
    await holds(card(page, "Mode"), "Live", "Saved changes count at once");
    await settled(page);
    assert.deepEqual(
      await afterRestart(
        server,
        page,
        "{ products { nodes { basePriceInCents productGroup { minChargeLength } rates { priceInCents } } } }",
      ),
      {
        products: {
          nodes: [
            { basePriceInCents: 3000, productGroup: { minChargeLength: null }, rates: [] },
            {
              basePriceInCents: 0,
              productGroup: { minChargeLength: 14400 },
              rates: [1000, 4000, 500].map((priceInCents) => ({ priceInCents })),
            },
          ],
        },
      },
    );
  });

  browserTest(
    "a scheduled draft is taken off the schedule and discarded, and its link then says so",
    async (page) => {
      const { id } = await create(server, "Draft", { name: "Spring" });
      await server.data(`mutation { publishDraft(id: "${id}", at: "2099-01-01") { id } }`);
      await open(page, server, "drafts");
      await page.getByRole("link", { name: "Spring" }).click();
      await press(page, "Take it off the schedule");
      await press(page, "Discard…");
      await press(dialog(page), "Discard the draft");
      await holds(page.locator(".heading"), "Discarded");
      await open(page, server, `grid?draft=${id}`);
      await holds(card(page, "Mode"), "Live", "The link's draft is over");
      assert.deepEqual(await afterRestart(server, page, "{ drafts { nodes { status } } }"), {
        drafts: { nodes: [{ status: "DISCARDED" }] },
      });
    },
  );

  browserTest(
    "the history says who changed what, shows the price as it was, and undoes",
    async (page) => {
      await setTent(2600);
      const key = await createKey(server, "admin", "--name", "Front desk");
      await open(page, server, `edit?kind=product&id=${tent}`);
      await enterKey(page, key);
      await fill(form(page), { Price: "30" });
      await save(page);
      const revisions = card(page, "History").locator(".revisions > li");
      await holds(revisions.first(), 'Changed the product "Tent" (base price)', "by Front desk");
      assert.equal(await revisions.count(), 3);
      await press(revisions.first(), "Details");
      await holds(revisions.first(), "Per day €26.00 €30.00");
      await follow(revisions.last(), "The price then");
      await holds(card(page, "Mode"), "As it was");
      await reads(total(page), "€100.00");
      await follow(page, "Show today's");
      await reads(total(page), "€120.00");

      await follow(page, "History");
      const undo = async (index: number) => {
        await press(page.locator(".revisions > li").nth(index), "Undo…");
        await press(dialog(page), "Undo it");
      };
      await undo(1);
      await holds(dialog(page).getByRole("alert"), 'Base price of the product "Tent" was changed');
      await press(dialog(page), "Cancel");
      await undo(0);
      await holds(notice(page), "Undone");
      await settled(page);
      assert.deepEqual(await server.data(`{ product(id: "${tent}") { basePriceInCents } }`, {}, key), {
        product: { basePriceInCents: 2600 },
      });
    },
    refusals,
  );
});
