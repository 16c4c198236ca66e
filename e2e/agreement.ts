import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import { browserTest, phone } from "./support/browser";
import { card, results, settled, total } from "./support/explorer";
import { fill, follow, hasValue, open, press } from "./support/forms";
import { type Server, startServer } from "./support/server";
import { create } from "./support/shop";
import { holds, reads } from "./support/wait";

// The demo's canoe costs 12.00 an hour, and 10% more at the weekend. The clocks go back in the night to 27 October 2030.
describe("a cell, a point and the price that they open", () => {
  let demo: Server;
  before(async () => void (demo = await startServer("--demo")));
  after(() => demo?.stop());
  const night = "item=canoe&from=2030-10-19T22:00&till=2030-10-20T06:00";

  browserTest(
    "agree over a change of the clocks, and the price gets the focus",
    async (page) => {
      await open(page, demo, `calendar?${night}`);
      await page.getByRole("link", { name: "26 Oct 2030: €118.80" }).tap(); // 9 hours
      await reads(total(page), "€118.80");
      await holds(page.locator(":focus"), "€118.80");
      const { y, height } = (await total(page).boundingBox())!;
      assert.ok(y > 44 && y + height < page.viewportSize()!.height, `the total is at ${y}`);
      await card(page, "Timeline").getByText("List the stretches").tap();
      await holds(card(page, "Timeline").getByRole("row", { name: "charged" }), "9 hours");
    },
    { device: phone },
  );

  browserTest("agree on a plot, with and without the rules", async (page) => {
    await open(page, demo, "plot?item=canoe&from=2030-10-26T22:00&till=2030-10-27T06:00&rules=1");
    const plot = page.getByRole("slider");
    await reads(page.locator(".readout"), "€118.80 for 9 hours");
    for (let step = 0; step < 4; step++) await plot.press("ArrowLeft");
    await reads(page.locator(".readout"), "€66.00 for 5 hours"); // until the second 02:00
    await plot.press("Enter");
    await reads(total(page), "€66.00");

    await open(page, demo, `plot?${night}&quantity=2`);
    await reads(page.locator(".readout"), "€192.00 for 8 hours");
    await follow(page, "Explain this price");
    await reads(total(page), "€192.00");
    await press(page, "Choose dates");
    await reads(total(page), "€211.20");
  });

  browserTest("agree for bundles that reach a list's break, also without dates", async (page) => {
    const tables = await create(
      demo,
      "ProductGroup",
      { name: "Trestle", products: [{ basePriceInCents: 1000 }] },
      "id products { id }",
    );
    const pair = await create(demo, "Bundle", {
      name: "Pair",
      bundleItems: [{ productId: tables.products[0].id, quantity: 2 }],
    });
    await create(demo, "PriceList", {
      name: "Many",
      entries: [{ productGroupId: tables.id, minQuantity: 6, percentage: "-10" }],
    });
    await open(page, demo, `plot?item=${pair.id}&from=2030-01-07T10:00&till=2030-01-08T10:00&quantity=3`);
    await reads(page.locator(".readout"), "€54.00 for 1 day"); // 6 × 10.00, less 10%
    await follow(page, "Explain this price");
    await reads(total(page), "€54.00");
    await holds(page.locator(".total"), "Many");
  });

  browserTest("count a ticked option, and say when a link's option is gone", async (page) => {
    const options = [{ name: "Dry bag", prices: [{ startQty: 1, priceInCents: 400 }] }];
    const { products, id } = await create(
      demo,
      "ProductGroup",
      { name: "Raft", products: [{ basePriceInCents: 1000 }] },
      "id products { id }",
    );
    await demo.data(
      'mutation ($id: ID, $options: [OptionInput!]) { createOptionGroup(productGroupId: $id, input: {name: "Extras", options: $options}) { id } }',
      { id, options },
    );
    await open(
      page,
      demo,
      `calendar?item=${products[0].id}&from=2030-03-04T10:00&till=2030-03-05T10:00&options=gone`,
    );
    await holds(page.getByRole("status"), "The link names 1 option that this item does not have");
    await page.getByLabel("Dry bag").check();
    await page.getByRole("link", { name: ", 6 Mar 2030: €14.00" }).click();
    await reads(total(page), "€14.00");
  });

  browserTest("keep the length and follow the year when the pickup moves past the return", async (page) => {
    await open(page, demo, `calendar?${night}`);
    await press(page, "Next year");
    await fill(page, { Pickup: "2033-02-01T09:00" });
    await hasValue(page, "Return", "2033-02-01T17:00");
    await reads(page.locator(".stepper strong"), "2033");
  });

  browserTest("a finding's case opens with the options and measures that its product needs", async (page) => {
    const priceRules = [
      { name: "Sunday is free", ruleType: "EXCLUDE_WEEK_DAYS", fromDay: "SUNDAY", tillDay: "SUNDAY" },
    ];
    const group = {
      name: "Scaffold",
      measures: [{ name: "height", min: 2 }],
      products: [{ basePriceInCents: 1000 }],
    };
    const { id } = await create(demo, "ProductGroup", {
      ...group,
      priceRulesetId: (await create(demo, "PriceRuleset", { name: "Sundays", priceRules })).id,
    });
    const options = [{ name: "In bulk", prices: [{ startQty: 50 }] }, { name: "By van" }];
    await demo.data(
      'mutation ($id: ID, $options: [OptionInput!]) { createOptionGroup(productGroupId: $id, input: {name: "Transport", minChoices: 1, options: $options}) { id } }',
      { id, options },
    );
    await open(page, demo, "findings");
    await page.locator(".findings li", { hasText: "Scaffold" }).getByRole("link").click();
    await reads(total(page), "€0.00");
    assert.ok(await page.getByLabel("By van").isChecked());
  });

  browserTest("the search puts an exact SKU first, opens it on Enter, and keeps its text", async (page) => {
    const products = [
      ...Array.from({ length: 60 }, (_, index) => ({ name: `A pole ${index}`, sku: `P-1${index}` })),
      { name: "Zinc pole", sku: "P-1" },
    ];
    await create(demo, "ProductGroup", { name: "Poles", products });
    await open(page, demo, "price");
    await page.getByRole("searchbox").pressSequentially("p-1");
    await page.keyboard.press("Enter");
    await reads(page.locator("h1"), "Zinc pole");
    await settled(page);
    await follow(page, "Findings");
    await page.goBack();
    await holds(results(page).first(), "Zinc pole");
    assert.equal(await page.getByRole("searchbox").inputValue(), "p-1");
  });
});
