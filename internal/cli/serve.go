package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/internal/webhook"
)

type serveFlags struct {
	web.Options
	address, logLevel, logFormat string
	demo, noWebhooks             bool
	proxies, webhookAllow        []string
	webhookRanges                []netip.Prefix
}

func newServeCommand(a *app) *cobra.Command {
	f := serveFlags{Options: web.DefaultOptions()}
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the GraphQL API, the playground and the explorer",
		Example: "  ratebook serve --demo\n" +
			"  ratebook serve --addr :8080 --require-key --cors-origin https://shop.example",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := f.check(); err != nil {
				return err
			}
			log, flush, err := newLog(a.Stderr, f.logLevel, f.logFormat)
			if err != nil {
				return err
			}
			defer flush()
			return a.withStore(cmd.Context(), mayCreate, func(db *store.Store) error { return a.serve(cmd.Context(), db, log, f) })
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.address, "addr", "127.0.0.1:8080", "the `address` to listen on")
	flags.BoolVar(&f.demo, "demo", false, "fill an empty database with a demo shop")
	flags.BoolVar(&f.RequireKey, "require-key", false, "need a key even before one has been created")
	flags.StringSliceVar(&f.CORSOrigins, "cors-origin", nil, "a site whose pages may call the API, as an `origin` such as https://shop.example, or *")
	flags.StringSliceVar(&f.proxies, "trusted-proxy", nil, "the `address` or CIDR range of a proxy whose X-Forwarded-For is believed")
	flags.StringSliceVar(&f.webhookAllow, "webhook-allow", nil, "an `address` or CIDR range that is not public, to which webhooks may be sent")
	flags.BoolVar(&f.noWebhooks, "no-webhooks", false, "send no webhooks, as on a copy of a database; their deliveries stay pending")
	flags.IntVar(&f.StorefrontRate, "rate-limit", f.StorefrontRate, "requests a second for each client with a storefront key; 0 for no limit")
	flags.IntVar(&f.StaffRate, "staff-rate-limit", f.StaffRate, "the same for sales and admin keys")
	flags.DurationVar(&f.Timeout, "timeout", f.Timeout, "the time limit for each request")
	flags.StringVar(&f.logLevel, "log-level", "info", "debug, info, warn or error")
	flags.StringVar(&f.logFormat, "log-format", "text", "text or json")
	return cmd
}

func (f *serveFlags) check() (err error) {
	if f.Timeout <= 0 {
		return errors.New("--timeout must be above zero, such as 30s")
	}
	if f.StorefrontRate < 0 || f.StaffRate < 0 {
		return errors.New("--rate-limit and --staff-rate-limit must not be negative")
	}
	for i, origin := range f.CORSOrigins {
		f.CORSOrigins[i] = strings.TrimSuffix(strings.TrimSpace(origin), "/")
		if site, err := url.Parse(f.CORSOrigins[i]); origin != "*" && (err != nil || site.Scheme == "" || site.Host == "" || site.Path != "") {
			return fmt.Errorf("--cors-origin: %q is not an origin such as https://shop.example", origin)
		}
	}
	if f.TrustedProxies, err = parseRanges("--trusted-proxy", f.proxies); err != nil {
		return err
	}
	f.webhookRanges, err = parseRanges("--webhook-allow", f.webhookAllow)
	return err
}

func parseRanges(flag string, texts []string) (ranges []netip.Prefix, _ error) {
	for _, text := range texts {
		network, err := netip.ParsePrefix(strings.TrimSpace(text))
		if address, notOne := netip.ParseAddr(strings.TrimSpace(text)); notOne == nil {
			network, err = address.Prefix(address.BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %q is not an IP address or a CIDR range", flag, text)
		}
		ranges = append(ranges, network)
	}
	return ranges, nil
}

func (a *app) serve(ctx context.Context, db *store.Store, log *slog.Logger, f serveFlags) error {
	svc, err := service.New(ctx, db, time.Now)
	if err != nil {
		return err
	}
	keys, err := auth.NewKeyring(ctx, db)
	if err != nil {
		return err
	}
	webhooks, err := listWebhooks(ctx, svc)
	if err != nil {
		return err
	}
	server := web.New(svc, keys, log, f.Options)
	address, err := net.ResolveTCPAddr("tcp", f.address)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	if server.IsOpen() && !address.IP.IsLoopback() {
		return fmt.Errorf("with no keys, anyone who reaches %s could change your prices; first %s, or listen on 127.0.0.1", f.address, web.HowToMakeKey)
	}
	listener, err := net.ListenTCP("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	if f.demo {
		filled, err := demo.Fill(ctx, svc)
		if err != nil {
			return errors.Join(err, listener.Close())
		}
		if !filled {
			log.Info("the database has data, so --demo leaves it as it is")
		}
	}
	a.greet(listener.Addr().(*net.TCPAddr), server.IsOpen(), keys.EverHadKeys())
	a.tellOfWebhooks(webhooks, f.noWebhooks)

	ctx, stop := context.WithCancel(ctx)
	var sending sync.WaitGroup
	defer sending.Wait()
	defer stop()
	if !f.noWebhooks {
		sending.Go(func() { webhook.NewSender(db, time.Now, log, f.webhookRanges).Run(ctx) })
	}
	return server.Serve(ctx, listener)
}

// tellOfWebhooks keeps a copy of a database from sending unnoticed. It names only hosts, since a path may hold a token.
func (a *app) tellOfWebhooks(webhooks []listedWebhook, silent bool) {
	if silent {
		fmt.Fprintln(a.Stderr, "It sends no webhooks: their deliveries stay pending.")
		return
	}
	for _, w := range webhooks {
		fmt.Fprintf(a.Stderr, "It sends events to %s, with %d pending (webhook %s).\n", printable(w.host), w.Pending, w.ID)
	}
	if len(webhooks) > 0 {
		fmt.Fprintln(a.Stderr, "If this database is a copy, serve it with --no-webhooks.")
	}
}

func (a *app) greet(address *net.TCPAddr, open, hasKeys bool) {
	site := "http://" + address.String()
	if address.IP.IsUnspecified() {
		site = fmt.Sprintf("http://localhost:%d", address.Port)
	}
	fmt.Fprintf(a.Stderr, "Ratebook is serving.\n  Playground  %[1]s/\n  Explorer    %[1]s/explorer\n  GraphQL     %[1]s/graphql\n", site)
	switch {
	case open:
		fmt.Fprintf(a.Stderr, "It has no keys, so it answers only this machine. To go further, %s.\n", web.HowToMakeKey)
	case !hasKeys:
		fmt.Fprintf(a.Stderr, "It needs a key, and there is none yet: %s.\n", web.HowToMakeKey)
	}
}
