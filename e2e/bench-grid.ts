// Times the price grid with 100,000 products.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { browserTest } from "./support/browser";
import { type Server, serve, startServer } from "./support/server";
import { stopwatch } from "./support/stopwatch";

const products = 100_000;
const rounds = 5;

async function filledServer(rateTables: string): Promise<Server> {
  const empty = await startServer();
  await empty.stop();
  const folder = mkdtempSync(join(tmpdir(), "ratebook-bench-"));
  const rows = Array.from({ length: products }, (_, n) => {
    const day = 20 + (n % 70);
    return `S${n},Tool ${n},${day - 7},${day},${3 * day},${9 * day},50`;
  });
  const sheet = join(folder, "prices.csv");
  writeFileSync(sheet, ["sku,name,4 hours,1 day,1 week,4 weeks,deposit", ...rows].join("\n"));
  empty.run("import", sheet, "--rate-tables", rateTables);
  rmSync(folder, { recursive: true });
  return serve(empty.database, []);
}

/** The milliseconds of each frame while the grid scrolls, ascending. */
const framesOf = (page: Page, pixels: number) =>
  page.getByRole("grid").evaluate(async (grid, pixels) => {
    const frames: number[] = [];
    while (frames.length < 240) {
      const start = performance.now();
      grid.scrollTop += pixels;
      await new Promise(requestAnimationFrame);
      frames.push(performance.now() - start);
    }
    return frames.sort((a, b) => a - b);
  }, pixels);

for (const rateTables of ["best-rate", "structure"]) {
  browserTest(`the grid of ${products} products, read as ${rateTables}`, async (page) => {
    const server = await filledServer(rateTables);
    const { note, timed, report } = stopwatch(page);
    for (let round = 0; round < rounds; round++) {
      await page.goto("about:blank");
      await timed(round ? "open" : "open first", () => page.goto(`${server.url}/explorer#/grid`), "Tool 0");
      const frames = await framesOf(page, 100);
      note("median frame", frames[frames.length / 2]);
      note("longest frame", frames.at(-1)!);
      const middle = () => page.getByRole("grid").evaluate((grid) => grid.scrollTo(0, grid.scrollHeight / 2));
      await timed("jump", middle, "Tool 50003");
      await page.locator('[aria-rowindex="50005"] [aria-colindex="6"]').click();
      await page.getByText("Sample: Tool 50003").waitFor();
      await page.keyboard.type(String(300 + round));
      await timed("save", () => page.getByRole("button", { name: "Save" }).click(), "Saved 1 price.");
      await timed("search", () => page.getByRole("searchbox").fill("tool 777"), "Tool 777");
    }
    report();
    await server.stop();
  });
}
