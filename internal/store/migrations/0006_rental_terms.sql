-- An empty rate_strategy means CHEAPEST. The new fields of rules are in their ruleset's JSON.
ALTER TABLE product_groups ADD COLUMN charge_step BIGINT;
ALTER TABLE product_groups ADD COLUMN rate_strategy TEXT NOT NULL DEFAULT '';
ALTER TABLE products ADD COLUMN rates TEXT;
ALTER TABLE products ADD COLUMN season_prices TEXT;
