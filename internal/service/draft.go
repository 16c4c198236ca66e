package service

import (
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// Draft is a change set being built: copies of the records that a write touches.
//
// Put whole records, in any order; a record may still be changed after it is
// put. The service then fills in defaults, ids of parts and times, drops what
// did not change, and validates the rest together.
type Draft struct {
	Base *engine.Snapshot // the catalog before the write
	Now  time.Time

	touched     []models.Record
	positions   map[string]int // in touched, by id
	deleted     []models.Record
	origins     map[string]origin // by the id of a record or a part
	errs        models.Errors
	keepHistory bool
}

// origin is where in the caller's input a record or part came from.
type origin struct {
	path models.Path
	// An id stood there, so it is blamed for any field.
	whole bool
}

func newDraft(base *engine.Snapshot, now time.Time) *Draft {
	return &Draft{Base: base, Now: now, positions: map[string]int{}, origins: map[string]origin{}}
}

// NewID returns an id that sorts after those before it. A database appends such
// keys to its indexes, which keeps the time of a large import in step with its size.
func NewID() string { return uuid.Must(uuid.NewV7()).String() }

// Put adds or replaces a record, which the draft then owns: pass a new one or
// a [Copy]. The paths of its errors start with at.
func (d *Draft) Put(record models.Record, at ...any) { d.put(record, origin{path: at}) }

func (d *Draft) put(record models.Record, from origin) {
	id := record.Metadata().ID
	d.origins[id] = from
	if position, known := d.positions[id]; known {
		if !sameKind(d.touched[position], record) {
			d.fail(record, models.Errorf(models.CodeConflict, "id", "the id %s is used twice", id))
			return
		}
		d.touched[position] = record
		return
	}
	d.positions[id] = len(d.touched)
	d.touched = append(d.touched, record)
}

// Locate says where a tile, rule, option or bundle item came from. Without it,
// the paths of a part's errors go by its record and its index there.
func (d *Draft) Locate(partID string, at ...any) { d.origins[partID] = origin{path: at} }

// Blame puts every error of a record at one path, such as that of an id which led to it.
func (d *Draft) Blame(id string, at ...any) { d.origins[id] = origin{path: at, whole: true} }

// Delete removes a record that nothing links to.
func (d *Draft) Delete(record models.Record) { d.deleted = append(d.deleted, record) }

// Report notes problems, if err has any, below a path. The write will fail,
// but only after validation has added whatever else is wrong.
func (d *Draft) Report(err error, at ...any) { d.errs.Nest(err, at...) }

// KeepHistory is for records that come with their past, as in an export: their
// times are kept as given, and they may be archived or link to what is.
func (d *Draft) KeepHistory() { d.keepHistory = true }

// Settings returns the settings as the draft has them. To change them, use [Edit].
func (d *Draft) Settings() *models.Settings { return Get[*models.Settings](d, models.SettingsID) }

// Get returns a record as the draft has it, or nil. It is for reading only.
func Get[T models.Record](d *Draft, id string) T {
	if position, known := d.positions[id]; known {
		record, _ := d.touched[position].(T)
		return record
	}
	return engine.Get[T](d.Base, id)
}

// Edit puts a copy of a live record in the draft, unless it is there already,
// and returns it to be changed. An unknown or archived id is an error with no path.
func Edit[T models.Record](d *Draft, id string, at ...any) (T, error) {
	if position, known := d.positions[id]; known {
		if record, ok := d.touched[position].(T); ok {
			return record, nil
		}
	}
	record, err := engine.Live[T](d.Base, id)
	if err == nil {
		record = Copy(record)
		d.Put(record, at...)
	}
	return record, err
}

// PrivateStructure returns a group's own structure to be changed, and creates
// it if there is none yet. The group must be one that the draft owns.
func (d *Draft) PrivateStructure(group *models.ProductGroup, at ...any) (*models.PriceStructure, error) {
	if group.PrivateStructureID != nil {
		return Edit[*models.PriceStructure](d, *group.PrivateStructureID, at...)
	}
	structure := models.NewPriceStructure(NewID())
	structure.Name, structure.PriceStructureType = NameFrom(group), models.StructurePrivate
	group.PrivateStructureID = &structure.ID
	d.Put(structure, at...)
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
func (d *Draft) fail(record models.Record, err error) {
	if err == nil {
		return
	}
	listField, partIDs := models.Parts(record)
	for _, problem := range models.Problems(err) {
		from, field := d.origins[record.Metadata().ID], problem.Field
		if len(field) >= 2 && field[0] == listField {
			if ofPart, located := d.origins[partIDs[field[1].(int)]]; located {
				from, field = ofPart, field[2:]
			}
		}
		placed := *problem
		if placed.Field = from.path.With(field...); from.whole {
			placed.Field, placed.Message = from.path, problem.Error()
		}
		d.errs = append(d.errs, &placed)
	}
}
