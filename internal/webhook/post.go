package webhook

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/ratebook/ratebook/internal/store"
)

const answerTimeout = 15 * time.Second

// newClient takes no proxy from the environment, since the guard would then see only the proxy's address.
func newClient(allowed guard) *http.Client {
	return &http.Client{
		Timeout:       answerTimeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:         (&net.Dialer{Control: allowed.control, Timeout: answerTimeout}).DialContext,
			TLSHandshakeTimeout: answerTimeout,
			// To use a connection again, the whole body would have to be read.
			DisableKeepAlives: true, DisableCompression: true, ReadBufferSize: 1 << 10, MaxResponseHeaderBytes: 32 << 10,
		},
	}
}

// post makes one try. Its error can be shown: it holds nothing of the URL, and of the answer only the status code.
func (s *Sender) post(ctx context.Context, to *store.Webhook, event *store.Event) error {
	signer, err := standardwebhooks.NewWebhook(to.Secret)
	if err != nil {
		return err
	}
	now := s.now()
	signature, err := signer.Sign(event.ID(), now, []byte(event.Payload))
	if err != nil {
		return err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, to.URL, strings.NewReader(event.Payload))
	if err != nil {
		return errors.New("the URL cannot be read")
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Ratebook")
	request.Header.Set(standardwebhooks.HeaderWebhookID, event.ID())
	request.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standardwebhooks.HeaderWebhookSignature, signature)

	answer, err := s.client.Do(request)
	if err != nil {
		return describe(err)
	}
	_ = answer.Body.Close() // the status has said it all
	switch answer.StatusCode / 100 {
	case 2:
		return nil
	case 3:
		return fmt.Errorf("the receiver answered %d, and a redirect is not followed; register the URL that it leads to", answer.StatusCode)
	}
	return fmt.Errorf("the receiver answered %d", answer.StatusCode)
}

// describe words a failure anew, since the errors of net/http quote the URL and what the receiver sent.
func describe(err error) error {
	refused, isRefused := errors.AsType[notPublicError](err)
	_, isLookup := errors.AsType[*net.DNSError](err)
	_, isCertificate := errors.AsType[*tls.CertificateVerificationError](err)
	_, isNotTLS := errors.AsType[tls.RecordHeaderError](err)
	network, isNetwork := errors.AsType[net.Error](err)
	operation, isOperation := errors.AsType[*net.OpError](err)
	switch {
	case isRefused:
		return refused
	case isLookup:
		return errors.New("the receiver's name cannot be looked up")
	case isCertificate:
		return errors.New("the receiver's TLS certificate is expired, untrusted or for another name")
	case isNetwork && network.Timeout():
		return fmt.Errorf("the receiver did not answer within %.0f s", answerTimeout.Seconds())
	case isOperation:
		return fmt.Errorf("the connection failed: %w", operation.Err)
	case errors.Is(err, io.EOF):
		return errors.New("the receiver closed the connection without an answer")
	case isNotTLS || errors.Is(err, http.ErrSchemeMismatch):
		return errors.New("the URL says https, and the receiver does not speak TLS")
	}
	return errors.New("the receiver's answer is not HTTP, or its headers are too long")
}
