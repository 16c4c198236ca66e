package service

import (
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// changeSet is a finished draft.
type changeSet struct {
	snapshot         *engine.Snapshot
	changed, deleted []models.Record
}

// finish completes and validates the draft's records, first each alone and then among the others.
func (d *Draft) finish() (changeSet, error) {
	reported := len(d.errs)
	d.takeBundlesAlong()
	changes := changeSet{deleted: d.deleted}
	clock := stamper{now: models.InstantOf(d.Now), keepHistory: d.keepHistory}
	for _, record := range d.touched {
		old := d.Base.Record(record.Metadata().ID)
		if old != nil && !sameKind(old, record) {
			d.fail(record, models.Errorf(models.CodeConflict, "id", "the id %s belongs to another kind of record", record.Metadata().ID))
			continue
		}
		dropEmptyLists(reflect.ValueOf(record))
		d.complete(record, old)
		d.fail(record, record.Validate())
		putInOrder(record)
		if clock.stampRecord(record, old) {
			changes.changed = append(changes.changed, record)
		}
	}

	var deletedIDs []string
	for _, record := range d.deleted {
		deletedIDs = append(deletedIDs, record.Metadata().ID)
	}
	changes.snapshot = d.Base.With(changes.changed, deletedIDs)
	checkLinks(d, changes)
	if len(d.errs) > 0 {
		return changeSet{}, withoutEchoes(d.errs, reported)
	}
	return changes, nil
}

// withoutEchoes drops what validation found in fields that the caller had already reported.
func withoutEchoes(errs models.Errors, reported int) models.Errors {
	fields := map[string]bool{}
	for _, err := range errs[:reported] {
		fields[err.Field.String()] = true
	}
	found := slices.DeleteFunc(errs[reported:], func(err *models.Error) bool { return fields[err.Field.String()] })
	return errs[:reported+len(found)]
}

// stamper sets the times of what is new or changed.
type stamper struct {
	now         models.Instant
	created     models.Instant // each new record is a microsecond younger, so that "oldest first" keeps their order
	keepHistory bool
}

// stampRecord reports whether a record differs from the old one, which may be nil.
func (s *stamper) stampRecord(record, old models.Record) bool {
	switch r := record.(type) {
	case *models.PriceStructure:
		var oldTiles []*models.PriceTile
		if old != nil {
			oldTiles = old.(*models.PriceStructure).PriceTiles
		}
		stampParts(s, r.PriceTiles, oldTiles)
	case *models.PriceRuleset:
		var oldRules []*models.PriceRule
		if old != nil {
			oldRules = old.(*models.PriceRuleset).PriceRules
		}
		stampParts(s, r.PriceRules, oldRules)
	}
	return s.stamp(record, old)
}

type stamped interface{ Metadata() *models.Meta }

func stampParts[T stamped](s *stamper, parts, oldParts []T) {
	byID := make(map[string]stamped, len(oldParts))
	for _, old := range oldParts {
		byID[old.Metadata().ID] = old
	}
	for _, part := range parts {
		s.stamp(part, byID[part.Metadata().ID])
	}
}

func (s *stamper) stamp(record, old stamped) (changed bool) {
	meta := record.Metadata()
	keep := s.keepHistory && meta.CreatedAt != 0
	if old != nil {
		if !keep {
			meta.CreatedAt, meta.UpdatedAt = old.Metadata().CreatedAt, old.Metadata().UpdatedAt
		}
		if reflect.DeepEqual(record, old) {
			return false
		}
	}
	switch {
	case keep:
	case old == nil || meta.CreatedAt == 0:
		meta.CreatedAt, meta.UpdatedAt = s.now+s.created, s.now+s.created
		s.created++
	default:
		meta.UpdatedAt = max(s.now, meta.UpdatedAt+1)
	}
	return true
}
