package service_test

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

var seeds = flag.Uint64("seeds", 2, "how many seeds each property of history is tried with")

const randomWrites = 120

func eachSeed(t *testing.T, test func(s *shop, seed uint64)) {
	t.Parallel()
	for seed := range *seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { test(newShop(t), seed) })
	}
}

func (s *shop) enter(svc *service.Service, scope service.Scope) context.Context {
	s.Helper()
	ctx, err := svc.Enter(s.Context(), scope)
	s.check(err)
	return ctx
}

func (s *shop) seenBy(svc *service.Service, scope service.Scope) *engine.Snapshot {
	s.Helper()
	return service.ViewOf(s.enter(svc, scope)).Catalog
}

// attempt makes a write a second after the one before. It may be refused, but must not fail.
func (s *shop) attempt(ctx context.Context, build step) *service.Outcome {
	s.Helper()
	s.clock.Add(1)
	outcome, err := s.Write(ctx, build)
	s.checkUnlessRefused(err)
	return outcome
}

func (s *shop) checkUnlessRefused(err error) {
	s.Helper()
	if err != nil && models.Problems(err)[0].Code == models.CodeInternal {
		s.Fatal(err)
	}
}

func (s *shop) wantValues(what string, got, want map[string]string) {
	s.Helper()
	for _, id := range slices.Concat(slices.Collect(maps.Keys(got)), slices.Collect(maps.Keys(want))) {
		if got[id] != want[id] {
			s.Fatalf("%s, %s:\n got %s\nwant %s", what, id, got[id], want[id])
		}
	}
}

func (s *shop) wantValid(what string, catalog *engine.Snapshot) {
	s.Helper()
	if _, err := engine.NewCheckedSnapshot(catalog.Catalog()); err != nil {
		s.Fatalf("%s: %v", what, err)
	}
}

func (s *shop) newDraft() service.Scope {
	s.Helper()
	draft, err := s.CreateDraft(s.Context(), service.NewID(), "Draft")
	s.check(err)
	return service.Scope{DraftID: &draft.ID}
}

func TestThePastReadsBackAndUndoingAllLeadsToTheStart(t *testing.T) {
	eachSeed(t, func(s *shop, seed uint64) {
		start, first := s.Revision(), s.Snapshot()
		was, written, random := map[int]*engine.Snapshot{start: first}, map[*kinds.Kind]bool{}, rand.New(rand.NewPCG(seed, 0))
		for n := range uint64(randomWrites) {
			if outcome := s.attempt(s.Context(), randomWrite(seed, n)); outcome != nil {
				for _, c := range outcome.Changes {
					written[c.Kind] = true
				}
			}
			if was[s.Revision()] = s.Snapshot(); n%5 == 4 && s.Revision() > start {
				s.clock.Add(1)
				_, err := s.Undo(s.Context(), max(start+1, s.Revision()-random.IntN(15)))
				s.checkUnlessRefused(err)
				was[s.Revision()] = s.Snapshot()
				s.wantValid("after an undo", s.Snapshot())
			}
		}
		if seed == 0 && len(written) != len(kinds.All) {
			s.Errorf("only %d of %d kinds were written; teach random_test.go the new one", len(written), len(kinds.All))
		}

		other := s.join()
		for revision, want := range was {
			s.wantSame(s.seenBy(other, service.Scope{AsOfRevision: &revision}).Catalog(), want.Catalog())
		}
		for revision := s.Revision(); revision > start; revision-- {
			s.clock.Add(1)
			if _, err := s.Undo(s.Context(), revision); err != nil {
				changes, _, _ := s.Changes(s.Context(), store.OfRevision(revision), 0, 1)
				fields, _ := json.Marshal(changes[0].Values(changes[0].Fields()))
				s.Fatalf("undoing revision %d, with %s: %v", revision, fields, err)
			}
			s.wantValues(fmt.Sprint("after undoing ", revision), values(s.Snapshot(), was[revision-1]), values(was[revision-1], was[revision-1]))
		}
		s.wantValues("after a restart", values(s.join().Snapshot(), first), values(first, first))
	})
}

func TestAPublishedDraftEqualsTheSameWritesMadeLive(t *testing.T) {
	eachSeed(t, func(s *shop, seed uint64) {
		live, other := newShop(s.TB), s.join()
		for round := range uint64(3) {
			draft, before := s.newDraft(), values(s.Snapshot(), nil)
			for n := round * randomWrites / 3; n < (round+1)*randomWrites/3; n++ {
				s.attempt(s.enter(s.Service, draft), randomWrite(seed, n))
				live.attempt(s.Context(), randomWrite(seed, n))
				s.check(other.Refresh(s.Context()))
				s.wantValues(fmt.Sprint("the draft on another server, after write ", n), values(s.seenBy(other, draft), nil), values(live.Snapshot(), nil))
			}
			s.wantValues("before publishing", values(s.Snapshot(), nil), before)
			_, err := s.PublishDraft(s.Context(), *draft.DraftID, nil, false)
			s.check(err)
			s.wantValues("after publishing", values(s.join().Snapshot(), nil), values(live.Snapshot(), nil))
		}
	})
}

func TestADraftBesideLiveWritesShowsWhatItWouldPublish(t *testing.T) {
	eachSeed(t, func(s *shop, seed uint64) {
		scope, other := s.newDraft(), s.join()
		draft := &store.Draft{ID: *scope.DraftID, Status: store.DraftOpen}
		for n := range uint64(randomWrites) {
			colliding := s.collisions(draft)
			if outcome := s.attempt(s.enter(s.Service, []service.Scope{scope, {}}[n%2]), randomWrite(seed, n)); outcome != nil && n%2 == 0 {
				s.wantCollisionsToLast(colliding, s.collisions(draft), outcome)
			}
			s.check(other.Refresh(s.Context()))
			seen := s.seenBy(s.Service, scope)
			s.wantValid(fmt.Sprint("the draft after write ", n), seen)
			s.wantValues(fmt.Sprint("the draft on another server, after write ", n), values(s.seenBy(other, scope), nil), values(seen, nil))
		}
		seen := s.seenBy(s.Service, scope)
		review, err := s.ReviewDraft(s.Context(), draft)
		s.check(err)
		for _, conflict := range review.Conflicts {
			if conflict.Invalid {
				_, err = s.DropFromDraft(s.Context(), draft.ID, conflict.ID())
				s.check(err)
			}
		}
		_, err = s.PublishDraft(s.Context(), draft.ID, nil, true)
		s.check(err)
		s.wantValues("after publishing", values(s.join().Snapshot(), nil), values(seen, nil))
	})
}

// collisions says, for each record's id and field that collide, whether the record is invalid too.
func (s *shop) collisions(draft *store.Draft) map[[2]string]bool {
	review, err := s.ReviewDraft(s.Context(), draft)
	s.check(err)
	fields := map[[2]string]bool{}
	for _, conflict := range review.Conflicts {
		for _, field := range conflict.Collisions(conflict.Since(conflict.Live)) {
			fields[[2]string{conflict.ID(), field.Path()}] = conflict.Invalid
		}
	}
	return fields
}

// wantCollisionsToLast lets a write in the draft end only the collisions of what it sets, archives or removes.
func (s *shop) wantCollisionsToLast(before, after map[[2]string]bool, write *service.Outcome) {
	s.Helper()
	for field, wasInvalid := range before {
		_, lasts := after[field]
		if !lasts && !wasInvalid && !slices.ContainsFunc(write.Changes, func(c change.Change) bool {
			return c.ID() == field[0] && slices.ContainsFunc(c.Fields(), func(f change.Field) bool {
				return f.Path() == field[1] || c.Ends(f) || strings.HasSuffix(f.Path(), "archivedAt")
			})
		}) {
			s.Fatalf("the collision of %v is gone after a write that did not set it", field)
		}
	}
}
