// A browser may refuse localStorage, or run out of it. The value then lasts as long as the page.
const unsaved = new Map<string, string>();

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
