import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { eventually } from "./wait";

// CodeMirror draws only the lines in view, so its text is read and set through its own interface.
type Editor = HTMLElement & { CodeMirror: { getValue(): string; setValue(text: string): void } };

const queryEditor = (page: Page) => page.locator(".graphiql-query-editor .CodeMirror");
const resultEditor = (page: Page) => page.locator(".result-window .CodeMirror");

/** Opens a tab, and waits until the editor holds its query. */
export async function openTab(page: Page, title: string, query: string): Promise<void> {
  await queryEditor(page).waitFor();
  await eventually(async () => {
    await page.getByRole("tab").getByText(title, { exact: true }).click();
    assert.equal(await queryEditor(page).evaluate((editor: Editor) => editor.CodeMirror.getValue()), query);
  });
}

export async function setQuery(page: Page, query: string): Promise<void> {
  await queryEditor(page).evaluate((editor: Editor, text) => editor.CodeMirror.setValue(text), query);
}

/** Runs the query in the editor, and returns the data on show once it has this field. */
export async function answerTo(page: Page, field: string) {
  await resultEditor(page).waitFor();
  const run = page.getByRole("button", { name: "Execute query" });
  await run.click();
  return eventually(async () => {
    // In this order: an answer that came between the two looks must not get a mutation run twice.
    const idle = await run.isVisible();
    const text = await resultEditor(page).evaluate((editor: Editor) => editor.CodeMirror.getValue());
    // No answer and none on its way: the click came before GraphiQL was ready for it.
    if (idle && text === "") await run.click();
    const { data, errors } = JSON.parse(text);
    assert.ok(data?.[field] && !errors, `no ${field} in ${text}`);
    return data;
  });
}
