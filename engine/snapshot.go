package engine

import (
	"cmp"
	"iter"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// Snapshot is one version of a catalog, prepared for pricing.
type Snapshot struct {
	settings     *models.Settings
	zone         *wallclock.Zone
	records      [len(kinds.All)]*table[entry]
	indexes      *indexes
	lists        lists
	market       *market
	storefront   bool
	hasOrderTime bool
	orderedAt    int64
	meter        *budget.Meter // nil counts nothing
}

// entry is a record with what pricing needs of it, if anything.
type entry struct {
	record    models.Record
	prepared  any
	groupHash uint64 // of a product's group id, which then need not be read to find the group
}

// NewSnapshot validates each record of a catalog, and prepares it for pricing.
// Without settings it has those of [models.NewSettings]. It does not look at the
// links between records: [NewCheckedSnapshot] does.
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

// NewCheckedSnapshot is [NewSnapshot] with the checks that a server makes too:
// each link leads to a record of the right kind, and ids, SKUs and codes are unique.
func NewCheckedSnapshot(catalog models.Catalog) (*Snapshot, error) {
	s, err := NewSnapshot(catalog)
	if err != nil {
		return nil, err
	}
	var errs models.Errors
	records := catalog.Records()
	seen := make(map[string]bool, len(records))
	for _, record := range records {
		id := record.Metadata().ID
		if seen[id] {
			errs.Nest(kinds.IDInUse(id), id)
		}
		seen[id] = true
	}
	empty := new(Snapshot).With([]models.Record{s.settings}, nil)
	kinds.Write{Before: empty, After: s, WithPast: true}.Check(records, func(record models.Record, err error) bool {
		errs.Nest(err, record.Metadata().ID)
		return true
	})
	if len(errs) > 0 {
		return nil, errs
	}
	return s, nil
}

// With returns a snapshot with records added or replaced, and others deleted.
// It shares the rest with s, and keeps its context. It validates nothing, and only valid records may be priced.
func (s *Snapshot) With(changed []models.Record, deleted []string) *Snapshot {
	return s.with(slices.Values(changed), deleted)
}

// WithEach is [Snapshot.With] for more records than should be in memory at once.
func (s *Snapshot) WithEach(changed iter.Seq[models.Record]) *Snapshot { return s.with(changed, nil) }

func (s *Snapshot) with(changed iter.Seq[models.Record], deleted []string) *Snapshot {
	next, e := *s, nextEdition()
	next.indexes = new(*cmp.Or(s.indexes, &indexes{}))
	for _, id := range deleted {
		if old := next.Record(id); old != nil {
			next.remove(e, old)
		}
	}
	for record := range changed {
		next.put(e, record)
	}
	context := cmp.Or(s.market, regularMarket)
	next.resolve(context.groups, context.asked)
	return &next
}

func (s *Snapshot) remove(e edition, old models.Record) {
	switch r := old.(type) {
	case *models.PriceListEntry:
		s.lists.change(e, r.PriceListID, keyOf(r.Place(), r.ProductID == nil), nil)
		return
	case *models.PriceList:
		s.lists.noteList(r, nil)
	}
	k := kinds.Of(old).Index
	s.reindex(e, old, nil)
	s.records[k] = s.records[k].without(e, old.Metadata().ID)
}

func (s *Snapshot) put(e edition, record models.Record) {
	switch r := record.(type) {
	case *models.PriceListEntry:
		s.lists.putEntry(e, r)
		return
	case *models.PriceList:
		s.lists.noteList(Get[*models.PriceList](s, r.ID), r)
	case *models.Settings:
		s.settings = r
		if zone, err := wallclock.Load(r.TimeZone); err == nil {
			s.zone = zone
		}
	}
	k, id := kinds.Of(record).Index, record.Metadata().ID
	s.reindex(e, s.records[k].get(id).record, record)
	s.records[k] = s.records[k].with(e, id, entryOf(record))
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
	case *models.ProductGroup:
		return prepareMeasures(r)
	case *models.OptionGroup:
		return prepareOptions(r)
	case *models.Product:
		return prepareTables(r.QuantityPrices, r.Rates)
	case *models.TaxCategory:
		return prepareRegions(r)
	case *models.Coupon:
		return prepareScope(r.Scope)
	case *models.Fee:
		return prepareScope(r.Scope)
	case *models.Promotion:
		return preparePromotion(r)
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
	hash := hashOf(id)
	for _, records := range &s.records {
		if found := records.getHashed(hash, id).record; found != nil {
			return found
		}
	}
	return s.entryWithID(id)
}

// Get returns the record of one kind with an id, or nil.
func Get[T models.Record](s *Snapshot, id string) T {
	var record T
	record, _ = s.get(kinds.Find(record), id).record.(T)
	return record
}

func (s *Snapshot) get(kind *kinds.Kind, id string) entry {
	if kind == kinds.PriceListEntries {
		return entry{record: s.entryWithID(id)}
	}
	return s.tableOf(kind).get(id)
}

// tableOf returns an empty table for no kind, and for the entries of price lists, which [lists] has.
func (s *Snapshot) tableOf(kind *kinds.Kind) *table[entry] {
	if kind == nil {
		return nil
	}
	return s.records[kind.Index]
}

// All returns the records of one kind, archived ones too, oldest first. Entries of price lists go list by list.
func All[T models.Record](s *Snapshot) []T {
	var none T
	return allOf[T](s, kinds.Find(none))
}

// OfKind is [All] for the kind of a record, which may be a nil pointer.
func (s *Snapshot) OfKind(like models.Record) []models.Record {
	return allOf[models.Record](s, kinds.Find(like))
}

func allOf[T models.Record](s *Snapshot, kind *kinds.Kind) []T {
	entries := s.oldestFirst(kind)
	records := make([]T, len(entries))
	for i, e := range entries {
		records[i] = e.record.(T)
	}
	return records
}

// Catalog returns every record, each kind as [All] gives it.
func (s *Snapshot) Catalog() models.Catalog {
	var catalog models.Catalog
	for _, kind := range kinds.All {
		for _, e := range s.oldestFirst(kind) {
			catalog.Add(e.record)
		}
	}
	return catalog
}

func (s *Snapshot) oldestFirst(kind *kinds.Kind) []entry {
	if kind == kinds.PriceListEntries {
		return s.allEntries()
	}
	records := s.tableOf(kind)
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
