import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useAnswer } from "../api/useAnswer";
import { movesWithArrows } from "../shell/arrows";
import { findItems } from "../shell/findItems";
import { Await, Empty } from "../shell/parts";
import { type Route, amend, link } from "../shell/route";

export function Search({ route }: { route: Route }) {
  const text = route.params.q ?? "";
  const [entered, setEntered] = useState(false);
  const found = useAnswer("search", text.trim(), (via) => findItems(text.trim(), via));
  const panel = useRef<HTMLElement>(null);
  const stops = () => [...panel.current!.querySelectorAll<HTMLElement>("input, li a")];

  useLayoutEffect(() => {
    const focusOnSlash = (event: KeyboardEvent) => {
      if (event.key !== "/" || (event.target as Element).matches("input, textarea, select")) return;
      event.preventDefault();
      stops()[0]?.focus();
    };
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);

  // Enter opens the first result, once the results are those of the whole text.
  useLayoutEffect(() => {
    if (!entered || found.pending) return;
    setEntered(false);
    stops()[1]?.click();
  }, [entered, found.pending]);

  // The dates go along to the next item, so that two items are quick to compare.
  const { item: current, from, till } = route.params;
  return (
    <aside class="search" ref={panel} aria-label="Catalog" onKeyDown={movesWithArrows(stops)}>
      <div class="search-box" role="search">
        <input
          type="search"
          aria-label="Search products and bundles"
          placeholder="Search by name or SKU"
          maxLength={200}
          value={text}
          onInput={(event) => amend({ q: event.currentTarget.value || undefined })}
          onKeyDown={(event) => setEntered(event.key === "Enter")}
        />
        {!text && <kbd aria-hidden="true">/</kbd>}
      </div>
      <Await answer={found}>
        {({ text: asked, sections, more }) => (
          <>
            {sections.map(({ title, items }) => (
              <section key={title}>
                <h2>{title}</h2>
                <ul>
                  {items.map(({ id, name, detail }) => (
                    <li key={id}>
                      <a
                        href={link(route.view, { item: id, from, till, q: route.params.q })}
                        aria-current={id === current || undefined}
                      >
                        {name} <small>{detail}</small>
                      </a>
                    </li>
                  ))}
                </ul>
              </section>
            ))}
            {more && <p class="note">There are more. Type to narrow the list.</p>}
            {sections.length === 0 && <NothingFound text={asked} />}
          </>
        )}
      </Await>
    </aside>
  );
}

function NothingFound({ text }: { text: string }) {
  return text ? (
    <Empty title={`Nothing matches “${text}”`}>Try fewer words, or a part of the name or the SKU.</Empty>
  ) : (
    <Empty title="The catalog is empty">Its owner can add products here, with an admin key.</Empty>
  );
}
