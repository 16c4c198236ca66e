import { useCatalog } from "../shell/catalog";
import type { Offers } from "./offers";

/** Past this many, run sizes are left to the table of the quantity view. */
const maxButtons = 12;

export function RunSizes(props: { offers?: Offers; chosen?: number; onChoose(quantity: number): void }) {
  const { format } = useCatalog();
  const runSizes = props.offers?.runSizes ?? [];
  if (runSizes.length === 0 || runSizes.length > maxButtons) return null;
  return (
    <div class="chips" role="group" aria-label="Run sizes">
      {runSizes.map(({ quantity }) => (
        <button
          type="button"
          class="chip"
          aria-pressed={quantity === props.chosen}
          onClick={() => props.onChoose(quantity)}
        >
          {format.number(quantity)}
        </button>
      ))}
    </div>
  );
}
