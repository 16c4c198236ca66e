import type { GraphiQLProps } from "graphiql";
import { type FormattedExecutionResult, Kind, parse } from "graphql";
import { post } from "../shared/endpoint";

/** Sends GraphiQL's requests, and reports after each why the server refused the key, if it did. */
export function createFetcher(onRefusal: (message?: string) => void): GraphiQLProps["fetcher"] {
  return async ({ query, variables, operationName }, options) => {
    // Just after a change of tabs, GraphiQL may still name the operation of the tab before.
    const name = operationName && defines(query, operationName) ? operationName : undefined;
    const answer = await post<FormattedExecutionResult>(
      { query, variables, operationName: name },
      { headers: options?.headers },
    );
    onRefusal(answer.errors?.find((error) => error.extensions?.code === "UNAUTHENTICATED")?.message);
    return answer as Awaited<ReturnType<GraphiQLProps["fetcher"]>>;
  };
}

function defines(query: string, operationName: string): boolean {
  try {
    return parse(query).definitions.some(
      (definition) =>
        definition.kind === Kind.OPERATION_DEFINITION && definition.name?.value === operationName,
    );
  } catch {
    return false; // The server reports the syntax error.
  }
}
