// Package wallclock converts between instants and the clock on the wall.
//
// Both are seconds: an instant counts from the Unix epoch, and a wall time is
// the instant that the same date and time would be in UTC.
package wallclock

import (
	"errors"
	"regexp"
	"sync"
	"sync/atomic"
	"time"
	_ "time/tzdata" // a bare machine has no zone files
)

// Lengths in seconds.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
	Week   = 7 * Day
)

// Between these instants, offsets come from a table, which is several times
// faster than asking package time.
var (
	tableStart = time.Date(1970, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
	tableEnd   = time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
)

// First and Last are the wall times that four-digit years can write.
var (
	First = time.Date(1, 1, 1, 0, 0, 0, 0, time.UTC).Unix()
	Last  = time.Date(9999, 12, 31, 23, 59, 59, 0, time.UTC).Unix()
)

// bucketShift makes buckets of 2^23 seconds, about three months.
const bucketShift = 23

// Zone is a time zone. It never changes.
type Zone struct {
	Location *time.Location
	eras     []era
	buckets  []int32 // the era in which each bucket starts
}

// era is a time with one offset, up to the instant end.
type era struct{ end, offset int64 }

var (
	zones    sync.Map
	latest   atomic.Pointer[Zone] // a catalog has one zone, and each date of a request asks for it
	zoneName = regexp.MustCompile(`^[A-Z][\w+-]*(/[A-Z][\w+-]*){0,2}$`)
)

// Load returns the zone with an IANA name.
func Load(name string) (*Zone, error) {
	if zone := latest.Load(); zone != nil && zone.Location.String() == name {
		return zone, nil
	}
	if zone, ok := zones.Load(name); ok {
		latest.Store(zone.(*Zone))
		return zone.(*Zone), nil
	}
	if name == "Local" || !zoneName.MatchString(name) {
		return nil, errors.New("not an IANA time zone")
	}
	location, err := time.LoadLocation(name)
	if err != nil {
		return nil, err
	}
	zone := newZone(location)
	zones.Store(name, zone)
	return zone, nil
}

func newZone(location *time.Location) *Zone {
	zone := &Zone{Location: location}
	for at := tableStart; at < tableEnd; {
		moment := time.Unix(at, 0).In(location)
		_, end := moment.ZoneBounds()
		switch {
		case end.IsZero():
			at = tableEnd
		case end.Unix() <= at: // ZoneBounds says this on the last day of a leap year
			at += Day
		default:
			at = end.Unix()
		}
		zone.eras = append(zone.eras, era{at, offsetOf(moment)})
	}
	index := int32(0)
	for at := tableStart; at < tableEnd; at += 1 << bucketShift {
		for zone.eras[index].end <= at {
			index++
		}
		zone.buckets = append(zone.buckets, index)
	}
	return zone
}

// offsetOf rounds up to whole minutes, since RFC 3339 cannot write the odd seconds of old local mean times.
func offsetOf(t time.Time) int64 {
	_, offset := t.Zone()
	return int64(offset) + Mod(-int64(offset), Minute)
}

func (z *Zone) offset(instant int64) int64 {
	if instant < tableStart || instant >= tableEnd {
		return offsetOf(time.Unix(instant, 0).In(z.Location))
	}
	index := z.buckets[(instant-tableStart)>>bucketShift]
	for z.eras[index].end <= instant {
		index++
	}
	return z.eras[index].offset
}

// Wall returns what the clock shows at an instant.
func (z *Zone) Wall(instant int64) int64 { return instant + z.offset(instant) }

// Instant returns when the clock shows wall. A time that the clocks skip moves
// forward by the skip, and one that happens twice means the first.
func (z *Zone) Instant(wall int64) int64 {
	before, after := z.offset(wall-Day), z.offset(wall+Day)
	if before != after && z.offset(wall-before) != before && z.offset(wall-after) == after {
		return wall - after
	}
	return wall - before
}

// Time returns an instant as a time in this zone, from [First] to [Last] on its clock.
func (z *Zone) Time(instant int64) time.Time {
	const lastOddOffset = 3 * 365 * Day // Liberia's ended in 1972
	if instant > lastOddOffset && instant < Last-Day {
		return time.Unix(instant, 0).In(z.Location)
	}
	instant = min(max(instant, z.Instant(First)), z.Instant(Last))
	t := time.Unix(instant, 0).In(z.Location)
	if name, offset := t.Zone(); offset%Minute != 0 {
		return t.In(time.FixedZone(name, int(offsetOf(t))))
	}
	return t
}
