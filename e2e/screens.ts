import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import {
  assertAccessible,
  assertFitsWidth,
  assertWholeWords,
  browserTest,
  phone,
  smallPhone,
} from "./support/browser";
import { settled } from "./support/explorer";
import { dialog, fill, follow, open, press, upload } from "./support/forms";
import { answerTo, setQuery } from "./support/playground";
import { type Server, startServer } from "./support/server";
import { create } from "./support/shop";
import { holds } from "./support/wait";

const screens = [
  "price?item=city-bike-m",
  "plot?item=city-bike-m",
  "start",
  "grid?list=black-friday",
  "catalog?kind=list",
  "edit?kind=product&id=vinyl-banner",
  "edit?kind=ruleset&id=outdoor-rules&draft=next-year",
  "edit?kind=bundle&id=camera-kit",
  "edit?kind=list&id=black-friday",
  "edit?kind=fee",
  "edit?kind=settings",
  "webhooks",
  "quotes",
  "quote",
  "drafts",
  "review?id=next-year",
];

describe("every screen", () => {
  let demo: Server;
  before(async () => void (demo = await startServer("--demo")));
  after(() => demo?.stop());

  for (const [name, device] of Object.entries({
    "on a phone": phone,
    "in dark mode": { colorScheme: "dark" as const },
  })) {
    browserTest(
      `fits, passes axe and has no word of the schema, ${name}`,
      async (page) => {
        const check = async () => {
          await settled(page);
          await assertFitsWidth(page);
          await assertWholeWords(page);
          await assertAccessible(page);
          assert.doesNotMatch(
            await page.locator("body").innerText(),
            /\b[a-z]+[A-Z][a-z]+\w*|\b[A-Z]+_[A-Z]+\b|undefined|\bnull\b|\[object/,
          );
        };
        for (const screen of screens) {
          await page.goto("about:blank");
          await open(page, demo, screen);
          await check();
        }
        await press(page, "Publish on a date…");
        await dialog(page).waitFor();
        await check();
        await press(dialog(page), "Cancel");

        await open(page, demo, "quotes");
        await follow(page, "Quote 1");
        await page.locator("iframe").waitFor();
        await check();
        await press(page, "Revise at today's prices");
        await press(page, "Mirrorless camera");
        await holds(page.getByRole("main"), "Damage waiver", "Compared with quote 1");
        await check();

        await page.goto("about:blank");
        await open(page, demo, "history");
        await press(page, "Details");
        await page.locator(".change").first().waitFor();
        await check();
        await open(page, demo, "upload");
        await upload(page, "prices.csv", "sku,price,colour\nHELMET,4,red\n");
        await holds(page.getByRole("main"), "What would change");
        await check();
      },
      { device },
    );
  }

  browserTest(
    "long names and large amounts stay whole on a small phone",
    async (page) => {
      const name = "Veranstaltungstechnik Aufbaupauschale";
      const { id: fee } = await create(demo, "Fee", { name, mode: "OPT_IN", percentage: "10" });
      const lines = [{ name, priceEachInCents: 123456789, quantity: 120, discountPercentage: "5" }];
      const instalments = [{ name, percentage: "50" }, { name: "Rest" }];
      const { id, documentPath } = await create(
        demo,
        "Quote",
        { customerName: name, lines, feeIds: [fee], instalments },
        "id documentPath",
      );
      const check = async (text: string) => {
        await holds(page.getByRole("main"), text);
        await settled(page);
        await assertFitsWidth(page);
        await assertWholeWords(page);
      };
      await page.goto(demo.url + documentPath);
      await check(name);
      await open(page, demo, "quotes");
      await check(name);
      await open(page, demo, `quote?saved=${id}`);
      await check(name);
      await press(page, "Revise at today's prices");
      await fill(page, { [`Quantity of ${name}`]: "121" });
      await check("for 121");
    },
    { device: smallPhone },
  );

  browserTest(
    "the playground's result is in sight on a phone",
    async (page) => {
      await page.goto(demo.url);
      await setQuery(page, "query Who { role }");
      await answerTo(page, "role");
      const { x, y, width, height } = (await page.locator(".result-window").boundingBox())!;
      const screen = page.viewportSize()!;
      assert.ok(
        x >= 0 && x + width <= screen.width && width > 200 && y + 100 < screen.height && height > 100,
        `it is at ${[x, y, width, height]}`,
      );
    },
    { device: phone },
  );
});
