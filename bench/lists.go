package main

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// priceLists are those of a catalog with so many products. With 10,000 there are 5,000 lists and 1,000,000 entries:
// 4,950 contracts with 160 fixed prices each, 40 segments with a percentage for every second product and for 200
// groups, and 10 tiers with a percentage for all. They are tried in that order.
type priceLists int

func (products priceLists) contracts() int { return int(products) * 495 / 1000 }
func (products priceLists) segments() int  { return max(1, int(products)/250) }
func (products priceLists) tiers() int     { return max(1, int(products)/1000) }

func (products priceLists) contractHas(contract, product int) bool {
	return (product+37*contract)%int(products) < 160
}
func segmentHasProduct(segment, product int) bool { return (product+segment)%2 == 0 }
func segmentHasGroup(segment, group int) bool     { return (group+segment)%25 < 2 }

func contractPrice(contract, product int) int { return basePrice(product) - 100 - contract%50 }
func segmentPercent(segment int) int          { return -10 - segment%5 }
func tierPercent(tier int) int                { return -1 - tier%9 }

const groupPercent = -20

// customer is in one group of each sort.
type customer struct {
	of                      priceLists
	contract, segment, tier int
}

func (products priceLists) someCustomer(random *rand.Rand) *customer {
	return &customer{products, random.IntN(products.contracts()), random.IntN(products.segments()), random.IntN(products.tiers())}
}

func (c *customer) groups() []string {
	return []string{fmt.Sprint("contract-", c.contract), fmt.Sprint("segment-", c.segment), fmt.Sprint("tier-", c.tier)}
}

// terms returns a product's base price and percentage for the customer, who may be nil.
func (c *customer) terms(product int) (base, percent int) {
	switch base = basePrice(product); {
	case c == nil:
		return base, 0
	case c.of.contractHas(c.contract, product):
		return contractPrice(c.contract, product), 0
	case segmentHasProduct(c.segment, product):
		return base, segmentPercent(c.segment)
	case segmentHasGroup(c.segment, product/productsInGroup):
		return base, groupPercent
	}
	return base, tierPercent(c.tier)
}

// addLists writes them some at a time, as a shop would, and returns the id of one contract.
func addLists(ctx context.Context, svc *service.Service, productIDs []string) (contractID string, err error) {
	of := priceLists(len(productIDs))
	var records []models.Record
	flush := func() {
		if err == nil {
			_, err = svc.Write(ctx, func(ed *service.Editor) error {
				for _, record := range records {
					ed.Put(record)
				}
				return nil
			})
		}
		records = nil
	}
	newList := func(sort string, n, priority int) *models.PriceList {
		if len(records) >= 20_000 {
			flush()
		}
		name := fmt.Sprint(sort, "-", n)
		list := &models.PriceList{Meta: models.Meta{ID: service.NewID()}, Name: name, Priority: priority, CustomerGroups: []string{name}}
		records = append(records, list)
		return list
	}
	add := func(list *models.PriceList, entry models.PriceListEntry) {
		entry.PriceListID, entry.MinQuantity = list.ID, 1
		entry.ID = entry.Place().ID()
		records = append(records, &entry)
	}
	for n := range of.tiers() {
		newList("tier", n, 0).Percentage = percent(tierPercent(n))
	}
	for n := range of.segments() {
		list := newList("segment", n, 1)
		for product, id := range productIDs {
			if segmentHasProduct(n, product) {
				add(list, models.PriceListEntry{ProductID: &id, Percentage: percent(segmentPercent(n))})
			}
			if product%productsInGroup == 0 && segmentHasGroup(n, product/productsInGroup) {
				add(list, models.PriceListEntry{ProductGroupID: &svc.Snapshot().Record(id).(*models.Product).ProductGroupID, Percentage: percent(groupPercent)})
			}
		}
	}
	for n := range of.contracts() {
		list := newList("contract", n, 2)
		for product := range productIDs {
			if contractID = list.ID; of.contractHas(n, product) {
				add(list, models.PriceListEntry{ProductID: &productIDs[product], BasePriceInCents: new(money.Cents(contractPrice(n, product)))})
			}
		}
	}
	flush()
	return contractID, err
}
