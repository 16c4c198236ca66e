CREATE INDEX quotes_by_previous ON quotes (previous_id) WHERE previous_id IS NOT NULL;

-- It holds all that the list of quotes is filtered by, since the rows are large.
DROP INDEX quotes_to_search;
CREATE INDEX quotes_to_list ON quotes (number, created_at, status, expires_at, search_text);
DROP INDEX quotes_by_status;
CREATE INDEX quotes_to_list_by_status ON quotes (status, number, created_at, expires_at, search_text);
