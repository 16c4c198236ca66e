package quotedoc

import (
	"html/template"
	"time"

	"github.com/ratebook/ratebook/models"
)

// document is a quote as text. All of it but the status comes from the frozen copy.
type document struct {
	frame
	Number                           int // 0 in a preview
	Heading                          string
	SellerName, SellerAddress, Terms string
	Customer, Reference, Note        string
	Date, ValidUntil, Replaces       string
	Period                           template.HTML
	TimeZone, Currency, TaxRegion    string
	IsRevision, PricesIncludeTax     bool
	Status                           status
	Lines                            []line
	Totals                           []total
	Total                            figure
	Payments                         []payment
	Deposit                          figure // which is outside the payments
	Refusal                          *message
	Changes                          []detail // since the customer opened it
	Form                             *form
}

type status struct {
	Class, Label string
	Explanation  template.HTML // empty while the quote is open
}

// detail has the id of its label's message, which is also its name in the schema.
type detail struct{ ID, Value string }

// form is for answering an open quote.
type form struct {
	Token, DetailsVersion string
	Name, Reason          string // as they were typed
	CanAccept             bool
}

func newDocument(quote *models.Quote, now time.Time) *document {
	settings, details, calculation := &quote.Frozen.Settings, quote.Frozen.Input.QuoteDetails, &quote.Frozen.Calculation
	f := newFormatter(settings, calculation.Currency)
	w := newWriter(calculation, f)
	d := &document{
		Number: quote.Number, Heading: f.say("quoteNumber", "Number", quote.Number),
		SellerName: text(settings.SellerName), SellerAddress: text(settings.SellerAddress), Terms: text(settings.QuoteTerms),
		Customer: text(details.CustomerName), Reference: text(details.CustomerReference), Note: text(details.Note),
		Date: f.date(quote.CreatedAt.Time()), TimeZone: settings.TimeZone, Currency: calculation.Currency, TaxRegion: text(calculation.TaxRegion),
		IsRevision: quote.PreviousID != nil, PricesIncludeTax: calculation.TaxMode == models.TaxInclusive,
		Status: statusOf(quote, now, f), Lines: w.lines(), Totals: w.totals(), Total: f.amount(calculation.TotalInCents), Payments: w.payments(quote.CreatedAt.Time()),
	}
	if quote.Number == 0 {
		d.Heading, d.Status = f.say("quote"), status{Class: "open", Label: "statusPreview"}
	}
	d.frame = newFrame(f.words, d.Heading)
	if previous := quote.Frozen.PreviousNumber; previous != 0 {
		d.Replaces = f.say("quoteNumber", "Number", previous)
	}
	if calculation.DepositInCents != 0 {
		d.Deposit = f.amount(calculation.DepositInCents)
	}
	if until := quote.ValidUntil(); until != nil {
		d.ValidUntil = f.deadline(*until)
	}
	if calculation.From != nil {
		d.Period = f.period(*calculation.From, *calculation.Till)
	}
	return d
}

// showChanges repeats some details at the top, where a reader of a long quote will see them.
func (d *document) showChanges(names []string) {
	values := map[string]string{"customerName": d.Customer, "customerReference": d.Reference, "note": d.Note, "validUntil": d.ValidUntil}
	for _, name := range names {
		d.Changes = append(d.Changes, detail{name, values[name]})
	}
}

func text(optional *string) string {
	if optional == nil {
		return ""
	}
	return *optional
}

func statusOf(quote *models.Quote, now time.Time, f *formatter) status {
	when := func(moment *models.Instant) string {
		if moment == nil {
			return ""
		}
		at := moment.Time().Truncate(time.Minute)
		return f.say("dateAtTime", "Date", f.date(at), "Time", f.clock(at))
	}
	decided := when(quote.DecidedAt)
	cancelled := func() template.HTML {
		return f.markUp("wasCancelled", "Time", decided, "Cancelled", when(quote.CancelledAt))
	}
	switch quote.StatusAt(now) {
	case models.QuoteAccepted:
		if name := quote.Frozen.Answer.AcceptedBy; name != nil {
			return status{"accepted", "statusAccepted", f.markUp("wasAcceptedBy", "Name", *name, "Time", decided)}
		}
		return status{"accepted", "statusAccepted", f.markUp("wasAccepted", "Time", decided)}
	case models.QuoteDeclined:
		return status{"closed", "statusDeclined", f.markUp("wasDeclined", "Time", decided)}
	case models.QuoteCancelled:
		return status{"closed", "statusCancelled", cancelled()}
	case models.QuoteExpired:
		return status{"closed", "statusExpired", f.markUp("hasExpired")}
	case models.QuoteSuperseded:
		if quote.CancelledAt != nil {
			return status{"closed", "statusSuperseded", cancelled() + " " + f.markUp("wasSuperseded")}
		}
		return status{"closed", "statusSuperseded", f.markUp("wasSuperseded")}
	}
	return status{Class: "open", Label: "statusOpen"}
}
