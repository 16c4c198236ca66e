package service

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

const (
	maxWebhooks  = 100
	maxURLLength = 2000
)

// WebhookInput asks for the events of some types, or of all if it names none, at a URL.
type WebhookInput struct {
	URL        string
	EventTypes []string
}

// Validate leaves the address to the sender, since a name may lead elsewhere at each try.
func (in *WebhookInput) Validate() error {
	var errs models.Errors
	if utf8.RuneCountInString(in.URL) > maxURLLength {
		errs.Add(models.CodeLimitExceeded, "url", "is longer than the limit of %d characters", maxURLLength)
	} else {
		errs.Check(isWebURL(strings.TrimSpace(in.URL)), "url", "must be an http or https URL with a valid host and port, such as https://shop.example/hooks/ratebook")
	}
	if len(in.EventTypes) > models.MaxParts {
		errs.Add(models.CodeLimitExceeded, "eventTypes", "has %d entries, and the limit is %d", len(in.EventTypes), models.MaxParts)
		return errs
	}
	for i, eventType := range in.EventTypes {
		if !slices.Contains(EventTypes(), eventType) {
			hint := suggest.DidYouMean(eventType, slices.Values(EventTypes()))
			if hint == "" {
				hint = "; there are " + strings.Join(EventTypes(), ", ")
			}
			errs.Nest(models.Errorf(models.CodeInvalid, "", "%.100q is no type of event%s", eventType, hint), "eventTypes", i)
		}
	}
	return errs.Err()
}

func isWebURL(text string) bool {
	parsed, err := url.Parse(text)
	if err != nil || !utf8.ValidString(text) || strings.ContainsFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }) {
		return false
	}
	port, err := strconv.ParseUint(parsed.Port(), 10, 16)
	return (parsed.Scheme == "http" || parsed.Scheme == "https") && parsed.Hostname() != "" && (parsed.Port() == "" || err == nil && port > 0)
}

// CreateWebhook saves a webhook with a new secret. It gets the events that are committed after it.
func (s *Service) CreateWebhook(ctx context.Context, input WebhookInput) (*store.Webhook, error) {
	if err := input.Validate(); err != nil {
		return nil, models.Under(err, "input")
	}
	key := make([]byte, 32)
	_, _ = rand.Read(key) // it never fails
	webhook := &store.Webhook{ID: NewID(), URL: strings.TrimSpace(input.URL), EventTypes: []string{}, Secret: "whsec_" + base64.StdEncoding.EncodeToString(key)}
	for _, eventType := range input.EventTypes {
		if !slices.Contains(webhook.EventTypes, eventType) {
			webhook.EventTypes = append(webhook.EventTypes, eventType)
		}
	}
	if err := s.transact(ctx, onlyLive, func(t *transaction) error {
		others, err := t.tx.Webhooks()
		if err != nil {
			return err
		}
		if len(others) >= maxWebhooks {
			return models.Errorf(models.CodeLimitExceeded, "", "there are %d webhooks, which is the limit; delete one first", len(others))
		}
		webhook.CreatedAt = models.InstantOf(t.now)
		return t.tx.AddWebhook(webhook)
	}); err != nil {
		return nil, err
	}
	return webhook, nil
}

// Webhooks returns every webhook, oldest first.
func (s *Service) Webhooks(ctx context.Context) ([]*store.Webhook, error) {
	webhooks, err := read(ctx, s, (*store.Tx).Webhooks)
	budget.From(ctx).Spend(len(webhooks) * budget.Change)
	return webhooks, err
}

// DeleteWebhook deletes a webhook with its deliveries.
func (s *Service) DeleteWebhook(ctx context.Context, id string) error {
	return s.transact(ctx, onlyLive, func(t *transaction) error {
		if err := needWebhook(t.tx, id, "id"); err != nil {
			return err
		}
		return t.tx.DeleteWebhook(id)
	})
}

func needWebhook(tx *store.Tx, id, argument string) error {
	webhook, err := tx.Webhook(id)
	if err == nil && webhook == nil {
		err = models.Under(kinds.NotFound("webhook", id), argument)
	}
	return err
}

// Deliveries returns some of a webhook's deliveries, newest first, and how many there are: all, or those with a status.
func (s *Service) Deliveries(ctx context.Context, webhookID string, status *store.DeliveryStatus, offset, limit int) (page []*store.Delivery, total int, err error) {
	scanned := 0
	page, err = read(ctx, s, func(tx *store.Tx) (page []*store.Delivery, err error) {
		page, total, err = tx.Deliveries(webhookID, status, offset, limit)
		if scanned = total; err == nil && status != nil && *status == store.DeliveryDelivered { // which has no index
			scanned, err = tx.CountDeliveriesTo(webhookID, nil)
		}
		return page, err
	})
	budget.From(ctx).Spend(len(page)*budget.Change + budget.Pass(scanned, budget.Step))
	return page, total, err
}

// CountDeliveriesTo returns how many of a webhook's deliveries have a status.
func (s *Service) CountDeliveriesTo(ctx context.Context, webhookID string, status store.DeliveryStatus) (int, error) {
	return read(ctx, s, func(tx *store.Tx) (int, error) { return tx.CountDeliveriesTo(webhookID, &status) })
}

// CountDeliveries returns how many deliveries to any webhook have a status.
func (s *Service) CountDeliveries(ctx context.Context, status store.DeliveryStatus) (int, error) {
	return read(ctx, s, func(tx *store.Tx) (int, error) { return tx.CountDeliveries(status) })
}

// Redeliver makes a delivery due now, whatever its status, with all its retries ahead.
func (s *Service) Redeliver(ctx context.Context, webhookID, eventID string) (delivery *store.Delivery, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) error {
		if err := needWebhook(t.tx, webhookID, "webhookId"); err != nil {
			return err
		}
		event, err := t.tx.Event(eventID)
		if event != nil {
			delivery, err = t.tx.Redeliver(webhookID, event, models.InstantOf(t.now))
		}
		if err == nil && delivery == nil {
			err = models.Errorf(models.CodeNotFound, "eventId", "the webhook has no delivery of an event with the id %.100q", eventID)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return delivery, nil
}
