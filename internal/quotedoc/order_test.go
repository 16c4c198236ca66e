package quotedoc_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (s *site) addLowRate() {
	_, err := s.svc.Write(s.Context(), func(ed *service.Editor) error {
		ed.Put(&models.TaxCategory{Meta: models.Meta{ID: "low"}, Name: "Low", TaxRates: []*models.TaxRate{{Name: "VAT", Percentage: money.MustDecimal("9")}}})
		return nil
	})
	s.check(err)
}

func decimal(text string) *money.Decimal { return new(money.MustDecimal(text)) }

func agreed(line *models.QuoteLineInput, price money.Cents) *models.QuoteLineInput {
	line.AgreedPriceInCents = &price
	return line
}

func TestShowsTheTermsOfAnOrder(t *testing.T) {
	s := newSite(t)
	s.addLowRate()
	crew, kit := custom("Crew", 3000), item("camera-kit", 1)
	crew.Quantity, crew.Units, crew.Unit, crew.Description, crew.TaxCategoryID = 2, decimal("1.5"), new("hours"), new("Two people."), new("low")
	kit.DiscountPercentage = decimal("10")
	quote := s.save(models.QuoteInput{
		From: s.at("2030-03-04 09:00"), Till: s.at("2030-03-05 09:00"), FeeIDs: []string{"site-delivery", "cleaning"}, TaxRegion: new("québec 2012"),
		Lines: lines(item("speaker", 20), kit, agreed(item("memory-card", 1), 2000), agreed(item("cards-one-sided", 7), 1565), crew, custom("Voucher", -1000)),
	})
	s.open(quote).says(
		"Tax region Québec 2012",
		"Counts for Party damage waiver · Cleaning 20 €25.00 €500.00 After promotion -€50.00: €450.00",
		// 7.15 over 54.00, 13.50 and 4.00.
		"1 €54.00 €54.00 After line discount -€5.40: €48.60", "Line discount (10% of €71.50) -€7.15 Line total €64.35",
		"1 €24.95 €24.95 Adjusted to the agreed price -€4.95 Line total €20.00", "At the agreed price GST 5% · QST 9.5% 7 €15.65",
		"Crew Two people. VAT 9% 2 × 1.5 hours €30.00 €90.00", "Not discounted 1 -€10.00 -€10.00",
		"Subtotal €680.00 Promotion Big party 10% of €500.00 -€50.00",
		"Cleaning Fixed amount: €15.00 20 × €0.25 a piece: €5.00 GST 5% · QST 9.5% €20.00", "Party damage waiver 10% of €500.00 before discounts GST 5% · QST 9.5% €50.00",
		// The crew has 90 of the 640 that is no credit: 22.148.
		"Delivery and collection 25% of €630.00 €135.35: GST 5% · QST 9.5% €22.15: VAT 9% €157.50",
		// 540.00 + 20.00 + 50.00 + 135.35; 5% of that is 37.2675, and 9.5% of 782.62 is 74.3489.
		"Before tax €857.50 GST 5% of €745.35 €37.27 QST 9.5% of €782.62 Also on the other tax €74.35 VAT 9% of €112.15 €10.09 Total €979.21",
		"Down payment 50% of €979.21 On acceptance €489.61 Balance What is left of the total 25 Feb 2030, 09:00 €489.60", "deposit of €2,625.00 comes on top",
	)
}

func TestShowsHowEachKindOfFeeCameAbout(t *testing.T) {
	s := newSite(t)
	delivered := func(price money.Cents) page {
		return s.open(s.save(models.QuoteInput{Lines: lines(custom("Hire", price)), FeeIDs: []string{"site-delivery"}}))
	}
	delivered(30000).says("25% of €300.00: €75.00 Up to the minimum of €100.00: +€25.00 €100.00")
	delivered(100000).says("25% of €1,000.00: €250.00 Down to the maximum of €200.00: -€50.00 €200.00")
	delivered(200000).says("Free from €2,000.00, and this is €2,000.00 €0.00")
	s.open(s.save(models.QuoteInput{Lines: lines(item("booklet-a5", 1))})).says("The minimum of €15.00, less €1.57 €13.43")
}

func TestAPaymentWhoseDateHasPassedIsDueOnAcceptance(t *testing.T) {
	s := newSite(t)
	s.open(s.save(models.QuoteInput{From: s.at("2030-02-05"), Till: s.at("2030-02-06")})).says("What is left of the total On acceptance")
}

func TestACancelledQuoteSaysSo(t *testing.T) {
	s := newSite(t)
	quote := s.save(models.QuoteInput{})
	s.answer(quote, "accept")
	_, err := s.svc.CancelQuote(t.Context(), quote.ID)
	s.check(err)
	s.open(quote).says("accepted on 4 Feb 2030, 10:30, and cancelled on 4 Feb 2030, 10:30. Quote 2 Cancelled").lacks("Accept quote")
	s.answer(quote, "accept").is(409)
}

var (
	tableOf  = regexp.MustCompile(`(?s)<table class="(\w+)".*?</table>`)
	tableRow = regexp.MustCompile(`(?s)<tr(?: class="([\w ]*)")?>.*?</tr>`)
	lastCell = regexp.MustCompile(`<bdi>([^<]*)</bdi></td>\s*</tr>$`)
)

// column reads the amounts at the right of some rows, each with its row's class.
func column(markup string, visit func(class string, amount int)) {
	for _, row := range tableRow.FindAllStringSubmatch(markup, -1) {
		if cell := lastCell.FindStringSubmatch(row[0]); cell != nil && cell[1] != "" {
			amount, err := strconv.Atoi(strings.NewReplacer("€", "", ",", "", ".", "", "&#43;", "").Replace(cell[1]))
			if err != nil {
				panic(err)
			}
			visit(row[1], amount)
		}
	}
}

// checkColumns does what a reader with a calculator would, and returns the last sum.
func (p page) checkColumns() (toPay int) {
	tables := map[string]string{}
	for _, table := range tableOf.FindAllStringSubmatch(p.source, -1) {
		tables[table[1]] = table[0]
	}
	agree := func(what string, got, want int) {
		if got != want {
			p.Fatalf("%s is %d, and what is above it comes to %d: %s", what, got, want, p.text())
		}
	}
	var running, total, paid int
	for _, line := range strings.Split(tables["lines"], "<tbody>")[1:] {
		var own, parts int
		column(line, func(class string, amount int) {
			switch class {
			case "step closing":
				agree("a line's total", amount, own+parts)
				own, parts = amount, 0
			case "part":
				parts += amount
			default:
				own += amount
			}
		})
		if running += own; parts != 0 {
			agree("a bundle", own, parts)
		}
	}
	isFirst, hasTotal := true, false
	column(tables["totals"], func(class string, amount int) {
		switch {
		case isFirst || class == "step" || class == "strong":
			agree("a sum", amount, running)
			if class == "strong" && !hasTotal {
				total, hasTotal = amount, true
			}
		case class != "aside":
			running += amount
		}
		isFirst = false
	})
	column(tables["payments"], func(_ string, amount int) { paid += amount })
	agree("the sum of the payments", paid, total)
	return running
}

func TestEveryColumnAddsUp(t *testing.T) {
	s, random := newSite(t), rand.New(rand.NewPCG(1, 6))
	s.addLowRate()
	one := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for n := range 60 {
		edit(s, models.SettingsID, func(settings *models.Settings) { settings.TaxMode = models.TaxMode(one("EXCLUSIVE", "INCLUSIVE")) })
		input := models.QuoteInput{
			From: s.at("2030-07-05 12:00"), Till: s.at("2030-07-08 12:00"), TaxExempt: n%3 == 0, TaxRegion: new(one("", "Québec 2012", "Outside the EU")),
			DiscountPercentage: decimal(one("0", "7.5")), CouponCode: new(one("", "SHOP15")), FeeIDs: strings.Fields(one("", "cleaning", "site-delivery cleaning")),
			Lines: lines(item("memory-card", 9), custom("Credit", -money.Cents(random.IntN(500)))),
		}
		input.Lines[1].TaxCategoryID = new(one("low", "standard-vat"))
		for range random.IntN(5) {
			parts := strings.Fields(one("party-pack", "party-tent", "booklet-a5 same-day", "printed-shirt", "e-bike-m e-bike-spare-battery", "bikes-for-two"))
			line := item(parts[0], 1+random.IntN(4), parts[1:]...)
			if input.Lines = append(input.Lines, line); random.IntN(3) == 0 {
				line.DiscountPercentage = decimal(fmt.Sprint(random.IntN(101)))
			} else if random.IntN(3) == 0 {
				agreed(line, money.Cents(random.IntN(50_000)))
			}
		}
		quote := s.save(input)
		if got, want := s.open(quote).checkColumns(), int(quote.Frozen.Calculation.PayableInCents); got != want {
			t.Fatalf("quote %d ends at %d, want %d", quote.Number, got, want)
		}
	}
}

func TestShowsWhatTheDepositIsOf(t *testing.T) {
	s := newSite(t)
	s.open(s.save(models.QuoteInput{From: s.at("2030-03-04"), Till: s.at("2030-03-05"), Lines: lines(item("tripod", 3)), DepositValue: decimal("50")})).
		says("Deposit: €25.00 each 3", "Refundable deposit 50% of €75.00 €37.50")
}

func TestAnInstalmentThatIsCutSaysSo(t *testing.T) {
	s := newSite(t)
	terms := []*models.InstalmentTerm{{Name: "First", Percentage: decimal("60")}, {Name: "Second", Percentage: decimal("60")}, {Name: "Last"}}
	s.open(s.save(models.QuoteInput{Instalments: terms})).says("First 60% of €121.00 On acceptance €72.60 Second What is left of the total On acceptance €48.40")
}

func TestNumbersTaxCategoriesThatReadTheSame(t *testing.T) {
	s := newSite(t)
	s.addLowRate()
	edit(s, "low", func(c *models.TaxCategory) { c.TaxRates[0].Percentage = *decimal("21") })
	lunch := custom("Lunch", 2000)
	lunch.TaxCategoryID = new("low")
	s.open(s.save(models.QuoteInput{Lines: lines(custom("Advice", 10000), lunch)})).
		says("Advice Tax group 1 1", "Lunch Tax group 2 1", "VAT 21% of €100.00 Tax group 1 €21.00 VAT 21% of €20.00 Tax group 2 €4.20")
}

func TestManyFeesGoByNumber(t *testing.T) {
	s := newSite(t)
	_, err := s.svc.Write(t.Context(), func(ed *service.Editor) error {
		for _, name := range strings.Fields("A B C D E F") {
			scope := &models.LineScope{ProductGroupIDs: []string{"supplies"}}
			ed.Put(&models.Fee{Meta: models.Meta{ID: name}, Name: "Levy " + name, Mode: models.FeeAlways, Scope: scope, AmountInCents: new(money.Cents(1)), Taxable: true})
		}
		return nil
	})
	s.check(err)
	s.open(s.save(models.QuoteInput{Lines: lines(item("memory-card", 1), custom("Advice", 1))})).says("Counts for (1) (2) (3) (4) (5) (6) 1", "(6) Levy F €0.01")
}
