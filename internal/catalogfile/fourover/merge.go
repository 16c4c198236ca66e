package fourover

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// merge lays the rows of a partial answer over a stored table, so that no quantity loses its price.
// Rows keep their order, so that merging what the table has already changes nothing.
func merge(stored, given []*models.QuantityPrice) (merged []*models.QuantityPrice) {
	all, added := slices.Concat(stored, given), slices.Clone(given)
	for _, old := range stored {
		if at := slices.IndexFunc(added, sameQuantities(old)); at >= 0 {
			merged = append(merged, added[at])
			added = slices.Delete(added, at, at+1)
			continue
		}
		for _, rest := range uncovered(old, given) {
			// A range that is cut down to one quantity may meet an exact row, which beat it before too.
			if rest == old || !slices.ContainsFunc(all, sameQuantities(rest)) {
				merged = append(merged, rest)
			}
		}
	}
	return append(merged, added...)
}

func sameQuantities(a *models.QuantityPrice) func(*models.QuantityPrice) bool {
	return func(b *models.QuantityPrice) bool {
		return a.StartQty == b.StartQty && a.Last() == b.Last() && a.ForProduct() == b.ForProduct()
	}
}

// uncovered returns what the given ranges leave of a stored one. An exact row and a range do not clash.
func uncovered(old *models.QuantityPrice, given []*models.QuantityPrice) []*models.QuantityPrice {
	pieces := []*models.QuantityPrice{old}
	for _, row := range given {
		if old.IsExact() || row.IsExact() || row.Last() < row.StartQty || row.ForProduct() != old.ForProduct() {
			continue
		}
		var left []*models.QuantityPrice
		for _, piece := range pieces {
			if row.Last() < piece.StartQty || piece.Last() < row.StartQty {
				left = append(left, piece)
				continue
			}
			if piece.StartQty < row.StartQty {
				left = append(left, narrowed(piece, piece.StartQty, new(row.StartQty-1)))
			}
			if row.Last() < piece.Last() {
				left = append(left, narrowed(piece, row.Last()+1, piece.EndQty))
			}
		}
		pieces = left
	}
	return pieces
}

func narrowed(row *models.QuantityPrice, start int, end *int) *models.QuantityPrice {
	piece := *row
	piece.ID, piece.StartQty, piece.EndQty = "", start, end
	return &piece
}
