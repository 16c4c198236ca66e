import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Failure } from "../api/request";
import { type Via, useStanding } from "../api/scope";
import { useAnswer, useSlow } from "../api/useAnswer";
import { type Item, loadItem } from "../item/item";
import { movesWithArrows } from "../shell/arrows";
import { useCatalog } from "../shell/catalog";
import { findItems } from "../shell/findItems";
import { once } from "../shell/once";
import { Alert, Await, Slow } from "../shell/parts";

const maxResults = 8;

/** A search that adds what is picked, and is then ready for the next. */
export function AddItem({ onAdd, children }: { onAdd(item: Item): void; children: ComponentChildren }) {
  const { format } = useCatalog();
  const { scope } = useStanding();
  const [text, setText] = useState("");
  const [missed, setMissed] = useState<{ words: string; why: string }[]>([]);
  const frame = useRef<HTMLDivElement>(null);
  const stops = () => [...frame.current!.querySelectorAll<HTMLElement>("input, li button")];
  const words = text.trim();
  const found = useAnswer("items to add", words, async (via) => (words ? itemsFor(words, via) : []));

  // Whoever types fast is ahead of the server, and still gets the lines in order.
  const [waiting, setWaiting] = useState(0);
  const queue = useRef({ done: Promise.resolve(), stop: new AbortController() });
  const latest = useRef(onAdd);
  latest.current = onAdd;
  const add = (picked?: string) => {
    const via = { scope, signal: queue.current.stop.signal };
    setText("");
    setWaiting((count) => count + 1);
    setMissed((all) => all.filter((miss) => miss.words !== words));
    stops()[0]!.focus();
    queue.current.done = queue.current.done
      .then(async () => {
        const id = picked ?? (await itemsFor(words, via))[0]?.id;
        const item = id && (await loadItem(id, format, via));
        if (!item) throw "Nothing matches it.";
        latest.current(item);
        requestAnimationFrame(
          () =>
            frame.current?.contains(document.activeElement) &&
            frame.current.scrollIntoView({ block: "nearest" }),
        );
      })
      .catch((thrown) => setMissed((all) => [...all, { words, why: Failure.of(thrown).message }]))
      .finally(() => setWaiting((count) => count - 1));
  };
  const giveUp = () => {
    queue.current.stop.abort();
    queue.current.stop = new AbortController();
  };
  const slow = useSlow(waiting > 0, waiting);
  return (
    <div
      class={waiting > 0 ? "stack adder adding" : "stack adder"}
      ref={frame}
      onKeyDown={movesWithArrows(stops)}
    >
      <div class="toolbar">
        <input
          type="search"
          aria-label="Add a product or a bundle"
          placeholder="Add by name or SKU"
          maxLength={200}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && words && add()}
        />
        {children}
      </div>
      {slow && <Slow button="Stop waiting" onClick={giveUp} />}
      {missed.length > 0 && (
        <Alert>
          {missed.map(({ words, why }) => (
            <p>
              No line was added for “{words}”. {why}
            </p>
          ))}
          <button type="button" class="button" onClick={() => setMissed([])}>
            Noted
          </button>
        </Alert>
      )}
      {words && (
        <Await answer={found}>
          {(items) => (
            <>
              <ul class="choices" aria-label="Found">
                {items.slice(0, maxResults).map(({ id, name, detail }) => (
                  <li key={id}>
                    <button type="button" onClick={once(() => add(id))}>
                      {name} <small>{detail}</small>
                    </button>
                  </li>
                ))}
              </ul>
              {items.length > maxResults && <p class="note">There are more. Type on to narrow the list.</p>}
              {items.length === 0 && !found.pending && (
                <p class="note">Nothing matches. Try fewer words, or a part of the name or the SKU.</p>
              )}
            </>
          )}
        </Await>
      )}
    </div>
  );
}

/** What has just that name comes first, so that Enter adds "Tent" and not "Tent heater". */
async function itemsFor(words: string, via: Via) {
  const items = (await findItems(words, via)).sections.flatMap((section) => section.items);
  const isNamed = ({ name }: { name: string }) => Number(name.toLowerCase() === words.toLowerCase());
  return items.sort((a, b) => isNamed(b) - isNamed(a));
}
