package service

import (
	"context"
	"encoding/json"
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const (
	quoteCreated   = "quote.created"
	quoteExpired   = "quote.expired"
	catalogChanged = "catalog.changed"
	draftFailed    = "draft.failed"
)

// eventOfStatus has the event of a quote that a write gives a status.
var eventOfStatus = map[models.QuoteStatus]string{
	models.QuoteAccepted: "quote.accepted", models.QuoteDeclined: "quote.declined",
	models.QuoteSuperseded: "quote.superseded", models.QuoteCancelled: "quote.cancelled",
}

// EventTypes returns the type of every event.
func EventTypes() []string {
	return []string{
		quoteCreated, eventOfStatus[models.QuoteAccepted], eventOfStatus[models.QuoteDeclined], eventOfStatus[models.QuoteSuperseded],
		eventOfStatus[models.QuoteCancelled], quoteExpired, catalogChanged, draftFailed,
	}
}

const (
	keptDays  = 90
	maxEvents = 100 // in one answer
)

// The data of the events.
type (
	quoteData struct {
		ID                string             `json:"id"`
		Number            int                `json:"number"`
		Status            models.QuoteStatus `json:"status"`
		CustomerReference *string            `json:"customerReference"`
		Currency          string             `json:"currency"`
		TotalInCents      money.Cents        `json:"totalInCents"`
		PreviousID        *string            `json:"previousId"`
	}
	catalogData struct {
		Revision int `json:"revision"`
	}
	draftData struct {
		ID      string  `json:"id"`
		Name    string  `json:"name"`
		Failure *string `json:"failure"`
	}
)

// announce saves an event with the write that it tells of.
func (t *transaction) announce(eventType string, data any) error {
	at := models.InstantOf(t.now)
	payload, err := json.Marshal(struct {
		Type      string `json:"type"`
		Timestamp string `json:"timestamp"`
		Data      any    `json:"data"`
	}{eventType, t.snapshot.Settings().TimeOfInstant(at).Format(time.RFC3339), data})
	if err != nil {
		return err
	}
	return t.tx.AddEvent(eventType, at, payload)
}

func (t *transaction) announceQuote(eventType string, quote *models.Quote) error {
	return t.announce(eventType, quoteData{
		ID: quote.ID, Number: quote.Number, Status: quote.StatusAt(t.now), CustomerReference: quote.Frozen.Input.CustomerReference,
		Currency: quote.Frozen.Calculation.Currency, TotalInCents: quote.Frozen.Calculation.TotalInCents, PreviousID: quote.PreviousID,
	})
}

// Events returns the first events after the one with an id, or from the oldest that is kept, in the order of their commits.
func (s *Service) Events(ctx context.Context, after *string, first int) ([]*store.Event, error) {
	if first < 1 {
		return nil, models.Errorf(models.CodeInvalid, "first", "must be at least 1")
	}
	if first > maxEvents {
		return nil, models.Errorf(models.CodeLimitExceeded, "first", "is above the limit of %d events", maxEvents)
	}
	budget.From(ctx).Spend(first * budget.Change)
	return read(ctx, s, func(tx *store.Tx) ([]*store.Event, error) {
		if after == nil {
			return tx.EventsAfter(0, first)
		}
		last, err := tx.Event(*after)
		if err != nil {
			return nil, err
		}
		if last == nil {
			return nil, models.Errorf(models.CodeNotFound, "after",
				"no event has the id %.100q, as after a restored backup, or later ones were forgotten after %d days; read the quotes anew, and start again without after", *after, keptDays)
		}
		return tx.EventsAfter(last.Number, first)
	})
}

// ForgetOldEvents forgets the events that are past their time, a batch in each write. Every server calls it.
func (s *Service) ForgetOldEvents(ctx context.Context) error {
	before := models.InstantOf(s.now().Add(-keptDays * 24 * time.Hour))
	return s.writeWhile(ctx, func(tx *store.Tx) (bool, error) {
		oldest, err := tx.EventsAfter(0, 1)
		return len(oldest) > 0 && oldest[0].CreatedAt < before, err
	}, func(t *transaction) error { return t.tx.ForgetEvents(before) })
}

// writeWhile takes the write lock only when a read has found work for it.
func (s *Service) writeWhile(ctx context.Context, hasWork func(*store.Tx) (bool, error), work func(*transaction) error) error {
	for {
		if due, err := read(ctx, s, hasWork); err != nil || !due {
			return err
		}
		if err := s.transact(ctx, onlyLive, work); err != nil {
			return err
		}
	}
}
