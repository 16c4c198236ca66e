// Package quotedoc serves the page on which a customer reads, prints, accepts
// or declines a saved quote. The secret in its link is the only key.
package quotedoc

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// Prefix starts the path of every document. What follows it is secret, and must not be logged.
const Prefix = "/quotes/"

// Path returns where a quote's document is served.
func Path(q *models.Quote) string { return Prefix + q.Token }

const (
	maxFormBytes   = 128 << 10 // the longest reason, with 12 bytes for each character
	minTokenLength = 26        // of crypto/rand.Text
	policy         = "default-src 'none'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)

var (
	privateHeaders = map[string]string{
		"Content-Type":            "text/html; charset=utf-8",
		"Cache-Control":           "private, no-store",
		"Content-Security-Policy": policy,
		"Referrer-Policy":         "no-referrer",
		"X-Content-Type-Options":  "nosniff",
		"X-Frame-Options":         "DENY",
		"X-Robots-Tag":            "noindex, nofollow, noarchive",
	}

	decisions = map[string]models.QuoteStatus{"accept": models.QuoteAccepted, "decline": models.QuoteDeclined}
)

// message is a page with no quote on it, or a notice above one, by the ids of its messages.
type message struct{ Title, Text string }

type handler struct {
	svc *service.Service
	log *slog.Logger
}

// Handler serves the documents. Mount it on [Prefix], without stripping that.
// A POST of decision=accept or decision=decline to a document decides its quote.
func Handler(svc *service.Service, log *slog.Logger) http.Handler { return &handler{svc, log} }

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	for name, value := range privateHeaders {
		w.Header().Set(name, value)
	}
	if r.Method != http.MethodGet && r.Method != http.MethodHead && r.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, HEAD, POST")
		h.tell(w, http.StatusMethodNotAllowed, message{"wrongMethod", "openInBrowser"})
		return
	}
	quote, ok := h.find(w, r)
	switch {
	case !ok:
	case r.Method == http.MethodPost:
		h.decide(w, r, quote)
	default:
		h.show(w, r, quote)
	}
}

func tokenOf(r *http.Request) string { return strings.TrimPrefix(r.URL.Path, Prefix) }

// find answers the request itself unless it finds the quote.
func (h *handler) find(w http.ResponseWriter, r *http.Request) (quote *models.Quote, ok bool) {
	var err error
	if token := tokenOf(r); len(token) >= minTokenLength {
		quote, err = h.read(r.Context(), token)
	}
	switch {
	case err != nil:
		h.fail(w, r, err, message{"cannotShow", "tryLater"})
	case quote == nil:
		h.tell(w, http.StatusNotFound, message{"noSuchQuote", "checkTheLink"})
	}
	return quote, err == nil && quote != nil
}

// read returns a quote with its lines, or nil. A large one may have to wait its turn.
func (h *handler) read(ctx context.Context, token string) (quote *models.Quote, err error) {
	stopped := budget.Catch(func() {
		if quote, err = h.svc.QuoteByToken(ctx, token); quote != nil {
			quote, err = h.svc.WithLines(ctx, quote, false)
		}
	})
	return quote, cmp.Or(stopped, err)
}

// documentOf gives an open quote its form, with what the request typed in that. If the request comes from
// a page with other details, the changes are shown, since the new form no longer stands for the old ones.
func (h *handler) documentOf(quote *models.Quote, sent url.Values, refusal *message) *document {
	d := newDocument(quote, h.svc.Now())
	if d.Refusal = refusal; d.Status.Explanation != "" {
		return d
	}
	d.Form = &form{
		Token: quote.Token, DetailsVersion: service.DetailsVersion(quote), CanAccept: h.svc.WhyNotAcceptable(quote) == nil,
		Name: sent.Get("name"), Reason: sent.Get("reason"),
	}
	if len(sent["seen"]) > 0 {
		d.showChanges(service.ChangedDetails(quote, sent.Get("seen")))
	}
	return d
}

// show sends the document, or with ?ask=decline the question that comes before declining.
func (h *handler) show(w http.ResponseWriter, r *http.Request, quote *models.Quote) {
	query := r.URL.Query()
	d, name := h.documentOf(quote, url.Values{"seen": query["seen"]}, nil), "document"
	switch {
	case d.Form == nil:
	case query.Get("ask") == "decline":
		name = "decline"
	case !d.Form.CanAccept:
		d.Refusal = &message{"cannotAccept", "couponUsedUp"}
	}
	h.send(w, http.StatusOK, d.frame, name, d)
}

func (h *handler) decide(w http.ResponseWriter, r *http.Request, quote *models.Quote) {
	r.Body = http.MaxBytesReader(w, r.Body, maxFormBytes)
	status, known := decisions[r.PostFormValue("decision")]
	if !known {
		d := h.documentOf(quote, r.PostForm, &message{"nothingChanged", "useTheButtons"})
		h.send(w, http.StatusBadRequest, d.frame, "document", d)
		return
	}
	decision := service.Decision{Status: status, Name: new(r.PostFormValue("name"))}
	if status == models.QuoteDeclined {
		decision.Name, decision.Reason = nil, new(strings.ReplaceAll(r.PostFormValue("reason"), "\r\n", "\n"))
	}
	if r.PostForm.Has("seen") { // the first release's page sends only the decision
		decision.DetailsVersion = new(r.PostFormValue("seen"))
	}
	if _, err := h.svc.DecideQuote(r.Context(), quote.ID, decision); err != nil {
		h.refuse(w, r, status, err)
		return
	}
	// Relative, which http.Redirect would undo, so that it holds behind a proxy that adds a prefix.
	w.Header().Set("Location", "./"+quote.Token)
	w.WriteHeader(http.StatusSeeOther)
}

// refuse shows the quote as it now stands, and why the decision was not recorded.
func (h *handler) refuse(w http.ResponseWriter, r *http.Request, decision models.QuoteStatus, err error) {
	problem, code, notice := models.Problems(err)[0], http.StatusConflict, message{"couldNotAccept", "noLongerOpen"}
	if decision == models.QuoteDeclined {
		notice.Title = "couldNotDecline"
	}
	switch {
	case slices.Contains(problem.Field, any("detailsVersion")):
		notice = message{Title: "notRecorded"}
	case problem.Code == models.CodeCouponRejected:
		notice.Text = "couponUsedUp"
	case problem.Code == models.CodeInvalid, problem.Code == models.CodeLimitExceeded && len(problem.Field) > 0:
		code, notice = http.StatusBadRequest, message{"notRecorded", "unusableText"}
	case problem.Code != models.CodeConflict:
		h.fail(w, r, err, message{"notConfirmed", "answerLater"})
		return
	}
	quote, ok := h.find(w, r)
	if !ok {
		return
	}
	d, name := h.documentOf(quote, r.PostForm, &notice), "document"
	if d.Form != nil && decision == models.QuoteDeclined {
		name = "decline"
	}
	h.send(w, code, d.frame, name, d)
}

func (h *handler) fail(w http.ResponseWriter, r *http.Request, err error, page message) {
	if r.Context().Err() == nil { // else the visitor has left, and nothing is wrong
		// A database may quote the value that it failed on.
		h.log.Error("quote document failed", "method", r.Method, "error", strings.ReplaceAll(err.Error(), tokenOf(r), "[token]"))
	}
	w.Header().Set("Retry-After", "60")
	h.tell(w, http.StatusServiceUnavailable, page)
}

// tell has no quote to take a language from, and so takes the catalog's.
func (h *handler) tell(w http.ResponseWriter, status int, page message) {
	f := newFrame(wordsFor(h.svc.Snapshot().Settings().Locale), "")
	h.send(w, status, f, "message", struct {
		frame
		message
	}{f, page})
}

// send renders the whole page first, so that a failure never shows half a quote.
func (h *handler) send(w http.ResponseWriter, status int, f frame, name string, data any) {
	page, err := f.render(name, data)
	if err != nil {
		h.log.Error("quote document failed", "error", err)
		http.Error(w, "The quote cannot be shown.", http.StatusInternalServerError)
		return
	}
	hash := sha256.Sum256([]byte(f.Styles))
	w.Header().Set("Content-Security-Policy", policy+"; style-src 'sha256-"+base64.StdEncoding.EncodeToString(hash[:])+"'")
	w.WriteHeader(status)
	_, _ = io.WriteString(w, page) // fails only if the visitor has left
}
