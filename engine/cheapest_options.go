package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// selection is some options, with the three sums that decide what they cost in the end.
type selection struct {
	last    *option // nil in the empty one
	earlier *selection
	// What they add before the percentages of the total, those percentages, and what they add after.
	before, percentage, after exact.Number
}

func (s *selection) with(cost optionCost, price money.Cents) *selection {
	next := &selection{cost.option, s, s.before, s.percentage, s.after}
	if cost.ofTotal {
		next.percentage, next.after = s.percentage.Plus(exact.Of(*cost.percentage)), s.after.Plus(exact.Int(cost.amount))
	} else {
		next.before = s.before.Plus(exact.Int(price))
	}
	return next
}

func (s *selection) isAsGoodAs(other *selection) bool {
	return s.before.Cmp(other.before) <= 0 && s.percentage.Cmp(other.percentage) <= 0 && s.after.Cmp(other.after) <= 0
}

func (s *selection) options() (chosen []*option) {
	for ; s.last != nil; s = s.earlier {
		chosen = append(chosen, s.last)
	}
	return chosen
}

// leastWithOptions takes as few options as each group allows, and those that make the total lowest.
// Whether an amount or a percentage of the total is the cheaper depends on all the other choices,
// so it keeps every selection that no other beats in all three sums. Mostly that is one.
func (j *job) leastWithOptions(quantity int, groups []*optionGroup) (least money.Cents, found bool) {
	j.snapshot.meter.Spend(budget.Record + len(groups)*budget.Step)
	base, _, err := j.basePrice(quantity)
	if err != nil || !slices.ContainsFunc(groups, isRequired) {
		return base, err == nil
	}
	selections := []*selection{{}}
	for _, group := range groups {
		if isRequired(group) {
			selections = j.extend(selections, j.candidates(group, quantity, base), group.MinChoices)
		}
	}
	for _, s := range selections {
		if price, err := j.withOptions(quantity, s.options()); err == nil && (!found || price.PriceInCents < least) {
			least, found = price.PriceInCents, true
		}
	}
	return least, found
}

func isRequired(group *optionGroup) bool { return group.MinChoices > 0 }

type candidate struct {
	optionCost
	price money.Cents // with any percentage taken of the base price
}

// candidates are a group's cheapest plain options, and all that are of the total.
func (j *job) candidates(group *optionGroup, quantity int, base money.Cents) []candidate {
	j.snapshot.meter.Spend(len(group.options) * budget.Record)
	var plain, ofTotal []candidate
	for _, o := range group.options {
		cost, err := j.costOf(o, quantity)
		if err != nil {
			continue
		}
		if price, err := cost.on(base); err == nil && cost.ofTotal {
			ofTotal = append(ofTotal, candidate{cost, price})
		} else if err == nil {
			plain = append(plain, candidate{cost, price})
		}
	}
	slices.SortStableFunc(plain, func(a, b candidate) int { return cmp.Compare(a.price, b.price) })
	return append(plain[:min(len(plain), group.MinChoices)], ofTotal...)
}

// extend adds a number of the candidates to each selection, in each way that may turn out the cheapest.
func (j *job) extend(selections []*selection, candidates []candidate, count int) []*selection {
	if len(candidates) < count {
		return nil
	}
	withSoMany := make([][]*selection, count+1)
	withSoMany[0] = selections
	for i, c := range candidates {
		for taken := min(i, count-1); taken >= max(0, count-len(candidates)+i); taken-- {
			for _, s := range withSoMany[taken] {
				kept, next := withSoMany[taken+1], s.with(c.optionCost, c.price)
				j.snapshot.meter.Spend((1 + len(kept)) * budget.Record)
				if !slices.ContainsFunc(kept, func(other *selection) bool { return other.isAsGoodAs(next) }) {
					withSoMany[taken+1] = append(slices.DeleteFunc(kept, next.isAsGoodAs), next)
				}
			}
		}
	}
	return withSoMany[count]
}
