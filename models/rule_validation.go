package models

import "github.com/ratebook/ratebook/internal/wallclock"

// fieldSet names fields that rule types use together.
type fieldSet int

const (
	priceFields fieldSet = 1 << iota
	dateFields
	weekdayFields
	cutOffFields
)

type ruleShape struct {
	fields     fieldSet
	strategies []MatchStrategy // the default first
}

func (s ruleShape) uses(set fieldSet) bool { return s.fields&set != 0 }

var windowStrategies = []MatchStrategy{MatchOverlap, MatchWithin, MatchSpan}

var ruleTypes = map[RuleType]ruleShape{
	RuleRangeOfDays:      {priceFields | weekdayFields, windowStrategies},
	RuleRangeOfDates:     {priceFields | dateFields, windowStrategies},
	RuleExcludeWeekDays:  {weekdayFields, windowStrategies},
	RuleExcludeDateRange: {dateFields, windowStrategies},
	RulePickupDay:        {cutOffFields, []MatchStrategy{MatchStartsWithin}},
	RuleReturnDay:        {cutOffFields, []MatchStrategy{MatchStopsWithin}},
}

func (r *PriceRule) problems() Errors {
	var errs Errors
	errs.name("name", r.Name)
	errs.Check(r.MinDuration == nil || *r.MinDuration >= 0, "minDuration", "must not be negative")
	if r.MaxDuration != nil && errs.Check(*r.MaxDuration > 0, "maxDuration", "must be above 0") {
		errs.Check(r.MinDuration == nil || *r.MaxDuration > *r.MinDuration, "maxDuration", "must be above minDuration")
	}
	if !oneOf(&errs, "ruleType", r.RuleType,
		RuleRangeOfDays, RuleRangeOfDates, RuleExcludeWeekDays, RuleExcludeDateRange, RulePickupDay, RuleReturnDay) {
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
	r.checkValues(&errs)
	return errs
}

// checkPresence holds the rule to the fields of its type: all that it needs, and none that it does not use.
func (r *PriceRule) checkPresence(errs *Errors, shape ruleShape) {
	const needed, optional = true, false
	for _, field := range []struct {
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
	} {
		switch used := shape.uses(field.set); {
		case used && field.needed && !field.given:
			errs.Add(CodeInvalid, field.name, "is required for a %s rule", r.RuleType)
		case !used && field.given:
			errs.Add(CodeInvalid, field.name, "is not used by a %s rule; leave it out", r.RuleType)
		}
	}
}

func (r *PriceRule) checkPrice(errs *Errors) {
	errs.Check(r.Value != nil || r.AmountInCents != nil, "value", "is required, unless the rule has amountInCents")
	errs.adjustment("value", r.Value)
	errs.signedAmount("amountInCents", r.AmountInCents)
	if r.AmountInCents != nil && errs.Check(r.Value == nil, "amountInCents", "give either a percentage in value or an amount, not both; set the other to null") {
		errs.Check(!r.Stacked, "amountInCents", "cannot be stacked; set stacked to false")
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

// checkValues catches what the API's own types rule out, but a file can hold.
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
	errs.timeOfDay("fromTime", r.FromTime)
	errs.timeOfDay("tillTime", r.TillTime)
	errs.timeOfDay("time", r.Time)
}

func (e *Errors) timeOfDay(field string, t *TimeOfDay) {
	e.Check(t == nil || *t >= 0 && *t <= endOfDay, field, "must be from 00:00 to 24:00")
}
