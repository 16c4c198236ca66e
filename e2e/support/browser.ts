import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, it } from "node:test";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, type Page, chromium } from "playwright-core";
import { deadlineMs } from "./wait";

export const phone = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM || candidates.find((candidate) => existsSync(candidate));
  return path ?? assert.fail("chromium is not on PATH: install it, or name its program in CHROMIUM");
}

let launched: Promise<Browser> | undefined;
after(async () => (await launched)?.close());

interface Options {
  device?: BrowserContextOptions;
  /** Console errors that the test brings about on purpose. */
  expectedErrors?: RegExp;
}

/**
 * A test in a fresh profile. It also fails on a console error, an uncaught exception, a script's dialog, or a
 * request to anywhere but this machine. The browser's zone and language differ from every catalog's.
 */
export function browserTest(name: string, test: (page: Page) => Promise<void>, options: Options = {}): void {
  it(name, { timeout: 5 * deadlineMs }, async () => {
    launched ??= chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    });
    const context = await (
      await launched
    ).newContext({
      viewport: { width: 1360, height: 900 },
      timezoneId: "America/Los_Angeles",
      locale: "fr-CA",
      reducedMotion: "reduce",
      ...options.device,
    });
    context.setDefaultTimeout(deadlineMs);

    const faults: string[] = [];
    context.on("console", (message) => {
      if (message.type() !== "error" || options.expectedErrors?.test(message.text())) return;
      faults.push(`console: ${message.text()} (${message.location().url})`);
    });
    context.on("weberror", (thrown) => faults.push(`exception: ${thrown.error().stack}`));
    context.on("dialog", (dialog) => {
      if (dialog.type() === "beforeunload") return void dialog.accept();
      faults.push(`dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    context.on("request", (request) => {
      if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(`request: ${request.url()}`);
    });

    try {
      await test(await context.newPage());
    } finally {
      await context.close();
    }
    assert.deepEqual(faults, []);
  });
}

/** Fails if markup in a name became an element. */
export async function assertNoInjectedImage(page: Page): Promise<void> {
  assert.equal(await page.locator('img[src="x"]').count(), 0);
}

export async function assertFitsWidth(page: Page): Promise<void> {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize()!.width, `${page.url()} is ${width} pixels wide`);
}

/** Fails on what axe rates as serious or critical. */
export async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ["violations"] })`);
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    grave.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
}
