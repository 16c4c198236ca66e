-- From format version 2, a quote's lines and their rules' stretches of time stand
-- apart from frozen, compressed, so that they are read only when they are asked for.

ALTER TABLE quotes ADD COLUMN lines BYTEA;
ALTER TABLE quotes ADD COLUMN stretches BYTEA;

-- Written to see that the database takes writes. Nothing reads it.
CREATE TABLE write_checks (
    filler BYTEA
);
