package graph

import (
	"cmp"
	"context"
	"time"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/models"
)

// Input fills in what the quote took from the catalog's settings, which may have changed since: the zone of its times, and its currency.
func (r quoteResolver) Input(ctx context.Context, quote *models.Quote) (*generated.GivenQuote, error) {
	quote, err := r.service.WithLines(ctx, quote, false)
	if err != nil {
		return nil, err
	}
	moment := func(given *models.DateTime) *time.Time {
		if given == nil {
			return nil
		}
		return new(quote.Frozen.Settings.Time(*given))
	}
	in := &quote.Frozen.Input
	buyer := cmp.Or(in.Context, &models.PriceContext{})
	saved := &generated.GivenQuote{
		From: moment(in.From), Till: moment(in.Till),
		DiscountPercentage: in.DiscountPercentage, DiscountInCents: in.DiscountInCents, CouponCode: in.CouponCode,
		TaxExempt: in.TaxExempt, TaxRegion: in.TaxRegion,
		DepositType: cmp.Or(in.DepositType, models.DepositPercentage), DepositValue: in.DepositValue, Instalments: in.Instalments,
		CustomerName: in.CustomerName, CustomerReference: in.CustomerReference, Note: in.Note, ValidUntil: quote.ValidUntil(),
		Context: &generated.GivenPriceContext{CustomerGroups: buyer.CustomerGroups, Currency: quote.Frozen.Calculation.Currency, At: moment(buyer.At)},
		FeeIds:  in.FeeIDs, DeclinedFeeIds: in.DeclinedFeeIDs, WaivedFeeIds: in.WaivedFeeIDs,
	}
	for _, line := range in.Lines {
		saved.Lines = append(saved.Lines, &generated.GivenQuoteLine{
			ItemID: line.ItemID, Quantity: line.Quantity, From: moment(line.From), Till: moment(line.Till),
			OptionIds: line.OptionIDs, Measures: line.Measures, BundleChoices: line.BundleChoices,
			Name: line.Name, PriceEachInCents: line.PriceEachInCents, Units: line.Units, Unit: line.Unit,
			Discountable: line.Discountable, Taxable: line.Taxable, TaxCategoryID: line.TaxCategoryID,
			Description: line.Description, DiscountPercentage: line.DiscountPercentage, AgreedPriceInCents: line.AgreedPriceInCents,
		})
	}
	return saved, nil
}
