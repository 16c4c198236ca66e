package graph

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

const (
	defaultPageSize = 25
	maxPageSize     = 100
)

// pageBounds checks a page, which may be nil, and returns where it starts and its size.
func pageBounds(page *generated.Page) (offset, size int, err error) {
	if page == nil {
		return 0, defaultPageSize, nil
	}
	var errs models.Errors
	errs.Check(page.Number >= 1, "number", "must be at least 1")
	if errs.Check(page.Size >= 1, "size", "must be at least 1") && page.Size > maxPageSize {
		errs.Add(models.CodeLimitExceeded, "size", "is above the limit of %d rows a page", maxPageSize)
	}
	return (page.Number - 1) * page.Size, page.Size, models.Under(errs.Err(), "page")
}

// checkCount refuses a list argument that is too long.
func checkCount(field string, count, limit int) error {
	if count > limit {
		return models.Errorf(models.CodeLimitExceeded, field, "has %d entries, and the limit is %d", count, limit)
	}
	return nil
}

func pageCount(total, size int) int { return (total + size - 1) / size }

// paged has the fields of the generated page types, and so converts to any of them.
type paged[T any] = struct {
	Nodes      []T
	TotalCount int
	PageCount  int
}

func paginate[T any](rows []T, page *generated.Page) (*paged[T], error) {
	return fetchPage(page, func(offset, size int) ([]T, int, error) { return stretch(rows, offset, size), len(rows), nil })
}

func stretch[T any](rows []T, offset, size int) []T {
	return rows[min(offset, len(rows)):min(offset+size, len(rows))]
}

// fetchPage is for a list that is not at hand. fetch returns a stretch of it, and its whole length.
func fetchPage[T any](page *generated.Page, fetch func(offset, size int) ([]T, int, error)) (*paged[T], error) {
	offset, size, err := pageBounds(page)
	if err != nil {
		return nil, err
	}
	rows, total, err := fetch(offset, size)
	return &paged[T]{rows, total, pageCount(total, size)}, err
}

// listing is a request for a list of one kind of record.
type listing[T models.Record] struct {
	recordFilter
	nameOf func(T) string
	also   func(T) bool // the conditions that only this kind has; may be nil
	sort   []*generated.Sort
}

// recordFilter holds the conditions that the kinds share.
type recordFilter struct {
	id                               *filter.ID
	name                             *filter.String
	archived                         *bool
	createdAt, updatedAt, archivedAt *filter.DateTime
}

func (l listing[T]) page(ctx context.Context, page *generated.Page) (*paged[T], error) {
	return paginate(l.rows(ctx), page)
}

func (l listing[T]) rows(ctx context.Context) []T {
	s := runner.Snapshot(ctx)
	names := l.name.Conditions()
	created, updated, archivedAt := l.createdAt.Conditions(s.Settings()), l.updatedAt.Conditions(s.Settings()), l.archivedAt.Conditions(s.Settings())
	wantsArchived := len(archivedAt) > 0
	if l.archived != nil {
		wantsArchived = *l.archived
	}
	meter, records := budget.From(ctx), engine.All[T](s)
	meter.AsOnePass(func() {
		records = slices.DeleteFunc(records, func(record T) bool {
			meta, name := record.Metadata(), l.nameOf(record)
			matches := meta.Archived() == wantsArchived && l.id.Matches(meta.ID) && matchText(meter, names, &name) &&
				created.Match(&meta.CreatedAt) && updated.Match(&meta.UpdatedAt) && archivedAt.Match(meta.ArchivedAt)
			return !matches || !s.Shows(record) || l.also != nil && !l.also(record)
		})
	})
	l.order(meter, records)
	return records
}

func matchText(meter *budget.Meter, conditions filter.TextConditions, text *string) bool {
	if len(conditions) > 0 && text != nil {
		meter.Spend(len(conditions)*budget.Step + budget.Text(*text))
	}
	return conditions.Match(text)
}

// order is stable, so that ties stay oldest first.
func (l listing[T]) order(meter *budget.Meter, records []T) {
	var keys []*generated.Sort
	for _, key := range l.sort {
		if !slices.ContainsFunc(keys, func(earlier *generated.Sort) bool { return earlier.Field == key.Field }) {
			keys = append(keys, key)
		}
	}
	if len(keys) == 0 {
		return
	}
	type row struct {
		record T
		meta   *models.Meta
		name   []byte
		age    int
	}
	byName, each := false, budget.Record
	if slices.ContainsFunc(keys, func(key *generated.Sort) bool { return key.Field == generated.SortFieldName }) {
		byName, each = true, budget.SortKey
	}
	meter.Spend(budget.Pass(len(records), each))
	rows, collator, buffer := make([]row, len(records)), collate.New(language.Und), new(collate.Buffer)
	for i, record := range records {
		if rows[i] = (row{record: record, meta: record.Metadata(), age: i}); byName {
			buffer.Reset() // left to grow, it would keep each of its outgrown arrays alive
			rows[i].name = bytes.Clone(collator.KeyFromString(buffer, l.nameOf(record)))
		}
	}
	slices.SortFunc(rows, func(a, b row) int {
		for _, key := range keys {
			var order int
			switch key.Field {
			case generated.SortFieldName:
				order = bytes.Compare(a.name, b.name)
			case generated.SortFieldCreatedAt:
				order = cmp.Compare(a.meta.CreatedAt, b.meta.CreatedAt)
			case generated.SortFieldUpdatedAt:
				order = cmp.Compare(a.meta.UpdatedAt, b.meta.UpdatedAt)
			}
			if key.Descending {
				order = -order
			}
			if order != 0 {
				return order
			}
		}
		return a.age - b.age
	})
	for i, r := range rows {
		records[i] = r.record
	}
}

// is reports whether a value is the wanted one, if one is wanted.
func is[T comparable](wanted *T, value T) bool { return wanted == nil || *wanted == value }

func orEmpty[T any](given *T) *T { return cmp.Or(given, new(T)) }

func pointers[T any](values []T) []*T {
	list := make([]*T, len(values))
	for i := range values {
		list[i] = &values[i]
	}
	return list
}
