-- The customer columns repeat what is in frozen, so that lists filter in the database.

CREATE TABLE quotes (
    id TEXT PRIMARY KEY,
    number BIGINT NOT NULL UNIQUE,
    token TEXT NOT NULL UNIQUE,
    idempotency_key TEXT UNIQUE,
    input_hash TEXT NOT NULL,
    status TEXT NOT NULL,
    decided_at BIGINT,
    expires_at BIGINT,
    previous_id TEXT REFERENCES quotes (id),
    created_at BIGINT NOT NULL,
    customer_name TEXT,
    customer_name_folded TEXT,
    customer_reference TEXT,
    customer_reference_folded TEXT,
    format_version BIGINT NOT NULL,
    frozen TEXT NOT NULL
);

CREATE INDEX quotes_by_status ON quotes (status, number);
CREATE INDEX quotes_by_reference ON quotes (customer_reference_folded, number);
