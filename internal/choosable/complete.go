package choosable

import "github.com/ratebook/ratebook/models"

// Complete returns the chosen options with the first usable ones that make the choice valid, or nil if it finds none.
func Complete(offered []*models.OptionGroup, chosen, unusable map[string]bool, steps *int) (ids []string) {
	s := search{groups: connect(offered, steps), steps: steps}
	for _, g := range s.groups {
		for _, o := range g.options {
			if chosen[o.ID] {
				s.chosen = append(s.chosen, o)
				o.toggle(1)
			} else if unusable[o.ID] {
				o.barred++
			}
		}
	}
	s.found = func() {
		for _, o := range s.chosen {
			ids = append(ids, o.ID)
		}
	}
	s.complete()
	return ids
}
