-- An empty between_runs means NO_PRICE. The new fields of options are in their group's JSON.
ALTER TABLE product_groups ADD COLUMN measures TEXT;
ALTER TABLE product_groups ADD COLUMN shared_option_group_ids TEXT;
ALTER TABLE product_groups ADD COLUMN between_runs TEXT NOT NULL DEFAULT '';
ALTER TABLE products ADD COLUMN measure_prices TEXT;

-- A shared option group has an empty product_group_id, so that is no foreign key. SQLite drops one only with its table.
CREATE TABLE new_option_groups (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    product_group_id TEXT NOT NULL,
    name TEXT NOT NULL,
    min_choices BIGINT NOT NULL,
    max_choices BIGINT NOT NULL,
    options TEXT
);
INSERT INTO new_option_groups
    SELECT id, created_at, updated_at, archived_at, product_group_id, name, min_choices, max_choices, options FROM option_groups;
DROP TABLE option_groups;
ALTER TABLE new_option_groups RENAME TO option_groups;
