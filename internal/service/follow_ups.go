package service

import (
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// These add to a write the records that must change along with those that it touches.

// takeBundlesAlong puts in the editor each live bundle that names a product which moves to another group.
func (ed *Editor) takeBundlesAlong() {
	for _, record := range ed.touched {
		product, ok := record.(*models.Product)
		if !ok {
			continue
		}
		if old := engine.Get[*models.Product](ed.Base, product.ID); old == nil || old.ProductGroupID == product.ProductGroupID {
			continue
		}
		for _, bundle := range ed.Base.BundlesUsing(product.ID) {
			if !ed.holds(bundle.ID) {
				ed.put(layout.Copy(bundle), origin{path: ed.origins[product.ID].path, whole: true})
			}
		}
	}
}

// releaseRemoved refuses to remove what a live record links to. An archived one loses the link, and its id is returned.
func (ed *Editor) releaseRemoved() (unlinked map[string]bool) {
	removed, linking := map[string]models.Record{}, map[*kinds.Kind]bool{}
	for id, record := range ed.deleted {
		for _, kind := range kinds.All {
			if kind.LinksTo(kinds.Of(record)) {
				removed[id], linking[kind] = record, true
			}
		}
	}
	if len(removed) == 0 {
		return nil
	}
	var candidates []models.Record
	for _, kind := range kinds.All {
		if linking[kind] {
			candidates = append(candidates, ed.Base.OfKind(kind.New())...)
		}
	}
	unlinked = map[string]bool{}
	for _, stored := range candidates {
		ownID, kind := stored.Metadata().ID, kinds.Of(stored)
		for _, id := range kind.LinksOf(ed.Record(ownID)) {
			switch record := ed.Record(ownID); {
			case removed[id] == nil || ed.deleted[ownID] != nil:
			case record.Metadata().Archived():
				record = layout.Copy(record)
				kind.Unlink(record, id)
				ed.put(record, ed.origins[id])
				unlinked[ownID] = true
			default:
				ed.fail(removed[id], models.Errorf(models.CodeConflict, "", "cannot be removed while %s uses it", kind.Mention(record)))
				delete(removed, id)
			}
		}
	}
	return unlinked
}

// forgetRemovedOptions takes each option that the write removes out of the lists of the others.
func (ed *Editor) forgetRemovedOptions() {
	removedFrom := ed.removedOptions()
	if len(removedFrom) == 0 {
		return
	}
	isRemoved := func(id string) bool { return removedFrom[id] != "" }
	for _, stored := range engine.All[*models.OptionGroup](ed.Base) {
		for _, option := range stored.Options {
			named := slices.Concat(option.Excludes, option.RequiresOneOf)
			if at := slices.IndexFunc(named, isRemoved); at >= 0 && !ed.holds(stored.ID) && ed.deleted[stored.ID] == nil {
				ed.put(layout.Copy(stored), origin{path: ed.origins[removedFrom[named[at]]].path, whole: true})
			}
		}
	}
	for _, group := range ed.touchedOptionGroups() {
		for _, option := range group.Options {
			option.Excludes, option.RequiresOneOf = slices.DeleteFunc(option.Excludes, isRemoved), slices.DeleteFunc(option.RequiresOneOf, isRemoved)
		}
	}
}

// removedOptions returns the id of the group that each stood in. An import may move one to another group.
func (ed *Editor) removedOptions() map[string]string {
	removedFrom, kept := map[string]string{}, ed.touchedOptionGroups()
	note := func(groupID string) {
		if old := engine.Get[*models.OptionGroup](ed.Base, groupID); old != nil {
			for _, option := range old.Options {
				removedFrom[option.ID] = groupID
			}
		}
	}
	for id := range ed.deleted {
		note(id)
	}
	for _, group := range kept {
		note(group.ID)
	}
	for _, group := range kept {
		for _, option := range group.Options {
			delete(removedFrom, option.ID)
		}
	}
	return removedFrom
}

func (ed *Editor) touchedOptionGroups() (groups []*models.OptionGroup) {
	for _, record := range ed.touched {
		if group, ok := record.(*models.OptionGroup); ok && ed.deleted[group.ID] == nil {
			group.Options = slices.DeleteFunc(group.Options, func(o *models.Option) bool { return o == nil })
			groups = append(groups, group)
		}
	}
	return groups
}
