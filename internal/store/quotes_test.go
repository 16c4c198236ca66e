package store_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

var noon = time.Date(2030, time.January, 15, 12, 0, 0, 0, time.UTC)

func search(f filter.Quotes) store.QuoteSearch {
	words, _ := filter.NewSearch(f.Search)
	return store.QuoteSearch{Filter: f, Words: words.Words, Settings: &models.Settings{TimeZone: "Europe/Amsterdam"}, Now: noon}
}

func page(t *testing.T, db *store.Store, f filter.Quotes, offset, limit int) []*models.Quote {
	t.Helper()
	return read(t, db, func(tx *store.Tx) ([]*models.Quote, error) { return tx.Quotes(search(f), offset, limit) })
}

func numbers(quotes []*models.Quote) (all []int) {
	for _, q := range quotes {
		all = append(all, q.Number)
	}
	return all
}

func wantMatches(t *testing.T, db *store.Store, name string, f filter.Quotes, want ...int) {
	t.Helper()
	count := read(t, db, func(tx *store.Tx) (int, error) { return tx.CountQuotes(search(f)) })
	if got := numbers(page(t, db, f, 0, 100)); !slices.Equal(got, want) || count != len(want) {
		t.Errorf("%s: got %v, counted as %d; want %v", name, got, count, want)
	}
}

func TestFiltersQuotesByText(t *testing.T) {
	db := storetest.Open(t)
	names := []*string{new("Große Straße"), new("ÉCOLE 東京"), new("100% Bikes"), new("a_b"), new("axb"), new(`Wow! C:\ 'x' ?`), new(""), nil}
	for i, name := range names {
		q := quote(i + 1)
		q.Frozen.Input.CustomerName, q.Frozen.Input.CustomerReference = name, name
		saveQuotes(t, db, q)
	}
	for name, tc := range map[string]struct {
		filter.String
		want []int
	}{
		"eq folds case in any script":  {filter.String{Eq: new("GROSSE STRASSE")}, []int{1}},
		"eq joins accents":             {filter.String{Eq: new("e\u0301cole 東京")}, []int{2}},
		"eql is exact":                 {filter.String{Eql: new("a_b")}, []int{4}},
		"eql minds case":               {filter.String{Eql: new("A_B")}, nil},
		"empty is not missing":         {filter.String{Eq: new("")}, []int{7}},
		"prefix":                       {filter.String{Prefix: new("é")}, []int{2}},
		"suffix":                       {filter.String{Suffix: new("B")}, []int{5, 4}},
		"percent is text":              {filter.String{Match: new("%")}, []int{3}},
		"underscore is text":           {filter.String{Match: new("A_")}, []int{4}},
		"the escape character is text": {filter.String{Match: new("!")}, []int{6}},
		"so is what SQL quotes":        {filter.String{Suffix: new(`\ 'X' ?`)}, []int{6}},
		"negation keeps the missing":   {filter.String{NotMatch: new("b")}, []int{8, 7, 6, 2, 1}},
		"all must hold":                {filter.String{Prefix: new("a"), NotEq: new("AXB"), NotSuffix: new("x")}, []int{4}},
		"NUL does not end the text":    {filter.String{Prefix: new("a\x00")}, nil},
		"nothing has NUL":              {filter.String{NotEql: new("axb\x00")}, []int{8, 7, 6, 5, 4, 3, 2, 1}},
		"broken Unicode":               {filter.String{Eql: new("\xff")}, nil},
		"longer than any pattern":      {filter.String{Match: new(strings.Repeat("%", 60_000))}, nil},
	} {
		wantMatches(t, db, name, filter.Quotes{CustomerName: &tc.String}, tc.want...)
		wantMatches(t, db, name, filter.Quotes{CustomerReference: &tc.String}, tc.want...)
		for i, text := range names {
			if tc.Conditions().Match(text) != slices.Contains(tc.want, i+1) {
				t.Errorf("%s: lists in memory differ on quote %d", name, i+1)
			}
		}
	}
}

func TestFiltersQuotesByStatusTimeAndNumber(t *testing.T) {
	db := storetest.Open(t)
	now := models.InstantOf(noon)
	quotes := []*models.Quote{quote(1), quote(2), quote(3), quote(4)}
	quotes[0].CreatedAt = now - 1
	quotes[1].CreatedAt, quotes[1].ExpiresAt = now, &now
	quotes[2].CreatedAt, quotes[2].ExpiresAt = now+999_999, new(now+1)
	quotes[3].CreatedAt, quotes[3].ExpiresAt, quotes[3].StoredStatus = now+1_000_000, new(now-1), models.QuoteAccepted
	saveQuotes(t, db, quotes...)

	local, err := models.ParseDateTime("2030-01-15 13:00") // noon in UTC
	check(t, err)
	wantMatches(t, db, "open", filter.Quotes{Status: new(models.QuoteOpen)}, 3, 1)
	wantMatches(t, db, "expired", filter.Quotes{Status: new(models.QuoteExpired)}, 2)
	wantMatches(t, db, "accepted", filter.Quotes{Status: new(models.QuoteAccepted)}, 4)
	wantMatches(t, db, "number", filter.Quotes{Number: new(2)}, 2)
	wantMatches(t, db, "number and status", filter.Quotes{Number: new(1), Status: new(models.QuoteOpen)}, 1)
	wantMatches(t, db, "in that second", filter.Quotes{CreatedAt: &filter.DateTime{Eq: &local}}, 3, 2)
	wantMatches(t, db, "not in it", filter.Quotes{CreatedAt: &filter.DateTime{NotEq: &local}}, 4, 1)
	wantMatches(t, db, "after it", filter.Quotes{CreatedAt: &filter.DateTime{Gt: &local}}, 4)
	wantMatches(t, db, "before it", filter.Quotes{CreatedAt: &filter.DateTime{Lt: &local}}, 1)

	for offset, want := range map[int][]int{0: {4, 3, 2}, 3: {1}, 4: nil, 1 << 40: nil} {
		if got := numbers(page(t, db, filter.Quotes{}, offset, 3)); !slices.Equal(got, want) {
			t.Errorf("from offset %d: got %v, want %v", offset, got, want)
		}
	}
}

func TestFindsAQuoteByEachKey(t *testing.T) {
	db := storetest.Open(t)
	wanted := quote(2)
	wanted.IdempotencyKey = new("key-2")
	saveQuotes(t, db, quote(1), wanted, quote(3))
	for key, value := range map[store.QuoteKey]string{store.ByID: "quote-2", store.ByToken: "token-2", store.ByIdempotencyKey: "key-2"} {
		find := func(value string) *models.Quote {
			return read(t, db, func(tx *store.Tx) (*models.Quote, error) { return tx.Quote(key, value) })
		}
		wantSame(t, find(value), wanted)
		for _, other := range []string{"", "%", strings.ToUpper(value), value + "\x00", value + "\xff"} {
			if found := find(other); found != nil {
				t.Errorf("%s %q finds quote %d", key, other, found.Number)
			}
		}
	}
}

func TestANumberIsSavedOnce(t *testing.T) {
	db := storetest.Open(t)
	saveQuotes(t, db, quote(1))
	second := quote(2)
	second.Number = 1
	if db.Write(t.Context(), func(tx *store.Tx) error { return tx.SaveQuotes(second) }) == nil {
		t.Error("two quotes have the number 1")
	}
}

func TestRefusesAQuoteInANewerFormat(t *testing.T) {
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	saved := quote(1)
	saveQuotes(t, db, saved)
	execute(t, location, fmt.Sprint("UPDATE quotes SET format_version = ", saved.FormatVersion+1))
	wantError(t, db.Read(t.Context(), func(tx *store.Tx) error {
		_, err := tx.Quote(store.ByID, saved.ID)
		return err
	}), "newer Ratebook")
}
