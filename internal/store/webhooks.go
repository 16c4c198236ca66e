package store

import "github.com/ratebook/ratebook/models"

// Webhook is a receiver of events.
type Webhook struct {
	ID         string
	URL        string
	EventTypes []string       `gorm:"serializer:json"` // empty for all, and never nil
	Secret     string         // kept as it is, since each try is signed with it
	CreatedAt  models.Instant `gorm:"autoCreateTime:false"`
}

// Webhooks returns every webhook, oldest first.
func (tx *Tx) Webhooks() (webhooks []*Webhook, err error) {
	err = tx.db.Order("created_at, id").Find(&webhooks).Error
	return webhooks, err
}

// Webhook returns the webhook with an id, or nil.
func (tx *Tx) Webhook(id string) (*Webhook, error) {
	if !storable(id) {
		return nil, nil
	}
	return first[Webhook](tx.db.Where("id = ?", id))
}

// AddWebhook saves a new webhook.
func (tx *Tx) AddWebhook(webhook *Webhook) error { return tx.db.Create(webhook).Error }

// DeleteWebhook deletes a webhook with its deliveries. It needs the lock of [Store.Write], so that no event adds one meanwhile.
func (tx *Tx) DeleteWebhook(id string) error {
	if err := tx.deleteDeliveries("webhook_id = ?", id); err != nil {
		return err
	}
	return tx.db.Exec("DELETE FROM webhooks WHERE id = ?", id).Error
}
