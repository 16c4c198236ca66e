package models

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/money"
)

// QuantityPrice is a row of a table that prices a whole quantity.
type QuantityPrice struct {
	ID                 string         `json:"id"`
	ProductID          *string        `json:"productId,omitempty"` // on an option's row: the one product that it is for
	StartQty           int            `json:"startQty"`
	EndQty             *int           `json:"endQty,omitempty"` // included; nil means no end
	PriceInCents       money.Cents    `json:"priceInCents" is:"price"`
	PricePerQtyInCents money.Decimal  `json:"pricePerQtyInCents,omitzero" is:"price"` // for every Qty pieces
	Qty                int            `json:"qty"`
	Percentage         *money.Decimal `json:"percentage,omitempty"` // of the base price, in place of the amounts
	OfTotal            bool           `json:"ofTotal,omitempty"`    // the percentage covers the options without such a row too
}

// IsPercentage reports whether the row has a percentage.
func (q *QuantityPrice) IsPercentage() bool { return q.Percentage != nil }

// IsFlatFee reports whether the row has no percentage and no price per quantity.
func (q *QuantityPrice) IsFlatFee() bool {
	return q.Percentage == nil && q.PricePerQtyInCents.Sign() == 0
}

// IsExact reports whether the row is for one run size.
func (q *QuantityPrice) IsExact() bool { return q.EndQty != nil && *q.EndQty == q.StartQty }

// Last returns the largest quantity that the row holds for.
func (q *QuantityPrice) Last() int {
	if q.EndQty == nil {
		return MaxQuantity
	}
	return *q.EndQty
}

// ForProduct returns the id of the one product that the row is for, or "".
func (q *QuantityPrice) ForProduct() string {
	if q.ProductID == nil {
		return ""
	}
	return *q.ProductID
}

func (q *QuantityPrice) quantities() string {
	switch {
	case q.EndQty == nil:
		return fmt.Sprintf("%d and up", q.StartQty)
	case q.IsExact():
		return fmt.Sprint(q.StartQty)
	}
	return fmt.Sprintf("%d to %d", q.StartQty, *q.EndQty)
}

func (q *QuantityPrice) problems() Errors {
	var errs Errors
	errs.quantity("startQty", q.StartQty)
	if q.EndQty != nil && errs.Check(*q.EndQty >= q.StartQty, "endQty", "must not be below startQty") {
		errs.quantity("endQty", *q.EndQty)
	}
	errs.amount("priceInCents", &q.PriceInCents)
	errs.notNegative("pricePerQtyInCents", q.PricePerQtyInCents)
	if q.Qty != 0 || q.PricePerQtyInCents.Sign() != 0 {
		errs.quantity("qty", q.Qty)
	}
	errs.adjustment("percentage", q.Percentage)
	errs.Check(q.Percentage == nil || q.PriceInCents == 0 && q.PricePerQtyInCents.Sign() == 0,
		"percentage", "give either a percentage or a price (priceInCents, pricePerQtyInCents), not both")
	errs.Check(!q.OfTotal || q.Percentage != nil, "ofTotal", "is only for an option's row with a percentage")
	return errs
}

// runSizes checks the table of a product.
func (e *Errors) runSizes(field string, rows []*QuantityPrice) {
	e.table(field, rows, func(row *QuantityPrice, problems *Errors) {
		problems.Check(row.ProductID == nil, "productId", "is only for an option's rows")
		problems.Check(row.Percentage == nil, "percentage", "is only for an option's rows")
	})
}

// table checks each row, with any further check of the owner's, and then that none overlap.
func (e *Errors) table(field string, rows []*QuantityPrice, check func(*QuantityPrice, *Errors)) {
	if !e.count(field, len(rows), MaxTableRows) {
		return
	}
	// Rows clash only with rows for the same product that are also exact, or also ranges.
	type layer struct {
		product string
		exact   bool
	}
	var sound []int
	for i, row := range rows {
		problems := row.problems()
		if check != nil {
			check(row, &problems)
		}
		e.Nest(problems.Err(), field, i)
		if row.StartQty >= 1 && row.Last() >= row.StartQty {
			sound = append(sound, i)
		}
	}
	slices.SortStableFunc(sound, func(a, b int) int { return cmp.Compare(rows[a].StartQty, rows[b].StartQty) })
	furthest := map[layer]int{}
	for _, i := range sound {
		key := layer{rows[i].ForProduct(), rows[i].IsExact()}
		other, seen := furthest[key]
		if seen && rows[other].Last() >= rows[i].StartQty {
			earlier, later := min(i, other), max(i, other)
			e.Nest(Errorf(CodeInvalid, "startQty", "row %d (%s) overlaps row %d (%s)",
				later, rows[later].quantities(), earlier, rows[earlier].quantities()), field, later)
		}
		if !seen || rows[i].Last() > rows[other].Last() {
			furthest[key] = i
		}
	}
}
