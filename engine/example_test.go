package engine_test

import (
	"fmt"
	"log"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// A bike costs 25.00 a day, and 20% more at the weekend.
func Example() {
	settings := models.NewSettings()
	settings.Currency = "EUR"
	bikes := models.NewProductGroup("bikes")
	bikes.Name, bikes.PriceRulesetID = "Bikes", new("rules")

	snapshot, err := engine.NewCheckedSnapshot(models.Catalog{
		Settings:      settings,
		ProductGroups: []*models.ProductGroup{bikes},
		Products:      []*models.Product{{Meta: models.Meta{ID: "bike"}, ProductGroupID: "bikes", Name: "City bike", BasePriceInCents: 2500}},
		PriceRulesets: []*models.PriceRuleset{{Meta: models.Meta{ID: "rules"}, Name: "Rules", PriceRules: []*models.PriceRule{{
			Name: "Weekend", RuleType: models.RuleRangeOfDays, Value: new(money.MustDecimal("20")),
			FromDay: new(models.Saturday), TillDay: new(models.Sunday),
		}}}},
	})
	if err != nil {
		log.Fatal(err)
	}

	thursday := time.Date(2030, 6, 6, 0, 0, 0, 0, time.UTC)
	pricer, err := snapshot.Pricer(engine.Request{Period: engine.Period{From: models.At(thursday), Till: models.At(thursday.AddDate(0, 0, 4))}})
	if err != nil {
		log.Fatal(err)
	}
	price, err := pricer.Item("bike")
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range price.Explanation() {
		fmt.Printf("%s (%d)\n", step.Description, step.AmountInCents)
	}
	fmt.Println(price.PriceEachInCents.Format("EUR"))
	// Output:
	// From Thu 6 Jun 2030 00:00 to Mon 10 Jun 2030 00:00: 4 days (0)
	// 4 days at EUR 25.00 (10000)
	// Weekend: +20% on 2 days of the 4 days (1000)
	// EUR 110.00
}
