// Package kinds describes each kind of record once. The engine's tables, a
// write's checks, the store, history, drafts, export and copy all range over [All].
package kinds

import (
	"cmp"
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// All has every kind, with what a foreign key leads to before what holds it.
var All = [...]*Kind{Settings, TaxCategories, PriceStructures, PriceRulesets, ProductGroups, Products, OptionGroups, Bundles, Coupons, PriceLists, PriceListEntries, Fees, Promotions}

// Catalog is what a descriptor may ask of a snapshot.
type Catalog interface {
	Record(id string) models.Record
	Settings() *models.Settings
	OfKind(like models.Record) []models.Record
	Shows(models.Record) bool
	Namesakes(models.Record) []models.Record
	Owners(partID string) []models.Record
	ProductsOf(groupID string) []*models.Product
	OptionGroupsOf(groupID string) []*models.OptionGroup
	SharedOptionGroups() []*models.OptionGroup
	GroupsOffering(sharedOptionGroupID string) iter.Seq[*models.ProductGroup]
	BundlesUsing(id string) []*models.Bundle
	PriceListsFor(customerGroup string) []*models.PriceList
	PriceListCounts() (liveLists, entries int)
}

// Records is a catalog, or a write on one.
type Records interface{ Record(id string) models.Record }

// descriptor is all that there is to say about a kind, beside its model. Only name and label are needed.
type descriptor[T models.Record] struct {
	name, plural string // plural is name + "s" unless given
	label        func(T) string
	labelIn      func(Records, T) string // for a kind that is better named by what it links to
	// Whether it and its parts are archived, and not removed.
	archives, archivesParts bool
	unique                  string // a text field that no two live records share, in any letter case
	links                   []link
	// under returns the ids by which the engine lists the record, and owns that of a record which is its alone.
	under func(T) []string
	owns  func(T) *string
	// public says whether a storefront key sees a live record. Without it none does.
	public func(Catalog, T) bool
	// replacedWhole is for a kind whose id follows from its fields, and of which a write sets them all.
	replacedWhole bool
	// complete fills in what a writer may leave out. Here and in check, old is nil for a new record.
	complete func(w Writer, record, old T)
	// order sorts the parts. It comes after validation, which names them by the order in which they were given.
	order func(T)
	// check holds a record to the others, beyond its links and its unique field.
	check func(c *Checker, record, old T)
}

// Writer is the write in which a record is completed.
type Writer interface {
	// Record returns a record as the write has it, or nil.
	Record(id string) models.Record
	NewID() string
}

// Kind is a descriptor that takes any record of its kind.
type Kind struct {
	Name, Plural            string // in messages
	List                    string // its field in [models.Catalog] and the export, and its name in stored history
	Index                   int    // of that field
	Archives, ArchivesParts bool
	ReplacedWhole           bool
	Sorted                  bool // the order of its parts follows from their fields
	Type                    reflect.Type

	Label    func(models.Record) string
	Under    func(models.Record) []string
	Owns     func(models.Record) *string
	Public   func(Catalog, models.Record) bool
	Complete func(w Writer, record, old models.Record)
	Order    func(models.Record)

	labelIn func(Records, models.Record) string
	unique  *layout.Field
	links   []link
	check   func(c *Checker, record, old models.Record)
}

func describe[T models.Record](d descriptor[T]) *Kind {
	model := reflect.TypeFor[T]()
	index, list := placeInCatalog(model)
	return &Kind{
		Name: d.name, Plural: cmp.Or(d.plural, d.name+"s"), List: list, Index: index,
		Archives: d.archives, ArchivesParts: d.archivesParts, Sorted: d.order != nil, Type: model,
		unique: layout.Of(model).Field(d.unique), links: d.links, ReplacedWhole: d.replacedWhole,
		Label: untyped(d.label), Under: untyped(d.under), Owns: untyped(d.owns),
		Complete: untypedPair(d.complete), check: untypedPair(d.check),
		labelIn: func(in Records, record models.Record) string {
			if d.labelIn == nil {
				return d.label(record.(T))
			}
			return d.labelIn(in, record.(T))
		},
		Public: func(c Catalog, record models.Record) bool { return d.public != nil && d.public(c, record.(T)) },
		Order: func(record models.Record) {
			if d.order != nil {
				d.order(record.(T))
			}
		},
	}
}

func untyped[T models.Record, R any](f func(T) R) func(models.Record) R {
	return func(record models.Record) (result R) {
		if f != nil {
			result = f(record.(T))
		}
		return result
	}
}

func untypedPair[T models.Record, C any](f func(C, T, T)) func(C, models.Record, models.Record) {
	return func(with C, record, old models.Record) {
		if typed, _ := old.(T); f != nil {
			f(with, record.(T), typed)
		}
	}
}

func placeInCatalog(model reflect.Type) (index int, list string) {
	catalog := reflect.ValueOf(models.Catalog{})
	for i, field := range layout.Of(catalog.Type()).Fields {
		if t := field.In(catalog).Type(); t == model || t == reflect.SliceOf(model) {
			return i, field.Name
		}
	}
	panic(fmt.Sprintf("%v has no field in models.Catalog", model))
}

func everyone[T models.Record](Catalog, T) bool { return true }

// Find returns the kind of a record, which may be a nil pointer, or nil if it has no descriptor.
func Find(record models.Record) *Kind {
	model := reflect.TypeOf(record)
	for _, kind := range &All {
		if kind.Type == model {
			return kind
		}
	}
	return nil
}

// Of is [Find] for a record that is to be kept: without a descriptor it would be lost.
func Of(record models.Record) *Kind {
	kind := Find(record)
	if kind == nil {
		panic(fmt.Sprintf("%T has no descriptor in kinds.All", record))
	}
	return kind
}

// Group sorts records by kind, under each kind's Index.
func Group(records []models.Record) (byKind [len(All)][]models.Record) {
	for _, record := range records {
		index := Of(record).Index
		byKind[index] = append(byKind[index], record)
	}
	return byKind
}

// Listed returns the kind with a [Kind.List], or nil.
func Listed(list string) *Kind {
	if at := slices.IndexFunc(All[:], func(kind *Kind) bool { return kind.List == list }); at >= 0 {
		return All[at]
	}
	return nil
}

// New returns an empty record.
func (k *Kind) New() models.Record { return reflect.New(k.Type.Elem()).Interface().(models.Record) }

// UniqueName returns the text that no other live record of the kind may have, or "".
func (k *Kind) UniqueName(record models.Record) string {
	if k.unique == nil {
		return ""
	}
	if text := reflect.Indirect(k.unique.In(reflect.ValueOf(record))); text.IsValid() && strings.TrimSpace(text.String()) != "" {
		return text.String()
	}
	return ""
}

// LabelIn is [Kind.Label] where a catalog is at hand.
func (k *Kind) LabelIn(in Records, record models.Record) string { return k.labelIn(in, record) }

// Mention names a record in a message, as in `the product "Tent"`.
func (k *Kind) Mention(record models.Record) string { return k.mention(k.Label(record)) }

// MentionIn is [Kind.Mention] where a catalog is at hand.
func (k *Kind) MentionIn(in Records, record models.Record) string {
	return k.mention(k.LabelIn(in, record))
}

func (k *Kind) mention(label string) string {
	if k.Name == k.Plural {
		return "the " + k.Name
	}
	return fmt.Sprintf("the %s %.200q", k.Name, label)
}

// Count writes a number of records, as in "2 tax categories".
func (k *Kind) Count(n int) string {
	switch {
	case k.Name == k.Plural:
		return "the " + k.Name
	case n == 1:
		return "1 " + k.Name
	}
	return fmt.Sprintf("%d %s", n, k.Plural)
}

// NotFound is the error for an id that nothing of some name has.
func NotFound(noun, id string) error {
	return models.Errorf(models.CodeNotFound, "", "no %s has the id %.100q", noun, id)
}

// Archived is the error for naming a record that is archived.
func (k *Kind) Archived(record models.Record) error {
	return models.Errorf(models.CodeArchived, "", "%s is archived; restore it first", k.Mention(record))
}
