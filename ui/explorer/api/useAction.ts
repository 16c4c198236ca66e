import { useQueryClient } from "@tanstack/preact-query";
import { useRef, useState } from "preact/hooks";
import { Failure } from "./request";
import { type Via, useStanding } from "./scope";
import { useSlow } from "./useAnswer";

export interface Action {
  busy: boolean;
  slow: boolean;
  failure?: Failure;
  /** Does nothing while an earlier run is under way, so a double click acts once. */
  run(act: (via: Via) => Promise<unknown>): Promise<void>;
  /** Stops waiting for the answer. */
  giveUp(): void;
  clear(): void;
}

const gaveUp = "No answer came, so it may or may not have been done. What you entered is kept: try again.";

/** Runs writes, one at a time, and then lets the screen catch up with them. */
export function useAction(): Action {
  const { scope } = useStanding();
  const client = useQueryClient();
  const running = useRef<AbortController>();
  const [{ busy, failure }, setState] = useState<{ busy: boolean; failure?: Failure }>({ busy: false });
  const run: Action["run"] = async (act) => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    setState({ busy: true });
    const failure = await act({ scope, signal }).then(
      () => undefined,
      (thrown) => Failure.of(signal.aborted ? gaveUp : thrown),
    );
    void client.invalidateQueries(); // also after a failure, since an answer may have been lost
    running.current = undefined;
    setState({ busy: false, failure });
  };
  const clear = () => setState((state) => (state.failure ? { busy: state.busy } : state));
  return { busy, slow: useSlow(busy), failure, run, giveUp: () => running.current?.abort(), clear };
}
