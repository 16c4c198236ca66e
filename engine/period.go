package engine

import (
	"strconv"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

const (
	minute    = wallclock.Minute
	hour      = wallclock.Hour
	day       = wallclock.Day
	week      = wallclock.Week
	maxPeriod = models.MaxPeriodDays * day
)

// Period says how long a rental is: by dates, by a length in seconds, or not at all.
type Period struct {
	From, Till   *models.DateTime
	ChargeLength *int
}

// span is the time from one instant up to another, in Unix seconds.
type span struct{ from, till int64 }

func (s span) holds(other span) bool { return s.from <= other.from && other.till <= s.till }

// order checks a period, and returns its dates if it has any.
func (s *Snapshot) order(period Period) (order span, dated bool, err error) {
	var errs models.Errors
	errs.Check(period.From != nil || period.Till == nil, "from", "is missing; give both dates, or neither")
	errs.Check(period.Till != nil || period.From == nil, "till", "is missing; give both dates, or neither")
	if period.ChargeLength != nil && errs.Check(period.From == nil && period.Till == nil, "chargeLength", "give either dates or a length, not both") {
		errs.Nest(models.ValidateLength("chargeLength", *period.ChargeLength))
	}
	if period.From == nil || period.Till == nil {
		return span{}, false, errs.Err()
	}
	order = span{s.settings.Time(*period.From).Unix(), s.settings.Time(*period.Till).Unix()}
	if errs.Check(order.till > order.from, "till", "must be after from") && lengthOf(s.zone, order) > maxPeriod {
		errs.Add(models.CodeLimitExceeded, "till", "makes the period longer than the limit of %d days", models.MaxPeriodDays)
	}
	return order, true, errs.Err()
}

// lengthOf measures on the wall clock, so that noon to noon is always a day.
// What comes to less than a day is measured by stopwatch, up to 24 hours.
func lengthOf(zone *wallclock.Zone, s span) int64 {
	if onWall := zone.Wall(s.till) - zone.Wall(s.from); onWall >= day {
		return onWall
	}
	return min(s.till-s.from, day)
}

// lasting returns the period from an instant that measures length.
func lasting(zone *wallclock.Zone, from, length int64) span {
	till := zone.Instant(zone.Wall(from) + max(length, day))
	if length < day {
		// Where the clocks go forward, 23½ hours by stopwatch would be over a day on the wall.
		till = min(till, from+length)
	}
	return span{from, till}
}

// extent is a length that may hold calendar months.
type extent struct {
	months  int64
	nominal int64 // the seconds of those months without dates
	seconds int64
}

func extentOf(quantity int, period models.TilePeriod) extent {
	count, length := int64(quantity), int64(quantity*period.Seconds())
	switch period {
	case models.Months:
		return extent{months: count, nominal: length}
	case models.Years:
		return extent{months: 12 * count, nominal: length}
	}
	return extent{seconds: length}
}

// undated is the length without dates.
func (e extent) undated() int64 { return e.nominal + e.seconds }

func (e extent) plus(count int64, unit extent) extent {
	return extent{e.months + count*unit.months, e.nominal + count*unit.nominal, e.seconds + count*unit.seconds}
}

// calendar says how long months are. With dates, they count from the start of the charge period.
type calendar struct {
	dated bool
	start int64 // wall time
}

// length counts the months first, and then the shorter units.
func (c calendar) length(e extent) int64 {
	if c.dated && e.months > 0 {
		e.nominal = wallclock.AddMonths(c.start, int(e.months)) - c.start
	}
	return e.nominal + e.seconds
}

// fit returns how many whole units fit between covered and length, and whether they reach it.
func (c calendar) fit(covered, unit extent, length int64) (count int64, exact bool) {
	left := length - c.length(covered)
	if unit.months == 0 {
		return left / unit.seconds, left%unit.seconds == 0
	}
	const longestMonth = 31 * day
	count = left / (unit.months * longestMonth)
	for c.length(covered.plus(count+1, unit)) <= length {
		count++
	}
	return count, c.length(covered.plus(count, unit)) == length
}

// commonLabels saves most prices from making a string.
var commonLabels = func() []string {
	labels := make([]string, 92*24)
	for hours := range labels {
		labels[hours] = hoursLabel(int64(hours))
	}
	return labels
}()

// label rounds a length up to whole hours, and words it as days if it can.
func label(length int64) string {
	hours := (length + hour - 1) / hour
	if hours < int64(len(commonLabels)) {
		return commonLabels[hours]
	}
	return hoursLabel(hours)
}

// exactLength words a length without rounding it.
func exactLength(seconds int64) string {
	switch {
	case seconds%hour == 0:
		return label(seconds)
	case seconds%minute == 0:
		return counted(seconds/minute, "minute")
	}
	return counted(seconds, "second")
}

// minutesLabel rounds a length up to whole minutes, and words it as in "2 days and 20 minutes".
func minutesLabel(length int64) string {
	length = inSteps(length, minute)
	if odd := length % hour; odd > 0 && length > hour {
		return label(length-odd) + " and " + exactLength(odd)
	}
	return exactLength(length)
}

func hoursLabel(hours int64) string {
	if hours%24 == 0 {
		return counted(hours/24, "day")
	}
	return counted(hours, "hour")
}

func counted(count int64, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return strconv.FormatInt(count, 10) + " " + noun + "s"
}
