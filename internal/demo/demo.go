// Package demo fills an empty database with a rental shop that also prints.
// Its ids are fixed, so that the examples in the docs and the playground run.
package demo

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Fill writes the demo's catalog, one open quote and one draft. It leaves a database
// that has ever had a catalog or a quote alone, and then reports false.
func Fill(ctx context.Context, svc *service.Service) (filled bool, err error) {
	if ctx, err = svc.Enter(ctx, service.Scope{Author: new("command line")}); err != nil {
		return false, err
	}
	_, err = svc.Write(ctx, func(ed *service.Editor) error {
		ed.Describe("Demo")
		// Checked under the write lock, so that of two servers only one fills.
		quotes, err := svc.Quotes(ctx, filter.Quotes{}, 0, 1)
		if filled = err == nil && len(quotes) == 0 && svc.Revision() == 0; filled {
			for _, record := range slices.Concat(shop(), rentals(), toolHire(), camperHire(), studioHire(), bundles(), printShop(), madeToMeasure(), transport(), priceLists(), orderTerms()) {
				ed.Put(record, record.Metadata().ID)
			}
		}
		return err
	})
	if err != nil {
		return false, fmt.Errorf("cannot write the demo: %w", err)
	}
	if !filled {
		return false, nil
	}
	if _, err := svc.CreateQuote(ctx, quote(svc.Snapshot().Settings(), svc.Now()), service.Safeguards{}); err != nil {
		return true, fmt.Errorf("cannot save the demo's quote: %w", err)
	}
	if err := draft(ctx, svc); err != nil {
		return true, fmt.Errorf("cannot save the demo's draft: %w", err)
	}
	return true, nil
}

// draft raises the e-bikes by 5%, and up to the next price that ends in .95.
func draft(ctx context.Context, svc *service.Service) error {
	draft, err := svc.CreateDraft(ctx, "next-year", "Next year")
	if err != nil {
		return err
	}
	if ctx, err = svc.Enter(ctx, service.Scope{DraftID: &draft.ID}); err != nil {
		return err
	}
	_, err = svc.Write(ctx, func(ed *service.Editor) error {
		_, err := ed.AdjustPrices(service.Adjustment{
			ProductGroupIDs: []string{"e-bikes"}, Percentage: *decimal("5"),
			Rounding: &models.PriceRounding{StepInCents: 100, EndingInCents: 95, Direction: models.RoundUp},
		})
		return err
	})
	return err
}

func shop() []models.Record {
	settings := models.NewSettings()
	settings.Currency, settings.TimeZone, settings.Locale = "EUR", "Europe/Amsterdam", "en-GB"
	settings.DefaultTaxCategoryID, settings.Currencies, settings.Instalments = new("standard-vat"), currencies(), instalments()
	settings.SellerName = new("Canalside Rentals & Print")
	settings.SellerAddress = new("Voorbeeldkade 12\n1011 AB Amsterdam\nhello@canalside.example")
	settings.QuoteTerms = new("The deposit is due at pickup, and is refunded within five working days of the return.\n" +
		"You can cancel free of charge until 48 hours before pickup. Printed work cannot be returned.")
	return []models.Record{
		settings,
		&models.TaxCategory{Meta: id("standard-vat"), Name: "Standard VAT", TaxRates: vat("21"), RegionalRates: taxRegions()},
		&models.Coupon{Meta: id("welcome-coupon"), Code: "WELCOME10", Percentage: decimal("10"), MinimumInCents: cents(5000)},
	}
}

// quote is for Friday to Monday, five to six weeks from now, and is valid for 30 days.
func quote(settings *models.Settings, now time.Time) *models.QuoteInput {
	today := settings.Time(*models.At(now))
	at := func(days, hour, minute int) *models.DateTime {
		return models.At(time.Date(today.Year(), today.Month(), today.Day()+days, hour, minute, 0, 0, today.Location()))
	}
	friday := 35 + int(time.Friday-today.Weekday()+7)%7
	return &models.QuoteInput{
		From: at(friday, 16, 0), Till: at(friday+3, 16, 0),
		Lines: []*models.QuoteLineInput{
			{ItemID: new("party-pack"), Quantity: 1},
			{ItemID: new("e-bike-m"), Quantity: 2, OptionIDs: []string{"e-bike-spare-battery"}, DiscountPercentage: decimal("5")},
			{ItemID: new("mirrorless-camera"), Quantity: 1, OptionIDs: []string{"damage-waiver"}},
			{ItemID: new("flyers-a5"), Quantity: 500, OptionIDs: []string{"flyer-folding"}, AgreedPriceInCents: cents(6500)},
			{
				Name: new("Setting up"), Description: new("The tent and the tables, on the lawn."),
				Quantity: 1, Units: decimal("1.5"), Unit: new("hours"), PriceEachInCents: cents(4000), Discountable: new(false),
			},
			{Name: new("Credit for a late delivery in May"), Quantity: 1, PriceEachInCents: cents(-2500)},
		},
		FeeIDs:     []string{"site-delivery"},
		CouponCode: new("WELCOME10"),
		QuoteDetails: models.QuoteDetails{
			CustomerName:      new("Harbour Events Ltd"),
			CustomerReference: new("PO-1042"),
			Note:              new("For the company weekend. Please deliver to the side entrance."),
			ValidUntil:        at(30, 23, 59),
		},
	}
}

func id(id string) models.Meta { return models.Meta{ID: id} }

func decimal(text string) *money.Decimal { return new(money.MustDecimal(text)) }
