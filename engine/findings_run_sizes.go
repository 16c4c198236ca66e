package engine

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (in *inspector) inspectRunSizes(group *models.ProductGroup, products []terms) {
	rows := 0
	for _, item := range products {
		rows += len(item.runSizes.rows())
		in.meter.Spend(len(item.runSizes.rows()) * budget.Record)
		in.inspectRunPrices(item)
	}
	for _, options := range in.optionGroupsOf(group.ID) {
		for _, o := range options.options {
			in.meter.Spend(rows * budget.Step)
			if item, quantity := firstUnpricedRun(o, products); item != nil {
				in.report(Finding{
					Kind: FindingRunSizeWithoutPrice, SubjectID: o.ID, SubjectName: o.Name, Quantities: []int{quantity},
					Description: fmt.Sprintf("The option “%s” has no price for a run of %d, though “%s” is sold in that size. Add a row for that quantity to the option.",
						o.Name, quantity, item.product.Name),
				}, item, nil)
			}
		}
	}
}

// inspectRunPrices looks only at the edges of rows, since within one the price never falls.
func (in *inspector) inspectRunPrices(item terms) {
	product, table := item.product, item.runSizes
	var edges []int
	for _, row := range table.rows() {
		edges = append(edges, row.StartQty-1, row.StartQty, row.Last(), row.Last()+1)
	}
	slices.Sort(edges)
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
			}, &item, nil)
			return
		}
		smaller, smallerPrice = quantity, price
	}
}

// firstUnpricedRun returns a product and a quantity on offer for which an option with rows has none.
func firstUnpricedRun(o *option, products []terms) (*terms, int) {
	if o.table == nil {
		return nil, 0
	}
	for i, item := range products {
		for _, offered := range item.runSizes.rows() {
			for quantity := offered.StartQty; quantity <= offered.Last(); {
				row := o.table.find(item.product.ID, quantity)
				if row == nil {
					return &products[i], quantity
				}
				quantity = row.Last() + 1
			}
		}
	}
	return nil, 0
}
