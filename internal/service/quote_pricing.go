package service

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/models"
)

// pricing is what a new quote is priced on.
type pricing struct {
	catalog   *engine.Snapshot
	revision  int
	now       models.Instant
	seller    *models.Settings // today's, also in the past
	orderedAt *models.Instant  // in the past, for an input that gives no time of the order
}

// pricingOf is for a revision of old, or with nil for a first quote. A coupon of the past has today's count of uses.
func (s *scopedContext) pricingOf(catalog *engine.Snapshot, live *version, now models.Instant, old *models.Quote) pricing {
	if !s.isInPast() {
		return pricing{catalog: catalog, revision: live.head.CatalogRevision, now: now, seller: catalog.Settings()}
	}
	past := sideCatalog{catalog: catalog}
	past.recount(live)
	p := pricing{past.catalog, s.view.Revision, now, live.snapshot.Settings(), s.view.At}
	if old != nil {
		p.orderedAt = new(old.TimeOfOrder())
	}
	return p
}

func (t *transaction) pricing(old *models.Quote) pricing {
	catalog := t.snapshot
	if t.scope.isInPast() {
		catalog = t.scope.view.Catalog
	}
	return t.scope.pricingOf(catalog, &t.version, models.InstantOf(t.now), old)
}

// quoteOf prices and keeps an input with a context that has been filled in. The quote has no id or number yet.
func (p pricing) quoteOf(ctx context.Context, sent *models.QuoteInput, context *models.PriceContext) (*models.Quote, error) {
	input := withContext(sent, context)
	calculation, err := p.catalog.Metered(budget.From(ctx)).Quote(input, cmp.Or(p.orderedAt, &p.now).Time())
	if err != nil {
		return nil, models.Under(err, "input")
	}
	if context != nil && context.At != nil { // a local time would move with the zone
		input.Context = &models.PriceContext{CustomerGroups: context.CustomerGroups, Currency: context.Currency, At: models.At(*calculation.At)}
	}
	quote := &models.Quote{
		InputHash: hashOf(sent), StoredStatus: models.QuoteOpen, CreatedAt: p.now, CatalogRevision: &p.revision,
		Frozen: models.FrozenQuote{Settings: *p.catalog.Settings(), Input: *input, Calculation: *calculation, OrderedAt: p.orderedAt},
	}
	kept := &quote.Frozen.Settings
	kept.SellerName, kept.SellerAddress, kept.QuoteTerms, kept.Locale = p.seller.SellerName, p.seller.SellerAddress, p.seller.QuoteTerms, p.seller.Locale
	setExpiry(quote)
	return quote, nil
}

// PreviewQuote returns the quote that saving would make on a catalog, without an id or a number.
// With revises, it is a revision of that quote, which counts as cancelled if it is accepted.
func (s *Service) PreviewQuote(ctx context.Context, catalog *engine.Snapshot, input *models.QuoteInput, revises *string) (*models.Quote, error) {
	var old *models.Quote
	if revises != nil {
		var err error
		if old, err = s.Quote(ctx, *revises); err != nil {
			return nil, err
		} else if old == nil {
			return nil, noSuchQuote("revises", *revises)
		}
	}
	scope := scopeOf(ctx)
	p := scope.pricingOf(catalog, s.current.Load(), models.InstantOf(s.now()), old)
	if old != nil && old.StoredStatus == models.QuoteAccepted {
		p.catalog = p.catalog.With(change.Split(redemption(p.catalog, old, -1)))
	}
	quote, err := p.quoteOf(ctx, input, input.Context.OrGroups(scope.CustomerGroups))
	if err != nil {
		return nil, err
	}
	if old != nil {
		quote.PreviousID, quote.Frozen.PreviousNumber = revises, old.Number
	}
	return quote, nil
}

// Fingerprint changes with what a quote's lines, reductions, fees, taxes, deposit and instalments come to, and with when those are due.
func Fingerprint(ctx context.Context, c *models.QuoteCalculation) string {
	budget.From(ctx).Spend((1 + len(c.Lines) + len(c.Fees) + len(c.TaxValues) + len(c.Instalments)) * budget.Record)
	text := fmt.Appendln(nil, c.Currency, c.PromotionInCents, c.DiscountInCents, c.CouponInCents, c.TotalInCents, c.DepositInCents)
	for _, line := range c.Lines {
		text = fmt.Appendln(text, "line", line.PriceInCents)
	}
	for _, fee := range c.Fees {
		text = fmt.Appendln(text, "fee", fee.PriceInCents)
	}
	for _, tax := range c.TaxValues {
		text = fmt.Appendln(text, "tax", tax.TaxInCents)
	}
	for _, instalment := range c.Instalments {
		text = fmt.Appendln(text, "instalment", instalment.AmountInCents, cmp.Or(instalment.DueAt, &time.Time{}).Unix())
	}
	return digest(text)
}

func digest(text []byte) string {
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:16])
}
