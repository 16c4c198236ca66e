package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const wideGroup, wideBundle = "wide-group", "wide-bundle"

// heavyShop is a database with the demo, and with records that are as costly as the limits allow.
type heavyShop struct {
	database string
	keys     map[models.Role]string
}

func buildHeavyShop(ctx context.Context, path string, moreProducts int) (s heavyShop, err error) {
	db, err := store.Open(ctx, path)
	if err != nil {
		return s, err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	svc, err := service.New(ctx, db, time.Now)
	if err == nil {
		_, err = demo.Fill(ctx, svc)
	}
	if err == nil {
		_, err = svc.Write(ctx, func(ed *service.Editor) error {
			if moreProducts > 0 {
				fill(ed, moreProducts)
			}
			addCostlyRecords(ed)
			return nil
		})
	}
	s = heavyShop{path, map[models.Role]string{}}
	for _, role := range []models.Role{models.RoleStorefront, models.RoleSales} {
		if err == nil {
			_, s.keys[role], err = auth.Create(ctx, db, role, "bench")
		}
	}
	return s, err
}

func addCostlyRecords(ed *service.Editor) {
	rules := &models.PriceRuleset{Meta: models.Meta{ID: service.NewID()}, Name: "Weekly rules"}
	group := models.NewProductGroup(wideGroup)
	group.Name, group.PriceRulesetID = "Wide group", &rules.ID
	bundle := &models.Bundle{Meta: models.Meta{ID: wideBundle}, Name: "Wide bundle", ShowInStore: true}
	for n := range 5000 {
		product := &models.Product{Meta: models.Meta{ID: service.NewID()}, ProductGroupID: group.ID, Name: fmt.Sprint("Wide ", n), BasePriceInCents: 100}
		if ed.Put(product); n >= models.MaxParts {
			continue
		}
		day := &models.Weekdays()[n%7]
		rules.PriceRules = append(rules.PriceRules, &models.PriceRule{
			Name: fmt.Sprint("Rule ", n), RuleType: models.RuleRangeOfDays, FromDay: day, TillDay: day, Value: new(money.MustDecimal("1")),
		})
		bundle.BundleItems = append(bundle.BundleItems, &models.BundleItem{ProductID: &product.ID, Quantity: 1})
	}
	ed.Put(rules)
	ed.Put(group)
	ed.Put(bundle)
}
