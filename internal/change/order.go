package change

import (
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/internal/layout"
)

// arrange repeats a change's moves on the side's parts, and renumbers them. Parts that only
// shifted, because another came or went, stay where others have put them since.
func (s side) arrange(change sides) {
	if len(s.ids) == 0 {
		return
	}
	wanted := change.after.liveIDs()
	stayed := inSameOrder(change.before.liveIDs(), wanted)
	order := slices.DeleteFunc(s.liveIDs(), func(id string) bool { return slices.Contains(wanted, id) && !stayed[id] })
	for _, id := range slices.Backward(wanted) {
		if !stayed[id] && s.has(id) && !s.archived(id) {
			order = slices.Insert(order, placeBefore(order, wanted, id), id)
		}
	}
	var parts []reflect.Value
	for i, id := range order {
		parts = append(parts, s.holder(id))
		for _, field := range layout.Of(parts[i].Type()).Fields {
			if field.Role == layout.Position {
				field.In(parts[i]).SetInt(int64(i + 1))
			}
		}
	}
	for i, id := range s.ids {
		if s.archived(id) {
			parts = append(parts, s.parts[i])
		}
	}
	s.setParts(parts)
}

func (s side) liveIDs() []string { return slices.DeleteFunc(slices.Clone(s.ids), s.archived) }

// placeBefore returns where an id goes in a list: before the next one after it in another list, or else last.
func placeBefore(list, other []string, id string) int {
	for _, next := range other[slices.Index(other, id)+1:] {
		if at := slices.Index(list, next); at >= 0 {
			return at
		}
	}
	return len(list)
}

// inSameOrder returns the largest set of ids that two lists have in the same order.
func inSameOrder(before, after []string) map[string]bool {
	type run struct{ was, length, previous int }
	runs, longest := make([]run, len(after)), -1 // the longest run that ends at each id of after
	for i, id := range after {
		if runs[i] = (run{slices.Index(before, id), 1, -1}); runs[i].was < 0 {
			continue
		}
		for j, earlier := range runs[:i] {
			if earlier.was >= 0 && earlier.was < runs[i].was && earlier.length >= runs[i].length {
				runs[i].length, runs[i].previous = earlier.length+1, j
			}
		}
		if longest < 0 || runs[i].length > runs[longest].length {
			longest = i
		}
	}
	ids := map[string]bool{}
	for i := longest; i >= 0; i = runs[i].previous {
		ids[after[i]] = true
	}
	return ids
}
