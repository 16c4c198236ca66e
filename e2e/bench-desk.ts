// Times the list with 100,000 saved quotes, and the builder with many lines.

import { it } from "node:test";
import { browserTest } from "./support/browser";
import { runningTotal } from "./support/desk";
import { field, fill, open, press } from "./support/forms";
import { create, openTentShop } from "./support/shop";
import { stopwatch } from "./support/stopwatch";

const quotes = 100_000;
const inRequest = 200;
const rounds = 5;

const [server, tent] = await openTentShop();
const ofLines = (count: number) => ({
  from: "2030-06-10",
  till: "2030-06-14",
  lines: Array(count).fill({ itemId: tent }),
});

for (const count of [30, 500]) {
  browserTest(`the builder with ${count} lines`, async (page) => {
    const { timed, report } = stopwatch(page);
    await open(page, server, `quote?saved=${(await create(server, "Quote", ofLines(count))).id}`);
    await press(page, "Duplicate");
    await runningTotal(page).waitFor();
    for (let more = 1; more <= rounds; more++) {
      const total = `€${(100 * (count + more)).toLocaleString("en")}.00`;
      await timed(
        "a quantity, until the total shows",
        () => field(page, "Quantity of Tent").fill(String(1 + more)),
        total,
      );
    }
    report();
  });
}

it(`saves ${quotes} quotes of 5 lines`, async () => {
  for (let last = 2; last < quotes; last += inRequest) {
    const numbers = Array.from(
      { length: Math.min(inRequest, quotes - last) },
      (_, index) => last + 1 + index,
    );
    const fields = numbers.map(
      (n) =>
        `q${n}: createQuote(input: {from: $from, till: $till, lines: $lines, customerName: "Café ${n % 5000}x", customerReference: "PO-${n}"}) { id }`,
    );
    await server.data(
      `mutation ($from: DateTime, $till: DateTime, $lines: [QuoteLineInput!]!) { ${fields.join(" ")} }`,
      ofLines(5),
    );
  }
});

browserTest(`the list of ${quotes} quotes`, async (page) => {
  const { timed, report } = stopwatch(page);
  const search = "Number, customer or reference";
  for (let round = 0; round < rounds; round++) {
    await page.goto("about:blank");
    await timed("open", () => page.goto(`${server.url}/explorer#/quotes`), "Quote 100000");
    await timed("next page", () => press(page, "Next"), "Quote 99975");
    await timed("search for a customer", () => fill(page, { [search]: "cafe 4711x" }), "Quote 4711");
    await timed("search for a number", () => fill(page, { [search]: "7" }), "Quote 7");
    await timed("search in vain", () => fill(page, { [search]: "nobody" }), "No quote matches");
    await timed(
      "a search, a status and a day",
      () => fill(page, { Status: "Open", "Saved from": "2020-01-01", [search]: "cafe" }),
      "Quote 100000",
    );
    await timed("the last page", () => page.goto(`${server.url}/explorer#/quotes?page=4000`), "Quote 3");
  }
  report();
  await page.goto("about:blank");
  await server.stop();
});
