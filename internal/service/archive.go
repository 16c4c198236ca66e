package service

import (
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Archive archives a record of the catalog, and with a group its products and
// private structure. Doing it again changes nothing. Any error is put at the path at.
func (ed *Editor) Archive(record models.Record, at ...any) {
	if record.Metadata().Archived() {
		return
	}
	now := new(models.InstantOf(ed.Now))
	for _, member := range ed.family(record) {
		if !member.Metadata().Archived() {
			ed.setArchived(member, now, at)
		}
	}
}

// Restore undoes archiving, of a record or of a rule. A group brings back what was archived with it.
func (ed *Editor) Restore(id string, at ...any) error {
	record := ed.Base.Record(id)
	for _, owner := range ed.Base.Owners(id) {
		if ruleset, ok := owner.(*models.PriceRuleset); ok && (record == nil || !record.Metadata().Archived()) {
			return ed.restoreRule(ruleset, id, at)
		}
		if record != nil && owner.Metadata().Archived() && !kinds.HoldsPart(owner, id) {
			return models.Under(models.Errorf(models.CodeArchived, "", "this structure is private; restore its group, %s", owner.Metadata().ID), at...)
		}
	}
	if record == nil {
		return models.Under(models.Errorf(models.CodeNotFound, "", "nothing that can be archived has the id %.100q", id), at...)
	}
	if archivedAt := record.Metadata().ArchivedAt; archivedAt != nil {
		for _, member := range ed.family(record) {
			_, isProduct := member.(*models.Product)
			if at := member.Metadata().ArchivedAt; at == nil || isProduct && *at != *archivedAt {
				continue
			}
			ed.setArchived(member, nil, at)
		}
	}
	return nil
}

func (ed *Editor) restoreRule(ruleset *models.PriceRuleset, id string, at models.Path) error {
	isWaiting := func(rule *models.PriceRule) bool { return rule.ID == id && rule.Archived() }
	if !slices.ContainsFunc(ruleset.PriceRules, isWaiting) {
		return nil
	}
	ruleset, err := Edit[*models.PriceRuleset](ed, ruleset.ID)
	if err != nil {
		return models.Under(err, at...)
	}
	ed.Blame(ruleset.ID, at...)
	if index := slices.IndexFunc(ruleset.PriceRules, isWaiting); index >= 0 {
		ruleset.PriceRules[index].ArchivedAt, ruleset.PriceRules[index].Position = nil, 0 // it comes last
	}
	return nil
}

// family returns a record with what is archived along with it.
func (ed *Editor) family(record models.Record) []models.Record {
	members := []models.Record{record}
	if group, ok := record.(*models.ProductGroup); ok {
		for _, product := range ed.Base.ProductsOf(group.ID) {
			members = append(members, product)
		}
		if id := group.PrivateStructureID; id != nil {
			members = append(members, engine.Get[*models.PriceStructure](ed.Base, *id))
		}
	}
	return members
}

func (ed *Editor) setArchived(record models.Record, archivedAt *models.Instant, at models.Path) {
	if position, touched := ed.positions[record.Metadata().ID]; touched {
		record = ed.touched[position]
	} else {
		record = layout.Copy(record)
	}
	record.Metadata().ArchivedAt = archivedAt
	ed.put(record, origin{path: at, whole: true})
}
