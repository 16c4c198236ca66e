package store_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func addWebhook(t *testing.T, db *store.Store, id string, eventTypes ...string) {
	t.Helper()
	check(t, db.Write(t.Context(), func(tx *store.Tx) error {
		return tx.AddWebhook(&store.Webhook{ID: id, URL: "https://shop.example/" + id, EventTypes: append([]string{}, eventTypes...), Secret: "whsec_" + id, CreatedAt: 1})
	}))
}

func unannounced(t *testing.T, db *store.Store, at time.Time) []int {
	return numbers(read(t, db, func(tx *store.Tx) ([]*models.Quote, error) { return tx.UnannouncedExpiries(models.InstantOf(at), 10) }))
}

func TestAnUpgradeMakesQuotesSearchableAndPassesOverOldExpiries(t *testing.T) {
	location, now := firstReleaseDatabase(t), time.Now()
	rows := make([]string, 1001) // over two batches
	for i := range rows {
		expiresAt := map[int]any{1: int64(models.InstantOf(now.Add(-time.Hour))), 2: int64(models.InstantOf(now.Add(time.Hour)))}[i+1]
		if expiresAt == nil {
			expiresAt = "NULL"
		}
		rows[i] = fmt.Sprintf("('q%d', %[1]d, 't%[1]d', 'OPEN', 1, %v, '', 1, '{}', 'Café n°%[1]d!')", i+1, expiresAt)
	}
	execute(t, location, "INSERT INTO quotes (id, number, token, status, created_at, expires_at, input_hash, format_version, frozen, customer_name) VALUES "+strings.Join(rows, ","))

	db := storetest.OpenAt(t, location)
	wantMatches(t, db, "the first", filter.Quotes{Search: new("CAFE °1!")}, 1)
	wantMatches(t, db, "the last", filter.Quotes{Search: new("cafe 1001")}, 1001)
	wantSame(t, unannounced(t, db, now.Add(2*time.Hour)), []int{2})
}

func TestACopyHasTheEventsAndWhatIsStillToBeSent(t *testing.T) {
	source := storetest.OpenAt(t, newFile(t))
	addWebhook(t, source, "all")
	addWebhook(t, source, "some", "quote.expired")
	announced, due := quote(1), quote(2)
	announced.ExpiresAt, due.ExpiresAt = new(models.Instant(1)), new(models.Instant(1))
	saveQuotes(t, source, announced, due)
	check(t, source.Write(t.Context(), func(tx *store.Tx) error {
		_, err := tx.SetExpiryAnnounced(announced, true)
		for i := range 501 { // over one batch
			err = errors.Join(err, tx.AddEvent("quote.expired", models.Instant(i+1), fmt.Appendf(nil, `{"n":%d}`, i)))
		}
		failed := &store.Delivery{WebhookID: "all", Event: store.Event{Number: 501}, Status: store.DeliveryFailed, Attempts: 11, Failures: 9, Error: new("no")}
		return errors.Join(err, tx.EndLease(failed, 0), tx.ForgetEvents(2))
	}))
	everything := func(db *store.Store) []any {
		return read(t, db, func(tx *store.Tx) ([]any, error) {
			webhooks, first := tx.Webhooks()
			events, second := tx.EventsAfter(0, 1000)
			deliveries, total, third := tx.Deliveries("all", nil, 0, 1000)
			wantSame(t, []any{len(webhooks), len(events), total, deliveries[0].Status}, []any{2, 500, 500, store.DeliveryFailed})
			return []any{webhooks, events, deliveries}, errors.Join(first, second, third)
		})
	}
	want := everything(source)
	for _, target := range []*store.Store{storetest.Open(t), storetest.OpenAt(t, newFile(t))} {
		counts, err := source.CopyTo(t.Context(), target)
		check(t, err)
		wantSame(t, counts.Webhooks, 2)
		wantSame(t, everything(target), want)
		wantSame(t, unannounced(t, target, noon), []int{2})
		wantMatches(t, target, "by search", filter.Quotes{Search: new("2")}, 2)
		source = target
	}
}

func TestARoundWaitsForARedeliverAndDoesNotUndoIt(t *testing.T) {
	location := storetest.Location(t)
	admin, sender := storetest.OpenAt(t, location), storetest.OpenAt(t, location)
	addWebhook(t, admin, "hook")
	event := store.Event{Number: 1}
	check(t, admin.Write(t.Context(), func(tx *store.Tx) error {
		lastTry := &store.Delivery{WebhookID: "hook", Event: event, Status: store.DeliveryPending, Attempts: 8, Failures: 8, DueAt: new(models.Instant(5))}
		return errors.Join(tx.AddEvent("quote.created", 1, []byte("{}")), tx.EndLease(lastTry, 0))
	}))
	var leased []*store.Delivery
	round := make(chan error, 1)
	check(t, admin.Write(t.Context(), func(tx *store.Tx) error {
		_, err := tx.Redeliver("hook", &event, 6)
		go func() {
			round <- sender.WriteDeliveries(t.Context(), func(tx *store.Tx) (err error) {
				leased, err = tx.Lease("hook", 1, 7, 27)
				return err
			})
		}()
		time.Sleep(100 * time.Millisecond) // only gives the round a chance to read too early
		return err
	}))
	check(t, <-round)
	wantSame(t, leased[0].Failures, 0)
}
