package quotedoc_test

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/models"
)

var seenField = regexp.MustCompile(`name="seen" value="(.*?)"`)

// answerOn sends the form of a page, with more fields as names and values in turn.
func (s *site) answerOn(p page, quote *models.Quote, decision string, more ...string) page {
	s.Helper()
	form := url.Values{"decision": {decision}, "seen": {seenField.FindStringSubmatch(p.source)[1]}}
	for i := 0; i < len(more); i += 2 {
		form.Set(more[i], more[i+1])
	}
	return s.request(http.MethodPost, quotedoc.Path(quote), form.Encode())
}

func (s *site) correct(quote *models.Quote, patch func(*models.QuoteDetails)) {
	s.Helper()
	_, err := s.svc.CorrectQuote(s.Context(), quote.ID, nil, patch)
	s.check(err)
}

func (s *site) storedAnswer(quote *models.Quote) models.QuoteAnswer {
	s.Helper()
	stored, err := s.svc.Quote(s.Context(), quote.ID)
	s.check(err)
	return stored.Frozen.Answer
}

func TestAcceptingWithAName(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	form := s.open(quote)
	refused := s.answerOn(form, quote, "accept", "name", strings.Repeat("n", 201)).is(http.StatusBadRequest).says("up to 200 characters")
	if !strings.Contains(refused.source, strings.Repeat("n", 201)) {
		t.Error("the name that was typed is gone")
	}
	s.answerOn(form, quote, "accept", "name", "a\x00").is(http.StatusBadRequest)
	s.wantStatus(quote, models.QuoteOpen)

	s.answerOn(form, quote, "accept", "name", " <b>The buyer ", "reason", "none").is(http.StatusSeeOther)
	s.answerOn(form, quote, "accept", "name", "Another").is(http.StatusSeeOther)
	s.open(quote).says("This quote was accepted by <b>The buyer on 4 Feb 2030, 10:30.")
	if reason := s.storedAnswer(quote).DeclineReason; reason != nil {
		t.Errorf("an accepted quote has the reason %q", *reason)
	}
}

func TestDecliningAsksFirst(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	question := s.request(http.MethodGet, quotedoc.Path(quote)+"?ask=decline", "").is(http.StatusOK).says("Decline quote 2?", "Total: €121.00", "Your reason")
	s.wantStatus(quote, models.QuoteOpen)

	// As many characters as a reason may have, where a browser counts a line's end as one and sends two.
	reason := "Too dear.\n" + strings.Repeat("🎪", 9990)
	s.answerOn(question, quote, "decline", "reason", strings.ReplaceAll(reason, "\n", "\r\n")).is(http.StatusSeeOther)
	if got := s.storedAnswer(quote).DeclineReason; got == nil || *got != reason {
		t.Errorf("the reason is not stored as typed")
	}
	s.request(http.MethodGet, quotedoc.Path(quote)+"?ask=decline", "").says("was declined").lacks("Too dear", "Your reason")
}

func TestAChangeIsShownBeforeAnAnswerCounts(t *testing.T) {
	for name, tc := range map[string]struct {
		patch func(s *site, d *models.QuoteDetails)
		shown string
	}{
		"note":      {func(_ *site, d *models.QuoteDetails) { d.Note = new("No refunds.") }, "again. Note No refunds."},
		"no note":   {func(_ *site, d *models.QuoteDetails) { d.Note = nil }, "again. Note (removed)"},
		"customer":  {func(_ *site, d *models.QuoteDetails) { d.CustomerName = new("Harbour") }, "again. For Harbour"},
		"reference": {func(_ *site, d *models.QuoteDetails) { d.CustomerReference = new("PO-8") }, "again. Reference PO-8"},
		"validity":  {func(s *site, d *models.QuoteDetails) { d.ValidUntil = s.at("2030-02-05") }, "again. Valid until 5 Feb 2030"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			for decision, next := range map[string]string{"accept": " Quote ", "decline": " Decline quote "} {
				quote := s.save(models.QuoteInput{QuoteDetails: models.QuoteDetails{Note: new("Free returns.")}})
				opened := s.open(quote)
				s.correct(quote, func(d *models.QuoteDetails) { tc.patch(s, d) })
				again := s.answerOn(opened, quote, decision, "name", "Typed", "reason", "Typed").is(http.StatusConflict).says("not been recorded", tc.shown+next)
				s.wantStatus(quote, models.QuoteOpen)
				if !strings.Contains(again.source, "Typed") {
					t.Errorf("%s: what was typed is gone", decision)
				}
				s.answerOn(again, quote, decision).is(http.StatusSeeOther)
			}
		})
	}
}

func TestAPostOfTheFirstReleaseCountsAfterAChange(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	s.correct(quote, func(d *models.QuoteDetails) { d.Note = new("Side entrance.") })
	s.request(http.MethodPost, quotedoc.Path(quote), "decision=accept&seen=").is(http.StatusConflict)
	s.answer(quote, "accept").is(http.StatusSeeOther)
}

func TestNoWayToANewFormPassesOverAChange(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	opened := s.open(quote)
	withSeen := quotedoc.Path(quote) + "?seen=" + seenField.FindStringSubmatch(opened.source)[1]
	if back := s.request(http.MethodGet, withSeen+"&ask=decline", "").lacks("was changed").source; !strings.Contains(back, strings.TrimPrefix(withSeen, quotedoc.Prefix)) {
		t.Error("the way back from declining forgets what was seen")
	}
	s.correct(quote, func(d *models.QuoteDetails) { d.Note = new("No refunds.") })
	for _, p := range []page{
		s.request(http.MethodGet, withSeen, ""), s.request(http.MethodGet, withSeen+"&ask=decline", ""),
		s.answerOn(opened, quote, "accept", "name", strings.Repeat("n", 201)), s.answerOn(opened, quote, "neither"),
	} {
		p.says("was changed after you opened it", "again. Note No refunds.")
	}
}
