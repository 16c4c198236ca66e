package wallclock

import "time"

// Mod returns n modulo size, from 0 up also for a negative n.
func Mod(n, size int64) int64 { return (n%size + size) % size }

// StartOfDay returns 00:00 of a wall time's day.
func StartOfDay(wall int64) int64 { return wall - Mod(wall, Day) }

// StartOfWeek returns 00:00 of the Monday in a wall time's week.
func StartOfWeek(wall int64) int64 {
	const epochAfterMonday = 3 * Day
	return wall - Mod(wall+epochAfterMonday, Week)
}

// AsEnd reads a wall time as the end of a window, where 23:59 counts as midnight.
func AsEnd(wall int64) int64 {
	if Mod(wall, Day) >= Day-Minute {
		return StartOfDay(wall) + Day
	}
	return wall
}

// startOfYear is several times faster than package time, which counts for a rule that repeats yearly.
func startOfYear(year int) int64 {
	// Counting from the year -399 keeps the divisions positive, and the leap years where they are.
	const daysTo1970 = 865_259
	years := int64(year) + 399
	return (365*years + years/4 - years/100 + years/400 - daysTo1970) * Day
}

// Year returns the year of a wall time.
func Year(wall int64) int {
	const meanYear = 146_097 * Day / 400
	year := 1970 + int(wall/meanYear) + 1
	for wall < startOfYear(year) {
		year--
	}
	return year
}

// AddYears moves a wall time by whole years. 29 February becomes 1 March.
func AddYears(wall int64, years int) int64 {
	// Before March a date keeps its distance to the last New Year, and from then on to the next.
	const marchToNewYear = 306 * Day
	nearest := Year(wall + marchToNewYear)
	return wall - startOfYear(nearest) + startOfYear(nearest+years)
}

// AddMonths moves a wall time by calendar months. A day that the month lacks becomes its last.
func AddMonths(wall int64, months int) int64 {
	year, month, day := time.Unix(wall, 0).UTC().Date()
	last := time.Date(year, month+time.Month(months)+1, 0, 0, 0, 0, 0, time.UTC)
	return last.Unix() - int64(max(0, last.Day()-day))*Day + Mod(wall, Day)
}
