package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// match is the charged time that a range rule matches.
type match struct {
	rule      *rule
	stretches []span
	length    int64
}

// seasons is kept where a seasonal rule matches. For a product without that season's
// price it matches no time, and leaves that time to later exclusive rules.
type seasons struct {
	whole     *timeline // for a product that has every season's price
	alone     []match   // what each rule would match by itself
	outranked int       // the rules that lost in earlier steps
	lacking   map[matchSet]*timeline
}

// matchSet has a bit for each of [seasons.alone].
type matchSet [(models.MaxParts + 63) / 64]uint64

func (s *matchSet) add(i int)      { s[i/64] |= 1 << (i % 64) }
func (s *matchSet) has(i int) bool { return s[i/64]&(1<<(i%64)) != 0 }

// matchRanges finds the matches for a product that has a price for every season.
func (t *timeline) matchRanges(ranges []*rule) {
	if t.total == 0 {
		return
	}
	exclusive, seasonal := 0, false
	t.matches = t.fewMatches[:0]
	for _, r := range ranges {
		var buffer [4]span
		var stretches []span
		if next := len(t.matches); next < len(t.fewStretches) {
			stretches = t.fewStretches[next][:0]
		}
		t.meter.Spend(len(t.charged) * budget.Window)
		stretches = intersect(stretches, t.matchedBy(r, buffer[:0]), t.charged)
		if length := t.sum(stretches); length > 0 {
			t.matches, seasonal = append(t.matches, match{r, stretches, length}), seasonal || r.Seasonal
			if r.Exclusive {
				exclusive++
			}
		}
	}
	if seasonal {
		t.seasons = &seasons{whole: t, alone: t.matches, outranked: len(t.outranked)}
	}
	if exclusive > 1 {
		t.settle(t.matches, &matchSet{})
	}
}

// settle gives each exclusive rule only the time that no earlier one has, and leaves out the seasons that a product lacks.
func (t *timeline) settle(alone []match, lacking *matchSet) {
	t.matches = make([]match, 0, len(alone))
	open, claimed := t.charged, []span(nil)
	for i, m := range alone {
		if m.rule.Exclusive && claimed != nil {
			t.meter.Spend((len(open) + len(claimed) + len(m.stretches)) * budget.Window)
			open = subtract(open, claimed)
			m.stretches = intersect(nil, m.stretches, open)
			m.length = t.sum(m.stretches)
		}
		switch {
		case m.length == 0:
			t.outranked = append(t.outranked, m.rule)
		case lacking.has(i):
		case m.rule.Exclusive:
			claimed = m.stretches
			fallthrough
		default:
			t.matches = append(t.matches, m)
		}
	}
}

// forProduct returns the timeline as it is for a product, given the season prices that it has.
func (t *timeline) forProduct(item *baseTerms) *timeline {
	known := t.seasons
	t.meter.Spend(len(known.alone) * (1 + item.seasonCount()) * budget.Step)
	var lacking matchSet
	for i, m := range known.alone {
		if m.rule.Seasonal && item.seasonPrice(m.rule) == nil {
			lacking.add(i)
		}
	}
	if lacking == (matchSet{}) {
		return known.whole
	}
	if known.lacking[lacking] == nil {
		if known.lacking == nil {
			known.lacking = map[matchSet]*timeline{}
		}
		t.meter.Spend(budget.Price + len(known.alone)*budget.Record)
		own := *known.whole
		own.outranked = slices.Clone(own.outranked[:known.outranked])
		own.settle(known.alone, &lacking)
		known.lacking[lacking] = &own
	}
	return known.lacking[lacking]
}

// wouldMatch reports whether a seasonal rule has some of the charged time in its windows.
func (t *timeline) wouldMatch(r *rule) bool {
	return t.seasons != nil && slices.ContainsFunc(t.seasons.alone, func(m match) bool { return m.rule == r })
}
