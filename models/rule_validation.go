package models

import (
	"cmp"

	"github.com/ratebook/ratebook/internal/wallclock"
)

// fieldSet names fields that rule types use together.
type fieldSet int

const (
	priceFields fieldSet = 1 << iota
	dateFields
	weekdayFields
	cutOffFields
	periodField
	lengthField
	capField

	// A type that uses both kinds of window needs neither, and may have one.
	windowFields = dateFields | weekdayFields
)

type ruleShape struct {
	fields     fieldSet
	strategies []MatchStrategy // the default first
}

func (s ruleShape) uses(set fieldSet) bool { return s.fields&set != 0 }

var (
	exclusionStrategies = []MatchStrategy{MatchOverlap, MatchWithin, MatchSpan}
	allStrategies       = []MatchStrategy{MatchOverlap, MatchWithin, MatchSpan, MatchStartsWithin, MatchStopsWithin}
)

var ruleTypes = map[RuleType]ruleShape{
	RuleRangeOfDays:      {priceFields | weekdayFields, allStrategies},
	RuleRangeOfDates:     {priceFields | dateFields, allStrategies},
	RuleExcludeWeekDays:  {weekdayFields | capField, exclusionStrategies},
	RuleExcludeDateRange: {dateFields | capField, exclusionStrategies},
	RulePickupDay:        {cutOffFields, []MatchStrategy{MatchStartsWithin}},
	RuleReturnDay:        {cutOffFields, []MatchStrategy{MatchStopsWithin}},
	RuleGrace:            {periodField | lengthField, []MatchStrategy{MatchOverlap}},
	RuleMinCharge:        {windowFields | lengthField, allStrategies},
	RuleNotOffered:       {windowFields, allStrategies},
}

func (r *PriceRule) problems() Errors {
	var errs Errors
	errs.name("name", r.Name)
	errs.limits("minDuration", r.MinDuration, "maxDuration", r.MaxDuration)
	if errs.limits("minLeadTime", r.MinLeadTime, "maxLeadTime", r.MaxLeadTime) {
		errs.length("minLeadTime", r.MinLeadTime)
		errs.length("maxLeadTime", r.MaxLeadTime)
	}
	if !oneOf(&errs, "ruleType", r.RuleType, RuleRangeOfDays, RuleRangeOfDates, RuleExcludeWeekDays, RuleExcludeDateRange,
		RulePickupDay, RuleReturnDay, RuleGrace, RuleMinCharge, RuleNotOffered) {
		return errs
	}
	shape := ruleTypes[r.RuleType]
	if r.MatchStrategy != "" {
		oneOf(&errs, "matchStrategy", r.MatchStrategy, shape.strategies...)
	}
	r.checkPresence(&errs, shape)
	if shape.uses(priceFields) {
		r.checkPrice(&errs)
	}
	if shape.uses(dateFields) {
		r.checkDates(&errs)
	}
	if shape.uses(lengthField) && r.Length != nil {
		r.checkLength(&errs)
	}
	if shape.uses(capField) {
		errs.length("chargeAtMost", r.ChargeAtMost)
	}
	r.checkValues(&errs)
	return errs
}

// limits checks the seconds that something must be above and below, and reports whether they are sound.
func (e *Errors) limits(lowField string, low *int, highField string, high *int) bool {
	sound := e.Check(low == nil || *low >= 0, lowField, "must not be negative")
	return (high == nil || e.Check(*high > 0, highField, "must be above 0") && e.Check(low == nil || *high > *low, highField, "must be above "+lowField)) && sound
}

// checkPresence holds the rule to the fields of its type: all that it needs, and none that it does not use.
func (r *PriceRule) checkPresence(errs *Errors, shape ruleShape) {
	const needed, optional = true, false
	fields := []struct {
		name          string
		set           fieldSet
		needed, given bool
	}{
		{"value", priceFields, optional, r.Value != nil},
		{"stacked", priceFields, optional, r.Stacked},
		{"amountInCents", priceFields, optional, r.AmountInCents != nil},
		{"from", dateFields, needed, r.From != nil},
		{"till", dateFields, needed, r.Till != nil},
		{"repeatsYearly", dateFields, optional, r.RepeatsYearly},
		{"fromDay", weekdayFields, needed, r.FromDay != nil},
		{"fromTime", weekdayFields, optional, r.FromTime != nil},
		{"tillDay", weekdayFields, needed, r.TillDay != nil},
		{"tillTime", weekdayFields, optional, r.TillTime != nil},
		{"charge", cutOffFields, needed, r.Charge != nil},
		{"time", cutOffFields, needed, r.Time != nil},
		{"appliesWhen", cutOffFields, optional, r.AppliesWhen != nil},
		{"period", periodField, optional, r.Period != nil},
		{"length", lengthField, needed, r.Length != nil},
		{"chargeAtMost", capField, optional, r.ChargeAtMost != nil},
		{"exclusive", priceFields, optional, r.Exclusive},
		{"seasonal", priceFields, optional, r.Seasonal},
	}
	// Where the window is a choice, the first field that is given makes it.
	mayChoose := shape.fields&windowFields == windowFields
	if mayChoose {
		shape.fields &^= windowFields
		for _, field := range fields {
			if field.given && !shape.uses(windowFields) {
				shape.fields |= field.set & windowFields
			}
		}
	}
	for _, field := range fields {
		switch used, chosen := shape.uses(field.set), mayChoose && field.set&windowFields != 0; {
		case used && field.needed && !field.given && chosen:
			errs.Add(CodeInvalid, field.name, "is required, since a window needs both its ends")
		case used && field.needed && !field.given:
			errs.Add(CodeInvalid, field.name, "is required for a %s rule", r.RuleType)
		case !used && field.given && chosen:
			errs.Add(CodeInvalid, field.name, "give a window of either dates or weekdays, not both; set the other to null")
		case !used && field.given:
			errs.Add(CodeInvalid, field.name, "is not used by a %s rule; leave it out", r.RuleType)
		}
	}
	if r.RuleType == RuleNotOffered {
		errs.Check(shape.uses(windowFields) || cmp.Or(r.MinDuration, r.MaxDuration, r.MinLeadTime, r.MaxLeadTime) != nil,
			"ruleType", "a NOT_OFFERED rule needs a window, a duration or a lead time, or it would refuse every rental")
	}
}

func (r *PriceRule) checkLength(errs *Errors) {
	switch {
	case !errs.Check(*r.Length > 0, "length", "must be above 0"):
	case r.RuleType != RuleGrace:
		errs.length("length", r.Length)
	case r.Period != nil && *r.Period == PerHour:
		errs.Check(*r.Length < wallclock.Hour, "length", "must be shorter than the rule's period, an hour (3600 seconds)")
	default:
		errs.Check(*r.Length < wallclock.Day, "length", "must be shorter than the rule's period, a day (86400 seconds)")
	}
}

func (r *PriceRule) checkPrice(errs *Errors) {
	errs.Check(r.Value != nil || r.AmountInCents != nil || r.Seasonal, "value", "is required, unless the rule has amountInCents or is seasonal")
	errs.adjustment("value", r.Value)
	errs.signedAmount("amountInCents", r.AmountInCents)
	if r.AmountInCents != nil && errs.Check(r.Value == nil, "amountInCents", "give either a percentage in value or an amount, not both; set the other to null") {
		errs.Check(!r.Stacked, "amountInCents", "cannot be stacked; set stacked to false")
	}
	if r.Seasonal && errs.Check(r.Value == nil && r.AmountInCents == nil, "seasonal", "takes each product's season price in place of value and amountInCents; set them to null") {
		errs.Check(!r.Stacked, "seasonal", "cannot be stacked; set stacked to false")
	}
}

func (r *PriceRule) checkDates(errs *Errors) {
	if r.From == nil || r.Till == nil {
		return
	}
	from, till := int64(*r.From), wallclock.AsEnd(int64(*r.Till))
	errs.Check(till > from && *r.Till >= *r.From, "till", "must be after from")
	errs.Check(!r.RepeatsYearly || till <= wallclock.AddYears(from, 1), "repeatsYearly", "a rule that repeats yearly can cover at most a year; shorten its window")
}

// checkValues holds each enum and time of day to its range. A file can hold what the API's own types rule out.
func (r *PriceRule) checkValues(errs *Errors) {
	if r.FromDay != nil {
		oneOf(errs, "fromDay", *r.FromDay, Weekdays()...)
	}
	if r.TillDay != nil {
		oneOf(errs, "tillDay", *r.TillDay, Weekdays()...)
	}
	if r.AppliesWhen != nil {
		oneOf(errs, "appliesWhen", *r.AppliesWhen, Before, After)
	}
	if r.Period != nil && r.RuleType == RuleGrace {
		oneOf(errs, "period", *r.Period, PerHour, PerDay)
	}
	errs.timeOfDay("fromTime", r.FromTime)
	errs.timeOfDay("tillTime", r.TillTime)
	errs.timeOfDay("time", r.Time)
}

func (e *Errors) timeOfDay(field string, t *TimeOfDay) {
	e.Check(t == nil || *t >= 0 && *t <= endOfDay, field, "must be from 00:00 to 24:00")
}
