package store

import (
	"reflect"
	"slices"

	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// batchSize keeps a statement far below both databases' limits on parameters.
const batchSize = 500

// load reads the records with some ids, or if ids is nil all but those of [Tx.EachEntry].
func (tx *Tx) load(ids []string) ([]models.Record, error) {
	var records []models.Record
	shared := sharedStrings{}
	for _, kind := range kinds.All {
		query := tx.db.Model(kind.New())
		if ids != nil {
			query = query.Where("id IN ?", ids)
		} else if kind == kinds.PriceListEntries {
			continue
		}
		found := reflect.New(reflect.SliceOf(kind.Type))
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
	byKind := kinds.Group(records)
	for _, kind := range kinds.All {
		for batch := range slices.Chunk(byKind[kind.Index], batchSize) {
			rows := reflect.MakeSlice(reflect.SliceOf(kind.Type), len(batch), len(batch))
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

// apply writes the records that some changes leave, and then deletes the others, each before what it links to.
func (tx *Tx) apply(changes []change.Change) error {
	kept, _ := change.Split(changes)
	if err := tx.upsert(kept); err != nil {
		return err
	}
	var removed [len(kinds.All)][]string
	for _, c := range changes {
		if c.After == nil {
			removed[c.Kind.Index] = append(removed[c.Kind.Index], c.ID())
		}
	}
	for _, kind := range slices.Backward(kinds.All[:]) {
		for ids := range slices.Chunk(removed[kind.Index], batchSize) {
			if err := tx.db.Where("id IN ?", ids).Delete(kind.New()).Error; err != nil {
				return err
			}
		}
	}
	return nil
}
