import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { GridRowsDocument, type GridRowsQuery } from "../api/generated";
import { Failure, request } from "../api/request";
import { useStanding, viaOf } from "../api/scope";
import { useSlow } from "../api/useAnswer";

export type Row = GridRowsQuery["priceGrid"]["rows"][number];
export type Rows = ReturnType<typeof useRows>;

const pageSize = 100;
/** So that dragging the scroll bar does not ask for every page on the way. */
const scrollPauseMs = 40;

const pagesOf = (first: number, last: number) =>
  Array.from(
    { length: Math.floor(last / pageSize) - Math.floor(first / pageSize) + 1 },
    (_, index) => Math.floor(first / pageSize) + index,
  );

/** The grid's rows, loaded a page at a time as they come into sight. */
export function useRows(
  question: { search: string; columns: string[]; list?: string },
  [first, last]: [number, number],
) {
  const standing = useStanding();
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ failure?: Failure }>({});
  const state = JSON.stringify([question, standing.scope, standing.revision, standing.draftVersion, attempt]);
  const loading = useMemo(
    () => ({
      pages: new Map<number, Promise<Row[]>>(),
      fresh: new Set<number>(),
      stop: new AbortController(),
    }),
    [state],
  );
  useEffect(() => () => loading.stop.abort(), [loading]);
  // After a write, the earlier rows stay in sight until the new ones are there.
  const shown = useMemo(() => new Map<number, Row[]>(), [JSON.stringify(question)]);

  const load = (page: number) => {
    if (!loading.pages.has(page)) {
      const variables = { ...question, page: { number: page + 1, size: pageSize } };
      const rows = request(GridRowsDocument, variables, viaOf(standing, loading.stop.signal)).then(
        ({ priceGrid }) => {
          loading.stop.signal.throwIfAborted();
          shown.set(page, priceGrid.rows);
          loading.fresh.add(page);
          setOutcome({});
          return priceGrid.rows;
        },
      );
      rows.catch((thrown) => {
        loading.pages.delete(page);
        if (!loading.stop.signal.aborted) setOutcome({ failure: Failure.of(thrown) });
      });
      loading.pages.set(page, rows);
    }
    return loading.pages.get(page)!;
  };

  const inSight = pagesOf(first, last);
  const loadedFor = useRef<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => inSight.forEach(load), loadedFor.current === loading ? scrollPauseMs : 0);
    loadedFor.current = loading;
    return () => clearTimeout(timer);
  }, [loading, inSight.join()]);

  const pending = !outcome.failure && inSight.some((page) => !loading.fresh.has(page));
  return {
    ...outcome,
    pending,
    slow: useSlow(pending, attempt),
    retry: () => (setOutcome({}), setAttempt(attempt + 1)),
    at: (index: number): Row | undefined => shown.get(Math.floor(index / pageSize))?.[index % pageSize],
    /** Also those that are out of sight. */
    async between(from: number, to: number): Promise<Row[]> {
      const rows: Row[] = [];
      for (const page of pagesOf(from, to)) rows.push(...(await load(page)));
      return rows.slice(from % pageSize, (from % pageSize) + to - from + 1);
    },
  };
}
