package webhook

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/store"
)

func TestATryIsSignedAsTheSpecificationSays(t *testing.T) {
	s := newShop(t)
	rc := s.receiver(answering(http.StatusAccepted))
	to := s.register(strings.Replace(rc.URL, "://", "://shop:password@", 1) + "/hooks?from=ratebook")
	s.saveQuotes(1)
	s.sendDue(s.sender(loopback))
	s.want(to, store.DeliveryDelivered, 1, 0)

	got, event := rc.requests()[0], s.newest(to).Event
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(to.Secret, "whsec_"))
	s.check(err)
	mac := hmac.New(sha256.New, key)
	fmt.Fprintf(mac, "%s.%d.%s", event.ID(), s.Service.Now().Unix(), event.Payload)
	for name, want := range map[string]string{
		"Webhook-Id": event.ID(), "Webhook-Timestamp": fmt.Sprint(s.Service.Now().Unix()),
		"Webhook-Signature": "v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil)),
		"Content-Type":      "application/json", "Authorization": "Basic " + base64.StdEncoding.EncodeToString([]byte("shop:password")),
	} {
		if got.Header.Get(name) != want {
			t.Errorf("%s is %q, want %q", name, got.Header.Get(name), want)
		}
	}
	if got.Method != http.MethodPost || got.RequestURI != "/hooks?from=ratebook" || got.body != event.Payload {
		t.Errorf("got %s %s %s", got.Method, got.RequestURI, got.body)
	}
}

func TestLoopbackIsReachedOnlyIfItIsAllowed(t *testing.T) {
	s := newShop(t)
	rc := s.receiver(answering(http.StatusOK))
	byAddress, byName := s.register(rc.URL), s.register(strings.Replace(rc.URL, "127.0.0.1", "localhost", 1))
	s.saveQuotes(1)
	s.sendDue(s.sender(nil))
	s.await(rc, 0)
	for to, want := range map[*store.Webhook]string{byAddress: "--webhook-allow 127.0.0.1/32", byName: "--webhook-allow"} {
		if s.want(to, store.DeliveryPending, 1, 2*time.Second); !strings.Contains(*s.newest(to).Error, want) {
			t.Errorf("the error for %s is %q", to.URL, *s.newest(to).Error)
		}
	}
	s.pass(2 * time.Second)
	s.sendDue(s.sender(loopback))
	s.await(rc, 2)
}

func TestAFailureNamesItsCauseAndShowsNothingOfTheAnswer(t *testing.T) {
	s := newShop(t)
	raw := func(answer string) string {
		return s.receiver(func(w http.ResponseWriter, _ *http.Request) {
			connection, _, err := http.NewResponseController(w).Hijack()
			if err != nil {
				t.Error(err)
				return
			}
			_, _ = io.WriteString(connection, answer)
			_ = connection.Close()
		}).URL
	}
	elsewhere := s.receiver(answering(http.StatusOK))
	untrusted := httptest.NewUnstartedServer(answering(http.StatusOK))
	untrusted.Config.ErrorLog = log.New(io.Discard, "", 0)
	untrusted.StartTLS()
	t.Cleanup(untrusted.Close)
	causes := map[string]string{
		raw("HTTP/1.1 500 private\r\nContent-Length: 7\r\n\r\nprivate"):                "the receiver answered 500",
		raw("HTTP/1.1 307 private\r\nLocation: " + elsewhere.URL + "/private\r\n\r\n"): "answered 307, and a redirect is not followed",
		raw("HTTP/1.1 302 Found\r\nLocation: http://private%/\r\n\r\n"):                "is not HTTP",
		raw("SSH-2.0-private\r\n"):                                                      "is not HTTP",
		raw("HTTP/1.1 200 OK\r\nprivate\r\n\r\n"):                                       "is not HTTP",
		raw("HTTP/1.1 200 OK\r\nLong: " + strings.Repeat("private", 5000) + "\r\n\r\n"): "headers are too long",
		raw(""):       "closed the connection without an answer",
		untrusted.URL: "TLS certificate",
		strings.Replace(elsewhere.URL, "http", "https", 1): "does not speak TLS",
	}
	webhooks := map[*store.Webhook]string{}
	for url, cause := range causes {
		webhooks[s.register(url+"/private")] = cause
	}
	s.saveQuotes(1)
	s.sendDue(s.sender(loopback))
	for to, cause := range webhooks {
		if got := *s.newest(to).Error; !strings.Contains(got, cause) || strings.Contains(got, "private") {
			t.Errorf("got %q, want %q", got, cause)
		}
	}
	if s.await(elsewhere, 0); strings.Contains(s.Log.String(), "private") || !strings.Contains(s.Log.String(), "receiver fails") {
		t.Errorf("the log has:\n%s", s.Log)
	}
}

func TestAFailedLookupDoesNotShowTheNameServer(t *testing.T) {
	err := describe(&net.OpError{Op: "dial", Err: &net.DNSError{Name: "shop.example", Server: "private", IsTimeout: true}})
	if err.Error() != "the receiver's name cannot be looked up" {
		t.Error(err)
	}
}

func TestOnlyTheStatusIsWaitedFor(t *testing.T) {
	s := newShop(t)
	endless := s.register(s.receiver(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", strings.Repeat("x", 5000))
		_ = http.NewResponseController(w).Flush()
		hanging(w, r)
	}).URL, "quote.created")
	silent := s.register(s.receiver(hanging).URL, "catalog.changed")
	sender := s.sender(loopback)
	s.saveQuotes(1)
	s.sendDue(sender)
	s.want(endless, store.DeliveryDelivered, 1, 0)

	s.Do(`mutation { updateSettings(input: {currency: "EUR"}) { id } }`, nil)
	sender.client.Timeout = 50 * time.Millisecond
	s.sendDue(sender)
	if s.want(silent, store.DeliveryPending, 1, 2*time.Second); *s.newest(silent).Error != "the receiver did not answer within 15 s" {
		t.Error(*s.newest(silent).Error)
	}
}
