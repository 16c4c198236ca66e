package store

import (
	"fmt"
	"strings"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/models"
)

// quoteFormat is the version of the JSON in a quote's frozen column.
const quoteFormat = 1

// quoteRow adds the columns that lists filter on.
type quoteRow struct {
	models.Quote
	CustomerName, CustomerNameFolded           *string
	CustomerReference, CustomerReferenceFolded *string
}

func (quoteRow) TableName() string { return "quotes" }

// QuoteKey is a unique column by which a quote can be found.
type QuoteKey string

// The ways to find a quote.
const (
	ByID             QuoteKey = "id"
	ByToken          QuoteKey = "token"
	ByIdempotencyKey QuoteKey = "idempotency_key"
)

// storable reports whether PostgreSQL takes text. What it does not take matches nothing.
func storable(text string) bool {
	return !strings.ContainsRune(text, 0) && strings.ToValidUTF8(text, "") == text
}

// Quote returns the quote with a value for a key, or nil.
func (tx *Tx) Quote(key QuoteKey, value string) (*models.Quote, error) {
	if !storable(value) {
		return nil, nil
	}
	quotes, err := findQuotes(tx.db.Where(clause.Eq{Column: string(key), Value: value}))
	if err != nil || len(quotes) == 0 {
		return nil, err
	}
	return quotes[0], nil
}

func findQuotes(query *gorm.DB) (quotes []*models.Quote, err error) {
	if err := query.Find(&quotes).Error; err != nil {
		return nil, err
	}
	for _, quote := range quotes {
		if quote.FormatVersion > quoteFormat {
			return nil, fmt.Errorf("quote %d has format version %d, from a newer Ratebook", quote.Number, quote.FormatVersion)
		}
	}
	return quotes, nil
}

// LastQuoteNumber returns the highest number, or 0.
func (tx *Tx) LastQuoteNumber() (number int, err error) {
	err = tx.db.Raw("SELECT COALESCE(MAX(number), 0) FROM quotes").Row().Scan(&number)
	return number, err
}

// SaveQuotes adds or replaces quotes.
func (tx *Tx) SaveQuotes(quotes ...*models.Quote) error {
	folded := func(text *string) *string {
		if text == nil {
			return nil
		}
		return new(models.Fold(*text))
	}
	rows := make([]quoteRow, len(quotes))
	for i, quote := range quotes {
		quote.FormatVersion = quoteFormat
		name, reference := quote.Frozen.Input.CustomerName, quote.Frozen.Input.CustomerReference
		rows[i] = quoteRow{*quote, name, folded(name), reference, folded(reference)}
	}
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).CreateInBatches(rows, batchSize).Error
}

// QuoteSearch is a filter with what is needed to read it.
type QuoteSearch struct {
	Filter   filter.Quotes
	Settings *models.Settings
	Now      time.Time
}

// Quotes returns one page of the matching quotes, newest first.
func (tx *Tx) Quotes(search QuoteSearch, offset, limit int) ([]*models.Quote, error) {
	return findQuotes(tx.matching(search).Order("number DESC").Offset(offset).Limit(limit))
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
	switch {
	case f.Status == nil:
	case *f.Status == models.QuoteExpired:
		query = query.Where("status = ? AND expires_at <= ?", models.QuoteOpen, now)
	case *f.Status == models.QuoteOpen:
		query = query.Where("status = ? AND (expires_at IS NULL OR expires_at > ?)", models.QuoteOpen, now)
	default:
		query = query.Where("status = ?", *f.Status)
	}
	for _, c := range f.CreatedAt.Conditions(search.Settings) {
		query = where(query, c.Negated, "created_at >= ? AND created_at < ?", c.From, c.Till)
	}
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
