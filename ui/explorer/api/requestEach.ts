import type { TypedDocumentString } from "./generated";
import { Failure, isPassing, send } from "./request";
import type { Via } from "./scope";

/** Keeps a request well within the server's limits on fields and cost. */
const maxAliases = 100;

/**
 * Runs a query for each value of one variable, as aliases in few requests. The query has one root field and no
 * fragments. A value that the server refuses gives null.
 */
export async function requestEach<Data, Variables, Name extends keyof Variables & string>(
  operation: TypedDocumentString<Data, Variables>,
  shared: Omit<NoInfer<Variables>, Name>,
  name: Name,
  values: NoInfer<Variables>[Name][],
  via: Via,
): Promise<(Data[keyof Data] | null)[]> {
  const answers: (Data[keyof Data] | null)[] = [];
  for (let done = 0; done < values.length; done += maxAliases) {
    const batch = values.slice(done, done + maxAliases).map((value, index) => [name + index, value] as const);
    const aliases = batch.map(([alias]) => alias);
    const { data, errors = [] } = await send<Record<string, Data[keyof Data] | null>>(
      aliased(operation.toString(), name, aliases),
      { ...shared, ...Object.fromEntries(batch) },
      via,
    );
    if (!data || errors.some(isPassing)) throw new Failure(errors);
    answers.push(...aliases.map((alias) => data[alias] ?? null));
  }
  return answers;
}

/** Repeats the root field under each alias, with a variable of that name in place of the named one. */
function aliased(query: string, name: string, aliases: string[]): string {
  const opening = query.indexOf("{");
  const head = query
    .slice(0, opening)
    .replace(new RegExp(`\\$${name}(: [\\w!]+)`), (_, type: string) =>
      aliases.map((alias) => `$${alias}${type}`).join(", "),
    );
  const field = query.slice(opening + 1, query.lastIndexOf("}"));
  const use = new RegExp(`\\$${name}\\b`, "g");
  return `${head}{${aliases.map((alias) => `${alias}:${field.replace(use, () => `$${alias}`)}`).join("")}}`;
}
