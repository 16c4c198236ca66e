package graph

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

const maxChangesOfKind = 10_000

func (r mutationResolver) ChangeCatalog(ctx context.Context, changes generated.CatalogChanges) (*generated.ChangeResult, error) {
	return r.change(ctx, func(ed *service.Editor) ([]string, error) { return applyChanges(ed, &changes), nil })
}

// change is revise for a write that may have warnings.
func (r mutationResolver) change(ctx context.Context, build func(*service.Editor) ([]string, error)) (result *generated.ChangeResult, err error) {
	result = &generated.ChangeResult{}
	result.Revision, err = r.revise(ctx, func(ed *service.Editor) (err error) {
		result.Warnings, err = build(ed)
		return err
	})
	return result, err
}

// withChanges returns the request's catalog with the changes of the directive @withChanges.
func (r resolver) withChanges(ctx context.Context, given any) (*engine.Snapshot, error) {
	var changes generated.CatalogChanges
	if err := runner.ReadInput(ctx, "CatalogChanges", given, &changes); err != nil {
		return nil, models.Under(err, "changes")
	}
	outcome, err := r.service.Preview(runner.Snapshot(ctx), func(ed *service.Editor) error {
		applyChanges(ed, &changes)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return outcome.After, nil
}

// applyChanges does what the mutations of each kind do, and reports problems to the editor.
func applyChanges(ed *service.Editor, in *generated.CatalogChanges) (warnings []string) {
	p := patcher{Editor: ed, at: models.Path{"changes"}}
	if cells := in.Cells.Value(); p.fitsOneWrite("cells", len(cells), maxChangesOfKind) {
		warnings = pricelist.SetCells(ed, cellChanges(cells), "changes", "cells")
	}
	if input := in.Settings.Value(); input != nil {
		inner := patcher{Editor: ed, at: p.at.With("settings")}
		settings, _ := service.Edit[*models.Settings](ed, models.SettingsID, inner.at...) // they are always there
		patchSettings(inner, settings, input)
	}
	each(p, "taxCategories", in.TaxCategories, func(p patcher, c *generated.TaxCategoryChange) {
		put(p, &models.TaxCategory{Meta: models.Meta{ID: c.ID}}, c.Create, c.Input, patchTaxCategory)
	})
	each(p, "priceStructures", in.PriceStructures, func(p patcher, c *generated.PriceStructureChange) {
		put(p, models.NewPriceStructure(c.ID), c.Create, c.Input, patchStructure)
	})
	each(p, "priceRulesets", in.PriceRulesets, func(p patcher, c *generated.PriceRulesetChange) {
		put(p, &models.PriceRuleset{Meta: models.Meta{ID: c.ID}}, c.Create, c.Input, patchRuleset)
	})
	each(p, "productGroups", in.ProductGroups, func(p patcher, c *generated.ProductGroupChange) {
		put(p, newGroup(c.ID, c.Input), c.Create, c.Input, patchGroup)
	})
	each(p, "products", in.Products, putProduct)
	each(p, "optionGroups", in.OptionGroups, putOptionGroup)
	each(p, "bundles", in.Bundles, func(p patcher, c *generated.BundleChange) { put(p, newBundle(c.ID), c.Create, c.Input, patchBundle) })
	each(p, "priceLists", in.PriceLists, func(p patcher, c *generated.PriceListChange) {
		put(p, &models.PriceList{Meta: models.Meta{ID: c.ID}}, c.Create, c.Input, patchPriceList)
	})
	each(p, "coupons", in.Coupons, func(p patcher, c *generated.CouponChange) {
		put(p, &models.Coupon{Meta: models.Meta{ID: c.ID}}, c.Create, c.Input, patchCoupon)
	})
	each(p, "fees", in.Fees, func(p patcher, c *generated.FeeChange) { put(p, newFee(c.ID), c.Create, c.Input, patchFee) })
	each(p, "promotions", in.Promotions, func(p patcher, c *generated.PromotionChange) {
		put(p, &models.Promotion{Meta: models.Meta{ID: c.ID}}, c.Create, c.Input, patchPromotion)
	})
	each(p, "archiveIds", in.ArchiveIds, archiveAny)
	each(p, "restoreIds", in.RestoreIds, func(p patcher, id string) {
		if slices.Contains(in.ArchiveIds.Value(), id) {
			p.fail(models.Errorf(models.CodeInvalid, "", "is also among archiveIds; give it in only one of them"))
		} else {
			ed.Report(ed.Restore(id, p.at...))
		}
	})
	return warnings
}

// each gives every entry of a list a patcher at its place.
func each[C any](p patcher, field string, list graphql.Omittable[[]C], apply func(patcher, C)) {
	if p.fitsOneWrite(field, len(list.Value()), maxChangesOfKind) {
		for i, entry := range list.Value() {
			apply(patcher{Editor: p.Editor, at: p.at.With(field, i)}, entry)
		}
	}
}

// put patches the record with the id of fresh, or with create fresh itself.
func put[T models.Record, I any](p patcher, fresh T, create graphql.Omittable[*bool], input *I, patch func(patcher, T, *I)) {
	id, inner := fresh.Metadata().ID, patcher{p.Editor, p.at.With("input"), true}
	switch {
	case !valueOf(create):
		p.Report(edit(p.Editor, p.at, id, input, patch))
	case p.Record(id) != nil:
		p.fail(kinds.IDInUse(id))
	default:
		p.Put(fresh, inner.at...)
		patch(inner, fresh, input)
	}
}

func putProduct(p patcher, c *generated.ProductChange) {
	product := &models.Product{Meta: models.Meta{ID: c.ID}}
	if group, ok := groupToAddTo(p, c.Create, c.ProductGroupID); ok {
		if group == nil && valueOf(c.Create) {
			p.invalid("productGroupId", "is required for a new product")
			return
		} else if group != nil {
			product.ProductGroupID, product.Name = group.ID, service.NameFrom(group)
		}
		put(p, product, c.Create, c.Input, patchProductAlone)
	}
}

func putOptionGroup(p patcher, c *generated.OptionGroupChange) {
	if !valueOf(c.Create) {
		if _, err := liveOptionGroup(p.Editor, c.ID); err != nil {
			p.fail(err)
			return
		}
	}
	if _, ok := groupToAddTo(p, c.Create, c.ProductGroupID); ok {
		put(p, newOptionGroup(c.ID, valueOf(c.ProductGroupID)), c.Create, c.Input, patchOptionGroup)
	}
}

// groupToAddTo returns the live group that a change names, if it names one. The same write may have made it.
func groupToAddTo(p patcher, create graphql.Omittable[*bool], id graphql.Omittable[*string]) (_ *models.ProductGroup, ok bool) {
	if id.Value() == nil {
		return nil, true
	}
	if !valueOf(create) {
		p.invalid("productGroupId", "is only for a new record; leave it out")
		return nil, false
	}
	if group := service.Get[*models.ProductGroup](p.Editor, *id.Value()); group != nil && !group.Archived() {
		return group, true
	}
	_, err := engine.Live[*models.ProductGroup](p.Base, *id.Value())
	p.fail(err, "productGroupId")
	return nil, false
}

func archiveAny(p patcher, id string) {
	switch record := p.Base.Record(id); record.(type) {
	case nil:
		p.fail(kinds.NotFound("record", id))
	case *models.OptionGroup:
		if _, err := liveOptionGroup(p.Editor, id); err != nil {
			p.fail(models.Errorf(models.CodeArchived, "", "%s", models.Problems(err)[0].Message))
		} else {
			p.Delete(record, p.at...)
		}
	default:
		if kind := kinds.Of(record); kind.Archives {
			p.Archive(record, p.at...)
		} else {
			p.fail(models.Errorf(models.CodeInvalid, "", "%s cannot be archived", kind.MentionIn(p.Base, record)))
		}
	}
}
