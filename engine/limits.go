package engine

import "github.com/ratebook/ratebook/models"

// refuse is the first step: the first NOT_OFFERED rule that the order meets leaves it without a price.
func (t *timeline) refuse(refusals []*rule) (refused bool) {
	for _, r := range refusals {
		if t.meets(r) {
			t.refusal = r
			return true
		}
	}
	return false
}

func notOffered(name string, r *rule) error {
	err := models.Errorf(models.CodeNoPrice, "", "%q is not offered for this period: %s", name, r.Name)
	err.PriceRuleID = r.ID
	return err
}

// findMinimum keeps the longest MIN_CHARGE rule that raises the charged time; on a tie, the first.
func (t *timeline) findMinimum(minimums []*rule) {
	longest := t.length
	for _, r := range minimums {
		if r.length > longest && t.meets(r) {
			t.minimum, longest = r, r.length
		}
	}
}

// leastLength returns the seconds that are charged at the least on a timeline.
func (p *ItemPrice) leastLength(t *timeline) int64 {
	least := int64(valueOr(p.group.MinChargeLength, 0))
	if t.minimum != nil {
		return max(least, t.minimum.length)
	}
	return least
}

// minimumRule returns the rule that raised the charge, or nil: the group's own minimum may be as long.
func (p *ItemPrice) minimumRule() *rule {
	if r := p.timeline.minimum; r != nil && r.length > int64(valueOr(p.group.MinChargeLength, 0)) {
		return r
	}
	return nil
}
