import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Spec, Values } from "../fields/field";
import { type Clash, merge } from "../fields/merge";
import { useTyped } from "../fields/useTyped";
import { same } from "../fields/values";
import { useCatalog } from "../shell/catalog";
import { keepUnsaved, recallUnsaved, useOtherTabs } from "../shell/unsaved";

/** What is typed, with the stored values that it started from. */
export interface Work {
  id: string;
  base: Values;
  values: Values;
  clashes: Clash[];
}

/** A form whose work outlasts the page, and follows the stored record as that changes. */
export function useWork(name: string, spec: Spec, id: string, stored: Values) {
  const catalog = useCatalog();
  const fresh = (base: Values): Work => ({ id, base, values: base, clashes: [] });
  const rebased = (work: Work, base: Values): Work => {
    if (same(work.base, base)) return work;
    const { values, clashes } = merge(spec, work.base, work.values, base, catalog);
    const open = work.clashes.filter(({ path }) => !clashes.some((clash) => clash.path === path));
    return { id, base, values, clashes: [...open, ...clashes] };
  };

  const [first] = useState(() => rebased(recallUnsaved<Work>(name) ?? fresh(stored), stored));
  const typed = useTyped(spec, first.values);
  const [{ base, clashes }, setStanding] = useState(first);
  const work: Work = { id, base, values: typed.values, clashes };
  const dirty = !same(base, typed.values);

  /** For what runs after a wait, during which the user may have typed on. */
  const latest = useRef(work);
  latest.current = work;
  const take = (next: Work) => {
    if (!same(next.values, typed.form.getValues())) typed.form.reset(structuredClone(next.values));
    setStanding((latest.current = next));
    return next;
  };

  const closed = useRef(false);
  const written = useRef<string>();
  const text = dirty ? JSON.stringify(work) : undefined;
  useLayoutEffect(() => {
    if (text !== written.current && !closed.current) keepUnsaved(name, dirty ? work : undefined);
    written.current = text;
  }, [text]);
  useLayoutEffect(() => void take(rebased(latest.current, stored)), [JSON.stringify(stored)]);
  useOtherTabs<Work>(name, (theirs) => {
    written.current = theirs && JSON.stringify(theirs);
    take(theirs ?? fresh(stored));
  });

  return {
    typed,
    work,
    dirty,
    take,
    /** Lays the work over what is stored now. After a save, from is what was sent. */
    rebase: (now: Values, from = latest.current.base) =>
      take(rebased({ ...latest.current, base: from }, now)),
    /** Nothing is kept under its name any more. */
    close() {
      closed.current = true;
      keepUnsaved(name, undefined);
    },
    discard() {
      keepUnsaved(name, undefined); // at once, since the screen may be about to go
      take(fresh(stored));
    },
  };
}
