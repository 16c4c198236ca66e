package kinds

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/choosable"
	"github.com/ratebook/ratebook/models"
)

// checkNamedOptions holds each id in excludes and requiresOneOf to an option that can be offered beside its own.
func checkNamedOptions(c *Checker, group *models.OptionGroup) {
	check := func(ids []string, at ...any) {
		for j, id := range ids[:min(len(ids), models.MaxParts)] {
			switch other := ownerOfOption(c.After, id); {
			case other == nil:
				c.problems.Nest(NotFound("option", id), append(at, j)...)
			case !group.Shared() && !other.Shared() && other.ProductGroupID != group.ProductGroupID:
				c.problems.Nest(models.Errorf(models.CodeNotFound, "", "%.100q is an option of another product group", id), append(at, j)...)
			}
		}
	}
	for i, option := range group.Options {
		check(option.Excludes, "options", i, "excludes")
		check(option.RequiresOneOf, "options", i, "requiresOneOf")
	}
}

func ownerOfOption(c Catalog, id string) (group *models.OptionGroup) {
	for _, owner := range c.Owners(id) {
		group, _ = owner.(*models.OptionGroup)
	}
	return group
}

// checkOptionsStayChoosable is for a write of an option group.
func checkOptionsStayChoosable(c *Checker, group, old *models.OptionGroup) {
	if len(c.problems) > 0 || old != nil && sameConstraints(group, old) || group.Validate() != nil {
		return
	}
	for _, offer := range offersOf(c.After, group) {
		if never := c.newlyNever(offer, !c.WithPast); never != nil {
			c.problems.Nest(neverError(never), blameFor(never, group, old)...)
			return
		}
	}
}

// checkOfferStaysChoosable is for a write of a product group. A shared option may be of no use to it.
func checkOfferStaysChoosable(c *Checker, group, old *models.ProductGroup) {
	if len(c.problems) > 0 || group.Archived() || old == nil || !old.Archived() && slices.Equal(group.SharedOptionGroupList(), old.SharedOptionGroupList()) {
		return
	}
	if never := c.newlyNever(offer{c.After, group.ID}, false); never != nil {
		c.problems.Nest(neverError(never), "sharedOptionGroupIds")
	}
}

func neverError(never *choosable.Never) error {
	return models.Errorf(models.CodeInvalid, "", "the option %q could never be chosen: %s", never.Option.Name, never.Why)
}

func sameConstraints(a, b *models.OptionGroup) bool {
	return a.ProductGroupID == b.ProductGroupID && a.MinChoices == b.MinChoices && a.MaxChoices == b.MaxChoices &&
		slices.EqualFunc(a.Options, b.Options, func(x, y *models.Option) bool { return x.ID == y.ID && changedDependency(x, y) == "" })
}

// changedDependency names the later of the two fields that differ, if any does.
func changedDependency(option, old *models.Option) string {
	switch {
	case !slices.Equal(option.RequiresOneOf, old.RequiresOneOf):
		return "requiresOneOf"
	case !slices.Equal(option.Excludes, old.Excludes):
		return "excludes"
	}
	return ""
}

// blameFor returns a field that the write changed, of the option itself if it can.
func blameFor(never *choosable.Never, group, old *models.OptionGroup) (blamed models.Path) {
	old = cmp.Or(old, &models.OptionGroup{})
	for i, option := range group.Options {
		before := &models.Option{}
		if at := slices.IndexFunc(old.Options, func(o *models.Option) bool { return o.ID == option.ID }); at >= 0 {
			before = old.Options[at]
		}
		if field := changedDependency(option, before); field != "" && (blamed == nil || option == never.Option) {
			blamed = models.Path{"options", i, field}
		}
	}
	switch {
	case blamed != nil:
		return blamed
	case group.MaxChoices < old.MaxChoices:
		return models.Path{"maxChoices"}
	case group.MinChoices > old.MinChoices:
		return models.Path{"minChoices"}
	}
	return models.Path{"options"}
}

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
				if named := ownerOfOption(o.catalog, id); named != nil && !seen[named.ID] {
					optional := *named // since it need not be offered at all
					optional.MinChoices, seen[named.ID] = 0, true
					groups = append(groups, &optional)
				}
			}
		}
	}
	return groups
}

// judge remembers what a write's checks have found out about each offer.
type judge struct {
	never map[offer][]choosable.Never
	steps int
}

// maxJudgeSteps is a fraction of a second, for a whole write.
const maxJudgeSteps = 50_000_000

func (j *judge) neverIn(o offer) []choosable.Never {
	never, known := j.never[o]
	if !known && j.steps > 0 {
		never = choosable.Among(o.groups(&j.steps), &j.steps)
		j.never[o] = never
	}
	return never
}

// isNever reports whether an option is in a catalog, is offered, and can be chosen nowhere.
func (j *judge) isNever(catalog Catalog, optionID string) bool {
	group := ownerOfOption(catalog, optionID)
	if group == nil {
		return false
	}
	offers := offersOf(catalog, group)
	j.steps -= len(offers)
	return len(offers) > 0 && !slices.ContainsFunc(offers, func(o offer) bool {
		return !slices.ContainsFunc(j.neverIn(o), func(never choosable.Never) bool { return never.Option.ID == optionID })
	})
}

// newlyNever returns an option of an offer that the write leaves no way to choose, or nil. Each is returned once.
func (c *Checker) newlyNever(o offer, sharedToo bool) *choosable.Never {
	for _, never := range c.judge.neverIn(o) {
		id := never.Option.ID
		if c.judged[id] || never.Group.Shared() && !sharedToo {
			continue
		}
		if c.judged[id] = true; c.judge.isNever(c.After, id) && !c.judge.isNever(c.Before, id) {
			return &never
		}
	}
	return nil
}
