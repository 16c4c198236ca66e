// Package choosable finds the options that no customer could ever choose, given
// what options exclude and require, and how many choices each group takes.
package choosable

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// Never is an option that is in no valid choice.
type Never struct {
	Group  *models.OptionGroup
	Option *models.Option
	Why    string
}

type option struct {
	*models.Option
	group              *group
	excludes, requires []*option // of those on offer; an exclusion is listed on both sides
	chosen             bool
	possible, never    bool // what is known of it so far
	barred             int  // by chosen options, and by branches that have been tried
}

type group struct {
	*models.OptionGroup
	options    []*option
	neighbours []*group
	count      int // of chosen options
	seen       bool
}

// Among judges option groups that are offered together. The question is as hard as satisfiability,
// so it counts steps down, and takes an option for possible once none are left. It looks
// for the plainest mistakes first, so that a hard part of the offer does not hide them.
func Among(offered []*models.OptionGroup, steps *int) []Never {
	if *steps <= 0 || !slices.ContainsFunc(offered, hasDependencies) {
		return nil
	}
	var clusters [][]*group
	for _, g := range connect(offered, steps) {
		if !g.seen && len(g.neighbours) > 0 {
			clusters = append(clusters, g.cluster(nil))
		}
	}
	slices.SortStableFunc(clusters, func(a, b []*group) int { return len(a) - len(b) })
	var never []Never
	judge := func(members []*group, s search) {
		for _, g := range members {
			for _, o := range g.options {
				if s.deadEnd = ""; !o.possible && !o.never && !s.try(o) {
					o.never, never = true, append(never, Never{g.OptionGroup, o.Option, s.deadEnd})
				}
			}
		}
	}
	for _, members := range clusters {
		judge(members, search{steps: steps})
	}
	for _, members := range clusters {
		judge(members, search{groups: members, steps: steps})
	}
	return never
}

func hasDependencies(g *models.OptionGroup) bool {
	return slices.ContainsFunc(g.Options, func(o *models.Option) bool { return len(o.Excludes)+len(o.RequiresOneOf) > 0 })
}

func connect(offered []*models.OptionGroup, steps *int) []*group {
	const costOfLookup = 10
	groups, byID := make([]*group, len(offered)), map[string]*option{}
	for i, record := range offered {
		groups[i] = &group{OptionGroup: record}
		for _, o := range record.Options {
			byID[o.ID] = &option{Option: o, group: groups[i]}
			groups[i].options = append(groups[i].options, byID[o.ID])
			*steps -= (1 + len(o.Excludes) + len(o.RequiresOneOf)) * costOfLookup
		}
	}
	for _, g := range groups {
		for _, o := range g.options {
			if len(o.RequiresOneOf) > 0 {
				g.neighbours = append(g.neighbours, g) // also if none of them is on offer
			}
			for i, id := range slices.Concat(o.Excludes, o.RequiresOneOf) {
				other := byID[id]
				switch {
				case other == nil:
					continue
				case i < len(o.Excludes):
					o.excludes, other.excludes = append(o.excludes, other), append(other.excludes, o)
				default:
					o.requires = append(o.requires, other)
				}
				g.neighbours, other.group.neighbours = append(g.neighbours, other.group), append(other.group.neighbours, g)
			}
		}
	}
	return groups
}

// cluster adds the groups that have a bearing on g. Trying the choices of any other would only multiply the work.
func (g *group) cluster(members []*group) []*group {
	g.seen, members = true, append(members, g)
	for _, neighbour := range g.neighbours {
		if !neighbour.seen {
			members = neighbour.cluster(members)
		}
	}
	return members
}
