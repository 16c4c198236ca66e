package demo_test

import (
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var today = time.Date(2031, time.March, 4, 12, 0, 0, 0, time.UTC)

func newService(t *testing.T, now time.Time) *service.Service {
	t.Helper()
	svc, err := service.New(t.Context(), storetest.Open(t), func() time.Time { return now })
	if err != nil {
		t.Fatal(err)
	}
	return svc
}

func fill(t *testing.T, svc *service.Service, want bool) {
	t.Helper()
	if filled, err := demo.Fill(t.Context(), svc); err != nil || filled != want {
		t.Fatalf("Fill = %v, %v; want %v", filled, err, want)
	}
}

func TestHasAnOpenQuoteAndOneMistakeInAnyYear(t *testing.T) {
	for _, now := range []time.Time{today, time.Date(2024, time.June, 8, 23, 30, 0, 0, time.UTC), time.Date(2099, time.December, 31, 0, 0, 0, 0, time.UTC)} {
		svc := newService(t, now)
		fill(t, svc, true)
		fill(t, svc, false)

		quotes, err := svc.Quotes(t.Context(), filter.Quotes{}, 0, 10)
		if err != nil || len(quotes) != 1 {
			t.Fatalf("%v: got %d quotes, %v; want 1", now, len(quotes), err)
		}
		if from := quotes[0].Frozen.Calculation.From; quotes[0].StatusAt(now) != models.QuoteOpen || !from.After(*quotes[0].ValidUntil()) || from.Weekday() != time.Friday {
			t.Errorf("%v: the quote is %s and starts %v; want it open, for a Friday after its validity", now, quotes[0].StatusAt(now), from)
		}
		findings := svc.Snapshot().Findings(now)
		if len(findings) != 1 || findings[0].Kind != engine.FindingLongerIsCheaper || findings[0].SubjectID != "tent-rates" {
			t.Errorf("%v: findings = %+v; want only the tents' week", now, findings)
		}
	}
}

func TestPrices(t *testing.T) {
	svc := newService(t, today)
	fill(t, svc, true)
	for _, tc := range []struct {
		item       string
		quantity   int
		options    []string
		from, till string
		want       money.Cents
		source     string
	}{
		{"city-bike-m", 1, nil, "2040-07-02 09:00", "2040-07-05 09:00", 4500, "Monday to Thursday: 15.00 x 2.5, + 20% season"},
		{"canoe", 1, nil, "2030-03-02 10:00", "2030-03-02 13:00", 3960, "a Saturday: 3 x 12.00, + 10%"},
		{"mirrorless-camera", 1, []string{"damage-waiver"}, "2030-03-01 16:00", "2030-03-04 16:00", 13200, "Saturday and Monday: 2 x 60.00, + 10%"},
		{"camera-kit", 1, nil, "2030-03-04 09:00", "2030-03-05 09:00", 7150, "54.00 + the cheaper lens 13.50 + 4.00"},
		{"cards-two-sided", 500, []string{"rounded-corners", "next-day"}, "2030-03-04", "2030-03-05", 7735, "49.00 + (5.00 + 5 x 0.75) + 40% of 49.00"},
		{"trencher", 1, nil, "2030-03-07 15:00", "2030-03-11 09:00", 20000, "Thursday afternoon, and the weekend as one day: 2 x 100.00"},
		{"camper-van", 1, nil, "2030-06-29 15:00", "2030-07-02 10:00", 35500, "2 nights at 110.00 and 1 at 135.00"},
		{"camper-van", 1, nil, "2031-07-10 15:00", "2031-07-12 10:00", 85050, "at least 7 nights at 135.00, less 10%"},
		{"photo-studio", 1, nil, "2030-03-04 09:00", "2030-03-04 10:10", 5000, "75 minutes at 40.00 an hour"},
		{"booklet-a5", 10, []string{"same-day"}, "2030-03-04", "2030-03-05", 2355, "10 x (0.85 + 16 x 0.045), + 50%"},
		{"round-stickers", 750, nil, "2030-03-04", "2030-03-05", 5900, "halfway between 49.00 and 69.00"},
		{"flyers-a5", 1001, nil, "2030-03-04", "2030-03-05", 9755, "45.00 + 1001 x 0.0525"},
	} {
		input := &models.QuoteInput{
			From: new(models.DateTime), Till: new(models.DateTime),
			Lines: []*models.QuoteLineInput{{ItemID: &tc.item, Quantity: tc.quantity, OptionIDs: tc.options}},
		}
		if input.From.UnmarshalText([]byte(tc.from)) != nil || input.Till.UnmarshalText([]byte(tc.till)) != nil {
			t.Fatalf("%s: bad dates", tc.item)
		}
		if got, err := svc.Snapshot().Quote(input, today); err != nil {
			t.Errorf("%s: %v", tc.item, err)
		} else if got.SubtotalInCents != tc.want {
			t.Errorf("%s costs %d, want %d (%s)", tc.item, got.SubtotalInCents, tc.want, tc.source)
		}
	}
}

func TestLeavesDataAlone(t *testing.T) {
	for name, use := range map[string]func(*service.Service) error{
		"only settings": func(svc *service.Service) error {
			_, err := svc.Write(t.Context(), func(ed *service.Editor) error {
				settings := models.NewSettings()
				settings.Currency = "GBP"
				ed.Put(settings)
				return nil
			})
			return err
		},
		"only a quote": func(svc *service.Service) error {
			line := &models.QuoteLineInput{Name: new("Advice"), Quantity: 1, PriceEachInCents: new(money.Cents(100))}
			_, err := svc.CreateQuote(t.Context(), &models.QuoteInput{Lines: []*models.QuoteLineInput{line}}, service.Safeguards{})
			return err
		},
	} {
		svc := newService(t, today)
		if err := use(svc); err != nil {
			t.Fatal(err)
		}
		before := svc.Revision()
		if fill(t, svc, false); svc.Revision() != before {
			t.Errorf("%s: the catalog was changed", name)
		}
	}
}
