package quotedoc

import (
	"cmp"
	"html/template"
	"slices"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// line is a row of the table, with the rows below it: a bundle's parts, then its steps, then its total.
// Its amount, or else those of its parts, and its steps add up to that total.
type line struct {
	Name, SKU, Description string
	Quantity, Units, Unit  string
	Each, Amount           figure
	Period                 template.HTML
	Facts                  []template.HTML // how its price came about, and what is on it
	Parts                  []line
	Steps                  []step
	Total                  figure        // empty if it has no steps
	Shares                 template.HTML // of what came off the whole quote, or off its bundle
}

// step is what something adds to a line for its whole quantity: "Option: Gloss", or "Print (2.5 m² each)".
type step struct {
	Label  template.HTML
	Amount figure
}

type lineWriter struct {
	*writer
	showsShares bool
}

func (w *writer) lines() []line {
	lw := lineWriter{w, w.needsShares()}
	lines := make([]line, len(w.quote.Lines))
	for i, priced := range w.quote.Lines {
		lines[i] = lw.line(priced, nil)
		if w.hasPeriod(priced) {
			lines[i].Period = w.period(*priced.From, *priced.Till)
		}
	}
	return lines
}

// needsShares reports whether some sum further down takes only some of the lines, so that a reader needs what is left of each.
func (w *writer) needsShares() bool {
	c, discountable := w.quote, w.discountBase()
	standsApart := func(l *models.QuoteLine) bool {
		return len(w.taxes) > 0 && text(l.TaxCategoryID) != text(w.leaves[0].TaxCategoryID) ||
			slices.ContainsFunc(l.InFees, func(i int) bool { return !c.Fees[i].BeforeDiscounts })
	}
	return c.PromotionInCents != 0 && c.Promotion.BaseInCents != discountable+c.PromotionInCents ||
		c.CouponBaseInCents != 0 && c.CouponBaseInCents != discountable-c.DiscountInCents ||
		slices.ContainsFunc(w.leaves, standsApart)
}

// hasPeriod is false for a line, such as a print run, that only stands on a quote with dates.
func (w *writer) hasPeriod(l *models.QuoteLine) bool {
	if l.From == nil {
		return false
	}
	ownDates := w.quote.From == nil || !l.From.Equal(*w.quote.From) || !l.Till.Equal(*w.quote.Till)
	return ownDates || l.FollowsLength || l.PriceRuleValues != nil
}

// line writes a line, or a child of the bundle's line.
func (w lineWriter) line(l, bundle *models.QuoteLine) line {
	row := line{Name: l.Name, SKU: text(l.SKU), Description: text(l.Description), Quantity: w.count(l.Quantity), Unit: text(l.Unit)}
	if l.Units != nil {
		row.Units = w.number(*l.Units)
	}
	w.addAmounts(&row, l)
	for _, child := range l.Children {
		row.Parts = append(row.Parts, w.line(child, l))
	}
	if len(row.Parts) == 0 { // else each part has its own length, rules and tax
		row.Facts, row.Shares = slices.Concat(w.rulesOf(l), w.priceListOf(l), w.choicesOf(l)), w.sharesOf(l, bundle)
	}
	if l.HasAgreedPrice && l.AdjustmentInCents == 0 {
		row.Facts = append(row.Facts, w.markUp("atAgreedPrice"))
	}
	if len(row.Parts) == 0 {
		row.Facts = append(row.Facts, w.termsOf(l)...)
	}
	return row
}

// addAmounts takes a line from its quantity times the price of one to what it costs.
func (w lineWriter) addAmounts(row *line, l *models.QuoteLine) {
	first, amounts := l.PriceInCents-l.AdjustmentInCents, []money.Cents{}
	add := func(label template.HTML, amount money.Cents) {
		row.Steps, amounts = append(row.Steps, step{Label: label}), append(amounts, amount)
	}
	for _, charge := range l.MeasureCharges {
		if first -= charge.PriceInCents; charge.PriceInCents != 0 {
			add(w.chargeLabel(charge, l.Quantity), charge.PriceInCents)
		}
	}
	isMeasured := len(row.Steps) > 0
	for _, option := range l.Options {
		if first -= option.PriceInCents; option.PriceInCents != 0 {
			add(w.markUp("option", "Name", option.Name), option.PriceInCents)
		}
	}
	if l.DiscountPercentage != nil {
		add(w.markUp("lineDiscount")+" ("+w.rateOf(l.DiscountPercentage, w.amount(l.PriceInCents-l.AdjustmentInCents))+")", l.AdjustmentInCents)
	} else if l.HasAgreedPrice && l.AdjustmentInCents != 0 {
		add(w.markUp("toAgreedPrice"), l.AdjustmentInCents)
	}

	for i, amount := range amounts {
		row.Steps[i].Amount = w.change(amount)
	}
	if len(row.Steps) > 0 {
		row.Total = w.amount(l.PriceInCents)
	}
	if isMeasured && first == 0 { // a product that costs only its measure charges would seem to be free
		row.Steps[0].Amount = w.amount(amounts[0]) // there is nothing that it adds to
		return
	}
	if l.PriceEachInCents != nil {
		row.Each = w.amount(*l.PriceEachInCents)
	}
	if len(l.Children) == 0 || len(row.Steps) == 0 {
		row.Amount = w.amount(first)
	}
}

func (w lineWriter) chargeLabel(charge models.MeasureCharge, quantity int) template.HTML {
	if charge.Unit == nil && charge.Units.String() == "1" {
		return isolated(charge.Name)
	}
	units := isolated(w.number(charge.Units) + " " + cmp.Or(text(charge.Unit), w.say("units")))
	if quantity > 1 {
		units = w.markUp("forEach", "Value", units)
	}
	return isolated(charge.Name) + " (" + units + ")"
}

func (w lineWriter) sharesOf(l, bundle *models.QuoteLine) template.HTML {
	var all []template.HTML
	add := func(id string, change money.Cents) {
		if change != 0 {
			all = append(all, w.markUp(id)+" "+isolated(w.change(change)))
		}
	}
	if bundle != nil && bundle.HasAgreedPrice {
		add("shareOfAgreedPrice", l.AdjustmentInCents)
	} else if bundle != nil {
		add("shareOfLineDiscount", l.AdjustmentInCents)
	}
	if w.showsShares || all != nil {
		add("shareOfPromotion", -l.PromotionInCents)
		add("shareOfDiscount", -l.DiscountInCents)
		add("shareOfCoupon", -l.CouponInCents)
	}
	if all == nil {
		return ""
	}
	return w.labelled(w.markUp("afterShares", "Shares", joined(", ", all)), w.amount(l.PriceInCents-l.PromotionInCents-l.DiscountInCents-l.CouponInCents))
}
