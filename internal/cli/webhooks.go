package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func newWebhooksCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use: "webhooks", Short: "Create, list and delete the webhooks to which serve sends events", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(newWebhooksCreateCommand(a), newWebhooksListCommand(a), newWebhooksDeleteCommand(a))
	return cmd
}

func newWebhooksCreateCommand(a *app) *cobra.Command {
	var eventTypes []string
	cmd := &cobra.Command{
		Use: "create URL", Short: "Create a webhook and print its secret; it is shown only once", Args: needs("the URL of one receiver", 1, 1),
		Long:    "The webhook gets the events from now on. Their types are:\n  " + strings.Join(service.EventTypes(), "\n  "),
		Example: "  ratebook webhooks create https://shop.example/hooks/ratebook --event-type quote.accepted,quote.cancelled",
		PreRunE: func(cmd *cobra.Command, _ []string) error {
			if cmd.Flags().Changed("event-type") && len(eventTypes) == 0 {
				return errors.New("--event-type is empty; give it a value, or leave it out")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			for i := range eventTypes {
				eventTypes[i] = strings.TrimSpace(eventTypes[i])
			}
			input := service.WebhookInput{URL: args[0], EventTypes: eventTypes}
			if err := input.Validate(); err != nil { // before a database is made for it
				return asFlags(err, map[string]string{"url": "URL", "eventTypes": "--event-type"})
			}
			return a.withService(cmd.Context(), mayCreate, func(svc *service.Service) error {
				webhook, err := svc.CreateWebhook(cmd.Context(), input)
				if err != nil {
					return err
				}
				fmt.Fprintf(a.Stderr, "Created the webhook %s. Its secret is shown only now.\n", webhook.ID)
				_, err = fmt.Fprintln(a.Stdout, webhook.Secret)
				return err
			})
		},
	}
	cmd.Flags().StringSliceVar(&eventTypes, "event-type", nil, "a `type` of event to send; may be repeated, and none means all")
	return cmd
}

func newWebhooksListCommand(a *app) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "list", Short: "List the webhooks with their pending and failed deliveries, without secrets or passwords", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withService(cmd.Context(), mustExist, func(svc *service.Service) error {
				listed, err := listWebhooks(cmd.Context(), svc)
				if err != nil {
					return err
				}
				if asJSON {
					return writeJSON(a.Stdout, listed)
				}
				rows := [][]string{{"ID", "PENDING", "FAILED", "EVENTS", "URL"}}
				for _, w := range listed {
					rows = append(rows, []string{w.ID, strconv.Itoa(w.Pending), strconv.Itoa(w.Failed), cmp.Or(strings.Join(w.EventTypes, ","), "all"), w.URL})
				}
				return writeTable(a.Stdout, rows, 1, 2)
			})
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

type listedWebhook struct {
	ID         string         `json:"id"`
	URL        string         `json:"url"`
	EventTypes []string       `json:"eventTypes"`
	CreatedAt  models.Instant `json:"createdAt"`
	Pending    int            `json:"pending"`
	Failed     int            `json:"failed"`
	host       string
}

func listWebhooks(ctx context.Context, svc *service.Service) ([]listedWebhook, error) {
	webhooks, err := svc.Webhooks(ctx)
	count := func(id string, status store.DeliveryStatus) int {
		total, problem := svc.CountDeliveriesTo(ctx, id, status)
		err = cmp.Or(err, problem)
		return total
	}
	listed := []listedWebhook{}
	for _, w := range webhooks {
		target, problem := url.Parse(w.URL)
		if problem != nil {
			return nil, fmt.Errorf("the URL of the webhook %s cannot be read", w.ID)
		}
		listed = append(listed, listedWebhook{
			w.ID, target.Redacted(), w.EventTypes, w.CreatedAt, count(w.ID, store.DeliveryPending), count(w.ID, store.DeliveryFailed), target.Host,
		})
	}
	return listed, err
}

func newWebhooksDeleteCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use: "delete ID", Short: "Delete a webhook with its deliveries", Args: needs("the id of one webhook", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withWriter(cmd.Context(), func(ctx context.Context, svc *service.Service) error {
				return withoutFields(svc.DeleteWebhook(ctx, args[0]))
			})
		},
	}
}
