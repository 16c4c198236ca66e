// Package models holds Ratebook's records as plain structs.
//
// The same struct is what the API returns, what the database stores and what
// the JSON export writes. Records link to each other by id, never by pointer.
// A record's Validate reports all that is wrong with it alone, as [Errors]
// whose paths use the API's field names.
package models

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
	Settings        *Settings         `json:"settings,omitempty"`
	TaxCategories   []*TaxCategory    `json:"taxCategories,omitempty"`
	PriceStructures []*PriceStructure `json:"priceStructures,omitempty"`
	PriceRulesets   []*PriceRuleset   `json:"priceRulesets,omitempty"`
	ProductGroups   []*ProductGroup   `json:"productGroups,omitempty"`
	Products        []*Product        `json:"products,omitempty"`
	OptionGroups    []*OptionGroup    `json:"optionGroups,omitempty"`
	Bundles         []*Bundle         `json:"bundles,omitempty"`
	Coupons         []*Coupon         `json:"coupons,omitempty"`
}

// Add appends a record to the list of its kind.
func (c *Catalog) Add(record Record) {
	switch r := record.(type) {
	case *Settings:
		c.Settings = r
	case *TaxCategory:
		c.TaxCategories = append(c.TaxCategories, r)
	case *PriceStructure:
		c.PriceStructures = append(c.PriceStructures, r)
	case *PriceRuleset:
		c.PriceRulesets = append(c.PriceRulesets, r)
	case *ProductGroup:
		c.ProductGroups = append(c.ProductGroups, r)
	case *Product:
		c.Products = append(c.Products, r)
	case *OptionGroup:
		c.OptionGroups = append(c.OptionGroups, r)
	case *Bundle:
		c.Bundles = append(c.Bundles, r)
	case *Coupon:
		c.Coupons = append(c.Coupons, r)
	}
}

// Records returns every record, in the order of the fields.
func (c *Catalog) Records() []Record {
	var records []Record
	if c.Settings != nil {
		records = append(records, c.Settings)
	}
	records = appendRecords(records, c.TaxCategories)
	records = appendRecords(records, c.PriceStructures)
	records = appendRecords(records, c.PriceRulesets)
	records = appendRecords(records, c.ProductGroups)
	records = appendRecords(records, c.Products)
	records = appendRecords(records, c.OptionGroups)
	records = appendRecords(records, c.Bundles)
	return appendRecords(records, c.Coupons)
}

func appendRecords[T Record](records []Record, more []T) []Record {
	for _, record := range more {
		records = append(records, record)
	}
	return records
}

// Parts returns the field and the ids of the entries that are stored inside a
// record and can be named by id: tiles, rules, options and bundle items.
func Parts(record Record) (field string, ids []string) {
	switch r := record.(type) {
	case *PriceStructure:
		return "priceTiles", idsOf(r.PriceTiles, func(t *PriceTile) string { return t.ID })
	case *PriceRuleset:
		return "priceRules", idsOf(r.PriceRules, func(r *PriceRule) string { return r.ID })
	case *OptionGroup:
		return "options", idsOf(r.Options, func(o *Option) string { return o.ID })
	case *Bundle:
		return "bundleItems", idsOf(r.BundleItems, func(i *BundleItem) string { return i.ID })
	}
	return "", nil
}

func idsOf[T any](parts []T, id func(T) string) []string {
	ids := make([]string, len(parts))
	for i, part := range parts {
		ids[i] = id(part)
	}
	return ids
}
