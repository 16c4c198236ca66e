package choosable

import (
	"fmt"
	"slices"
)

// search extends a choice, depth first, until nothing more is needed.
type search struct {
	groups  []*group // whose minChoices count. With none, a success proves nothing.
	chosen  []*option
	steps   *int
	deadEnd string // the first that it met
	found   func() // if not nil, it is called while chosen is complete
}

// need is some options of which more must be chosen: for a requirement, or for a group's minChoices.
type need struct {
	what    string
	among   []*option
	missing int
	spare   int // how many more are free than are missing
}

func (o *option) isFree() bool {
	return !o.chosen && o.barred == 0 && o.group.count < o.group.MaxChoices
}

func isChosen(o *option) bool { return o.chosen }

// try reports whether the choice so far can be completed with o. It leaves the choice as it was.
func (s *search) try(o *option) bool {
	s.chosen = append(s.chosen, o)
	o.toggle(1)
	*s.steps -= 1 + len(o.excludes)
	completed := s.complete()
	o.toggle(-1)
	s.chosen = s.chosen[:len(s.chosen)-1]
	o.possible = o.possible || completed && s.groups != nil
	return completed
}

func (o *option) toggle(by int) {
	o.chosen = by > 0
	o.group.count += by
	for _, other := range o.excludes {
		other.barred += by
	}
}

func (s *search) complete() bool {
	if *s.steps <= 0 {
		return true
	}
	n := s.tightestNeed()
	if n.missing == 0 {
		if s.found != nil {
			s.found()
		}
		return true
	}
	if n.spare < 0 {
		if s.deadEnd == "" {
			s.deadEnd = n.whyUnmet()
		}
		return false
	}
	// Options that are not yet known to be possible come first, so that one success settles many.
	for _, known := range [...]bool{false, true} {
		for _, o := range n.among {
			if o.possible == known && o.isFree() {
				if s.try(o) {
					return true
				}
				o.barred++ // no later branch need try it again
				defer func() { o.barred-- }()
			}
		}
	}
	return false
}

// tightestNeed goes by the fewest ways out, so that a dead end shows early. It has nothing missing if there is none.
func (s *search) tightestNeed() (tightest need) {
	consider := func(n need) {
		*s.steps -= 1 + len(n.among)
		n.spare = -n.missing
		for _, o := range n.among {
			if o.isFree() {
				n.spare++
			}
		}
		if tightest.missing == 0 || n.spare < tightest.spare {
			tightest = n
		}
	}
	for _, o := range s.chosen {
		if *s.steps -= 1 + len(o.requires); len(o.RequiresOneOf) > 0 && !slices.ContainsFunc(o.requires, isChosen) {
			consider(need{what: o.Name, among: o.requires, missing: 1})
		}
	}
	*s.steps -= len(s.groups)
	for _, g := range s.groups {
		// A group may be written before it has enough options.
		if missing := min(g.MinChoices, g.MaxChoices, len(g.options)) - g.count; missing > 0 {
			consider(need{what: g.Name, among: g.options, missing: missing})
		}
	}
	return tightest
}

func (n need) whyUnmet() string {
	for _, o := range n.among {
		switch by := slices.IndexFunc(o.excludes, isChosen); {
		case o.chosen:
		case by >= 0:
			return fmt.Sprintf("%q needs an option such as %q, which cannot be chosen with %q", n.what, o.Name, o.excludes[by].Name)
		case !o.isFree():
			return fmt.Sprintf("%q needs an option such as %q, but at most %d may be chosen from %q", n.what, o.Name, o.group.MaxChoices, o.group.Name)
		}
	}
	return fmt.Sprintf("%q needs an option that is not offered with it", n.what)
}
