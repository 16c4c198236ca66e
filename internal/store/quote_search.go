package store

import (
	"cmp"
	"database/sql"
	"strconv"
	"strings"
	"time"

	"gorm.io/gorm"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/models"
)

// QuoteSearch is a filter with what is needed to read it.
type QuoteSearch struct {
	Filter   filter.Quotes
	Words    [][]byte // of the filter's search
	Settings *models.Settings
	Now      time.Time
}

// Quotes returns one page of the matching quotes, newest first. They may lack their lines.
func (tx *Tx) Quotes(search QuoteSearch, offset, limit int) ([]*models.Quote, error) {
	// An index may then hold all that the choosing needs.
	chosen := tx.matching(search).Select("number").Order("number DESC").Offset(offset).Limit(limit)
	return findQuotes(tx.db.Where("number IN (?)", chosen).Order("number DESC"))
}

// QuoteVersions returns a quote with up to some revisions before and after it, newest first. They may lack their lines.
func (tx *Tx) QuoteVersions(id string, most int) ([]*models.Quote, error) {
	return findQuotes(tx.db.Where(`id IN (WITH RECURSIVE
		earlier (id, steps) AS (SELECT CAST(@id AS TEXT), 0 UNION ALL
			SELECT previous_id, steps + 1 FROM earlier JOIN quotes ON quotes.id = earlier.id WHERE previous_id IS NOT NULL AND steps < @most),
		later (id, steps) AS (SELECT CAST(@id AS TEXT), 0 UNION ALL
			SELECT quotes.id, steps + 1 FROM later JOIN quotes ON previous_id = later.id WHERE steps < @most)
		SELECT id FROM earlier UNION SELECT id FROM later)`, sql.Named("id", id), sql.Named("most", most)).Order("number DESC"))
}

// CountQuotes returns the number of matching quotes.
func (tx *Tx) CountQuotes(search QuoteSearch) (int, error) {
	var count int64
	err := tx.matching(search).Count(&count).Error
	return int(count), err
}

func (tx *Tx) matching(search QuoteSearch) *gorm.DB {
	f, now := search.Filter, models.InstantOf(search.Now)
	query := tx.db.Model(&models.Quote{})
	if f.Number != nil {
		query = query.Where("number = ?", *f.Number)
	}
	if key := f.IdempotencyKey; key != nil && storable(*key) {
		query = query.Where("idempotency_key = ?", *key)
	} else if key != nil {
		query = query.Where("1 = 0")
	}
	switch {
	case f.Status == nil:
	case *f.Status == models.QuoteExpired:
		query = query.Where("status = ? AND expires_at <= ?", models.QuoteOpen, now)
	case *f.Status == models.QuoteOpen:
		query = query.Where("status = ? AND (expires_at IS NULL OR expires_at > ?)", models.QuoteOpen, now)
	default:
		query = query.Where("status = ?", *f.Status)
	}
	for _, word := range search.Words {
		if pattern := likeEscaper.Replace(string(word)); storable(pattern) {
			query = query.Where("search_text LIKE ? ESCAPE '!'", "%"+pattern+"%")
		} else {
			query = query.Where("1 = 0")
		}
	}
	query = whereTime(query, "created_at", f.CreatedAt.Conditions(search.Settings))
	query = whereTime(query, "decided_at", f.DecidedAt.Conditions(search.Settings))
	query = whereText(query, "customer_name", f.CustomerName)
	return whereText(query, "customer_reference", f.CustomerReference)
}

// where treats a comparison with null as false, so that its negation holds.
func where(query *gorm.DB, negated bool, condition string, values ...any) *gorm.DB {
	if negated {
		condition = "(" + condition + ") IS NOT TRUE"
	}
	return query.Where(condition, values...)
}

func whereTime(query *gorm.DB, column string, conditions filter.TimeConditions) *gorm.DB {
	for _, c := range conditions {
		query = where(query, c.Negated, column+" >= ? AND "+column+" < ?", c.From, c.Till)
	}
	return query
}

var likeEscaper = strings.NewReplacer(`!`, `!!`, `%`, `!%`, `_`, `!_`)

// maxLikeBytes is more than any stored name folds to, and less than SQLite's limit on patterns.
const maxLikeBytes = 10_000

func whereText(query *gorm.DB, column string, f *filter.String) *gorm.DB {
	for _, c := range f.Conditions() {
		like, pattern := column+"_folded LIKE ? ESCAPE '!'", likeEscaper.Replace(c.Text)
		switch {
		case !storable(c.Text) || len(c.Text) > maxLikeBytes:
			query = where(query, c.Negated, "1 = 0")
		case c.Test == filter.Exactly:
			query = where(query, c.Negated, column+" = ?", c.Text)
		case c.Test == filter.Equals:
			query = where(query, c.Negated, column+"_folded = ?", c.Text)
		case c.Test == filter.StartsWith:
			query = where(query, c.Negated, like, pattern+"%")
		case c.Test == filter.EndsWith:
			query = where(query, c.Negated, like, "%"+pattern)
		default:
			query = where(query, c.Negated, like, "%"+pattern+"%")
		}
	}
	return query
}

func searchTextOf(number int, name, reference *string) string {
	return string(filter.AppendPlain(nil, strconv.Itoa(number), *cmp.Or(name, new("")), *cmp.Or(reference, new(""))))
}

// fillSearchTexts makes the quotes of an upgraded database searchable.
func (tx *Tx) fillSearchTexts() error {
	for last := 0; ; {
		var quotes []struct {
			Number                          int
			CustomerName, CustomerReference *string
		}
		err := tx.db.Raw("SELECT number, customer_name, customer_reference FROM quotes WHERE number > ? ORDER BY number LIMIT ?", last, batchSize).Scan(&quotes).Error
		if err != nil || len(quotes) == 0 {
			return err
		}
		var values []any
		for _, quote := range quotes {
			values, last = append(values, quote.Number, searchTextOf(quote.Number, quote.CustomerName, quote.CustomerReference)), quote.Number
		}
		rows := strings.Repeat(",(CAST(? AS BIGINT), ?)", len(quotes))[1:]
		if err := tx.db.Exec("WITH made (quote, plain) AS (VALUES "+rows+") UPDATE quotes SET search_text = plain FROM made WHERE number = quote", values...).Error; err != nil {
			return err
		}
	}
}
