package cli

import (
	"fmt"
	"io"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// pricedItem is one answer of the price command, under the API's names.
type pricedItem struct {
	ItemID           string                `json:"itemId"`
	SKU              *string               `json:"sku"`
	Name             string                `json:"name"`
	Currency         string                `json:"currency"`
	Quantity         int                   `json:"quantity"`
	ChargeLength     *int                  `json:"chargeLength"`
	ChargeLabel      *string               `json:"chargeLabel"`
	PriceEachInCents *money.Cents          `json:"priceEachInCents"`
	BasePriceInCents money.Cents           `json:"basePriceInCents"`
	Options          []models.ChosenOption `json:"options"`
	PriceInCents     money.Cents           `json:"priceInCents"`
	Explanation      []stepJSON            `json:"explanation"`
	SkippedRules     []skippedJSON         `json:"skippedRules"`
}

type stepJSON struct {
	Description   string      `json:"description"`
	AmountInCents money.Cents `json:"amountInCents"`
}

type skippedJSON struct {
	PriceRuleID string            `json:"priceRuleId"`
	Name        string            `json:"name"`
	Reason      engine.SkipReason `json:"reason"`
	Description string            `json:"description"`
}

// explained adds the price of one, which is nil for a run size, and the options.
func (p *pricedItem) explained(each *engine.ItemPrice, options []models.ChosenOption) *pricedItem {
	p.Options, p.Explanation, p.SkippedRules = append([]models.ChosenOption{}, options...), []stepJSON{}, []skippedJSON{}
	if each == nil {
		return p
	}
	p.ChargeLength, p.ChargeLabel, p.PriceEachInCents = each.ChargeLength(), each.ChargeLabel(), &each.PriceEachInCents
	for _, step := range each.Explanation() {
		p.Explanation = append(p.Explanation, stepJSON(step))
	}
	for _, rule := range each.SkippedRules() {
		p.SkippedRules = append(p.SkippedRules, skippedJSON(rule))
	}
	return p
}

func writePrices(w io.Writer, prices []*pricedItem) error {
	for i, price := range prices {
		if i > 0 {
			fmt.Fprintln(w)
		}
		if err := writeTable(w, price.rows(), 1); err != nil {
			return err
		}
		for _, rule := range price.SkippedRules {
			fmt.Fprintf(w, "  Skipped %s: %s\n", printable(rule.Name), rule.Description)
		}
	}
	return nil
}

func (p *pricedItem) rows() [][]string {
	title := p.Name
	if p.SKU != nil {
		title = fmt.Sprintf("%s (%s)", p.Name, *p.SKU)
	}
	rows := [][]string{{title}}
	decimals, _ := money.CurrencyDecimals(p.Currency)
	add := func(text string, amount money.Cents) {
		rows = append(rows, []string{"  " + text, amount.Units(decimals)})
	}
	for _, step := range p.Explanation {
		if add(step.Description, step.AmountInCents); step.AmountInCents == 0 {
			rows[len(rows)-1][1] = ""
		}
	}
	switch {
	case p.PriceEachInCents == nil:
		add(fmt.Sprintf("A run of %d", p.Quantity), p.BasePriceInCents)
	case p.Quantity > 1:
		add(fmt.Sprintf("%d more at %s", p.Quantity-1, p.PriceEachInCents.Format(p.Currency)), p.BasePriceInCents-*p.PriceEachInCents)
	}
	for _, option := range p.Options {
		add(option.Name, option.PriceInCents)
	}
	add("Total in "+p.Currency, p.PriceInCents)
	return rows
}
