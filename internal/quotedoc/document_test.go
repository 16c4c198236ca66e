package quotedoc_test

import (
	"fmt"
	"html"
	"net/http"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func TestShowsEveryPartOfAQuote(t *testing.T) {
	s := newSite(t)
	canoe := item("canoe", 2)
	canoe.From, canoe.Till = s.at("2030-03-02 10:00"), s.at("2030-03-02 13:00")
	permit := custom("Permit", 1000)
	permit.Taxable, permit.Discountable = new(false), new(false)
	quote := s.save(models.QuoteInput{
		From: s.at("2030-03-01 16:00"), Till: s.at("2030-03-04 16:00"), // Friday to Monday
		Lines: lines(item("mirrorless-camera", 1, "damage-waiver"), canoe, item("camera-kit", 1),
			item("cards-one-sided", 1000, "recycled-paper"), item("memory-card", 2), permit),
		DiscountPercentage: new(money.MustDecimal("12.5")), CouponCode: new("welcome10"),
		QuoteDetails: models.QuoteDetails{
			CustomerName: new("Harbour Events Ltd"), CustomerReference: new("PO-7"), Note: new("Side entrance."), ValidUntil: s.at("2030-02-28"),
		},
	})
	const period, charged = "1 Mar 2030, 16:00 – 4 Mar 2030, 16:00", "Charged as 40 hours · Free pickup day · Closed on Sundays"
	s.open(quote).says(
		"Quote 2 Open", "Canalside Rentals & Print", "1011 AB Amsterdam", "For Harbour Events Ltd", "Reference PO-7",
		"Date 4 Feb 2030 Valid until 28 Feb 2030 Period "+period,
		// Saturday and 16 hours of Monday take two tiles of a day: 2 x 60.00, and 10% of that.
		"Mirrorless camera MIRRORLESS-CAMERA "+period+" "+charged+" Deposit: €500.00 each 1 €120.00 €120.00 Option: Damage waiver +€12.00 Line total €132.00",
		// 3 x 12.00, and 10% of that.
		"CANOE 2 Mar 2030, 10:00 – 2 Mar 2030, 13:00 Charged as 3 hours Includes Weekend rate (10%): +€3.60 each Deposit: €50.00 each 2 €39.60 €79.20",
		// 120.00 less 10%, 30.00 less 10%, and 16.00 less 50%.
		"Camera kit "+period+" 1 €143.00 €143.00",
		"Prime lens 50 mm PRIME-LENS "+charged+" Includes 10% bundle discount Deposit: €100.00 each 1 €27.00 €27.00",
		// What is sold has no period and no length.
		"CARDS-ONE-SIDED Option: Recycled 300 g 1,000 €59.00",
		"MEMORY-CARD 2 €24.95 €49.90",
		"Permit Not taxed Not discounted 1 €10.00 €10.00",
		// 12.5% of 463.10 is 57.8875; 10% of 405.21 is 40.521; 21% of 364.69 is 76.5849.
		"Subtotal €473.10 Discount 12.5% of €463.10 -€57.89 Coupon WELCOME10 10% of €405.21 -€40.52 Before tax €374.69 VAT 21% of €364.69 €76.58 Total €451.27",
		// 500.00 + 2 x 50.00 + (500.00 + 100.00 + 25.00).
		"Refundable deposit €1,225.00 To pay €1,676.27",
		"Note Side entrance.", "Terms The deposit is due at pickup", "Accept quote", "Europe/Amsterdam",
	)
}

func TestShowsEachLinesMeasures(t *testing.T) {
	s := newSite(t)
	value := func(name, text string) *models.MeasureValueInput {
		return &models.MeasureValueInput{Name: name, Value: money.MustDecimal(text)}
	}
	banner, van := item("vinyl-banner", 2, "hem"), item("cargo-van", 1)
	banner.Measures, van.Measures = append(banner.Measures, value("width", "2.5"), value("height", "1")), append(van.Measures, value("distance", "1380"))
	quote := s.save(models.QuoteInput{From: s.at("2030-03-01"), Till: s.at("2030-03-04"), Lines: lines(banner, van, item("printed-shirt", 6))})
	edit(s, "vans", func(g *models.ProductGroup) { g.MeasureList()[0].Unit = new("miles") })
	s.open(quote).says(
		"Period 1 Mar 2030 – 4 Mar 2030 Total",
		// 2 × 2.5 at 18.00, and 2 × 7 at 1.50. It has no price for one.
		"VINYL-BANNER width: 2.5 m · height: 1 m 2 Print (2.5 m² each) €90.00 Option: Hem +€21.00 Line total €111.00",
		"Charged as 3 days distance: 1,380 km Deposit: €300.00 each 1 €150.00 €150.00 Extra distance (1,080 km) +€270.00 Line total €420.00",
		"PRINTED-SHIRT 6 Shirts €78.00 Line total €78.00",
	)
}

func TestTotalsInEachTaxMode(t *testing.T) {
	s := newSite(t)
	for _, tc := range []struct {
		mode   models.TaxMode
		exempt bool
		want   string
	}{
		{models.TaxExclusive, false, "Subtotal €121.00 VAT 21% of €121.00 €25.41 Total €146.41 Terms"},
		{models.TaxExclusive, true, "Subtotal €121.00 Tax exempt €0.00 Total €121.00 Terms"},
		{models.TaxInclusive, false, "Subtotal €121.00 Total €121.00 Without tax €100.00 Includes VAT 21% of €100.00 €21.00 Terms"},
		{models.TaxInclusive, true, "Subtotal €121.00 Exempt from VAT 21% of €100.00 -€21.00 Total €100.00 Terms"},
	} {
		edit(s, models.SettingsID, func(settings *models.Settings) { settings.TaxMode = tc.mode })
		s.open(s.save(models.QuoteInput{Lines: lines(custom("Advice", 12100)), TaxExempt: tc.exempt, Instalments: []*models.InstalmentTerm{}})).says(tc.want)
	}
}

func TestNamesEachLinesTaxWhereTheyDiffer(t *testing.T) {
	s := newSite(t)
	s.addLowRate()
	lunch := custom("Lunch", 2000)
	lunch.TaxCategoryID = new("low")
	s.open(s.save(models.QuoteInput{Lines: lines(custom("Advice", 10000), lunch)})).says(
		"Advice VAT 21% 1", "Lunch VAT 9% 1", "VAT 21% of €100.00 €21.00 VAT 9% of €20.00 €1.80 Total €142.80")
}

func TestOutlivesChangesToTheCatalog(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{From: s.at("2030-07-01 09:00"), Till: s.at("2030-07-04 09:00"), Lines: lines(item("city-bike-m", 1))})
	before := s.open(quote).says("High season")
	edit(s, models.SettingsID, func(settings *models.Settings) {
		settings.Currency, settings.Locale, settings.TimeZone, settings.SellerName, settings.QuoteTerms = "USD", "de", "Asia/Tokyo", new("Other"), nil
		settings.Currencies = nil
	})
	edit(s, "city-bike-m", func(p *models.Product) { p.Name, p.BasePriceInCents = "Renamed", 1 })
	edit(s, "outdoor-rules", func(r *models.PriceRuleset) { r.PriceRules[0].Name = "Renamed" })
	if after := s.open(quote); after.source != before.source {
		t.Errorf("the document changed from\n%s\nto\n%s", before.text(), after.text())
	}
}

func TestTextAppearsAsTyped(t *testing.T) {
	const typed = "</title><img src=x> {{.Token}} &amp; \"a\" 'b'\n  東京 شركة 🎪"
	s := newSite(t)
	edit(s, models.SettingsID, func(settings *models.Settings) {
		settings.SellerName, settings.SellerAddress, settings.QuoteTerms = new(typed), new(typed), new(typed)
	})
	edit(s, "e-bike-m", func(p *models.Product) { p.Name, p.SKU = typed, new(typed) })
	edit(s, "e-bike-extras", func(g *models.OptionGroup) { g.Options[0].Name = typed })
	edit(s, "outdoor-rules", func(r *models.PriceRuleset) { r.PriceRules[0].Name = typed })
	edit(s, "bike-rates", func(r *models.PriceStructure) { r.PriceTiles[1].Name = typed })
	edit(s, "standard-vat", func(c *models.TaxCategory) {
		c.RegionalRates[0].Region, c.RegionalRates[0].TaxRates[0].Name = typed, typed
	})
	edit(s, "site-delivery", func(f *models.Fee) { f.Name, f.Scope = typed, &models.LineScope{ProductGroupIDs: []string{"e-bikes"}} })
	edit(s, "group-ride", func(p *models.Promotion) { p.Name, p.MinQuantity = typed, nil })
	crew := custom(typed, 5000)
	crew.Description, crew.Unit = new(typed), new(typed)
	edit(s, "welcome-coupon", func(c *models.Coupon) { c.Code = typed })
	source := s.open(s.save(models.QuoteInput{
		From: s.at("2030-07-01 09:00"), Till: s.at("2030-07-02 09:00"), CouponCode: new(typed),
		Lines:  lines(item("e-bike-m", 1, "e-bike-spare-battery"), crew),
		FeeIDs: []string{"site-delivery"}, TaxRegion: new(typed), Instalments: []*models.InstalmentTerm{{Name: typed}},
		QuoteDetails: models.QuoteDetails{CustomerName: new(typed), CustomerReference: new(typed), Note: new(typed)},
	})).source

	if strings.Contains(source, "<img") {
		t.Error("typed markup became an element")
	}
	// Three settings, two of the product, option, rule, tile, tax, region, coupon, promotion, the fee twice,
	// three of the custom line, instalment and three details.
	if got := strings.Count(source, ">"+html.EscapeString(typed)+"<"); got != 21 {
		t.Errorf("the text stands in %d elements of its own, want 21", got)
	}
}

func TestIsInTheQuotesOwnCurrency(t *testing.T) {
	s := newSite(t)
	edit(s, models.SettingsID, func(settings *models.Settings) {
		*settings.Currencies = append(*settings.Currencies, &models.Currency{Code: "KWD", ExchangeRate: money.MustDecimal("0.333333")})
	})
	open := func(currency string, groups ...string) page {
		return s.open(s.save(models.QuoteInput{
			From: s.at("2030-03-04 09:00"), Till: s.at("2030-03-05 09:00"), Lines: lines(item("memory-card", 2), item("party-tent", 1), item("cards-two-sided", 500)),
			Context: &models.PriceContext{Currency: &currency, CustomerGroups: groups},
		}))
	}
	// 24.95, 120.00, 49.00 and the deposit of 200.00, at 163.25 and at 0.333333.
	open("JPY").says("2 JP¥4,073 JP¥8,146", "Subtotal JP¥35,735", "Refundable deposit JP¥32,650").lacks("€", "price list")
	open("KWD").says("2 KWD 8.317 KWD 16.634", "Subtotal KWD 72.967")
	// At 0.8642 the card is 21.56, less 15% 18.33. The tent's 95.00 is 82.10, and the run 42.35, less 15% 36.00.
	open("GBP", "trade").says(
		"Includes the price list Trade (-15%): -£3.23 each Includes rounding: +£0.02 each 2 £18.35 £36.70",
		"By the price list Trade Deposit: £172.84 each Counts for Party damage waiver 1 £82.10 £82.10", "Includes the price list Trade (-15%): -£6.35 500 £36.00")
}

func TestIsInTheLanguageOfItsLocale(t *testing.T) {
	s := newSite(t)
	for locale, want := range map[string][]string{
		"de-DE": {"de", "Angebot", "Offen", "Berechnet: 40 Stunden", "Gesamtbetrag 145,20 €", "21 % von 120,00 €", "Angebot annehmen"},
		"fr-FR": {"fr", "Devis", "Durée facturée : 40 heures", "Total TTC 145,20 €", "Accepter le devis"},
		"es-ES": {"es", "Presupuesto", "Duración facturada: 40 horas", "Aceptar el presupuesto"},
		"nl-NL": {"nl", "Offerte", "Berekend als 40 uur", "Totaal € 145,20", "Offerte accepteren"},
		"it-IT": {"en", "Quote", "Charged as 40 hours", "Total 145,20 €", "Accept quote"},
	} {
		edit(s, models.SettingsID, func(settings *models.Settings) { settings.Locale = locale })
		quote := s.save(models.QuoteInput{From: s.at("2030-03-01 16:00"), Till: s.at("2030-03-04 16:00"), Lines: lines(item("mirrorless-camera", 1))})
		source := s.open(quote).says(want[1:]...).source
		for _, part := range []string{`<html lang="` + want[0] + `">`, fmt.Sprintf(`@bottom-left { content: "%s %d"; }`, want[1], quote.Number)} {
			if !strings.Contains(source, part) {
				t.Errorf("%s: the page lacks %s", locale, part)
			}
		}
	}
	edit(s, models.SettingsID, func(settings *models.Settings) { settings.Locale = "nl" })
	s.request(http.MethodGet, quotedoc.Prefix, "").says("Bij deze link hoort geen offerte")
}
