CREATE TABLE price_lists (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    priority BIGINT NOT NULL,
    customer_groups TEXT,
    currency TEXT,
    valid_from BIGINT,
    valid_till BIGINT,
    percentage TEXT,
    rounding TEXT
);

-- The id is made of price_list_id, the product's or the group's id, and min_quantity.
CREATE TABLE price_list_entries (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    price_list_id TEXT NOT NULL,
    product_id TEXT,
    product_group_id TEXT,
    min_quantity BIGINT NOT NULL,
    base_price_in_cents BIGINT,
    rates TEXT,
    quantity_prices TEXT,
    percentage TEXT
);

ALTER TABLE settings ADD COLUMN currencies TEXT;
ALTER TABLE api_keys ADD COLUMN customer_groups TEXT;
