import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe } from "node:test";
import { browserTest } from "./support/browser";
import { answerTo, openTab, setQuery } from "./support/playground";
import { type Server, repository, startServer } from "./support/server";
import { eventually, holds, reads } from "./support/wait";

const folder = join(repository, "ui/playground/examples");

interface Example {
  file: string;
  tab: string;
  field: string;
  read(answer: any): unknown;
  want: unknown;
}

// The expected amounts are worked out from the demo's prices.
const examples: Example[] = [
  {
    file: "rental.graphql",
    tab: "Rental",
    field: "itemPrices",
    read: ({ nodes }) => nodes.map((row: any) => row.priceEachInCents),
    // 3500 × 2.5, plus 20%, plus 10% on 2 of 3 days; and 6000 × 2 days, the Sunday being free.
    want: [8750 + 1750 + 583, 12000],
  },
  {
    file: "bundle.graphql",
    tab: "Bundle",
    field: "bundleBreakdown",
    read: (bundle) => bundle.priceInCents,
    want: 10800 + 2700 + 800, // 12000 and 3000 less 10%, and 1600 less 50%
  },
  {
    file: "print-run.graphql",
    tab: "PrintRun",
    field: "configurator",
    read: ({ price }) => price.priceInCents,
    want: 4900 + (500 + 5 * 75) + 1960, // the cards, their corners, and 40% for next day
  },
  {
    file: "banner.graphql",
    tab: "Banner",
    field: "configuredPrice",
    read: (price) => [price.priceInCents, price.explanation.map((step: any) => step.amountInCents)],
    want: [5400 + 1110, [5400, 1110]], // 3 m² at 1800, and 7.4 m of hem at 150
  },
  {
    file: "quote.graphql",
    tab: "Quote",
    field: "calculateQuote",
    read: (quote) => quote.totalInCents,
    want: 2 * (11083 + 750 + 900) - 2547 + 4813, // bikes, batteries and helmets; 10% off; 21% tax
  },
  {
    file: "order.graphql",
    tab: "Order",
    field: "calculateQuote",
    read: (quote) => [quote.missedPromotions[0].missingQuantity, quote.totalInCents],
    // The waiver is as much as the promotion. Delivery is 25% of 51840 + 3 × 4750, and tax 19%.
    want: [1, 57600 + 14250 + 16523 + 16791],
  },
  {
    file: "trade-price.graphql",
    tab: "TradePrice",
    field: "itemPrices",
    read: ({ nodes }) =>
      nodes.map((row: any) => [
        row.priceList.name,
        row.priceEachInCents,
        row.regularPriceEachInCents,
        row.skippedPriceLists.map((list: any) => [list.name, list.reason]),
      ]),
    want: [
      ["Harbour Events contract", 9000, 12000, [["Trade", "OUTRANKED"]]], // the 2-day tile, at 1 × the base price
      ["Trade", 510, 600, []], // 2 days at 300, less 15%
    ],
  },
  {
    file: "in-yen.graphql",
    tab: "InYen",
    field: "calculateQuote",
    read: (quote) => [quote.currency, quote.currencyDecimals, quote.totalInCents],
    // At 163.25, the tent's 120.00 is 19590 and a helmet's 6.00 is 979.5.
    // The tent has a waiver of 10%, and 21% of 23509 is 4936.89.
    want: ["JPY", 0, 19590 + 2 * 980 + 1959 + 4937],
  },
  {
    file: "calendar.graphql",
    tab: "Calendar",
    field: "priceCalendar",
    read: (rows) => rows.map((row: any) => row.priceEachInCents),
    // 1500 from 10:00 to 10:00, with 10% on the hours at the weekend and 20% on those in July.
    want: [1500, 1500 + 63, 1500 + 150, 1500 + 88 + 125, 1800, 1800, 1800],
  },
  {
    file: "terms.graphql",
    tab: "Terms",
    field: "priceByLength",
    read: (rows) => rows.map((row: any) => [row.chargeLabel, row.priceEachInCents]),
    // The return on Sunday has no row, and the weekend counts as a day.
    want: [
      ["4 hours", 7000],
      ["1 day", 10000],
    ],
  },
  {
    file: "findings.graphql",
    tab: "Findings",
    field: "catalogFindings",
    read: (findings) => findings.map((finding: any) => [finding.kind, finding.subjectName]),
    want: [["LONGER_IS_CHEAPER", "Tent rates"]],
  },
  {
    file: "what-if.graphql",
    tab: "WhatIf",
    field: "whatIf",
    read: ({ prices }) => [prices[1].oldPriceInCents, prices[1].newPriceInCents],
    want: [26400, 36000], // 12000 × 2.2, and × 3
  },
  {
    file: "save-quote.graphql",
    tab: "SaveQuote",
    field: "createQuote",
    read: (quote) => [quote.status, quote.calculation.totalInCents],
    want: ["OPEN", 14300 + 3003], // the bundle above, and 21% tax
  },
  {
    file: "events.graphql",
    tab: "Events",
    field: "events",
    read: (events) => events.map((event: any) => [event.type, JSON.parse(event.payload).data.number]),
    // The demo's catalog and its quote, and then the quote saved above.
    want: [
      ["catalog.changed", undefined],
      ["quote.created", 1],
      ["quote.created", 2],
    ],
  },
  {
    file: "history.graphql",
    tab: "History",
    field: "revisions",
    read: ({ nodes }) => nodes.map((revision: any) => [revision.number, revision.changes.nodes[0].fields[0]]),
    // A saved quote is no revision. Changes are in order of id, and the demo's first is banner-finishing.
    want: [[1, { path: "productGroupId", before: null, after: '"banners"' }]],
  },
  {
    file: "in-draft.graphql",
    tab: "InDraft",
    field: "itemPrices",
    read: ({ nodes }) => nodes.map((row: any) => row.priceEachInCents),
    want: [3695, 3895], // 3500 and 3700 plus 5% are 3675 and 3885, then up to .95
  },
  {
    file: "draft.graphql",
    tab: "Draft",
    field: "draft",
    read: ({ changes, quoteEffects }) => [
      changes.nodes.map(({ fields }: any) => [fields[0].before, fields[0].after]),
      quoteEffects.map((effect: any) => Math.sign(effect.draftTotalInCents - effect.liveTotalInCents)),
    ],
    want: [
      [
        ["3700", "3895"],
        ["3500", "3695"],
      ],
      // The quote saved above has no e-bike. The demo's has two, on dates that move with today's.
      [0, 1],
    ],
  },
  {
    file: "new-list.graphql",
    tab: "NewList",
    field: "createPriceList",
    read: (list) => [list.name, list.entries.totalCount],
    want: ["Schools", 2],
  },
];

describe("playground", () => {
  let demo: Server;
  before(async () => void (demo = await startServer("--demo")));
  after(() => demo?.stop());

  browserTest("runs each example as it stands", async (page) => {
    assert.deepEqual(examples.map(({ file }) => file).sort(), readdirSync(folder).sort());
    await page.goto(demo.url);
    await reads(page.locator(".graphiql-tab-button"), ...examples.map(({ tab }) => tab));
    for (const { file, tab, field, read, want } of examples) {
      await openTab(page, tab, readFileSync(join(folder, file), "utf8"));
      assert.deepEqual(read((await answerTo(page, field))[field]), want, file);
    }
  });

  browserTest("marks no directive of the schema as an error", async (page) => {
    await page.goto(demo.url);
    await openTab(page, "InDraft", readFileSync(join(folder, "in-draft.graphql"), "utf8"));
    // The one mark shows that the editor has checked the text against the schema.
    await setQuery(
      page,
      `query A @inDraft(id: "next-year") @asOf(revision: null, time: null) { role }
      mutation B @ifUnchangedSince(revision: 1) @unheardOf { undoRevision(number: 1) { number } }`,
    );
    const marks = page.locator(".graphiql-query-editor .CodeMirror-lint-mark");
    await eventually(async () => assert.equal((await marks.allInnerTexts()).join("").trim(), "unheardOf"));
  });

  browserTest("shows the schema's docs", async (page) => {
    await page.goto(demo.url);
    await page.getByRole("button", { name: "Show Documentation Explorer" }).click();
    const docs = page.getByRole("region", { name: "Documentation Explorer" });
    await docs.getByRole("link", { name: "Query", exact: true }).click();
    await holds(docs, "itemPrices", "Prices for a period");
  });
});
