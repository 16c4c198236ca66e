// Work that is not saved yet: kept in the browser, shared between its tabs, and not left without a question.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { namesOfUnsavedWork, recall, remember, unsavedPrefix } from "../../shared/storage";
import { useCatalog } from "./catalog";
import { Dialog } from "./Dialog";
import { type View, amend, amendedLink } from "./route";

const inMode = (draft: string | undefined, name: string) => `${draft ?? "live"}.${name}`;

/** Work is kept apart for the live prices and for each draft, so that none of it goes live by accident. */
export function useNamesInMode(): (name: string) => string {
  const { draft } = useCatalog();
  return (name) => inMode(draft?.id, name);
}

/** What follows a prefix in the name of some work, if any starts so. */
export const unsavedAfter = (prefix: string) =>
  namesOfUnsavedWork()
    .find((name) => name.startsWith(unsavedPrefix + prefix))
    ?.slice((unsavedPrefix + prefix).length);

const modeChanges = new EventTarget();

/** Goes to a draft or, with none, to the live prices. Unsaved work asks first. */
export function switchMode(draft?: string): void {
  if (modeChanges.dispatchEvent(new CustomEvent("switch", { detail: draft, cancelable: true })))
    amend({ draft });
}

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

/** While it is rendered, a link or the closing of the tab asks first. So does another mode, if the work has a name in this one. */
export function LeaveGuard(props: {
  name?: string;
  /** The views that are part of the work. */
  within?: View[];
  onDiscard(): void;
}) {
  const { name, within = [], onDiscard } = props;
  const here = useNamesInMode();
  const [target, setTarget] = useState<{ hash: string; nameThere?: string }>();
  useLayoutEffect(() => {
    const listening = new AbortController();
    const ask = (event: MouseEvent) => {
      const anchor = (event.target as Element).closest<HTMLAnchorElement>("a[href^='#']");
      if (!anchor || anchor.hash === location.hash || event.ctrlKey || event.metaKey || event.shiftKey)
        return;
      if (within.some((view) => anchor.hash.split("?")[0] === `#/${view}`)) return;
      event.preventDefault();
      setTarget({ hash: anchor.hash });
    };
    const askOfMode = (event: Event) => {
      const draft = (event as CustomEvent<string | null>).detail ?? undefined;
      event.preventDefault();
      setTarget({ hash: amendedLink({ draft }), nameThere: inMode(draft, name!) });
    };
    addEventListener("click", ask, { signal: listening.signal });
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal: listening.signal });
    if (name) modeChanges.addEventListener("switch", askOfMode, { signal: listening.signal });
    return () => listening.abort();
  }, [name]);
  if (!target) return null;

  const { hash, nameThere } = target;
  const leave = (discard?: () => void) => {
    setTarget(undefined);
    location.hash = hash;
    discard?.();
  };
  const takeAlong = () => {
    keepUnsaved(nameThere!, recallUnsaved(here(name!)));
    leave(onDiscard);
  };
  return (
    <Dialog title="You have changes that are not saved" onClose={() => setTarget(undefined)}>
      <p>This browser can keep them until you come back.</p>
      <div class="actions">
        <button class="button primary" onClick={() => setTarget(undefined)}>
          Stay
        </button>
        {nameThere && !recallUnsaved(nameThere) && (
          <button class="button" onClick={takeAlong}>
            Take them along
          </button>
        )}
        <button class="button" onClick={() => leave()}>
          Leave, and keep them
        </button>
        <button class="button" onClick={() => leave(onDiscard)}>
          Discard them
        </button>
      </div>
    </Dialog>
  );
}
