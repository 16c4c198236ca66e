import { useCatalog } from "./catalog";
import { type Params, amend, wholeNumbers } from "./route";

export const pageSize = 25;

interface Props {
  page: number;
  total: number;
  size?: number;
  onPage(page: number): void;
}

/** The page that a link names, and the way to another. */
export const pageOfLink = (params: Params) => ({
  page: wholeNumbers(params.page).find((page) => page < 1e6) ?? 1,
  onPage: (page: number) => amend({ page: page > 1 ? String(page) : undefined }),
});

export function Pager({ page, total, size = pageSize, onPage }: Props) {
  const { number } = useCatalog().format;
  const last = Math.max(1, Math.ceil(total / size));
  if (last === 1 && page === 1) return null;
  const step = (label: string, to: number) => (
    <button
      type="button"
      class="button"
      aria-disabled={to < 1 || to > last}
      onClick={() => to >= 1 && to <= last && onPage(to)}
    >
      {label}
    </button>
  );
  return (
    <div class="actions pager">
      {step("Previous", Math.min(page - 1, last))}
      <span class="note">
        {number(Math.min((page - 1) * size + 1, total))} to {number(Math.min(page * size, total))} of{" "}
        {number(total)}
      </span>
      {step("Next", page + 1)}
    </div>
  );
}
