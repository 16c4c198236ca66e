import { useEffect, useRef, useState } from "preact/hooks";
import { GridRowsDocument, GridShapeDocument } from "../api/generated";
import { Failure, request } from "../api/request";
import type { Via } from "../api/scope";
import { useAnswer } from "../api/useAnswer";
import { Sample, withoutOrder } from "../editor/Sample";
import { Picker } from "../fields/Picker";
import { buyerFor } from "../records/common";
import { ToRateCard } from "../records/ToRateCard";
import { useCatalog } from "../shell/catalog";
import { Opens } from "../shell/Dialog";
import { Await, Empty, Heading, Problems, SearchBox } from "../shell/parts";
import { type Params, type Route, amend, link } from "../shell/route";
import { type Block, fillDown } from "./block";
import { columnsOf } from "./cells";
import { SaveBar, useSaving } from "./Saving";
import { SheetView } from "./SheetView";
import { AddColumn, Raise, SetRules } from "./Tools";
import { type Editing, useEdits } from "./useEdits";
import { useRows } from "./useRows";

const samplePauseMs = 200;

async function loadShape(search: string, listId: string | undefined, via: Via) {
  const { priceGrid, record: list } = await request(GridShapeDocument, { search, list: listId ?? "" }, via);
  return { ...priceGrid, search, list };
}
type Shape = Awaited<ReturnType<typeof loadShape>>;

export function GridScreen({ params }: Route) {
  const search = params.q?.trim() ?? "";
  const answer = useAnswer("grid", [search, params.list], (via) => loadShape(search, params.list, via));
  const editing = useEdits();
  const saving = useSaving(editing);
  const saveButton = useRef<HTMLButtonElement>(null);
  const add = (
    <a class="button" href={link("edit", { kind: "product" })}>
      New product
    </a>
  );
  return (
    <main class="page full">
      <Heading title="Price grid" aside={add} />
      <div class="toolbar">
        <SearchBox label="Search by name or SKU" params={params} />
        <Opens label={`Price list: ${answer.data?.list?.name ?? "none"}`}>
          {(close) => (
            <Picker
              title="Show a price list's prices too"
              kind="list"
              none="None"
              onPick={(id) => amend({ list: id ?? undefined })}
              onClose={close}
            />
          )}
        </Opens>
      </div>
      <Await answer={answer} keepsStale>
        {(shape) =>
          shape.totalCount > 0 ? (
            <Grid
              key={shape.search}
              {...{ shape, params, editing, saving }}
              onLeave={() => saveButton.current?.focus()}
            />
          ) : shape.search ? (
            <Empty title={`Nothing matches “${shape.search}”`}>
              Try fewer words, or a part of the name or the SKU.
            </Empty>
          ) : (
            <Empty title="No products yet">
              <a href={link("upload")}>Upload a sheet</a> of them, or start with “New product”.
            </Empty>
          )
        }
      </Await>
      <SaveBar editing={editing} saving={saving} button={saveButton} />
    </main>
  );
}

function Grid(props: {
  shape: Shape;
  params: Params;
  editing: Editing;
  saving: ReturnType<typeof useSaving>;
  onLeave(): void;
}) {
  const {
    shape: { search, list, totalCount: total, ...shape },
    params,
    editing,
    saving,
    onLeave,
  } = props;
  const catalog = useCatalog();
  const [added, setAdded] = useState(() => Object.values(editing.edits).map(({ column }) => column.name));
  const names = [...new Set([...shape.columns, ...added])];
  const [sight, setSight] = useState<[number, number]>([0, 0]);
  const rows = useRows({ search, columns: names, list: list?.id }, sight);
  const sheet = { catalog, columns: columnsOf(names, list), total, rows, editing };
  const [{ block, active }, setSelected] = useState<{ block?: Block; active: number }>({ active: 0 });

  const [failure, setFailure] = useState<Failure>();
  const run = (work: () => Promise<void>) =>
    void work().then(
      () => setFailure(undefined),
      (thrown) => setFailure(Failure.of(thrown)),
    );
  const addColumn = async (name: string, via: Via) => {
    await request(GridRowsDocument, { search, columns: [...names, name], page: { size: 1 } }, via); // which refuses what is no column
    setAdded([...added, name]);
  };

  const product = rows.at(active)?.product;
  const [sampled, setSampled] = useState<string>();
  useEffect(() => {
    if (!product || product.id === sampled) return;
    const timer = setTimeout(
      () => (sampled && amend(withoutOrder(params)), setSampled(product.id)),
      samplePauseMs,
    );
    return () => clearTimeout(timer);
  }, [product?.id]);
  const [problem] = saving.problems.values();
  const buyer = list ? buyerFor(list) : undefined;
  return (
    <div class="grid-screen">
      <div class="stack">
        <div class="actions">
          <Raise sheet={sheet} block={block} />
          <AddColumn onAdd={addColumn} />
          {block && (
            <button class="button" onClick={() => run(() => fillDown(sheet, block))}>
              Fill down
            </button>
          )}
          <SetRules sheet={sheet} block={block} />
          {block && <ToRateCard group={product?.productGroup} />}
          <span class="note">
            {catalog.format.number(total)} {total === 1 ? "product" : "products"}
          </span>
        </div>
        {failure && <Problems failure={failure} />}
        <Await answer={{ ...rows, data: null }} keepsStale>
          {() => (
            <SheetView
              {...{ sheet, block, run, onLeave }}
              problems={saving.problems}
              onSelect={(block, active) => setSelected({ block, active })}
              onSight={(first, last) => setSight([first, last])}
            />
          )}
        </Await>
      </div>
      <Sample
        tried={sampled ? { changes: saving.sound, sample: { item: sampled, buyer } } : undefined}
        obstacle={problem}
        params={params}
      />
    </div>
  );
}
