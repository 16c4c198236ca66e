import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { browserTest } from "./support/browser";
import {
  addLines,
  lineNames,
  quoteATent,
  runningTotal,
  saveAs,
  savedQuotes,
  shownDocument,
} from "./support/desk";
import { card, settled } from "./support/explorer";
import { dialog, field, fill, follow, hasValue, open, press } from "./support/forms";
import { createKey, enterKey, refusals } from "./support/keys";
import { answerTo, setQuery } from "./support/playground";
import type { Server } from "./support/server";
import { create, openTentShop } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

const problems = (page: Page) => page.locator(".problem");
const lostAnswers = { expectedErrors: /ERR_FAILED/ };

describe("slips at the quote desk", () => {
  let server: Server;
  let tent: string;
  beforeEach(async () => void ([server, tent] = await openTentShop()));
  afterEach(() => server?.stop());

  const start = async (page: Page, values?: Record<string, string>) => {
    await open(page, server, "quote");
    await quoteATent(page, values);
  };
  const setPrice = (cents: number) =>
    server.data(`mutation { updateProduct(id: "${tent}", input: {basePriceInCents: ${cents}}) { id } }`);

  /** Does something as the next save passes, before the server gets it. */
  const onNextSave = async (page: Page, act: (send: () => Promise<unknown>) => Promise<"lose" | void>) => {
    let isNext = true;
    await page.route("**/graphql", async (route) => {
      const { query, variables } = route.request().postDataJSON();
      if (!isNext || !/createQuote|reviseQuote/.test(query)) return route.fallback();
      isNext = false;
      await ((await act(() => server.data(query, variables))) === "lose" ? route.abort() : route.continue());
    });
  };
  const saveAndLoseTheAnswer = async (page: Page) => {
    await onNextSave(page, async (send) => (await send(), "lose"));
    await press(page, "Save quote");
    await holds(page.locator(".save-bar"), "The server cannot be reached");
  };

  browserTest("numbers and dates are read as meant, or refused at their fields", async (page) => {
    await start(page);
    await fill(page, { "Discount (%)": "5-", "Quantity of Tent": "1.5", "Valid until": "2020-01-01" });
    await press(page, "Save quote");
    await reads(
      problems(page),
      "Quantity: Enter a whole number.",
      "Enter a number such as 7.5 or 7,5, with up to 6 decimals.",
      "That has passed, so nobody could accept the quote.",
    );
    await fill(page, { "Discount (%)": "7,5", "Quantity of Tent": "2", "Valid until": "" });
    await field(page, "Valid until").pressSequentially("12");
    await reads(runningTotal(page), "€185.00");
    await press(page, "Save quote");
    await reads(problems(page), "Complete the date.");
    assert.deepEqual(await savedQuotes(server), []);
    await fill(page, { "Valid until": "2999-01-01" });
    await saveAs(page, 1);
    assert.deepEqual(await savedQuotes(server), ["OPEN null 18500"]);
  });

  browserTest(
    "the first click saves a coupon that was just typed, and a double click acts once",
    async (page) => {
      await create(server, "Coupon", { code: "TEN", amountInCents: 1000 });
      await start(page);
      await fill(page, { "Add a product or a bundle": "te" });
      await page.getByRole("list", { name: "Found" }).getByRole("button").dblclick();
      await addLines(page, "tent");
      await reads(runningTotal(page), "€300.00");
      await page.getByRole("button", { name: "Remove Tent" }).first().dblclick();
      await reads(runningTotal(page), "€200.00");
      await fill(page, { "Coupon code": "ten" });
      await page.getByRole("button", { name: "Save quote" }).dblclick();
      await reads(page.locator("h1"), "Quote 1");
      assert.deepEqual(await savedQuotes(server), ["OPEN null 19000"]);
    },
  );

  browserTest("a price that changes before the save, or during it, is asked about", async (page) => {
    await start(page);
    await setPrice(3000);
    await fill(page, { "Quantity of Tent": "2" });
    await press(page, "Save quote");
    await holds(dialog(page), "The total was €100.00", "€240.00");
    await onNextSave(page, async () => void (await setPrice(3500)));
    await press(dialog(page), "Save at €240.00");
    await holds(dialog(page), "The total was €240.00", "€280.00");
    assert.deepEqual(await savedQuotes(server), []);
    await press(dialog(page), "Save at €280.00");
    await reads(page.locator("h1"), "Quote 1");
    assert.deepEqual(await savedQuotes(server), ["OPEN null 28000"]);
  });

  browserTest(
    "a save that was answered with other prices than the screen's does not pass for those",
    async (page) => {
      await start(page);
      await saveAndLoseTheAnswer(page);
      await setPrice(3000);
      await page.reload();
      await reads(runningTotal(page), "€120.00");
      await press(page, "Save quote");
      await holds(page.locator(".save-bar"), "Quote 1 is saved, as it was");
      await reads(runningTotal(page), "€100.00");
      assert.deepEqual(await savedQuotes(server), ["OPEN null 10000"]);
    },
    lostAnswers,
  );

  browserTest(
    "a revision keeps what its fields cannot show, and asks about a colleague's correction",
    async (page) => {
      await create(server, "PriceList", {
        name: "Theirs",
        customerGroups: ["Tents, Ltd"],
        percentage: "-20",
      });
      const lines = [{ itemId: tent }, { itemId: tent, quantity: 2, agreedPriceInCents: 1000 }];
      // Half a minute into a second day: 50.00 less 20%, and 10.00.
      const input = {
        from: "2030-06-10 10:00",
        till: "2030-06-11 10:00:30",
        context: { customerGroups: ["Tents, Ltd"] },
        lines,
      };
      const { id } = await create(server, "Quote", input);
      await open(page, server, `quote?saved=${id}`);
      await press(page, "Revise at the agreed prices");
      await reads(runningTotal(page), "€50.00");
      await page.getByLabel("Quantity of Tent").last().fill("3");
      await holds(card(page, "Lines"), "The agreed price was for a quantity of 2");
      await server.data(`mutation { updateQuoteDetails(id: "${id}", input: {note: "Side gate"}) { id } }`);
      await press(page, "Save quote");
      await holds(card(page, "Prices"), "has meanwhile got other details", "Side gate");
      await press(page, "Use those details");
      await saveAs(page, 2);
      await holds(shownDocument(page), "Side gate", "REPLACES Quote 1", "€50.00");
    },
  );

  browserTest("the second half of a double click does not answer a question", async (page) => {
    const { id } = await create(server, "Quote", { lines: [{ name: "Advice", priceEachInCents: 100 }] });
    await open(page, server, `quote?saved=${id}`);
    await press(page, "Record as declined");
    const { x, y } = (await dialog(page).getByRole("button").first().boundingBox())!;
    await page.mouse.move(x + 9, y + 9);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await fill(dialog(page), { "Their reason, if they gave one": "Typed after it" });
    await press(dialog(page), "Record as declined");
    await holds(card(page, "Where it stands"), "Typed after it");
  });

  browserTest("what is typed during a slow save stays, and is saved next", async (page) => {
    await start(page);
    await onNextSave(page, () => fill(page, { "Quantity of Tent": "3" }));
    await press(page, "Save quote");
    await holds(page.getByRole("main"), "Quote 1 is saved, as it was");
    await reads(runningTotal(page), "€300.00");
    await saveAs(page, 2);
    assert.deepEqual(await savedQuotes(server), ["SUPERSEDED null 10000", "OPEN null 30000"]);
  });

  browserTest(
    "a lost answer makes no second quote, whatever is typed or reloaded after it",
    async (page) => {
      await start(page, { Customer: "Harbour" });
      await saveAndLoseTheAnswer(page);
      await fill(page, { Customer: "Harbour Ltd" });
      await page.reload();
      await holds(page.locator(".save-bar"), "A save has had no answer");
      await press(page, "Save quote");
      await holds(page.locator(".save-bar"), "Quote 1 is saved, as it was");
      await reads(page.locator("h1"), "Revise quote 1");
      await settled(page);
      await saveAs(page, 1);
      assert.deepEqual(await savedQuotes(server), ["OPEN Harbour Ltd 10000"]);

      await press(page, "Revise at today's prices");
      await fill(page, { "Quantity of Tent": "2" });
      await saveAndLoseTheAnswer(page);
      await saveAs(page, 2);

      await press(page, "Duplicate");
      await saveAndLoseTheAnswer(page);
      await fill(page, { "Quantity of Tent": "3" });
      await press(page, "Save quote");
      await holds(page.getByRole("main"), "Revise quote 3", "Quote 3 is saved, as it was");
      assert.deepEqual(await savedQuotes(server), [
        "SUPERSEDED Harbour Ltd 10000",
        "OPEN Harbour Ltd 20000",
        "OPEN Harbour Ltd 20000",
      ]);
    },
    lostAnswers,
  );

  browserTest(
    "each tab has its own quote, also a duplicated one, and that of a closed tab can be continued",
    async (page) => {
      await start(page, { Customer: "First" });
      const second = await page.context().newPage();
      await start(second, { Customer: "Second" });
      const [copy] = await Promise.all([
        page.context().waitForEvent("page"),
        page.evaluate(() => void window.open(location.href)),
      ]);
      await hasValue(copy, "Customer", "");
      await quoteATent(copy, { Customer: "Copy" });
      await saveAs(copy, 1);
      await second.close();

      await page.reload();
      await hasValue(page, "Customer", "First");
      await saveAs(page, 2);
      await follow(page, "New quote");
      await holds(card(page, "Not saved yet, in this browser"), "A quote for Second, with 1 line");
      await press(page, "Continue");
      await reads(lineNames(page), "Tent");
      await saveAs(page, 3);
      assert.deepEqual(await savedQuotes(server), [
        "OPEN Copy 10000",
        "OPEN First 10000",
        "OPEN Second 10000",
      ]);
    },
  );

  browserTest(
    "Forget key leaves nothing in any tab, nor for the next person",
    async (page) => {
      await create(server, "Quote", {
        customerName: "Secret Ltd",
        lines: [{ name: "Advice", priceEachInCents: 100 }],
      });
      const key = await createKey(server, "sales");
      await open(page, server, "quote");
      await enterKey(page, key);
      await quoteATent(page, { Customer: "Secret & Co" });
      await holds(shownDocument(page), "Secret & Co");
      const [list, playground, other] = [
        await page.context().newPage(),
        await page.context().newPage(),
        await page.context().newPage(),
      ];
      await open(list, server, "quotes");
      await holds(list.getByRole("main"), "Secret Ltd", "Secret & Co");
      await playground.goto(server.url);
      await setQuery(playground, "{ quotes { nodes { customerName } } }");
      await answerTo(playground, "quotes");
      await holds(playground.locator(".result-window"), "Secret Ltd");

      await open(other, server, "findings");
      await press(other, "Key: sales");
      await press(other, "Forget key");
      for (const tab of [page, list]) await reads(tab.locator("h1"), "This server needs an API key");
      await playground.locator("#key-needed").waitFor();
      await hasValue(playground, "API key", "");
      for (const tab of [page, list, playground])
        await eventually(async () => assert.doesNotMatch(await tab.content(), /Secret/));
      const kept = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
      assert.ok(!kept.includes("Secret") && !kept.includes(key), kept);

      await enterKey(page, key);
      await settled(page);
      await hasValue(page, "Customer", "");
    },
    refusals,
  );
});
