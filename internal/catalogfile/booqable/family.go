package booqable

import (
	"cmp"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// family is the origin of a record whose parts are resources of their own.
type family struct {
	record models.Record
	own    *resource // nil if only parts are in the documents
	first  *resource

	// Its parts in the documents, by id, and of those the ones to read and the archived ones.
	parts      map[string]*resource
	live       []*resource
	isLive     map[string]bool
	archivedAt map[string]*models.Instant
}

func (f *family) Locate(field models.Path) report.Place {
	if list, ids := models.Parts(f.record); len(field) > 1 && field[0] == list {
		if index, ok := field[1].(int); ok && f.parts[ids[index]] != nil {
			return f.parts[ids[index]].Locate(field[2:])
		}
	}
	if f.own == nil {
		return f.first.Locate(nil)
	}
	return f.own.Locate(field)
}

// readFamilies reads the records of one type, each with its parts, also where
// only parts are given and the record is in the catalog. fresh makes a new record.
func readFamilies[T models.Record](im *importer, kind, partKind, link string, fresh func(id string) T, read func(T, *family)) {
	families := map[string]*family{}
	var order []string
	start := func(id string, first *resource) {
		record, found := stored[T](im, id)
		if !found {
			record = fresh(id)
		}
		order = append(order, id)
		families[id] = &family{
			record: record, own: im.resource(kind, id), first: first,
			parts: map[string]*resource{}, isLive: map[string]bool{}, archivedAt: map[string]*models.Instant{},
		}
	}
	for _, r := range im.byType[kind] {
		start(r.id, r)
	}
	for _, part := range im.byType[partKind] {
		id := cmp.Or(part.link(link).String(), part.parent)
		if owners := im.Catalog.Owners(part.id); id == "" && len(owners) > 0 {
			id = owners[0].Metadata().ID
		}
		var state models.Meta
		im.readArchived(&state, part)
		if families[id] == nil {
			if _, found := stored[T](im, id); !found {
				if !state.Archived() {
					im.missing(part.link(link), kind)
				}
				continue
			}
			start(id, part)
		}
		families[id].add(part, state.ArchivedAt)
	}
	for _, id := range order {
		read(families[id].record.(T), families[id])
		im.put(families[id].record, families[id])
	}
}

func (im *importer) put(record models.Record, origin report.Origin) {
	im.made[record.Metadata().ID] = record
	im.Put(record, origin)
}

// find returns a record of the documents, or else of the catalog. It is for reading only.
func find[T models.Record](im *importer, id string) (record T, found bool) {
	record, found = cmp.Or(im.made[id], im.Catalog.Record(id)).(T)
	return record, found
}

func (im *importer) missing(link *jsondoc.Node, kind string) {
	if link.Required().Given() {
		im.Fail(link.Place(), models.Errorf(models.CodeNotFound, "", "is in neither the files nor the catalog; import an answer with the %s too", kind))
	}
}

// stored returns a copy of one of the catalog's records.
func stored[T models.Record](im *importer, id string) (record T, found bool) {
	if record, found = im.Catalog.Record(id).(T); found {
		record = layout.Copy(record)
	}
	return record, found
}
