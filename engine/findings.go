package engine

import (
	"cmp"
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// FindingKind is a kind of pricing mistake.
type FindingKind string

// The mistakes that are looked for.
const (
	FindingLongerIsCheaper     FindingKind = "LONGER_IS_CHEAPER"
	FindingFreeExtraTime       FindingKind = "FREE_EXTRA_TIME"
	FindingEmptyStructure      FindingKind = "EMPTY_STRUCTURE"
	FindingRuleNeverApplies    FindingKind = "RULE_NEVER_APPLIES"
	FindingCanBeFree           FindingKind = "CAN_BE_FREE"
	FindingRunSizeWithoutPrice FindingKind = "RUN_SIZE_WITHOUT_PRICE"
	FindingMoreIsCheaper       FindingKind = "MORE_IS_CHEAPER"
	FindingPriceListNeverWins  FindingKind = "PRICE_LIST_NEVER_WINS"
	FindingAboveRegularPrice   FindingKind = "ABOVE_REGULAR_PRICE"
)

// Finding is a likely pricing mistake, with a case that shows it.
type Finding struct {
	Kind          FindingKind
	SubjectID     string
	SubjectName   string
	Description   string
	ItemID        *string // a live product on which the case can be priced
	ChargeLengths []int
	From, Till    *time.Time
	Quantities    []int
}

// inspector collects the findings of one snapshot.
type inspector struct {
	*Snapshot
	monday   int64 // the wall time at which the week of the cases starts
	findings []Finding
	// For each structure and ruleset in use, a product that shows its cases, or nil.
	users    map[string]*terms
	unpriced map[*option]bool // the options that have been reported, since groups share some
}

// Findings looks for pricing mistakes, and reports each kind once for each
// subject. Cases that could be at any time are put in the week after now.
func (s *Snapshot) Findings(now time.Time) []Finding {
	in := &inspector{
		Snapshot: s.OrderedAt(now), users: map[string]*terms{}, unpriced: map[*option]bool{},
	}
	in.market = regularMarket // the cases show the catalog's own prices
	in.monday = in.mondayAfter(0)
	s.meter.AsOnePass(in.inspectAll)
	return in.findings
}

// mondayAfter returns the wall time at which the first whole week after some lead time starts.
func (in *inspector) mondayAfter(lead int64) int64 {
	return wallclock.StartOfWeek(in.zone.Wall(in.orderedAt+lead)) + week
}

func (in *inspector) inspectAll() {
	s := in.Snapshot
	freeRentals := map[*ruleset]*freeRental{}
	for _, group := range All[*models.ProductGroup](s) {
		if group.Archived() {
			continue
		}
		s.meter.Spend(budget.Price)
		products := s.liveTermsOf(group)
		var example *terms
		for i := range products {
			example = in.betterExample(example, &products[i])
		}
		in.noteUse(group, example)
		in.inspectFreeRentals(group, example, freeRentals)
		switch group.PriceType {
		case models.PriceByRunSize:
			in.inspectRunSizes(group, products)
		case models.PriceFixed, models.PriceNone:
			in.inspectVolumes(group, products)
		case models.PriceByRateCard:
			for i := range products {
				in.inspectRateCard(&products[i])
			}
		}
	}
	for _, e := range s.oldestFirst(kinds.PriceStructures) {
		in.inspectStructure(e.prepared.(*structure))
	}
	for _, e := range s.oldestFirst(kinds.PriceRulesets) {
		in.inspectRules(e.prepared.(*ruleset))
	}
	in.inspectLists()
}

// betterExample keeps the first product that costs something, and needs no measure for that. Either may be nil.
func (in *inspector) betterExample(current, next *terms) *terms {
	if current == nil || next == nil {
		return cmp.Or(current, next)
	}
	if current.base == 0 || current.card == nil && current.group.PriceType == models.PriceByRateCard || in.checkNeedsNoMeasure(&current.baseTerms) != nil {
		return next
	}
	return current
}

func (in *inspector) noteUse(group *models.ProductGroup, example *terms) {
	if id := group.StructureID(); id != "" {
		in.users[id] = in.betterExample(in.users[id], example)
	}
	if id := group.PriceRulesetID; id != nil && group.ProductType != models.ProductSalesItem && group.PriceType != models.PriceByRunSize {
		in.users[*id] = in.betterExample(in.users[*id], example)
	}
}

// report adds a finding. example and period may be nil.
func (in *inspector) report(finding Finding, example *terms, period *span) {
	if example != nil {
		finding.ItemID = &example.product.ID
	}
	if period != nil {
		finding.From, finding.Till = new(in.zone.Time(period.from)), new(in.zone.Time(period.till))
	}
	in.findings = append(in.findings, finding)
}
