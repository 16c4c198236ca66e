package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (in *inspector) inspectRunSizes(group *models.ProductGroup, products []terms) {
	rows, measures := 0, in.usualMeasures(group)
	for _, item := range products {
		rows += len(item.runSizes.rows())
		in.meter.Spend(len(item.runSizes.rows()) * budget.Record)
		in.inspectQuantities(&job{terms: item, measured: measures, snapshot: in.Snapshot})
	}
	for _, options := range in.optionGroupsOf(group) {
		for _, o := range options.options {
			if in.unpriced[o] {
				continue
			}
			in.meter.Spend(rows * budget.Step)
			if item, quantity := firstUnpricedRun(o, products); item != nil {
				in.unpriced[o] = true
				in.report(Finding{
					Kind: FindingRunSizeWithoutPrice, SubjectID: o.ID, SubjectName: o.Name, Quantities: []int{quantity},
					Description: fmt.Sprintf("The option “%s” has no price for a run of %d, though “%s” is sold in that size. Add a row for that quantity to the option.",
						o.Name, quantity, item.product.Name),
				}, item, nil)
			}
		}
	}
}

// inspectVolumes is for a group whose price does not follow a length. Only tiers can make more of it cheaper.
func (in *inspector) inspectVolumes(group *models.ProductGroup, products []terms) {
	for _, item := range products {
		if len(item.measurePrices()) == 0 {
			continue
		}
		pricer, _ := in.Pricer(Request{}) // no period is a valid one
		if j := (&job{terms: item, measured: in.usualMeasures(group)}); pricer.priceOne(j) == nil {
			in.inspectQuantities(j)
		}
	}
}

// maxMeasureEffort bounds the work on the measure prices of one product.
const maxMeasureEffort = 100_000 * budget.Price

// inspectQuantities looks only at the edges of rows and tiers, since within one the price never falls.
func (in *inspector) inspectQuantities(j *job) {
	product, edges := j.product, j.tierEdges(j.measurePrices())
	for _, row := range j.runSizes.rows() {
		edges = append(edges, row.StartQty, row.Last())
		for _, beside := range [...]int{row.StartQty - 1, row.Last() + 1} {
			if j.runSizes.find(product.ID, beside) != nil {
				edges = append(edges, beside)
			}
		}
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	effort := 1
	for _, price := range j.measurePrices() {
		effort += effortOf(price)
	}
	var smaller int
	var smallerPrice money.Cents
	for _, quantity := range edges[:min(len(edges), maxMeasureEffort/effort)] {
		price, _, err := j.basePrice(quantity)
		if err != nil {
			continue
		}
		if price < smallerPrice {
			in.report(Finding{
				Kind: FindingMoreIsCheaper, SubjectID: product.ID, SubjectName: product.Name, Quantities: []int{smaller, quantity},
				Description: fmt.Sprintf("%d of “%s”%s cost %s, but %d cost only %s. Lower the first price, or raise the second.",
					smaller, product.Name, measuresText(j.values), in.amountText(smallerPrice), quantity, in.amountText(price)),
			}, &j.terms, nil)
			return
		}
		smaller, smallerPrice = quantity, price
	}
}

func measuresText(values []models.MeasureValue) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = withUnit(value.Name+" "+value.Value.String(), value.Unit)
	}
	if len(texts) == 0 {
		return ""
	}
	return " (" + strings.Join(texts, ", ") + ")"
}

// firstUnpricedRun returns a product and a quantity on offer for which an option's rows give no price.
func firstUnpricedRun(o *option, products []terms) (*terms, int) {
	if o.table == nil {
		return nil, 0
	}
	for i, item := range products {
		for _, offered := range item.runSizes.rows() {
			for quantity := offered.StartQty; quantity <= offered.Last(); {
				found, err := item.lookUp(o.table, o.Name, quantity)
				if err != nil {
					return &products[i], quantity
				}
				quantity = found.Last() + 1
			}
		}
	}
	return nil, 0
}
