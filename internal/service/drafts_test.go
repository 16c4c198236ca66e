package service_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func TestServersThatRaceToADraftPublishItOnce(t *testing.T) {
	s := newShop(t)
	_, err := s.PublishDraft(s.Context(), "next-year", s.at("2030-02-05"), false)
	s.check(err)
	other := s.join()
	s.setClock("2030-02-05T00:00:00+01:00")
	for _, err := range s.together(8, func(svc *service.Service, i int) error {
		return []*service.Service{svc, other}[i/4].PublishDue(s.Context())
	}) {
		s.check(err)
	}
	s.wantSame([]any{s.join().Revision(), product(other, "e-bike-m").BasePriceInCents}, []int{2, 3695})
}

func TestAServerKnowsAtOnceWhatACallerBringsFromAnother(t *testing.T) {
	s := newShop(t)
	behind := s.join()
	draft := s.newDraft()
	s.check(s.write(repricing("canoe", 1)))
	for _, scope := range []service.Scope{{AsOfRevision: new(2)}, {UnchangedSince: new(2)}, draft} {
		s.wantSame(engine.Get[*models.Product](s.seenBy(behind, scope), "canoe").BasePriceInCents, 1)
	}
}

func TestAViewIsBuiltOnceAndFewAreKept(t *testing.T) {
	s := newShop(t)
	for range 2 * service.KeptViews {
		s.check(s.write(editing("canoe", func(p *models.Product) { p.BasePriceInCents++ })))
	}
	var past, drafts []service.Scope
	for n := range service.KeptViews + 1 {
		past, drafts = append(past, service.Scope{AsOfRevision: new(n + 1)}), append(drafts, s.newDraft())
	}
	for _, scopes := range [][]service.Scope{past, drafts} {
		first := s.seenBy(s.Service, scopes[0])
		s.wantSame(s.seenBy(s.Service, scopes[0]) == first, true)
		for _, scope := range scopes[1:] {
			s.seenBy(s.Service, scope)
		}
		s.wantSame(s.seenBy(s.Service, scopes[0]) == first, false)
	}
}

// Each product takes the SKU of the one before, so a clash at one end makes them all invalid, one by one.
func TestALongChainOfConflictsEnds(t *testing.T) {
	const length = 30
	s := newShop(t)
	chain := func(shift int) step {
		return func(ed *service.Editor) error {
			for n := range length {
				ed.Put(&models.Product{Meta: models.Meta{ID: fmt.Sprint("link-", n)}, ProductGroupID: "boats", Name: "Link", SKU: new(fmt.Sprint(n + shift))})
			}
			return nil
		}
	}
	s.check(s.write(chain(1)))
	scope := s.newDraft()
	_, err := s.Write(s.enter(s.Service, scope), chain(0))
	s.check(err)
	s.check(s.write(editing("canoe", func(p *models.Product) { p.SKU = new("0") })))
	review, err := s.ReviewDraft(s.Context(), &store.Draft{ID: *scope.DraftID, Status: store.DraftOpen})
	s.check(err)
	s.wantSame(len(review.Conflicts), length)
	s.wantValues("the draft", values(review.After, nil), values(s.Snapshot(), nil))
}
