import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertFitsWidth, browserTest, phone } from "./support/browser";
import { card, settled, total } from "./support/explorer";
import { type Server, startServer } from "./support/server";
import { create } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

// The expected amounts are worked out from the demo's prices. 5 July 2030 is a Friday.
const fridayToTuesday = { from: "2030-07-05T10:00", till: "2030-07-09T10:00" };
const fridayToSunday = { from: "2030-07-05T10:00", till: "2030-07-07T10:00" };
const noSundayReturns = /^"[^"]+" is not offered for this period: No returns on Sundays\.$/;

const facts = (page: Page) => page.locator(".heading p");
const readout = (page: Page) => page.locator(".readout");
const plot = (page: Page) => page.getByRole("slider", { name: "Price against rental length" });
const rates = (page: Page) => page.getByRole("table", { name: "Rates" }).locator("tbody tr");
const unpricedLengths = (page: Page) => card(page, "Lengths with no price").getByRole("link");
const refusesSunday = (page: Page, selector = '[role="alert"]') =>
  eventually(async () => assert.match(await page.locator(selector).innerText(), noSundayReturns));

describe("rental terms in the explorer", () => {
  let demo: Server;
  before(async () => void (demo = await startServer("--demo")));
  after(() => demo?.stop());

  const open = async (page: Page, view: string, item: string, params: Record<string, string> = {}) => {
    await page.goto("about:blank"); // So that nothing of the last view is left to be read.
    await page.goto(
      `${demo.url}/explorer#/${view}?${new URLSearchParams({ item, ...fridayToTuesday, ...params })}`,
    );
  };
  const createProduct = async (group: object, product: object = {}): Promise<string> =>
    (await create(demo, "ProductGroup", { ...group, products: [product] }, "products { id }")).products[0].id;
  const readsAtEachStep = async (page: Page, ...readouts: string[]) => {
    for (const [index, text] of readouts.entries()) {
      await plot(page).press(index === 0 ? "Home" : "ArrowRight");
      await reads(readout(page), text);
    }
  };
  const listsStretches = async (page: Page, ...rows: string[]) => {
    await card(page, "Timeline").getByText("List the stretches").click();
    await reads(card(page, "Timeline").getByRole("row"), ...rows);
  };

  browserTest("names rates, steps and season prices in the heading", async (page) => {
    await open(page, "price", "trencher");
    await holds(
      facts(page),
      "Site tools · €70.00 for 4 hours, €100.00 for 1 day, €300.00 for 1 week, €900.00 for 4 weeks · Takes the best rate",
    );
    await open(page, "price", "photo-studio");
    await holds(facts(page), "€40.00 per hour, in steps of 15 minutes");
    await open(page, "price", "camper-van");
    await holds(facts(page), "€90.00 per day · Summer €135.00, Shoulder season €110.00");
  });

  browserTest("plots minute rates and charge steps", async (page) => {
    await open(page, "plot", "pressure-washer");
    await reads(
      rates(page),
      "30 minutes 30 minutes €8.00",
      "4 hours 4 hours €25.00",
      "1 day 1 day €35.00",
      "1 week 7 days €120.00",
    );
    await eventually(async () => assert.equal(await plot(page).locator(".mark").count(), 4));
    // Half hours at 8.00 each, until the 4 hours are cheaper.
    await readsAtEachStep(
      page,
      "€8.00 for 30 minutes",
      "€16.00 for 1 hour",
      "€24.00 for 1 hour 30 minutes",
      "€25.00 for 2 hours",
    );

    await open(page, "plot", "photo-studio");
    await readsAtEachStep(page, "€10.00 for 15 minutes", "€20.00 for 30 minutes", "€30.00 for 45 minutes");
    await page.getByRole("button", { name: "6 hours" }).click();
    await page.reload();
    await plot(page).press("End");
    await reads(readout(page), "€240.00 for 6 hours");
  });

  browserTest("leaves gaps in the plot for lengths that are not offered, and names them", async (page) => {
    await open(page, "plot", "trencher", { rules: "1", span: "14" });
    // Sunday starts 38 hours after the pickup. A return on either of its midnights is outside it.
    await reads(
      unpricedLengths(page),
      "1 day 15 hours to 2 days 13 hours",
      "8 days 15 hours to 9 days 13 hours",
    );
    await eventually(async () => assert.equal(await plot(page).locator(".gap").count(), 2));
    assert.equal(await plot(page).locator(".line").count(), 3);
    // The weekend's 70 hours count as 24, which leaves 50 of the 96: two days and 4 hours.
    await reads(readout(page), "€270.00 for 4 days");
    await unpricedLengths(page).first().click();
    await refusesSunday(page);

    await open(page, "plot", "trencher", { rules: "1", span: "120" });
    await reads(unpricedLengths(page).last(), "85 days to 120 days");
    await plot(page).press("End");
    await holds(readout(page), "for 84 days");

    await open(page, "plot", "trencher", { rules: "1", span: "2", from: "2030-07-06T10:00" });
    await reads(rates(page), "4 hours 4 hours €70.00", "1 day 1 day No price");
    await open(page, "plot", "pressure-washer", { rules: "1", span: "6h", from: "2030-07-07T10:00" });
    await reads(unpricedLengths(page), "30 minutes to 6 hours");
  });

  browserTest("does not take an hour that the clocks skip for a length with no price", async (page) => {
    // They go forward on Sunday 31 March.
    for (const from of ["2030-03-29T10:00", "2030-03-30T10:00"]) {
      await open(page, "plot", "photo-studio", { rules: "1", span: "2", from, till: "2030-04-02T10:00" });
      await plot(page).press("End");
      await reads(readout(page), "€1,920.00 for 2 days");
      await reads(unpricedLengths(page));
    }
  });

  browserTest(
    "marks the calendar's days that are not offered, and keeps the others in place",
    async (page) => {
      const day = (name: RegExp) => page.getByRole("link", { name });
      await open(page, "calendar", "trencher", { from: "2030-07-01T10:00", till: "2030-07-03T10:00" });
      // Two days from a Friday end on a Sunday. From a Saturday they lie in the weekend, and count as one.
      await day(/Thu,? 4 Jul 2030: €200\.00/).waitFor();
      await day(/Sat,? 6 Jul 2030: €100\.00/).waitFor();
      assert.equal(await page.locator(".month a").count(), 365);
      assert.equal(await page.locator(".month a.unpriced").count(), 52);
      assert.equal(await day(/^Fri.*: No price/).count(), 52);
      await reads(page.locator(".legend li").last(), "No price");
      await day(/ 5 Jul 2030: No price/).click();
      await refusesSunday(page);

      await open(page, "calendar", "trencher", { till: "2030-11-05T10:00" }); // More than 12 weeks.
      await reads(page.locator(".legend li"), "No price");
      assert.equal(await page.locator(".month a.unpriced").count(), 365);
      await holds(readout(page), "No price", "5 Jul 2030");
    },
  );

  browserTest("says why a period is not offered, on the price page and in a quote", async (page) => {
    await open(page, "price", "trencher", fridayToSunday);
    await refusesSunday(page);
    await reads(total(page));

    // A line can only be added while it has a price, so the rule has to come after it.
    const ruleset = await create(demo, "PriceRuleset", { name: "New terms" });
    const item = await createProduct(
      { name: "Ladder", priceType: "SIMPLE", priceRulesetId: ruleset.id },
      { basePriceInCents: 1000 },
    );
    await open(page, "price", item, fridayToSunday);
    await reads(total(page), "€20.00");
    await settled(page);
    await page.getByRole("button", { name: "Add to quote" }).click();
    const rule = {
      name: "No returns on Sundays",
      ruleType: "NOT_OFFERED",
      matchStrategy: "STOPS_WITHIN",
      fromDay: "SUNDAY",
      tillDay: "SUNDAY",
    };
    await demo.data(
      "mutation ($id: ID!, $input: PriceRulesetInput!) { updatePriceRuleset(id: $id, input: $input) { id } }",
      { id: ruleset.id, input: { priceRules: [rule] } },
    );
    await page.getByRole("link", { name: "Open the quote" }).click();
    await refusesSunday(page, ".lines .problem");
    await holds(page.locator(".save-bar"), "No total yet");
  });

  browserTest("draws a grace, a capped weekend and seasons on the timeline", async (page) => {
    await open(page, "price", "trencher", { from: "2030-07-01T10:00", till: "2030-07-03T10:20" });
    await reads(total(page), "€200.00");
    await listsStretches(
      page,
      "Rental time: charged Mon 1 Jul, 10:00 – Wed 3 Jul, 10:00 2 days",
      "Rental time: free Wed 3 Jul, 10:00 – Wed 3 Jul, 10:20 20 minutes",
    );
    assert.ok((await page.locator(".lane .free").boundingBox())!.width >= 8, "the grace is too thin to see");

    // The weekend opens on Friday at 12:00, and its first day stays charged.
    await open(page, "price", "trencher", { from: "2030-07-04T15:00", till: "2030-07-08T09:00" });
    await reads(total(page), "€200.00");
    await listsStretches(
      page,
      "Rental time: charged Thu 4 Jul, 15:00 – Sat 6 Jul, 12:00 1 day 21 hours",
      "Rental time: free Sat 6 Jul, 12:00 – Mon 8 Jul, 09:00 1 day 21 hours",
    );

    // Past dates, so that no early bird applies: 2 nights at 110.00 and 3 at 135.00, on a base of 90.00.
    await open(page, "price", "camper-van", { from: "2024-06-29T15:00", till: "2024-07-04T10:00" });
    await reads(total(page), "€625.00");
    await listsStretches(
      page,
      "Rental time: charged Sat 29 Jun, 00:00 – Thu 4 Jul, 00:00 5 days",
      "Rental time: free Thu 4 Jul, 00:00 – Thu 4 Jul, 10:00 10 hours",
      "Summer: surcharged Mon 1 Jul, 00:00 – Thu 4 Jul, 00:00 +€135.00",
      "Shoulder season: surcharged Sat 29 Jun, 00:00 – Mon 1 Jul, 00:00 +€40.00",
    );

    const seasonPrices = [
      { priceRuleId: "summer", basePriceInCents: 9000 },
      { priceRuleId: "shoulder-season", basePriceInCents: 8000 },
    ];
    const caravan = await createProduct(
      { name: "Caravan", priceType: "SIMPLE", priceRulesetId: "camper-rules" },
      { basePriceInCents: 9000, seasonPrices },
    );
    await open(page, "price", caravan, { from: "2024-06-29T15:00", till: "2024-07-04T10:00" });
    await reads(total(page), "€430.00"); // 2 × 80.00 and 3 × 90.00
    await reads(card(page, "Timeline").locator(".legend li"), "Charged", "Free", "Discounted");
  });

  browserTest("opens the cases of findings about rate cards", async (page) => {
    const showCase = async (kind: string, subject: string) => {
      await page.goto(`${demo.url}/explorer#/findings`);
      await page
        .locator(".findings li", { hasText: kind })
        .filter({ hasText: subject })
        .getByRole("link")
        .click();
    };
    const roundingUp = { priceType: "RATE_CARD", rateStrategy: "ROUND_UP" };
    const dearHalfDay = [
      { period: "DAYS", extra: true, priceInCents: 3000 },
      { period: "DAYS", priceInCents: 4000 },
      { quantity: 4, period: "HOURS", priceInCents: 5000 },
    ];
    await createProduct({ name: "Mixer", ...roundingUp }, { rates: dearHalfDay });
    await createProduct({ name: "Drill", ...roundingUp });

    await showCase("Longer is cheaper", "Mixer");
    await holds(card(page, "The finding's case"), "€50.00 for 4 hours, and €40.00 for 1 day.");
    await reads(
      facts(page),
      "€50.00 for 4 hours, €40.00 for 1 day, €30.00 for each extra day · Rounds up to the next rate",
    );
    await showCase("Empty rate card", "Drill");
    await reads(facts(page), "No rates yet");
    await holds(page.getByRole("alert"), "Drill", "no rates");
  });

  browserTest(
    "fits rates and gaps on a phone",
    async (page) => {
      await open(page, "plot", "pressure-washer", { rules: "1" });
      await holds(page.getByRole("main"), "6 hours", "Lengths with no price");
      await assertFitsWidth(page);
    },
    { device: phone },
  );
});
