import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type CatalogChanges, CheckChangesDocument } from "../api/generated";
import { Failure, request } from "../api/request";
import { type Via, withScope } from "../api/scope";
import { useAction } from "../api/useAction";
import { useAnswer } from "../api/useAnswer";
import type { Values } from "../fields/field";
import { TypedFields, placeProblems } from "../fields/useTyped";
import { difference, read, same, typedOf, withHiddenParts, withoutOwn } from "../fields/values";
import { useCatalog } from "../shell/catalog";
import { Confirm } from "../shell/Dialog";
import { notify } from "../shell/Notices";
import { Outcome } from "../shell/parts";
import type { Params } from "../shell/route";
import { LeaveGuard, keepUnsaved, recallUnsaved, useNamesInMode } from "../shell/unsaved";
import { inWords } from "../text/problems";
import { Clashes } from "./Clashes";
import type { Edit, Kind, Stored } from "./kind";
import { Sample } from "./Sample";
import { saveChanges } from "./save";
import { type Work, useWork } from "./useWork";

interface Props {
  kind: Kind;
  id: string;
  /** Under which its unsaved work is kept. */
  name: string;
  nameOnceSaved?(id: string): string;
  stored?: Stored;
  /** For a new record. */
  blank?: Values;
  params: Params;
  onSaved?(id: string): void;
  button?: string;
}

const afterInput = (field: (string | number)[]) =>
  field[0] !== "changes" ? "" : field.slice(field[1] === "settings" ? 2 : 4).join(".");

/** The form of any record, with its sample price and the way to save it. */
export function Editor({
  kind,
  id,
  name: ownName,
  nameOnceSaved,
  stored,
  blank,
  params,
  onSaved,
  button = "Save",
}: Props) {
  const catalog = useCatalog();
  const inMode = useNamesInMode();
  const name = inMode(ownName);
  const typedRecord = (record: Values) => typedOf(kind.spec, { ...record, id: undefined }, catalog);
  // Once, since a new record's parts get their ids here.
  const [start] = useState(() => blank && (recallUnsaved<Work>(name)?.base ?? typedRecord(blank)));
  const { typed, work, dirty, take, rebase, discard, close } = useWork(
    name,
    kind.spec,
    id,
    stored ? typedRecord(stored.record) : start!,
  );

  const editOf = ({ base, values }: Work, isNew: boolean): Edit => {
    const before = withHiddenParts(kind.spec, base, read(kind.spec, base, catalog).input);
    const whole = read(kind.spec, values, catalog).input;
    const against = (other?: Values) => difference(kind.spec, other, whole);
    return {
      id,
      of: params.of,
      create: isNew || undefined,
      whole,
      before,
      against,
      input: against(isNew ? undefined : before),
    };
  };
  const changesOf = (edit: Edit): CatalogChanges => withoutOwn(kind.changes(edit));
  const edit = editOf(work, !stored);
  const changes = typed.unreadable.size === 0 && (dirty || !stored) ? changesOf(edit) : undefined;

  // The server judges each keystroke, as it would judge the save.
  const check = useAnswer("check", changes, async (via) => {
    if (changes) await request(CheckChangesDocument, {}, withScope(via, { changes }));
    return { changes, sample: kind.sample?.(edit) };
  });
  const sound = useRef<typeof check.data>();
  if (!check.pending && !check.failure && typed.unreadable.size === 0) sound.current = check.data;

  const saving = useAction();
  const [tries, setTries] = useState(0);
  const frame = useRef<HTMLFormElement>(null);
  const refusal =
    saving.failure ??
    (changes && check.failure?.problems.some(({ extensions }) => extensions?.field)
      ? check.failure
      : undefined);
  const { placed, leftOver } = placeProblems(
    refusal,
    typed,
    (field) => kind.locate?.(field) ?? afterInput(field),
  );
  useLayoutEffect(saving.clear, [JSON.stringify(work.values)]);
  useLayoutEffect(() => {
    const problem = tries > 0 ? frame.current?.querySelector<HTMLElement>(".problem") : undefined;
    problem?.scrollIntoView({ block: "center" });
    (
      problem?.closest(".form-field")?.querySelector<HTMLElement>("input, select, textarea, button") ??
      problem
    )?.focus({ preventScroll: true });
  }, [tries]);

  const [concern, setConcern] = useState<string>();
  const save = async (via: Via, despite?: string) => {
    // What is stored now may be another's work, or this very work after a lost answer.
    let revision: number | undefined;
    const now = await kind.load(id, { ...via, onRevision: async (seen) => void (revision ??= seen) });
    const sent = now ? rebase(typedRecord(now.record)) : work;
    if (sent.clashes.length > 0) return;
    const edit = editOf(sent, !now);
    const found = await kind.concern?.(edit, now ?? undefined, via);
    if (found && found !== despite) return setConcern(found);
    const unchangedSince = via.scope.draft ? undefined : revision;
    if (now && same(sent.base, sent.values)) notify({ text: dirty ? "Saved." : "There is nothing to save." });
    else await saveChanges(changesOf(edit), "Saved.", withScope(via, { unchangedSince }));

    const savedId = kind.savedId?.(edit) ?? id;
    const saved = await kind.load(savedId, via);
    moveOn(savedId, saved ? rebase(typedRecord(saved.record), sent.values) : sent);
  };
  /** A record that got its id has a screen of its own, and what was typed during the save goes along. */
  const moveOn = (savedId: string, rest: Work) => {
    if (!blank && savedId === id) return;
    close();
    if (nameOnceSaved && !same(rest.base, rest.values))
      keepUnsaved(inMode(nameOnceSaved(savedId)), { ...rest, id: savedId });
    onSaved?.(savedId);
  };
  // A save whose answer was lost has been made all the same.
  useLayoutEffect(() => {
    if (blank && stored && !saving.busy) moveOn(id, rebase(typedRecord(stored.record)));
  }, [Boolean(stored), saving.busy]);
  const submit = async (event: Event) => {
    event.preventDefault();
    if (typed.unreadable.size === 0) await saving.run(save);
    setTries((count) => count + 1);
  };

  const [wrongPath] = [...typed.unreadable.keys(), ...placed.keys()];
  const wrong =
    wrongPath &&
    `${typed.fields.get(wrongPath)!.label}: ${typed.unreadable.get(wrongPath) ?? placed.get(wrongPath)}`;
  return (
    <div class={kind.sample ? "editor with-sample" : "editor"}>
      <form ref={frame} class="stack" aria-label={`The ${kind.noun}`} noValidate onSubmit={submit}>
        <fieldset class="stack" disabled={stored?.archived}>
          <TypedFields typed={typed} refused={placed} showAll={tries > 0 && (dirty || !stored)}>
            <kind.Form id={id} stored={stored} />
          </TypedFields>
        </fieldset>
        {!stored?.archived && (
          <div class="save-bar">
            <Outcome
              action={saving}
              failure={leftOver.length > 0 && tries > 0 ? new Failure(leftOver) : null}
            />
            <div class="actions">
              <button class="button primary" aria-disabled={saving.busy}>
                {saving.busy ? "Saving…" : catalog.draft ? `${button} in the draft` : button}
              </button>
              {dirty && (
                <button type="button" class="button" onClick={() => (setTries(0), discard())}>
                  Discard changes
                </button>
              )}
              <span class="note" role="status">
                {dirty && (tries > 0 && wrong ? "Correct the marked fields." : "Not saved yet.")}
              </span>
            </div>
          </div>
        )}
      </form>
      {kind.sample && !stored?.archived && (
        <Sample
          tried={sound.current}
          obstacle={wrong || (leftOver[0] && inWords(leftOver[0]))}
          params={params}
        />
      )}
      {work.clashes.length > 0 && <Clashes spec={kind.spec} work={work} onChoice={take} />}
      {concern && (
        <Confirm
          title="Before you save"
          button="Save all the same"
          act={async () => void saving.run((via) => save(via, concern))}
          onClose={() => setConcern(undefined)}
        >
          <p>{concern}</p>
        </Confirm>
      )}
      {dirty && <LeaveGuard name={ownName} onDiscard={discard} />}
    </div>
  );
}
