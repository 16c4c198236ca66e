import { useRef, useState } from "preact/hooks";
import { keepUnsaved, recallUnsaved, useNamesInMode, useOtherTabs } from "../shell/unsaved";
import type { Edits } from "./cells";

export const nameOfEdits = "grid";
const maxSteps = 100;

export type Editing = ReturnType<typeof useEdits>;

/** The cells that are typed and not saved, with the steps that led to them. */
export function useEdits() {
  const storageName = useNamesInMode()(nameOfEdits);
  const [edits, setEdits] = useState(() => recallUnsaved<Edits>(storageName) ?? {});
  const steps = useRef({ now: edits, done: [] as Edits[], undone: [] as Edits[] }).current;
  const show = (next: Edits) => setEdits((steps.now = next));
  const put = (next: Edits) => {
    show(next);
    keepUnsaved(storageName, Object.keys(next).length > 0 ? next : undefined);
  };
  const forgetSteps = () => ([steps.done, steps.undone] = [[], []]);
  useOtherTabs<Edits>(storageName, (theirs) => (forgetSteps(), show(theirs ?? {})));

  const travel = (from: Edits[], to: Edits[]) => {
    if (from.length === 0) return;
    to.push(steps.now);
    put(from.pop()!);
  };
  return {
    edits,
    canUndo: steps.done.length > 0,
    /** Unless it continues the last step, as each keystroke in a cell does, it is a step to undo. */
    change(next: (edits: Edits) => Edits, continues = false) {
      if (!continues) [steps.done, steps.undone] = [[...steps.done.slice(1 - maxSteps), steps.now], []];
      put(next(steps.now));
    },
    undo: () => travel(steps.done, steps.undone),
    redo: () => travel(steps.undone, steps.done),
    /** Drops the edits that were saved. One that was typed over meanwhile stays, with the saved amount as its start. */
    settle(saved: Edits, centsOf: (key: string) => number | null) {
      forgetSteps();
      const left = Object.entries(steps.now).filter(([key, { text }]) => saved[key]?.text !== text);
      put(
        Object.fromEntries(
          left.map(([key, edit]) => [key, saved[key] ? { ...edit, was: centsOf(key) } : edit]),
        ),
      );
    },
  };
}
