// Package whole writes the whole catalog as versioned JSON, and reads it back.
package whole

import (
	"reflect"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// formatVersion rises when a file could no longer be read by the release before.
const formatVersion = 1

type document struct {
	FormatVersion int `json:"formatVersion"`
	models.Catalog
}

// Recognises reports whether a document is an export.
func Recognises(root *jsondoc.Node) bool { return root.Get("formatVersion").Present() }

// Import puts the records of an export in a batch, each in place of the one with its id.
// currency is the one that the import was told to set, or "".
func Import(b *batch.Batch, root *jsondoc.Node, currency string) {
	node := root.Get("formatVersion")
	switch version, ok := node.Required().Int(); {
	case !ok:
		return
	case version > formatVersion:
		node.Errorf("is a newer format than this Ratebook reads, which is %d; upgrade Ratebook to import the file", formatVersion)
		return
	case version < 1:
		node.Errorf("is not a format version; the first was 1")
		return
	}
	var file document
	decode(root, reflect.ValueOf(&file).Elem())
	if file.Settings != nil {
		checkCurrency(b, root.Get("settings").Get("currency"), currency)
	}
	byKind := kinds.Group(file.Records())
	for _, kind := range kinds.All {
		putAll(b, byKind[kind.Index], root.Get(kind.List))
	}
}

// checkCurrency keeps a file from turning stored prices into those of another currency unasked.
func checkCurrency(b *batch.Batch, node *jsondoc.Node, asked string) {
	switch stored, given := b.Catalog.Settings().Currency, node.String(); {
	case asked != "" && models.Fold(asked) != models.Fold(given):
		node.Errorf("is not %s, which --currency asks for; amounts are never converted", asked)
	case asked == "" && given != stored && b.Catalog.Largest().Products > 0:
		node.Errorf("is not the catalog's currency, %s; amounts are never converted, so if the file is right, set the currency with --currency %s", stored, given)
	}
}

func putAll(b *batch.Batch, records []models.Record, list *jsondoc.Node) {
	if len(records) == 1 && !list.IsList() {
		put(b, records[0], list)
		return
	}
	seen := make(map[string]int, len(records))
	for i, record := range records {
		id := record.Metadata().ID
		if first, repeated := seen[id]; repeated && id != "" {
			list.At(i).Get("id").Errorf("is also the id at %s", list.At(first).Place().Path)
			continue
		}
		seen[id] = i
		put(b, record, element{list, i})
	}
}

// element is where a record stands in a list. Its node would keep all its values in memory.
type element struct {
	list  *jsondoc.Node
	index int
}

func (e element) Locate(field models.Path) report.Place { return e.list.At(e.index).Locate(field) }

// put keeps the file's times unless the catalog has the record from then or later.
// So a file that was edited by hand stamps what it changes, and only once.
func put(b *batch.Batch, record models.Record, origin report.Origin) {
	stored := b.Catalog.Record(record.Metadata().ID)
	if coupon, ok := record.(*models.Coupon); ok {
		if old, ok := stored.(*models.Coupon); ok {
			coupon.Redemptions = max(coupon.Redemptions, old.Redemptions) // an old file does not undo their use
		}
	}
	dated := stored == nil || stored.Metadata().UpdatedAt < record.Metadata().UpdatedAt
	b.PutEntry(batch.Entry{Record: record, Origin: origin, Dated: dated})
}
