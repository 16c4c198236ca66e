package store

import (
	"crypto/rand"
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// Event tells of something that a write did.
type Event struct {
	Number    int32  `gorm:"primaryKey;autoIncrement:false"`
	Stamp     string // random, since a restored backup gives its numbers again
	Type      string
	CreatedAt models.Instant `gorm:"autoCreateTime:false"`
	Payload   string
}

const (
	eventIDFormat = "evt_%d_%s"
	isKept        = "payload <> ''"
)

// ID returns the id by which readers and receivers know the event.
func (e *Event) ID() string { return fmt.Sprintf(eventIDFormat, e.Number, e.Stamp) }

// AddEvent saves an event after all others, with a delivery for each webhook that wants it. It needs the lock of [Store.Write].
func (tx *Tx) AddEvent(eventType string, at models.Instant, payload []byte) error {
	const (
		addEvent      = "INSERT INTO events (number, stamp, type, created_at, payload) VALUES (COALESCE((SELECT number FROM events" + lastByNumber + "), 0) + 1, ?, ?, ?, ?)"
		addDeliveries = "INSERT INTO deliveries (event_number, webhook_id, status, attempts, failures, due_at) SELECT "
		// SQLite would parse this twice if the pattern were a bare parameter.
		forWebhooks = `, id, 'PENDING', 0, 0, 0 FROM webhooks WHERE event_types = '[]' OR event_types LIKE '%"' || ? || '"%'`
	)
	event := []any{strings.ToLower(rand.Text()[:16]), eventType, at, string(payload)}
	if tx.isPostgres() { // where a round trip costs more than the rows
		return tx.db.Exec("WITH added AS ("+addEvent+" RETURNING number) "+addDeliveries+"(SELECT number FROM added)"+forWebhooks, append(event, eventType)...).Error
	}
	if err := tx.db.Exec(addEvent, event...).Error; err != nil {
		return err
	}
	return tx.db.Exec(addDeliveries+"(SELECT MAX(number) FROM events)"+forWebhooks, eventType).Error
}

// Event returns the event with an id, or nil. The last one that was forgotten is still found, with no payload.
func (tx *Tx) Event(id string) (*Event, error) {
	var named Event
	_, _ = fmt.Sscanf(id, eventIDFormat, &named.Number, &named.Stamp) // what it cannot read differs from every id
	event, err := first[Event](tx.db.Where("number = ?", named.Number))
	if event == nil || event.ID() != id {
		return nil, err
	}
	return event, nil
}

// EventsAfter returns the first events after a number, oldest first.
func (tx *Tx) EventsAfter(number int32, limit int) (events []*Event, err error) {
	err = tx.db.Where("number > ? AND "+isKept, number).Order("number").Limit(limit).Find(&events).Error
	return events, err
}

// ForgetEvents forgets some of the oldest events before a time, with their deliveries.
func (tx *Tx) ForgetEvents(before models.Instant) error {
	oldest, err := tx.EventsAfter(0, batchSize)
	if kept := slices.IndexFunc(oldest, func(event *Event) bool { return event.CreatedAt >= before }); kept >= 0 {
		oldest = oldest[:kept]
	}
	if err != nil || len(oldest) == 0 {
		return err
	}
	last := oldest[len(oldest)-1].Number
	if err := tx.deleteDeliveries("webhook_id IN (SELECT id FROM webhooks) AND event_number <= ?", last); err != nil {
		return err
	}
	if err := tx.db.Exec("DELETE FROM events WHERE number < ?", last).Error; err != nil {
		return err
	}
	return tx.db.Exec("UPDATE events SET payload = '' WHERE number = ?", last).Error
}
