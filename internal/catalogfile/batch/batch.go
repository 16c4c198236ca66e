// Package batch gathers the records that the files of one import make, before any is written.
package batch

import (
	"iter"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

// Entry is a record with what it was read from.
type Entry struct {
	Record models.Record
	Origin report.Origin
	// Dated is true if the record's times come from the file, and are to be kept.
	Dated bool
}

// Batch is the work of one import. Its records are checked later, with all other writes.
type Batch struct {
	*report.Log
	// Catalog is the stored catalog with the records put before the last [Batch.Advance].
	// Its records are shared: change only copies, and replace their lists.
	Catalog *engine.Snapshot
	// Entries has each record once, in the order in which it was first put.
	Entries []Entry

	positions   map[string]int
	pending     []models.Record
	suggestions int
}

// New starts a batch on a catalog.
func New(catalog *engine.Snapshot, log *report.Log) *Batch {
	return &Batch{Log: log, Catalog: catalog, positions: map[string]int{}}
}

// Put adds a record, or replaces the one with its id.
func (b *Batch) Put(record models.Record, origin report.Origin) {
	b.PutEntry(Entry{Record: record, Origin: origin})
}

// PutEntry is [Batch.Put] for a record that may be dated.
func (b *Batch) PutEntry(entry Entry) {
	record := entry.Record
	b.pending = append(b.pending, record)
	id := record.Metadata().ID
	// Records of two kinds with one id both stay, for validation to refuse.
	if at, found := b.positions[id]; found && kinds.Of(b.Entries[at].Record) == kinds.Of(record) {
		b.Entries[at] = entry
		return
	}
	b.positions[id] = len(b.Entries)
	b.Entries = append(b.Entries, entry)
}

// Advance lets the next reader see what was put so far.
func (b *Batch) Advance() {
	if len(b.pending) > 0 {
		b.Catalog, b.pending = b.Catalog.With(b.pending, nil), nil
	}
}

// Suggest is [suggest.DidYouMean] for only the first few errors,
// since each costs a pass over all the candidates.
func (b *Batch) Suggest(typed string, candidates iter.Seq[string]) string {
	const most = 20
	if b.suggestions++; b.suggestions <= most {
		return suggest.DidYouMean(typed, candidates)
	}
	return ""
}

// SKUs gives those of the catalog's live products.
func (b *Batch) SKUs(yield func(string) bool) {
	for _, product := range engine.All[*models.Product](b.Catalog) {
		if product.SKU != nil && !product.Archived() && !yield(*product.SKU) {
			return
		}
	}
}

// LiveProducts returns the products of a group that are not archived.
func LiveProducts(catalog *engine.Snapshot, groupID string) []*models.Product {
	return slices.DeleteFunc(catalog.ProductsOf(groupID), (*models.Product).Archived)
}

// RunSize returns the row that prices exactly one quantity.
func RunSize(quantity int) *models.QuantityPrice {
	return &models.QuantityPrice{StartQty: quantity, EndQty: &quantity, Qty: 1}
}
