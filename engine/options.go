package engine

import (
	"errors"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type optionGroup struct {
	*models.OptionGroup
	options []*option
	byID    map[string]*option
}

type option struct {
	*models.Option
	group *optionGroup
	table *priceTable
}

func prepareOptions(record *models.OptionGroup) *optionGroup {
	group := &optionGroup{record, make([]*option, len(record.Options)), make(map[string]*option, len(record.Options))}
	for i, o := range record.Options {
		group.options[i] = &option{o, group, prepareTable(o.Prices)}
		group.byID[o.ID] = group.options[i]
	}
	return group
}

func (s *Snapshot) optionGroup(id string) *optionGroup {
	group, _ := s.tableOf(kinds.OptionGroups).get(id).prepared.(*optionGroup)
	return group
}

// optionGroupsOf returns a group's own, and then the shared ones.
func (s *Snapshot) optionGroupsOf(group *models.ProductGroup) []*optionGroup {
	own, shared := s.linked(underID(kinds.OptionGroups), group.ID), group.SharedOptionGroupList()
	s.meter.Spend(len(shared) * budget.Record)
	groups := make([]*optionGroup, 0, len(own)+len(shared))
	for _, l := range own {
		groups = append(groups, s.optionGroup(l.id))
	}
	for _, id := range shared {
		if offered := s.optionGroup(id); offered != nil && offered.Shared() { // a write that is being checked may list any id
			groups = append(groups, offered)
		}
	}
	return groups
}

// option finds one by id, also if the request may not know of it.
func (s *Snapshot) option(id string) *option {
	for _, l := range s.linked(ownerOfPart, id) {
		if group := s.optionGroup(l.id); group != nil {
			return group.byID[id]
		}
	}
	return nil
}

// optionCost is what an option adds for some quantity: an amount, and perhaps a percentage of another.
type optionCost struct {
	*option
	amount     money.Cents
	percentage *money.Decimal
	ofTotal    bool
}

// costOf adds up an option's row and its measure prices. With neither it is free.
func (j *job) costOf(o *option, quantity int) (optionCost, error) {
	cost, err := j.plainCostOf(o, quantity)
	if err == nil {
		if cost.amount, err = j.change(cost.amount); err != nil {
			err = tooLarge(o.Name)
		}
	}
	return cost, err
}

// plainCostOf leaves out a list's percentage.
func (j *job) plainCostOf(o *option, quantity int) (cost optionCost, _ error) {
	var t tally
	if cost.option = o; o.table != nil {
		found, err := j.lookUp(o.table, o.Name, quantity)
		if err != nil {
			return cost, err
		}
		cost.amount, cost.percentage, cost.ofTotal = t.of(found.amount(j.snapshot.market.conversion)), found.Percentage, found.OfTotal
	}
	var unmeasured error
	for _, price := range o.MeasurePrices {
		w, err := j.work(price)
		if errors.Is(err, errUnmeasured) {
			unmeasured = err
			continue
		} else if err != nil {
			return cost, err
		}
		amount, err := w.price(o.Name, quantity)
		if err != nil {
			return cost, err
		}
		t.add(&cost.amount, amount)
	}
	if t.err != nil {
		return cost, tooLarge(o.Name)
	}
	return cost, unmeasured
}

// on returns the option's price, where its percentage is of some amount.
func (c optionCost) on(amount money.Cents) (money.Cents, error) {
	if c.percentage == nil {
		return c.amount, nil
	}
	var t tally
	price := t.of(amount.Percent(*c.percentage))
	if t.add(&price, c.amount); t.err != nil {
		return 0, tooLarge(c.Name)
	}
	return price, nil
}

// addOptions adds to a total either the options that are of the total, or the others, and notes each one's price.
// Reductions come off last, so that the total does not depend on the order, and are cut where it would fall below zero.
func (j *job) addOptions(total money.Cents, costs []optionCost, ofTotal bool, prices []models.ChosenOption) (money.Cents, error) {
	var errs models.Errors
	var t tally
	before := total
	for i, cost := range costs {
		if cost.ofTotal == ofTotal {
			price, err := cost.on(before)
			if err != nil {
				errs.Nest(err, "optionIds", i)
			}
			prices[i] = models.ChosenOption{OptionID: cost.ID, Name: cost.Name, PriceInCents: price}
			t.add(&total, max(price, 0))
		}
	}
	if t.err != nil {
		errs.Nest(tooLarge(j.product.Name), "quantity")
	}
	for i, cost := range costs {
		if price := &prices[i].PriceInCents; cost.ofTotal == ofTotal && *price < 0 {
			*price = max(*price, -total)
			total += *price
		}
	}
	return total, errs.Err()
}
