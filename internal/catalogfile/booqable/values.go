package booqable

import (
	"errors"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/models"
)

type node = jsondoc.Node

// enum reads a lower-case value as ours. Validation refuses one that we lack.
func enum[T ~string](n *node) (T, bool) {
	return jsondoc.Parsed(n, func(text string) (T, error) { return T(strings.ToUpper(text)), nil })
}

// trimmed reads text, where blank is no value.
func trimmed(n *node) (string, bool) {
	return jsondoc.Parsed(n, func(text string) (string, error) { return text, nil })
}

func weekday(n *node) (models.Weekday, bool) {
	return jsondoc.Parsed(n, func(text string) (models.Weekday, error) {
		day, err := strconv.Atoi(strings.TrimSuffix(text, ".0"))
		if err != nil || day < 0 || day > 6 {
			return "", errors.New("is not a weekday from 0 for Monday to 6 for Sunday")
		}
		return models.Weekdays()[day], nil
	})
}

func timeOfDay(n *node) (models.TimeOfDay, bool) {
	return jsondoc.Parsed(n, func(text string) (models.TimeOfDay, error) {
		if strings.Count(text, ":") == 2 {
			text = strings.TrimSuffix(text, ":00")
		}
		return models.ParseTimeOfDay(text)
	})
}

func (im *importer) start(n *node) (models.LocalTime, bool) {
	at, ok := jsondoc.Parsed(n, models.ParseDateTime)
	return im.Catalog.Settings().LocalTime(at), ok
}

func (im *importer) end(n *node) (models.LocalTime, bool) {
	at, ok := jsondoc.Parsed(n, models.ParseDateTime)
	return im.Catalog.Settings().LocalTime(at.AsEnd()), ok
}

// nounOf words one of a type of resource: "price tile" for price_tiles.
func nounOf(kind string) string { return strings.TrimSuffix(strings.ReplaceAll(kind, "_", " "), "s") }

// readArchived follows archived, or archived_at where that stands alone. What is archived already keeps its time.
func (im *importer) readArchived(meta *models.Meta, r *resource) {
	at, dated := jsondoc.Parsed(r.get("archived_at"), models.ParseDateTime)
	archived, stated := r.get("archived").Bool()
	switch {
	case !stated && !r.get("archived_at").Present():
	case !archived && (stated || !dated):
		meta.ArchivedAt = nil
	case meta.Archived():
	case dated:
		meta.ArchivedAt = new(models.InstantOf(im.Catalog.Settings().Time(at)))
	default:
		meta.ArchivedAt = new(im.now)
	}
}
