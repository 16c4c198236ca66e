-- Migrations run unchanged on SQLite and PostgreSQL. Times are microseconds since
-- the Unix epoch. Decimals are text. A record's parts are a JSON list in one column.

CREATE TABLE revision (
    number BIGINT NOT NULL,
    stamp TEXT NOT NULL
);
INSERT INTO revision (number, stamp) VALUES (0, '');

CREATE TABLE changes (
    number BIGINT PRIMARY KEY,
    previous_stamp TEXT NOT NULL,
    ids TEXT NOT NULL
);

CREATE TABLE settings (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    currency TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    locale TEXT NOT NULL,
    tax_mode TEXT NOT NULL,
    default_tax_category_id TEXT,
    seller_name TEXT,
    seller_address TEXT,
    quote_terms TEXT
);

CREATE TABLE tax_categories (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    tax_rates TEXT
);

CREATE TABLE price_structures (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    price_structure_type TEXT NOT NULL,
    tile_strategy TEXT NOT NULL,
    price_tiles TEXT,
    "hour" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "week" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "year" TEXT NOT NULL
);

CREATE TABLE price_rulesets (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    description TEXT,
    price_rules TEXT
);

CREATE TABLE product_groups (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    product_type TEXT NOT NULL,
    price_type TEXT NOT NULL,
    price_period TEXT NOT NULL,
    min_charge_length BIGINT,
    price_structure_id TEXT REFERENCES price_structures (id),
    private_structure_id TEXT REFERENCES price_structures (id),
    price_ruleset_id TEXT REFERENCES price_rulesets (id),
    discountable BOOLEAN NOT NULL,
    taxable BOOLEAN NOT NULL,
    tax_category_id TEXT REFERENCES tax_categories (id),
    show_in_store BOOLEAN NOT NULL
);

CREATE TABLE products (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    product_group_id TEXT NOT NULL REFERENCES product_groups (id),
    name TEXT NOT NULL,
    sku TEXT,
    base_price_in_cents BIGINT NOT NULL,
    deposit_in_cents BIGINT NOT NULL,
    quantity_prices TEXT
);

CREATE TABLE option_groups (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    product_group_id TEXT NOT NULL REFERENCES product_groups (id),
    name TEXT NOT NULL,
    min_choices BIGINT NOT NULL,
    max_choices BIGINT NOT NULL,
    options TEXT
);

CREATE TABLE bundles (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    bundle_items TEXT,
    show_in_store BOOLEAN NOT NULL
);

CREATE TABLE coupons (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    code TEXT NOT NULL,
    percentage TEXT,
    amount_in_cents BIGINT,
    minimum_in_cents BIGINT,
    valid_from BIGINT,
    valid_till BIGINT,
    max_redemptions BIGINT,
    redemptions BIGINT NOT NULL
);
