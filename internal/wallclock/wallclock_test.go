package wallclock

import (
	"math/rand/v2"
	"testing"
	"time"
)

// These have half-hour changes, changes at midnight, a skipped day, and summer time in winter.
var oddZones = []string{
	"UTC", "Europe/Amsterdam", "Europe/Dublin", "America/Sao_Paulo", "America/Havana", "America/St_Johns",
	"Australia/Lord_Howe", "Pacific/Apia", "Africa/Casablanca", "Asia/Kathmandu", "Antarctica/Troll",
}

func load(t *testing.T, name string) *Zone {
	t.Helper()
	zone, err := Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return zone
}

func seconds(t *testing.T, text string) int64 {
	t.Helper()
	parsed, err := time.Parse("2006-01-02 15:04", text)
	if err != nil {
		t.Fatal(err)
	}
	return parsed.Unix()
}

func TestZonesAgreeWithPackageTime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	first, last := seconds(t, "1950-01-01 00:00"), seconds(t, "2120-01-01 00:00")
	for _, name := range oddZones {
		zone := load(t, name)
		wallAt := func(instant int64) int64 {
			_, offset := time.Unix(instant, 0).In(zone.Location).Zone()
			return instant + int64(offset)
		}
		for range 2000 {
			anywhere := first + random.Int64N(last-first)
			instants := []int64{anywhere}
			if _, change := time.Unix(anywhere, 0).In(zone.Location).ZoneBounds(); !change.IsZero() {
				instants = append(instants, change.Unix()-1, change.Unix(), change.Unix()-3*Hour+random.Int64N(6*Hour))
			}
			for _, instant := range instants {
				wall := wallAt(instant)
				if got := zone.Wall(instant); got != wall {
					t.Fatalf("%s: Wall(%d) = %d, want %d", name, instant, got, wall)
				}
				earliest := instant
				for back := int64(30 * Minute); back <= 2*Hour; back += 30 * Minute {
					if wallAt(instant-back) == wall {
						earliest = instant - back
					}
				}
				if got := zone.Instant(wall); got != earliest {
					t.Fatalf("%s: Instant(%d) = %d, want %d", name, wall, got, earliest)
				}
			}
		}
	}
}

func TestInstantAtClockChanges(t *testing.T) {
	for _, tc := range []struct{ zone, wall, want string }{
		{"Europe/Amsterdam", "2018-03-25 02:30", "2018-03-25T03:30:00+02:00"},
		{"Europe/Amsterdam", "2018-10-28 02:30", "2018-10-28T02:30:00+02:00"},
		{"Europe/Amsterdam", "2018-10-28 03:00", "2018-10-28T03:00:00+01:00"},
		{"America/Sao_Paulo", "2018-11-04 00:00", "2018-11-04T01:00:00-02:00"},
		{"America/Sao_Paulo", "2018-02-17 23:30", "2018-02-17T23:30:00-02:00"},
		{"Australia/Lord_Howe", "2018-10-07 02:10", "2018-10-07T02:40:00+11:00"},
		{"Australia/Lord_Howe", "2018-04-01 01:45", "2018-04-01T01:45:00+11:00"},
		{"Pacific/Apia", "2011-12-30 12:00", "2011-12-31T12:00:00+14:00"},
		{"Africa/Monrovia", "1960-01-01 00:00", "1960-01-01T00:00:00-00:44"}, // RFC 3339 has no offset of -00:44:30
	} {
		zone := load(t, tc.zone)
		if got := zone.Time(zone.Instant(seconds(t, tc.wall))).Format(time.RFC3339); got != tc.want {
			t.Errorf("%s in %s: got %s, want %s", tc.wall, tc.zone, got, tc.want)
		}
	}
}

func TestLoadTakesOnlyZoneNames(t *testing.T) {
	for _, name := range []string{"", "Local", "europe/amsterdam", "Europe/Atlantis", "+01:00", "Europe/../UTC"} {
		if _, err := Load(name); err == nil {
			t.Errorf("%q passes for a zone", name)
		}
	}
	for _, name := range []string{"Etc/GMT+5", "America/Port-au-Prince", "America/Argentina/Buenos_Aires"} {
		load(t, name)
	}
}

func TestCalendarAgreesWithPackageTime(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	first, last := seconds(t, "1890-01-01 00:00"), seconds(t, "2410-01-01 00:00")
	for range 20_000 {
		wall, months := first+random.Int64N(last-first), random.IntN(130)
		if random.IntN(2) == 0 { // around New Year or a leap day, in any year
			wall = time.Date(1+random.IntN(9999), time.Month(1+2*random.IntN(2)), random.IntN(3), 0, 0, -random.IntN(2), 0, time.UTC).Unix()
		}
		at := time.Unix(wall, 0).UTC()
		midnight := time.Date(at.Year(), at.Month(), at.Day(), 0, 0, 0, 0, time.UTC)
		monday := midnight
		for monday.Weekday() != time.Monday {
			monday = monday.AddDate(0, 0, -1)
		}
		later := at.AddDate(0, months, 0)
		if later.Day() != at.Day() { // it ran over into the next month
			later = later.AddDate(0, 0, -later.Day())
		}
		got := [...]int64{StartOfDay(wall), StartOfWeek(wall), int64(Year(wall)), AddMonths(wall, months), AddYears(wall, months-65)}
		want := [...]int64{midnight.Unix(), monday.Unix(), int64(at.Year()), later.Unix(), at.AddDate(months-65, 0, 0).Unix()}
		if got != want {
			t.Fatalf("%s and %d months: got %v, want %v", at, months, got, want)
		}
	}
}

func TestAsEnd(t *testing.T) {
	for _, text := range []string{"1960-01-02 00:00", "2030-01-01 00:00"} {
		midnight := seconds(t, text)
		for before, want := range map[int64]int64{0: midnight, 1: midnight, 60: midnight, 61: midnight - 61} {
			if got := AsEnd(midnight - before); got != want {
				t.Errorf("%d s before %s: got %d, want %d", before, text, got, want)
			}
		}
	}
}
