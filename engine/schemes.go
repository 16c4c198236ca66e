package engine

import (
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// scheme is the ruleset and the structure that a group links to. Either may be nil.
type scheme struct {
	ruleset   *ruleset
	structure *structure
}

func (s *Snapshot) schemeOf(group *models.ProductGroup) scheme {
	return scheme{s.liveRuleset(group.PriceRulesetID), s.structureOf(group)}
}

// schemesOf is [Snapshot.schemeOf] for the groups of a batch, looked up together.
func (s *Snapshot) schemesOf(batch []terms, schemes *[lookupBatch]scheme) {
	var rulesetIDs, structureIDs [lookupBatch]string
	var rulesetHashes, structureHashes [lookupBatch]uint64
	for i := range batch {
		if group := batch[i].group; group != nil {
			rulesetIDs[i], structureIDs[i] = valueOr(group.PriceRulesetID, ""), group.StructureID()
		}
		rulesetHashes[i], structureHashes[i] = hashOf(rulesetIDs[i]), hashOf(structureIDs[i])
	}
	var rulesets, structures [lookupBatch]entry
	s.tableOf(kinds.PriceRulesets).getAll(rulesetIDs[:len(batch)], &rulesetHashes, &rulesets)
	s.tableOf(kinds.PriceStructures).getAll(structureIDs[:len(batch)], &structureHashes, &structures)
	for i := range batch {
		if group := batch[i].group; group != nil {
			schemes[i] = scheme{rulesets[i].liveRuleset(), structures[i].structureFor(group)}
		}
	}
}

func (s *Snapshot) structure(id string) *structure {
	prepared, _ := s.tableOf(kinds.PriceStructures).get(id).prepared.(*structure)
	return prepared
}

func (s *Snapshot) structureOf(group *models.ProductGroup) *structure {
	return s.tableOf(kinds.PriceStructures).get(group.StructureID()).structureFor(group)
}

// structureFor is for the entry that a group's structure id finds. A SIMPLE price has none, and a built-in structure.
func (e entry) structureFor(group *models.ProductGroup) *structure {
	if group.PriceType == models.PriceSimple {
		return simpleStructures[group.PricePeriod]
	}
	prepared, _ := e.prepared.(*structure)
	return prepared
}

func (s *Snapshot) liveRuleset(id *string) *ruleset {
	if id == nil {
		return nil
	}
	return s.tableOf(kinds.PriceRulesets).get(*id).liveRuleset()
}

// liveRuleset returns nil for none, since an archived ruleset applies to nothing.
func (e entry) liveRuleset() *ruleset {
	prepared, _ := e.prepared.(*ruleset)
	if prepared == nil || prepared.Archived() {
		return nil
	}
	return prepared
}
