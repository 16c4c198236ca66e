package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Configurator holds the offers for a product, given the choices so far.
type Configurator struct {
	Product      *models.Product
	RunSizes     []RunSizeOffer
	OptionGroups []OptionGroupOffer
	Price        *ConfiguredPrice // nil until the quantity and the choices are complete and have a price
}

// Offer is a price, or the reason why there is none. Both are nil while no quantity is chosen.
type Offer struct {
	PriceInCents *money.Cents
	Reason       *string
}

// Available reports whether nothing stands in the way.
func (o Offer) Available() bool { return o.Reason == nil }

func offerOf(price money.Cents, err error) Offer {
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
	s := p.snapshot
	product, err := Live[*models.Product](s, productID)
	if err != nil {
		return nil, models.Under(err, "productId")
	}
	var errs models.Errors
	errs.Nest(models.ValidateQuantity("quantity", valueOr(quantity, 1)))
	chosen, err := s.choose(product, optionIDs, false)
	errs.Nest(err)
	item, err := p.findAndPrice(product)
	if errs.Nest(err, "productId"); len(errs) > 0 {
		return nil, errs
	}

	result := &Configurator{Product: product}
	if item.each == nil {
		result.RunSizes = s.runSizeOffers(item, chosen)
	}
	complete := quantity != nil
	for _, group := range s.optionGroupsOf(product.ProductGroupID) {
		offer := OptionGroupOffer{OptionGroup: group.OptionGroup, Complete: group.countIn(chosen) >= group.MinChoices}
		for _, o := range group.options {
			s.meter.Spend(budget.Price + len(chosen)/scansPerStep*budget.Step)
			offer.Options = append(offer.Options, OptionOffer{o.offer(item, quantity), o.Option, slices.Contains(chosen, o)})
		}
		complete = complete && offer.Complete
		result.OptionGroups = append(result.OptionGroups, offer)
	}
	if complete {
		result.Price, _ = s.withOptions(item, *quantity, chosen) // the offers say what has no price
	}
	return result, nil
}

func (o *option) offer(item pricedProduct, quantity *int) Offer {
	if quantity == nil {
		return Offer{}
	}
	base, err := item.basePrice(*quantity)
	if err != nil {
		return offerOf(0, err)
	}
	return offerOf(o.price(item.product, *quantity, base))
}

func (s *Snapshot) runSizeOffers(item pricedProduct, chosen []*option) []RunSizeOffer {
	offers := make([]RunSizeOffer, len(item.runSizes.rows()))
	for i, row := range item.runSizes.rows() {
		offers[i] = RunSizeOffer{Quantity: row.StartQty, EndQuantity: row.EndQty}
		price, err := s.withOptions(item, row.StartQty, chosen)
		if err != nil {
			offers[i].Offer = offerOf(0, err)
			continue
		}
		offers[i].Offer = offerOf(price.PriceInCents, nil)
		if perPiece, err := price.PriceInCents.Per(row.StartQty); err == nil {
			offers[i].PricePerPieceInCents = &perPiece
		}
	}
	// Where an exact row and a range start alike, the range says more.
	last := func(o RunSizeOffer) int { return valueOr(o.EndQuantity, models.MaxQuantity) }
	slices.SortFunc(offers, func(a, b RunSizeOffer) int { return cmp.Or(a.Quantity-b.Quantity, last(b)-last(a)) })
	return slices.CompactFunc(offers, func(a, b RunSizeOffer) bool { return a.Quantity == b.Quantity })
}
