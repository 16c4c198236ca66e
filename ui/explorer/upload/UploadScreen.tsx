import { useLayoutEffect, useState } from "preact/hooks";
import { ImportDocument, type ImportFileInput, type ImportInput } from "../api/generated";
import { request } from "../api/request";
import { type Via, useStanding } from "../api/scope";
import { useAction } from "../api/useAction";
import { useAnswer } from "../api/useAnswer";
import type { Spec, Values } from "../fields/field";
import { Fields, More } from "../fields/Fields";
import { link as linkField } from "../fields/links";
import { percent, signed } from "../fields/numbers";
import { choice, text } from "../fields/plain";
import { TypedFields, useTyped } from "../fields/useTyped";
import { typedOf } from "../fields/values";
import { useCatalog } from "../shell/catalog";
import { Opens } from "../shell/Dialog";
import { NewDraft } from "../shell/NewDraft";
import { notify } from "../shell/Notices";
import { Alert, Await, Card, Heading, Outcome } from "../shell/parts";
import { type Route, link } from "../shell/route";
import { LeaveGuard, keepUnsaved, recallUnsaved } from "../shell/unsaved";
import { Columns } from "./Columns";
import { Exports, Templates } from "./Downloads";
import { Report } from "./Report";

const storageName = "upload";
const maxBytes = 5 * 2 ** 20;

const spec: Spec<ImportInput> = {
  priceListId: linkField("Read it into", "list", { none: "The products' own prices" }),
  rateTables: choice(
    "With several rates, a rental takes",
    {
      BEST_RATE: "Best rate: the cheapest mix",
      RATE_CARD: "The next listed length",
      STRUCTURE: "The next listed length, in one table for the group",
    },
    { when: (row) => !row.priceListId, hint: "For products that have no rates yet." },
  ),
  encoding: text("Text encoding", {
    optional: true,
    placeholder: "windows-1250",
    hint: "If accents come out wrong.",
  }),
  markup: signed(percent("Markup on 4over's prices", { empty: null })),
  productSku: text("SKU for a 4over option", { optional: true }),
  optionGroupName: text("Choice for a 4over option", { optional: true }),
};

interface Upload {
  files: ImportFileInput[];
  meanings: Record<string, string>;
}

const nothing: Upload = { files: [], meanings: {} };

function readFile(file: File): Promise<ImportFileInput> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({ name: file.name, contentBase64: String(reader.result).replace(/^data:.*?(;base64,|$)/, "") });
    reader.onerror = () =>
      reject(new Error(`“${file.name}” cannot be read. It may be a folder, or open in another program.`));
    reader.readAsDataURL(file);
  });
}

export function UploadScreen({ params }: Route) {
  const catalog = useCatalog();
  const [kept] = useState(() => recallUnsaved<Upload & { options: Values }>(storageName));
  const [upload, setUpload] = useState<Upload>(kept ?? nothing);
  const [refusal, setRefusal] = useState<string>();
  const typed = useTyped(spec, kept?.options ?? typedOf(spec, { priceListId: params.list }, catalog));
  const { files, meanings } = upload;
  useLayoutEffect(
    () => keepUnsaved(storageName, files.length > 0 ? { ...upload, options: typed.values } : undefined),
    [upload, JSON.stringify(typed.values)],
  );
  const drop = () => (keepUnsaved(storageName, undefined), setUpload(nothing));

  const take = async (chosen: File[]) => {
    if (chosen.length === 0) return;
    if (chosen.reduce((sum, { size }) => sum + size, 0) > maxBytes) {
      return setRefusal(
        "Those files are past the limit of 5 MB. Split the sheet, or have it imported with the command “ratebook import”.",
      );
    }
    await Promise.all(chosen.map(readFile)).then(
      (files) => (setUpload({ files, meanings }), setRefusal(undefined)),
      (thrown: Error) => setRefusal(thrown.message),
    );
  };
  const columns = Object.entries(meanings).map(([header, meaning]) => ({ header, meaning }));
  const input = { ...typed.input, files, columns };
  return (
    <main
      class="page stack"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => (event.preventDefault(), take([...event.dataTransfer!.files]))}
    >
      <Heading title="Upload and download">You see what a file would change before anything does.</Heading>
      <Card title="Upload">
        <label class="drop">
          <strong>{files.map(({ name }) => name).join(", ") || "Drop files here, or choose them"}</strong>
          <span class="note">
            An Excel workbook, a CSV file, a download from here, or an answer from Booqable or 4over
          </span>
          <input
            type="file"
            class="unseen"
            multiple
            aria-label="Files to upload"
            onInput={({ currentTarget }) =>
              take([...currentTarget.files!]).then(() => (currentTarget.value = ""))
            }
          />
        </label>
        {refusal && <Alert>{refusal}</Alert>}
        <Templates />
        <TypedFields typed={typed} showAll>
          <Fields only={["priceListId", "rateTables"]} />
          <More
            title="Encoding, and files from 4over"
            only={["encoding", "markup", "productSku", "optionGroupName"]}
          />
        </TypedFields>
      </Card>
      {files.length > 0 && typed.unreadable.size === 0 && (
        <Trial
          input={input}
          meanings={meanings}
          onMeanings={(meanings) => setUpload({ files, meanings })}
          onDone={drop}
        />
      )}
      <Exports list={typed.input.priceListId ?? undefined} />
      {files.length > 0 && <LeaveGuard onDiscard={drop} />}
    </main>
  );
}

/** The dry run of an upload, and the ways to apply it. */
function Trial(props: {
  input: ImportInput;
  meanings: Upload["meanings"];
  onMeanings(meanings: Upload["meanings"]): void;
  onDone(): void;
}) {
  const { input, meanings, onMeanings, onDone } = props;
  const { draft } = useCatalog();
  const { revision } = useStanding();
  const action = useAction();
  const answer = useAnswer(
    "import",
    input,
    async (via) => (await request(ImportDocument, { input: { ...input, dryRun: true } }, via)).importCatalog,
  );
  // A meaning that the server does not know leaves it with no columns to name.
  const [readings, setReadings] = useState(answer.data?.columns ?? []);
  useLayoutEffect(() => {
    if (answer.data && (answer.data.columns.length > 0 || input.columns?.length === 0))
      setReadings(answer.data.columns);
    // What was said of a file holds for its mended copy, as far as that has the same headers.
    const headers = answer.data?.columns.map(({ header }) => header) ?? [];
    const inUse = Object.entries(meanings).filter(
      ([header]) => headers.length === 0 || headers.includes(header),
    );
    if (inUse.length < Object.keys(meanings).length) onMeanings(Object.fromEntries(inUse));
  }, [answer.data]);

  const apply = async (via: Via, into = draft?.id) => {
    const scope = into ? { draft: into } : { unchangedSince: revision };
    const { applied, revision: made } = (await request(ImportDocument, { input }, { ...via, scope }))
      .importCatalog;
    if (!applied)
      throw new Error("Nothing was changed, since the file no longer fits the catalog. See its errors.");
    onDone();
    notify({ text: "Uploaded.", revision: made });
    location.hash = into
      ? link("review", { id: into, draft: into })
      : link("grid", { list: input.priceListId ?? undefined });
  };
  const ready = !answer.pending && answer.data?.errors.length === 0 && answer.data.changes.length > 0;
  return (
    <div class="stack">
      {readings.length > 0 && (
        <Columns
          {...{ readings, meanings }}
          onMeaning={(header, meaning) => onMeanings({ ...meanings, [header]: meaning })}
          forList={Boolean(input.priceListId)}
        />
      )}
      <Await answer={answer}>{(result) => <Report result={result} />}</Await>
      <div class="save-bar">
        <Outcome action={action} />
        <div class="actions">
          {ready && (
            <button class="button primary" aria-disabled={action.busy} onClick={() => action.run(apply)}>
              {draft ? "Apply to the draft" : "Apply to the live prices"}
            </button>
          )}
          {!draft && (ready || action.busy) && (
            <Opens label="Apply to a new draft…">
              {(close) => <NewDraft onClose={close} onMade={(id) => action.run((via) => apply(via, id))} />}
            </Opens>
          )}
          <button class="button" onClick={onDone}>
            Cancel the upload
          </button>
          <span class="note" role="status">
            {answer.pending
              ? "Reading…"
              : answer.data?.errors.length
                ? "Correct the columns above, or mend the file and drop it again."
                : answer.data && !ready && "This changes nothing."}
          </span>
        </div>
      </div>
    </div>
  );
}
