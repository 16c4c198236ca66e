package engine

import (
	"cmp"
	"errors"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/choosable"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Configurator holds the offers for a product, given the choices so far.
type Configurator struct {
	Product      *models.Product
	RunSizes     []RunSizeOffer
	OptionGroups []OptionGroupOffer
	Price        *ConfiguredPrice // nil until the quantity and the choices are complete and have a price
	Reason       *string          // why Price is nil

	meter *budget.Meter
}

const stepsForSuggestion = 1_000_000

// Offer is a price, or the reason why there is none. Both are nil while the quantity, or a measure that it needs, is missing.
type Offer struct {
	PriceInCents *money.Cents
	Reason       *string
}

// Available reports whether nothing stands in the way.
func (o Offer) Available() bool { return o.Reason == nil }

func offerOf(price money.Cents, err error) Offer {
	if errors.Is(err, errUnmeasured) {
		return Offer{}
	}
	if err != nil {
		return Offer{Reason: &models.Problems(err)[0].Message}
	}
	return Offer{PriceInCents: &price}
}

// RunSizeOffer is the first quantity of a row, priced with the options chosen so far.
type RunSizeOffer struct {
	Offer
	Quantity             int
	EndQuantity          *int
	PricePerPieceInCents *money.Decimal
}

// OptionGroupOffer holds the offers of one option group.
type OptionGroupOffer struct {
	OptionGroup *models.OptionGroup
	Complete    bool // it has at least MinChoices chosen
	Options     []OptionOffer
}

// OptionOffer is what an option would add.
type OptionOffer struct {
	Offer
	Option *models.Option
	Chosen bool
}

// Configurator prices each run size of a product, and each option for a quantity, which may be nil.
func (p *Pricer) Configurator(productID string, quantity *int, optionIDs []string) (*Configurator, error) {
	return p.ConfiguratorWithMeasures(productID, quantity, optionIDs, nil)
}

// ConfiguratorWithMeasures is [Pricer.Configurator] with values for some of the product's measures.
func (p *Pricer) ConfiguratorWithMeasures(productID string, quantity *int, optionIDs []string, measures []*models.MeasureValueInput) (*Configurator, error) {
	product, err := Live[*models.Product](p.snapshot, productID)
	if err != nil {
		return nil, models.Under(err, "productId")
	}
	var errs models.Errors
	errs.Nest(models.ValidateQuantity("quantity", valueOr(quantity, 1)))
	var j job
	chosen, err := p.read(&j, product, valueOr(quantity, 1), optionIDs, measures, &errs)
	if errs.Nest(err, "productId"); len(errs) > 0 {
		return nil, errs
	}

	result := &Configurator{Product: product, OptionGroups: j.optionOffers(quantity, &chosen), meter: p.snapshot.meter}
	if j.each == nil {
		result.RunSizes = j.runSizeOffers(chosen.options)
	}
	errs.Check(quantity != nil, "quantity", "choose a quantity")
	j.reportMissing(&errs)
	if chosen.reportUnfinished(&errs); len(errs) == 0 {
		result.Price, err = j.explainable(*quantity, chosen.options)
		errs.Nest(err)
	}
	if len(errs) > 0 {
		result.Reason = &errs[0].Message
	}
	return result, nil
}

// SuggestedOptionIDs returns the choices so far, with the first available options that make them complete and valid, if any do.
func (c *Configurator) SuggestedOptionIDs() (ids []string) {
	var offered []*models.OptionGroup
	chosen, unusable, steps := map[string]bool{}, map[string]bool{}, stepsForSuggestion
	for _, group := range c.OptionGroups {
		offered = append(offered, group.OptionGroup)
		for _, offer := range group.Options {
			if chosen[offer.Option.ID], unusable[offer.Option.ID] = offer.Chosen, !offer.Available(); offer.Chosen {
				ids = append(ids, offer.Option.ID)
			}
		}
	}
	completed := choosable.Complete(offered, chosen, unusable, &steps)
	c.meter.Spend((stepsForSuggestion - steps) * budget.Step)
	if completed != nil {
		return completed
	}
	return ids
}

func (j *job) optionOffers(quantity *int, chosen *choice) []OptionGroupOffer {
	offerFor := func(*option) Offer { return Offer{} }
	if quantity != nil {
		offerFor = j.optionPricerFor(*quantity, chosen.options).offerFor
	}
	obstacle, offers := chosen.obstacles(), make([]OptionGroupOffer, len(chosen.offered))
	for g, group := range chosen.offered {
		j.snapshot.meter.Spend(len(group.options) * budget.Price)
		offers[g] = OptionGroupOffer{group.OptionGroup, chosen.counts[group] >= group.MinChoices, make([]OptionOffer, len(group.options))}
		for i, o := range group.options {
			offer := &offers[g].Options[i]
			offer.Option, offer.Chosen = o.Option, chosen.has(o.ID)
			if err := obstacle(o); err != nil {
				offer.Offer = offerOf(0, err)
			} else {
				offer.Offer = offerFor(o)
			}
		}
	}
	return offers
}

// runSizeOffers takes each row from the table that prices its quantity, which may be a list's from some break on.
func (j *job) runSizeOffers(chosen []*option) []RunSizeOffer {
	offers, bands := []RunSizeOffer{}, j.snapshot.bandsOf(&j.baseTerms)
	for len(bands) > 0 {
		count := slices.IndexFunc(bands, func(b band) bool { return b.runSizes != bands[0].runSizes })
		if count < 0 {
			count = len(bands)
		}
		offers, bands = append(offers, j.offersOfTable(bands[:count], chosen)...), bands[count:]
	}
	// Where an exact row and a range start alike, the range says more.
	last := func(o RunSizeOffer) int { return valueOr(o.EndQuantity, models.MaxQuantity) }
	slices.SortFunc(offers, func(a, b RunSizeOffer) int { return cmp.Or(a.Quantity-b.Quantity, last(b)-last(a)) })
	return slices.CompactFunc(offers, func(a, b RunSizeOffer) bool { return a.Quantity == b.Quantity })
}

// offersOfTable is for adjacent bands that have the same table.
func (j *job) offersOfTable(bands []band, chosen []*option) (offers []RunSizeOffer) {
	first, last, rows := bands[0].first, bands[len(bands)-1].last, bands[0].runSizes.rows()
	j.snapshot.meter.Spend(len(rows) * budget.Step)
	for _, row := range rows {
		if row.Last() < first || row.StartQty > last {
			continue
		}
		offer := RunSizeOffer{Quantity: max(row.StartQty, first), EndQuantity: row.EndQty}
		if row.Last() > last {
			offer.EndQuantity = &last
		}
		at, _ := slices.BinarySearchFunc(bands, offer.Quantity, func(b band, quantity int) int { return b.last - quantity })
		price, err := j.on(bands[at].terms).withOptions(offer.Quantity, chosen)
		offer.Offer = offerOf(price.PriceInCents, err)
		if perPiece, tooLarge := price.PriceInCents.Per(offer.Quantity); err == nil && tooLarge == nil {
			offer.PricePerPieceInCents = &perPiece
		}
		offers = append(offers, offer)
	}
	return offers
}
