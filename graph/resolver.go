package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

type resolver struct{ service *service.Service }

type (
	queryResolver            resolver
	mutationResolver         resolver
	draftResolver            resolver
	revisionResolver         resolver
	quoteResolver            resolver
	quotePageResolver        resolver
	quoteCalculationResolver resolver
	quotePreviewResolver     resolver
	webhookResolver          resolver
	appliedFeeResolver       struct{}
	bundleItemResolver       struct{}
	couponResolver           struct{}
	feeResolver              struct{}
	promotionResolver        struct{}
	entryResolver            struct{}
	gridResolver             struct{}
	groupResolver            struct{}
	priceListResolver        struct{}
	optionResolver           struct{}
	productResolver          struct{}
	ruleResolver             struct{}
	rulesetResolver          struct{}
	settingsResolver         struct{}
	tileResolver             struct{}
)

func (r resolver) Query() generated.QueryResolver                     { return queryResolver(r) }
func (r resolver) Mutation() generated.MutationResolver               { return mutationResolver(r) }
func (r resolver) Draft() generated.DraftResolver                     { return draftResolver(r) }
func (r resolver) CatalogRevision() generated.CatalogRevisionResolver { return revisionResolver(r) }
func (r resolver) Quote() generated.QuoteResolver                     { return quoteResolver(r) }
func (r resolver) QuoteCalculation() generated.QuoteCalculationResolver {
	return quoteCalculationResolver(r)
}
func (r resolver) QuotePreview() generated.QuotePreviewResolver   { return quotePreviewResolver(r) }
func (r resolver) QuotePage() generated.QuotePageResolver         { return quotePageResolver(r) }
func (r resolver) Webhook() generated.WebhookResolver             { return webhookResolver(r) }
func (resolver) BundleItem() generated.BundleItemResolver         { return bundleItemResolver{} }
func (resolver) AppliedFee() generated.AppliedFeeResolver         { return appliedFeeResolver{} }
func (resolver) Coupon() generated.CouponResolver                 { return couponResolver{} }
func (resolver) Fee() generated.FeeResolver                       { return feeResolver{} }
func (resolver) Promotion() generated.PromotionResolver           { return promotionResolver{} }
func (resolver) ProductGroup() generated.ProductGroupResolver     { return groupResolver{} }
func (resolver) PriceGrid() generated.PriceGridResolver           { return gridResolver{} }
func (resolver) Option() generated.OptionResolver                 { return optionResolver{} }
func (resolver) Product() generated.ProductResolver               { return productResolver{} }
func (resolver) PriceList() generated.PriceListResolver           { return priceListResolver{} }
func (resolver) PriceListEntry() generated.PriceListEntryResolver { return entryResolver{} }
func (resolver) PriceRule() generated.PriceRuleResolver           { return ruleResolver{} }
func (resolver) PriceRuleset() generated.PriceRulesetResolver     { return rulesetResolver{} }
func (resolver) Settings() generated.SettingsResolver             { return settingsResolver{} }
func (resolver) PriceTile() generated.PriceTileResolver           { return tileResolver{} }

// write saves what build makes, and moves the request on to the snapshot that it made.
func (r mutationResolver) write(ctx context.Context, build func(*service.Editor) error) error {
	_, err := r.revise(ctx, build)
	return err
}

// revise is write, and returns the revision if it made one.
func (r mutationResolver) revise(ctx context.Context, build func(*service.Editor) error) (*store.Revision, error) {
	outcome, err := r.service.Write(ctx, build)
	if err != nil {
		return nil, r.service.ExplainRefusal(ctx, err, build)
	}
	runner.MoveOn(ctx, outcome.After)
	return outcome.Revision, nil
}

// save writes, and returns the record with an id as it then is.
func save[T models.Record](ctx context.Context, r mutationResolver, id string, build func(*service.Editor) error) (saved T, err error) {
	if err = r.write(ctx, build); err == nil {
		saved = engine.Get[T](runner.Snapshot(ctx), id)
	}
	return saved, err
}

// create saves a new record, with the input argument applied by patch.
func create[T models.Record, I any](ctx context.Context, r mutationResolver, record T, input I, patch func(patcher, T, *I)) (T, error) {
	return save[T](ctx, r, record.Metadata().ID, func(ed *service.Editor) error {
		ed.Put(record, "input")
		patch(inputPatcher(ed, true), record, &input)
		return nil
	})
}

// update applies the input argument to the record that the id argument names.
func update[T models.Record, I any](ctx context.Context, r mutationResolver, id string, input I, patch func(patcher, T, *I)) (T, error) {
	return save[T](ctx, r, id, func(ed *service.Editor) error { return edit(ed, nil, id, &input, patch) })
}

// edit patches a live record in an editor. The id and the input stand below at.
func edit[T models.Record, I any](ed *service.Editor, at models.Path, id string, input *I, patch func(patcher, T, *I)) error {
	record, err := service.Edit[T](ed, id, at.With("input")...)
	if err != nil {
		return models.Under(err, at.With("id")...)
	}
	patch(patcher{Editor: ed, at: at.With("input")}, record, input)
	return nil
}

func archive[T models.Record](ctx context.Context, r mutationResolver, id string) (T, error) {
	return save[T](ctx, r, id, func(ed *service.Editor) error {
		record, err := engine.Live[T](ed.Base, id)
		if err == nil {
			ed.Archive(record, "id")
		} else if models.Problems(err)[0].Code != models.CodeArchived {
			return models.Under(err, "id")
		}
		return nil
	})
}

// editParent returns the live record that an argument leads to, to change one of its parts.
func editParent[T models.Record](ed *service.Editor, id, argument string) (T, error) {
	parent, err := service.Edit[T](ed, id)
	ed.Blame(id, argument)
	return parent, models.Under(err, argument)
}

// editOwner is editParent for the record that holds the part that the id argument names.
func editOwner[T interface {
	models.Record
	comparable
}](ed *service.Editor, partID, noun string) (none T, err error) {
	owner := kinds.OwnerOf[T](ed.Base, partID)
	if owner != none {
		// A draft may have removed the part from a record that reads as it is live.
		if owner, err = editParent[T](ed, owner.Metadata().ID, "id"); err != nil || kinds.HoldsPart(owner, partID) {
			return owner, err
		}
	}
	return none, models.Under(kinds.NotFound(noun, partID), "id")
}

// shown returns a record if the request may know of it, and otherwise nil.
func shown[T models.Record](ctx context.Context, id *string) (record T) {
	if id == nil {
		return record
	}
	s := runner.Snapshot(ctx)
	if found, ok := s.Record(*id).(T); ok && s.Shows(found) {
		return found
	}
	return record
}

func newMeta() models.Meta { return models.Meta{ID: service.NewID()} }

func idUnless(id string, err error) (*string, error) {
	if err != nil {
		return nil, err
	}
	return &id, nil
}
