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
			switch other := OwnerOf[*models.OptionGroup](c.After, id); {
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

// checkOptionsStayChoosable is for a write of an option group.
func checkOptionsStayChoosable(c *Checker, group, old *models.OptionGroup) {
	if len(c.problems) > 0 || old != nil && sameConstraints(group, old) {
		return
	}
	for _, offer := range offersOf(c.After, group) {
		if never := c.newlyNever(offer, nil); never != nil {
			if group.Validate() == nil { // or else that is the cause, and has been said
				c.problems.Nest(neverError(never), blameFor(never, group, old)...)
			}
			return
		}
	}
}

// checkOfferStaysChoosable is for a write of a product group. It may list a shared option
// that is of no use to it, as long as its products can be sold: another group may come to use it.
func checkOfferStaysChoosable(c *Checker, group, old *models.ProductGroup) {
	var listed []string
	if old != nil && !old.Archived() {
		listed = old.SharedOptionGroupList()
	}
	isRestored := old != nil && old.Archived()
	if len(c.problems) > 0 || group.Archived() || len(group.SharedOptionGroupList()) > models.MaxParts || !isRestored && slices.Equal(group.SharedOptionGroupList(), listed) {
		return
	}
	added := slices.DeleteFunc(slices.Clone(group.SharedOptionGroupList()), func(id string) bool { return slices.Contains(listed, id) })
	if never := c.newlyNever(offer{c.After, group.ID}, added); never != nil {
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
