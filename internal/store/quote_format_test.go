package store_test

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// longQuote has a weekly rule on each line and on each line's child, with amounts that differ everywhere.
func longQuote(number, lines, weeks int) *models.Quote {
	q, start := quote(number), time.Date(2030, 1, 5, 0, 0, 0, 0, time.FixedZone("", 5*3600+1800))
	line := func(n int) *models.QuoteLine {
		weekly := models.PriceValue{PriceRuleID: "weekend", Name: "Weekend"}
		for week := range weeks {
			from := start.AddDate(0, 0, 7*week)
			weekly.Adjustments = append(weekly.Adjustments, models.PriceAdjustment{
				From: from, Till: from.AddDate(0, 0, 1+n%2), ChargeLength: 86400, ChargeLabel: "1 day", PriceInCents: money.Cents(7*n - week/100),
			})
		}
		return &models.QuoteLine{Name: fmt.Sprint("Line ", n), PriceRuleValues: &models.PriceRuleValues{Price: []models.PriceValue{{Name: "None"}, weekly}}}
	}
	for n := range lines / 2 {
		parent := line(2 * n)
		parent.Children = []*models.QuoteLine{line(2*n + 1), {Name: "No rules"}}
		q.Frozen.Calculation.Lines = append(q.Frozen.Calculation.Lines, parent)
		q.Frozen.Input.Lines = append(q.Frozen.Input.Lines, &models.QuoteLineInput{ItemID: new("bike"), Quantity: n + 1})
	}
	q.Frozen.Calculation.TotalInCents = 12345
	return q
}

func withLines(t *testing.T, db *store.Store, q *models.Quote, stretches bool) *models.Quote {
	t.Helper()
	whole, err := db.WithLines(t.Context(), q, stretches)
	check(t, err)
	return whole
}

func storedBytes(t *testing.T, location string, number int) (size int) {
	direct(t, location, func(db *sql.DB) {
		check(t, db.QueryRowContext(t.Context(), fmt.Sprint(
			"SELECT LENGTH(frozen) + COALESCE(LENGTH(lines), 0) + COALESCE(LENGTH(stretches), 0) FROM quotes WHERE number = ", number)).Scan(&size))
	})
	return size
}

func TestALongQuoteIsStoredSmallAndReadInParts(t *testing.T) {
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	saveQuotes(t, db, longQuote(1, 50, 522))
	want := longQuote(1, 50, 522).Frozen
	plain, err := json.Marshal(want)
	check(t, err)
	if size := storedBytes(t, location, 1); size > len(plain)/20 {
		t.Errorf("it takes %d bytes, and %d as JSON", size, len(plain))
	}

	listed := page(t, db, filter.Quotes{}, 0, 1)[0]
	listed.StoredStatus = models.QuoteAccepted
	check(t, db.Write(t.Context(), func(tx *store.Tx) error { return tx.UpdateQuote(withLines(t, db, listed, false)) }))
	copied := storetest.Open(t)
	_, err = db.CopyTo(t.Context(), copied)
	check(t, err)
	wantSame(t, withLines(t, copied, page(t, copied, filter.Quotes{Status: new(models.QuoteAccepted)}, 0, 1)[0], true).Frozen, want)

	// What is not asked for is not read, and so may as well be damaged.
	execute(t, location, "UPDATE quotes SET stretches = 'damaged'")
	wantSame(t, withLines(t, db, listed, false).Frozen, longQuote(1, 50, 0).Frozen)
	_, err = db.WithLines(t.Context(), listed, true)
	wantError(t, err, "quote 1 cannot be read")
	execute(t, location, "UPDATE quotes SET lines = 'damaged'")
	wantSame(t, page(t, db, filter.Quotes{}, 0, 1)[0].Frozen, longQuote(1, 0, 0).Frozen)
}

func TestQuotesOfTheFirstFormatOpenWholeAndLargeOnesArePacked(t *testing.T) {
	location := firstReleaseDatabase(t)
	newestFirst := []*models.Quote{longQuote(2, 20, 522), longQuote(1, 2, 2)}
	before := 0
	for _, q := range newestFirst {
		frozen, err := json.Marshal(q.Frozen)
		check(t, err)
		before = max(before, len(frozen))
		execute(t, location, fmt.Sprintf(`INSERT INTO quotes (id, number, token, input_hash, status, created_at, format_version, frozen)
			VALUES ('%s', %d, '%s', 'hash', 'OPEN', 7, 1, '%s')`, q.ID, q.Number, q.Token, frozen))
	}

	db := storetest.OpenAt(t, location)
	if after := storedBytes(t, location, 2); after > before/10 {
		t.Errorf("the large quote took %d bytes, and takes %d", before, after)
	}
	for _, listed := range page(t, db, filter.Quotes{}, 0, 2) {
		listed.StoredStatus = models.QuoteDeclined
		check(t, db.Write(t.Context(), func(tx *store.Tx) error { return tx.UpdateQuote(listed) }))
	}
	declined := page(t, db, filter.Quotes{Status: new(models.QuoteDeclined)}, 0, 2)
	for i, want := range newestFirst {
		want.StoredStatus, want.InputHash, want.CreatedAt, want.FormatVersion = models.QuoteDeclined, "hash", 7, []int{2, 1}[i]
		wantSame(t, withLines(t, db, declined[i], true), want)
	}
}
