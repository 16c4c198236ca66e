import type { FunctionComponent } from "preact";
import type { CatalogChanges, QuoteInput, SampleGroupFragment } from "../api/generated";
import type { Via } from "../api/scope";
import type { Spec, Values } from "../fields/field";
import type { Params } from "../shell/route";

/** A record as its editor loads it. */
export interface Stored {
  name: string;
  record: Values;
  archived?: boolean;
  /** The records whose history is its own, if that is more than itself. */
  historyIds?: string[];
  /** Those of its group. */
  products?: { totalCount: number; nodes: { id: string; name: string }[] };
}

/** What the form holds, read, beside what is stored. */
export interface Edit {
  id: string;
  /** The record that it belongs to, from the link. */
  of?: string;
  create?: true;
  /** The fields that differ from the stored ones; all of them for a new record. */
  input: Values;
  whole: Values;
  before: Values;
  /** The fields that differ from some others. */
  against(other: Values): Values;
}

export interface SampleOf {
  /** The item to price, if the user has no choice. */
  item?: string;
  /** The group to take the first sample from. */
  ofGroup?: string;
  /** Whether a product suits as the first sample. */
  prefers?(group: SampleGroupFragment): boolean;
  /** What makes the record count for the sample's group, so that it can be tried before it is in use. */
  tryOn?(group: SampleGroupFragment): CatalogChanges;
  /** For a record that works on a whole quote: what that quote needs. */
  quote?: Partial<QuoteInput>;
  buyer?: Params;
}

/** All that is particular to one kind of record in its editor. */
export interface Kind {
  noun: string;
  spec: Spec;
  /** Null if the id is unknown. */
  load(id: string, via: Via): Promise<Stored | null>;
  /** A new record. */
  blank?(of: string | undefined, via: Via): Promise<Values>;
  changes(edit: Edit): CatalogChanges;
  /** What a save would do beyond what the form shows, to ask about first. */
  concern?(
    edit: Edit,
    stored: Stored | undefined,
    via: Via,
  ): Promise<string | undefined> | string | undefined;
  /** The form's path for the path of a server's problem, where that is not what follows "input". */
  locate?(field: (string | number)[]): string | undefined;
  Form: FunctionComponent<{ id: string; stored?: Stored }>;
  sample?(edit: Edit): SampleOf;
  /** The way to be rid of it, if there is one. */
  removal?: {
    verb: "Archive" | "Delete";
    /** What archiving it does to other records. */
    effect?: string;
    idOf?(id: string, stored: Stored): string;
    changes?(stored: Stored): CatalogChanges;
  };
  /** The link's parameters for the record that it is a part of. */
  parent?(record: Values): Params;
  /** The id of a record once it is saved, if that follows from its fields. */
  savedId?(edit: Edit): string;
}

export const archivable = { verb: "Archive" } as const;

/** For a query whose one field is called record. */
export function storedOf<Record extends { name: string; archived?: boolean }>({
  record,
}: {
  record: Record | null;
}): Stored | null {
  return record && { name: record.name, archived: record.archived, record };
}
