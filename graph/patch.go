package graph

import (
	"cmp"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// patcher applies one input to one record or part, and reports problems to the editor.
type patcher struct {
	*service.Editor
	at       models.Path
	creating bool
}

func inputPatcher(ed *service.Editor, creating bool) patcher {
	return patcher{ed, models.Path{"input"}, creating}
}

func (p patcher) fail(err error, field ...any) { p.Report(err, p.at.With(field...)...) }

func (p patcher) invalid(field, message string) {
	p.fail(models.Errorf(models.CodeInvalid, field, "%s", message))
}

// fitsOneWrite reports a list of inputs that is too long.
func (p patcher) fitsOneWrite(field string, entries, limit int) bool {
	if entries > limit {
		p.fail(models.Errorf(models.CodeLimitExceeded, field, "has %d entries, and the limit for one write is %d", entries, limit))
	}
	return entries <= limit
}

// set patches a required field: absent keeps it, and null is an error. In a new record, null leaves the default.
func set[T any](p patcher, name string, field *T, in graphql.Omittable[*T]) {
	if value := in.Value(); value != nil {
		*field = *value
	} else if in.IsSet() && !p.creating {
		p.invalid(name, "cannot be cleared; leave it out to keep it")
	}
}

// setIfGiven patches a field that cannot be null, and is newer than some clients. Once
// generated again they send null for what they do not know, so null keeps it too.
func setIfGiven[T any](field *T, in graphql.Omittable[*T]) {
	if value := in.Value(); value != nil {
		*field = *value
	}
}

// setListIfGiven is setIfGiven for a list, which an empty one clears.
func setListIfGiven[T any](field *[]T, in graphql.Omittable[[]T]) {
	if list := in.Value(); list != nil {
		*field = list
	}
}

// pointAtListIfGiven is setListIfGiven for a list behind a pointer.
func pointAtListIfGiven[T any](field **[]T, in graphql.Omittable[[]T]) {
	if list := in.Value(); list != nil {
		*field = &list
	}
}

// setOrClear patches a field that may be empty: absent keeps it, and null clears it.
func setOrClear[T any](field *T, in graphql.Omittable[T]) {
	if in.IsSet() {
		*field = in.Value()
	}
}

// setOrReset patches a field whose zero value means none: absent keeps it, and null resets it.
func setOrReset[T any](field *T, in graphql.Omittable[*T]) {
	if in.IsSet() {
		*field = valueOf(in)
	}
}

// setTime is setOrClear for a time, which is stored in the form that convert gives it.
func setTime[T any](field **T, in graphql.Omittable[*models.DateTime], convert func(models.DateTime) T) {
	if given := in.Value(); given != nil {
		*field = new(convert(*given))
	} else if in.IsSet() {
		*field = nil
	}
}

// setValidity reads a date alone as the start of that day, or at the end as all of it.
func (p patcher) setValidity(from, till **models.Instant, fromIn, tillIn graphql.Omittable[*models.DateTime]) {
	instant := func(at models.DateTime) models.Instant { return models.InstantOf(p.Settings().Time(at)) }
	setTime(from, fromIn, instant)
	setTime(till, tillIn, func(end models.DateTime) models.Instant { return instant(end.AsEnd()) })
}

func valueOf[T any](in graphql.Omittable[*T]) (value T) {
	if given := in.Value(); given != nil {
		value = *given
	}
	return value
}

// entryKey is what an entry of a nested list says about itself.
type entryKey struct {
	id              graphql.Omittable[*string]
	destroy, create graphql.Omittable[*bool]
}

// notNested refuses a key outside a nested list. An input may repeat the id that it is for.
func (p patcher) notNested(key entryKey, id string) {
	if given := key.id.Value(); given != nil && *given != id {
		p.invalid("id", "is only for an entry of a nested list")
	}
	if valueOf(key.destroy) {
		p.invalid("destroy", "is only for an entry of a nested list")
	}
	if valueOf(key.create) {
		p.invalid("create", "is only for an entry of a nested list")
	}
}

// nestedList says how the entries of one nested list are found, added, changed and removed.
type nestedList[T, I any] struct {
	field  string
	limit  int // of entries in one input
	key    func(*I) entryKey
	find   func(id string, at models.Path) (*T, error)
	add    func(id string, at models.Path) *T
	remove func(entry *T, at models.Path)
	patch  func(patcher, *T, *I)
}

// apply adds an entry without id or with create, changes one with id, removes one with destroy, and leaves the rest.
func (l nestedList[T, I]) apply(parent patcher, inputs []*I) {
	if !parent.fitsOneWrite(l.field, len(inputs), l.limit) {
		return
	}
	for i, in := range inputs {
		id, destroy := l.key(in).id.Value(), valueOf(l.key(in).destroy)
		p := patcher{parent.Editor, parent.at.With(l.field, i), id == nil || valueOf(l.key(in).create)}
		switch {
		case p.creating && destroy:
			p.invalid("destroy", "needs the id of the entry to remove")
			continue
		case p.creating && id != nil && *id == "":
			p.invalid("id", "must not be empty")
			continue
		case p.creating:
			l.patch(p, l.add(cmp.Or(*orEmpty(id), service.NewID()), p.at), in)
			continue
		}
		switch entry, err := l.find(*id, p.at); {
		case err != nil:
			p.fail(err, "id")
		case destroy:
			l.remove(entry, p.at)
		default:
			l.patch(p, entry, in)
		}
	}
}

// partsList is a nested list whose entries are stored inside their parent. The caller adds key and patch.
func partsList[T, I any](ed *service.Editor, field string, parts *[]*T, idOf func(*T) string, fresh func(id string) *T) nestedList[T, I] {
	return nestedList[T, I]{
		field: field,
		limit: 2 * models.MaxParts, // enough to replace them all
		find: func(id string, at models.Path) (*T, error) {
			index := slices.IndexFunc(*parts, func(part *T) bool { return idOf(part) == id })
			if index < 0 {
				return nil, kinds.NotFound("entry of "+field, id)
			}
			ed.Locate(id, at...)
			return (*parts)[index], nil
		},
		add: func(id string, at models.Path) *T {
			part := fresh(id)
			*parts = append(*parts, part)
			ed.Locate(id, at...)
			return part
		},
		remove: func(entry *T, _ models.Path) { *parts = without(*parts, entry) },
	}
}

func without[T any](list []*T, entry *T) []*T {
	return slices.DeleteFunc(list, func(other *T) bool { return other == entry })
}

// partByID returns the tile or rule with an id, or nil.
func partByID[T interface{ Metadata() *models.Meta }](parts []T, id string) (found T) {
	if index := slices.IndexFunc(parts, func(part T) bool { return part.Metadata().ID == id }); index >= 0 {
		return parts[index]
	}
	return found
}
