package engine

import (
	"cmp"
	"iter"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// Request says for what period, and on what terms, items are priced.
type Request struct {
	Period
	OriginalChargeLength *int    // beside ChargeLength: the length for the original fields
	PriceStructureID     *string // replaces the pricing of items that follow a length
	PriceRulesetID       *string // replaces every group's ruleset
	IgnoreDiscount       bool    // leaves bundle items' discounts off
}

// Pricer prices any number of items for one request, and shares the work
// between them. It is for one goroutine; the prices that it returns are for any.
type Pricer struct {
	snapshot  *Snapshot
	request   Request
	order     span
	dated     bool
	structure *structure
	ruleset   *ruleset
	undated   *timeline // nil without a chargeLength
	timelines []rulesetTimeline
	byRuleset map[*ruleset]*timeline // takes over from timelines once there are many
	spare     []ItemPrice
	page      *page // may be nil
}

// fewRulesets are found faster in a list than in a map.
const fewRulesets = 32

type rulesetTimeline struct {
	ruleset  *ruleset
	timeline *timeline
}

// Pricer checks a request, and returns a pricer for it.
func (s *Snapshot) Pricer(request Request) (*Pricer, error) {
	s.meter.Spend(budget.Price)
	p := &Pricer{snapshot: s, request: request}
	var errs models.Errors
	var err error
	p.order, p.dated, err = s.order(request.Period)
	errs.Nest(err)
	errs.Nest(s.checkCurrency())
	if length := request.ChargeLength; length != nil {
		p.undated = timelineOfLength(int64(*length))
	}
	if length := request.OriginalChargeLength; length != nil && errs.Check(request.ChargeLength != nil, "originalChargeLength", "only works with chargeLength; give that too, or leave this out") {
		errs.Nest(models.ValidateLength("originalChargeLength", *length))
	}
	if id := request.PriceStructureID; id != nil {
		_, err := s.live(kinds.PriceStructures, *id)
		errs.Nest(err, "priceStructureId")
		p.structure = s.structure(*id)
	}
	if id := request.PriceRulesetID; id != nil {
		_, err := s.live(kinds.PriceRulesets, *id)
		errs.Nest(err, "priceRulesetId")
		p.ruleset = s.liveRuleset(id)
	}
	if len(errs) > 0 {
		return nil, errs
	}
	return p, nil
}

// Item prices a product, or a bundle as a whole.
func (p *Pricer) Item(id string) (*ItemPrice, error) { return p.item(id, 1) }

// OneOf is [Pricer.Item] for one of a quantity, which may reach the breaks of a price list.
func (p *Pricer) OneOf(quantity int, id string) (*ItemPrice, error) {
	if err := models.ValidateQuantity("quantity", quantity); err != nil {
		return nil, err
	}
	return p.item(id, quantity)
}

func (p *Pricer) item(id string, quantity int) (*ItemPrice, error) {
	found, err := p.snapshot.liveItem(id)
	if err != nil {
		return nil, err
	}
	if product, ok := found.record.(*models.Product); ok {
		return p.product(product, quantity)
	}
	return p.bundle(found.record.(*models.Bundle), nil, quantity)
}

// Items prices each of some products and bundles, in order, as [Pricer.Item] does.
// On a [Snapshot.Metered], the prices last only as long as the request.
func (p *Pricer) Items(ids []string) iter.Seq2[*ItemPrice, error] {
	return func(yield func(*ItemPrice, error) bool) {
		if p.makeRoom(len(ids)); len(ids) == 1 {
			yield(p.Item(ids[0]))
			return
		}
		for batch := range slices.Chunk(ids, lookupBatch) {
			var found [lookupBatch]terms
			var schemes [lookupBatch]scheme
			p.snapshot.priceables(batch, &found)
			p.snapshot.schemesOf(found[:len(batch)], &schemes)
			for i, id := range batch {
				var price *ItemPrice
				var err error
				if found[i].group != nil {
					price, err = p.priceAlone(&found[i], schemes[i])
				} else {
					price, err = p.Item(id)
				}
				if !yield(price, err) {
					return
				}
			}
		}
	}
}

// Group prices the cheapest live product of a group; on a tie, the oldest.
func (p *Pricer) Group(id string) (*ItemPrice, error) {
	group, err := Live[*models.ProductGroup](p.snapshot, id)
	if err != nil {
		return nil, err
	}
	return p.cheapestOf(group, 1)
}

func (p *Pricer) cheapestOf(group *models.ProductGroup, pieces int) (*ItemPrice, error) {
	price := p.newPrice()
	if err := p.chargeFor(group, p.snapshot.schemeOf(group), &group.Name, price); err != nil {
		return nil, err
	}
	if err := price.takeCheapest(pieces); err != nil {
		return nil, err
	}
	return price, nil
}

// takeCheapest is [ItemPrice.applyTo] for whichever product of the group costs least.
func (p *ItemPrice) takeCheapest(pieces int) error {
	var firstErr error
	p.Item, p.isCheapest = nil, true
	s, shared := p.pricer.snapshot, *p
	for _, product := range s.ProductsOf(p.group.ID) {
		if product.Archived() {
			continue
		}
		candidate, item := shared, s.termsOf(product, p.group, pieces)
		if err := cmp.Or(s.checkNeedsNoMeasure(&item.baseTerms), candidate.applyTo(&item)); err != nil {
			firstErr = cmp.Or(firstErr, err)
		} else if p.Item == nil || candidate.PriceEachInCents < p.PriceEachInCents {
			*p = candidate
		}
	}
	if p.Item != nil {
		return nil
	}
	return cmp.Or[error](firstErr, models.Errorf(models.CodeNoPrice, "", "the group %q has no live product", p.group.Name))
}

func (p *Pricer) product(product *models.Product, pieces int) (*ItemPrice, error) {
	item, err := p.snapshot.findTerms(product, pieces)
	if err != nil {
		return nil, err
	}
	return p.priceAlone(&item, p.snapshot.schemeOf(item.group))
}

// priceAlone is for a price to which no measure prices are added.
func (p *Pricer) priceAlone(item *terms, own scheme) (*ItemPrice, error) {
	if err := p.snapshot.checkNeedsNoMeasure(&item.baseTerms); err != nil {
		return nil, err
	}
	return p.price(item, own)
}

func (p *Pricer) price(item *terms, own scheme) (*ItemPrice, error) {
	price := p.newPrice()
	if err := p.chargeFor(item.group, own, &item.product.Name, price); err != nil {
		return nil, err
	}
	if err := price.applyTo(item); err != nil {
		return nil, err
	}
	return price, nil
}

func (p *Pricer) timelineFor(rules *ruleset) *timeline {
	for _, known := range p.timelines {
		if known.ruleset == rules {
			return known.timeline
		}
	}
	if t := p.byRuleset[rules]; t != nil {
		return t
	}
	t := p.page.newTimeline()
	t.workOut(p.snapshot, p.order, p.snapshot.leadTimeOf(p.order), rules)
	switch {
	case len(p.timelines) < fewRulesets:
		p.timelines = append(p.timelines, rulesetTimeline{rules, t})
	case p.byRuleset == nil:
		p.byRuleset = map[*ruleset]*timeline{rules: t}
	default:
		p.byRuleset[rules] = t
	}
	return t
}

func (p *Pricer) newPrice() *ItemPrice {
	p.snapshot.meter.Spend(budget.Price)
	if len(p.spare) == 0 {
		p.spare = make([]ItemPrice, 1)
	}
	price := &p.spare[0]
	p.spare = p.spare[1:]
	price.pricer, price.Quantity = p, 1
	return price
}
