package service_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func (s *shop) wantQuoteCount(want int) {
	s.Helper()
	count, err := s.CountQuotes(s.Context(), filter.Quotes{})
	s.check(err)
	if count != want {
		s.Errorf("there are %d quotes, want %d", count, want)
	}
}

func TestASavedQuoteIsFrozen(t *testing.T) {
	s := newShop(t)
	input := cardsWithCoupon()
	input.From, input.Till = s.at("2030-07-05 16:00"), s.at("2030-07-08 16:00")
	input.Lines = append(input.Lines,
		&models.QuoteLineInput{ItemID: new("camera-kit"), Quantity: 2},
		&models.QuoteLineInput{ItemID: new("e-bike-m"), Quantity: 1, OptionIDs: []string{"e-bike-spare-battery"}})
	saved := s.save(input)
	for _, change := range []step{
		repricing("memory-card", 1), archiving("e-bikes"), archiving("outdoor-rules"), archiving("welcome-coupon"),
		editing("settings", func(s *models.Settings) { s.Currency, s.Currencies, s.TimeZone = "USD", nil, "Asia/Tokyo" }),
	} {
		s.check(s.write(change))
	}
	stored, err := s.join().QuoteByToken(t.Context(), saved.Token)
	s.check(err)
	s.wantSame(s.reread(stored), saved)
}

func TestWhatEachStatusAllows(t *testing.T) {
	s := newShop(t)
	actions := map[string]func(*models.Quote) error{
		"accept":  func(q *models.Quote) error { return s.decide(q, models.QuoteAccepted) },
		"decline": func(q *models.Quote) error { return s.decide(q, models.QuoteDeclined) },
		"revise": func(q *models.Quote) error {
			_, err := s.ReviseQuote(t.Context(), q.ID, service.Revising{})
			return err
		},
		"cancel": func(q *models.Quote) error {
			_, err := s.CancelQuote(t.Context(), q.ID)
			return err
		},
		"correct": func(q *models.Quote) error {
			_, err := s.CorrectQuote(t.Context(), q.ID, nil, func(d *models.QuoteDetails) { d.Note = new("Corrected") })
			return err
		},
	}
	for _, tc := range []struct {
		status                      models.QuoteStatus
		validUntil, before, allowed string
	}{
		{models.QuoteOpen, "2030-02-04", "correct", "accept decline revise correct"},
		{models.QuoteExpired, "2030-02-03", "correct", "revise correct"},
		{models.QuoteAccepted, "2030-02-04", "accept", "accept cancel"},
		{models.QuoteCancelled, "2030-02-04", "accept cancel", "cancel revise"},
		{models.QuoteDeclined, "2030-02-04", "decline", "decline revise"},
		{models.QuoteSuperseded, "2030-02-04", "revise", ""},
	} {
		for name, action := range actions {
			input := cards(1)
			input.ValidUntil = s.at(tc.validUntil)
			quote := s.save(input)
			for before := range strings.FieldsSeq(tc.before) {
				s.check(actions[before](quote))
			}
			quote = s.reread(quote)
			s.wantSame(quote.StatusAt(s.Now()), tc.status)

			if err := action(quote); strings.Contains(tc.allowed, name) != (err == nil) {
				t.Errorf("%s a quote that is %s: got %v", name, tc.status, err)
			} else if err != nil {
				s.wantProblems(err, "CONFLICT id")
				s.wantSame(s.reread(quote), quote)
			}
		}
	}
	for _, action := range actions {
		s.wantProblems(action(&models.Quote{ID: "unknown"}), "NOT_FOUND id")
	}
}

func TestAQuoteExpiresAtLocalMidnightUnlessExtended(t *testing.T) {
	s := newShop(t)
	input := cards(1)
	input.ValidUntil = s.at("2030-03-31") // the day that Amsterdam goes to UTC+2
	quote := s.save(input)
	s.setClock("2030-03-31T21:59:59Z")
	s.wantSame(quote.StatusAt(s.Now()), models.QuoteOpen)
	s.setClock("2030-03-31T22:00:00Z")
	s.wantProblems(s.decide(quote, models.QuoteAccepted), "CONFLICT id")

	_, err := s.CorrectQuote(t.Context(), quote.ID, nil, func(d *models.QuoteDetails) { d.ValidUntil, d.Note = nil, new("\x00") })
	s.wantProblems(err, "INVALID input.note")
	_, err = s.CorrectQuote(t.Context(), quote.ID, nil, func(d *models.QuoteDetails) { d.ValidUntil = nil })
	s.check(err)
	s.check(s.decide(quote, models.QuoteAccepted))
}

func TestCancellingGivesTheCouponBackOnce(t *testing.T) {
	s := newShop(t)
	s.check(s.write(editing("welcome-coupon", func(c *models.Coupon) { c.MaxRedemptions = new(2) })))
	first, second, third := s.save(cardsWithCoupon()), s.save(cardsWithCoupon()), s.save(cardsWithCoupon())
	s.check(errors.Join(s.decide(first, models.QuoteAccepted), s.decide(second, models.QuoteAccepted)))
	s.wantProblems(s.decide(third, models.QuoteAccepted), "COUPON_REJECTED id")
	revision := s.Revision()
	s.check(errors.Join(s.together(8, func(svc *service.Service, _ int) error {
		_, err := svc.CancelQuote(t.Context(), first.ID)
		return err
	})...))
	s.wantSame(s.redemptions(), 1)
	s.check(s.decide(third, models.QuoteAccepted))
	s.wantSame([]int{s.redemptions(), s.Revision()}, []int{2, revision})
}

func TestARevisionOfAnExpiredQuoteIsValidForAsLong(t *testing.T) {
	s := newShop(t)
	for _, tc := range []struct{ source, made, corrected, want string }{
		{"2 days and an hour", "2030-02-06T10:30:00Z", "", `"2030-03-03T13:00:00Z"`},
		{"a date includes its day: 13.5 hours in Amsterdam", "2030-02-04", "", `"2030-03-02T01:30:00Z"`},
		{"not as it was corrected", "2030-02-05T09:30:00Z", "2030-02-20", `"2030-03-02T12:00:00Z"`},
		{"it was made with no end", "", "2030-02-20", `null`},
		{"it never was valid", "2020-01-01", "", `"2020-01-01"`},
		{"it was valid only once corrected", "2020-01-01", "2030-02-05T09:30:00Z", `"2030-03-02T12:00:00Z"`},
		{"it has not expired", "2030-02-05", "2030-04-01", `"2030-04-01"`},
	} {
		s.setClock("2030-02-04T09:30:00Z")
		input := cards(1)
		if tc.made != "" {
			input.ValidUntil = s.at(tc.made)
		}
		old := s.save(input)
		for range 2 {
			if tc.corrected != "" {
				_, err := s.CorrectQuote(t.Context(), old.ID, nil, func(d *models.QuoteDetails) { d.ValidUntil = s.at(tc.corrected) })
				s.check(err)
			}
		}
		s.setClock("2030-03-01T12:00:00Z")
		revised, err := s.ReviseQuote(t.Context(), old.ID, service.Revising{})
		s.check(err)
		if got, _ := json.Marshal(revised.Frozen.Input.ValidUntil); string(got) != tc.want {
			t.Errorf("%s: got %s, want %s", tc.source, got, tc.want)
		}
	}
}

func TestARevisionIsPricedAfresh(t *testing.T) {
	s := newShop(t)
	old := s.save(cards(2))
	s.check(s.write(repricing("memory-card", 3000)))
	_, err := s.ReviseQuote(t.Context(), old.ID, service.Revising{Input: cards(0)})
	s.wantProblems(err, "INVALID input.lines[0].quantity")
	s.wantSame(s.reread(old), old)

	revised, err := s.ReviseQuote(t.Context(), old.ID, service.Revising{})
	s.check(err)
	s.wantSame([]any{revised.Number, revised.PreviousID, revised.Frozen.Calculation.SubtotalInCents, revised.Token == old.Token}, []any{3, old.ID, 6000, false})
	s.wantSame(s.reread(old).Frozen.Calculation.SubtotalInCents, 2*cardPrice)
}

func TestIdempotencyKeys(t *testing.T) {
	s := newShop(t)
	key := new("order 7")
	_, err := s.CreateQuote(t.Context(), cards(0), service.Safeguards{IdempotencyKey: key})
	s.wantProblems(err, "INVALID input.lines[0].quantity")
	first, err := s.CreateQuote(t.Context(), cards(1), service.Safeguards{IdempotencyKey: key}) // the failure did not use the key
	s.check(err)

	// A retry gets the quote, though it has been corrected and could not be priced any more.
	corrected, err := s.CorrectQuote(t.Context(), first.ID, nil, func(d *models.QuoteDetails) { d.Note = new("Corrected") })
	s.check(err)
	s.check(s.write(archiving("memory-card")))
	again, err := s.CreateQuote(t.Context(), cards(1), service.Safeguards{IdempotencyKey: key})
	s.check(err)
	s.wantSame(again, corrected)

	_, err = s.CreateQuote(t.Context(), cards(2), service.Safeguards{IdempotencyKey: key})
	s.wantProblems(err, "CONFLICT idempotencyKey")
	for _, bad := range []string{"", "a\x00", strings.Repeat("é", 201)} {
		_, err = s.CreateQuote(t.Context(), cards(1), service.Safeguards{IdempotencyKey: &bad})
		s.wantProblems(err, "INVALID idempotencyKey")
	}
	s.wantQuoteCount(2)
}

func TestOnlyAcceptingUsesACouponAndOnlyOnce(t *testing.T) {
	s := newShop(t)
	accepted, declined := s.save(cardsWithCoupon()), s.save(cardsWithCoupon())
	s.check(s.decide(declined, models.QuoteDeclined))
	s.wantSame(s.redemptions(), 0)
	s.check(s.write(archiving("welcome-coupon"))) // the quote's promise stands
	s.check(errors.Join(s.together(6, func(svc *service.Service, _ int) error {
		_, err := svc.DecideQuote(t.Context(), accepted.ID, service.Decision{Status: models.QuoteAccepted})
		return err
	})...))
	s.wantSame(s.redemptions(), 1)
}

func TestConcurrentQuotesAreNumberedWithoutGapOrRepeat(t *testing.T) {
	s := newShop(t)
	numbers := make([]int, 45)
	errs := s.together(len(numbers), func(svc *service.Service, i int) error {
		quote, err := svc.CreateQuote(t.Context(), cards(i%3), service.Safeguards{}) // every third is invalid
		if err == nil {
			numbers[i] = quote.Number
		}
		return err
	})
	var got, want []int
	for i, err := range errs {
		if i%3 == 0 {
			s.wantProblems(err, "INVALID input.lines[0].quantity")
			continue
		}
		s.check(err)
		got, want = append(got, numbers[i]), append(want, len(want)+2)
	}
	s.wantSame(slices.Sorted(slices.Values(got)), want)
	s.wantQuoteCount(31)
}

func TestConcurrentRetriesSaveOneQuoteForEachKey(t *testing.T) {
	s := newShop(t)
	const keys = 3
	quotes := make([]*models.Quote, 8*keys)
	s.check(errors.Join(s.together(len(quotes), func(svc *service.Service, i int) (err error) {
		quotes[i], err = svc.CreateQuote(t.Context(), cards(1), service.Safeguards{IdempotencyKey: new(fmt.Sprint(i % keys))})
		return err
	})...))
	for i, quote := range quotes {
		s.wantSame(s.reread(quote), s.reread(quotes[i%keys]))
	}
	s.wantQuoteCount(1 + keys)
}

func TestACouponsLastUseGoesToOneQuote(t *testing.T) {
	s := newShop(t)
	s.check(s.write(editing("welcome-coupon", func(c *models.Coupon) { c.MaxRedemptions = new(2) })))
	quotes := make([]*models.Quote, 12)
	for i := range quotes {
		quotes[i] = s.save(cardsWithCoupon())
	}
	s.check(s.decide(s.save(cardsWithCoupon()), models.QuoteAccepted))
	errs := s.together(len(quotes), func(svc *service.Service, i int) error {
		_, err := svc.DecideQuote(t.Context(), quotes[i].ID, service.Decision{Status: models.QuoteAccepted})
		return err
	})
	s.wantOneWinner(models.CodeCouponRejected, errs)
	for i, err := range errs {
		s.wantSame(s.reread(quotes[i]).StoredStatus == models.QuoteAccepted, err == nil)
	}
	s.wantSame(s.redemptions(), 2)
}

func TestAQuoteIsRevisedOnce(t *testing.T) {
	s := newShop(t)
	quote := s.save(cards(1))
	s.wantOneWinner(models.CodeConflict, s.together(8, func(svc *service.Service, _ int) error {
		_, err := svc.ReviseQuote(t.Context(), quote.ID, service.Revising{})
		return err
	}))
	s.wantQuoteCount(3)
}
