import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import type { Route } from "playwright-core";
import { assertFitsWidth, assertNoInjectedImage, browserTest, phone } from "./support/browser";
import { card, results, settled, total } from "./support/explorer";
import { startServer } from "./support/server";
import { type Shop, changeSettings, create, longWeekend, markup, openShop } from "./support/shop";
import { eventually, holds, reads } from "./support/wait";

describe("explorer", () => {
  let shop: Shop;
  before(async () => void (shop = await openShop()));
  after(() => shop?.stop());
  const rentalView = (name: string, params = {}) =>
    shop.view(name, { item: shop.rental, ...longWeekend, ...params });

  browserTest(
    "finds a product by keyboard, explains its price, and keeps the order in the link",
    async (page) => {
      await page.goto(`${shop.url}/explorer`);
      await reads(results(page), `${markup} CAM-7 · Cameras`, "Flyers Print", "Film kit");
      await page.keyboard.press("/");
      await page.keyboard.type("print FLYÉR");
      await reads(results(page), "Flyers Print");
      await page.getByRole("searchbox").fill("cam-7");
      await reads(results(page), `${markup} CAM-7 · Cameras`);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await reads(page.locator("h1:focus"), markup);

      await page.getByLabel("Pickup").fill(longWeekend.from);
      await page.getByLabel("Return").fill(longWeekend.till);
      await reads(total(page), "€300.00");
      await holds(
        card(page, "How the price comes about"),
        "Closed on Sundays",
        "€250.00",
        `July ${markup}`,
        "+€50.00",
      );
      await reads(card(page, "Rules that did not apply").locator("strong"), "Long hire");

      await page.getByLabel("Quantity").fill("2");
      await page.getByLabel("Damage waiver").check();
      await reads(total(page), "€660.00"); // 2 × 300.00, and 10% of that
      await page.reload();
      await reads(total(page), "€660.00");
      await assertNoInjectedImage(page);
    },
  );

  browserTest("shows the charged, free and surcharged time in the catalog's zone", async (page) => {
    await page.goto(rentalView("price"));
    await reads(total(page), "€300.00");
    await settled(page);
    const timeline = card(page, "Timeline");
    await timeline.getByText("List the stretches").click();
    // Of 72 charged hours, 38 come before the Sunday and 34 after it; the 50.00 is spread over them.
    await reads(
      timeline.locator("td.amount"),
      "1 day 14 hours",
      "1 day",
      "1 day 10 hours",
      "+€26.39",
      "+€23.61",
    );
    await holds(timeline.getByRole("row", { name: "free" }), "7 Jul, 00:00 –", "8 Jul, 00:00");

    const lane = (await timeline.locator(".lane").first().boundingBox())!;
    const sunday = (await timeline.locator(".lane .free").boundingBox())!;
    assert.equal(Math.round((96 * (sunday.x - lane.x)) / lane.width), 38);
    assert.equal(Math.round((96 * sunday.width) / lane.width), 24);
  });

  browserTest("links a finding about dates to the rental that shows it", async (page) => {
    const other = await openShop({ minChargeLength: null });
    try {
      await page.goto(other.view("findings"));
      await page.locator(".findings li", { hasText: "Can be rented for free" }).getByRole("link").click();
      await reads(total(page), "€0.00");
      await reads(card(page, "Timeline").locator(".legend li"), "Free");
    } finally {
      await other.stop();
    }
  });

  browserTest("prices a bundle, with a timeline for its parts", async (page) => {
    await page.goto(shop.view("price", { item: shop.bundle, ...longWeekend, quantity: "3" }));
    await reads(total(page), "€1,620.00"); // 3 × 2 × (300.00 less 10%)
    await holds(card(page, "Timeline"), markup, "Surcharged");
  });

  browserTest("plots price against length, with the tiles and where longer is cheaper", async (page) => {
    await page.goto(rentalView("plot"));
    await reads(
      page.getByRole("table", { name: "Tiles" }).locator("td.amount"),
      "€100.00",
      "€250.00",
      "€220.00",
    );
    await reads(
      card(page, "Longer is cheaper").locator("p"),
      "€250.00 for 3 days, but only €220.00 for 7 days.",
    );
    const plot = page.getByRole("slider", { name: "Price against rental length" });
    await eventually(async () => assert.equal(await plot.locator(".flagged").count(), 1));
    assert.equal(await plot.locator(".mark").count(), 3);

    await plot.press("End");
    await reads(page.locator(".readout"), "€570.00 for 14 days"); // 2.2 + 7 × 0.5
    await page.getByLabel("Apply the rules").check();
    await reads(page.locator(".readout"), "€564.00 for 14 days"); // two Sundays off: (2.2 + 5 × 0.5) and 20%
    await page.getByRole("button", { name: "6 weeks" }).click();
    await eventually(async () => assert.equal(await plot.getAttribute("aria-valuemax"), String(42 * 86400)));
    await assertNoInjectedImage(page);
  });

  browserTest("plots the total and the price per piece against quantity", async (page) => {
    await page.goto(shop.view("plot", { item: shop.flyers }));
    const rows = page.getByRole("table", { name: "Run sizes" }).locator("tbody tr");
    await reads(
      rows,
      "100 €0.20 €20.00",
      "250 €0.18 €45.00",
      "500 €0.08 €40.00",
      "1,000 €0.0725 €72.50",
      "2,000 €0.0725 €145.00",
    );
    await holds(card(page, "More is cheaper"), "€45.00 for 250 pieces, but only €40.00 for 500 pieces");
    await page.getByRole("slider", { name: "Price per piece against quantity" }).press("ArrowRight");
    await reads(page.locator(".readout"), "€20.00 in all for 100 pieces", "€0.18 a piece for 250 pieces");

    await page.getByLabel("Gloss").check();
    await reads(rows.locator("td:last-child"), "€25.00", "€52.00", "€87.50", "€160.00");
    await holds(card(page, "Price by quantity"), "500 is not available");
  });

  browserTest("offers the nearest run sizes for a quantity with no price", async (page) => {
    await page.goto(shop.view("price", { item: shop.flyers, quantity: "300" }));
    await reads(page.getByRole("button", { name: "instead" }), "Price 250 instead", "Price 500 instead");
    await settled(page);
    await page.getByRole("button", { name: "Price 250 instead" }).click();
    await reads(total(page), "€45.00");
  });

  browserTest("shows a year of prices, each day leading to its explanation", async (page) => {
    await page.goto(rentalView("calendar"));
    const day = (name: RegExp) => page.getByRole("link", { name });
    const [high, low] = [day(/ 5 Jul 2030: €300\.00/), day(/ 28 Jun 2030: €273\.61/)];
    // From 28 June, 34 of the 72 charged hours are in July: 250.00 + 20% × 34/72 of it.
    await low.waitFor();
    assert.equal(await page.locator(".month a").count(), 365);
    assert.notEqual(
      await high.getAttribute("class"),
      await day(/ 7 Jun 2030: €250\.00/).getAttribute("class"),
    );

    await high.press("ArrowUp");
    await holds(page.locator(".readout"), "€273.61");
    await page.keyboard.press("Enter");
    await reads(total(page), "€273.61");
    await page.goto(rentalView("calendar", { year: "2032" }));
    await eventually(async () => assert.equal(await page.locator(".month a").count(), 366));
  });

  browserTest("lists the findings, each with a link to its case", async (page) => {
    const showCase = async (kind: string, subject: string) => {
      await page.goto(shop.view("findings"));
      const finding = page.locator(".findings li", { has: page.getByText(kind, { exact: true }) });
      await reads(finding.getByRole("heading"), subject);
      await assertNoInjectedImage(page);
      await finding.getByRole("link", { name: "Show the case" }).click();
    };
    await showCase("Longer is cheaper", `Rates ${markup}`);
    await holds(card(page, "The finding's case"), "€250.00 for", "and €220.00 for");
    await showCase("More is cheaper", "Flyers");
    await holds(card(page, "The finding's case"), "€45.00 for 250 pieces, and €40.00 for 500 pieces");
    await showCase("Run size without a price", "Gloss");
    await holds(page.getByRole("form", { name: "Order" }), "Gloss not available");
    await holds(page.getByRole("alert"), "Gloss");
  });

  browserTest("says what is wrong with an order, a link or a search", async (page) => {
    await page.goto(rentalView("price", { till: "2030-07-01T10:00" }));
    await reads(page.getByRole("alert"), "The return must be after the pickup.");
    // Only the server knows that the clocks skip 02:30, which makes it 03:30.
    await page.goto(rentalView("price", { from: "2030-03-31T02:30", till: "2030-03-31T03:00" }));
    await page.reload();
    await reads(page.getByRole("alert"), "The return must be after the pickup.");
    await page.goto(rentalView("price", { quantity: "1.5" }));
    await holds(page.getByRole("alert"), "Enter a quantity");
    await page.goto(rentalView("price", { till: "2050-07-01T10:00" }));
    await holds(page.getByRole("alert"), "The return makes the period longer", "660 days.");
    await page.goto(shop.view("price", { item: "00000000-0000-4000-8000-00000000ffff" }));
    await holds(page.getByRole("main"), "This item is not in the catalog");
    await page.getByRole("searchbox").fill("zeppelin");
    await holds(page.getByRole("complementary"), "Nothing matches “zeppelin”");
    await page.getByRole("searchbox").fill("a ".repeat(51));
    await holds(page.getByRole("complementary"), "The search is longer than the limit of 50 words");
  });

  browserTest("never lets a slow answer replace a newer one", async (page) => {
    const held: Route[] = [];
    await page.route("**/graphql", async (route) => {
      const { query, variables } = route.request().postDataJSON();
      if (query.includes("query ProductPrice") && variables.quantity === 2) held.push(route);
      else await route.continue();
    });
    await page.goto(rentalView("price"));
    await reads(total(page), "€300.00");
    await page.getByLabel("Quantity").fill("2");
    await eventually(() => assert.equal(held.length, 1));
    assert.ok(await page.getByRole("button", { name: "Add to quote" }).isDisabled());
    await page.getByLabel("Quantity").fill("3");
    await reads(total(page), "€900.00");

    await held[0].continue();
    // A search makes a later round trip, by the end of which the held answer would have landed.
    await page.getByRole("searchbox").fill("film");
    await reads(results(page), "Film kit");
    assert.equal(await total(page).innerText(), "€900.00");
  });

  browserTest(
    "recovers when the server was out of reach",
    async (page) => {
      await page.route("**/graphql", (route) => route.abort());
      await page.goto(rentalView("price"));
      await holds(page.getByRole("alert"), "The server cannot be reached");
      await page.unrouteAll();
      await page.getByRole("button", { name: "Try again" }).click();
      await reads(total(page), "€300.00");
    },
    { expectedErrors: /ERR_FAILED/ },
  );

  browserTest(
    "fits every view on a phone",
    async (page) => {
      await page.goto(shop.view("price", longWeekend));
      await results(page).filter({ hasText: "CAM-7" }).tap();
      await reads(total(page), "€300.00");
      await settled(page);
      await assertFitsWidth(page);
      await page.getByRole("button", { name: "Add to quote" }).tap();
      await page.getByRole("link", { name: "Open the quote" }).waitFor();
      for (const [url, text] of [
        [rentalView("plot"), "Covers up to"],
        [rentalView("calendar"), "December"],
        [shop.view("plot", { item: shop.flyers }), "Per piece"],
        [shop.view("findings"), "Show the case"],
        [shop.view("quote"), "Subtotal"],
      ]) {
        await page.goto(url);
        await holds(page.getByRole("main"), text);
        await assertFitsWidth(page);
      }
    },
    { device: phone },
  );

  browserTest(
    "guides through an empty catalog, and writes the largest amount exactly in its locale",
    async (page) => {
      const server = await startServer();
      try {
        await page.goto(`${server.url}/explorer`);
        await reads(page.locator("h1"), "Welcome to Ratebook");
        await page.getByRole("link", { name: "Findings" }).click();
        await holds(page.getByRole("main"), "No mistakes found");

        await changeSettings(server, { currency: "KWD", locale: "de-DE" });
        const products = [{ basePriceInCents: Number.MAX_SAFE_INTEGER }];
        await create(server, "ProductGroup", { name: "Tanker", productType: "SALES_ITEM", products });
        await page.goto(`${server.url}/explorer`);
        await results(page).click();
        await reads(total(page), "9.007.199.254.740,991 KWD"); // Divided as a float, it would end in 990.
      } finally {
        await server.stop();
      }
    },
  );
});
