package quotedoc

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// line is a row of the table. A bundle's parts follow it as rows of their own.
type line struct {
	Name, SKU              string
	Quantity, Each, Amount string
	Period, Length         string
	TimeRules              []string // the rules that changed the charged time
	PriceRules             []effect // what each added to the price of one
	PriceList              *effect  // what its percentage added to the price of one, or of the run
	Rounding               string
	HasEach                bool
	BundleDiscount         string
	Measures               []measure
	MeasureCharges         []effect // what each adds for the whole quantity; Rate is the units of one piece
	Options                []effect // what each adds for the whole quantity
	Taxes                  []effect // only where the quote's lines are taxed differently
	Untaxed, Undiscounted  bool
	IsSeveral              bool
	Parts                  []line
}

type effect struct{ Name, Rate, Amount string }

type measure struct{ Name, Value, Unit string }

type lineWriter struct {
	*formatter
	quote      *models.QuoteCalculation
	mixedTaxes bool
}

func linesOf(c *models.QuoteCalculation, f *formatter) []line {
	w := lineWriter{formatter: f, quote: c, mixedTaxes: slices.ContainsFunc(c.TaxValues, func(tax models.TaxValue) bool {
		return tax.TaxCategoryID != c.TaxValues[0].TaxCategoryID
	})}
	lines := make([]line, len(c.Lines))
	for i, priced := range c.Lines {
		lines[i] = w.line(priced)
		if w.hasPeriod(priced) {
			lines[i].Period = f.period(*priced.From, *priced.Till)
		}
	}
	return lines
}

// hasPeriod is false for a line, such as a print run, that only stands on a quote with dates.
func (w lineWriter) hasPeriod(l *models.QuoteLine) bool {
	if l.From == nil {
		return false
	}
	ownDates := w.quote.From == nil || !l.From.Equal(*w.quote.From) || !l.Till.Equal(*w.quote.Till)
	return ownDates || l.FollowsLength || l.PriceRuleValues != nil
}

func (w lineWriter) line(l *models.QuoteLine) line {
	row := line{Name: l.Name, SKU: text(l.SKU), Quantity: w.count(l.Quantity), IsSeveral: l.Quantity > 1, Amount: w.amount(l.PriceInCents)}
	// A product that costs only its measure charges would seem to be free.
	if l.PriceEachInCents != nil && (*l.PriceEachInCents != 0 || len(l.MeasureCharges) == 0) {
		row.Each = w.amount(*l.PriceEachInCents)
	}
	for _, child := range l.Children {
		row.Parts = append(row.Parts, w.line(child))
	}
	if len(row.Parts) > 0 {
		return row // each part has its own length, rules and tax
	}
	w.addRules(&row, l)
	w.addPriceList(&row, l)
	w.addMeasures(&row, l)
	if l.BundleDiscount != nil {
		row.BundleDiscount = w.percent(*l.BundleDiscount)
	}
	for _, option := range l.Options {
		chosen := effect{Name: option.Name}
		if option.PriceInCents != 0 {
			chosen.Amount = w.change(option.PriceInCents)
		}
		row.Options = append(row.Options, chosen)
	}
	for _, tax := range w.quote.TaxValues {
		if w.mixedTaxes && tax.TaxCategoryID == text(l.TaxCategoryID) {
			row.Taxes = append(row.Taxes, effect{Name: tax.Name, Rate: w.percent(tax.Percentage)})
		}
	}
	row.Untaxed = len(w.quote.TaxValues) > 0 && l.TaxCategoryID == nil
	row.Undiscounted = w.quote.DiscountInCents+w.quote.CouponInCents > 0 && !l.Discountable
	return row
}

func (w lineWriter) addRules(row *line, l *models.QuoteLine) {
	if l.FollowsLength {
		row.Length = text(l.ChargeLabel)
	}
	if l.PriceRuleValues == nil {
		return
	}
	if l.FollowsLength {
		for _, rule := range l.PriceRuleValues.Charge.Adjustments {
			row.TimeRules = append(row.TimeRules, rule.Name)
		}
	}
	for _, rule := range l.PriceRuleValues.Price {
		applied := effect{Name: rule.Name, Amount: w.change(rule.PriceInCents)}
		if rule.Value != nil {
			applied.Rate = w.percent(*rule.Value)
		}
		row.PriceRules = append(row.PriceRules, applied)
	}
}

func (w lineWriter) addPriceList(row *line, l *models.QuoteLine) {
	row.HasEach = l.PriceEachInCents != nil
	if list := l.PriceList; list != nil {
		if row.PriceList = (&effect{Name: list.Name}); list.Percentage != nil {
			row.PriceList.Rate = w.percent(*list.Percentage)
		}
		if l.ListChangeInCents != 0 {
			row.PriceList.Amount = w.change(l.ListChangeInCents)
		}
	}
	if l.RoundingInCents != 0 {
		row.Rounding = w.change(l.RoundingInCents)
	}
}

func (w lineWriter) addMeasures(row *line, l *models.QuoteLine) {
	for _, value := range l.Measures {
		row.Measures = append(row.Measures, measure{value.Name, w.number(value.Value), text(value.Unit)})
	}
	for _, charge := range l.MeasureCharges {
		charged := effect{Name: charge.Name, Amount: w.change(charge.PriceInCents)}
		if row.Each == "" && l.PriceEachInCents != nil {
			charged.Amount = w.amount(charge.PriceInCents) // there is nothing that it adds to
		}
		if charge.Unit != nil || charge.Units.String() != "1" {
			charged.Rate = w.number(charge.Units) + " " + cmp.Or(text(charge.Unit), "units")
		}
		if charge.PriceInCents != 0 {
			row.MeasureCharges = append(row.MeasureCharges, charged)
		}
	}
}
