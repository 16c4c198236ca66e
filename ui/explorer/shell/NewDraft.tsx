import { useRef, useState } from "preact/hooks";
import { CreateDraftDocument, UnfinishedDraftsDocument } from "../api/generated";
import { request } from "../api/request";
import { type Via, live } from "../api/scope";
import { Confirm } from "./Dialog";
import { Field } from "./parts";

export function NewDraft({ onMade, onClose }: { onMade(id: string): void; onClose(): void }) {
  const [name, setName] = useState("");
  const tried = useRef(new Set<string>()).current;
  const create = async (via: Via) => {
    // An earlier try may have made it, and lost its answer.
    const open = tried.has(name) ? (await request(UnfinishedDraftsDocument, {}, live(via))).open.nodes : [];
    tried.add(name);
    const made = open.find((draft) => draft.name === name.trim());
    onMade((made ?? (await request(CreateDraftDocument, { name }, live(via))).createDraft).id);
  };
  return (
    <Confirm title="Start a draft" button="Start the draft" act={create} onClose={onClose}>
      <p>A draft gathers changes while the live prices stay as they are. Publish it at once, or on a date.</p>
      <Field label="What is it for?">
        <input
          required
          maxLength={200}
          placeholder="Next year's prices"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </Field>
    </Confirm>
  );
}
