package models

import (
	"testing"
	"time"
)

func settingsIn(zone string) *Settings {
	settings := NewSettings()
	settings.TimeZone = zone
	return settings
}

func parse(t *testing.T, text string) DateTime {
	t.Helper()
	var d DateTime
	if err := d.UnmarshalText([]byte(text)); err != nil {
		t.Fatal(err)
	}
	return d
}

func TestParseDateTime(t *testing.T) {
	amsterdam := settingsIn("Europe/Amsterdam")
	for text, want := range map[string]string{
		"2030-01-01":                    "2030-01-01T00:00:00+01:00",
		" 2030-07-01 12:00 ":            "2030-07-01T12:00:00+02:00",
		"2030-07-01T12:00":              "2030-07-01T12:00:00+02:00",
		"2030-07-01 12:00:30":           "2030-07-01T12:00:30+02:00",
		"2030-07-01 12:00:30.999":       "2030-07-01T12:00:30+02:00",
		"2030-07-01 12:00:00 UTC":       "2030-07-01T14:00:00+02:00",
		"2030-07-01t12:00:00z":          "2030-07-01T14:00:00+02:00",
		"2030-07-01T12:00:00.999-05:30": "2030-07-01T19:30:00+02:00",
		"2028-02-29":                    "2028-02-29T00:00:00+01:00",
		"2030-03-31 02:30":              "2030-03-31T03:30:00+02:00", // skipped
		"2030-10-27 02:30":              "2030-10-27T02:30:00+02:00", // the first of two
		"2030-10-27T01:30:00Z":          "2030-10-27T02:30:00+01:00", // the second
		"9999-12-31T23:59:59Z":          "9999-12-31T23:59:59+01:00", // the year keeps to four digits
	} {
		d := parse(t, text)
		if got := amsterdam.Time(d).Format(time.RFC3339); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
		if written, err := d.MarshalText(); err != nil || parse(t, string(written)) != d {
			t.Errorf("%q is written as %q, %v, which reads back otherwise", text, written, err)
		}
	}
}

func TestParseDateTimeRefuses(t *testing.T) {
	for _, text := range []string{
		"", "tomorrow", "1893456000", "01-02-2030", "2030-1-1", "2030-02-29", "2030-13-01", "2030-01-01T", "2030-01-01 12",
		"2030-01-01 24:00", "2030-01-01 12:60", "2030-01-01 12:00 CET", "2030-01-01T12:00:00+0100", "2030-01-01_12:00",
		"0000-12-31", "10000-01-01", "9999-12-31T23:59:59-01:00",
	} {
		if _, err := ParseDateTime(text); err == nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestEnds(t *testing.T) {
	tokyo := settingsIn("Asia/Tokyo")
	for _, tc := range []struct{ text, readsBack, endsAt string }{
		{"2030-06-30", "2030-06-30 23:59:59", "2030-07-01 00:00:00"},
		{"2030-06-30 23:59", "2030-06-30 23:59:00", "2030-07-01 00:00:00"},
		{"2030-06-30T14:59:30Z", "2030-06-30 23:59:30", "2030-07-01 00:00:00"},
		{"2030-06-30 23:58:59", "2030-06-30 23:58:59", "2030-06-30 23:58:59"},
		{"2030-06-30 00:00", "2030-06-30 00:00:00", "2030-06-30 00:00:00"},
	} {
		end := parse(t, tc.text).AsEnd()
		readsBack := tokyo.TimeOfLocal(tokyo.LocalTime(end)).Format(time.DateTime)
		endsAt := tokyo.TimeOfInstant(tokyo.EndOfValidity(InstantOf(tokyo.Time(end)))).Format(time.DateTime)
		if readsBack != tc.readsBack || endsAt != tc.endsAt {
			t.Errorf("%q reads back as %s and ends at %s, want %s and %s", tc.text, readsBack, endsAt, tc.readsBack, tc.endsAt)
		}
	}
}

func TestParseTimeOfDay(t *testing.T) {
	for text, want := range map[string]string{"00:00": "00:00", "9:30": "09:30", "23:59": "23:59", "24:00": "24:00"} {
		if got, err := ParseTimeOfDay(text); err != nil || got.String() != want {
			t.Errorf("%q: got %s, %v, want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", "9", "9:5", "24:01", "12:60", "-1:00", "12:00:00", "9am"} {
		if _, err := ParseTimeOfDay(text); err == nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestOnlyAnOpenQuoteExpires(t *testing.T) {
	end := time.Date(2030, 7, 1, 0, 0, 0, 0, time.UTC)
	for _, tc := range []struct {
		stored, want QuoteStatus
		at           time.Time
	}{{QuoteOpen, QuoteOpen, end.Add(-time.Millisecond)}, {QuoteOpen, QuoteExpired, end}, {QuoteAccepted, QuoteAccepted, end}} {
		quote := Quote{StoredStatus: tc.stored, ExpiresAt: new(InstantOf(end))}
		if got := quote.StatusAt(tc.at); got != tc.want {
			t.Errorf("%s at %s: got %s, want %s", tc.stored, tc.at, got, tc.want)
		}
	}
}

func TestAnInstantMayHaveASpaceForItsT(t *testing.T) {
	var instant Instant
	if err := instant.UnmarshalText([]byte("1970-01-01 01:00:01+01:00")); err != nil || instant != 1_000_000 {
		t.Errorf("got %d, %v; want a second after the epoch", instant, err)
	}
}
