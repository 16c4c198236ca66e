package engine

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// adjust gives a line its agreed price or its own discount. amounts are those that it added to the quote.
func (q *quoter) adjust(line *models.QuoteLine, input *models.QuoteLineInput, amounts []taxable) {
	switch percentage := input.DiscountPercentage; {
	case input.AgreedPriceInCents != nil:
		line.HasAgreedPrice, line.AdjustmentInCents = true, *input.AgreedPriceInCents-line.PriceInCents
	case percentage != nil && percentage.Sign() > 0:
		line.DiscountPercentage, line.AdjustmentInCents = percentage, -q.of(line.PriceInCents.Percent(*percentage))
	default:
		return
	}
	line.PriceInCents += line.AdjustmentInCents
	weights := make([]int64, len(line.Children))
	for i, child := range line.Children {
		weights[i] = int64(child.PriceInCents)
	}
	for i, share := range line.AdjustmentInCents.Spread(weights) {
		line.Children[i].AdjustmentInCents = share
		line.Children[i].PriceInCents += share
	}
	for i := range amounts {
		amounts[i].AmountInCents, amounts[i].isAdjusted = amounts[i].line.PriceInCents, true
	}
}

// onlyLacksPrice reports whether an agreed price mends all that is wrong with a product's line.
func onlyLacksPrice(err error) bool {
	return err != nil && !slices.ContainsFunc(models.Problems(err), func(problem *models.Error) bool { return problem.Code != models.CodeNoPrice })
}

// atAgreedPrice completes a product's line that has no other price. What was chosen is listed, and adds nothing.
func (q *quoter) atAgreedPrice(line *models.QuoteLine, input *models.QuoteLineInput, j *job, chosen []*option) *models.QuoteLine {
	line.Measures, line.PriceInCents = j.values, *input.AgreedPriceInCents
	for _, o := range chosen {
		line.Options = append(line.Options, models.ChosenOption{OptionID: o.ID, Name: o.Name})
	}
	q.addProduct(line, nil, &j.baseTerms, nil)
	return line
}
