package models

import (
	"cmp"
	"time"
)

// QuoteStatus says where a quote stands.
type QuoteStatus string

// The statuses. QuoteExpired is never stored: it is an open quote whose time has passed.
const (
	QuoteOpen       QuoteStatus = "OPEN"
	QuoteAccepted   QuoteStatus = "ACCEPTED"
	QuoteDeclined   QuoteStatus = "DECLINED"
	QuoteExpired    QuoteStatus = "EXPIRED"
	QuoteSuperseded QuoteStatus = "SUPERSEDED"
	QuoteCancelled  QuoteStatus = "CANCELLED"
)

// Quote is a saved quote.
type Quote struct {
	ID             string
	Number         int
	Token          string // the secret in the document's link
	IdempotencyKey *string
	InputHash      string      // of the input as it was first given
	StoredStatus   QuoteStatus `gorm:"column:status"`
	DecidedAt      *Instant
	CancelledAt    *Instant
	ExpiresAt      *Instant // the first moment at which it is expired
	PreviousID     *string
	CreatedAt      Instant `gorm:"autoCreateTime:false"`
	// The revision that priced it, or nil if it was saved before there was a history.
	CatalogRevision *int
	FormatVersion   int         // of Frozen
	Frozen          FrozenQuote `gorm:"serializer:json"`
}

// FrozenQuote is what a quote keeps, whatever happens to the catalog.
type FrozenQuote struct {
	Settings    Settings         `json:"settings"`
	Input       QuoteInput       `json:"input"` // with any corrected details
	Calculation QuoteCalculation `json:"calculation"`
	OrderedAt   *Instant         `json:"orderedAt,omitempty"` // the time of the order in the past; see [Quote.TimeOfOrder]
	// What ExpiresAt was when the quote was made, with 0 for never. It is nil until the details are corrected.
	FirstExpiry    *Instant    `json:"firstExpiry,omitempty"`
	Answer         QuoteAnswer `json:"answer,omitzero"`
	PreviousNumber int         `json:"previousNumber,omitempty"` // of the quote that it revises; 0 in a revision of the first release
}

// QuoteAnswer is what a customer said on accepting or declining.
type QuoteAnswer struct {
	AcceptedBy    *string `json:"acceptedBy,omitempty"`
	DeclineReason *string `json:"declineReason,omitempty"`
}

// Validate reports every invalid field.
func (a *QuoteAnswer) Validate() error {
	var errs Errors
	errs.text("acceptedBy", a.AcceptedBy, maxNameLength)
	errs.text("declineReason", a.DeclineReason, maxTextLength)
	return errs.Err()
}

// TimeOfOrder returns the time against which the quote's price lists, coupon and lead times were held.
func (q *Quote) TimeOfOrder() Instant {
	if context := q.Frozen.Input.Context; context != nil && context.At != nil {
		return InstantOf(q.Frozen.Settings.Time(*context.At))
	}
	return *cmp.Or(q.Frozen.OrderedAt, &q.CreatedAt)
}

// StatusAt returns where the quote stands at a moment.
func (q *Quote) StatusAt(now time.Time) QuoteStatus {
	if q.StoredStatus == QuoteOpen && q.ExpiresAt != nil && InstantOf(now) >= *q.ExpiresAt {
		return QuoteExpired
	}
	return q.StoredStatus
}

// Created returns when the quote was saved, in its own time zone.
func (q *Quote) Created() time.Time { return q.Frozen.Settings.TimeOfInstant(q.CreatedAt) }

// Decided returns when the quote was accepted or declined, in its own time zone, or nil.
func (q *Quote) Decided() *time.Time { return q.inZone(q.DecidedAt) }

// Cancelled returns when the quote was cancelled, in its own time zone, or nil.
func (q *Quote) Cancelled() *time.Time { return q.inZone(q.CancelledAt) }

func (q *Quote) inZone(moment *Instant) *time.Time {
	if moment == nil {
		return nil
	}
	return new(q.Frozen.Settings.TimeOfInstant(*moment))
}

// ValidUntil returns the end of the quote's validity in its own time zone, or nil.
func (q *Quote) ValidUntil() *time.Time {
	if q.Frozen.Input.ValidUntil == nil {
		return nil
	}
	return new(q.Frozen.Settings.Time(q.Frozen.Input.ValidUntil.AsEnd()))
}
