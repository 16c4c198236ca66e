import assert from "node:assert/strict";
import { afterEach, beforeEach, describe } from "node:test";
import type { Page } from "playwright-core";
import { assertFitsWidth, assertNoInjectedImage, browserTest, phone } from "./support/browser";
import {
  addLines,
  details,
  fourDays,
  lineAmounts,
  lineNames,
  quoteATent,
  runningTotal,
  saveAs,
  savedQuotes,
  shownDocument,
} from "./support/desk";
import { card, settled, total } from "./support/explorer";
import { dialog, field, fill, follow, hasValue, open, press } from "./support/forms";
import { createKey, enterKey, refusals } from "./support/keys";
import { type Server, afterRestart, startServer } from "./support/server";
import { changeSettings, create, longWeekend, markup, openShop, openTentShop } from "./support/shop";
import { holds, reads } from "./support/wait";

const totals = (page: Page) => card(page, "Totals").getByRole("row");
const standing = (page: Page) => card(page, "Where it stands");

describe("the quote desk", () => {
  let server: Server;
  let tent: string;
  beforeEach(async () => void ([server, tent] = await openTentShop()));
  afterEach(() => server?.stop());

  const saveTent = (input: object = {}, fields = "id") =>
    create(
      server,
      "Quote",
      { from: "2030-06-10", till: "2030-06-14", lines: [{ itemId: tent }], ...input },
      fields,
    );

  browserTest(
    "quotes a wedding of 30 lines, has it accepted on a phone, and changes it at the agreed prices",
    async (page) => {
      // 28 things at 1.00 to 28.00, which come to 406.00.
      const things = Array.from({ length: 28 }, (_, index) => `Thing ${index + 1}`);
      for (const [index, name] of things.entries())
        await create(server, "ProductGroup", {
          name,
          priceType: "FIXED",
          products: [{ basePriceInCents: 100 * (index + 1) }],
        });
      await create(server, "Fee", { name: "Delivery", mode: "OPT_IN", amountInCents: 5000 });
      await create(server, "Fee", { name: "Damage waiver", mode: "OPT_OUT", percentage: "10" });
      const [admin, sales] = [await createKey(server, "admin"), await createKey(server, "sales")];
      await open(page, server, "quotes");
      await enterKey(page, sales);
      await holds(page.getByRole("main"), "No quote has been saved yet");
      await press(page, "Start a quote");

      await fill(page, { Customer: "The wedding", ...fourDays });
      await addLines(page, ...things);
      await fill(page, { "Quantity of Thing 2": "101" }); // 200.00 more
      await press(page, "Add a custom line");
      await fill(details(page), {
        Name: "Crew",
        "Price each": "40",
        Units: "2,5",
        Unit: "hours",
        "Description for the customer": markup,
      });
      await press(page, "Add a credit");
      await fill(details(page), { Name: "Own tablecloths", "Credit each": "6", Position: "1" });
      await press(page, "Move Crew up");
      await reads(lineNames(page), "Own tablecloths", ...things.slice(0, 27), "Crew", "Thing 28");
      await page.getByRole("checkbox", { name: "Delivery" }).check();
      await fill(page, { Payment: "In other instalments", "Valid until": "2999-01-31" });
      await page.reload();
      await reads(
        totals(page),
        "Subtotal €700.00",
        "Delivery A fixed amount €50.00",
        "Damage waiver 10% of €700.00 €70.00",
        "Total €820.00",
        "Of which Down payment, due on acceptance €410.00",
        "Of which Balance, due Mon, 10 Jun 2030 €410.00",
      );
      await holds(shownDocument(page), "Preview", "The wedding", markup, "Total €820.00");
      await saveAs(page, 1);

      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await press(page, "Copy the link");
      await holds(card(page, "The customer's link"), "Copied.");
      const customer = await page
        .context()
        .browser()!
        .newPage({ ...phone, javaScriptEnabled: false });
      await customer.goto(await page.evaluate(() => navigator.clipboard.readText()));
      await customer.getByLabel("Your name").fill("The couple");
      await customer.getByRole("button", { name: "Accept quote" }).tap();
      await holds(customer.getByRole("status"), "accepted by The couple");
      await customer.close();
      await page.evaluate(() => dispatchEvent(new Event("focus")));
      await holds(standing(page), "Accepted by The couple");

      await server.data('mutation { adjustPrices(input: {percentage: "100"}) { __typename } }', {}, admin);
      await press(page, "Revise at the agreed prices");
      await reads(runningTotal(page), "€820.00");
      await fill(page, { "Quantity of Thing 2": "121" });
      await press(page, "Remove Thing 10");
      await reads(
        card(page, "Compared with quote 1").locator("tbody tr"),
        "Thing 10 €10.00 for 1 –",
        "Thing 2 €202.00 for 101 €242.00 for 121",
        "Damage waiver €70.00 €73.00",
        "Total €33.00 more €820.00 €853.00",
      );
      // The things are now 636.00, and twice that today. With 94.00 of its own lines, 10% and 50.00.
      await page.getByRole("radio", { name: "Today's prices" }).check();
      await reads(runningTotal(page), "€1,552.60");
      await page.getByRole("radio", { name: "The agreed prices" }).check();
      await reads(runningTotal(page), "€853.00");
      await press(page, "Save quote");
      await holds(dialog(page), "has accepted quote 1");
      await press(dialog(page), "Save at €853.00");
      await reads(page.locator("h1"), "Quote 2");
      await card(page, "Versions").getByRole("link", { name: "Quote 1" }).click();
      await holds(standing(page), "Accepted by The couple", "Cancelled on", "Open quote 2");

      const { quotes } = await afterRestart(
        server,
        page,
        "{ quotes { nodes { status calculation { instalments { amountInCents } } } } }",
        sales,
      );
      assert.deepEqual(quotes.nodes, [
        {
          status: "OPEN",
          calculation: { instalments: [{ amountInCents: 42650 }, { amountInCents: 42650 }] },
        },
        {
          status: "SUPERSEDED",
          calculation: { instalments: [{ amountInCents: 41000 }, { amountInCents: 41000 }] },
        },
      ]);
    },
    refusals,
  );

  browserTest("has totals that add up in every tax mode", async (page) => {
    await open(page, server, "quote");
    await quoteATent(page);
    await fill(page, { "Or an amount off": "4" });
    await reads(totals(page), "Subtotal €100.00", "Discount -€4.00", "Total €96.00");
    const vat = await create(server, "TaxCategory", {
      name: "Usual",
      taxRates: [{ name: "VAT", percentage: "20" }],
    });
    for (const [taxMode, exempt, ...rows] of [
      ["EXCLUSIVE", false, "Before tax €96.00", "VAT (20%) €19.20", "Total €115.20"],
      ["EXCLUSIVE", true, "Total €96.00"],
      ["INCLUSIVE", false, "Total €96.00", "Includes VAT (20%) €16.00"],
      ["INCLUSIVE", true, "Exempt from tax -€16.00", "Total €80.00"],
    ] as const) {
      await changeSettings(server, { taxMode, defaultTaxCategoryId: vat.id });
      await fill(page, { "Exempt from tax": exempt });
      await page.reload();
      await reads(totals(page), "Subtotal €100.00", "Discount -€4.00", ...rows);
    }
  });

  browserTest("lists, searches, filters and pages, and is fresh on coming back", async (page) => {
    const ids: string[] = [];
    for (let n = 1; n <= 30; n++)
      ids.push((await saveTent({ customerName: n === 30 ? markup : `Café ${n % 3}` })).id);
    const numbers = page.getByRole("rowheader");
    const shows = (...all: number[]) => reads(numbers, ...all.map((number) => `Quote ${number}`));
    await open(page, server, "quotes");
    await holds(page.getByRole("main"), markup, "1 to 25 of 30");
    await assertNoInjectedImage(page);
    await press(page, "Next");
    await shows(5, 4, 3, 2, 1);
    await fill(page, { "Number, customer or reference": "#3" });
    await shows(3, 30, 23, 13);
    await fill(page, { "Number, customer or reference": "cafe", Status: "Accepted" });
    await holds(page.getByRole("main"), "No quote matches");
    await server.data("mutation ($id: ID!) { acceptQuote(id: $id) { id } }", { id: ids[6] });
    await page.evaluate(() => dispatchEvent(new Event("focus")));
    await shows(7);

    const { createdAt } = (await server.data(`{ quote(id: "${ids[6]}") { createdAt } }`)).quote;
    await fill(page, { "Saved from": "2999-01-01" });
    await shows();
    await fill(page, { "Saved from": createdAt.slice(0, 10), "Saved until": createdAt.slice(0, 10) });
    await follow(page, "Quote 7");
    await holds(standing(page), "Accepted on");
    await page.goBack();
    await shows(7);
  });

  browserTest("corrects, prints, duplicates, records answers and cancels", async (page) => {
    await create(server, "Coupon", { code: "ONCE", amountInCents: 1000, maxRedemptions: 1 });
    const { id } = await saveTent({
      customerName: "Harbour",
      customerReference: "PO-7",
      couponCode: "once",
      validUntil: "2020-01-01",
    });
    await open(page, server, `quote?saved=${id}`);
    await holds(standing(page), "It was valid until Wed, 1 Jan 2020, and cannot be accepted");
    await press(page, "Correct the details");
    await fill(dialog(page), { "Valid until": "2999-01-01", "Note for the customer": "Mine" });
    await server.data(
      `mutation { updateQuoteDetails(id: "${id}", input: {note: "Theirs", customerName: "Harbour Ltd"}) { id } }`,
    );
    await press(dialog(page), "Save the details");
    await holds(
      dialog(page),
      "Someone else has just changed it",
      "Customer: Harbour Ltd",
      "Note for the customer: Theirs",
    );
    await press(dialog(page), "Save the details");
    await holds(standing(page), "The customer can accept it until Tue, 1 Jan 2999");
    await holds(shownDocument(page), "Harbour Ltd", "Mine");

    await page.locator("iframe").evaluate((frame: HTMLIFrameElement) => {
      frame.contentWindow!.print = () => void (document.title = frame.contentDocument!.title);
    });
    await press(page, "Print");
    assert.equal(await page.title(), "Quote 1");

    await press(page, "Duplicate");
    await hasValue(page, "Reference", "");
    await fill(page, { Customer: "Dockside" });
    await saveAs(page, 2);
    await press(page, "Record as accepted");
    await press(dialog(page), "Record as accepted");
    await holds(standing(page), "Accepted on");
    await follow(page, "All quotes");
    await holds(page.getByRole("row", { name: "Quote 1" }), "Cannot be accepted");
    await follow(page, "Quote 1");
    await holds(standing(page), "It cannot be accepted", '"ONCE" is used up');
    await reads(standing(page).getByRole("button"), "Record as declined");
    await press(page, "Record as declined");
    await fill(dialog(page), { "Their reason, if they gave one": "Too late" });
    await press(dialog(page), "Record as declined");
    await holds(standing(page), "Declined on", "Too late");
    await follow(page, "All quotes");
    await follow(page, "Quote 2");
    await press(page, "Cancel the quote");
    await press(dialog(page), "Cancel the quote");
    await holds(standing(page), "Cancelled on");
    assert.deepEqual(await savedQuotes(server), ["DECLINED Harbour Ltd 9000", "CANCELLED Dockside 9000"]);
  });
});

describe("a quote's lines", () => {
  browserTest("come from the price view, and show what is wrong with each", async (page) => {
    const shop = await openShop();
    for (const [params, price] of [
      [{ item: shop.rental, ...longWeekend }, "€300.00"],
      [{ item: shop.bundle, ...longWeekend }, "€540.00"],
      [{ item: shop.flyers, quantity: "250" }, "€45.00"],
    ] as const) {
      await page.goto(shop.view("price", params));
      await reads(total(page), price);
      await settled(page);
      await page.getByRole("button", { name: "Add to quote" }).dblclick();
    }
    await follow(page, "Added. Open the quote");
    await reads(lineAmounts(page), "€300.00", "€540.00", "€45.00");
    await hasValue(page, "Return", "2030-07-09");

    await fill(page, { "Quantity of Flyers": "300" });
    const wrong = card(page, "Lines").locator("li", { has: page.locator(".problem") });
    await holds(wrong.locator(".problem"), "300");
    await press(page, "Move Flyers up");
    await reads(wrong.locator(".name"), "Flyers");
    await press(page, "Flyers");
    await press(details(page), "500");
    await press(page, "Remove Film kit");
    await fill(page, { "Discount (%)": "10", "Coupon code": "tenoff" });
    await field(page, "Coupon code").press("Enter");
    await reads(
      totals(page),
      "Subtotal €340.00",
      "Discount -€34.00",
      "Coupon TENOFF -€10.00",
      "Before tax €296.00",
      "VAT (21%) €62.16",
      "Total €358.16",
      "Refundable deposit €50.00",
      "To pay €408.16",
    );
    await press(page, "Undo");
    await reads(lineNames(page), markup, "Flyers", "Film kit");
    await assertNoInjectedImage(page);
    await shop.stop();
  });

  browserTest(
    "take every term on a phone, and keep each through a revision",
    async (page) => {
      const demo = await startServer("--demo");
      await open(page, demo, "quote");
      await fill(page, {
        ...fourDays,
        Currency: "GBP",
        "Customer groups": "trade",
        "Time of the order, if not now": "2030-05-01",
      });
      await addLines(page, "vinyl banner");
      await fill(details(page), { "Width (m)": "2,5", "Height (m)": "1", "Line discount": "5" });
      await details(page).getByRole("checkbox", { name: "Hem" }).check();
      await addLines(page, "camera kit");
      await press(page, "Camera kit");
      await details(page).getByLabel("Lenses").selectOption("zoom-lens");
      await fill(details(page), {
        "Agreed line price": "90",
        "Its own pickup": "2030-06-11",
        "Its own return": "2030-06-12",
      });
      await assertFitsWidth(page);
      await addLines(page, "party tent");
      await press(page, "Add a credit");
      await fill(details(page), { Name: "Trade-in", "Credit each": "5", "It is taxed": false });
      for (const fee of ["Party damage waiver", "Minimum order"])
        await page.getByRole("checkbox", { name: fee }).uncheck();
      await page.getByRole("checkbox", { name: "Cleaning" }).check();
      await fill(page, {
        "Tax region": "Germany",
        Payment: "All at once",
        "Refundable deposit": "A fixed amount",
        Deposit: "150",
      });
      await saveAs(page, 2);
      await press(page, "Revise at today's prices");
      await saveAs(page, 3);
      await reads(card(page, "Compared with quote 2").locator("tbody th"), "Total the same");

      const { quotes } = await demo.data(`{ quotes(page: {size: 2}) { nodes { input {
        context { currency customerGroups at } feeIds declinedFeeIds waivedFeeIds taxRegion instalments { name } depositType depositValue
        lines { optionIds measures { value } bundleChoices { productId } from discountPercentage agreedPriceInCents priceEachInCents taxable } } } } }`);
      const plain = {
        optionIds: [],
        measures: [],
        bundleChoices: [],
        from: null,
        discountPercentage: null,
        agreedPriceInCents: null,
        priceEachInCents: null,
        taxable: null,
      };
      const input = {
        context: { currency: "GBP", customerGroups: ["trade"], at: "2030-05-01T00:00:00+02:00" },
        feeIds: ["cleaning"],
        declinedFeeIds: ["party-waiver"],
        waivedFeeIds: ["booklet-minimum"],
        taxRegion: "Germany",
        instalments: [],
        depositType: "FIXED",
        depositValue: "15000",
        lines: [
          {
            ...plain,
            optionIds: ["hem"],
            measures: [{ value: "2.5" }, { value: "1" }],
            discountPercentage: "5",
          },
          {
            ...plain,
            bundleChoices: [{ productId: "zoom-lens" }],
            from: "2030-06-11T00:00:00+02:00",
            agreedPriceInCents: 9000,
          },
          plain,
          { ...plain, priceEachInCents: -500, taxable: false },
        ],
      };
      assert.deepEqual(quotes.nodes, [{ input }, { input }]);
      await page.goto("about:blank");
      await demo.stop();
    },
    { device: phone },
  );
});
