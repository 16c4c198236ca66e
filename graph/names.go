package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) RecordNames(ctx context.Context, ids []string) (names []*generated.RecordName, _ error) {
	if err := checkCount("ids", len(ids), maxItems); err != nil {
		return nil, err
	}
	s := runner.Snapshot(ctx)
	for _, id := range ids {
		budget.From(ctx).Spend(budget.Record + models.MaxParts*budget.Step)
		if record := s.Record(id); record != nil {
			kind := kinds.Of(record)
			names = append(names, &generated.RecordName{ID: id, Kind: kind.Name, Name: kind.LabelIn(s, record), OwnerID: nilIfZero(ownerOf(s, record))})
		} else if ruleset := kinds.OwnerOf[*models.PriceRuleset](s, id); ruleset != nil {
			names = append(names, &generated.RecordName{ID: id, Kind: "rule", Name: partByID(ruleset.PriceRules, id).Name, OwnerID: &ruleset.ID})
		} else if group := kinds.OwnerOf[*models.OptionGroup](s, id); group != nil {
			names = append(names, &generated.RecordName{ID: id, Kind: "option", Name: optionByID(group, id).Name, OwnerID: &group.ID})
		}
	}
	return names, nil
}

func ownerOf(s *engine.Snapshot, record models.Record) string {
	switch r := record.(type) {
	case *models.Product:
		return r.ProductGroupID
	case *models.OptionGroup:
		return r.ProductGroupID
	case *models.PriceListEntry:
		return r.PriceListID
	case *models.PriceStructure:
		if owners := s.Owners(r.ID); len(owners) > 0 {
			return owners[0].Metadata().ID
		}
	}
	return ""
}
