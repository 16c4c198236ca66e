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

// Year returns the year of a wall time.
func Year(wall int64) int { return time.Unix(wall, 0).UTC().Year() }

// AddYears moves a wall time by whole years. 29 February becomes 1 March.
func AddYears(wall int64, years int) int64 {
	return time.Unix(wall, 0).UTC().AddDate(years, 0, 0).Unix()
}

// AddMonths moves a wall time by calendar months. A day that the month lacks becomes its last.
func AddMonths(wall int64, months int) int64 {
	year, month, day := time.Unix(wall, 0).UTC().Date()
	last := time.Date(year, month+time.Month(months)+1, 0, 0, 0, 0, 0, time.UTC)
	return last.Unix() - int64(max(0, last.Day()-day))*Day + Mod(wall, Day)
}
