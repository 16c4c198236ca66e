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
func (in *inspector) inspectFreeRentals(group *models.ProductGroup, example *models.Product, known map[*ruleset]*span) {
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
	for _, r := range newTimeline(in.zone, *free, rules).chargeRules {
		names = append(names, "“"+r.Name+"”")
	}
	in.report(Finding{
		Kind: FindingCanBeFree, SubjectID: group.ID, SubjectName: group.Name,
		Description: fmt.Sprintf("“%s” costs nothing from %s to %s, because no time is charged after %s. Give the group a minChargeLength.",
			group.Name, in.timeText(free.from), in.timeText(free.till), strings.Join(names, " and ")),
	}, example, free)
}

// findFreeRental tries the periods that start or end where a rule begins to
// matter, and last just long enough for some rule to apply.
func (in *inspector) findFreeRental(rules *ruleset) *span {
	freeing := slices.Concat(rules.exclusions, rules.pickups, rules.returns)
	freeing = slices.DeleteFunc(freeing, func(r *rule) bool { return valueOr(r.Charge, false) })
	if len(freeing) == 0 {
		return nil
	}
	chargeOnly := &ruleset{pickups: rules.pickups, returns: rules.returns, exclusions: rules.exclusions}
	anchors, lengths := in.freeRentalCandidates(chargeOnly)
	tries := maxRuleTries / len(rules.rules)
	for _, length := range lengths {
		for _, anchor := range anchors {
			for _, start := range [...]int64{anchor, anchor - length} {
				if tries--; tries < 0 {
					return nil
				}
				order := lasting(in.zone, in.zone.Instant(start), length)
				if order.till > order.from && newTimeline(in.zone, order, chargeOnly).total == 0 {
					return &order
				}
			}
		}
	}
	return nil
}

// freeRentalCandidates returns wall times and lengths, the most natural first.
func (in *inspector) freeRentalCandidates(rules *ruleset) (anchors, lengths []int64) {
	lengths = []int64{hour, wallclock.Minute, 1}
	var days []int64
	for weekday := range int64(7) {
		days = append(days, in.monday+weekday*day)
	}
	for _, r := range rules.exclusions {
		windows := in.nextWindows(r)
		window := windows[min(1, len(windows)-1)] // the first may have begun
		from, till := in.zone.Wall(window.from), in.zone.Wall(window.till)
		anchors = append(anchors, from, till)
		days = append(days, wallclock.StartOfDay(from)-day, wallclock.StartOfDay(till))
		lengths = append(lengths, lengthOf(in.zone, window), r.durations.first)
	}
	cutOffs := slices.Concat(rules.pickups, rules.returns)
	for _, start := range distinct(days) {
		for _, r := range cutOffs {
			anchors = append(anchors, start+r.firesAt.first, start+r.firesAt.last)
		}
	}
	for _, r := range cutOffs {
		lengths = append(lengths, r.durations.first)
	}
	lengths = slices.DeleteFunc(distinct(lengths), func(length int64) bool { return length < 1 || length > maxPeriod })
	return distinct(anchors), lengths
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
