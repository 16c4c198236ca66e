-- A number is given under the write lock, so the numbers are in the order of the commits.
-- The newest event that was forgotten stays, with an empty payload, for a reader whose last event it was.
CREATE TABLE events (
    number INTEGER PRIMARY KEY,
    stamp TEXT NOT NULL,
    type TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    payload TEXT NOT NULL
);

CREATE TABLE webhooks (
    id TEXT PRIMARY KEY,
    url TEXT NOT NULL,
    event_types TEXT NOT NULL,
    secret TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- due_at is NULL unless the delivery is pending, and 0 for its first try. failures counts since the last redeliver.
CREATE TABLE deliveries (
    webhook_id TEXT NOT NULL,
    event_number BIGINT NOT NULL,
    status TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    failures BIGINT NOT NULL,
    error TEXT,
    due_at BIGINT,
    PRIMARY KEY (webhook_id, event_number)
);
CREATE INDEX deliveries_due ON deliveries (webhook_id, due_at, event_number) WHERE due_at IS NOT NULL;
CREATE INDEX deliveries_failed ON deliveries (webhook_id, event_number) WHERE status = 'FAILED';

ALTER TABLE quotes ADD COLUMN expiry_announced BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX quotes_to_expire ON quotes (status, expires_at) WHERE expires_at IS NOT NULL AND NOT expiry_announced;

-- The column stands behind the quote's lines, so a search reads it from the index.
ALTER TABLE quotes ADD COLUMN search_text TEXT NOT NULL DEFAULT '';
CREATE INDEX quotes_to_search ON quotes (number, search_text);
