package graph

import (
	"cmp"
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) PriceStructure(ctx context.Context, id string) (*models.PriceStructure, error) {
	return shown[*models.PriceStructure](ctx, &id), nil
}

func (queryResolver) PriceStructures(ctx context.Context, f *generated.PriceStructureFilter, sort []*generated.Sort, page *generated.Page) (*generated.PriceStructurePage, error) {
	f = orEmpty(f)
	result, err := listing[*models.PriceStructure]{
		recordFilter{f.ID.Value(), f.Name.Value(), f.Archived.Value(), f.CreatedAt.Value(), f.UpdatedAt.Value(), f.ArchivedAt.Value()},
		func(s *models.PriceStructure) string { return s.Name },
		func(s *models.PriceStructure) bool { return is(f.PriceStructureType.Value(), s.PriceStructureType) },
		sort,
	}.page(ctx, page)
	return (*generated.PriceStructurePage)(result), err
}

func (queryResolver) PriceTile(ctx context.Context, id string) (*models.PriceTile, error) {
	return tileByID(ctx, id, nil)
}

func tileByID(ctx context.Context, id string, err error) (*models.PriceTile, error) {
	if err != nil {
		return nil, err
	}
	return partByID(cmp.Or(kinds.OwnerOf[*models.PriceStructure](runner.Snapshot(ctx), id), &models.PriceStructure{}).PriceTiles, id), nil
}

func (tileResolver) PriceStructure(ctx context.Context, tile *models.PriceTile) (*models.PriceStructure, error) {
	return kinds.OwnerOf[*models.PriceStructure](runner.Snapshot(ctx), tile.ID), nil
}

func (r mutationResolver) CreatePriceStructure(ctx context.Context, input generated.PriceStructureInput) (*models.PriceStructure, error) {
	return create(ctx, r, models.NewPriceStructure(service.NewID()), input, patchStructure)
}

func (r mutationResolver) UpdatePriceStructure(ctx context.Context, id string, input generated.PriceStructureInput) (*models.PriceStructure, error) {
	return update(ctx, r, id, input, patchStructure)
}

func (r mutationResolver) ArchivePriceStructure(ctx context.Context, id string) (*models.PriceStructure, error) {
	return archive[*models.PriceStructure](ctx, r, id)
}

func (r mutationResolver) CreatePriceTile(ctx context.Context, structureID string, input generated.PriceTileInput) (*models.PriceTile, error) {
	tile := &models.PriceTile{Meta: newMeta()}
	return tileByID(ctx, tile.ID, r.write(ctx, func(ed *service.Editor) error {
		structure, err := editParent[*models.PriceStructure](ed, structureID, "priceStructureId")
		if err == nil {
			patchTileAlone(inputPatcher(ed, true), structure, tile, &input)
		}
		return err
	}))
}

func (r mutationResolver) UpdatePriceTile(ctx context.Context, id string, input generated.PriceTileInput) (*models.PriceTile, error) {
	return tileByID(ctx, id, r.write(ctx, func(ed *service.Editor) error {
		structure, err := editOwner[*models.PriceStructure](ed, id, "tile")
		if err == nil {
			patchTileAlone(inputPatcher(ed, false), structure, partByID(structure.PriceTiles, id), &input)
		}
		return err
	}))
}

func (r mutationResolver) DeletePriceTile(ctx context.Context, id string) (*string, error) {
	return idUnless(id, r.write(ctx, func(ed *service.Editor) error {
		structure, err := editOwner[*models.PriceStructure](ed, id, "tile")
		if err == nil {
			structure.PriceTiles = without(structure.PriceTiles, partByID(structure.PriceTiles, id))
		}
		return err
	}))
}

func patchStructure(p patcher, structure *models.PriceStructure, in *generated.PriceStructureInput) {
	set(p, "name", &structure.Name, in.Name)
	set(p, "tileStrategy", &structure.TileStrategy, in.TileStrategy)
	set(p, "hour", &structure.Hour, in.Hour)
	set(p, "day", &structure.Day, in.Day)
	set(p, "week", &structure.Week, in.Week)
	set(p, "month", &structure.Month, in.Month)
	set(p, "year", &structure.Year, in.Year)

	tiles := partsList[models.PriceTile, generated.PriceTileInput](p.Editor, "priceTiles", &structure.PriceTiles,
		func(tile *models.PriceTile) string { return tile.ID }, func(id string) *models.PriceTile { return &models.PriceTile{Meta: models.Meta{ID: id}} })
	tiles.key = tileKey
	tiles.patch = func(p patcher, tile *models.PriceTile, in *generated.PriceTileInput) {
		patchTile(p, structure, tile, in)
	}
	tiles.apply(p, in.PriceTiles.Value())
}

func tileKey(in *generated.PriceTileInput) entryKey { return entryKey{in.ID, in.Destroy, in.Create} }

func patchTileAlone(p patcher, structure *models.PriceStructure, tile *models.PriceTile, in *generated.PriceTileInput) {
	p.notNested(tileKey(in), tile.ID)
	p.Locate(tile.ID, p.at...)
	patchTile(p, structure, tile, in)
}

func patchTile(p patcher, structure *models.PriceStructure, tile *models.PriceTile, in *generated.PriceTileInput) {
	set(p, "name", &tile.Name, in.Name)
	set(p, "quantity", &tile.Quantity, in.Quantity)
	set(p, "period", &tile.Period, in.Period)
	set(p, "multiplier", &tile.Multiplier, in.Multiplier)
	if p.creating && in.Multiplier.Value() == nil {
		p.invalid("multiplier", "is required")
	}
	// Of two equal tiles the later is blamed, and that should be one from the input.
	structure.PriceTiles = append(without(structure.PriceTiles, tile), tile)
}
