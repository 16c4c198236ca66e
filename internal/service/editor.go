package service

import (
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Editor builds one write: it holds copies of the records that the write touches.
//
// Put whole records, in any order; a record may still be changed after it is
// put. The service then fills in defaults, ids of parts and times, drops what
// did not change, and validates the rest together.
type Editor struct {
	Base *engine.Snapshot // the catalog before the write
	Now  time.Time

	touched     []models.Record
	positions   map[string]int // in touched, by id
	deleted     map[string]models.Record
	origins     map[string]origin // by the id of a record or a part
	errs        models.Errors
	keepHistory bool
	replay      func(models.Record) bool // see [kinds.Write]
	// In a draft: the records that would be invalid, which Base has as they are live. [Edit] starts
	// from these, so that a write can mend them, and notes each that it takes.
	invalid map[string]models.Record
	mended  []string
	purpose string
}

// origin is where in the caller's input a record or part came from.
type origin struct {
	path models.Path
	// An id stood there, so it is blamed for any field.
	whole bool
}

func newEditor(base *engine.Snapshot, now time.Time) *Editor {
	return &Editor{Base: base, Now: now, positions: map[string]int{}, deleted: map[string]models.Record{}, origins: map[string]origin{}}
}

// NewID returns an id that sorts after those before it. A database appends such
// keys to its indexes, which keeps the time of a large import in step with its size.
func NewID() string { return uuid.Must(uuid.NewV7()).String() }

// NewID is the package's [NewID], for descriptors.
func (*Editor) NewID() string { return NewID() }

// Put adds or replaces a record, which the editor then owns: pass a new one or
// a copy. The paths of its errors start with at.
func (ed *Editor) Put(record models.Record, at ...any) { ed.put(record, origin{path: at}) }

func (ed *Editor) put(record models.Record, from origin) {
	id := record.Metadata().ID
	ed.origins[id] = from
	if position, known := ed.positions[id]; known {
		if kinds.Of(ed.touched[position]) != kinds.Of(record) {
			ed.fail(record, models.Errorf(models.CodeConflict, "id", "the id %s is used twice", id))
			return
		}
		ed.touched[position] = record
		return
	}
	ed.positions[id] = len(ed.touched)
	ed.touched = append(ed.touched, record)
}

// Replace is [Editor.Put] for a record whose id follows from its fields, and which the write may have removed.
func (ed *Editor) Replace(record models.Record, at ...any) {
	delete(ed.deleted, record.Metadata().ID)
	ed.Put(record, at...)
}

// Locate says where a tile, rule, option or bundle item came from. Without it,
// the paths of a part's errors go by its record and its index there.
func (ed *Editor) Locate(partID string, at ...any) { ed.origins[partID] = origin{path: at} }

// Blame puts every error of a record at one path, such as that of an id which led to it.
func (ed *Editor) Blame(id string, at ...any) { ed.origins[id] = origin{path: at, whole: true} }

// Delete removes a record. If a live one links to it, the error is put at the path at.
func (ed *Editor) Delete(record models.Record, at ...any) {
	ed.deleted[record.Metadata().ID], ed.origins[record.Metadata().ID] = record, origin{path: at}
}

// Describe says what the write is, such as "Import", for the summary of its revision.
func (ed *Editor) Describe(purpose string) { ed.purpose = purpose }

func (ed *Editor) holds(id string) bool {
	_, touched := ed.positions[id]
	return touched
}

// Report notes problems, if err has any, below a path. The write will fail,
// but only after validation has added whatever else is wrong.
func (ed *Editor) Report(err error, at ...any) { ed.errs.Nest(err, at...) }

// KeepHistory is for records that come with their past, as in an export: their
// times are kept as given, and they may be archived or link to what is.
func (ed *Editor) KeepHistory() { ed.keepHistory = true }

// Settings returns the settings as the editor has them. To change them, use [Edit].
func (ed *Editor) Settings() *models.Settings { return Get[*models.Settings](ed, models.SettingsID) }

// Record returns a record of any kind as the editor has it, or nil. It is for reading only.
func (ed *Editor) Record(id string) models.Record {
	if position, known := ed.positions[id]; known {
		return ed.touched[position]
	}
	return ed.Base.Record(id)
}

// Get returns a record as the editor has it, or nil. It is for reading only.
func Get[T models.Record](ed *Editor, id string) T {
	record, _ := ed.Record(id).(T)
	return record
}

// Edit puts a copy of a live record in the editor, unless it is there already,
// and returns it to be changed. An unknown or archived id is an error with no path.
func Edit[T models.Record](ed *Editor, id string, at ...any) (T, error) {
	if position, known := ed.positions[id]; known {
		if record, ok := ed.touched[position].(T); ok {
			return record, nil
		}
	}
	record, err := engine.Live[T](ed.Base, id)
	if inDraft, ok := ed.invalid[id].(T); ok && !inDraft.Metadata().Archived() {
		record, err, ed.mended = inDraft, nil, append(ed.mended, id)
	}
	if err == nil {
		record = layout.Copy(record)
		ed.Put(record, at...)
	}
	return record, err
}

// PrivateStructure returns a group's own structure to be changed, and creates
// it if there is none yet. The group must be one that the editor owns.
func (ed *Editor) PrivateStructure(group *models.ProductGroup, at ...any) (*models.PriceStructure, error) {
	if group.PrivateStructureID != nil {
		return Edit[*models.PriceStructure](ed, *group.PrivateStructureID, at...)
	}
	structure := models.NewPriceStructure(NewID())
	structure.Name, structure.PriceStructureType = NameFrom(group), models.StructurePrivate
	group.PrivateStructureID = &structure.ID
	ed.Put(structure, at...)
	return structure, nil
}

// NameFrom returns the name that a new product or private structure takes from
// its group. If that is invalid it gives a stand-in, so that only the group is blamed.
func NameFrom(group *models.ProductGroup) string {
	if slices.ContainsFunc(models.Problems(group.Validate()), func(e *models.Error) bool { return e.Field[0] == "name" }) {
		return "Unnamed"
	}
	return group.Name
}

// fail reports the problems of a record under its origin, or under that of the part that they are in.
func (ed *Editor) fail(record models.Record, err error) {
	if err == nil {
		return
	}
	listField, partIDs := models.Parts(record)
	for _, problem := range models.Problems(err) {
		from, field := ed.origins[record.Metadata().ID], problem.Field
		if len(field) >= 2 && field[0] == listField {
			if ofPart, located := ed.origins[partIDs[field[1].(int)]]; located {
				from, field = ofPart, field[2:]
			}
		}
		placed := *problem
		if placed.Field = from.path.With(field...); from.whole {
			placed.Field, placed.Message = from.path, problem.Error()
		}
		ed.errs = append(ed.errs, &placed)
	}
}
