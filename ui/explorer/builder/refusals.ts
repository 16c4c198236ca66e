import type { Failure } from "../api/request";
import type { Values } from "../fields/field";
import { type Typed, placeProblems } from "../fields/useTyped";

/** The path of the field that holds a part of the input. */
function fieldOf(path: (string | number)[], read: Values): (string | number)[] {
  const [first, index, name] = path;
  if (first === "depositValue") return [read.depositType === "FIXED" ? "_depositInCents" : "_depositShare"];
  if (/[fF]eeIds$/.test(String(first))) return ["_fees"];
  const isCredit = first === "lines" && name === "priceEachInCents" && read.lines[index!]._kind === "credit";
  return isCredit ? [first, index!, "_creditInCents"] : path;
}

/** Puts what the server refused of an earlier reading at the form's fields. Its lines may have moved or gone since. */
export function placeRefusal(
  { read: asked = {}, refusal }: { read?: Values; refusal?: Failure },
  typed: Typed,
) {
  const { placed, leftOver } = placeProblems(refusal, typed, ([, ...inInput]) => {
    const path = fieldOf(inInput, asked);
    const [first, index, ...rest] = path;
    if (first !== "lines") return path.join(".");
    if (index === undefined) return "";
    return [
      first,
      typed.input.lines.findIndex((line: Values) => line._key === asked.lines[index]._key),
      ...rest,
    ].join(".");
  });
  placed.delete("lines"); // of a line that is gone
  for (const [path, problem] of placed)
    placed.set(path, problem.replace("after the start", "after the pickup"));
  return { placed, leftOver };
}
