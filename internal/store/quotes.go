package store

import (
	"context"
	"fmt"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// quoteRow adds the lines, and the columns that lists filter on.
type quoteRow struct {
	models.Quote
	Packed                                     packed `gorm:"embedded"`
	CustomerName, CustomerNameFolded           *string
	CustomerReference, CustomerReferenceFolded *string
	SearchText                                 string
	ExpiryAnnounced                            bool // see [Tx.SetExpiryAnnounced]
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

// Quote returns the quote with a value for a key, or nil. It may lack its lines; see [Store.WithLines].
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
	if err := query.Session(&gorm.Session{QueryFields: true}).Find(&quotes).Error; err != nil {
		return nil, err
	}
	for _, quote := range quotes {
		if quote.FormatVersion > formatPacked {
			return nil, fmt.Errorf("quote %d has format version %d, from a newer Ratebook", quote.Number, quote.FormatVersion)
		}
	}
	return quotes, nil
}

// WithLines returns a quote with its lines, and with their rules' stretches
// of time if those are wanted. Lines never change, so they need not be read with the rest.
func (s *Store) WithLines(ctx context.Context, quote *models.Quote, stretches bool) (*models.Quote, error) {
	if hasLines(quote) {
		return quote, nil
	}
	var bulk packed
	if err := s.Read(ctx, func(tx *Tx) (err error) {
		bulk, err = tx.packedLines(quote, stretches)
		return err
	}); err != nil {
		return nil, err
	}
	return withUnpacked(budget.From(ctx), quote, bulk) // the meter may wait, so the connection is given back first
}

// InputOf returns the whole input of a quote.
func (tx *Tx) InputOf(quote *models.Quote) (*models.QuoteInput, error) {
	if !hasLines(quote) {
		bulk, err := tx.packedLines(quote, false)
		if err == nil {
			quote, err = withUnpacked(nil, quote, bulk)
		}
		if err != nil {
			return nil, err
		}
	}
	return &quote.Frozen.Input, nil
}

func hasLines(quote *models.Quote) bool { return quote.Frozen.Calculation.Lines != nil }

func (tx *Tx) packedLines(quote *models.Quote, stretches bool) (bulk packed, err error) {
	columns := []string{"lines"}
	if stretches {
		columns = append(columns, "stretches")
	}
	err = tx.db.Table("quotes").Select(columns).Where("id = ?", quote.ID).Take(&bulk).Error
	return bulk, err
}

func withUnpacked(meter *budget.Meter, quote *models.Quote, bulk packed) (*models.Quote, error) {
	whole := *quote
	if err := bulk.unpack(meter, &whole.Frozen); err != nil {
		return nil, fmt.Errorf("quote %d cannot be read: %w", quote.Number, err)
	}
	return &whole, nil
}

// lastByNumber is quicker for PostgreSQL to plan than MAX.
const lastByNumber = " ORDER BY number DESC LIMIT 1"

// LastQuoteNumber returns the highest number, or 0.
func (tx *Tx) LastQuoteNumber() (number int, err error) {
	err = tx.db.Raw("SELECT COALESCE((SELECT number FROM quotes" + lastByNumber + "), 0)").Row().Scan(&number)
	return number, err
}

// SaveQuotes adds new quotes.
func (tx *Tx) SaveQuotes(quotes ...*models.Quote) (err error) {
	rows := make([]quoteRow, len(quotes))
	for i, quote := range quotes {
		if rows[i], err = packedRowOf(quote); err != nil {
			return err
		}
	}
	if tx.db.Statement.Context.Err() != nil {
		return budget.ErrTimeUp // the time went on pricing and packing, so the database is not to blame
	}
	return tx.db.CreateInBatches(rows, batchSize).Error
}

func packedRowOf(quote *models.Quote) (row quoteRow, err error) {
	quote.FormatVersion = formatPacked
	row = rowOf(quote)
	row.Packed, err = pack(&quote.Frozen)
	return row, err
}

// UpdateQuote saves all of a stored quote but its lines.
func (tx *Tx) UpdateQuote(quote *models.Quote) error {
	return tx.db.Select("*").Omit("lines", "stretches", "expiry_announced").Updates(new(rowOf(quote))).Error
}

func rowOf(quote *models.Quote) quoteRow {
	folded := func(text *string) *string {
		if text == nil {
			return nil
		}
		return new(models.Fold(*text))
	}
	name, reference := quote.Frozen.Input.CustomerName, quote.Frozen.Input.CustomerReference
	row := quoteRow{*quote, packed{}, name, folded(name), reference, folded(reference), searchTextOf(quote.Number, name, reference), false}
	if row.FormatVersion == formatPacked {
		row.Frozen.Input.Lines, row.Frozen.Calculation.Lines = nil, nil
	}
	return row
}

// packLargeQuotes rewrites the quotes of the first format that would slow down a list.
// The others are left as they are, so that an upgrade is quick.
func (tx *Tx) packLargeQuotes() error {
	const large = 32 << 10
	var ids []string
	if err := tx.db.Table("quotes").Where("format_version = ? AND LENGTH(frozen) > ?", formatWhole, large).Pluck("id", &ids).Error; err != nil {
		return err
	}
	for _, id := range ids {
		var row quoteRow
		quote, err := tx.Quote(ByID, id)
		if err == nil {
			row, err = packedRowOf(quote)
		}
		if err == nil {
			err = tx.db.Select("format_version", "frozen", "lines", "stretches").Updates(&row).Error
		}
		if err != nil {
			return fmt.Errorf("packing the quote %s: %w", id, err)
		}
	}
	return nil
}
