package store

import (
	"context"
	"fmt"

	"gorm.io/gorm"

	"github.com/ratebook/ratebook/models"
)

// DeliveryStatus says where a delivery stands.
type DeliveryStatus string

// The statuses.
const (
	DeliveryPending   DeliveryStatus = "PENDING"
	DeliveryDelivered DeliveryStatus = "DELIVERED"
	DeliveryFailed    DeliveryStatus = "FAILED"
)

// hasStatus is worded as the indexes are, or the databases would not use them.
var hasStatus = map[DeliveryStatus]string{
	DeliveryPending:   "due_at IS NOT NULL",
	DeliveryDelivered: "status = 'DELIVERED'",
	DeliveryFailed:    "status = 'FAILED'",
}

// Delivery is the way of one event to one webhook.
type Delivery struct {
	WebhookID string
	Event     Event `gorm:"embedded"`
	Status    DeliveryStatus
	Attempts  int
	Failures  int     // since it was last redelivered
	Error     *string // of the last try
	// Nil unless it is pending. It is 0 for a first try, which so goes before all retries; during a try it is the end of the lease.
	DueAt *models.Instant
}

// NextAttemptAt returns when a pending delivery is due.
func (d *Delivery) NextAttemptAt() *models.Instant {
	if d.DueAt == nil {
		return nil
	}
	return new(max(*d.DueAt, d.Event.CreatedAt))
}

// lockDeliveries takes, on PostgreSQL, an advisory lock whose key is "webhooks" in ASCII.
var lockDeliveries = fmt.Sprintf("SELECT pg_advisory_xact_lock(%d)", int64(0x776562686f6f6b73))

// WriteDeliveries is [Store.Write] for leasing deliveries and saving their tries. On PostgreSQL it holds up no other write.
func (s *Store) WriteDeliveries(ctx context.Context, work func(*Tx) error) error {
	return s.write(ctx, lock{lockDeliveries, lockPatience}, work)
}

// awaitSenders lets a [Store.Write] change deliveries. A sender's round could otherwise undo that, or deadlock with it.
func (tx *Tx) awaitSenders() error {
	if !tx.isPostgres() {
		return nil
	}
	return tx.db.Exec(lockDeliveries).Error
}

func (tx *Tx) deleteDeliveries(condition string, value any) error {
	if err := tx.awaitSenders(); err != nil {
		return err
	}
	return tx.db.Exec("DELETE FROM deliveries WHERE "+condition, value).Error
}

func (tx *Tx) deliveriesTo(webhookID string) *gorm.DB {
	return tx.db.Table("deliveries").Where("webhook_id = ?", webhookID)
}

// withEvents joins only the rows that a query has chosen, and not those that it skips.
func (tx *Tx) withEvents(chosen *gorm.DB, order string) (deliveries []*Delivery, err error) {
	err = tx.db.Raw("SELECT * FROM (?) chosen JOIN events ON number = event_number ORDER BY "+order, chosen).Scan(&deliveries).Error
	return deliveries, err
}

// Deliveries returns some of a webhook's deliveries, newest first, and how many there are: all, or those with a status.
func (tx *Tx) Deliveries(webhookID string, status *DeliveryStatus, offset, limit int) (page []*Delivery, total int, err error) {
	if total, err = tx.CountDeliveriesTo(webhookID, status); err == nil {
		const newestFirst = "event_number DESC"
		page, err = tx.withEvents(withStatus(tx.deliveriesTo(webhookID), status).Order(newestFirst).Offset(offset).Limit(limit), newestFirst)
	}
	return page, total, err
}

func withStatus(deliveries *gorm.DB, status *DeliveryStatus) *gorm.DB {
	if status == nil {
		return deliveries
	}
	return deliveries.Where(hasStatus[*status])
}

// CountDeliveriesTo returns how many deliveries a webhook has: all, or those with a status.
func (tx *Tx) CountDeliveriesTo(webhookID string, status *DeliveryStatus) (int, error) {
	return count(withStatus(tx.deliveriesTo(webhookID), status))
}

// CountDeliveries returns how many deliveries to any webhook have a status.
func (tx *Tx) CountDeliveries(status DeliveryStatus) (int, error) {
	return count(tx.db.Table("deliveries").Where(hasStatus[status]))
}

// Redeliver makes a delivery due at a time, with all its retries ahead, and returns it. It returns nil if there is none.
func (tx *Tx) Redeliver(webhookID string, event *Event, at models.Instant) (*Delivery, error) {
	if err := tx.awaitSenders(); err != nil {
		return nil, err
	}
	delivery := func() *gorm.DB { return tx.deliveriesTo(webhookID).Where("event_number = ?", event.Number) }
	if err := delivery().Updates(map[string]any{"status": DeliveryPending, "failures": 0, "due_at": at}).Error; err != nil {
		return nil, err
	}
	found, err := tx.withEvents(delivery(), "event_number")
	if len(found) == 0 {
		return nil, err
	}
	return found[0], err
}

// WebhooksDue returns the webhooks that have a delivery due at a time.
func (tx *Tx) WebhooksDue(now models.Instant) (webhooks []*Webhook, err error) {
	err = tx.db.Where("(SELECT due_at FROM deliveries WHERE webhook_id = webhooks.id AND due_at IS NOT NULL ORDER BY due_at LIMIT 1) <= ?", now).Find(&webhooks).Error
	return webhooks, err
}

// Lease returns some of a webhook's deliveries that are due, and keeps them from other senders until a time. It needs [Store.WriteDeliveries].
func (tx *Tx) Lease(webhookID string, limit int, now, until models.Instant) ([]*Delivery, error) {
	const longestDue = "due_at, event_number"
	leased, err := tx.withEvents(tx.deliveriesTo(webhookID).Where("due_at <= ?", now).Order(longestDue).Limit(limit), longestDue)
	if err != nil || len(leased) == 0 {
		return nil, err
	}
	numbers := make([]int32, len(leased))
	for i, delivery := range leased {
		numbers[i], delivery.DueAt = delivery.Event.Number, &until
	}
	return leased, tx.deliveriesTo(webhookID).Where("event_number IN ?", numbers).Update("due_at", until).Error
}

// EndLease saves what became of a leased delivery, unless another sender or [Tx.Redeliver] has taken it over.
func (tx *Tx) EndLease(d *Delivery, leasedUntil models.Instant) error {
	return tx.db.Exec("UPDATE deliveries SET status = ?, attempts = ?, failures = ?, error = ?, due_at = ? WHERE webhook_id = ? AND event_number = ? AND due_at = ?",
		d.Status, d.Attempts, d.Failures, d.Error, d.DueAt, d.WebhookID, d.Event.Number, leasedUntil).Error
}
