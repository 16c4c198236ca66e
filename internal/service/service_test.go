package service_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func repricing(id string, price money.Cents) func(*service.Editor) error {
	return editing(id, func(p *models.Product) { p.BasePriceInCents = price })
}

func TestAWriteIsStoredAndLeavesOlderSnapshotsAlone(t *testing.T) {
	s := newShop(t)
	before := s.Snapshot()
	s.check(s.write(editing("bike-rates", func(r *models.PriceStructure) { r.PriceTiles[0].Name = "Half a day" })))
	firstTile := func(snapshot *engine.Snapshot) string {
		return engine.Get[*models.PriceStructure](snapshot, "bike-rates").PriceTiles[0].Name
	}
	s.wantSame([]string{firstTile(before), firstTile(s.Snapshot())}, []string{"4 hours", "Half a day"})
	s.wantSame(s.join().Snapshot().Catalog(), s.Snapshot().Catalog())
}

func TestWritingWhatIsThereChangesNothing(t *testing.T) {
	s := newShop(t)
	other, before := s.join(), s.Snapshot().Catalog()
	s.setClock("2030-02-05T00:00:00Z")
	_, err := other.Write(t.Context(), func(ed *service.Editor) error {
		for _, record := range before.Records() {
			ed.Put(layout.Copy(record))
		}
		return nil
	})
	s.check(err)
	s.wantSame(other.Revision(), 1)
	s.wantSame(other.Snapshot().Catalog(), before)
}

func TestOnlyWhatChangedGetsANewTime(t *testing.T) {
	s := newShop(t)
	old := engine.Get[*models.PriceStructure](s.Snapshot(), "bike-rates")
	s.setClock("2030-02-05T00:00:00Z")
	s.check(s.write(editing(old.ID, func(r *models.PriceStructure) { r.PriceTiles[0].Name = "Half a day" })))
	changed, now := engine.Get[*models.PriceStructure](s.Snapshot(), old.ID), models.InstantOf(s.Now())
	s.wantSame(
		[]models.Instant{changed.CreatedAt, changed.UpdatedAt, changed.PriceTiles[0].UpdatedAt, changed.PriceTiles[1].UpdatedAt},
		[]models.Instant{old.CreatedAt, now, now, old.PriceTiles[1].UpdatedAt})
}

func TestABadWriteReportsEverythingAndSavesNothing(t *testing.T) {
	s := newShop(t)
	before := s.Snapshot().Catalog()
	build := func(ed *service.Editor) error {
		ed.Report(models.Errorf(models.CodeInvalid, "name", "cannot be cleared"), "new")
		return errors.Join(repricing("canoe", 1)(ed), putting(
			&models.Product{Meta: models.Meta{ID: "new"}, ProductGroupID: "missing", SKU: new(" helmet "), BasePriceInCents: -1},
			&models.Coupon{Meta: models.Meta{ID: "tripod"}},
		)(ed))
	}
	want := []string{"INVALID new.name", "INVALID new.basePriceInCents", "NOT_FOUND new.productGroupId", "CONFLICT new.sku", "CONFLICT tripod.id"}
	s.wantProblems(s.write(build), want...)
	_, err := s.Preview(s.Snapshot(), build)
	s.wantProblems(err, want...)
	s.wantSame(s.Snapshot().Catalog(), before)
	s.wantSame(s.join().Snapshot().Catalog(), before)
}

func TestPreviewSavesNothing(t *testing.T) {
	s := newShop(t)
	preview, err := s.Preview(s.Snapshot(), repricing("canoe", 1))
	s.check(err)
	s.wantSame(
		[]money.Cents{engine.Get[*models.Product](preview.After, "canoe").BasePriceInCents, product(s.Service, "canoe").BasePriceInCents, product(s.join(), "canoe").BasePriceInCents},
		[]money.Cents{1, 1200, 1200})
}

func TestAPanicFreesTheLock(t *testing.T) {
	s := newShop(t)
	func() {
		defer func() { s.wantSame(recover(), "broken") }()
		s.check(s.write(func(*service.Editor) error { panic("broken") }))
	}()
	s.check(s.write(repricing("canoe", 1)))
}

func TestAWaitingWriteCanGiveUp(t *testing.T) {
	s := newShop(t)
	s.check(s.write(func(*service.Editor) error {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := s.Write(ctx, repricing("canoe", 1)); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want it canceled", err)
		}
		return nil
	}))
	s.wantSame(s.Revision(), 1)
}

func TestAnotherServerFollows(t *testing.T) {
	for name, added := range map[string]int{"by log": 1, "after a change too large to log": 5001} {
		t.Run(name, func(t *testing.T) {
			s := newShop(t)
			follower := s.join()
			s.check(s.write(repricing("canoe", 1)))
			s.check(s.write(func(ed *service.Editor) error {
				ed.Delete(ed.Base.Record("camera-cover"))
				for i := range added {
					ed.Put(&models.Product{Meta: models.Meta{ID: fmt.Sprint(i)}, Name: "Kayak", ProductGroupID: "boats"})
				}
				return nil
			}))
			s.check(follower.Refresh(t.Context()))
			if follower.Revision() != 3 || follower.Snapshot().Record("camera-cover") != nil || len(follower.Snapshot().ProductsOf("boats")) != 2+added {
				t.Errorf("the follower, at revision %d, missed a change", follower.Revision())
			}
			s.wantSame(follower.Snapshot().Catalog(), s.Snapshot().Catalog())
		})
	}
}

func TestAServerThatIsBehindQuotesTheLatestPrice(t *testing.T) {
	s := newShop(t)
	behind := s.join()
	s.check(s.write(repricing("memory-card", 3000)))
	quote, err := behind.CreateQuote(t.Context(), cards(1), service.Safeguards{})
	s.check(err)
	s.wantSame(quote.Frozen.Calculation.SubtotalInCents, 3000)
}

func TestConcurrentUpdatesLoseNothing(t *testing.T) {
	s := newShop(t)
	const writes = 40
	s.check(errors.Join(s.together(writes, func(svc *service.Service, i int) error {
		before := svc.Revision()
		_, err := svc.Write(t.Context(), editing("canoe", func(p *models.Product) {
			if i%4 < 2 {
				p.BasePriceInCents++
			} else {
				p.DepositInCents++
			}
		}))
		if err == nil && svc.Revision() <= before {
			return errors.New("the server does not see its own write")
		}
		return errors.Join(err, svc.Refresh(t.Context()))
	})...))
	s.check(s.Refresh(t.Context()))
	for _, svc := range []*service.Service{s.Service, s.join()} {
		canoe := product(svc, "canoe")
		s.wantSame([]any{canoe.BasePriceInCents, canoe.DepositInCents, svc.Revision()}, []int{1200 + writes/2, 5000 + writes/2, 1 + writes})
	}
}

func TestOneOfManyGetsASKU(t *testing.T) {
	s := newShop(t)
	s.wantOneWinner(models.CodeConflict, s.together(10, func(svc *service.Service, _ int) error {
		_, err := svc.Write(t.Context(), putting(&models.Product{Meta: models.Meta{ID: service.NewID()}, Name: "Kayak", SKU: new("K1"), ProductGroupID: "boats"}))
		return err
	}))
}

func (s *shop) wantOneWinner(losersGet models.ErrorCode, errs []error) {
	s.Helper()
	winners := 0
	for _, err := range errs {
		if err == nil {
			winners++
		} else if models.Problems(err)[0].Code != losersGet {
			s.Errorf("got %v, want %s", err, losersGet)
		}
	}
	if winners != 1 {
		s.Errorf("%d calls succeeded, want 1", winners)
	}
}

func TestAServerDoesNotLoadItsOwnWriteAgain(t *testing.T) {
	t.Parallel()
	s := newShop(t)
	outcome, err := s.WriteAndThen(t.Context(), func(ed *service.Editor) error {
		helmet, err := service.Edit[*models.Product](ed, "helmet")
		helmet.BasePriceInCents++
		return err
	}, func() { s.check(s.Refresh(t.Context())) })
	if s.check(err); s.Snapshot() != outcome.After {
		t.Error("a refresh between the commit and its publication made another snapshot")
	}
}
