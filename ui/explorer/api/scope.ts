import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { CatalogChanges } from "./generated";

/** Which catalog a request is about. With nothing set, the live one. */
export interface Scope {
  draft?: string;
  asOf?: number;
  /** Not saved, and laid over the catalog for a query. */
  changes?: CatalogChanges;
  unchangedSince?: number;
}

/** How a request goes out. */
export interface Via {
  scope: Scope;
  signal?: AbortSignal;
  /** Hears which revision a query was answered from, before the answer is used. */
  onRevision?(revision: number): Promise<void>;
}

/** The same way, to the live catalog. */
export const live = (via: Via): Via => ({ scope: {}, signal: via.signal });

export const withScope = (via: Via, more: Scope): Via => ({ ...via, scope: { ...via.scope, ...more } });

/** The one state of the catalog that a screen shows. */
interface Standing {
  scope: Scope;
  revision: number;
  draftVersion?: string;
  /** Reads the state again. If it has moved on, every answer on the screen is then loaded again. */
  refresh(): Promise<void>;
}

/** An answer from another revision than the screen's makes the screen catch up first. */
export const viaOf = ({ scope, revision, refresh }: Standing, signal: AbortSignal): Via => ({
  scope,
  signal,
  onRevision: async (seen) => (seen === revision ? undefined : refresh()),
});

export const StandingContext = createContext<Standing | undefined>(undefined);
export const useStanding = () => useContext(StandingContext)!;

const directives = {
  draft: ["inDraft", "id", "ID"],
  asOf: ["asOf", "revision", "Int"],
  changes: ["withChanges", "changes", "CatalogChanges"],
  unchangedSince: ["ifUnchangedSince", "revision", "Int"],
} as const;

/** Adds a scope's directives to an operation, and asks a query for its revision. */
export function inScope(query: string, variables: object, scope: Scope) {
  const given = (Object.keys(directives) as (keyof Scope)[]).filter((name) => scope[name] !== undefined);
  const declared = given.map((name) => `$scope_${name}: ${directives[name][2]}`);
  const applied = given.map((name) => `@${directives[name][0]}(${directives[name][1]}: $scope_${name})`);
  return {
    query: query.replace(/(query|mutation) (\w+)(?:\(([^)]*)\))?\s*{/, (_, kind, name, own?: string) => {
      const all = [own ?? [], declared].flat().join(", ");
      const revision = kind === "query" ? " answeredFrom: catalogRevision " : "";
      return `${kind} ${name}${all && `(${all})`} ${applied.join(" ")} {${revision}`;
    }),
    variables: { ...variables, ...Object.fromEntries(given.map((name) => [`scope_${name}`, scope[name]])) },
  };
}
