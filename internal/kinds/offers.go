package kinds

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/choosable"
	"github.com/ratebook/ratebook/models"
)

// offer is some option groups that a customer sees together: those of the product group with an id.
// For a shared option group that none offers yet it is that one's id, and stands for it with all that it names.
type offer struct {
	catalog Catalog
	id      string
}

func offersOf(catalog Catalog, group *models.OptionGroup) (offers []offer) {
	for _, offering := range liveGroupsOffering(catalog, group) {
		offers = append(offers, offer{catalog, offering.ID})
	}
	if offers == nil && group.Shared() {
		return []offer{{catalog, group.ID}}
	}
	return offers
}

func (o offer) groups(steps *int) []*models.OptionGroup {
	const costOfLookup = 50
	unoffered := get[*models.OptionGroup](o.catalog, &o.id)
	if unoffered == nil {
		return o.catalog.OptionGroupsOf(o.id)
	}
	groups, seen := []*models.OptionGroup{unoffered}, map[string]bool{o.id: true}
	for i := 0; i < len(groups) && *steps > 0; i++ {
		for _, option := range groups[i].Options {
			for _, id := range slices.Concat(option.Excludes, option.RequiresOneOf) {
				*steps -= costOfLookup
				if named := OwnerOf[*models.OptionGroup](o.catalog, id); named != nil && !seen[named.ID] {
					groups, seen[named.ID] = append(groups, withoutMinimum(named)), true // it need not be offered at all
				}
			}
		}
	}
	return groups
}

func withoutMinimum(group *models.OptionGroup) *models.OptionGroup {
	optional := *group
	optional.MinChoices = 0
	return &optional
}

// judge remembers what a write's checks have found out about each offer.
type judge struct {
	never map[offer][]choosable.Never
	steps int
	// lenient is for an export, which must open whatever the writes that made it were let off.
	// It heeds no minChoices, and judges no shared option.
	lenient bool
}

// maxJudgeSteps is a fraction of a second, for a whole write.
const maxJudgeSteps = 50_000_000

func (j *judge) neverIn(o offer) []choosable.Never {
	never, known := j.never[o]
	if known || j.steps <= 0 {
		return never
	}
	groups := o.groups(&j.steps)
	for i := 0; j.lenient && i < len(groups); i++ {
		groups[i] = withoutMinimum(groups[i])
	}
	j.never[o] = choosable.Among(groups, &j.steps)
	return j.never[o]
}

// isNever reports whether an option is in a catalog, is offered, and can be chosen nowhere.
func (j *judge) isNever(catalog Catalog, optionID string) bool {
	group := OwnerOf[*models.OptionGroup](catalog, optionID)
	if group == nil {
		return false
	}
	offers := offersOf(catalog, group)
	j.steps -= len(offers)
	return len(offers) > 0 && !slices.ContainsFunc(offers, func(o offer) bool {
		return !slices.ContainsFunc(j.neverIn(o), func(never choosable.Never) bool { return never.Option.ID == optionID })
	})
}

// blocker returns an option of a group that needs a choice and has none to give, so that nothing can be sold. Mostly it is nil.
func (j *judge) blocker(o offer) *choosable.Never {
	counts := map[*models.OptionGroup]int{}
	for _, never := range j.neverIn(o) {
		if counts[never.Group]++; never.Group.MinChoices > 0 && counts[never.Group] == len(never.Group.Options) {
			return &never
		}
	}
	return nil
}

// newlyNever returns an option of an offer that the write leaves no way to choose, or nil. Each is
// returned once. The options of the excused groups count only if they keep the offer from being sold.
func (c *Checker) newlyNever(o offer, excused []string) *choosable.Never {
	for _, never := range c.judge.neverIn(o) {
		id := never.Option.ID
		if c.judged[id] || never.Group.Shared() && c.judge.lenient || slices.Contains(excused, never.Group.ID) {
			continue
		}
		if c.judged[id] = true; c.judge.isNever(c.After, id) && !c.judge.isNever(c.Before, id) {
			return &never
		}
	}
	if never := c.judge.blocker(o); never != nil && c.judge.blocker(offer{c.Before, o.id}) == nil {
		if group := get[*models.ProductGroup](c.After, &o.id); group != nil {
			never.Why = fmt.Sprintf("in the group %q, where a choice from %q is needed, %s", group.Name, never.Group.Name, never.Why)
			return never
		}
	}
	return nil
}
