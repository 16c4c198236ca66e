package engine

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// jobExplanation works a price out again. That has succeeded once, so it heeds no errors.
type jobExplanation struct {
	*job
	steps
	quantity int
}

// Explanation words the steps that gave the price. The amounts add up to PriceInCents.
func (c *ConfiguredPrice) Explanation() []PriceStep {
	e := jobExplanation{c.job, steps{meter: c.job.snapshot.meter}, c.Quantity}
	e.plain()
	for _, price := range e.measurePrices() {
		amount, text := e.measureStep(price)
		e.sayRate(e.snapshot.market.conversion)
		e.say(amount, "%s: %s", price.Name, text)
		e.sayChange(e.listOffer, price.Name, amount)
	}
	for i, o := range c.chosen {
		e.option(o, c.Options[i].PriceInCents, c)
	}
	return e.said
}

func (e *jobExplanation) plain() {
	total, _ := e.plainPrice(e.quantity)
	switch each := e.each; {
	case each == nil:
		found, _ := e.lookUp(e.runSizes, "", e.quantity)
		run := e.ending(e.quantity)
		e.sayOpening(e.listOffer, e.snapshot)
		e.say(run.plain, "A run of %d%s", e.quantity, e.betweenText(found, e.conversion(e.snapshot)))
		e.sayEnding(e.listOffer, run, e.snapshot)
	case each.PeriodPriceInCents == 0 && total == 0 && each.structure == nil && len(e.measurePrices()) > 0 && (e.list == nil || e.percentage().Sign() != 0):
		// The measure prices are all that there is, and each names the list that changes it.
	default:
		if e.steps = each.explain(); e.quantity > 1 {
			e.say(total-each.PriceEachInCents, "%d more at %s", e.quantity-1, e.snapshot.amountText(each.PriceEachInCents))
		}
	}
}

func (e *jobExplanation) betweenText(found tablePrice, c conversion) string {
	at := func(r run) string { return fmt.Sprintf("%d at %s", r.quantity, e.rateText(r.exactPrice(), c)) }
	switch {
	case found.below.QuantityPrice != nil:
		return fmt.Sprintf(", between %s and %s", at(found.below), at(found.run))
	case found.quantity != found.asked:
		return fmt.Sprintf(", at the price of %d", found.quantity)
	}
	return ""
}

func (e *jobExplanation) option(o *option, price money.Cents, whole *ConfiguredPrice) {
	cost, _ := e.costOf(o, e.quantity)
	of := whole.BasePriceInCents
	if cost.ofTotal {
		of = whole.subtotal
	}
	texts, amounts := make([]string, len(o.MeasurePrices)), make([]money.Cents, len(o.MeasurePrices))
	plain, _ := e.plainCostOf(o, e.quantity)
	if plain.amount != 0 {
		e.sayRate(e.snapshot.market.conversion)
	}
	ofRow := price - (cost.amount - plain.amount)
	for i, measurePrice := range o.MeasurePrices {
		amounts[i], texts[i] = e.measureStep(measurePrice)
		ofRow -= amounts[i]
	}
	switch uncut, _ := cost.on(of); {
	case uncut != price:
		e.say(ofRow, "%s: %s%% of %s, but no more than is left", o.Name, cost.percentage, e.snapshot.amountText(of))
	case cost.percentage != nil:
		e.say(ofRow, "%s: %s%% of %s", o.Name, cost.percentage, e.snapshot.amountText(of))
	case o.table != nil:
		found, _ := e.lookUp(o.table, "", e.quantity)
		e.say(ofRow, "%s%s", o.Name, e.betweenText(found, e.snapshot.market.conversion))
	case len(texts) == 0:
		e.say(0, "%s", o.Name)
	}
	for i, measurePrice := range o.MeasurePrices {
		name := o.Name
		if measurePrice.Name != o.Name {
			name += ", " + measurePrice.Name
		}
		e.say(amounts[i], "%s: %s", name, texts[i])
	}
	e.sayChange(e.listOffer, o.Name, plain.amount)
}

// measureStep words a measure price, as in "2.5 × 5 ft = 12.5 at USD 3.00".
func (e *jobExplanation) measureStep(price *models.MeasurePrice) (money.Cents, string) {
	w, _ := e.work(price)
	amount, _ := w.price("", e.quantity)
	units, times := w.scope(e.quantity)
	text, isPlain := e.unitsOfOne(&w)
	switch {
	case price.Basis == models.BasisPieces && isPlain:
		text = w.unitsText(units)
	case times < e.quantity:
		text += fmt.Sprintf(", for %d pieces %s", e.quantity, numberText(units))
	}
	var rates []string
	for tier, own := range w.chargedTiers(units) {
		if rate := e.tierText(&w, tier); own.Cmp(units) == 0 {
			text += " " + rate
		} else {
			rates = append(rates, numberText(own)+" "+rate)
		}
	}
	if len(rates) > 0 {
		text += ", of which " + strings.Join(rates, " and ")
	}
	if times > 1 && units.Sign() > 0 {
		text += fmt.Sprintf(", × %d pieces", times)
	}
	return amount, text
}

// unitsOfOne also reports whether the units are just what the basis gives.
func (e *jobExplanation) unitsOfOne(w *working) (text string, isPlain bool) {
	switch w.Basis {
	case models.BasisPieces:
		text = "1 piece"
	case models.BasisValue:
		text = w.sides[0].Value.String() + " " + unitOrName(w.sides[0])
	case models.BasisArea:
		text = w.bothSides("%s × %s")
	case models.BasisPerimeter:
		text = w.bothSides("2 × (%s + %s)")
	}
	plain := text
	if w.Per != one {
		text += " ÷ " + w.Per.String()
	}
	if w.Per != one || w.sides[1] != nil {
		text += equalsText(w.whole)
	}
	if free := e.freeUnits(w.MeasurePrice); free.Sign() > 0 {
		text += fmt.Sprintf(", less %s included for %s, leaves %s", free, counted(e.startedDays(), "day"), numberText(w.charged))
	}
	if w.rounded.Cmp(w.charged) != 0 {
		text += ", rounded up to " + w.rounded.String()
	}
	if w.raised.Cmp(w.rounded) != 0 {
		text += ", raised to the minimum of " + w.raised.String()
	}
	return text, text == plain
}

func unitOrName(value *models.MeasureValue) string {
	return cmp.Or(valueOr(value.Unit, ""), value.Name)
}

// bothSides puts two measures in a formula. A unit that they share follows it.
func (w *working) bothSides(formula string) string {
	first, second := w.sides[0], w.sides[1]
	if valueOr(first.Unit, "") == valueOr(second.Unit, "") {
		return withUnit(fmt.Sprintf(formula, first.Value, second.Value), first.Unit)
	}
	return fmt.Sprintf(formula, withUnit(first.Value.String(), first.Unit), withUnit(second.Value.String(), second.Unit))
}

func withUnit(text string, unit *string) string {
	return strings.TrimSpace(text + " " + valueOr(unit, ""))
}

// unitsText names the unit where it is known.
func (w *working) unitsText(units exact.Number) string {
	if unit := w.unit(); unit != nil {
		return numberText(units) + " " + *unit
	}
	noun := "units"
	if w.Basis == models.BasisPieces && w.Per == one {
		noun = "pieces"
	}
	if units.Cmp(exact.Int(1)) == 0 {
		noun = strings.TrimSuffix(noun, "s")
	}
	return numberText(units) + " " + noun
}

func (e *jobExplanation) tierText(w *working, tier *models.Tier) string {
	rate, flat := "at "+e.rateText(exact.Of(tier.UnitPriceInCents), w.converted), e.rateText(exact.Int(tier.FlatInCents), w.converted)
	switch {
	case tier.FlatInCents == 0:
		return rate
	case tier.UnitPriceInCents.Sign() != 0:
		return rate + " plus " + flat
	case tier.UpTo != nil && w.TierMode == models.TiersVolume:
		return fmt.Sprintf("for %s (up to %s)", flat, w.unitsText(exact.Of(*tier.UpTo)))
	}
	return "for " + flat
}

// rateText writes a stored amount in the request's currency.
func (e *jobExplanation) rateText(cents exact.Number, c conversion) string {
	return exactText(c.exactly(cents), e.snapshot.currency())
}

func numberText(n exact.Number) string {
	if n.IsDecimal() {
		return n.String()
	}
	return "about " + n.String()
}

func equalsText(n exact.Number) string {
	if n.IsDecimal() {
		return " = " + n.String()
	}
	return " ≈ " + n.String()
}
