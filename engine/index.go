package engine

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// index finds records by something other than their id. Each kind has two, as its descriptor says.
type index int

const ownerOfPart = index(2 * len(kinds.All))

func underID(kind *kinds.Kind) index { return index(2 * kind.Index) }
func byName(kind *kinds.Kind) index  { return index(2*kind.Index + 1) }

type indexes [ownerOfPart + 1]*table[links]

func (in *indexes) get(i index, key string) []link {
	if in == nil {
		return nil
	}
	return in[i].get(key).to
}

type indexKey struct {
	index index
	key   string
}

// links are the records under one key, oldest first.
type links struct {
	edition edition
	to      []link
}

type link struct {
	id        string
	createdAt models.Instant
}

func linkTo(record models.Record) link {
	return link{record.Metadata().ID, record.Metadata().CreatedAt}
}

func (l link) compare(other link) int {
	if l.createdAt != other.createdAt {
		return cmp.Compare(l.createdAt, other.createdAt)
	}
	return strings.Compare(l.id, other.id)
}

func keysOf(record models.Record) []indexKey {
	if record == nil {
		return nil
	}
	kind, keys := kinds.Of(record), make([]indexKey, 0, 2)
	_, parts := models.Parts(record)
	if owned := kind.Owns(record); owned != nil {
		parts = append(parts, *owned)
	}
	for _, id := range parts {
		keys = append(keys, indexKey{ownerOfPart, id})
	}
	for _, id := range kind.Under(record) {
		keys = append(keys, indexKey{underID(kind), id})
	}
	if name := kind.UniqueName(record); name != "" {
		keys = append(keys, indexKey{byName(kind), models.NameKey(name)})
	}
	return keys
}

// reindex moves a record from its old keys to its new ones. Either may be nil.
func (s *Snapshot) reindex(e edition, old, current models.Record) {
	oldKeys, keys := keysOf(old), keysOf(current)
	moved := old == nil || current == nil || linkTo(old) != linkTo(current)
	for _, key := range oldKeys {
		if moved || !slices.Contains(keys, key) {
			s.relink(e, key, linkTo(old), false)
		}
	}
	for _, key := range keys {
		if moved || !slices.Contains(oldKeys, key) {
			s.relink(e, key, linkTo(current), true)
		}
	}
}

func (s *Snapshot) relink(e edition, at indexKey, l link, present bool) {
	found := s.indexes[at.index].get(at.key)
	position, wasPresent := slices.BinarySearchFunc(found.to, l, link.compare)
	if present == wasPresent {
		return
	}
	if found.edition != e {
		found = links{e, slices.Clone(found.to)}
	}
	if present {
		found.to = slices.Insert(found.to, position, l)
	} else {
		found.to = slices.Delete(found.to, position, position+1)
	}
	if len(found.to) == 0 {
		s.indexes[at.index] = s.indexes[at.index].without(e, at.key)
	} else {
		s.indexes[at.index] = s.indexes[at.index].with(e, at.key, found)
	}
}

// linked pays for reading each record that it finds.
func (s *Snapshot) linked(i index, key string) []link {
	found := s.indexes.get(i, key)
	s.meter.Spend(budget.Pass(len(found), budget.Record))
	return found
}

func linkedRecords[T models.Record](s *Snapshot, kind *kinds.Kind, by func(*kinds.Kind) index, key string) []T {
	found := s.linked(by(kind), key)
	records := make([]T, len(found))
	for n, l := range found {
		records[n] = s.tableOf(kind).get(l.id).record.(T)
	}
	return records
}

func liveNamed[T models.Record](s *Snapshot, kind *kinds.Kind, name string) []T {
	return slices.DeleteFunc(linkedRecords[T](s, kind, byName, models.NameKey(name)), func(record T) bool { return record.Metadata().Archived() })
}

// Namesakes returns the live records of a record's kind that have its SKU, code
// or other unique name, in any letter case. A valid catalog has at most one.
func (s *Snapshot) Namesakes(record models.Record) []models.Record {
	kind := kinds.Of(record)
	return liveNamed[models.Record](s, kind, kind.UniqueName(record))
}

// ProductsOf returns a group's products, archived ones too, oldest first.
func (s *Snapshot) ProductsOf(groupID string) []*models.Product {
	return linkedRecords[*models.Product](s, kinds.Products, underID, groupID)
}

// OptionGroupsOf returns the option groups that a product group offers:
// its own, oldest first, and then the shared ones in the order in which it lists them.
func (s *Snapshot) OptionGroupsOf(groupID string) []*models.OptionGroup {
	records := []*models.OptionGroup{}
	if group := Get[*models.ProductGroup](s, groupID); group != nil {
		for _, offered := range s.optionGroupsOf(group) {
			records = append(records, offered.OptionGroup)
		}
	}
	return records
}

// SharedOptionGroups returns the option groups that belong to no product group, oldest first.
func (s *Snapshot) SharedOptionGroups() []*models.OptionGroup {
	return linkedRecords[*models.OptionGroup](s, kinds.OptionGroups, underID, "")
}

// GroupsOffering gives the product groups that list a shared option group, archived ones too, oldest first.
func (s *Snapshot) GroupsOffering(sharedOptionGroupID string) iter.Seq[*models.ProductGroup] {
	return func(yield func(*models.ProductGroup) bool) {
		for _, l := range s.indexes.get(underID(kinds.ProductGroups), sharedOptionGroupID) {
			if s.meter.Spend(budget.Record); !yield(Get[*models.ProductGroup](s, l.id)) {
				return
			}
		}
	}
}

// BundlesUsing returns the live bundles with an item that names this product, or this group alone.
func (s *Snapshot) BundlesUsing(id string) []*models.Bundle {
	return linkedRecords[*models.Bundle](s, kinds.Bundles, underID, id)
}

// Owners returns the record that holds a tile, rule, option, bundle item or
// private structure. A valid catalog has at most one.
func (s *Snapshot) Owners(partID string) []models.Record {
	var owners []models.Record
	for _, l := range s.linked(ownerOfPart, partID) {
		owners = append(owners, s.Record(l.id))
	}
	return owners
}

// ProductsBySKU returns the live products with a SKU, in any letter case. A valid catalog has at most one.
func (s *Snapshot) ProductsBySKU(sku string) []*models.Product {
	return liveNamed[*models.Product](s, kinds.Products, sku)
}

// RulesetsByName returns the live rulesets with a name, in any letter case. A valid catalog has at most one.
func (s *Snapshot) RulesetsByName(name string) []*models.PriceRuleset {
	return liveNamed[*models.PriceRuleset](s, kinds.PriceRulesets, name)
}

// CouponsByCode returns the coupons with a code, in any letter case, archived ones too.
func (s *Snapshot) CouponsByCode(code string) []*models.Coupon {
	return linkedRecords[*models.Coupon](s, kinds.Coupons, byName, models.NameKey(code))
}
