package models

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ratebook/ratebook/internal/wallclock"
)

// Instant is a moment, in microseconds since the Unix epoch.
type Instant int64

// InstantOf returns the moment of t.
func InstantOf(t time.Time) Instant { return Instant(t.UnixMicro()) }

// Time returns i in UTC.
func (i Instant) Time() time.Time { return time.UnixMicro(int64(i)).UTC() }

// MarshalText writes i as RFC 3339 in UTC.
func (i Instant) MarshalText() ([]byte, error) { return i.Time().MarshalText() }

// UnmarshalText reads RFC 3339, with a T or a space before the time.
func (i *Instant) UnmarshalText(text []byte) error {
	var t time.Time
	err := t.UnmarshalText(bytes.Replace(text, []byte(" "), []byte("T"), 1))
	*i = InstantOf(t)
	return err
}

// LocalTime is a date and time on the wall clock of whatever zone the catalog
// has: the Unix time that it would be in UTC.
type LocalTime int64

// MarshalText writes l as "2030-01-01 12:00:00".
func (l LocalTime) MarshalText() ([]byte, error) {
	return time.Unix(int64(l), 0).UTC().AppendFormat(nil, time.DateTime), nil
}

// UnmarshalText reads what MarshalText wrote.
func (l *LocalTime) UnmarshalText(text []byte) error {
	t, err := time.Parse(time.DateTime, string(text))
	*l = LocalTime(t.Unix())
	return err
}

// TimeOfDay is a time on the wall clock, in minutes after midnight, up to 24:00.
type TimeOfDay int

const endOfDay TimeOfDay = 24 * 60

var timeOfDayForm = regexp.MustCompile(`^(\d{1,2}):([0-5]\d)$`)

// ParseTimeOfDay reads "09:30", "9:30" or "24:00".
func ParseTimeOfDay(text string) (TimeOfDay, error) {
	if parts := timeOfDayForm.FindStringSubmatch(strings.TrimSpace(text)); parts != nil {
		hours, _ := strconv.Atoi(parts[1])
		minutes, _ := strconv.Atoi(parts[2])
		if t := TimeOfDay(hours*60 + minutes); t <= endOfDay {
			return t, nil
		}
	}
	return 0, errors.New("is not a time of day from 00:00 to 24:00")
}

// String writes t as HH:mm.
func (t TimeOfDay) String() string { return fmt.Sprintf("%02d:%02d", t/60, t%60) }

// Seconds returns the seconds after midnight.
func (t TimeOfDay) Seconds() int64 { return int64(t) * wallclock.Minute }

// MarshalText writes t as HH:mm.
func (t TimeOfDay) MarshalText() ([]byte, error) { return []byte(t.String()), nil }

// UnmarshalText reads t as [ParseTimeOfDay] does.
func (t *TimeOfDay) UnmarshalText(text []byte) (err error) {
	if *t, err = ParseTimeOfDay(string(text)); err != nil {
		return fmt.Errorf("%.40q %w", text, err)
	}
	return nil
}
