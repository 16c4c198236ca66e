package engine

import (
	"cmp"
	"strings"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listEntry is a [models.PriceListEntry] in a quarter of the memory, and as no object of its own
// for the garbage collector to visit: a catalog may have millions. The record is made again on demand.
type listEntry struct {
	entryKey                        // its subject shares its text with the id of the product or group
	value                int64      // cents, or millionths of a percent
	more                 *entryMore // nil for a base price
	createdAt, updatedAt models.Instant
}

// entryMore is what an entry has beyond a base price. All percentages share one that is empty.
type entryMore struct {
	record *models.PriceListEntry
	tables *tables
}

var aPercentage = &entryMore{}

func (e *listEntry) isPercentage() bool { return e.more == aPercentage }
func (e *listEntry) hasTables() bool    { return e.more != nil && !e.isPercentage() }

// lists is what a snapshot keeps of its price lists, beside their records.
type lists struct {
	entries          *table[*entryTree] // by the id of the list
	live, entryCount int
	ranked           *atomic.Pointer[[]*models.PriceList] // filled by whoever first needs all the live ones
}

// keyOf takes any place, since a write is checked only once it is in a snapshot.
func keyOf(place models.EntryPlace, ofGroup bool) *entryKey {
	return &entryKey{hashOf(place.SubjectID), place.SubjectID, int32(min(max(place.MinQuantity, 0), models.MaxQuantity+1)), ofGroup}
}

func (s *Snapshot) putEntry(e edition, record *models.PriceListEntry) {
	entry, subjects := listEntry{entryKey: *keyOf(record.Place(), record.ProductID == nil), createdAt: record.CreatedAt, updatedAt: record.UpdatedAt}, kinds.Products
	if entry.ofGroup {
		subjects = kinds.ProductGroups
	}
	if subject := s.tableOf(subjects).getHashed(entry.hash, entry.subject).record; subject != nil {
		entry.subject = subject.Metadata().ID
	}
	switch {
	case record.Percentage != nil:
		entry.more, entry.value = aPercentage, record.Percentage.Millionths()
	case record.BasePriceInCents != nil:
		entry.value = int64(*record.BasePriceInCents)
	default:
		entry.more = &entryMore{record, prepareTables(record.QuantityPrices, record.Rates)}
	}
	s.lists.change(e, record.PriceListID, &entry.entryKey, &entry)
}

// change removes what is at the key if entry is nil.
func (l *lists) change(e edition, listID string, key *entryKey, entry *listEntry) {
	old := l.entries.get(listID)
	l.entryCount -= old.len()
	tree := old.changed(e, key, entry)
	if l.entryCount += tree.len(); tree != old {
		l.entries = l.entries.with(e, strings.Clone(listID), tree) // the id may be part of a longer text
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

func (e *listEntry) percentage() money.Decimal {
	percentage, _ := money.FromMillionths(e.value) // it came from a decimal
	return percentage
}

// fits is [models.PriceListEntry.Fits].
func (e *listEntry) fits(t models.PriceType) bool {
	if e.hasTables() {
		return e.more.record.Fits(t)
	}
	return e.isPercentage() || t != models.PriceByRateCard && t != models.PriceByRunSize
}

func (e *listEntry) compareAge(other *listEntry) int {
	if e.createdAt != other.createdAt {
		return cmp.Compare(e.createdAt, other.createdAt)
	}
	return cmp.Or(strings.Compare(e.subject, other.subject), cmp.Compare(e.minQuantity, other.minQuantity))
}

func (e *listEntry) record(listID string) *models.PriceListEntry {
	if e.hasTables() {
		return e.more.record
	}
	record := &models.PriceListEntry{
		Meta: models.Meta{CreatedAt: e.createdAt, UpdatedAt: e.updatedAt}, PriceListID: listID, MinQuantity: int(e.minQuantity),
	}
	if e.ofGroup {
		record.ProductGroupID = new(e.subject)
	} else {
		record.ProductID = new(e.subject)
	}
	if e.isPercentage() {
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
			if record := highest.record(place.PriceListID); record.ID == id {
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
	for _, e := range tree.oldestFirst(s.meter)[offset:][:min(limit, total-offset)] {
		page = append(page, e.record(listID))
	}
	return page, total
}

// allEntries goes list by list.
func (s *Snapshot) allEntries() []entry {
	all := make([]entry, 0, s.lists.entryCount)
	for _, list := range All[*models.PriceList](s) {
		for _, e := range s.entriesOf(list.ID).oldestFirst(nil) {
			all = append(all, entry{record: e.record(list.ID)})
		}
	}
	return all
}

// PriceListCounts returns the number of live price lists, and that of all their entries and the archived ones'.
func (s *Snapshot) PriceListCounts() (liveLists, entries int) {
	return s.lists.live, s.lists.entryCount
}
