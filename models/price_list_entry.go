package models

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/money"
)

// PriceListEntry is what a list offers for a product or a group, from some quantity: a fixed price or a percentage.
type PriceListEntry struct {
	Meta                              // its id is that of its [EntryPlace]
	PriceListID      string           `json:"priceListId"`
	ProductID        *string          `json:"productId,omitempty"`
	ProductGroupID   *string          `json:"productGroupId,omitempty"`
	MinQuantity      int              `json:"minQuantity"`
	BasePriceInCents *money.Cents     `json:"basePriceInCents,omitempty"`
	Rates            []*Rate          `json:"rates,omitempty" gorm:"serializer:json"`
	QuantityPrices   []*QuantityPrice `json:"quantityPrices,omitempty" gorm:"serializer:json"`
	Percentage       *money.Decimal   `json:"percentage,omitempty"`
}

// EntryPlace is what no two entries share.
type EntryPlace struct {
	PriceListID string
	SubjectID   string // of a product or a group
	MinQuantity int
}

// Place returns the entry's list, its product or group, and its least quantity.
func (e *PriceListEntry) Place() EntryPlace {
	return EntryPlace{e.PriceListID, *cmp.Or(e.ProductID, e.ProductGroupID, new("")), e.MinQuantity}
}

// ID returns the id of the entry at the place. The parts are escaped, since an imported id may hold a slash.
func (p EntryPlace) ID() string {
	return url.PathEscape(p.PriceListID) + "/" + url.PathEscape(p.SubjectID) + "/" + strconv.Itoa(p.MinQuantity)
}

// ParseEntryID is the reverse of [EntryPlace.ID]. It also takes other spellings of a place, such as "a/b/01".
func ParseEntryID(id string) (_ EntryPlace, ok bool) {
	list, rest, _ := strings.Cut(id, "/")
	subject, least, ok := strings.Cut(rest, "/")
	if !ok {
		return EntryPlace{}, false
	}
	var listErr, subjectErr error
	if strings.Contains(id, "%") { // few have, and a start reads millions
		list, listErr = url.PathUnescape(list)
		subject, subjectErr = url.PathUnescape(subject)
	}
	minQuantity, err := strconv.Atoi(least)
	return EntryPlace{list, subject, minQuantity}, cmp.Or(listErr, subjectErr, err) == nil
}

// Fits reports whether the entry has a percentage, or a fixed price of the sort that a price type takes.
func (e *PriceListEntry) Fits(t PriceType) bool {
	switch {
	case e.Percentage != nil:
		return true
	case t == PriceByRateCard:
		return len(e.Rates) > 0
	case t == PriceByRunSize:
		return len(e.QuantityPrices) > 0
	}
	return e.BasePriceInCents != nil
}

// ValidatePlace reports what is wrong with the fields that name the entry.
func (e *PriceListEntry) ValidatePlace() error {
	var errs Errors
	errs.Check(e.ProductID != nil || e.ProductGroupID != nil, "productId", "is required, unless the entry has productGroupId")
	errs.Check(e.ProductID == nil || e.ProductGroupID == nil, "productGroupId", "give either a product or a group, not both")
	if errs.quantity("minQuantity", e.MinQuantity); len(errs) == 0 && e.ID != e.Place().ID() {
		errs.Add(CodeInvalid, "id", "must be %s, which follows from the entry's list, its product or group and its minQuantity", e.Place().ID())
	}
	return errs.Err()
}

// Validate reports every invalid field.
func (e *PriceListEntry) Validate() error {
	var errs Errors
	errs.Nest(e.ValidatePlace())
	errs.Check(!e.Archived(), "archivedAt", "an entry is never archived; remove it")
	errs.amount("basePriceInCents", e.BasePriceInCents)
	errs.rates("rates", e.Rates)
	errs.runSizes("quantityPrices", e.QuantityPrices)
	errs.adjustment("percentage", e.Percentage)

	const ways = "basePriceInCents, rates, quantityPrices and percentage"
	given := 0
	for _, way := range [...]struct {
		field string
		given bool
	}{{"basePriceInCents", e.BasePriceInCents != nil}, {"rates", len(e.Rates) > 0}, {"quantityPrices", len(e.QuantityPrices) > 0}, {"percentage", e.Percentage != nil}} {
		if !way.given {
			continue
		}
		if given++; errs.Check(given == 1, way.field, "give only one of "+ways) && e.ProductID == nil && e.ProductGroupID != nil {
			errs.Check(way.field == "percentage", way.field, "a fixed price is for one product; give a group a percentage")
		}
	}
	errs.Check(given > 0, "percentage", "an entry needs one of "+ways)
	return errs.Err()
}
