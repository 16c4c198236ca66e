import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, it } from "node:test";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, type Page, chromium } from "playwright-core";
import { deadlineMs } from "./wait";

export const phone = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

export const smallPhone = { ...phone, viewport: { width: 320, height: 568 } };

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

/** Fails on a word that is split over two lines though it is short, and on text that leaves its card. */
export async function assertWholeWords(page: Page): Promise<void> {
  const faults = await page.evaluate(() => {
    const found: string[] = [];
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const node = texts.currentNode as Text;
      if (node.parentElement!.closest("option, .unseen, [role=grid]")) continue;
      const edge = (node.parentElement!.closest(".card") ?? document.body).getBoundingClientRect().right;
      for (const { 0: word, index } of node.data.matchAll(/(?<![\p{L}\d])[\p{L}\d]{2,20}(?![\p{L}\d])/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const parts = [...range.getClientRects()].filter(({ width }) => width > 0);
        const scrolls = node.parentElement!.closest("nav, thead");
        if (parts.length > 1 && /^[\p{sc=Latin}\d]+$/u.test(word) && !scrolls)
          found.push(`"${word}" is split`);
        if (parts.some(({ right }) => right > edge) && !scrolls) found.push(`"${word}" spills out`);
      }
    }
    return found;
  });
  assert.deepEqual(faults, [], `${page.url()}: ${faults}`);
}
