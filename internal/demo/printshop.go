package demo

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func printShop() []models.Record {
	return slices.Concat(
		group("business-cards", "Business cards", sold(models.PriceByRunSize)).with(
			printed("cards-one-sided", "Business cards, one-sided", exactly(100, 1900), exactly(250, 2700), exactly(500, 3900), exactly(1000, 5900)),
			printed("cards-two-sided", "Business cards, two-sided", exactly(100, 2500), exactly(250, 3500), exactly(500, 4900), exactly(1000, 7500))),
		group("flyers", "Flyers", sold(models.PriceByRunSize)).with(
			printed("flyers-a5", "Flyers A5",
				upTo(999, withSetUp(1500, perPieces(50, "8", 1))),
				withSetUp(4500, perPieces(1000, "5.25", 1)))),
		[]models.Record{
			optionGroup("card-paper", "business-cards", "Paper", 0, 1,
				option("recycled-paper", "Recycled 300 g"),
				option("cotton-paper", "Cotton 450 g", exactly(100, 600), exactly(250, 1200), exactly(500, 2000), exactly(1000, 3500))),
			optionGroup("card-finishing", "business-cards", "Finishing", 0, 2,
				option("rounded-corners", "Rounded corners", upTo(499, flatFee(1, 500)), withSetUp(500, perPieces(500, "75", 100))),
				option("matt-laminate", "Matt laminate", perPieces(1, "1.75", 1))),
			optionGroup("card-turnaround", "business-cards", "Turnaround", 0, 1,
				option("three-days", "Three working days", flatFee(1, 750)),
				option("next-day", "Next day", percentage(1, "25"), onlyFor("cards-two-sided", percentage(1, "40")))),
			optionGroup("flyer-finishing", "flyers", "Finishing", 0, 1,
				option("flyer-folding", "Folded in half", withSetUp(1000, perPieces(1, "12.5", 10)))),
		})
}

type row = *models.QuantityPrice

func printed(productID, name string, rows ...row) *models.Product {
	p := product(productID, name, 0, 0)
	p.QuantityPrices = table(productID, rows)
	return p
}

func optionGroup(optionGroupID, groupID, name string, least, most int, options ...*models.Option) *models.OptionGroup {
	return &models.OptionGroup{Meta: id(optionGroupID), ProductGroupID: groupID, Name: name, MinChoices: least, MaxChoices: most, Options: options}
}

func option(optionID, name string, rows ...row) *models.Option {
	return &models.Option{ID: optionID, Name: name, Prices: table(optionID, rows)}
}

func table(ownerID string, rows []row) []row {
	for i, r := range rows {
		r.ID = fmt.Sprintf("%s-row-%d", ownerID, i+1)
	}
	return rows
}

func flatFee(from int, price money.Cents) row {
	return &models.QuantityPrice{StartQty: from, PriceInCents: price, Qty: 1}
}

func exactly(quantity int, price money.Cents) row { return upTo(quantity, flatFee(quantity, price)) }

func perPieces(from int, cents string, pieces int) row {
	return &models.QuantityPrice{StartQty: from, PricePerQtyInCents: money.MustDecimal(cents), Qty: pieces}
}

func percentage(from int, percent string) row {
	return &models.QuantityPrice{StartQty: from, Percentage: decimal(percent), Qty: 1}
}

func upTo(last int, r row) row {
	r.EndQty = &last
	return r
}

func withSetUp(fee money.Cents, r row) row {
	r.PriceInCents = fee
	return r
}

func onlyFor(productID string, r row) row {
	r.ProductID = &productID
	return r
}
