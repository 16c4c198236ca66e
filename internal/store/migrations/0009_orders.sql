CREATE TABLE fees (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    mode TEXT NOT NULL,
    scope TEXT,
    before_discounts BOOLEAN NOT NULL,
    amount_in_cents BIGINT,
    per_piece_in_cents BIGINT,
    percentage TEXT,
    at_least_in_cents BIGINT,
    at_most_in_cents BIGINT,
    waived_from_in_cents BIGINT,
    top_up_to_in_cents BIGINT,
    taxable BOOLEAN NOT NULL,
    tax_category_id TEXT,
    tax_follows_lines BOOLEAN NOT NULL
);

CREATE TABLE promotions (
    id TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    archived_at BIGINT,
    name TEXT NOT NULL,
    percentage TEXT,
    amount_in_cents BIGINT,
    scope TEXT,
    minimum_in_cents BIGINT,
    min_quantity BIGINT,
    customer_groups TEXT,
    valid_from BIGINT,
    valid_till BIGINT
);

ALTER TABLE coupons ADD COLUMN scope TEXT;
ALTER TABLE tax_categories ADD COLUMN regional_rates TEXT;
ALTER TABLE settings ADD COLUMN instalments TEXT;
ALTER TABLE quotes ADD COLUMN cancelled_at BIGINT;
