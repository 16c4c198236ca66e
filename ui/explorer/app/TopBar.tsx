import type { Role } from "../api/generated";
import { useOwnQuote } from "../builder/unsavedQuotes";
import { type Route, type View, link } from "../shell/route";
import { mayUse, screenOf } from "./screens";

const sections: [View, string][] = [
  ["price", "Prices"],
  ["grid", "Grid"],
  ["catalog", "Catalog"],
  ["upload", "Upload"],
  ["drafts", "Drafts"],
  ["history", "History"],
  ["findings", "Findings"],
  ["quotes", "Quotes"],
  ["quote", "New quote"],
];

export function TopBar(props: { route: Route; role?: Role; hasKey: boolean; onKeyButton(): void }) {
  const { route, role, hasKey, onKeyButton } = props;
  const lines: unknown[] = useOwnQuote().values?.lines ?? [];
  return (
    <header class="topbar">
      <a class="brand" href={link("price")}>
        <img src="/assets/icon.svg" alt="" width="26" height="26" />
        Ratebook
      </a>
      <nav aria-label="Sections">
        {sections
          .filter(([view]) => mayUse(role ?? "STOREFRONT", { view, params: {} }))
          .map(([view, title]) => (
            <a
              key={view}
              class="bar-link"
              href={link(view)}
              aria-current={view === screenOf(route).section ? "page" : undefined}
            >
              {title} {view === "quote" && lines.length > 0 && <span class="count">{lines.length}</span>}
            </a>
          ))}
      </nav>
      <div class="bar-end">
        <a class="bar-link" href="/">
          Playground
        </a>
        <button class="bar-link" onClick={onKeyButton}>
          {role && hasKey ? `Key: ${role.toLowerCase()}` : "API key"}
        </button>
      </div>
    </header>
  );
}
