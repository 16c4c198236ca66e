import { QueryClient, keepPreviousData, useQuery } from "@tanstack/preact-query";
import { useEffect, useRef, useState } from "preact/hooks";
import { Failure } from "./request";
import { type Via, useStanding, viaOf } from "./scope";

export interface Answer<Data> {
  data?: Data;
  failure?: Failure;
  /** True while data still belongs to an earlier question. */
  pending: boolean;
  /** True once it has been pending for so long that the user must be told. */
  slow: boolean;
  retry(): void;
}

const typingPauseMs = 120;
const patienceMs = 5000;
const watchingPauseMs = 10_000;

/** Nothing is cached beyond its use, since a price depends on the time. The server may be on this machine, so offline does not count. */
export const createClient = () =>
  new QueryClient({ defaultOptions: { queries: { gcTime: 0, retry: false, networkMode: "always" } } });

/** Whether something has been under way for too long. It starts afresh when the attempt changes. */
export function useSlow(underWay: boolean, attempt?: unknown): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    const timer = underWay ? setTimeout(() => setSlow(true), patienceMs) : undefined;
    return () => clearTimeout(timer);
  }, [underWay, attempt]);
  return slow && underWay;
}

/** Loads what a key, which is any JSON value, stands for. The request for an earlier key is dropped. */
export function useLoaded<Data>(
  key: unknown,
  load: (signal: AbortSignal) => Promise<Data>,
  { keepsEarlier = true, watches = false } = {},
): Answer<Data> & { refetch(): Promise<unknown> } {
  const [attempt, setAttempt] = useState(0);
  const { data, error, isPending, isPlaceholderData, refetch } = useQuery({
    queryKey: [key, attempt],
    queryFn: async ({ signal }) => ({ value: await load(signal) }),
    placeholderData: keepsEarlier ? keepPreviousData : undefined,
    refetchInterval: watches && watchingPauseMs,
  });
  const pending = isPending || isPlaceholderData;
  return {
    data: data?.value,
    failure: error ? Failure.of(error) : undefined,
    pending,
    slow: useSlow(pending, attempt),
    retry: () => setAttempt((count) => count + 1),
    refetch,
  };
}

/**
 * Loads the answer to a question from the catalog that the screen shows, and again when either changes.
 * The name tells the questions of two callers apart. One that watches is asked again for as long as the tab is in sight.
 */
export function useAnswer<Data>(
  name: string,
  question: unknown,
  load: (via: Via) => Promise<Data>,
  { watches = false } = {},
): Answer<Data> {
  const standing = useStanding();
  const { scope, revision, draftVersion } = standing;
  const asked = JSON.stringify(question ?? null);
  const answered = useRef(asked);
  return useLoaded(
    [name, asked, scope, revision, draftVersion],
    async (signal) => {
      if (asked !== answered.current) await new Promise((done) => setTimeout(done, typingPauseMs));
      signal.throwIfAborted();
      answered.current = asked;
      return load(viaOf(standing, signal));
    },
    { watches },
  );
}
