import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import { assertNoInjectedImage, browserTest } from "./support/browser";
import { card, settled } from "./support/explorer";
import {
  dialog,
  field,
  fill,
  follow,
  form,
  notice,
  open,
  pick,
  press,
  row,
  sample,
  sampleTotal,
  save,
} from "./support/forms";
import { type Server, afterRestart } from "./support/server";
import { changeSettings, create, markup, openTentShop } from "./support/shop";
import { holds, reads } from "./support/wait";

describe("the editors", () => {
  let server: Server;
  let tent: string;
  beforeEach(async () => {
    [server, tent] = await openTentShop("--webhook-allow", "127.0.0.1/32", "--no-webhooks");
  });
  afterEach(() => server?.stop());

  // A sample is for 4 days, which cost 100.00.
  browserTest(
    "state a fee, a promotion, a coupon, tax and instalments, each with a sample quote",
    async (page) => {
      const quote = () => card(page, "A quote for it");
      await open(page, server, "edit?kind=fee");
      await fill(form(page), { Name: "Damage waiver", Percentage: "7,5", "At least": "10" });
      await holds(quote(), "Damage waiver", "Total €110.00");
      await save(page);

      await open(page, server, "edit?kind=promotion");
      await fill(form(page), {
        "Name, as customers see it": "Big order",
        Percentage: "10",
        "From an order of": "150",
      });
      await pick(page, form(page), "Only these groups", "Tent");
      await holds(quote(), "Big order needs €50.00 more");
      await save(page);

      await open(page, server, "edit?kind=coupon");
      await fill(form(page), {
        Code: "FIVE",
        "Takes off": "an amount",
        Amount: "5",
        "For orders until": "2099-12-31",
      });
      await holds(quote(), "Coupon FIVE -€5.00");
      await save(page);
      assert.equal(await field(page, "For orders until").inputValue(), "2099-12-31");

      await open(page, server, "edit?kind=tax");
      await fill(form(page), { Name: "Standard", "Name of the tax": "VAT", Percentage: "20" });
      await holds(quote(), "VAT (20%) €20.00");
      await press(page, "Add a region");
      await fill(row(page, "Region 1"), { Region: "Abroad" });
      await save(page);

      await follow(page, "Settings and currencies");
      await pick(page, form(page), "The usual tax", "Standard");
      await press(page, "Add a currency");
      await fill(row(page, "Currency 1"), {
        Currency: "JPY: Japanese Yen",
        "Units for one of yours": "160",
        "Round the prices": true,
        "In steps of": "100",
      });
      await press(page, "Add an instalment");
      await fill(row(page, "Instalment 1"), { "Name of the instalment": "Down", Percentage: "50" });
      await press(page, "Add an instalment");
      await fill(row(page, "Instalment 2"), {
        "Name of the instalment": "Rest",
        Is: "the rest",
        "Days before the pickup": "7",
      });
      await holds(quote(), "Of which Down, due on acceptance €66.00");
      await save(page);

      // 200.00, less 20.00 and 5.00; 7.5% of that is 13.13; and 20% on 188.13.
      assert.deepEqual(
        await afterRestart(
          server,
          page,
          `{ settings { taxRegions currencies { rounding { stepInCents } } }
        calculateQuote(input: {from: "2030-01-01", till: "2030-01-05", couponCode: "five", lines: [{itemId: "${tent}", quantity: 2}]}) { instalments { amountInCents } } }`,
        ),
        {
          settings: { taxRegions: ["Abroad"], currencies: [{ rounding: { stepInCents: 100 } }] },
          calculateQuote: { instalments: [{ amountInCents: 11288 }, { amountInCents: 11288 }] },
        },
      );
    },
  );

  browserTest(
    "state a rate structure, a second product of a group, a bundle and a price list with an entry",
    async (page) => {
      await open(page, server, "edit?kind=structure");
      await fill(form(page), { Name: "Long", "Each further day (times)": "0,5" });
      await reads(sampleTotal(page), "€62.50"); // 1 + 3 × 0.5
      await save(page);
      await open(page, server, `edit?kind=product&id=${tent}`);
      await fill(form(page), { Priced: "by a shared rate structure" });
      await pick(page, form(page), "Rate structure", "Long");
      await save(page);
      await follow(page, "Add a product to it");
      await reads(page.locator("h1"), "New product");
      await fill(form(page), { Name: markup, Price: "20" });
      await reads(sampleTotal(page), "€50.00");
      await save(page);

      await open(page, server, "edit?kind=bundle");
      await fill(form(page), { Name: "Camp", Quantity: "2", Of: "the cheapest of a group", Discount: "10" });
      await pick(page, form(page), "Group", "Tent");
      await reads(sampleTotal(page), "€90.00");
      await holds(sample(page), markup);
      await assertNoInjectedImage(page);
      await save(page);

      await open(page, server, "edit?kind=list");
      await fill(form(page), {
        "Name, as customers see it": "Trade",
        "Customer groups": "trade",
        "All other products": "20",
      });
      await reads(sampleTotal(page), "€50.00");
      await save(page);
      await follow(page, "Add an entry");
      await pick(page, form(page), "Product", markup);
      await fill(form(page), { "From this many pieces": "5", "It gives": "a price", Price: "10" });
      await reads(sampleTotal(page), "€125.00");
      await save(page);
      await fill(form(page), { "From this many pieces": "3" });
      await save(page);
      await follow(page, "Its price list");
      await reads(card(page, "Entries").getByRole("row"), `${markup} from 3 pieces €10.00`);

      const { bundles } = await server.data("{ bundles { nodes { id } } }");
      assert.deepEqual(
        await afterRestart(
          server,
          page,
          `{ productGroups { nodes { name } } calculateQuote(input: {from: "2030-01-01", till: "2030-01-05", context: {customerGroups: ["trade"]},
        lines: [{itemId: "${bundles.nodes[0].id}", quantity: 2}]}) { totalInCents } }`,
        ),
        { productGroups: { nodes: [{ name: "Tent" }] }, calculateQuote: { totalInCents: 9000 } }, // 4 × 10.00 × 2.5, less 10%
      );
    },
  );

  browserTest("reorder, remove and restore rules, and keep a cut-off's side", async (page) => {
    const priceRules = [
      { name: "Evening", ruleType: "PICKUP_DAY", charge: false, time: "16:00" },
      { name: "Grace", ruleType: "GRACE", length: 1800 },
      { name: "Summer", ruleType: "RANGE_OF_DATES", from: "2030-07-01", till: "2030-08-31", value: "-5" },
    ];
    await open(
      page,
      server,
      `edit?kind=ruleset&id=${(await create(server, "PriceRuleset", { name: "Rules", priceRules })).id}`,
    );
    await fill(row(page, "Rule 1"), { "That day": "is charged in full" });
    await press(page, "Move rule 3 up");
    await press(page, "Remove rule 3");
    await save(page);
    await press(page, "Move rule 1 down");
    await save(page);
    await press(page, "Restore “Grace”");
    await row(page, "Rule 3").waitFor();
    await settled(page);
    const { priceRulesets } = await afterRestart(
      server,
      page,
      "{ priceRulesets { nodes { priceRules { name appliesWhen value till } } } }",
    );
    assert.deepEqual(priceRulesets.nodes[0].priceRules, [
      { name: "Summer", appliesWhen: null, value: "-5", till: "2030-08-31T23:59:59Z" },
      { name: "Evening", appliesWhen: "AFTER", value: null, till: null },
      { name: "Grace", appliesWhen: null, value: null, till: null },
    ]);
  });

  browserTest("show every error at its field at once, and keep what was typed", async (page) => {
    await create(server, "ProductGroup", { name: "Other", products: [{ sku: "TAKEN" }] });
    await open(page, server, "edit?kind=product");
    const problems = form(page).locator(".form-field:has(.problem)");
    await fill(form(page), { Price: "12.345", Deposit: "1.250,5" });
    await holds(form(page), "Read as €1,250.50.");
    await press(page, "Save");
    await reads(problems, "Name Fill this in.", "Price € Enter an amount such as 7.50 or 1250.00, from 0.");
    assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Name");

    await fill(form(page), { Name: "Canoe", SKU: "taken", Price: "12", "Charge in steps of": "2" });
    await reads(problems.locator("label"), "SKU", "Charge in steps of");
    await holds(problems.first(), "is already used");
    assert.equal(await field(page, "Deposit").inputValue(), "1.250,5");

    await open(page, server, "edit?kind=coupon");
    await fill(form(page), { Code: "HALF", Percentage: "5" });
    await field(page, "For orders from").pressSequentially("12");
    await press(page, "Save");
    await reads(problems, "For orders from Complete the date.");
    assert.equal((await server.data("{ coupons { totalCount } }")).coupons.totalCount, 0);
  });

  browserTest("archive a product with its group, and restore it from the list", async (page) => {
    await open(page, server, `edit?kind=product&id=${tent}`);
    await page.getByRole("button", { name: "Archive" }).dblclick();
    await holds(page.locator(".heading"), "Archived");
    assert.ok(await field(page, "Price").isDisabled());
    await follow(page, "Products");
    await holds(page.getByRole("main"), "None yet");
    await page.getByLabel("Archived").check();
    await follow(page, "Tent");
    await press(page, "Restore");
    await holds(notice(page), "Restored");
    await settled(page);
    assert.deepEqual(
      await afterRestart(server, page, "{ products { totalCount } productGroups { totalCount } }"),
      { products: { totalCount: 1 }, productGroups: { totalCount: 1 } },
    );
  });

  browserTest(
    "add a webhook, show its secret once and its messages, and ask before deleting it",
    async (page) => {
      await open(page, server, "webhooks");
      await press(page, "New webhook");
      await fill(dialog(page), { Address: "ftp://127.0.0.1/hook" });
      await press(dialog(page), "Add it");
      await dialog(page).locator(".problem").waitFor();
      await fill(dialog(page), { Address: `${server.url}/hook`, "The prices change": true });
      await press(dialog(page), "Add it");
      assert.match(await field(page, "Secret").inputValue(), /^whsec_/);
      await press(page, "I have copied it");
      await changeSettings(server, { sellerName: "Heard" });
      await press(page, "Messages");
      await holds(page.locator(".revisions"), "The prices change pending");
      await press(page, "Send again");
      assert.deepEqual((await server.data("{ webhooks { eventTypes } }")).webhooks, [
        { eventTypes: ["catalog.changed"] },
      ]);
      await press(page, "Delete…");
      await press(dialog(page), "Delete");
      await holds(page.getByRole("main"), "None yet");
      assert.deepEqual(await afterRestart(server, page, "{ webhooks { id } }"), { webhooks: [] });
    },
  );
});
