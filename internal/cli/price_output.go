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
	ItemID           string                 `json:"itemId"`
	SKU              *string                `json:"sku"`
	Name             string                 `json:"name"`
	Currency         string                 `json:"currency"`
	Quantity         int                    `json:"quantity"`
	ChargeLength     *int                   `json:"chargeLength"`
	ChargeLabel      *string                `json:"chargeLabel"`
	PriceEachInCents *money.Cents           `json:"priceEachInCents"`
	Measures         []models.MeasureValue  `json:"measures"`
	MeasureCharges   []models.MeasureCharge `json:"measureCharges"`
	BasePriceInCents money.Cents            `json:"basePriceInCents"`
	Options          []models.ChosenOption  `json:"options"`
	PriceInCents     money.Cents            `json:"priceInCents"`
	Explanation      []stepJSON             `json:"explanation"`      // of PriceEachInCents
	TotalExplanation []stepJSON             `json:"totalExplanation"` // of PriceInCents
	SkippedRules     []skippedJSON          `json:"skippedRules"`

	PriceList           *models.AppliedPriceList `json:"priceList"`
	RegularPriceInCents *money.Cents             `json:"regularPriceInCents"`
	SkippedPriceLists   []skippedListJSON        `json:"skippedPriceLists"`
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

type skippedListJSON struct {
	PriceListID string                     `json:"priceListId"`
	Name        string                     `json:"name"`
	Reason      engine.PriceListSkipReason `json:"reason"`
	Description string                     `json:"description"`
}

// listedPrice is the price of a product or of a bundle.
type listedPrice interface {
	Currency() string
	PriceList() *models.AppliedPriceList
	SkippedPriceLists() []engine.SkippedPriceList
}

func (p *pricedItem) inContext(price listedPrice, regular *money.Cents) {
	p.Currency, p.PriceList, p.RegularPriceInCents, p.SkippedPriceLists = price.Currency(), price.PriceList(), regular, []skippedListJSON{}
	for _, list := range price.SkippedPriceLists() {
		p.SkippedPriceLists = append(p.SkippedPriceLists, skippedListJSON(list))
	}
}

func stepsJSON(steps []engine.PriceStep) []stepJSON {
	rows := make([]stepJSON, len(steps))
	for i, step := range steps {
		rows[i] = stepJSON(step)
	}
	return rows
}

// explained adds a price with its steps. No list is null.
func (p *pricedItem) explained(price *engine.ConfiguredPrice, steps []engine.PriceStep) *pricedItem {
	p.BasePriceInCents, p.PriceInCents, p.TotalExplanation = price.BasePriceInCents, price.PriceInCents, stepsJSON(steps)
	p.MeasureCharges, p.Options = append([]models.MeasureCharge{}, price.MeasureCharges...), append([]models.ChosenOption{}, price.Options...)
	p.Measures, p.Explanation, p.SkippedRules = append([]models.MeasureValue{}, price.Measures...), []stepJSON{}, []skippedJSON{}
	each := price.Each
	if each == nil {
		return p
	}
	p.ChargeLength, p.ChargeLabel, p.PriceEachInCents = each.ChargeLength(), each.ChargeLabel(), &each.PriceEachInCents
	p.Explanation = stepsJSON(each.Explanation())
	for _, rule := range each.SkippedRules() {
		p.SkippedRules = append(p.SkippedRules, skippedJSON(rule))
	}
	return p
}

// writePrices names the lists of other customers only where a customer group was asked for: it may have been mistyped.
func writePrices(w io.Writer, prices []*pricedItem, forGroups bool) error {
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
		for _, list := range price.SkippedPriceLists {
			if forGroups || list.Reason != engine.ListOtherCustomers {
				fmt.Fprintf(w, "  Skipped the price list %s: %s\n", printable(list.Name), printable(list.Description))
			}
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
	for _, step := range p.TotalExplanation {
		if add(step.Description, step.AmountInCents); step.AmountInCents == 0 {
			rows[len(rows)-1][1] = ""
		}
	}
	add("Total in "+p.Currency, p.PriceInCents)
	if regular := p.RegularPriceInCents; regular != nil && *regular != p.PriceInCents {
		add("With no price list", *regular)
	}
	return rows
}
