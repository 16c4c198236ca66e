import type { ComponentChildren } from "preact";
import { FormProvider, useForm } from "react-hook-form";
import type { Failure, Problem } from "../api/request";
import { useCatalog } from "../shell/catalog";
import { causeOf, plainWords, sentence } from "../text/problems";
import type { Spec, Values } from "./field";
import { ProblemsContext, RowContext } from "./Fields";
import { type Reading, read } from "./values";

export type Typed = ReturnType<typeof useTyped>;

/** A form for a spec: what is typed, and how that reads. */
export function useTyped(spec: Spec, start: Values) {
  const form = useForm({ defaultValues: start });
  form.watch();
  const values = structuredClone(form.getValues());
  const reading = read(spec, values, useCatalog());
  const unreadable = new Map(
    [...reading.fields].flatMap(([path, { problem }]) => (problem ? [[path, problem]] : [])),
  );
  return { spec, form, values, unreadable, ...reading };
}

/** Puts each of the server's problems at the field that it is about, or the nearest around that. The rest are left over. */
export function placeProblems(
  failure: Failure | undefined,
  { fields }: Reading,
  pathOf: (field: (string | number)[]) => string,
) {
  const placed = new Map<string, string>();
  const leftOver: Problem[] = [];
  for (const problem of failure?.problems ?? []) {
    const steps = pathOf(problem.extensions?.field ?? []).split(".");
    while (steps.length > 0 && !fields.has(steps.join("."))) steps.pop();
    const [path, cause] = [steps.join("."), sentence(plainWords(causeOf(problem)))];
    if (steps.length === 0) leftOver.push(problem);
    else if (!placed.get(path)?.includes(cause))
      placed.set(path, `${placed.get(path) ?? ""} ${cause}`.trim());
  }
  return { placed, leftOver };
}

/** Lets the fields inside it find the form. */
export function TypedFields(props: {
  typed: Typed;
  refused?: Map<string, string>;
  showAll: boolean;
  children: ComponentChildren;
}) {
  const { typed, refused = [], showAll, children } = props;
  const { withAmounts } = useCatalog();
  const worded = [...refused].map(([path, problem]) => [path, withAmounts(problem)] as const);
  return (
    <FormProvider {...typed.form}>
      <ProblemsContext.Provider value={{ problems: new Map([...worded, ...typed.unreadable]), showAll }}>
        <RowContext.Provider value={{ spec: typed.spec, prefix: "" }}>{children}</RowContext.Provider>
      </ProblemsContext.Provider>
    </FormProvider>
  );
}
