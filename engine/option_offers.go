package engine

import (
	"errors"

	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// optionPricer holds what the offers for one quantity share, so that each takes the same time however many there are.
type optionPricer struct {
	*job
	quantity int
	base     money.Cents
	baseErr  error
	all      subtotal
	byGroup  map[*optionGroup]subtotal
}

// subtotal is what some chosen options add, but for those that are of the total.
type subtotal struct {
	sum      exact.Number
	unpriced int
}

func (s subtotal) with(price money.Cents, err error) subtotal {
	if err != nil {
		return subtotal{s.sum, s.unpriced + 1}
	}
	return subtotal{s.sum.Plus(exact.Int(price)), s.unpriced}
}

func (j *job) optionPricerFor(quantity int, chosen []*option) *optionPricer {
	p := &optionPricer{job: j, quantity: quantity, byGroup: map[*optionGroup]subtotal{}}
	p.base, _, p.baseErr = j.basePrice(quantity)
	for _, o := range chosen {
		if cost, err := j.costOf(o, quantity); !cost.ofTotal {
			price, tooLarge := cost.on(p.base)
			err = errors.Join(err, tooLarge)
			p.all, p.byGroup[o.group] = p.all.with(price, err), p.byGroup[o.group].with(price, err)
		}
	}
	return p
}

func (p *optionPricer) offerFor(o *option) Offer {
	if p.baseErr != nil && !errors.Is(p.baseErr, errUnmeasured) {
		return offerOf(0, p.baseErr)
	}
	switch cost, err := p.costOf(o, p.quantity); {
	case err != nil || cost.percentage == nil:
		return offerOf(cost.amount, err)
	case p.baseErr != nil:
		return Offer{}
	case cost.ofTotal:
		return p.offerOfTotal(cost)
	default:
		return offerOf(cost.on(p.base))
	}
}

// offerOfTotal goes by the choices so far. In a group of one choice, the option would replace the chosen one.
func (p *optionPricer) offerOfTotal(cost optionCost) Offer {
	var replaced subtotal
	if cost.group.MaxChoices == 1 {
		replaced = p.byGroup[cost.group]
	}
	total, err := exact.Int(p.base).Plus(p.all.sum).Minus(replaced.sum).Cents()
	if err != nil || p.all.unpriced > replaced.unpriced {
		return Offer{}
	}
	return offerOf(cost.on(max(total, 0)))
}
