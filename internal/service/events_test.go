package service_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func (s *shop) events(after *string) (all []*store.Event) {
	s.Helper()
	for {
		page, err := s.Events(s.Context(), after, 100)
		if s.check(err); len(page) == 0 {
			return all
		}
		all, after = append(all, page...), new(page[len(page)-1].ID())
	}
}

// follow returns a check of the events since its last call, each as in "quote.created 2 OPEN" or "catalog.changed 2".
func (s *shop) follow() func(want ...string) {
	events := s.events(nil)
	last := events[len(events)-1].ID()
	return func(want ...string) {
		s.Helper()
		var got []string
		for _, event := range s.events(&last) {
			var payload struct {
				Data struct {
					Number, Revision int
					Status           string
				}
			}
			s.check(json.Unmarshal([]byte(event.Payload), &payload))
			told := fmt.Sprint(event.Type, " ", payload.Data.Revision)
			if payload.Data.Number > 0 {
				told = fmt.Sprint(event.Type, " ", payload.Data.Number, " ", payload.Data.Status)
			}
			got, last = append(got, told), event.ID()
		}
		if !slices.Equal(got, want) {
			s.Errorf("got the events %q, want %q", got, want)
		}
	}
}

func (s *shop) saveUntil(validUntil string) *models.Quote {
	input := cards(1)
	input.ValidUntil = s.at(validUntil)
	return s.save(input)
}

func (s *shop) correctUntil(quote *models.Quote, validUntil string) {
	_, err := s.CorrectQuote(s.Context(), quote.ID, nil, func(details *models.QuoteDetails) { details.ValidUntil = s.at(validUntil) })
	s.check(err)
}

func (s *shop) reach(clock string) {
	s.setClock(clock)
	s.check(s.AnnounceExpiries(s.Context()))
}

func TestEachChangeOfAQuoteHasOneEvent(t *testing.T) {
	s := newShop(t)
	told := s.follow()
	var quote *models.Quote
	for range 2 {
		var err error
		quote, err = s.CreateQuote(t.Context(), cardsWithCoupon(), service.Safeguards{IdempotencyKey: new("order")})
		s.check(err)
	}
	s.correctUntil(quote, "2030-03-01")
	s.check(errors.Join(s.decide(quote, models.QuoteAccepted), s.decide(quote, models.QuoteAccepted)))
	s.wantProblems(s.decide(quote, models.QuoteDeclined), "CONFLICT id")
	for range 2 {
		_, err := s.CancelQuote(t.Context(), quote.ID)
		s.check(err)
	}
	told("quote.created 2 OPEN", "quote.accepted 2 ACCEPTED", "quote.cancelled 2 CANCELLED") // a coupon's count makes no revision

	_, err := s.ReviseQuote(t.Context(), quote.ID, service.Revising{Input: cards(0)})
	s.wantProblems(err, "INVALID input.lines[0].quantity")
	revised, err := s.ReviseQuote(t.Context(), quote.ID, service.Revising{})
	s.check(errors.Join(err, s.decide(revised, models.QuoteDeclined), s.decide(revised, models.QuoteDeclined)))
	told("quote.superseded 2 SUPERSEDED", "quote.created 3 OPEN", "quote.declined 3 DECLINED")
}

func TestEachRevisionHasOneEvent(t *testing.T) {
	s := newShop(t)
	told := s.follow()
	rename := func(name string) func(*service.Editor) error {
		return editing("helmet", func(p *models.Product) { p.Name = name })
	}
	s.check(errors.Join(s.write(rename("Hard hat")), s.write(rename("Hard hat"))))
	s.wantProblems(s.write(rename(" ")), "INVALID helmet.name")
	_, err := s.DryRun(t.Context(), rename("Cap"))
	s.check(err)
	inDraft, err := s.Enter(t.Context(), service.Scope{DraftID: new("next-year")})
	s.check(err)
	_, err = s.Write(inDraft, rename("Cap"))
	s.check(err)
	told("catalog.changed 2")

	_, err = s.PublishDraft(t.Context(), "next-year", s.at("2030-02-05"), false)
	s.check(err)
	told()
	s.setClock("2030-02-05T00:00:00Z")
	s.check(s.PublishDue(t.Context()))
	_, err = s.Undo(t.Context(), 3)
	s.check(err)
	told("catalog.changed 3", "catalog.changed 4")
}

func TestAnExpiryIsAnnouncedOnce(t *testing.T) {
	s := newShop(t)
	const noon = "2030-02-10T12:00:00Z"
	open, accepted, extended := s.saveUntil(noon), s.saveUntil(noon), s.saveUntil(noon)
	s.save(cards(1))
	s.check(s.decide(accepted, models.QuoteAccepted))
	s.correctUntil(extended, "2030-02-11T12:00:00Z")
	told := s.follow()

	s.reach("2030-02-10T11:59:59Z")
	told()
	s.setClock("2030-02-10T12:00:01Z")
	s.check(errors.Join(s.together(6, func(svc *service.Service, _ int) error { return svc.AnnounceExpiries(t.Context()) })...))
	told("quote.expired 2 EXPIRED")

	s.setClock("2030-02-10T11:59:59Z") // as a server whose clock is behind
	s.correctUntil(open, noon)
	s.reach("2030-02-10T12:00:02Z")
	told()

	s.correctUntil(open, "2030-02-09T12:00:00Z") // it stays expired
	s.reach("2030-02-11T12:00:01Z")
	told("quote.expired 4 EXPIRED")

	s.correctUntil(open, "2030-02-12T12:00:00Z") // it is open again
	s.reach("2030-02-11T13:00:00Z")
	told()
	s.reach("2030-02-12T12:00:01Z")
	told("quote.expired 2 EXPIRED")
}

func TestAnExpiryIsAnnouncedBeforeTheWriteThatHidesIt(t *testing.T) {
	s := newShop(t)
	revised, extended := s.saveUntil("2030-02-10"), s.saveUntil("2030-02-10")
	told := s.follow()
	s.setClock("2030-02-12T00:00:00Z")
	s.wantProblems(s.decide(revised, models.QuoteAccepted), "CONFLICT id")
	told()
	_, err := s.ReviseQuote(t.Context(), revised.ID, service.Revising{})
	s.check(err)
	s.correctUntil(extended, "2030-02-20")
	s.check(s.AnnounceExpiries(t.Context()))
	told("quote.expired 2 EXPIRED", "quote.superseded 2 SUPERSEDED", "quote.created 4 OPEN", "quote.expired 3 EXPIRED")
}

func TestMoreQuotesExpireAtOnceThanOneWriteTakes(t *testing.T) {
	s := newShop(t)
	for range 120 {
		s.saveUntil("2030-02-10")
	}
	before := len(s.events(nil))
	s.reach("2030-02-12T00:00:00Z")
	s.wantSame(len(s.events(nil))-before, 120)
}

func TestEventsAreKeptFor90Days(t *testing.T) {
	s := newShop(t) // on 4 February, which is 90 days before 5 May
	hook, err := s.CreateWebhook(t.Context(), service.WebhookInput{URL: "https://shop.example/"})
	s.check(err)
	s.check(s.db.Write(t.Context(), func(tx *store.Tx) (err error) {
		for i := 0; i < 600 && err == nil; i++ { // over two batches
			err = tx.AddEvent("catalog.changed", models.InstantOf(s.Now()), []byte("{}"))
		}
		return err
	}))
	old := s.events(nil)
	s.setClock("2030-02-05T09:30:00Z")
	s.save(cards(1))
	kept := s.events(nil)[len(old):]
	forgetAt := func(clock string, wantEvents, wantDeliveries int) {
		t.Helper()
		s.setClock(clock)
		s.check(s.ForgetOldEvents(t.Context()))
		_, deliveries, err := s.Deliveries(t.Context(), hook.ID, nil, 0, 1)
		s.check(err)
		s.wantSame([]int{len(s.events(nil)), deliveries}, []int{wantEvents, wantDeliveries})
	}
	forgetAt("2030-05-05T09:30:00Z", 603, 601)
	forgetAt("2030-05-05T09:30:01Z", 1, 1)

	// A reader that had read all that was forgotten has missed nothing.
	s.wantSame(s.events(new(old[len(old)-1].ID())), kept)
	_, err = s.Events(t.Context(), new(old[len(old)-2].ID()), 1)
	s.wantProblems(err, "NOT_FOUND after")

	forgetAt("2031-01-01T00:00:00Z", 0, 0)
	s.wantSame(len(s.events(new(kept[0].ID()))), 0)
	s.save(cards(1))
	s.wantSame(len(s.events(new(kept[0].ID()))), 1)
}

func TestAnotherDatabasesEventIsUnknown(t *testing.T) {
	s, other := newShop(t), newShop(t)
	own := s.events(nil)[0].ID()
	for _, id := range []string{other.events(nil)[0].ID(), own + " ", own + "\x00", "", "1", "evt_99999999999999999999_a"} {
		_, err := s.Events(t.Context(), &id, 1)
		s.wantProblems(err, "NOT_FOUND after")
	}
}
