import type { Page } from "playwright-core";

/** Collects how long it takes from an act until a text shows. */
export function stopwatch(page: Page) {
  const times: Record<string, number[]> = {};
  const note = (name: string, milliseconds: number) => void (times[name] ??= []).push(milliseconds);
  return {
    note,
    async timed(name: string, act: () => Promise<unknown>, shown: string | RegExp) {
      const start = performance.now();
      await act();
      await page.getByText(shown, { exact: true }).first().waitFor();
      note(name, performance.now() - start);
    },
    report() {
      for (const [name, all] of Object.entries(times))
        console.log(`${name}: ${all.map(Math.round).join(" ")} ms`);
    },
  };
}
