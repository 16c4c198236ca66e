package engine

import "github.com/ratebook/ratebook/models"

// RowFinder returns the bare search of a table, for its benchmark.
func RowFinder(rows []*models.QuantityPrice) func(productID string, quantity int) *models.QuantityPrice {
	return prepareTable(rows).find
}
