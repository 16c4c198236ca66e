package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// ConfiguredPrice is the price of a quantity of one product with options.
type ConfiguredPrice struct {
	Product          *models.Product
	Quantity         int
	Each             *ItemPrice // the price of one; nil for a product priced by run size
	BasePriceInCents money.Cents
	Options          []models.ChosenOption
	PriceInCents     money.Cents
}

type optionGroup struct {
	*models.OptionGroup
	options []*option
}

type option struct {
	*models.Option
	group *optionGroup
	table *priceTable
}

func prepareOptions(record *models.OptionGroup) *optionGroup {
	group := &optionGroup{OptionGroup: record}
	for _, o := range record.Options {
		group.options = append(group.options, &option{o, group, prepareTable(o.Prices)})
	}
	return group
}

func (s *Snapshot) optionGroup(id string) *optionGroup {
	group, _ := s.tableOf(kinds.OptionGroups).get(id).prepared.(*optionGroup)
	return group
}

func (s *Snapshot) optionGroupsOf(productGroupID string) []*optionGroup {
	var groups []*optionGroup
	for _, l := range s.linked(underID(kinds.OptionGroups), productGroupID) {
		groups = append(groups, s.optionGroup(l.id))
	}
	return groups
}

func (s *Snapshot) option(id string) *option {
	for _, l := range s.linked(ownerOfPart, id) {
		if group := s.optionGroup(l.id); group != nil && s.Shows(group.OptionGroup) {
			return group.options[slices.IndexFunc(group.options, func(o *option) bool { return o.ID == id })]
		}
	}
	return nil
}

// price returns what the option adds. With no rows it is free.
func (o *option) price(product *models.Product, quantity int, base money.Cents) (money.Cents, error) {
	if o.table == nil {
		return 0, nil
	}
	return o.table.price(o.Name, product.ID, quantity, base)
}

// Configured prices a quantity of a product with the chosen options.
func (p *Pricer) Configured(productID string, quantity int, optionIDs []string) (*ConfiguredPrice, error) {
	product, err := Live[*models.Product](p.snapshot, productID)
	var errs models.Errors
	errs.Nest(err, "productId")
	errs.Nest(models.ValidateQuantity("quantity", quantity))
	if err != nil {
		return nil, errs
	}
	return p.configured(product, "productId", quantity, optionIDs, errs)
}

// configured adds any problem with the choices to errs, and prices only if there are none at all.
func (p *Pricer) configured(product *models.Product, productField string, quantity int, optionIDs []string, errs models.Errors) (*ConfiguredPrice, error) {
	chosen, err := p.snapshot.choose(product, optionIDs, true)
	errs.Nest(err)
	item, err := p.findAndPrice(product)
	if errs.Nest(err, productField); len(errs) > 0 {
		return nil, errs
	}
	return p.snapshot.withOptions(item, quantity, chosen)
}

// pricedProduct is a product's terms with the price of one, which is nil if it is priced by run size.
type pricedProduct struct {
	terms
	each *ItemPrice
}

func (p *Pricer) priceOne(own terms) (item pricedProduct, err error) {
	if item.terms = own; own.group.PriceType != models.PriceByRunSize {
		item.each, err = p.price(&own)
	}
	return item, err
}

func (p *Pricer) findAndPrice(product *models.Product) (pricedProduct, error) {
	own, err := p.snapshot.findTerms(product)
	if err != nil {
		return pricedProduct{}, err
	}
	return p.priceOne(own)
}

// choose finds the options, and holds them to their groups. An incomplete choice may still be under minChoices.
func (s *Snapshot) choose(product *models.Product, ids []string, complete bool) ([]*option, error) {
	var errs models.Errors
	chosen := make([]*option, 0, len(ids))
	for i, id := range ids {
		s.meter.Spend(budget.Detail + len(chosen)/scansPerStep*budget.Step)
		switch o := s.option(id); {
		case o == nil:
			errs.Nest(kinds.NotFound("option", id), "optionIds", i)
		case o.group.ProductGroupID != product.ProductGroupID:
			errs.Nest(models.Errorf(models.CodeInvalid, "", "%q is not an option of %q", o.Name, product.Name), "optionIds", i)
		case slices.Contains(chosen, o):
			errs.Nest(models.Errorf(models.CodeInvalid, "", "%q is chosen twice", o.Name), "optionIds", i)
		default:
			chosen = append(chosen, o)
		}
	}
	complete = complete && len(errs) == 0 // a bad id may be the choice that seems to be missing
	for _, group := range s.optionGroupsOf(product.ProductGroupID) {
		s.meter.Spend(len(chosen) / scansPerStep * budget.Step)
		switch count := group.countIn(chosen); {
		case count > group.MaxChoices:
			errs.Add(models.CodeInvalid, "optionIds", "choose at most %d from %q, not %d", group.MaxChoices, group.Name, count)
		case count < group.MinChoices && complete:
			errs.Add(models.CodeInvalid, "optionIds", "choose at least %d from %q", group.MinChoices, group.Name)
		}
	}
	return chosen, errs.Err()
}

func (g *optionGroup) countIn(chosen []*option) (count int) {
	for _, o := range chosen {
		if o.group == g {
			count++
		}
	}
	return count
}

// basePrice is the price of a quantity without options.
func (p pricedProduct) basePrice(quantity int) (money.Cents, error) {
	if p.each == nil {
		return p.runSizes.price(p.product.Name, p.product.ID, quantity, 0)
	}
	base, err := p.each.PriceEachInCents.Times(quantity)
	if err != nil {
		return 0, tooLarge(p.product.Name)
	}
	return base, nil
}

// withOptions adds each option to the base price. Reductions come off last, so
// that the total does not depend on the order, and are cut where it would fall below zero.
func (s *Snapshot) withOptions(item pricedProduct, quantity int, chosen []*option) (*ConfiguredPrice, error) {
	s.meter.Spend((1 + len(chosen)) * budget.Price)
	var errs models.Errors
	product := item.product
	base, err := item.basePrice(quantity)
	errs.Nest(err, "quantity")
	price := &ConfiguredPrice{product, quantity, item.each, base, make([]models.ChosenOption, len(chosen)), base}
	var t tally
	for i, o := range chosen {
		amount, err := o.price(product, quantity, base)
		if err != nil {
			errs.Nest(err, "optionIds", i)
		}
		price.Options[i] = models.ChosenOption{OptionID: o.ID, Name: o.Name, PriceInCents: amount}
		t.add(&price.PriceInCents, max(amount, 0))
	}
	if t.err != nil {
		errs.Nest(tooLarge(product.Name), "quantity")
	}
	if len(errs) > 0 {
		return nil, errs
	}
	for i := range price.Options {
		if amount := &price.Options[i].PriceInCents; *amount < 0 {
			*amount = max(*amount, -price.PriceInCents)
			price.PriceInCents += *amount
		}
	}
	return price, nil
}
