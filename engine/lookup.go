package engine

import (
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// Storefront returns s as a shop's visitors may use it: a request that names
// something archived or hidden fails as if it did not exist.
func (s *Snapshot) Storefront() *Snapshot {
	view := *s
	view.storefront = true
	return &view
}

// Shows reports whether a request may know of a record. Only a
// [Snapshot.Storefront] hides any, and it hides every kind that is not described as public.
func (s *Snapshot) Shows(record models.Record) bool {
	return !s.storefront || s.showsOfKind(kinds.Find(record), record)
}

func (s *Snapshot) showsOfKind(kind *kinds.Kind, record models.Record) bool {
	return !s.storefront || kind != nil && !record.Metadata().Archived() && kind.Public(s, record)
}

// Live returns the record of one kind that a request names, or an error if it is unknown or archived.
func Live[T models.Record](s *Snapshot, id string) (T, error) {
	var record T
	found, err := s.live(kinds.Of(record), id)
	record, _ = found.record.(T)
	return record, err
}

func (s *Snapshot) live(kind *kinds.Kind, id string) (entry, error) {
	found := s.get(kind, id)
	return found, s.checkLive(found.record, kind.Name, id)
}

func (s *Snapshot) checkLive(record models.Record, noun, id string) error {
	hidden := record == nil || !s.Shows(record)
	if !hidden && !record.Metadata().Archived() {
		return nil
	}
	if s.meter.Spend(budget.Detail); hidden {
		return kinds.NotFound(noun, id)
	}
	return kinds.Of(record).Archived(record)
}

// liveItem finds a product or a bundle.
func (s *Snapshot) liveItem(id string) (entry, error) {
	found, noun := s.tableOf(kinds.Products).get(id), "product"
	if found.record == nil {
		found, noun = s.tableOf(kinds.Bundles).get(id), "bundle"
	}
	if found.record == nil || !s.Shows(found.record) {
		noun = "product or bundle"
	}
	return found, s.checkLive(found.record, noun, id)
}

const lookupBatch = 32

// priceables looks up at most lookupBatch ids together, into an empty batch. The group is nil for
// anything but a live product that is shown and has a price for a period.
func (s *Snapshot) priceables(ids []string, batch *[lookupBatch]terms) {
	var found [lookupBatch]entry
	var groupIDs [lookupBatch]string
	var hashes, groupHashes [lookupBatch]uint64
	for i, id := range ids {
		hashes[i] = hashOf(id)
	}
	s.tableOf(kinds.Products).getAll(ids, &hashes, &found)
	for i := range ids {
		groupHashes[i] = found[i].groupHash
		if product, _ := found[i].record.(*models.Product); product != nil && !product.Archived() {
			batch[i].product, groupIDs[i] = product, product.ProductGroupID
		}
	}
	s.tableOf(kinds.ProductGroups).getAll(groupIDs[:len(ids)], &groupHashes, &found)
	for i := range ids {
		group, _ := found[i].record.(*models.ProductGroup)
		if batch[i].product != nil && group != nil && !group.Archived() && group.PriceType != models.PriceByRunSize && s.showsOfKind(kinds.ProductGroups, group) {
			batch[i].group, batch[i].pieces = group, 1
		}
	}
	if len(s.market.holding) > 0 {
		s.winningOffers(batch[:len(ids)], &hashes, &groupHashes)
	}
	for i := range ids {
		if batch[i].group != nil {
			batch[i].read(s)
		}
	}
}

func tooLarge(name string) error {
	return models.Errorf(models.CodeAmountTooLarge, "", "the amount for %s is above the limit of 9007199254740991 cents", name)
}
