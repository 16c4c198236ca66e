package service_test

import (
	"context"
	"crypto/rand"
	"log/slog"
	"net"
	"net/netip"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/webhook"
)

// BenchmarkSavingAQuote saves quotes of one line while a sender runs, as in a server. Use -benchtime 3000x.
func BenchmarkSavingAQuote(b *testing.B) {
	for _, row := range []struct {
		name    string
		pending int
	}{{"no webhook", 0}, {"dead receiver", 100_000}} {
		b.Run(row.name, func(b *testing.B) {
			s := newShop(b)
			if row.pending > 0 {
				s.queueForDeadReceiver(row.pending)
			}
			ctx, stop := context.WithCancel(b.Context())
			var sending sync.WaitGroup
			defer sending.Wait()
			defer stop()
			sending.Go(func() {
				webhook.NewSender(s.db, time.Now, slog.New(slog.DiscardHandler), []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}).Run(ctx)
			})
			for b.Loop() {
				input := cards(1)
				input.CustomerReference, input.ValidUntil = new(rand.Text()), s.at("2030-03-01")
				_, err := s.CreateQuote(b.Context(), input, service.Safeguards{IdempotencyKey: new(rand.Text())})
				s.check(err)
			}
		})
	}
}

// queueForDeadReceiver registers a receiver that hangs up at once, which lets a sender do the most.
func (s *shop) queueForDeadReceiver(pending int) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	s.check(err)
	s.Cleanup(func() { s.check(listener.Close()) })
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			_ = connection.Close()
		}
	}()
	_, err = s.CreateWebhook(s.Context(), service.WebhookInput{URL: "http://" + listener.Addr().String()})
	s.check(err)
	first := s.events(nil)[1] // the demo's quote
	s.check(s.db.Write(s.Context(), func(tx *store.Tx) (err error) {
		for i := 0; i < pending && err == nil; i++ {
			err = tx.AddEvent(first.Type, first.CreatedAt, []byte(first.Payload))
		}
		return err
	}))
}
