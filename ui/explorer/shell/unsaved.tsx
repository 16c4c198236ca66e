// Work that is not saved yet: kept in the browser, shared between its tabs, and not left without a question.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { recall, remember, unsavedPrefix } from "../../shared/storage";
import { Dialog } from "./Dialog";

export function recallUnsaved<Work>(name: string): Work | undefined {
  try {
    return JSON.parse(recall(unsavedPrefix + name));
  } catch {
    return undefined;
  }
}

export const keepUnsaved = (name: string, work: unknown) =>
  remember(unsavedPrefix + name, work === undefined ? "" : JSON.stringify(work));

/** Calls back when another tab changes the work. */
export function useOtherTabs<Work>(name: string, onChange: (work: Work | undefined) => void): void {
  const latest = useRef(onChange);
  latest.current = onChange;
  useLayoutEffect(() => {
    const follow = ({ key }: StorageEvent) =>
      key === unsavedPrefix + name && latest.current(recallUnsaved(name));
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [name]);
}

/** While it is rendered, a link or the closing of the tab asks first. Without onDiscard, the work cannot be kept. */
export function LeaveGuard({ onDiscard }: { onDiscard?(): void }) {
  const [target, setTarget] = useState<string>();
  useLayoutEffect(() => {
    const listening = new AbortController();
    const ask = (event: MouseEvent) => {
      const anchor = (event.target as Element).closest<HTMLAnchorElement>("a[href^='#']");
      if (!anchor || anchor.hash === location.hash || event.ctrlKey || event.metaKey || event.shiftKey)
        return;
      event.preventDefault();
      setTarget(anchor.hash);
    };
    addEventListener("click", ask, { signal: listening.signal });
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  if (!target) return null;

  const leave = (discard?: () => void) => {
    setTarget(undefined);
    location.hash = target;
    discard?.();
  };
  return (
    <Dialog title="You have changes that are not saved" onClose={() => setTarget(undefined)}>
      <p>{onDiscard ? "This browser can keep them until you come back." : "They are lost if you leave."}</p>
      <div class="actions">
        <button class="button primary" onClick={() => setTarget(undefined)}>
          Stay
        </button>
        <button class="button" onClick={() => leave()}>
          {onDiscard ? "Leave, and keep them" : "Leave"}
        </button>
        {onDiscard && (
          <button class="button" onClick={() => leave(onDiscard)}>
            Discard them
          </button>
        )}
      </div>
    </Dialog>
  );
}
