package engine

import (
	"iter"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// working is a measure price for one piece, with what each step left of its units.
type working struct {
	*models.MeasurePrice
	converted                       conversion
	sides                           [2]*models.MeasureValue // as many as the basis takes
	whole, charged, rounded, raised exact.Number
}

// effortOf is for the worst case, in which every tier is passed and no number fits a machine word.
func effortOf(price *models.MeasurePrice) int { return (1 + len(price.Tiers)) * budget.Price }

// work finds the units of one piece.
func (j *job) work(price *models.MeasurePrice) (w working, _ error) {
	j.snapshot.meter.Spend(effortOf(price))
	w.MeasurePrice, w.converted = price, j.snapshot.market.conversion
	var sides [2]exact.Number
	for i, name := range price.Measures {
		at, found := j.index.find(name, j.snapshot.meter)
		switch {
		case !found: // only a snapshot that was not checked can have this
			return w, models.Errorf(models.CodeInvalid, "", "%q needs the measure %q, which the group %q lacks", price.Name, name, j.group.Name)
		case j.missing[at]:
			return w, errUnmeasured
		}
		w.sides[i], sides[i] = &j.values[at], exact.Of(j.values[at].Value)
	}
	switch price.Basis {
	case models.BasisPieces:
		w.whole = exact.Int(1)
	case models.BasisValue:
		w.whole = sides[0]
	case models.BasisArea:
		w.whole = sides[0].Times(sides[1])
	case models.BasisPerimeter:
		w.whole = sides[0].Plus(sides[1]).Times(exact.Int(2))
	}
	w.whole = w.whole.Over(exact.Of(price.Per))
	w.charged = atLeast(w.whole.Minus(j.freeUnits(price)), exact.Number{})
	if w.rounded = w.charged; price.RoundUpTo != nil {
		w.rounded = w.charged.RoundUpTo(exact.Of(*price.RoundUpTo))
	}
	w.raised = atLeast(w.rounded, exact.Of(price.MinUnits))
	return w, nil
}

func atLeast(n, least exact.Number) exact.Number {
	if n.Cmp(least) < 0 {
		return least
	}
	return n
}

func (j *job) freeUnits(price *models.MeasurePrice) exact.Number {
	return exact.Of(price.FreeUnitsPerDay).Times(exact.Int(j.startedDays()))
}

func (j *job) startedDays() int64 {
	if j.each == nil {
		return 0
	}
	return inSteps(j.each.charge.length, day) / day
}

// unit returns what the units are counted in, or nil if that is not known.
func (w *working) unit() *string {
	first, second := w.sides[0], w.sides[1]
	switch {
	case first == nil || w.Per != one:
		return nil
	case second == nil:
		return new(unitOrName(first))
	case valueOr(first.Unit, "") == "" || *first.Unit != valueOr(second.Unit, ""):
		return nil
	case w.Basis == models.BasisArea:
		return new(*first.Unit + "²")
	}
	return first.Unit
}

// scope returns the units that the tiers price, and how often that price is charged.
func (w *working) scope(quantity int) (units exact.Number, times int) {
	if w.TierScope == models.TiersPerLine {
		return w.raised.Times(exact.Int(quantity)), 1
	}
	return w.raised, quantity
}

// chargedTiers gives each tier that charges for some of the units, with those units.
func (w *working) chargedTiers(units exact.Number) iter.Seq2[*models.Tier, exact.Number] {
	return func(yield func(*models.Tier, exact.Number) bool) {
		var below exact.Number // the units that earlier tiers have charged for
		for _, tier := range w.Tiers {
			switch {
			case units.Sign() == 0:
				return
			case tier.UpTo == nil || units.Cmp(exact.Of(*tier.UpTo)) <= 0:
				yield(tier, units.Minus(below))
				return
			case w.TierMode == models.TiersGraduated:
				if !yield(tier, exact.Of(*tier.UpTo).Minus(below)) {
					return
				}
				below = exact.Of(*tier.UpTo)
			}
		}
	}
}

// price rounds once. owner is the name of the product or option, for errors.
func (w *working) price(owner string, quantity int) (money.Cents, error) {
	units, times := w.scope(quantity)
	if end := w.Tiers[len(w.Tiers)-1].UpTo; end != nil && units.Cmp(exact.Of(*end)) > 0 {
		return 0, models.Errorf(models.CodeNoPrice, "", "%q has no price for %s: the tiers of %q end at %s", owner, w.unitsText(units), w.Name, w.unitsText(exact.Of(*end)))
	}
	var sum exact.Number
	for tier, own := range w.chargedTiers(units) {
		sum = sum.Plus(own.Times(exact.Of(tier.UnitPriceInCents)).Plus(exact.Int(tier.FlatInCents)))
	}
	price, err := w.converted.exactly(sum.Times(exact.Int(times))).Cents()
	if err != nil {
		return 0, tooLarge(owner)
	}
	return price, nil
}

// chargeOf prices one of the product's own measure prices.
func (j *job) chargeOf(price *models.MeasurePrice, quantity int) (charge models.MeasureCharge, _ error) {
	w, err := j.work(price)
	if err != nil {
		return charge, err
	}
	if charge.PriceInCents, err = w.price(j.product.Name, quantity); err != nil {
		return charge, err
	}
	if charge.PriceInCents, err = j.change(charge.PriceInCents); err != nil {
		return charge, tooLarge(j.product.Name)
	}
	if charge.Units, err = w.raised.Decimal(); err != nil {
		return charge, models.Errorf(models.CodeAmountTooLarge, "", "the units of %q for %s are above the limit of 10^12", price.Name, j.product.Name)
	}
	charge.Name, charge.Unit = price.Name, w.unit()
	return charge, nil
}

// tierEdges returns the quantities on both sides of each end of a tier that the quantity moves through.
func (j *job) tierEdges(prices []*models.MeasurePrice) (quantities []int) {
	for _, price := range prices {
		w, err := j.work(price)
		if err != nil || price.TierScope != models.TiersPerLine || w.raised.Sign() == 0 {
			continue
		}
		for _, tier := range price.Tiers {
			if tier.UpTo == nil {
				break
			}
			if last, fits := exact.Of(*tier.UpTo).Over(w.raised).Floor().Whole(); fits && last >= 1 && last < models.MaxQuantity {
				quantities = append(quantities, int(last), int(last)+1)
			}
		}
	}
	return quantities
}
