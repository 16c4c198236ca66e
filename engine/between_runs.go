package engine

import (
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// run is a quantity with the row that holds it.
type run struct {
	*models.QuantityPrice
	quantity int
}

// tablePrice says where a table takes the price of a quantity from.
type tablePrice struct {
	asked int
	run       // of that quantity, or else of the next above
	below run // has a row only if the price is on the line between the two
}

// lookUp finds a quantity in a table of the product or of an option. name says whose it is, for errors.
func (t *terms) lookUp(table *priceTable, name string, quantity int) (tablePrice, error) {
	id, between := t.product.ID, t.group.BetweenRunsOrDefault()
	if row := table.find(id, quantity); row != nil {
		return tablePrice{asked: quantity, run: run{row, quantity}}, nil
	}
	nearest := table.nearest(id, quantity)
	if between == models.BetweenNoPrice || nearest.Above == nil {
		return tablePrice{}, noPrice(name, quantity, nearest)
	}
	found := tablePrice{asked: quantity, run: run{table.find(id, *nearest.Above), *nearest.Above}}
	if between == models.BetweenInterpolate && nearest.Below != nil && !found.IsPercentage() {
		if below := table.find(id, *nearest.Below); !below.IsPercentage() {
			found.below = run{below, *nearest.Below}
		}
	}
	return found, nil
}

// amount is 0 for a percentage row.
func (p tablePrice) amount(c conversion) (money.Cents, error) {
	if p.below.QuantityPrice == nil {
		return c.exactly(p.exactPrice()).Cents()
	}
	low, share := p.below.exactPrice(), exact.Int(p.asked-p.below.quantity).Over(exact.Int(p.quantity-p.below.quantity))
	return c.exactly(low.Plus(p.exactPrice().Minus(low).Times(share))).Cents()
}

func (r run) exactPrice() exact.Number {
	if r.PricePerQtyInCents.Sign() == 0 {
		return exact.Int(r.PriceInCents)
	}
	return exact.Of(r.PricePerQtyInCents).Times(exact.Int(r.quantity)).Over(exact.Int(r.Qty)).Plus(exact.Int(r.PriceInCents))
}
