import type { Catalog } from "../shell/catalog";
import { type Field, type Nested, type Spec, type Values, entriesOf, isNested } from "./field";
import { read, same } from "./values";

/** A field to which two people gave different values. */
export interface Clash {
  path: string;
  theirs: unknown;
}

/** Carries what was typed over to a record that has changed meanwhile. Where both changed a field, it keeps mine. */
export function merge(spec: Spec, base: Values, mine: Values, theirs: Values, catalog: Catalog) {
  const clashes: Clash[] = [];
  /** "7,5" and "7.50" are one value. */
  const alike = (field: Field | Nested, row: Values, a: unknown, b: unknown) => {
    const meaning = (value: unknown) => {
      const { input, fields } = read(
        { _one: { ...field, when: undefined } },
        { ...mine, ...row, _one: value },
        catalog,
      );
      return [...fields.values()].some(({ problem }) => problem) ? [value] : input._one;
    };
    return same(a, b) || same(meaning(a), meaning(b));
  };

  const mergeRow = (spec: Spec, base: Values, mine: Values, theirs: Values, prefix: string): Values => {
    const merged = { ...theirs };
    for (const [name, field] of entriesOf(spec)) {
      const [was, my, their, path] = [base[name], mine[name], theirs[name], prefix + name];
      const shape = isNested(field) && field.shape;
      if (same(my, was) || alike(field, mine, my, their)) continue;
      if (same(their, was)) merged[name] = my;
      else if (shape === "patch") merged[name] = mergeRow((field as Nested).spec, was, my, their, `${path}.`);
      else if (shape === "parts" && canMerge(was, my, their))
        merged[name] = mergeParts((field as Nested).spec, was, my, their, path);
      else if (shape === "rows" && changedApart(was, my, their))
        merged[name] = my.map((row: Values, index: number) => (same(row, was[index]) ? their[index] : row));
      else {
        merged[name] = my;
        clashes.push({ path, theirs: their });
      }
    }
    return merged;
  };

  const mergeParts = (spec: Spec, base: Values[], mine: Values[], theirs: Values[], path: string) => {
    const kept = (list: Values[]) =>
      list.filter((part) => twin(base, part) && twin(mine, part)).map(({ id }) => id);
    const [leading, other] = same(kept(base), kept(mine)) ? [theirs, mine] : [mine, theirs];
    const order = [...leading, ...other.filter((part) => !twin(leading, part))];
    const stays = (part: Values) => !twin(base, part) || (twin(mine, part) && twin(theirs, part));
    return order.filter(stays).map((part, index) => {
      const [my, their] = [twin(mine, part), twin(theirs, part)];
      return my && their ? mergeRow(spec, twin(base, part) ?? their, my, their, `${path}.${index}.`) : part;
    });
  };
  return { values: mergeRow(spec, base, mine, theirs, ""), clashes };
}

const twin = (list: Values[], part: Values) => list.find(({ id }) => id === part.id);

/** Whether no row was added, removed, or changed by both. */
const changedApart = (base: Values[], mine: Values[], theirs: Values[]) =>
  mine.length === base.length &&
  theirs.length === base.length &&
  base.every((row, index) => same(row, mine[index]) || same(row, theirs[index]));

/** Not if one removed a part that the other changed. */
function canMerge(base: Values[], mine: Values[], theirs: Values[]): boolean {
  return base.every((old) => {
    const [my, their] = [twin(mine, old), twin(theirs, old)];
    return Boolean(my) === Boolean(their) || same(my ?? their, old);
  });
}
