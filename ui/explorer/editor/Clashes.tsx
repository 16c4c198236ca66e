import { get, set } from "react-hook-form";
import { type Field, type Nested, type Spec, isNested } from "../fields/field";
import { read } from "../fields/values";
import { Worded } from "../fields/Worded";
import { useCatalog } from "../shell/catalog";
import { Dialog } from "../shell/Dialog";
import { once } from "../shell/once";
import type { Work } from "./useWork";

function fieldAt(spec: Spec, path: string): Field | Nested {
  const names = path.split(".").filter((step) => !/^\d+$/.test(step));
  return names
    .slice(1)
    .reduce((field, name) => (isNested(field) ? field.spec[name]! : field), spec[names[0]!]!);
}

/** Shows the two values of a field that someone else has changed too, and lets the user choose. */
export function Clashes({ spec, work, onChoice }: { spec: Spec; work: Work; onChoice(work: Work): void }) {
  const catalog = useCatalog();
  const [{ path, theirs }, ...others] = work.clashes as [Work["clashes"][number]];
  const field = fieldAt(spec, path);
  const withTheirs = structuredClone(work.values);
  set(withTheirs, path, theirs);

  const side = (title: string, button: string, values: Work["values"]) => {
    const value = get(read(spec, values, catalog).input, path);
    const typed = get(values, path);
    const place = { catalog, root: values, row: get(values, path.replace(/\.?[^.]+$/, "")) ?? values };
    return (
      <section class="callout no-price stack" aria-label={title}>
        <h3>{title}</h3>
        <div>
          {value === undefined && typeof typed === "string" ? (
            typed
          ) : (
            <Worded field={field} value={value} place={place} />
          )}
        </div>
        <button class="button" onClick={once(() => onChoice({ ...work, values, clashes: others }))}>
          {button}
        </button>
      </section>
    );
  };
  return (
    <Dialog title={`Someone else has changed “${field.label}”`}>
      <p>It was changed while you were editing it. Choose which to keep, and then save.</p>
      <div class="sides">
        {side("Theirs", "Use theirs", withTheirs)}
        {side("Yours", "Keep mine", work.values)}
      </div>
    </Dialog>
  );
}
