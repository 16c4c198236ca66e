import { useRef, useState } from "preact/hooks";
import { Card } from "../shell/parts";
import type { Quote } from "./quote";

export function Sending({ quote, onPrint }: { quote: Quote; onPrint(): void }) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const address = location.origin + quote.documentPath;
  const copy = async () => {
    field.current!.select();
    try {
      await navigator.clipboard.writeText(address);
      setOutcome("Copied.");
    } catch {
      setOutcome("This browser lets no page copy without HTTPS. The link is selected: copy it yourself.");
    }
  };
  return (
    <Card title="The customer's link">
      <input ref={field} readOnly aria-label="Link to the document" value={address} />
      <div class="actions">
        <button class="button primary" onClick={copy}>
          Copy the link
        </button>
        <a class="button" href={quote.documentPath} target="_blank" rel="noreferrer">
          Open the document
        </a>
        <button class="button" onClick={onPrint}>
          Print
        </button>
        <span class="note" aria-live="polite">
          {outcome}
        </span>
      </div>
      <p class="note">
        Whoever has the link can read and answer the quote. Each version has a link of its own.
      </p>
    </Card>
  );
}
