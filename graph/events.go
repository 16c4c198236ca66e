package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
)

func (r queryResolver) Events(ctx context.Context, after *string, first int) ([]*store.Event, error) {
	return r.service.Events(ctx, after, first)
}

func (r queryResolver) Webhooks(ctx context.Context) ([]*store.Webhook, error) {
	return r.service.Webhooks(ctx)
}

func (r webhookResolver) Deliveries(ctx context.Context, webhook *store.Webhook, status *store.DeliveryStatus, page *generated.Page) (*generated.WebhookDeliveryPage, error) {
	result, err := fetchPage(page, func(offset, size int) ([]*store.Delivery, int, error) {
		return r.service.Deliveries(ctx, webhook.ID, status, offset, size)
	})
	return (*generated.WebhookDeliveryPage)(result), err
}

func (r mutationResolver) CreateWebhook(ctx context.Context, input service.WebhookInput) (*generated.NewWebhook, error) {
	webhook, err := r.service.CreateWebhook(ctx, input)
	if err != nil {
		return nil, err
	}
	return &generated.NewWebhook{Webhook: webhook, Secret: webhook.Secret}, nil
}

func (r mutationResolver) DeleteWebhook(ctx context.Context, id string) (*string, error) {
	return idUnless(id, r.service.DeleteWebhook(ctx, id))
}

func (r mutationResolver) Redeliver(ctx context.Context, webhookID, eventID string) (*store.Delivery, error) {
	return r.service.Redeliver(ctx, webhookID, eventID)
}
