// A browser may refuse localStorage, or run out of it. The value then lasts as long as the page.
const unsaved = new Map<string, string>();

/** Starts the names of work that is not saved yet. */
export const unsavedPrefix = "ratebook.unsaved.";

/** Where the first release kept the quote that was being put together. */
export const firstQuoteName = "ratebook.quote.v1";

export function recall(name: string): string {
  try {
    return unsaved.get(name) ?? localStorage.getItem(name) ?? "";
  } catch {
    return "";
  }
}

/** Keeps a value for later visits. An empty one is removed. */
export function remember(name: string, value: string): void {
  try {
    if (value) localStorage.setItem(name, value);
    else localStorage.removeItem(name);
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
}

export function namesOfUnsavedWork(): string[] {
  const names = [...unsaved.keys()];
  try {
    names.push(...Object.keys(localStorage));
  } catch {
    // Then it holds nothing.
  }
  return names.filter((name) => name.startsWith(unsavedPrefix));
}

export function forgetUnsavedWork(): void {
  for (const name of [...namesOfUnsavedWork(), firstQuoteName]) remember(name, "");
}
