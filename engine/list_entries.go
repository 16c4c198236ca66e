package engine

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listEntry is a [models.PriceListEntry] in 48 bytes with no pointer. A catalog may have millions,
// and the garbage collector would visit each several times a second. The record is made again on demand.
type listEntry struct {
	entryKey
	value                int64 // cents, millionths of a percent, or the number of its tables
	createdAt, updatedAt models.Instant
}

// entryKey puts the entries of one product or group side by side, the lowest quantity first.
type entryKey struct {
	subject     fingerprint
	minQuantity int32
	ofGroup     bool
	offers      offerSort // no part of the order
}

type offerSort uint8

const (
	offersBasePrice offerSort = iota
	offersPercentage
	offersRates
	offersRunSizes
)

// fingerprint stands for the id of a product or a group. Two ids share one by a chance of 1 in 2^127.
type fingerprint struct{ hash, check uint64 }

var checkSeed = maphash.MakeSeed()

func fingerprintOf(id string) fingerprint {
	return fingerprint{hashOf(id), maphash.String(checkSeed, id)}
}

// keyOf takes any place, since a write is checked only once it is in a snapshot.
func keyOf(place models.EntryPlace, ofGroup bool) *entryKey {
	least := int32(min(max(place.MinQuantity, 0), models.MaxQuantity+1))
	return &entryKey{subject: fingerprintOf(place.SubjectID), minQuantity: least, ofGroup: ofGroup}
}

// lists is what a snapshot keeps of its price lists, beside their records.
type lists struct {
	entries          *table[*entryTree] // by the id of the list
	subjects         *table[struct{}]   // the ids that entries have been for
	tables           *table[entryTables]
	lastTables       int64
	live, entryCount int
	ranked           *atomic.Pointer[[]*models.PriceList] // filled by whoever first needs all the live ones
}

// entryTables is what an entry with rates or run sizes has beside its row.
type entryTables struct {
	record *models.PriceListEntry
	*tables
}

func (l *lists) putEntry(e edition, record *models.PriceListEntry) {
	place := record.Place()
	entry := listEntry{entryKey: *keyOf(place, record.ProductID == nil), createdAt: record.CreatedAt, updatedAt: record.UpdatedAt}
	if l.subjectOf(&entry) == "" {
		l.subjects = l.subjects.with(e, strings.Clone(place.SubjectID), struct{}{}) // the id may be part of a longer text
	}
	switch {
	case record.Percentage != nil:
		entry.offers, entry.value = offersPercentage, record.Percentage.Millionths()
	case record.BasePriceInCents != nil:
		entry.offers, entry.value = offersBasePrice, int64(*record.BasePriceInCents)
	default:
		if entry.offers = offersRunSizes; len(record.Rates) > 0 {
			entry.offers = offersRates
		}
		l.lastTables++
		entry.value = l.lastTables
		l.tables = l.tables.with(e, entry.tablesKey(), entryTables{record, prepareTables(record.QuantityPrices, record.Rates)})
	}
	l.change(e, record.PriceListID, &entry.entryKey, &entry)
}

// change removes what is at the key if entry is nil.
func (l *lists) change(e edition, listID string, key *entryKey, entry *listEntry) {
	old := l.entries.get(listID)
	l.entryCount -= old.len()
	tree, replaced := old.changed(e, key, entry)
	if l.entryCount += tree.len(); tree != old {
		l.entries = l.entries.with(e, strings.Clone(listID), tree)
	}
	if replaced.hasTables() {
		l.tables = l.tables.without(e, replaced.tablesKey())
	}
}

// noteList counts a list in place of an old one. Either may be nil.
func (l *lists) noteList(old, current *models.PriceList) {
	if old != nil && !old.Archived() {
		l.live--
	}
	if current != nil && !current.Archived() {
		l.live++
	}
	l.ranked = new(atomic.Pointer[[]*models.PriceList])
}

// subjectOf returns the id of an entry's product or group.
func (l *lists) subjectOf(entry *listEntry) string {
	return l.subjects.keyWith(entry.subject.hash, func(id string) bool { return maphash.String(checkSeed, id) == entry.subject.check })
}

func (e *listEntry) hasTables() bool   { return e.offers == offersRates || e.offers == offersRunSizes }
func (e *listEntry) tablesKey() string { return strconv.FormatInt(e.value, 36) }

func (e *listEntry) percentage() money.Decimal {
	percentage, _ := money.FromMillionths(e.value) // it came from a decimal
	return percentage
}

// fits is [models.PriceListEntry.Fits].
func (e *listEntry) fits(t models.PriceType) bool {
	return e.offers == offersPercentage || (e.offers == offersRates) == (t == models.PriceByRateCard) && (e.offers == offersRunSizes) == (t == models.PriceByRunSize)
}

func (l *lists) compareAge(a, b *listEntry) int {
	if a.createdAt != b.createdAt {
		return cmp.Compare(a.createdAt, b.createdAt)
	}
	return cmp.Or(strings.Compare(l.subjectOf(a), l.subjectOf(b)), cmp.Compare(a.minQuantity, b.minQuantity))
}

func (l *lists) recordOf(listID string, e *listEntry) *models.PriceListEntry {
	if e.hasTables() {
		return l.tables.get(e.tablesKey()).record
	}
	record := &models.PriceListEntry{
		Meta:        models.Meta{CreatedAt: e.createdAt, UpdatedAt: e.updatedAt},
		PriceListID: listID, ProductID: new(l.subjectOf(e)), MinQuantity: int(e.minQuantity),
	}
	if e.ofGroup {
		record.ProductID, record.ProductGroupID = nil, record.ProductID
	}
	if e.offers == offersPercentage {
		record.Percentage = new(e.percentage())
	} else {
		record.BasePriceInCents = new(money.Cents(e.value))
	}
	record.ID = record.Place().ID()
	return record
}

// entryWithID returns nil if there is none.
func (s *Snapshot) entryWithID(id string) models.Record {
	place, ok := models.ParseEntryID(id)
	if !ok {
		return nil
	}
	for _, ofGroup := range [...]bool{false, true} {
		for highest := range s.entriesOf(place.PriceListID).rootOf(ofGroup).reached(keyOf(place, ofGroup)) {
			if record := s.lists.recordOf(place.PriceListID, highest); record.ID == id {
				return record
			}
			break
		}
	}
	return nil
}

func (s *Snapshot) entriesOf(listID string) *entryTree { return s.lists.entries.get(listID) }

// PriceListEntries returns a stretch of a list's entries, oldest first, and how many it has.
func (s *Snapshot) PriceListEntries(listID string, offset, limit int) (page []*models.PriceListEntry, total int) {
	tree := s.entriesOf(listID)
	if total = tree.len(); offset >= total || limit <= 0 {
		return nil, total
	}
	ordered := tree.ordered.Load()
	if ordered == nil {
		s.meter.Spend(budget.Pass(total, budget.Unit))
		ordered = new(slices.SortedFunc(tree.all(), s.lists.compareAge))
		tree.ordered.Store(ordered)
	}
	for _, e := range (*ordered)[offset:][:min(limit, total-offset)] {
		page = append(page, s.lists.recordOf(listID, e))
	}
	return page, total
}

// BasePriceEntriesOf returns the entries that fix a product's base price, in all lists.
func (s *Snapshot) BasePriceEntriesOf(productID string) (found []*models.PriceListEntry) {
	key := keyOf(models.EntryPlace{SubjectID: productID, MinQuantity: models.MaxQuantity}, false)
	if s.lists.subjectOf(&listEntry{entryKey: *key}) == "" {
		return nil
	}
	for _, list := range All[*models.PriceList](s) {
		for e := range s.entriesOf(list.ID).rootOf(false).reached(key) {
			if e.offers == offersBasePrice {
				found = append(found, s.lists.recordOf(list.ID, e))
			}
		}
	}
	return found
}

// allEntries goes list by list.
func (s *Snapshot) allEntries() []entry {
	all := make([]entry, 0, s.lists.entryCount)
	for _, list := range All[*models.PriceList](s) {
		records, _ := s.PriceListEntries(list.ID, 0, s.lists.entryCount)
		for _, record := range records {
			all = append(all, entry{record: record})
		}
	}
	return all
}

// PriceListCounts returns the number of live price lists, and that of the entries of all lists.
func (s *Snapshot) PriceListCounts() (liveLists, entries int) {
	return s.lists.live, s.lists.entryCount
}
