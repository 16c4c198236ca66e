package quotedoc_test

import (
	"crypto/sha256"
	"database/sql"
	"encoding/base64"
	"errors"
	"net/http"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func TestAcceptAndDecline(t *testing.T) {
	for _, tc := range []struct {
		decision, opposite string
		status             models.QuoteStatus
		says, refusal      string
	}{
		{"accept", "decline", models.QuoteAccepted, "This quote was accepted on 4 Feb 2030, 10:30.", "could not be declined"},
		{"decline", "accept", models.QuoteDeclined, "This quote was declined on 4 Feb 2030, 10:30.", "could not be accepted"},
	} {
		t.Run(tc.decision, func(t *testing.T) {
			s := newSite(t)
			quote := s.save(models.QuoteInput{})
			action := regexp.MustCompile(`<form class="answer" method="post" action="(.*?)"`).FindStringSubmatch(s.open(quote).source)[1]
			location := s.answer(quote, tc.decision).is(http.StatusSeeOther).header.Get("Location")
			s.wantStatus(quote, tc.status)

			behindProxy := &url.URL{Path: "/shop" + quotedoc.Path(quote)}
			for _, link := range []string{action, location} {
				if target, err := behindProxy.Parse(link); err != nil || target.Path != behindProxy.Path {
					t.Errorf("%q leads to %v, and not back to the document", link, target)
				}
			}

			s.wait(time.Hour)
			s.answer(quote, tc.decision).is(http.StatusSeeOther)
			s.answer(quote, tc.opposite).is(http.StatusConflict).says(tc.refusal, tc.says)
			s.open(quote).says(tc.says).lacks("Accept quote")
			s.wantStatus(quote, tc.status)
		})
	}
}

func TestOnlyAPostedDecisionDecides(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	path := quotedoc.Path(quote)
	s.request(http.MethodGet, path+"?decision=accept", "").is(http.StatusOK)
	s.request(http.MethodHead, path+"?decision=accept", "").is(http.StatusOK)
	s.request(http.MethodPut, path, "decision=accept").is(http.StatusMethodNotAllowed)
	s.request(http.MethodPost, path+"?decision=accept", "").is(http.StatusBadRequest)
	for _, decision := range []string{"", "SUPERSEDED", "%zz", "accept&more=" + strings.Repeat("x", 200_000)} {
		s.answer(quote, decision).is(http.StatusBadRequest).says("Nothing was changed", "Accept quote")
	}
	s.wantStatus(quote, models.QuoteOpen)
}

func TestExpired(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{QuoteDetails: models.QuoteDetails{ValidUntil: s.at("2030-02-04")}})
	s.wait(13*time.Hour + 30*time.Minute - time.Second) // from 10:30 in Amsterdam
	s.open(quote).says("Accept quote")
	s.wait(time.Second)
	s.open(quote).says("Quote 2 Expired", "has expired").lacks("Accept quote")
	s.answer(quote, "accept").is(http.StatusConflict).says("could not be accepted", "has expired")
	s.wantStatus(quote, models.QuoteExpired)
}

func TestSuperseded(t *testing.T) {
	s := newSite(t)
	old := s.save(models.QuoteInput{})
	revised, err := s.svc.ReviseQuote(t.Context(), old.ID, service.Revising{})
	s.check(err)
	s.answer(old, "accept").is(http.StatusConflict).says("replaced by a newer one")
	if strings.Contains(s.open(old).says("Superseded").lacks("Accept quote").source, revised.Token) {
		t.Error("the old link gives the new one away")
	}
	s.open(revised).says("Quote 3 Open", "Revised on 4 Feb 2030 Replaces Quote 2")

	// At the agreed prices, and on today's letterhead.
	s.answer(revised, "accept").is(http.StatusSeeOther)
	edit(s, models.SettingsID, func(settings *models.Settings) {
		settings.SellerAddress, settings.QuoteTerms = new("New quay"), new("New account")
	})
	asAgreed, err := s.svc.Enter(t.Context(), service.Scope{AsOfRevision: revised.CatalogRevision})
	s.check(err)
	changed, err := s.svc.ReviseQuote(asAgreed, revised.ID, service.Revising{CancelAccepted: true})
	s.check(err)
	s.open(changed).says("New quay", "Terms New account")
	s.open(revised).says("was accepted on 4 Feb 2030, 10:30, and cancelled", "replaced by a newer one")
}

func TestCouponUsedUp(t *testing.T) {
	s := newSite(t)
	edit(s, "welcome-coupon", func(c *models.Coupon) { c.MaxRedemptions = new(1) })
	input := models.QuoteInput{CouponCode: new("WELCOME10")}
	first, second := s.save(input), s.save(input)
	s.answer(first, "accept").is(http.StatusSeeOther)
	s.open(second).says("cannot be accepted", "coupon has been used up", "Decline").lacks("Accept quote")
	s.answer(second, "accept").is(http.StatusConflict).says("coupon has been used up")
	s.wantStatus(second, models.QuoteOpen)
	s.answer(second, "decline").is(http.StatusSeeOther)
}

func TestUnknownLinks(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	for _, token := range []string{"", "2", quote.ID, quote.Token[:25], quote.Token + "/more", quote.Token + "%00", quote.Token + "%ff", strings.Repeat("%25", 26)} {
		for _, method := range []string{http.MethodGet, http.MethodPost} {
			s.request(method, quotedoc.Prefix+token, "decision=accept").is(http.StatusNotFound).says("There is no quote at this link")
		}
	}
	s.wantStatus(quote, models.QuoteOpen)
}

func TestDatabaseFailuresAreLoggedWithoutTheToken(t *testing.T) {
	file := filepath.Join(t.TempDir(), "ratebook.db")
	s := newSiteAt(t, file)
	quote := s.save(models.QuoteInput{})

	driver := "sqlite3"
	if slices.Contains(sql.Drivers(), "sqlite") { // built without a C compiler
		driver = "sqlite"
	}
	direct, err := sql.Open(driver, file)
	s.check(err)
	_, err = direct.ExecContext(t.Context(), "CREATE TRIGGER broken BEFORE UPDATE ON quotes BEGIN SELECT RAISE(ABORT, 'cannot save "+quote.Token+"'); END")
	s.check(errors.Join(err, direct.Close()))
	s.answer(quote, "accept").is(http.StatusServiceUnavailable).says("could not be confirmed").lacks("cannot save")
	s.wantStatus(quote, models.QuoteOpen)

	s.check(s.db.Close())
	s.request(http.MethodGet, quotedoc.Path(quote), "").is(http.StatusServiceUnavailable).says("try again").lacks("closed")
	if log := s.logged(); !strings.Contains(log, "cannot save") || !strings.Contains(log, "database is closed") || strings.Contains(log, quote.Token) {
		t.Errorf("the log should have both causes and not the token: %s", log)
	}
}

func TestEveryAnswerIsPrivate(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	document := s.open(quote)
	for _, p := range []page{
		document, s.answer(quote, "accept"), s.answer(quote, "decline"),
		s.request(http.MethodGet, quotedoc.Prefix, ""), s.request(http.MethodDelete, quotedoc.Path(quote), ""),
	} {
		allowedStyle := ""
		if style := regexp.MustCompile(`(?s)<style>(.+)</style>`).FindStringSubmatch(p.source); style != nil {
			hash := sha256.Sum256([]byte(style[1]))
			allowedStyle = "'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'"
		}
		for name, parts := range map[string][]string{
			"Cache-Control": {"private", "no-store"}, "Referrer-Policy": {"no-referrer"}, "X-Robots-Tag": {"noindex"},
			"Content-Security-Policy": {"default-src 'none'", "frame-ancestors 'none'", allowedStyle},
		} {
			for _, part := range parts {
				if !strings.Contains(p.header.Get(name), part) {
					t.Errorf("status %d: %s is %q, without %q", p.status, name, p.header.Get(name), part)
				}
			}
		}
	}
}
