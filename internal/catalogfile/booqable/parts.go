package booqable

import (
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
)

// partList is the ids that a parent's relationships list.
type partList struct {
	ids   []string
	has   map[string]bool
	whole bool // false if the list goes on in other pages
}

// readPartLists reads which parts each parent lists, since a part need not name its parent.
// As with attributes, the last copy counts. A relationship with only links or meta lists nothing.
func (im *importer) readPartLists(parentType, partType string) {
	for _, parent := range im.byType[parentType] {
		for _, node := range parent.copies {
			relationship := node.Get("relationships").Get(partType)
			if !relationship.Get("data").Given() {
				continue
			}
			links := relationship.Get("links")
			list := &partList{has: map[string]bool{}, whole: !links.Get("next").Given() && !links.Get("prev").Given()}
			for _, entry := range relationship.Get("data").Objects() {
				id, _ := entry.Get("id").Required().Text()
				list.ids, list.has[id] = append(list.ids, id), true
				if part := im.resource(partType, id); part != nil {
					part.parent = parent.id
				}
			}
			parent.list = list
		}
	}
}

// lacks reports whether the record lists all its parts, and not this one.
func (r *resource) lacks(partID string) bool {
	return r != nil && r.list != nil && r.list.whole && !r.list.has[partID]
}

// lists reports whether the record lists a part.
func (r *resource) lists(partID string) bool { return r != nil && r.list != nil && r.list.has[partID] }

// add takes a part from the documents. It is left out if it is archived, or if
// it comes from an answer that listed it and a later answer no longer does.
func (f *family) add(part *resource, archivedAt *models.Instant) {
	f.parts[part.id] = part
	if archivedAt != nil {
		f.archivedAt[part.id] = archivedAt
	} else if !f.own.lacks(part.id) || part.parent != f.own.id {
		f.live, f.isLive[part.id] = append(f.live, part), true
	}
}

// removes reports whether a stored part is to go.
func (f *family) removes(partID string) bool {
	return !f.isLive[partID] && (f.archivedAt[partID] != nil || f.own.lacks(partID))
}

// warnOfMissingParts tells of the parts that a record has in Booqable, or may have, and the documents do not.
func (f *family) warnOfMissingParts(name, partType string) (warned bool) {
	if f.own == nil {
		return false
	}
	var missing string
	if list := f.own.list; list != nil {
		if ids := slices.DeleteFunc(slices.Clone(list.ids), func(id string) bool { return f.parts[id] != nil }); len(ids) > 0 {
			missing = report.Count(len(ids), nounOf(partType)) + " that it lists (" + strings.Join(ids, ", ") + ")"
		} else if !list.whole {
			missing = "the " + nounOf(partType) + "s on the other pages of its list"
		}
	} else if len(f.parts) == 0 {
		missing = "its " + nounOf(partType) + "s"
	}
	if missing != "" {
		f.own.copies[0].Warnf("the %s %q comes without %s; import an answer with its %s too", nounOf(f.own.kind), name, missing, partType)
	}
	return missing != ""
}

// partFor returns the entry of a list that has a resource's id, after adding fresh if none has.
func partFor[T any](list *[]*T, r *resource, idOf func(*T) string, fresh *T) (part *T, isNew bool) {
	if at := slices.IndexFunc(*list, func(part *T) bool { return idOf(part) == r.id }); at >= 0 {
		return (*list)[at], false
	}
	*list = append(*list, fresh)
	return fresh, true
}
