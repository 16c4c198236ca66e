import { useEffect, useState } from "preact/hooks";
import { Failure } from "./request";

export interface Answer<Data> {
  data?: Data;
  failure?: Failure;
  /** True while data and failure still belong to an earlier question. */
  pending: boolean;
  retry(): void;
}

const typingPauseMs = 120;

/**
 * Loads the answer to a question, which is any JSON value, and loads again when the question changes.
 * The request for the earlier question is then dropped, so a slow answer never replaces a newer one.
 */
export function useAnswer<Data>(
  question: unknown,
  load: (signal: AbortSignal) => Promise<Data>,
): Answer<Data> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ asked?: string; data?: Data; failure?: Failure }>({});
  const asked = JSON.stringify([question, attempt]);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const ask = async () => {
      const outcome = await load(signal).then(
        (data) => ({ data }),
        (thrown) => ({ failure: Failure.of(thrown) }),
      );
      if (!signal.aborted) setLast({ asked, ...outcome });
    };
    const timer = setTimeout(ask, last.asked === undefined ? 0 : typingPauseMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [asked]);

  const retry = () => setAttempt((count) => count + 1);
  return { data: last.data, failure: last.failure, pending: last.asked !== asked, retry };
}
