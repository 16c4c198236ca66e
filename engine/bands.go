package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// band is the quantities for which a product has the same terms.
type band struct {
	first, last int
	terms
}

// bandsOf parts all quantities where the winning offer changes. The breaks of a list that loses leave no trace.
func (s *Snapshot) bandsOf(item *baseTerms) []band {
	starts, w := []int{1}, s.wanting(item).inAnyQuantity()
	for _, l := range s.market.holding {
		for _, entry := range w.entriesIn(l) {
			s.meter.Spend(budget.Price)
			starts = append(starts, int(entry.minQuantity))
		}
	}
	slices.Sort(starts)
	var bands []band
	for _, first := range slices.Compact(starts) {
		next := band{first, models.MaxQuantity, s.termsOf(item.product, item.group, first)}
		if len(bands) == 0 {
			bands = append(bands, next)
		} else if last := &bands[len(bands)-1]; last.listOffer != next.listOffer {
			last.last = first - 1
			bands = append(bands, next)
		}
	}
	return bands
}

// nearestRuns is for a quantity that has no row. Beyond a list's break, another table may have the nearest.
func (s *Snapshot) nearestRuns(item *baseTerms, quantity int) *models.Nearest {
	nearest := &models.Nearest{}
	for _, b := range s.bandsOf(item) {
		from := min(max(quantity, b.first), b.last)
		found := b.runSizes.nearest(item.product.ID, from)
		if b.runSizes.find(item.product.ID, from) != nil {
			found = &models.Nearest{Below: &from, Above: &from}
		}
		if found.Below != nil && b.first <= *found.Below && *found.Below < quantity {
			nearest.Below = found.Below
		}
		if found.Above != nil && quantity < *found.Above && *found.Above <= b.last && nearest.Above == nil {
			nearest.Above = found.Above
		}
	}
	return nearest
}
