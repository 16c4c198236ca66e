package kinds

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// PriceLists describes price lists. A storefront key learns only the name of one that priced its answer.
var PriceLists = describe(descriptor[*models.PriceList]{
	name: "price list", archives: true, unique: "name",
	label:    func(l *models.PriceList) string { return l.Name },
	under:    customersOf,
	complete: completePriceList,
	check:    checkRoomForList,
})

// customersOf returns the keys of a live list's customer groups, or "" for everybody.
func customersOf(list *models.PriceList) (keys []string) {
	if list == nil || list.Archived() {
		return nil
	}
	for _, group := range list.CustomerGroups {
		keys = append(keys, models.NameKey(group))
	}
	if keys == nil {
		return []string{""}
	}
	return keys
}

func completePriceList(_ Writer, list, _ *models.PriceList) {
	if list.Currency != nil {
		list.Currency = new(models.CurrencyCode(*list.Currency))
	}
	list.CustomerGroups = tidyGroupsOf(list, list.CustomerGroups)
}

// tidyGroupsOf leaves the customer groups of an invalid record as they were given, since errors name a group by its place.
func tidyGroupsOf(record models.Record, groups []string) []string {
	if record.Validate() != nil {
		return groups
	}
	return models.TidyGroups(groups)
}

func checkRoomForList(c *Checker, list, old *models.PriceList) {
	if list.Archived() || list.Validate() != nil {
		return
	}
	if live, _ := c.After.PriceListCounts(); old == nil || old.Archived() {
		c.checkRoom(live, models.MaxPriceLists, "live price lists")
	}
	had := customersOf(old)
	for i, key := range customersOf(list) {
		if slices.Contains(had, key) {
			continue
		}
		if c.listCounts[key] == 0 {
			c.listCounts[key] = len(c.After.PriceListsFor(key))
		}
		if c.listCounts[key] <= models.MaxListsOfGroup {
			continue
		}
		at, whom := models.Path{"customerGroups"}, "everybody"
		if key != "" {
			at, whom = at.With(i), fmt.Sprintf("the customer group %q", list.CustomerGroups[i])
		}
		c.problems.Nest(models.Errorf(models.CodeLimitExceeded, "", "there would be %d live price lists for %s, and the limit is %d; archive those that have ended",
			c.listCounts[key], whom, models.MaxListsOfGroup), at...)
	}
}

// PriceListEntries describes the entries of price lists.
var PriceListEntries = describe(descriptor[*models.PriceListEntry]{
	name: "price list entry", plural: "price list entries", replacedWhole: true,
	label:   func(e *models.PriceListEntry) string { return e.ID },
	labelIn: labelEntry,
	links: []link{
		linkTo[*models.PriceList]("priceListId", liveWhenSet),
		linkTo[*models.Product]("productId", liveWhenSet),
		linkTo[*models.ProductGroup]("productGroupId", liveWhenSet),
		linkTo[*models.Product]("quantityPrices.productId", ownCheck), // only an option's rows may have one
	},
	complete: func(w Writer, entry, old *models.PriceListEntry) {
		completeRows(w, entry.QuantityPrices, cmp.Or(old, &models.PriceListEntry{}).QuantityPrices)
	},
	check: checkEntry,
})

// labelEntry gives a name such as "Trade: Tent from 10".
func labelEntry(in Records, entry *models.PriceListEntry) string {
	list, subject := entry.PriceListID, entry.Place().SubjectID
	if found := get[*models.PriceList](in, &list); found != nil {
		list = found.Name
	}
	switch found := in.Record(subject).(type) {
	case *models.Product:
		subject = found.Name
	case *models.ProductGroup:
		subject = "all of " + found.Name
	}
	if entry.MinQuantity > 1 {
		return fmt.Sprintf("%s: %s from %d", list, subject, entry.MinQuantity)
	}
	return list + ": " + subject
}

func checkEntry(c *Checker, entry, old *models.PriceListEntry) {
	if _, entries := c.After.PriceListCounts(); old == nil {
		c.checkRoom(entries, models.MaxPriceListEntries, "price list entries")
	}
	// A stored entry stays when its group changes its way of pricing, so an export or an undo may bring one that does not fit.
	product := get[*models.Product](c.After, entry.ProductID)
	if product == nil || c.WithPast || c.Replay != nil {
		return
	}
	if group := get[*models.ProductGroup](c.After, &product.ProductGroupID); group != nil && !entry.Fits(group.PriceType) && entry.Validate() == nil {
		given, needed := "basePriceInCents", "basePriceInCents"
		for priceType, field := range map[models.PriceType]string{models.PriceByRateCard: "rates", models.PriceByRunSize: "quantityPrices"} {
			if entry.Fits(priceType) {
				given = field
			} else if priceType == group.PriceType {
				needed = field
			}
		}
		c.problems.Add(models.CodeInvalid, given, "%q has the price type %s, so give its fixed price as %s", product.Name, group.PriceType, needed)
	}
}
