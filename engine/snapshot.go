package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// Snapshot is one version of a catalog, prepared for pricing.
type Snapshot struct {
	settings   *models.Settings
	zone       *wallclock.Zone
	records    [kindCount]*table[entry]
	indexes    [indexCount]*table[links]
	storefront bool
	meter      *budget.Meter // nil counts nothing
}

// entry is a record with what pricing needs of it, if anything.
type entry struct {
	record    models.Record
	prepared  any
	groupHash uint64 // of a product's group id, which then need not be read to find the group
}

type kind int

const (
	kindSettings kind = iota
	kindTaxCategory
	kindStructure
	kindRuleset
	kindGroup
	kindProduct
	kindOptionGroup
	kindBundle
	kindCoupon
	kindCount
)

var kindNouns = [kindCount]string{
	"settings", "tax category", "price structure", "ruleset", "product group", "product", "option group", "bundle", "coupon",
}

func kindOf(record models.Record) kind {
	switch record.(type) {
	case *models.Product:
		return kindProduct
	case *models.ProductGroup:
		return kindGroup
	case *models.TaxCategory:
		return kindTaxCategory
	case *models.PriceStructure:
		return kindStructure
	case *models.PriceRuleset:
		return kindRuleset
	case *models.OptionGroup:
		return kindOptionGroup
	case *models.Bundle:
		return kindBundle
	case *models.Coupon:
		return kindCoupon
	}
	return kindSettings
}

// NewSnapshot validates each record of a catalog, and prepares it for pricing.
// Without settings it has those of [models.NewSettings].
func NewSnapshot(catalog models.Catalog) (*Snapshot, error) {
	if catalog.Settings == nil {
		catalog.Settings = models.NewSettings()
	}
	records := catalog.Records()
	var errs models.Errors
	for _, record := range records {
		errs.Nest(record.Validate(), record.Metadata().ID)
	}
	if len(errs) > 0 {
		return nil, errs
	}
	return new(Snapshot).With(records, nil), nil
}

// With returns a snapshot with records added or replaced, and others deleted.
// It shares the rest with s. It validates nothing, and only valid records may be priced.
func (s *Snapshot) With(changed []models.Record, deleted []string) *Snapshot {
	next, e := *s, nextEdition()
	for _, id := range deleted {
		if old := next.Record(id); old != nil {
			next.reindex(e, old, nil)
			next.records[kindOf(old)] = next.records[kindOf(old)].without(e, id)
		}
	}
	for _, record := range changed {
		k, id := kindOf(record), record.Metadata().ID
		next.reindex(e, next.records[k].get(id).record, record)
		next.records[k] = next.records[k].with(e, id, entryOf(record))
		if settings, ok := record.(*models.Settings); ok {
			next.settings = settings
			if zone, err := wallclock.Load(settings.TimeZone); err == nil {
				next.zone = zone
			}
		}
	}
	return &next
}

func entryOf(record models.Record) entry {
	e := entry{record: record, prepared: prepare(record)}
	if product, ok := record.(*models.Product); ok {
		e.groupHash = hashOf(product.ProductGroupID)
	}
	return e
}

func prepare(record models.Record) any {
	switch r := record.(type) {
	case *models.PriceStructure:
		return prepareStructure(r)
	case *models.PriceRuleset:
		return prepareRuleset(r)
	case *models.OptionGroup:
		return prepareOptions(r)
	case *models.Product:
		return prepareTable(r.QuantityPrices)
	}
	return nil
}

// Metered returns s with its work drawing on the budget of one request to
// Ratebook's server. It, and the prices that it gives, are for that request's goroutine.
func (s *Snapshot) Metered(meter *budget.Meter) *Snapshot {
	view := *s
	view.meter = meter
	return &view
}

// Settings returns the catalog's settings.
func (s *Snapshot) Settings() *models.Settings { return s.settings }

// Record returns the record with an id, of whatever kind, or nil.
func (s *Snapshot) Record(id string) models.Record {
	for _, records := range s.records {
		if found := records.get(id).record; found != nil {
			return found
		}
	}
	return nil
}

// Get returns the record of one kind with an id, or nil.
func Get[T models.Record](s *Snapshot, id string) T {
	var record T
	record, _ = s.records[kindOf(record)].get(id).record.(T)
	return record
}

// All returns the records of one kind, archived ones too, oldest first.
func All[T models.Record](s *Snapshot) []T {
	var none T
	entries := s.oldestFirst(kindOf(none))
	records := make([]T, len(entries))
	for i, e := range entries {
		records[i] = e.record.(T)
	}
	return records
}

// Catalog returns every record, each kind oldest first.
func (s *Snapshot) Catalog() models.Catalog {
	var catalog models.Catalog
	for k := range kindCount {
		for _, e := range s.oldestFirst(k) {
			catalog.Add(e.record)
		}
	}
	return catalog
}

func (s *Snapshot) oldestFirst(k kind) []entry {
	records := s.records[k]
	if records == nil {
		return nil
	}
	s.meter.Spend(budget.Pass(records.len(), budget.Record))
	if ordered := records.ordered.Load(); ordered != nil {
		return *ordered
	}
	ordered := slices.SortedFunc(records.all(), func(a, b entry) int {
		return linkTo(a.record).compare(linkTo(b.record))
	})
	records.ordered.Store(&ordered)
	return ordered
}

// valueOr returns what p points to, or else fallback.
func valueOr[T any](p *T, fallback T) T { return *cmp.Or(p, &fallback) }
