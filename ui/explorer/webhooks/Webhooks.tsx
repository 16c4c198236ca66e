import { useRef, useState } from "preact/hooks";
import * as api from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { useAction } from "../api/useAction";
import { useAnswer } from "../api/useAnswer";
import { Sections } from "../catalog/Sections";
import { Ask } from "../fields/Ask";
import type { Spec, Values } from "../fields/field";
import { several, text } from "../fields/plain";
import { useCatalog } from "../shell/catalog";
import { Confirm, Dialog, Opens } from "../shell/Dialog";
import { once } from "../shell/once";
import { Pager } from "../shell/Pager";
import { Await, Card, Empty, Field, Heading, Outcome, Toggle } from "../shell/parts";
import { counted } from "../text/time";

const events: Record<string, string> = {
  "quote.created": "A quote is saved",
  "quote.accepted": "A quote is accepted",
  "quote.declined": "A quote is declined",
  "quote.superseded": "A quote is revised",
  "quote.cancelled": "A quote is cancelled",
  "quote.expired": "A quote expires",
  "catalog.changed": "The prices change",
  "draft.failed": "A draft fails to go live",
};

const spec: Spec<api.WebhookInput> = {
  url: { ...text("Address", { placeholder: "https://" }), size: "wide" },
  eventTypes: several("Tell it when", events, { hint: "With none ticked, of everything." }),
};

function NewWebhook({ onSecret, onClose }: { onSecret(secret: string): void; onClose(): void }) {
  const lastTry = useRef<{ url: string; known: string[] }>();
  const create = async (input: Values, via: Via) => {
    const { webhooks } = await request(api.WebhooksDocument, {}, via);
    // One whose answer was lost has a secret that nobody knows.
    const { url, known } = lastTry.current ?? {};
    const orphan = webhooks.find((webhook) => webhook.url === url && !known?.includes(webhook.id));
    if (orphan) await request(api.DeleteWebhookDocument, { id: orphan.id }, via);
    lastTry.current = { url: input.url, known: webhooks.map(({ id }) => id) };
    const { createWebhook } = await request(
      api.CreateWebhookDocument,
      { input: input as api.WebhookInput },
      via,
    );
    onSecret(createWebhook.secret);
  };
  return <Ask title="New webhook" button="Add it" spec={spec} act={create} onClose={onClose} />;
}

export function Webhooks() {
  const answer = useAnswer("webhooks", null, (via) => request(api.WebhooksDocument, {}, via));
  const [secret, setSecret] = useState<string>();
  const add = (
    <Opens class="button primary" label="New webhook">
      {(close) => <NewWebhook onSecret={setSecret} onClose={close} />}
    </Opens>
  );
  return (
    <Sections current="webhooks">
      <Heading title="Webhooks" aside={add} />
      <Await answer={answer}>
        {({ webhooks }) =>
          webhooks.length === 0 ? (
            <Empty title="None yet">
              A webhook tells another system of yours when a quote is accepted or a price changes. Start with
              “New webhook”.
            </Empty>
          ) : (
            webhooks.map((webhook) => <Webhook key={webhook.id} webhook={webhook} />)
          )
        }
      </Await>
      {secret && (
        <Dialog title="Copy the secret now">
          <p>The receiver needs it to know that a message is from here. It is not shown again.</p>
          <Field label="Secret">
            <input readOnly value={secret} onFocus={(event) => event.currentTarget.select()} />
          </Field>
          <div class="actions">
            <button class="button primary" onClick={once(() => setSecret(undefined))}>
              I have copied it
            </button>
          </div>
        </Dialog>
      )}
    </Sections>
  );
}

function Webhook({
  webhook: { id, url, eventTypes, failed },
}: {
  webhook: api.WebhooksQuery["webhooks"][number];
}) {
  const [open, setOpen] = useState(false);
  const remove = (
    <Opens label="Delete…">
      {(close) => (
        <Confirm
          title="Delete this webhook?"
          button="Delete"
          onClose={close}
          act={(via) => request(api.DeleteWebhookDocument, { id }, via)}
        >
          <p>What waits to be sent to it is dropped. This cannot be undone.</p>
        </Confirm>
      )}
    </Opens>
  );
  return (
    <Card title={url} aside={remove}>
      <p class="note">{eventTypes.map((type) => events[type] ?? type).join(" · ") || "Everything"}</p>
      <div class="actions">
        <button class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          Messages
        </button>
        {failed.totalCount > 0 && <span class="badge warning">{failed.totalCount} failed</span>}
      </div>
      {open && <Deliveries webhookId={id} />}
    </Card>
  );
}

function Deliveries({ webhookId }: { webhookId: string }) {
  const { format } = useCatalog();
  const action = useAction();
  const [asked, setAsked] = useState<{ number: number; status?: "FAILED" }>({ number: 1 });
  const variables = { status: asked.status, page: { number: asked.number, size: 10 } };
  const answer = useAnswer("deliveries", variables, (via) => request(api.DeliveriesDocument, variables, via));
  const deliveries = answer.data?.webhooks.find(({ id }) => id === webhookId)?.deliveries;
  return (
    <>
      <Toggle
        on={asked.status !== undefined}
        onChange={(on) => setAsked({ number: 1, status: on ? "FAILED" : undefined })}
      >
        Only those that failed
      </Toggle>
      <Outcome action={action} />
      <Await answer={{ ...answer, data: deliveries }}>
        {({ nodes, totalCount }) => (
          <>
            {totalCount === 0 && <p class="note">None.</p>}
            <ul class="revisions">
              {nodes.map(({ event, status, attempts, error, nextAttemptAt }) => (
                <li key={event.id} class="actions">
                  <div class="grows">
                    {events[event.type] ?? event.type}{" "}
                    <span class={status === "DELIVERED" ? "badge accepted" : "badge warning"}>
                      {status.toLowerCase()}
                    </span>
                    <small class="below">
                      {[
                        format.fullDateTime(event.createdAt),
                        counted(attempts, "attempt"),
                        error,
                        nextAttemptAt && `next ${format.dateTime(nextAttemptAt)}`,
                      ]
                        .filter(Boolean)
                        .join(" · ")}
                    </small>
                  </div>
                  <button
                    class="button"
                    onClick={() =>
                      action.run((via) =>
                        request(api.RedeliverDocument, { webhookId, eventId: event.id }, via),
                      )
                    }
                  >
                    Send again
                  </button>
                </li>
              ))}
            </ul>
            <Pager
              page={asked.number}
              size={10}
              total={totalCount}
              onPage={(number) => setAsked({ ...asked, number })}
            />
          </>
        )}
      </Await>
    </>
  );
}
