package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// The printed product has these run sizes, and 4 groups of 5 options with a price for each run.
var runSizes = [...]int{50, 100, 250, 500, 1000, 2500, 5000, 10_000}

const optionGroups, optionsInGroup = 4, 5

func runPrice(run int) int                   { return 1500 + 3*runSizes[run] }
func optionPrice(group, option, run int) int { return 100*group + 10*option + runSizes[run]/10 }

type printedProduct struct {
	id      string
	options [optionGroups][optionsInGroup]string
}

func runTable(price func(run int) int) (rows []*models.QuantityPrice) {
	for run, size := range runSizes {
		rows = append(rows, &models.QuantityPrice{StartQty: size, EndQty: &size, Qty: 1, PriceInCents: money.Cents(price(run))})
	}
	return rows
}

func addPrintedProduct(ed *service.Editor) (p printedProduct) {
	group := models.NewProductGroup(service.NewID())
	group.Name, group.ProductType, group.PriceType = "Print", models.ProductSalesItem, models.PriceByRunSize
	ed.Put(group)
	p.id = service.NewID()
	ed.Put(&models.Product{Meta: models.Meta{ID: p.id}, ProductGroupID: group.ID, Name: "Cards", QuantityPrices: runTable(runPrice)})
	for g := range optionGroups {
		choice := &models.OptionGroup{Meta: models.Meta{ID: service.NewID()}, ProductGroupID: group.ID, Name: fmt.Sprint("Choice ", g), MaxChoices: 1}
		for o := range optionsInGroup {
			p.options[g][o] = service.NewID()
			choice.Options = append(choice.Options, &models.Option{
				ID: p.options[g][o], Name: fmt.Sprint("Option ", o), Prices: runTable(func(run int) int { return optionPrice(g, o, run) }),
			})
		}
		ed.Put(choice)
	}
	return p
}

// configurators asks for all that a product's page shows, for a random run and one option of each group.
func configurators(s *shop) []request {
	const query = "query($id: ID!, $quantity: Int, $options: [ID!]) { it: configurator(productId: $id, quantity: $quantity, optionIds: $options) { " +
		"runSizes { quantity available priceInCents } price { priceInCents } " +
		"optionGroups { optionGroup { name } options { option { id name } chosen available priceInCents } } } }"
	type offer struct{ PriceInCents int }
	type page struct {
		RunSizes     [len(runSizes)]offer
		Price        offer
		OptionGroups [optionGroups]struct{ Options [optionsInGroup]offer }
	}
	random, requests := rand.New(rand.NewPCG(3, 20)), make([]request, 2000)
	for i := range requests {
		var want page
		var chosen []string
		asked := random.IntN(len(runSizes))
		for run := range runSizes {
			want.RunSizes[run].PriceInCents = runPrice(run)
		}
		for g := range optionGroups {
			choice := random.IntN(optionsInGroup)
			chosen = append(chosen, s.printed.options[g][choice])
			for run := range runSizes {
				want.RunSizes[run].PriceInCents += optionPrice(g, choice, run)
			}
			for o := range optionsInGroup {
				want.OptionGroups[g].Options[o].PriceInCents = optionPrice(g, o, asked)
			}
		}
		want.Price = want.RunSizes[asked]
		requests[i] = request{
			encode(query, map[string]any{"id": s.printed.id, "quantity": runSizes[asked], "options": chosen}),
			expect(func() page { return want }),
		}
	}
	return requests
}
