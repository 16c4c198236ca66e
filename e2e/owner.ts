import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { browserTest } from "./support/browser";
import { card, settled } from "./support/explorer";
import {
  cell,
  choose,
  dialog,
  fill,
  follow,
  form,
  gridRow,
  notice,
  open,
  pick,
  press,
  row,
  sample,
  sampleTotal,
  save,
  typeIn,
  upload,
} from "./support/forms";
import { type Server, afterRestart, startServer } from "./support/server";
import { holds, reads } from "./support/wait";

// The prices are those of the recipes in the docs.
describe("an owner, from an empty database", () => {
  let server: Server;
  beforeEach(async () => void (server = await startServer()));
  afterEach(() => server?.stop());

  async function nameShop(page: Page, name: string) {
    await page.goto(`${server.url}/explorer`);
    await reads(page.locator("h1"), "Welcome to Ratebook");
    await fill(page, {
      "Name of the shop": name,
      Currency: "EUR: Euro",
      "Time zone": "Europe/Amsterdam",
      "Language and country": "en-GB",
      Tax: "21",
    });
    await press(page, "Save and go on");
    await reads(page.locator("h1"), `Bring in the prices of ${name}`);
  }

  async function addRules(page: Page, name: string, ...starts: string[]) {
    await follow(page, "Catalog");
    await follow(page, "Rules");
    await follow(page, "New ruleset");
    await fill(form(page), { Name: name });
    for (const start of starts) {
      await press(page, "Add a rule");
      await choose(page, start);
    }
  }

  async function startProduct(page: Page, fields: Record<string, string>) {
    await follow(page, "Catalog");
    await follow(page, "New product");
    await fill(form(page), fields);
  }

  browserTest("sets up a rental yard, and publishes next year's prices for a date", async (page) => {
    await nameShop(page, "Quay Yard");
    await follow(page, "Upload a sheet");
    await upload(
      page,
      "yard.csv",
      "sku,name,4 hours,1 day,1 week,4 weeks\nDIG,Mini digger,70,100,300,900\nSAW,Saw,15,25,75,200\n",
    );
    await holds(card(page, "What would change"), "Mini digger", "€900.00");
    await press(page, "Apply to the live prices");
    await reads(await cell(page, "Mini digger", "1 week"), "€300.00");

    await addRules(
      page,
      "Yard rules",
      "Weekend counts as one day",
      "A late return is free",
      "Longer rentals on request",
    );
    await fill(sample(page), { Pickup: "2030-06-07T15:00", Return: "2030-06-10T09:00" });
    await reads(sampleTotal(page), "€100.00");
    await holds(sample(page), "As saved: €300.00", "Weekend counts as one day");
    await fill(row(page, "Rule 1"), { "Charge at most": "2" });
    await reads(sampleTotal(page), "€200.00");
    await fill(row(page, "Rule 1"), { "Charge at most": "1" });
    await fill(row(page, "Rule 3"), {
      "Only rentals longer than": "4",
      "Only rentals longer than: unit": "weeks",
    });
    await save(page);
    await follow(page, "Grid");
    await page.getByRole("columnheader", { name: "1 day" }).click();
    await press(page, "Set rules…");
    await pick(page, dialog(page), "Rules", "Yard rules");
    await press(dialog(page), "Save");
    await holds(notice(page), "Set the rules of 2 groups");

    await addRules(page, "Seasons", "Per night", "Season with its own prices", "Season with its own prices");
    await fill(row(page, "Rule 5"), {
      "Name, as customers see it": "Mid season",
      "First day": "2030-05-01",
      "Last day": "2030-09-30",
    });
    await save(page);
    await startProduct(page, { Name: "Cabin", SKU: "CABIN", Price: "90" });
    await pick(page, form(page), "Rules", "Seasons");
    await fill(form(page), { "High season": "135", "Mid season": "110" });
    await fill(sample(page), { Pickup: "2030-06-29T15:00", Return: "2030-07-04T10:00" });
    await reads(sampleTotal(page), "€625.00"); // 2 nights at 110, and 3 at 135
    await save(page);

    await page.getByLabel("Work in").selectOption("Start a draft…");
    await fill(dialog(page), { "What is it for?": "Next year" });
    await press(dialog(page), "Start the draft");
    await holds(card(page, "Mode"), "Draft", "Nothing counts until you publish it");
    await follow(page, "Grid");
    await (await cell(page, "Mini digger", "4 hours")).click();
    await (await cell(page, "Saw", "4 weeks")).click({ modifiers: ["Shift"] });
    await press(page, "Raise or lower…");
    await fill(dialog(page), { By: "7,5", "Round the prices": true, Round: "up", "In steps of": "1" });
    await press(dialog(page), "Change the prices");
    await holds(gridRow(page, "Mini digger"), "€76.00", "€108.00", "€323.00", "€968.00");
    await typeIn(page, "Cabin", "Price", "95");
    await save(page);

    await follow(page, "Review and publish");
    await holds(
      card(page, "What it changes"),
      "1 day €100.00 €108.00",
      "1 week €75.00 €81.00",
      "Per day €90.00 €95.00",
    );
    await press(page, "Publish on a date…");
    await fill(dialog(page), { "Goes live on": "2099-01-01" });
    await press(dialog(page), "Schedule it");
    await holds(page.locator(".heading"), "Goes live Thu, 1 Jan 2099, 00:00");
    await holds(card(page, "Mode"), "Live");
    await settled(page);

    const { products, drafts } = await server.data("{ products { nodes { id } } drafts { nodes { id } } }");
    const [digger, , cabin] = products.nodes.map(({ id }: { id: string }) => id);
    const weekend = `itemPrices(itemIds: ["${digger}"], from: "2030-06-07 15:00", till: "2030-06-10 09:00") { nodes { priceInCents } }`;
    assert.deepEqual(await server.data(`query @inDraft(id: "${drafts.nodes[0].id}") { ${weekend} }`), {
      itemPrices: { nodes: [{ priceInCents: 10800 }] },
    });
    assert.deepEqual(
      await afterRestart(
        server,
        page,
        `{ ${weekend} drafts { nodes { status publishAt } }
        tooLong: itemPrices(itemIds: ["${digger}"], from: "2030-06-03", till: "2030-07-03", skipUnpriced: true) { totalCount }
        calculateQuote(input: {from: "2030-06-29 15:00", till: "2030-07-04 10:00", lines: [{itemId: "${cabin}"}]}) { totalInCents } }`,
      ),
      {
        itemPrices: { nodes: [{ priceInCents: 10000 }] },
        drafts: { nodes: [{ status: "SCHEDULED", publishAt: "2099-01-01T00:00:00+01:00" }] },
        tooLong: { totalCount: 0 },
        calculateQuote: { totalInCents: 75625 }, // 625.00 and 21%
      },
    );
  });

  browserTest(
    "sets up a print shop: a banner with a hem, shirts by quantity, flyers, and a rush charge",
    async (page) => {
      await nameShop(page, "Ink & Fold");
      await follow(page, "Add a first product");
      await fill(form(page), { Name: "Banner", "It is": "Sold" });
      for (const [index, name] of ["width", "height"].entries()) {
        await press(page, "Add a measure");
        await fill(row(page, `Measure ${index + 1}`), {
          "Name of the measure": name,
          Unit: "in",
          "At least": "12",
        });
      }
      const sized = { Measure: "width", "Second measure": "height" };
      await press(page, "Add a charge");
      await fill(row(page, "Charge 1"), {
        "Name of the charge": "Print",
        "Goes by": "the area of two",
        ...sized,
        "For each unit": "3",
        "Divide the units by": "144",
        "At least (units)": "6",
      });
      await fill(sample(page), { "Width (in)": "24", "Height (in)": "30" });
      await reads(sampleTotal(page), "€18.00"); // 5 square feet are charged as 6

      await press(page, "Add a choice");
      const hem = row(page, "Option 1");
      await fill(row(page, "Choice 1"), { "Name of the choice": "Finishing", "Name of the option": "Hem" });
      await hem.getByText("Charges by size, and what").click();
      await press(hem, "Add a charge");
      await fill(hem, {
        "Name of the charge": "Hem",
        "Goes by": "the edge around two",
        ...sized,
        "For each unit": "0,50",
        "Divide the units by": "12",
      });
      await sample(page).getByLabel("Hem").check();
      await reads(sampleTotal(page), "€22.50"); // and 9 feet at 0.50
      await save(page);
      const banner = new URLSearchParams(page.url().split("?")[1]).get("id");

      await follow(page, "Shared choices");
      await follow(page, "New shared choice");
      await fill(form(page), { "Name of the choice": "Turnaround", "Name of the option": "Rush" });
      await press(page, "Add a price");
      await fill(form(page), {
        Charged: "as a percentage",
        Percentage: "50",
        "Also on the other options": true,
      });
      await save(page);
      await open(page, server, `edit?kind=product&id=${banner}`);
      await pick(page, form(page), "Shared choices", "Turnaround");
      await save(page);

      await startProduct(page, { Name: "Team shirt", "It is": "Sold" });
      await press(page, "Add a charge");
      await fill(row(page, "Charge 1"), {
        "Name of the charge": "Shirts",
        "Goes by": "the number of pieces",
      });
      for (const [index, [upTo, price]] of [
        ["5", "7"],
        ["10", "6.50"],
        ["", "6"],
      ].entries()) {
        if (index > 0) await press(page, "Add a tier");
        await fill(row(page, `Tier ${index + 1}`), { "Up to (units)": upTo, "For each unit": price });
      }
      await fill(sample(page), { Quantity: "6" });
      await reads(sampleTotal(page), "€39.00");
      await save(page);

      await startProduct(page, {
        Name: "Flyers",
        "It is": "Sold",
        Priced: "by run size",
        "A quantity between two rows": "is priced between them",
      });
      for (const [index, [quantity, price]] of [
        ["500", "45"],
        ["1,000", "70"],
      ].entries()) {
        await press(page, "Add a run size");
        await fill(row(page, `Run size ${index + 1}`), { Quantity: quantity, "Price for all": price });
      }
      await save(page);

      const { products } = await server.data(
        "{ products { nodes { id productGroup { optionGroups { options { id } } } } } }",
      );
      const [{ productGroup }, shirt, flyers] = products.nodes;
      const optionIds = JSON.stringify(productGroup.optionGroups.map(({ options }: any) => options[0].id));
      const { calculateQuote } = await afterRestart(
        server,
        page,
        `{ calculateQuote(input: {lines: [
      {itemId: "${banner}", optionIds: ${optionIds}, measures: [{name: "width", value: 24}, {name: "height", value: 30}]}
      {itemId: "${shirt.id}", quantity: 11}, {itemId: "${flyers.id}", quantity: 750}]}) { lines { priceInCents } } }`,
      );
      assert.deepEqual(calculateQuote.lines, [
        { priceInCents: 3375 },
        { priceInCents: 6600 },
        { priceInCents: 5750 },
      ]);
    },
  );
});
