package models

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/money"
)

// RuleType says what a rule does.
type RuleType string

// The rule types.
const (
	RuleRangeOfDays      RuleType = "RANGE_OF_DAYS"
	RuleRangeOfDates     RuleType = "RANGE_OF_DATES"
	RuleExcludeWeekDays  RuleType = "EXCLUDE_WEEK_DAYS"
	RuleExcludeDateRange RuleType = "EXCLUDE_DATE_RANGE"
	RulePickupDay        RuleType = "PICKUP_DAY"
	RuleReturnDay        RuleType = "RETURN_DAY"
	RuleGrace            RuleType = "GRACE"
	RuleMinCharge        RuleType = "MIN_CHARGE"
	RuleNotOffered       RuleType = "NOT_OFFERED"
)

// MatchStrategy says which time a rule matches.
type MatchStrategy string

// The match strategies.
const (
	MatchOverlap      MatchStrategy = "OVERLAP"
	MatchWithin       MatchStrategy = "WITHIN"
	MatchSpan         MatchStrategy = "SPAN"
	MatchStartsWithin MatchStrategy = "STARTS_WITHIN"
	MatchStopsWithin  MatchStrategy = "STOPS_WITHIN"
)

// AdjustmentStrategy says what a rule changes.
type AdjustmentStrategy string

// The adjustment strategies.
const (
	AdjustPercentage AdjustmentStrategy = "PERCENTAGE"
	AdjustAmount     AdjustmentStrategy = "AMOUNT"
	AdjustCharge     AdjustmentStrategy = "CHARGE"
)

// Weekday is a day of the week.
type Weekday string

// The days of the week.
const (
	Monday    Weekday = "MONDAY"
	Tuesday   Weekday = "TUESDAY"
	Wednesday Weekday = "WEDNESDAY"
	Thursday  Weekday = "THURSDAY"
	Friday    Weekday = "FRIDAY"
	Saturday  Weekday = "SATURDAY"
	Sunday    Weekday = "SUNDAY"
)

// Weekdays returns the days of the week, Monday first.
func Weekdays() []Weekday {
	return []Weekday{Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday}
}

// TimeSide is a side of a cut-off time.
type TimeSide string

// The sides of a cut-off.
const (
	Before TimeSide = "BEFORE"
	After  TimeSide = "AFTER"
)

// PriceRuleset is an ordered list of rules that groups can share.
type PriceRuleset struct {
	Meta
	Name        string       `json:"name"`
	Description *string      `json:"description,omitempty"`
	PriceRules  []*PriceRule `json:"priceRules,omitempty" gorm:"serializer:json" is:"parts"` // archived ones too
}

// LiveRules returns the rules that are not archived, by position. Rules without one come last.
func (s *PriceRuleset) LiveRules() []*PriceRule {
	live := slices.DeleteFunc(slices.Clone(s.PriceRules), (*PriceRule).Archived)
	// As unsigned numbers, position 0 less one is the greatest.
	slices.SortStableFunc(live, func(a, b *PriceRule) int { return cmp.Compare(uint(a.Position-1), uint(b.Position-1)) })
	return live
}

// Validate reports every invalid field.
func (s *PriceRuleset) Validate() error {
	var errs Errors
	errs.name("name", s.Name)
	errs.text("description", s.Description, maxTextLength)
	if errs.count("priceRules", len(s.LiveRules()), MaxParts) {
		for i, rule := range s.PriceRules {
			errs.Nest(rule.problems().Err(), "priceRules", i)
		}
	}
	return errs.Err()
}

// PriceRule changes the charged time or the price of a rental with dates, or refuses it.
type PriceRule struct {
	Meta
	Name          string        `json:"name"`
	Position      int           `json:"position" is:"position"`
	RuleType      RuleType      `json:"ruleType"`
	MatchStrategy MatchStrategy `json:"matchStrategy"` // empty means the type's default

	Value         *money.Decimal `json:"value,omitempty"`
	Stacked       bool           `json:"stacked,omitempty"`
	AmountInCents *money.Cents   `json:"amountInCents,omitempty"`

	From          *LocalTime `json:"from,omitempty"`
	Till          *LocalTime `json:"till,omitempty"`
	RepeatsYearly bool       `json:"repeatsYearly,omitempty"`

	FromDay  *Weekday   `json:"fromDay,omitempty"`
	FromTime *TimeOfDay `json:"fromTime,omitempty"`
	TillDay  *Weekday   `json:"tillDay,omitempty"`
	TillTime *TimeOfDay `json:"tillTime,omitempty"`

	Charge      *bool      `json:"charge,omitempty"`
	Time        *TimeOfDay `json:"time,omitempty"`
	AppliesWhen *TimeSide  `json:"appliesWhen,omitempty"`

	MinDuration *int `json:"minDuration,omitempty"` // the order must be longer than this many seconds
	MaxDuration *int `json:"maxDuration,omitempty"` // and shorter than this many
	MinLeadTime *int `json:"minLeadTime,omitempty"` // the pickup must be more than this many seconds after the order
	MaxLeadTime *int `json:"maxLeadTime,omitempty"` // and less than this many

	Period       *PricePeriod `json:"period,omitempty"`       // of a grace; nil means a day
	Length       *int         `json:"length,omitempty"`       // the seconds of a grace or a minimum charge
	ChargeAtMost *int         `json:"chargeAtMost,omitempty"` // the seconds of each window that an exclusion leaves charged
	Exclusive    bool         `json:"exclusive,omitempty"`
	Seasonal     bool         `json:"seasonal,omitempty"` // each product has its own price for the rule's time
}

// AdjustmentStrategy returns what the rule changes, which follows from its fields.
func (r *PriceRule) AdjustmentStrategy() AdjustmentStrategy {
	switch {
	case !ruleTypes[r.RuleType].uses(priceFields):
		return AdjustCharge
	case r.AmountInCents != nil || r.Seasonal:
		return AdjustAmount
	}
	return AdjustPercentage
}

// SetType changes the rule's type, and clears what the new one does not use.
func (r *PriceRule) SetType(ruleType RuleType) {
	// The strategy of a pickup or return rule was nobody's choice, so no other type inherits it.
	impliedStrategy := ruleType != r.RuleType && ruleTypes[r.RuleType].uses(cutOffFields)
	r.RuleType = ruleType
	shape := ruleTypes[ruleType]
	if !shape.uses(priceFields) {
		r.Value, r.Stacked, r.AmountInCents, r.Exclusive, r.Seasonal = nil, false, nil, false, false
	}
	if !shape.uses(dateFields) {
		r.From, r.Till, r.RepeatsYearly = nil, nil, false
	}
	if !shape.uses(weekdayFields) {
		r.FromDay, r.FromTime, r.TillDay, r.TillTime = nil, nil, nil, nil
	}
	if !shape.uses(cutOffFields) {
		r.Charge, r.Time, r.AppliesWhen = nil, nil, nil
	}
	if !shape.uses(periodField) {
		r.Period = nil
	}
	if !shape.uses(lengthField) {
		r.Length = nil
	}
	if !shape.uses(capField) {
		r.ChargeAtMost = nil
	}
	if impliedStrategy || !slices.Contains(shape.strategies, r.MatchStrategy) {
		r.MatchStrategy = ruleType.DefaultMatchStrategy()
	}
}

// DefaultMatchStrategy returns the strategy of a rule of this type that names none.
func (t RuleType) DefaultMatchStrategy() MatchStrategy {
	if shape, known := ruleTypes[t]; known {
		return shape.strategies[0]
	}
	return ""
}
