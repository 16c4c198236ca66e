-- The one row of revision tells a server, at each poll, all that it must follow. Its number
-- counts every write of a record; catalog_revision counts those that history keeps.
ALTER TABLE revision ADD COLUMN catalog_revision BIGINT NOT NULL DEFAULT 0;
ALTER TABLE revision ADD COLUMN revised_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE revision ADD COLUMN history_from BIGINT NOT NULL DEFAULT 0;
ALTER TABLE revision ADD COLUMN history_since BIGINT NOT NULL DEFAULT 0;
ALTER TABLE revision ADD COLUMN drafts_stamp TEXT NOT NULL DEFAULT '';
ALTER TABLE revision ADD COLUMN next_due BIGINT NOT NULL DEFAULT 0;
UPDATE revision SET catalog_revision = number, history_from = number;

CREATE TABLE revisions (
    number INTEGER PRIMARY KEY,
    created_at BIGINT NOT NULL,
    author TEXT,
    summary TEXT NOT NULL
);
CREATE INDEX revisions_by_time ON revisions (created_at);

-- A record is JSON as in the export, and NULL where it did not exist. kind is its list there.
-- What a revision made of a record is the old_record of the next one to change it, or else the live record.
CREATE TABLE revision_changes (
    revision BIGINT NOT NULL,
    record_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    old_record TEXT,
    PRIMARY KEY (revision, record_id)
);
CREATE INDEX revision_changes_by_record ON revision_changes (record_id, revision);

CREATE TABLE drafts (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    status TEXT NOT NULL,
    publish_at BIGINT,
    overwrite BOOLEAN NOT NULL,
    publisher TEXT,
    failure TEXT,
    revision_number BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    stamp TEXT NOT NULL
);
CREATE INDEX drafts_by_status ON drafts (status, publish_at);

CREATE TABLE draft_changes (
    draft_id TEXT NOT NULL,
    record_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    old_record TEXT,
    new_record TEXT,
    PRIMARY KEY (draft_id, record_id)
);

ALTER TABLE quotes ADD COLUMN catalog_revision BIGINT;
