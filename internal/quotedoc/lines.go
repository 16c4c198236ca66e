package quotedoc

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// line is a row of the table, with the rows below it: a bundle's parts, then its steps, then its total.
// Its amount, or else those of its parts, and its steps add up to that total.
type line struct {
	Name, SKU, Description string
	Quantity, Units, Unit  string
	Each, Amount           string
	Period, Length         string
	TimeRules              []string // the rules that changed the charged time
	PriceRules             []effect // what each added to the price of one
	PriceList              *effect  // what its percentage added to the price of one, or of the run
	Rounding               string
	HasEach                bool
	BundleDiscount         string
	Measures               []measure
	FreeOptions            []string
	IsAgreed               bool   // and no step says so
	Deposit                string // of one
	Undiscounted           bool
	Taxes                  *taxed
	Fees                   []string // those that are on it, and not on every line
	Parts                  []line
	Steps                  []step
	Total                  string  // empty if it has no steps
	Shares                 *shares // of what came off the whole quote, or off its bundle
}

type effect struct{ Name, Rate, Amount string }

type measure struct{ Name, Value, Unit string }

// step is what something adds to a line for its whole quantity: "Option:" "Gloss", or "" "Print" "2.5 m²" each.
type step struct {
	Label, Name, Detail string
	IsForEach           bool
	Amount              string
}

type shares struct {
	Of   []effect
	Left string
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
	if len(row.Parts) > 0 {
		return row // each part has its own length, rules and tax
	}
	w.addRules(&row, l)
	w.addPriceList(&row, l)
	for _, value := range l.Measures {
		row.Measures = append(row.Measures, measure{value.Name, w.number(value.Value), text(value.Unit)})
	}
	if l.BundleDiscount != nil {
		row.BundleDiscount = w.percent(*l.BundleDiscount)
	}
	if l.DepositEachInCents != 0 && w.quote.DepositInCents != 0 {
		row.Deposit = w.amount(l.DepositEachInCents)
	}
	row.Taxes, row.Fees, row.Shares = w.taxesOf(l.TaxCategoryID), w.feesOf(l), w.sharesOf(l, bundle)
	row.Undiscounted = w.isReduced() && !l.Discountable
	return row
}

// addAmounts takes a line from its quantity times the price of one to what it costs.
func (w lineWriter) addAmounts(row *line, l *models.QuoteLine) {
	first, amounts := l.PriceInCents-l.AdjustmentInCents, []money.Cents{}
	add := func(s step, amount money.Cents) { row.Steps, amounts = append(row.Steps, s), append(amounts, amount) }
	for _, charge := range l.MeasureCharges {
		charged := step{Name: charge.Name}
		if charge.Unit != nil || charge.Units.String() != "1" {
			charged.Detail, charged.IsForEach = w.number(charge.Units)+" "+cmp.Or(text(charge.Unit), "units"), l.Quantity > 1
		}
		if first -= charge.PriceInCents; charge.PriceInCents != 0 {
			add(charged, charge.PriceInCents)
		}
	}
	isMeasured := len(row.Steps) > 0
	for _, option := range l.Options {
		if first -= option.PriceInCents; option.PriceInCents == 0 {
			row.FreeOptions = append(row.FreeOptions, option.Name)
		} else {
			add(step{Label: "Option:", Name: option.Name}, option.PriceInCents)
		}
	}
	switch {
	case l.DiscountPercentage != nil:
		add(step{Label: "Line discount", Detail: w.percent(*l.DiscountPercentage) + " of " + w.amount(l.PriceInCents-l.AdjustmentInCents)}, l.AdjustmentInCents)
	case l.HasAgreedPrice && l.AdjustmentInCents != 0:
		add(step{Label: "To the agreed price"}, l.AdjustmentInCents)
	default:
		row.IsAgreed = l.HasAgreedPrice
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

func (w lineWriter) sharesOf(l, bundle *models.QuoteLine) *shares {
	var all []effect
	add := func(name string, change money.Cents) {
		if change != 0 {
			all = append(all, effect{Name: name, Amount: w.change(change)})
		}
	}
	if bundle != nil && bundle.HasAgreedPrice {
		add("agreed price", l.AdjustmentInCents)
	} else if bundle != nil {
		add("line discount", l.AdjustmentInCents)
	}
	if w.showsShares || all != nil {
		add("promotion", -l.PromotionInCents)
		add("discount", -l.DiscountInCents)
		add("coupon", -l.CouponInCents)
	}
	if all == nil {
		return nil
	}
	return &shares{all, w.amount(l.PriceInCents - l.PromotionInCents - l.DiscountInCents - l.CouponInCents)}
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
		row.PriceRules = append(row.PriceRules, effect{rule.Name, w.rate(rule.Value), w.change(rule.PriceInCents)})
	}
}

func (w lineWriter) addPriceList(row *line, l *models.QuoteLine) {
	row.HasEach = l.PriceEachInCents != nil
	if list := l.PriceList; list != nil {
		if row.PriceList = (&effect{Name: list.Name, Rate: w.rate(list.Percentage)}); l.ListChangeInCents != 0 {
			row.PriceList.Amount = w.change(l.ListChangeInCents)
		}
	}
	if l.RoundingInCents != 0 {
		row.Rounding = w.change(l.RoundingInCents)
	}
}
