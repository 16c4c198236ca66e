import Papa from "papaparse";
import { ExportDocument, type ExportFormat } from "../api/generated";
import { request } from "../api/request";
import { useAction } from "../api/useAction";
import { RecordName } from "../fields/RecordName";
import { useCatalog } from "../shell/catalog";
import { notify } from "../shell/Notices";
import { Card, Outcome } from "../shell/parts";
import { sentence } from "../text/problems";

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Whole amounts, which read alike in any currency and locale. */
const templates = {
  "Rates by length": [
    ["sku", "name", "4 hours", "1 day", "1 week", "4 weeks", "deposit"],
    ["DIGGER", "Mini digger", 70, 100, 300, 900, 250],
    ["SANDER", "Floor sander", 25, 35, 120, 360, 50],
  ],
  "One price each": [
    ["sku", "name", "group", "price", "per", "deposit"],
    ["BIKE-M", "City bike M", "City bikes", 15, "day", 50],
    ["BIKE-L", "City bike L", "City bikes", 16, "day", 50],
    ["CLEAN", "Cleaning", "", 20, "fixed", ""],
  ],
  "Print runs": [
    ["sku", "name", "run size", "price"],
    ["FLYER-A5", "Flyers A5", 100, 20],
    ["FLYER-A5", "Flyers A5", 500, 45],
    ["FLYER-A5", "Flyers A5", 1000, 70],
  ],
};

export function Templates() {
  return (
    <div class="actions" role="group" aria-label="Templates">
      <span class="note">Download a template:</span>
      {Object.entries(templates).map(([title, rows]) => (
        <button type="button" class="chip" onClick={() => download(`${title}.csv`, Papa.unparse(rows))}>
          {title}
        </button>
      ))}
    </div>
  );
}

export function Exports({ list }: { list?: string }) {
  const { draft } = useCatalog();
  const action = useAction();
  const offer = (title: string, format: ExportFormat, name: string, list?: string) => (
    <button
      class="button"
      aria-disabled={action.busy}
      onClick={() =>
        action.run(async (via) => {
          const { contentBase64, warnings } = (await request(ExportDocument, { format, list }, via))
            .exportCatalog;
          download(
            `${name}.${format.toLowerCase()}`,
            Uint8Array.from(atob(contentBase64), (byte) => byte.charCodeAt(0)),
          );
          notify({ text: "Downloaded.", warnings: warnings.map(sentence) });
        })
      }
    >
      {title}
    </button>
  );
  return (
    <Card title="Download">
      <p class="note">
        The prices {draft ? "with the draft" : "as they are live"}. Change a sheet in your spreadsheet
        program, and upload it again.
      </p>
      <div class="actions">
        {offer("Prices for Excel", "XLSX", "prices")}
        {offer("Prices as CSV", "CSV", "prices")}
        {offer("The whole catalog as JSON", "JSON", "catalog")}
      </div>
      {list && (
        <div class="actions">
          <span>
            The entries of <RecordName id={list} />:
          </span>
          {offer("List for Excel", "XLSX", "price list", list)}
          {offer("List as CSV", "CSV", "price list", list)}
        </div>
      )}
      <Outcome action={action} />
    </Card>
  );
}
