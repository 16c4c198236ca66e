package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// maxRuleTries bounds the search in one ruleset, in rules times periods tried.
const maxRuleTries = 200_000

// inspectFreeRentals searches each ruleset once, and keeps the results in known.
func (in *inspector) inspectFreeRentals(group *models.ProductGroup, example *terms, known map[*ruleset]*freeRental) {
	rules := in.liveRuleset(group.PriceRulesetID)
	if rules == nil || !group.PriceType.FollowsLength() || valueOr(group.MinChargeLength, 0) > 0 {
		return
	}
	free, searched := known[rules]
	if !searched {
		free = in.findFreeRental(rules)
		known[rules] = free
	}
	if free == nil {
		return
	}
	var names []string
	for _, r := range in.newTimeline(free.order, free.lead, rules).chargeRules {
		names = append(names, "“"+r.Name+"”")
	}
	when := ""
	if free.lead != in.leadTimeOf(free.order) {
		when = fmt.Sprintf(" if it is ordered about %s ahead", label(max(free.lead-1, 1)))
	}
	in.report(Finding{
		Kind: FindingCanBeFree, SubjectID: group.ID, SubjectName: group.Name,
		Description: fmt.Sprintf("“%s” costs nothing from %s to %s%s, because no time is charged after %s. Give the group a minimum charge length.",
			group.Name, in.timeText(free.order.from), in.timeText(free.order.till), when, strings.Join(names, " and ")),
	}, example, &free.order)
}

// freeRental is an order that is offered, with no charged time and no minimum.
type freeRental struct {
	order span
	lead  int64
}

func (in *inspector) isFree(order span, lead int64, rules *ruleset) bool {
	t := in.newTimeline(order, lead, rules)
	return t.refusal == nil && t.total == 0 && t.minimum == nil
}

// findFreeRental searches once for each lead time from which other rules apply.
// It prefers a rental that is free if it is ordered now, and returns nil for none.
func (in *inspector) findFreeRental(all *ruleset) (found *freeRental) {
	rules := *all
	rules.graces, rules.ranges = nil, nil
	rules.rules = slices.Concat(all.exclusions, all.pickups, all.returns, all.refusals, all.minimums)
	leads := []int64{0}
	for _, r := range rules.rules {
		if leads = append(leads, max(0, r.leads.first)); r.MaxLeadTime != nil {
			leads = append(leads, r.leads.last+1)
		}
	}
	leads = distinct(leads)
	for _, lead := range leads {
		switch order, free := in.searchFree(&rules, lead, maxRuleTries/len(leads)); {
		case free && in.isFree(order, in.leadTimeOf(order), &rules):
			return &freeRental{order, in.leadTimeOf(order)}
		case free && found == nil:
			found = &freeRental{order, lead}
		}
	}
	return found
}

func (in *inspector) searchFree(rules *ruleset, lead int64, tries int) (order span, found bool) {
	search := freeSearch{zone: in.zone, rules: rules, possible: bounds{first: maxPeriod + 1}}
	for _, r := range rules.rules {
		switch isLimit := r.RuleType == models.RuleNotOffered || r.RuleType == models.RuleMinCharge; {
		case !r.leads.has(lead):
		case isLimit && !r.hasWindow() && r.MinDuration == nil && r.MaxDuration == nil:
			return span{}, false
		case !isLimit && !valueOr(r.Charge, false):
			search.possible.first = min(search.possible.first, r.durations.first)
		}
	}
	if search.possible.first > maxPeriod {
		return span{}, false
	}
	search.survey(in.sitesOf(rules.rules, in.mondayAfter(lead)))
	for order := range search.candidates {
		if order.till > order.from && lengthOf(in.zone, order) <= maxPeriod && in.isFree(order, lead, rules) {
			return order, true
		}
		if tries -= len(rules.rules); tries <= 0 {
			break
		}
	}
	return span{}, false
}

// sitesOf returns the wall times worth a search: the weeks from a Monday, and those around each end of a date window.
func (in *inspector) sitesOf(rules []*rule, monday int64) []span {
	const around = week + day
	sites := []span{{monday, monday + 3*week}}
	for _, r := range rules {
		if r.From == nil {
			continue
		}
		windows := in.nextWindows(r)
		next := slices.IndexFunc(windows, func(w span) bool { return w.till > w.from && in.zone.Wall(w.from) >= monday })
		window := windows[max(next, 0)]
		for _, end := range [...]int64{window.from, window.till} {
			midnight := wallclock.StartOfDay(in.zone.Wall(end))
			sites = append(sites, span{midnight - around, midnight + day + around})
		}
	}
	return sites
}

// freeSearch rests on this: a free period can be shortened and moved, and stay
// free, until both its ends are at edges, or one is and its length is at a rule's limit.
type freeSearch struct {
	zone     *wallclock.Zone
	rules    *ruleset
	edges    []int64 // the wall times at which a rule starts or stops to matter, the most natural first
	possible bounds  // no free period is shorter or longer
}

// survey finds the edges, and how long a free period can be.
func (f *freeSearch) survey(sites []span) {
	var days []int64
	var longestClosed int64
	for _, site := range sites {
		whole := []span{{f.zone.Instant(site.from), f.zone.Instant(site.till)}}
		open := whole
		for _, r := range f.rules.exclusions {
			var windows []span
			r.eachWindow(f.zone, whole[0], func(window span) {
				windows = appendJoined(windows, window)
				if window.from >= whole[0].from {
					f.edges = append(f.edges, f.zone.Wall(window.from), f.zone.Wall(window.till))
				}
			})
			open = subtract(open, windows)
		}
		for _, closed := range subtract(whole, open) {
			longestClosed = max(longestClosed, closed.till-closed.from)
		}
		for midnight := site.from; midnight < site.till; midnight += day {
			days = append(days, midnight)
		}
	}
	for _, site := range sites {
		f.addEdgesOfLimits(span{f.zone.Instant(site.from), f.zone.Instant(site.till)})
	}
	// A pickup and a return rule each free up to a day more, and the clocks may change.
	f.possible.last = longestClosed + 2*day + 3*hour
	if longestClosed >= week-hour {
		f.possible.last = maxPeriod // it may go on beyond its site
	}

	var times []int64
	for _, r := range slices.Concat(f.rules.pickups, f.rules.returns) {
		times = append(times, r.firesAt.first, r.firesAt.last, r.firesAt.first-1, r.firesAt.last+1)
	}
	times = distinct(times)
	for _, midnight := range distinct(days) {
		for _, time := range times {
			f.edges = append(f.edges, midnight+time)
		}
	}
	f.edges = distinct(f.edges)
}

// addEdgesOfLimits adds both sides of each edge at which a rental starts to be refused, raised to a minimum or partly charged.
func (f *freeSearch) addEdgesOfLimits(site span) {
	for _, r := range f.rules.rules {
		if !r.hasWindow() || r.length == 0 && r.RuleType != models.RuleNotOffered {
			continue
		}
		r.eachWindow(f.zone, site, func(window span) {
			from, till := f.zone.Wall(window.from), f.zone.Wall(window.till)
			if r.ChargeAtMost != nil {
				f.edges = append(f.edges, from+r.length)
			} else {
				f.edges = append(f.edges, from, till, from-1, from+1, till-1, till+1)
			}
		})
	}
}

func (f *freeSearch) candidates(yield func(order span) bool) {
	lengths := []int64{hour, 1}
	for _, r := range f.rules.rules {
		lengths = append(lengths, r.durations.first, r.durations.last+1)
	}
	for _, length := range distinct(lengths) {
		if !f.possible.has(length) {
			continue
		}
		for _, shift := range [...]int64{0, length} {
			for _, edge := range f.edges {
				if !yield(lasting(f.zone, f.zone.Instant(edge-shift), length)) {
					return
				}
			}
		}
	}
	edges := slices.Sorted(slices.Values(f.edges))
	for i, from := range edges {
		for _, till := range edges[i+1:] {
			if till-from > f.possible.last {
				break
			}
			if till-from >= f.possible.first && !yield(span{f.zone.Instant(from), f.zone.Instant(till)}) {
				return
			}
		}
	}
}

// distinct drops repeats, and keeps the order.
func distinct(numbers []int64) []int64 {
	seen := map[int64]bool{}
	return slices.DeleteFunc(numbers, func(n int64) bool {
		repeated := seen[n]
		seen[n] = true
		return repeated
	})
}
