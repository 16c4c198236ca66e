import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Failure } from "../api/request";
import type { Via } from "../api/scope";
import { useCatalog } from "../shell/catalog";
import { Confirm } from "../shell/Dialog";
import type { Spec, Values } from "./field";
import { Fields } from "./Fields";
import { TypedFields, placeProblems, useTyped } from "./useTyped";
import { typedOf } from "./values";

interface Props {
  title: string;
  button: string;
  spec: Spec;
  start?: Values;
  act(input: Values, via: Via): Promise<unknown>;
  onClose(): void;
  children?: ComponentChildren;
}

/** A dialog that asks for a few fields, and acts on them. The fields have the names of the operation's arguments, or of its input. */
export function Ask({ title, button, spec: given, start = {}, act, onClose, children }: Props) {
  const [spec] = useState(given); // One that is made anew has new controls, which would lose their focus and their pickers.
  const typed = useTyped(spec, typedOf(spec, start, useCatalog()));
  const [refused, setRefused] = useState<{ of: string; placed?: Map<string, string> }>();
  const of = JSON.stringify(typed.values);
  const [atFirst] = useState(of);
  useLayoutEffect(() => {
    const ask = (event: Event) => of !== atFirst && event.preventDefault();
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [of]);
  const submit = async (via: Via) => {
    setRefused({ of });
    if (typed.unreadable.size > 0) return false;
    try {
      return await act(typed.input, via);
    } catch (thrown) {
      const { placed, leftOver } = placeProblems(Failure.of(thrown), typed, (field) =>
        field.filter((step) => step !== "input").join("."),
      );
      setRefused({ of, placed });
      if (leftOver.length > 0) throw new Failure(leftOver);
      return false;
    }
  };
  return (
    <Confirm {...{ title, button, onClose }} act={submit}>
      {children}
      <TypedFields
        typed={typed}
        refused={refused?.of === of ? refused.placed : undefined}
        showAll={refused !== undefined}
      >
        <Fields />
      </TypedFields>
    </Confirm>
  );
}
