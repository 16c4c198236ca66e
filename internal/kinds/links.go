package kinds

import (
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// link is a field that holds the id of another record, or a list of such ids.
type link struct {
	path []string // of field names, through any lists
	to   models.Record
	rule linkRule
}

type linkRule int

const (
	// liveWhenSet: what it leads to must be live when the link is made, and may be archived later.
	liveWhenSet linkRule = iota
	// liveWhileLive: what it leads to must be live for as long as the record is.
	liveWhileLive
	// ownCheck leaves it to the descriptor's check.
	ownCheck
)

func linkTo[T models.Record](path string, rule linkRule) link {
	var none T
	return link{strings.Split(path, "."), none, rule}
}

// each visits the ids that a record holds in the link's field. holder is that field, and at is valid only during the visit.
func (l link) each(record models.Record, visit func(id string, at models.Path, holder reflect.Value)) {
	var walk func(value, holder reflect.Value, rest []string, at models.Path)
	walk = func(value, holder reflect.Value, rest []string, at models.Path) {
		switch value.Kind() {
		case reflect.Pointer:
			walk(value.Elem(), holder, rest, at)
		case reflect.Slice:
			for i := range value.Len() {
				walk(value.Index(i), holder, rest, append(at, i))
			}
		case reflect.Struct:
			described := layout.Of(value.Type()).Field(rest[0])
			if field := described.In(value); !described.Optional || !field.IsZero() {
				walk(field, field, rest[1:], append(at, rest[0]))
			}
		case reflect.String:
			visit(value.String(), at, holder)
		}
	}
	walk(reflect.ValueOf(record), reflect.Value{}, l.path, nil)
}

// LinksTo reports whether a record of k can link to one of another kind.
func (k *Kind) LinksTo(other *Kind) bool {
	return slices.ContainsFunc(k.links, func(l link) bool { return reflect.TypeOf(l.to) == other.Type })
}

// LinksOf returns the ids that a record links to.
func (k *Kind) LinksOf(record models.Record) (ids []string) {
	for _, l := range k.links {
		l.each(record, func(id string, _ models.Path, _ reflect.Value) { ids = append(ids, id) })
	}
	return ids
}

// Unlink takes an id out of a record's links. Where the field cannot be empty, validation will say so.
func (k *Kind) Unlink(record models.Record, id string) {
	for _, l := range k.links {
		var holders []reflect.Value
		l.each(record, func(linked string, _ models.Path, holder reflect.Value) {
			if linked == id {
				holders = append(holders, holder)
			}
		})
		for _, holder := range holders {
			if list := reflect.Indirect(holder); list.Kind() == reflect.Slice {
				list.Set(reflect.ValueOf(slices.DeleteFunc(list.Interface().([]string), func(other string) bool { return other == id })))
			} else {
				holder.SetZero()
			}
		}
	}
}
