package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// choice is the options that a request names for a product.
type choice struct {
	snapshot *Snapshot
	group    *models.ProductGroup
	offered  []*optionGroup
	options  []*option      // in the request's order; nil for an id that is refused
	places   map[string]int // in options, by id
	counts   map[*optionGroup]int
}

// choose finds the options, and adds to errs all that further choices cannot mend.
func (s *Snapshot) choose(item *terms, ids []string, errs *models.Errors) choice {
	c := choice{snapshot: s, group: item.group, offered: s.optionGroupsOf(item.group)}
	if len(ids) == 0 {
		return c
	}
	s.meter.Spend(len(ids) * budget.Detail)
	c.options, c.places, c.counts = make([]*option, len(ids)), make(map[string]int, len(ids)), map[*optionGroup]int{}
	for i, id := range ids {
		switch o := s.option(id); {
		case o == nil || !c.offers(o) && !s.Shows(o.group.OptionGroup):
			errs.Nest(kinds.NotFound("option", id), "optionIds", i)
		case !c.offers(o):
			errs.Nest(models.Errorf(models.CodeInvalid, "", "%q is not an option of %q", o.Name, item.product.Name), "optionIds", i)
		case c.has(id):
			errs.Nest(models.Errorf(models.CodeInvalid, "", "%q is chosen twice", o.Name), "optionIds", i)
		default:
			c.options[i], c.places[id] = o, i
			c.counts[o.group]++
		}
	}
	for _, group := range c.offered {
		if count := c.counts[group]; count > group.MaxChoices {
			errs.Add(models.CodeInvalid, "optionIds", "choose at most %d from %q, not %d", group.MaxChoices, group.Name, count)
		}
	}
	c.reportExcluded(errs)
	return c
}

func (c *choice) offers(o *option) bool {
	return o.group.ProductGroupID == c.group.ID || o.group.Shared() && slices.Contains(c.group.SharedOptionGroupList(), o.group.ID)
}

func (c *choice) has(id string) bool {
	_, chosen := c.places[id]
	return chosen
}

// reportExcluded blames the later of two options, once.
func (c *choice) reportExcluded(errs *models.Errors) {
	var blamed map[int]bool
	for i, o := range c.options {
		if o == nil {
			continue
		}
		c.snapshot.meter.Spend(len(o.Excludes) * budget.Step)
		for _, id := range o.Excludes {
			if other, chosen := c.places[id]; chosen && !blamed[max(i, other)] {
				if blamed == nil {
					blamed = map[int]bool{}
				}
				blamed[max(i, other)] = true
				errs.Nest(excluded(c.options[max(i, other)], c.options[min(i, other)]), "optionIds", max(i, other))
			}
		}
	}
}

func excluded(o, by *option) error {
	return models.Errorf(models.CodeInvalid, "", "%q cannot be chosen with %q", o.Name, by.Name)
}

// reportUnfinished adds to errs what more must be chosen.
func (c *choice) reportUnfinished(errs *models.Errors) {
	if len(c.places) < len(c.options) {
		return // a bad id may be the choice that seems to be missing
	}
	for _, group := range c.offered {
		if c.counts[group] < group.MinChoices {
			errs.Add(models.CodeInvalid, "optionIds", "choose at least %d from %q", group.MinChoices, group.Name)
		}
	}
	for i, o := range c.options {
		c.snapshot.meter.Spend(len(o.RequiresOneOf) * budget.Step)
		if len(o.RequiresOneOf) > 0 && !slices.ContainsFunc(o.RequiresOneOf, c.has) {
			errs.Nest(c.unmet(o), "optionIds", i)
		}
	}
}

// unmet names only options that are on offer, since a storefront key may not know of the others.
func (c *choice) unmet(o *option) error {
	var names []string
	for _, id := range o.RequiresOneOf {
		if required := c.offeredOption(id); required != nil {
			names = append(names, fmt.Sprintf("%q", required.Name))
		}
	}
	if len(names) == 0 {
		return models.Errorf(models.CodeInvalid, "", "%q needs an option that %q does not offer", o.Name, c.group.Name)
	}
	text := strings.Join(names, " or ")
	c.snapshot.meter.Spend(budget.Detail + len(text)*budget.Byte)
	return models.Errorf(models.CodeInvalid, "", "%q can only be chosen with %s", o.Name, text)
}

func (c *choice) offeredOption(id string) *option {
	if o := c.snapshot.option(id); o != nil && c.offers(o) {
		return o
	}
	return nil
}

// obstacles returns a function that says why an option cannot join the choice, or nil if it can.
func (c *choice) obstacles() func(*option) error {
	excludedBy := map[string]*option{}
	for _, o := range slices.Backward(c.options) {
		for _, id := range o.Excludes {
			excludedBy[id] = o
		}
	}
	return func(o *option) error {
		c.snapshot.meter.Spend(len(o.Excludes) * budget.Step)
		if by := excludedBy[o.ID]; by != nil {
			return excluded(o, by)
		}
		if at := slices.IndexFunc(o.Excludes, c.has); at >= 0 {
			return excluded(o, c.options[c.places[o.Excludes[at]]])
		}
		if len(o.RequiresOneOf) > 0 && !slices.ContainsFunc(o.RequiresOneOf, func(id string) bool { return c.offeredOption(id) != nil }) {
			return c.unmet(o)
		}
		return nil
	}
}
