package quotedoc

import (
	"html/template"

	"github.com/ratebook/ratebook/models"
)

// includes says what something added to the price of one, or of the run.
func (w lineWriter) includes(l *models.QuoteLine, what template.HTML, amount figure) template.HTML {
	if l.PriceEachInCents == nil {
		return w.labelled(what, amount)
	}
	return w.labelled(what, w.markUp("forEach", "Value", amount))
}

func (w lineWriter) rulesOf(l *models.QuoteLine) (facts []template.HTML) {
	var rules models.PriceRuleValues
	if l.PriceRuleValues != nil {
		rules = *l.PriceRuleValues
	}
	if l.FollowsLength && l.ChargeLabel != nil {
		charged := []template.HTML{w.markUp("chargedAs", "Length", w.length(*l.ChargeLabel))}
		for _, rule := range rules.Charge.Adjustments {
			charged = append(charged, isolated(rule.Name))
		}
		facts = append(facts, joined(" · ", charged))
	}
	for _, rule := range rules.Price {
		facts = append(facts, w.includes(l, w.markUp("includes", "Name", w.withRate(rule.Name, rule.Value)), w.change(rule.PriceInCents)))
	}
	return facts
}

func (w lineWriter) priceListOf(l *models.QuoteLine) (facts []template.HTML) {
	if list := l.PriceList; list != nil && l.ListChangeInCents != 0 {
		facts = append(facts, w.includes(l, w.markUp("includesPriceList", "Name", w.withRate(list.Name, list.Percentage)), w.change(l.ListChangeInCents)))
	} else if list != nil {
		facts = append(facts, w.markUp("byPriceList", "Name", w.withRate(list.Name, list.Percentage)))
	}
	if l.RoundingInCents != 0 {
		facts = append(facts, w.includes(l, w.markUp("includesRounding"), w.change(l.RoundingInCents)))
	}
	if l.BundleDiscount != nil {
		facts = append(facts, w.markUp("includesBundleDiscount", "Rate", w.percent(*l.BundleDiscount)))
	}
	return facts
}

// choicesOf has the measures, and the options that are free, and so have no row of their own.
func (w lineWriter) choicesOf(l *models.QuoteLine) (facts []template.HTML) {
	var measures []template.HTML
	for _, measure := range l.Measures {
		value := isolated(figure(w.number(measure.Value)))
		if measure.Unit != nil {
			value += "&nbsp;" + isolated(*measure.Unit)
		}
		measures = append(measures, w.labelled(isolated(measure.Name), value))
	}
	if measures != nil {
		facts = append(facts, joined(" · ", measures))
	}
	for _, option := range l.Options {
		if option.PriceInCents == 0 {
			facts = append(facts, w.markUp("option", "Name", option.Name))
		}
	}
	return facts
}

// termsOf says how the sums below the lines treat one.
func (w lineWriter) termsOf(l *models.QuoteLine) (facts []template.HTML) {
	if l.DepositEachInCents != 0 && w.quote.DepositInCents != 0 {
		facts = append(facts, w.labelled(w.markUp("deposit"), w.markUp("forEach", "Value", w.amount(l.DepositEachInCents))))
	}
	if taxes := w.taxesOf(l.TaxCategoryID); taxes != "" {
		facts = append(facts, taxes)
	}
	if w.isReduced() && !l.Discountable {
		facts = append(facts, w.markUp("notDiscounted"))
	}
	if fees := w.feesOf(l); len(fees) > 0 {
		facts = append(facts, w.markUp("countsFor", "Fees", joined(" · ", fees)))
	}
	return facts
}
