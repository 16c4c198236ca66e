package store

import (
	"reflect"
	"slices"

	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/models"
)

// batchSize keeps a statement far below both databases' limits on parameters.
const batchSize = 500

// tables has a record of each kind, with what is linked to before what links to it.
var tables = []models.Record{
	&models.Settings{}, &models.TaxCategory{}, &models.PriceStructure{}, &models.PriceRuleset{}, &models.ProductGroup{},
	&models.Product{}, &models.OptionGroup{}, &models.Bundle{}, &models.Coupon{},
}

// load reads the records with some ids, or all if ids is nil.
func (tx *Tx) load(ids []string) ([]models.Record, error) {
	var records []models.Record
	shared := sharedStrings{}
	for _, table := range tables {
		query := tx.db.Model(table)
		if ids != nil {
			query = query.Where("id IN ?", ids)
		}
		found := reflect.New(reflect.SliceOf(reflect.TypeOf(table)))
		if err := query.Find(found.Interface()).Error; err != nil {
			return nil, err
		}
		for _, record := range found.Elem().Seq2() {
			records = append(records, record.Interface().(models.Record))
			shared.apply(records[len(records)-1])
		}
	}
	return records, nil
}

// sharedStrings lets the records that are read most keep one copy of each id
// and enum. With a large catalog, pricing mostly waits for memory, and this halves what it reads.
type sharedStrings map[string]*string

func (s sharedStrings) of(text string) *string {
	if s[text] == nil {
		s[text] = &text
	}
	return s[text]
}

func (s sharedStrings) apply(record models.Record) {
	switch r := record.(type) {
	case *models.Product:
		r.ProductGroupID = *s.of(r.ProductGroupID)
	case *models.ProductGroup:
		r.ID = *s.of(r.ID)
		r.ProductType = models.ProductType(*s.of(string(r.ProductType)))
		r.PriceType = models.PriceType(*s.of(string(r.PriceType)))
		r.PricePeriod = models.PricePeriod(*s.of(string(r.PricePeriod)))
		for _, link := range []**string{&r.PriceStructureID, &r.PriceRulesetID} {
			if *link != nil {
				*link = s.of(**link)
			}
		}
	}
}

// upsert writes records table by table, in batches.
func (tx *Tx) upsert(records []models.Record) error {
	for _, table := range tables {
		kind := reflect.TypeOf(table)
		ofKind := slices.DeleteFunc(slices.Clone(records), func(r models.Record) bool { return reflect.TypeOf(r) != kind })
		for batch := range slices.Chunk(ofKind, batchSize) {
			rows := reflect.MakeSlice(reflect.SliceOf(kind), len(batch), len(batch))
			for i, record := range batch {
				rows.Index(i).Set(reflect.ValueOf(record))
			}
			if err := tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(rows.Interface()).Error; err != nil {
				return err
			}
		}
	}
	return nil
}
