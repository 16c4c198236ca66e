package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// priceTable finds the row for a quantity. A nil table has no rows.
type priceTable struct {
	all       []*models.QuantityPrice // as they were given
	general   rowSet
	byProduct map[string]*rowSet
}

// rowSet holds the rows for one product, or the general ones.
type rowSet struct{ exact, ranges layer }

// layer holds rows that do not overlap, in order.
type layer struct {
	starts []int
	rows   []*models.QuantityPrice
}

func prepareTable(rows []*models.QuantityPrice) *priceTable {
	if len(rows) == 0 {
		return nil
	}
	t := &priceTable{all: rows}
	byStart := func(a, b *models.QuantityPrice) int { return cmp.Compare(a.StartQty, b.StartQty) }
	for _, row := range slices.SortedFunc(slices.Values(rows), byStart) {
		set := t.setFor(row.ForProduct())
		l := &set.ranges
		if row.IsExact() {
			l = &set.exact
		}
		l.starts, l.rows = append(l.starts, row.StartQty), append(l.rows, row)
	}
	return t
}

func (t *priceTable) rows() []*models.QuantityPrice {
	if t == nil {
		return nil
	}
	return t.all
}

func (t *priceTable) setFor(productID string) *rowSet {
	if productID == "" {
		return &t.general
	}
	if t.byProduct == nil {
		t.byProduct = map[string]*rowSet{}
	}
	if t.byProduct[productID] == nil {
		t.byProduct[productID] = &rowSet{}
	}
	return t.byProduct[productID]
}

// layers returns the rows for a product by precedence: its own beat general
// ones, and then exact rows beat ranges. Some layers may be nil.
func (t *priceTable) layers(productID string) (layers [4]*layer) {
	if t == nil {
		return layers
	}
	if own := t.byProduct[productID]; own != nil {
		layers[0], layers[1] = &own.exact, &own.ranges
	}
	layers[2], layers[3] = &t.general.exact, &t.general.ranges
	return layers
}

// around returns the last row that starts at or below a quantity, and the first that starts above it.
func (l *layer) around(quantity int) (below, above *models.QuantityPrice) {
	if l == nil {
		return nil, nil
	}
	next, _ := slices.BinarySearch(l.starts, quantity+1)
	if next > 0 {
		below = l.rows[next-1]
	}
	if next < len(l.rows) {
		above = l.rows[next]
	}
	return below, above
}

func (t *priceTable) find(productID string, quantity int) *models.QuantityPrice {
	for _, l := range t.layers(productID) {
		if row, _ := l.around(quantity); row != nil && row.Last() >= quantity {
			return row
		}
	}
	return nil
}

// nearest is for a quantity that has no row.
func (t *priceTable) nearest(productID string, quantity int) *models.Nearest {
	nearest := &models.Nearest{}
	for _, l := range t.layers(productID) {
		below, above := l.around(quantity)
		if below != nil && (nearest.Below == nil || below.Last() > *nearest.Below) {
			nearest.Below = new(below.Last())
		}
		if above != nil && (nearest.Above == nil || above.StartQty < *nearest.Above) {
			nearest.Above = new(above.StartQty)
		}
	}
	return nearest
}

func noPrice(name string, quantity int, nearest *models.Nearest) error {
	format, args := "%q has no price for a quantity of %d", []any{name, quantity}
	switch {
	case nearest.Below != nil && nearest.Above != nil:
		format, args = format+"; the nearest are %d and %d", append(args, *nearest.Below, *nearest.Above)
	case nearest.Below != nil || nearest.Above != nil:
		format, args = format+"; the nearest is %d", append(args, *cmp.Or(nearest.Below, nearest.Above))
	}
	err := models.Errorf(models.CodeNoPrice, "", format, args...)
	err.Nearest = nearest
	return err
}
