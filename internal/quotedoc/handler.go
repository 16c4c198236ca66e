// Package quotedoc serves the page on which a customer reads, prints, accepts
// or declines a saved quote. The secret in its link is the only key.
package quotedoc

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html/template"
	"log/slog"
	"net/http"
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
	maxFormBytes   = 1024
	minTokenLength = 26 // of crypto/rand.Text
)

var (
	//go:embed document.html
	markup string
	//go:embed document.css
	styles string

	pages = template.Must(template.New("").Funcs(template.FuncMap{
		"styles": func() template.CSS { return template.CSS(styles) },
	}).Parse(markup))

	stylesHash = sha256.Sum256([]byte(styles))

	privateHeaders = map[string]string{
		"Content-Type":  "text/html; charset=utf-8",
		"Cache-Control": "private, no-store",
		"Content-Security-Policy": "default-src 'none'; style-src 'sha256-" + base64.StdEncoding.EncodeToString(stylesHash[:]) +
			"'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
		"Referrer-Policy":        "no-referrer",
		"X-Content-Type-Options": "nosniff",
		"X-Frame-Options":        "DENY",
		"X-Robots-Tag":           "noindex, nofollow, noarchive",
	}

	decisions = map[string]models.QuoteStatus{"accept": models.QuoteAccepted, "decline": models.QuoteDeclined}
)

// message is a page with no quote on it, or a notice above one.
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
		h.render(w, http.StatusMethodNotAllowed, "message", message{"That does not work here", "Open the link in a browser to read the quote."})
		return
	}
	quote, ok := h.find(w, r)
	switch {
	case !ok:
	case r.Method == http.MethodPost:
		h.decide(w, r, quote)
	default:
		h.render(w, http.StatusOK, "document", newDocument(quote, h.svc.Now()))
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
		h.fail(w, r, err, message{"The quote cannot be shown right now", "Please try again in a few minutes."})
	case quote == nil:
		h.render(w, http.StatusNotFound, "message", message{"There is no quote at this link", "Check that the whole link was copied, or ask its sender for a new one."})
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

func (h *handler) decide(w http.ResponseWriter, r *http.Request, quote *models.Quote) {
	r.Body = http.MaxBytesReader(w, r.Body, maxFormBytes)
	decision, known := decisions[r.PostFormValue("decision")]
	if !known {
		h.refuse(w, http.StatusBadRequest, quote, message{"Nothing was changed", "Use the buttons on this page to accept or decline."})
		return
	}
	_, err := h.svc.DecideQuote(r.Context(), quote.ID, decision)
	if err == nil {
		// Relative, which http.Redirect would undo, so that it holds behind a proxy that adds a prefix.
		w.Header().Set("Location", "./"+quote.Token)
		w.WriteHeader(http.StatusSeeOther)
		return
	}
	notice := message{Title: "The quote could not be " + strings.ToLower(string(decision))}
	switch models.Problems(err)[0].Code {
	case models.CodeCouponRejected:
		notice.Text = "Its coupon has been used up since the quote was made. Please ask for a new quote."
	case models.CodeConflict:
		notice.Text = "It is no longer open, so nothing was changed."
	default:
		h.fail(w, r, err, message{"Your answer could not be confirmed", "Please open the link again in a few minutes. If the quote is still open, answer once more."})
		return
	}
	// It may have been decided since it was read.
	if quote, ok := h.find(w, r); ok {
		h.refuse(w, http.StatusConflict, quote, notice)
	}
}

func (h *handler) refuse(w http.ResponseWriter, status int, quote *models.Quote, notice message) {
	page := newDocument(quote, h.svc.Now())
	page.Refusal = &notice
	h.render(w, status, "document", page)
}

func (h *handler) fail(w http.ResponseWriter, r *http.Request, err error, page message) {
	if r.Context().Err() == nil { // else the visitor has left, and nothing is wrong
		// A database may quote the value that it failed on.
		h.log.Error("quote document failed", "method", r.Method, "error", strings.ReplaceAll(err.Error(), tokenOf(r), "[token]"))
	}
	w.Header().Set("Retry-After", "60")
	h.render(w, http.StatusServiceUnavailable, "message", page)
}

// render buffers, so that a failure never shows half a quote.
func (h *handler) render(w http.ResponseWriter, status int, name string, data any) {
	var page bytes.Buffer
	if err := pages.ExecuteTemplate(&page, name, data); err != nil {
		h.log.Error("quote document failed", "error", err)
		http.Error(w, "The quote cannot be shown.", http.StatusInternalServerError)
		return
	}
	w.WriteHeader(status)
	_, _ = page.WriteTo(w) // fails only if the visitor has left
}
