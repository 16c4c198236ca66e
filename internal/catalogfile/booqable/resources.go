// Package booqable reads the JSON:API documents that Booqable's API returns.
//
// Ids are kept, so a record that the catalog has is changed in place, and an
// attribute that a document leaves out keeps its stored value.
package booqable

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// The types of resource that are read.
const (
	structures  = "price_structures"
	tiles       = "price_tiles"
	rulesets    = "price_rulesets"
	rules       = "price_rules"
	groups      = "product_groups"
	products    = "products"
	bundles     = "bundles"
	bundleItems = "bundle_items"

	taxCategories = "tax_categories" // only for their names
)

var knownTypes = []string{structures, tiles, rulesets, rules, groups, products, bundles, bundleItems}

// resource is one record, with every copy of it that the documents hold.
type resource struct {
	kind, id string
	copies   []*jsondoc.Node
	parent   string    // the id of the record whose relationships list it
	list     *partList // nil if its relationships do not list its parts
}

// get returns an attribute from the last copy that has it.
func (r *resource) get(name string) *jsondoc.Node {
	for _, node := range slices.Backward(r.copies) {
		if attribute := node.Get("attributes").Get(name); attribute.Present() {
			return attribute
		}
	}
	return r.copies[0].Get("attributes").Get(name)
}

// link returns the id of a related record, from an attribute or from the relationships.
func (r *resource) link(name string) *jsondoc.Node {
	found := r.get(name + "_id")
	for _, node := range r.copies {
		found = found.Or(node.Get("relationships").Get(name).Get("data").Get("id"))
	}
	return found
}

// Locate finds the attribute behind one of our fields.
func (r *resource) Locate(field models.Path) report.Place {
	var name string
	if len(field) > 0 {
		name, _ = field[0].(string)
	}
	switch name {
	case "":
		return r.copies[0].Place()
	case "id":
		return r.copies[0].Get("id").Place()
	case "privateStructureId":
		name = "priceStructureId"
	}
	var snake strings.Builder
	for _, letter := range name {
		if unicode.IsUpper(letter) {
			snake.WriteByte('_')
		}
		snake.WriteRune(unicode.ToLower(letter))
	}
	if related, isLink := strings.CutSuffix(snake.String(), "_id"); isLink {
		return r.link(related).Place()
	}
	return r.get(snake.String()).Place()
}

type importer struct {
	*batch.Batch
	now    models.Instant
	byType map[string][]*resource
	byID   map[string]*resource
	made   map[string]models.Record
	// A private structure may name its group, in place of the group naming it.
	ownStructures map[string]string
	// For each group that is in no document, the product from which it was read.
	founders map[string]*resource
	// Some record has no attributes. Reading on would only call each of its fields missing.
	unreadable bool
}

// Recognises reports whether a document is of JSON:API.
func Recognises(root *jsondoc.Node) bool { return root.Get("data").Present() }

// Import puts the records of all the documents in a batch. They may link to each other in any order.
func Import(b *batch.Batch, documents []*jsondoc.Node, now models.Instant) {
	im := &importer{Batch: b, now: now, byType: map[string][]*resource{}, byID: map[string]*resource{}, made: map[string]models.Record{}}
	for _, root := range documents {
		im.collect(root)
	}
	if im.unreadable {
		return
	}
	warnOfOtherPages(b.Log, documents)
	im.readPartLists(structures, tiles)
	im.readPartLists(rulesets, rules)
	im.readPartLists(groups, products)
	im.readPartLists(bundles, bundleItems)
	im.readStructures()
	im.readRulesets()
	im.readProducts()
	im.readBundles()
	for _, category := range im.byType[taxCategories] {
		im.taxCategory(category.copies[0].Get("id"))
	}
}

func (im *importer) collect(root *jsondoc.Node) {
	nodes := []*jsondoc.Node{root.Get("data")}
	if !nodes[0].IsObject() {
		nodes = nodes[0].Objects()
	}
	file, skipped := report.Place{File: root.Place().File}, map[string]int{}
	if len(nodes) == 0 {
		im.Warnf(file, `has no records in "data"`)
	}
	for _, node := range append(nodes, root.Get("included").Objects()...) {
		kind, ok := node.Get("type").Required().Text()
		kind = table.Key(kind)
		known := slices.Contains(knownTypes, kind)
		if ok && !known {
			if skipped[kind]++; kind != taxCategories {
				continue
			}
		}
		if attributes := node.Get("attributes"); attributes.Given() && !attributes.IsObject() {
			attributes.Errorf("must be an object")
		} else if known && !attributes.Given() {
			node.Errorf("the %s %q has no attributes; fetch it again with its fields, and save the answer as it comes", nounOf(kind), node.Get("id").String())
			im.unreadable = true
		}
		if id, given := node.Get("id").Required().Text(); ok && given {
			im.add(kind, id, node)
		}
	}
	var counts []string
	for _, kind := range slices.Sorted(maps.Keys(skipped)) {
		counts = append(counts, strconv.Itoa(skipped[kind])+" of "+strconv.Quote(kind))
	}
	if len(counts) > 0 {
		im.Warnf(file, "has types that are skipped: %s", strings.Join(counts, ", "))
	}
}

func (im *importer) add(kind, id string, node *jsondoc.Node) {
	r := im.byID[id]
	switch {
	case r == nil:
		r = &resource{kind: kind, id: id}
		im.byID[id], im.byType[kind] = r, append(im.byType[kind], r)
	case r.kind != kind:
		node.Get("id").Errorf("is also the id of one of the %s", r.kind)
		return
	default:
		for _, name := range node.Get("attributes").Keys() {
			if earlier, later := r.get(name), node.Get("attributes").Get(name); earlier.Present() && earlier.String() != later.String() && name != "updated_at" {
				later.Warnf("replaces the earlier value %q from %s", earlier.String(), earlier.Place())
			}
		}
	}
	r.copies = append(r.copies, node)
}

// resource returns the one of a type with an id, or nil.
func (im *importer) resource(kind, id string) *resource {
	if r := im.byID[id]; r != nil && r.kind == kind {
		return r
	}
	return nil
}
