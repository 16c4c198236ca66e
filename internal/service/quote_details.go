package service

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// CorrectQuote lets patch change the details of an open or expired quote, unless they are no longer those of a version.
func (s *Service) CorrectQuote(ctx context.Context, id string, version *string, patch func(*models.QuoteDetails)) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if err := cmp.Or(checkStatus(quote, t.now, "corrected", models.QuoteOpen, models.QuoteExpired), checkDetails(quote, version)); err != nil {
			return nil, err
		}
		quote.Frozen.FirstExpiry = cmp.Or(quote.Frozen.FirstExpiry, quote.ExpiresAt, new(neverExpires))
		details := &quote.Frozen.Input.QuoteDetails
		patch(details)
		if err := details.Validate(); err != nil {
			return nil, models.Under(err, "input")
		}
		before := quote.ExpiresAt
		setExpiry(quote)
		if err := t.tx.UpdateQuote(quote); err != nil {
			return nil, err
		}
		return quote, t.awaitExpiry(quote, before)
	})
}

var detailNames = [...]string{"customerName", "customerReference", "note", "validUntil"}

// DetailsVersion has a digest of each of a quote's details, so that [ChangedDetails] can tell which differ.
func DetailsVersion(quote *models.Quote) string {
	input := &quote.Frozen.Input
	var digests []string
	for _, detail := range [len(detailNames)]any{unlessBlank(input.CustomerName), unlessBlank(input.CustomerReference), unlessBlank(input.Note), quote.ExpiresAt} {
		encoded, _ := json.Marshal(detail) // plain values always encode
		digests = append(digests, digest(encoded))
	}
	return strings.Join(digests, ".")
}

// ChangedDetails returns the schema's names of the details that differ from those of a version.
func ChangedDetails(quote *models.Quote, version string) (names []string) {
	then := strings.SplitN(version, ".", len(detailNames))
	for i, now := range strings.Split(DetailsVersion(quote), ".") {
		if i >= len(then) || then[i] != now {
			names = append(names, detailNames[i])
		}
	}
	return names
}

func checkDetails(quote *models.Quote, version *string) error {
	if version == nil {
		return nil
	}
	if changed := ChangedDetails(quote, *version); len(changed) > 0 {
		return models.Errorf(models.CodeConflict, "detailsVersion", "quote %d has since had a change to its %s; read it again", quote.Number, strings.Join(changed, ", "))
	}
	return nil
}
