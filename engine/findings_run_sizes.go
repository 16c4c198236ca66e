package engine

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (in *inspector) inspectRunSizes(group *models.ProductGroup, products []*models.Product) {
	rows := 0
	for _, product := range products {
		rows += len(product.QuantityPrices)
		in.meter.Spend(len(product.QuantityPrices) * budget.Record)
		in.inspectRunPrices(product)
	}
	for _, options := range in.optionGroupsOf(group.ID) {
		for _, o := range options.options {
			in.meter.Spend(rows * budget.Step)
			if product, quantity := firstUnpricedRun(o, products); product != nil {
				in.report(Finding{
					Kind: FindingRunSizeWithoutPrice, SubjectID: o.ID, SubjectName: o.Name, Quantities: []int{quantity},
					Description: fmt.Sprintf("The option “%s” has no price for a run of %d, though “%s” is sold in that size. Add a row for that quantity to the option.",
						o.Name, quantity, product.Name),
				}, product, nil)
			}
		}
	}
}

// inspectRunPrices looks only at the edges of rows, since within one the price never falls.
func (in *inspector) inspectRunPrices(product *models.Product) {
	var edges []int
	for _, row := range product.QuantityPrices {
		edges = append(edges, row.StartQty-1, row.StartQty, row.Last(), row.Last()+1)
	}
	slices.Sort(edges)
	table := in.runSizesOf(product)
	var smaller int
	var smallerPrice money.Cents
	for _, quantity := range slices.Compact(edges) {
		row := table.find(product.ID, quantity)
		if row == nil {
			continue
		}
		price, err := rowPrice(row, quantity, 0)
		if err != nil {
			continue
		}
		if price < smallerPrice {
			in.report(Finding{
				Kind: FindingMoreIsCheaper, SubjectID: product.ID, SubjectName: product.Name, Quantities: []int{smaller, quantity},
				Description: fmt.Sprintf("%d of “%s” cost %s, but %d cost only %s. Lower the first price, or raise the second.",
					smaller, product.Name, in.amountText(smallerPrice), quantity, in.amountText(price)),
			}, product, nil)
			return
		}
		smaller, smallerPrice = quantity, price
	}
}

// firstUnpricedRun returns a product and a quantity on offer for which an option with rows has none.
func firstUnpricedRun(o *option, products []*models.Product) (*models.Product, int) {
	if o.table == nil {
		return nil, 0
	}
	for _, product := range products {
		for _, offered := range product.QuantityPrices {
			for quantity := offered.StartQty; quantity <= offered.Last(); {
				row := o.table.find(product.ID, quantity)
				if row == nil {
					return product, quantity
				}
				quantity = row.Last() + 1
			}
		}
	}
	return nil, 0
}
