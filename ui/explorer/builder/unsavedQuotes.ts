// The quotes that are not saved yet. The browser keeps them all, and each tab works on one of its own.

import { useLayoutEffect, useState } from "preact/hooks";
import { onKeyChange } from "../../shared/endpoint";
import { namesOfUnsavedWork, unsavedPrefix } from "../../shared/storage";
import type { Values } from "../fields/field";
import { newId, same } from "../fields/values";
import { notify } from "../shell/Notices";
import { link } from "../shell/route";
import { keepUnsaved, recallUnsaved } from "../shell/unsaved";

export interface Revises {
  id: string;
  number: number;
  detailsVersion: string;
  atAgreedPrices: boolean;
  /** If this work was itself saved as that quote, and edited on: what priced it then, or "" if that is not known. */
  savedAs?: string;
}

/** What a save sent, as JSON. Where several saves went unanswered, what differed between them is "". */
export interface Sent {
  entered: string;
  priced: string;
  details: string;
}

export interface Unsaved {
  id: string;
  /** It outlasts edits, so that a save whose answer was lost is found again. */
  idempotencyKey: string;
  /** As typed, and absent while nothing is. A field that it lacks is blank. */
  values?: Values;
  revises?: Revises;
  unanswered?: Sent;
}

const prefix = "quote.";
const tabsOwn = "ratebook.quote";
const inUse = "ratebook.quote.open";
const changes = new EventTarget();
const fresh = (): Unsaved => ({ id: newId(), idempotencyKey: newId() });

/** A duplicated tab inherits the storage of a page that is still open, and leaves that page its quote. */
function ofThisTab(): Unsaved | undefined {
  try {
    const isCopy = sessionStorage.getItem(inUse) && !(document as { wasDiscarded?: boolean }).wasDiscarded;
    if (isCopy) sessionStorage.removeItem(tabsOwn);
    addEventListener("pageshow", () => sessionStorage.setItem(inUse, "yes"));
    addEventListener("pagehide", () => sessionStorage.removeItem(inUse));
    return recallUnsaved(prefix + sessionStorage.getItem(tabsOwn));
  } catch {
    return undefined;
  }
}

let own = ofThisTab() ?? fresh();
/** Counts the times that the values were replaced from outside the form. */
let edition = 0;

function keep(next: Unsaved, isReplaced: boolean): void {
  own = next;
  if (isReplaced) edition++;
  keepUnsaved(prefix + own.id, own.values && own);
  try {
    sessionStorage.setItem(tabsOwn, own.id);
  } catch {
    // After a reload, it is then among the others.
  }
  changes.dispatchEvent(new Event("change"));
}

export const ownQuote = () => own;
export const formEdition = () => edition;
export const changeQuote = (changed: Partial<Unsaved>) => keep({ ...own, ...changed }, false);
export const replaceValues = (values: Values) => keep({ ...own, values }, true);

/** The quote that the tab had stays among the others. */
export const startQuote = (start: Partial<Unsaved> = {}) => keep({ ...fresh(), ...start }, true);

export function discardQuote({ id }: Unsaved): void {
  keepUnsaved(prefix + id, undefined);
  keep(id === own.id ? fresh() : own, id === own.id);
}

/** Moves a quote to this tab, from any other that has it. */
export function takeUp({ id }: Unsaved): void {
  const latest = recallUnsaved<Unsaved>(prefix + id);
  if (id === own.id || !latest) return;
  keep({ ...latest, id: newId() }, true);
  keepUnsaved(prefix + id, undefined);
}

export function openBuilder(): void {
  notify();
  location.hash = link("quote");
}

/** Newest first. */
export const otherQuotes = (): Unsaved[] =>
  namesOfUnsavedWork()
    .filter((name) => name.startsWith(unsavedPrefix + prefix))
    .sort()
    .reverse()
    .flatMap((name) => recallUnsaved<Unsaved>(name.slice(unsavedPrefix.length)) ?? [])
    .filter(({ id }) => id !== own.id);

/** Lets go of a quote that another tab has taken up, changed, saved or forgotten. */
function followOtherTabs(): void {
  if (same(recallUnsaved(prefix + own.id), own.values && own)) changes.dispatchEvent(new Event("change"));
  else startQuote();
}
addEventListener("storage", followOtherTabs);
addEventListener("pageshow", followOtherTabs);
onKeyChange(followOtherTabs);

/** This tab's quote. It also renders again when another tab's changes. */
export function useOwnQuote(): Unsaved {
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const follow = () => setChanges((count) => count + 1);
    changes.addEventListener("change", follow);
    return () => changes.removeEventListener("change", follow);
  }, []);
  return own;
}
