package models

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ratebook/ratebook/internal/wallclock"
)

// DateTime is a time as a caller gave it: an instant, a local time or a date
// alone. The catalog's [Settings] turn it into a moment.
type DateTime struct {
	seconds int64
	form    dateTimeForm
}

type dateTimeForm uint8

const (
	formInstant dateTimeForm = iota
	formLocal
	formDate
)

var errNotDateTime = errors.New(`is not a real date and time in a form such as "2030-01-31", "2030-01-31 12:00" or "2030-01-31T12:00:00+01:00"`)

// At returns the DateTime of an instant, without its fraction of a second.
func At(t time.Time) *DateTime { return &DateTime{seconds: t.Unix()} }

// ParseDateTime reads RFC 3339, "2030-01-01 12:00:00 UTC", or a local
// "2030-01-01 12:00[:00]" (with a space or T) or "2030-01-01".
func ParseDateTime(text string) (DateTime, error) {
	text = strings.ToUpper(strings.TrimSpace(text))
	const dateLength = len(time.DateOnly)
	date, clock, zone, form := text, "00:00:00", "Z", formDate
	if len(text) > dateLength && (text[dateLength] == ' ' || text[dateLength] == 'T') {
		date, clock, form = text[:dateLength], text[dateLength+1:], formLocal
		if rest, isUTC := strings.CutSuffix(clock, " UTC"); isUTC {
			clock, form = rest, formInstant
		} else if at := strings.IndexAny(clock, "Z+-"); at >= 0 {
			clock, zone, form = clock[:at], clock[at:], formInstant
		}
		if strings.Count(clock, ":") == 1 {
			clock += ":00"
		}
	}
	// Every form becomes RFC 3339, which package time reads fastest.
	t, err := time.ParseInLocation(time.RFC3339, date+"T"+clock+zone, time.UTC)
	if err != nil {
		return DateTime{}, errNotDateTime
	}
	// The first moment of year 1, east of Greenwich, is in year 0 in UTC. The last day
	// of 9999, which people type for "no end", is local and so needs no margin.
	if t.Unix() < wallclock.First && (form != formInstant || t.Unix() < wallclock.First-wallclock.Day) || form == formInstant && t.Unix() > wallclock.Last {
		return DateTime{}, errors.New("is outside the years 1 to 9999")
	}
	return DateTime{t.Unix(), form}, nil
}

// MarshalText writes d so that it reads back the same.
func (d DateTime) MarshalText() ([]byte, error) {
	layout := [...]string{formInstant: time.RFC3339, formLocal: time.DateTime, formDate: time.DateOnly}[d.form]
	return time.Unix(d.seconds, 0).UTC().AppendFormat(nil, layout), nil
}

// UnmarshalText reads d as [ParseDateTime] does.
func (d *DateTime) UnmarshalText(text []byte) (err error) {
	if *d, err = ParseDateTime(string(text)); err != nil {
		return fmt.Errorf("%.40q %w", text, err)
	}
	return nil
}

// AsEnd reads d as the end of a window or of a validity, where a date alone is 23:59:59 on that day.
func (d DateTime) AsEnd() DateTime {
	if d.form == formDate {
		return DateTime{d.seconds + wallclock.Day - 1, formLocal}
	}
	return d
}

// Time returns the moment that d means in the catalog's zone.
func (s *Settings) Time(d DateTime) time.Time {
	zone := s.zone()
	if d.form == formInstant {
		return zone.Time(d.seconds)
	}
	// Far enough west, the end of 9999 is in the year 10000 in UTC, which no export could write.
	return zone.Time(min(zone.Instant(d.seconds), wallclock.Last))
}

// LocalTime returns what the catalog's wall clock shows at d.
func (s *Settings) LocalTime(d DateTime) LocalTime {
	if d.form == formInstant {
		return LocalTime(min(max(s.zone().Wall(d.seconds), wallclock.First), wallclock.Last))
	}
	return LocalTime(d.seconds)
}

// TimeOfLocal returns the moment at which the catalog's wall clock shows l.
func (s *Settings) TimeOfLocal(l LocalTime) time.Time {
	zone := s.zone()
	return zone.Time(zone.Instant(int64(l)))
}

// TimeOfInstant returns i in the catalog's zone, without its fraction of a second.
func (s *Settings) TimeOfInstant(i Instant) time.Time { return s.zone().Time(i.Time().Unix()) }

// EndOfValidity returns the first moment at which something valid until end no
// longer is. An end at 23:59 counts as midnight.
func (s *Settings) EndOfValidity(end Instant) Instant {
	zone := s.zone()
	wall := zone.Wall(end.Time().Unix())
	if midnight := wallclock.AsEnd(wall); midnight != wall {
		return InstantOf(time.Unix(zone.Instant(midnight), 0))
	}
	return end
}
