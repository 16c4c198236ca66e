// Package models holds Ratebook's records as plain structs.
//
// The same struct is what the API returns, what the database stores and what
// the JSON export writes. Records link to each other by id, never by pointer.
// A record's Validate reports all that is wrong with it alone, as [Errors]
// whose paths use the API's field names.
package models

import (
	"fmt"
	"reflect"

	"github.com/ratebook/ratebook/internal/layout"
)

// Record is a part of the catalog that is stored on its own.
type Record interface {
	// Metadata gives access to the record's id and times.
	Metadata() *Meta
	// Validate reports every invalid field as [Errors], or returns nil.
	Validate() error
}

// Meta is the id and the times that every record has.
type Meta struct {
	ID         string   `json:"id"`
	CreatedAt  Instant  `json:"createdAt" gorm:"autoCreateTime:false"`
	UpdatedAt  Instant  `json:"updatedAt" gorm:"autoUpdateTime:false"`
	ArchivedAt *Instant `json:"archivedAt,omitempty"`
}

// Metadata returns m.
func (m *Meta) Metadata() *Meta { return m }

// Archived reports whether the record is archived.
func (m *Meta) Archived() bool { return m.ArchivedAt != nil }

// Item is something that has a price: a [*Product] or a [*Bundle].
type Item interface {
	Record
	// ItemName returns its name.
	ItemName() string
}

// Catalog is a set of records: a whole catalog, or the changed part of one.
type Catalog struct {
	Settings         *Settings         `json:"settings,omitempty"`
	TaxCategories    []*TaxCategory    `json:"taxCategories,omitempty"`
	PriceStructures  []*PriceStructure `json:"priceStructures,omitempty"`
	PriceRulesets    []*PriceRuleset   `json:"priceRulesets,omitempty"`
	ProductGroups    []*ProductGroup   `json:"productGroups,omitempty"`
	Products         []*Product        `json:"products,omitempty"`
	OptionGroups     []*OptionGroup    `json:"optionGroups,omitempty"`
	Bundles          []*Bundle         `json:"bundles,omitempty"`
	Coupons          []*Coupon         `json:"coupons,omitempty"`
	PriceLists       []*PriceList      `json:"priceLists,omitempty"`
	PriceListEntries []*PriceListEntry `json:"priceListEntries,omitempty"`
	Fees             []*Fee            `json:"fees,omitempty"`
	Promotions       []*Promotion      `json:"promotions,omitempty"`
}

// Add appends a record to the list of its kind. It panics if the catalog has no such list.
func (c *Catalog) Add(record Record) {
	catalog, value := reflect.ValueOf(c).Elem(), reflect.ValueOf(record)
	for i := range catalog.NumField() {
		switch list := catalog.Field(i); value.Type() {
		case list.Type():
			list.Set(value)
			return
		case list.Type().Elem():
			list.Set(reflect.Append(list, value))
			return
		}
	}
	panic(fmt.Sprintf("models: a Catalog has no field for %T", record))
}

// Records returns every record, in the order of the fields.
func (c *Catalog) Records() []Record {
	var records []Record
	for _, list := range reflect.ValueOf(c).Elem().Fields() {
		if list.Kind() == reflect.Slice {
			for i := range list.Len() {
				records = append(records, list.Index(i).Interface().(Record))
			}
		} else if !list.IsNil() {
			records = append(records, list.Interface().(Record))
		}
	}
	return records
}

// Parts returns the field and the ids of the entries that are stored inside a
// record and can be named by id: tiles, rules, options and bundle items.
func Parts(record Record) (field string, ids []string) {
	if record == nil || layout.Of(reflect.TypeOf(record)).Parts == nil {
		return "", nil
	}
	parts := layout.PartsOf(record)
	ids = make([]string, len(parts))
	for i, part := range parts {
		ids[i] = layout.ID(part).String()
	}
	return layout.Of(reflect.TypeOf(record)).Parts.Name, ids
}
