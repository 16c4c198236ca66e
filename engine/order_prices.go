package engine

import (
	"slices"
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Order is a quantity of a product, with its options and measures, or of a bundle.
type Order struct {
	ItemID    string
	Quantity  int
	OptionIDs []string
	Measures  []*models.MeasureValueInput
}

// OrderPeriod is From and Till, From and a Length in seconds, or a Length alone, to which rules do not apply.
type OrderPeriod struct {
	From, Till *models.DateTime
	Length     *int
}

// OrderPrice is what an order costs for one period, or the reason that it has no price.
type OrderPrice struct {
	From, Till          *time.Time
	Length              *int // as prices measure it
	PriceInCents        *money.Cents
	RegularPriceInCents *money.Cents
	PriceLists          []*models.AppliedPriceList
	Reason              *string
}

// OrderPrices prices an order for each period. Its error is about the order; what is wrong with a period is its row's Reason.
func (s *Snapshot) OrderPrices(order Order, periods []*OrderPeriod) ([]*OrderPrice, error) {
	var errs models.Errors
	checkSeriesRows(&errs, "periods", len(periods))
	errs.Nest(models.ValidateQuantity("quantity", order.Quantity))
	item, err := s.liveItem(order.ItemID)
	errs.Nest(err, "itemId")
	priceRow := (*Pricer).orderOfProduct
	if _, isBundle := item.record.(*models.Bundle); isBundle {
		priceRow = (*Pricer).orderOfBundle
		errs.Check(len(order.OptionIDs) == 0, "optionIds", "a bundle takes no options")
		errs.Check(len(order.Measures) == 0, "measures", "a bundle takes no measures")
	}
	if len(errs) > 0 {
		return nil, errs
	}
	rows := make([]*OrderPrice, len(periods))
	for i, period := range periods {
		row := &OrderPrice{}
		rows[i] = row
		pricer, err := s.pricerOf(period, row)
		if err != nil {
			row.Reason = new(models.Problems(err)[0].Error())
		} else if err := priceRow(pricer, order, row); err != nil {
			problems := models.Problems(err)
			if slices.ContainsFunc(problems, func(p *models.Error) bool { return p.Code != models.CodeNoPrice }) {
				return nil, aboutItem(problems)
			}
			row.Reason = &problems[0].Message
		}
	}
	return rows, nil
}

// aboutItem gives the name itemId to what is blamed on a product's id, or on nothing.
func aboutItem(problems models.Errors) (errs models.Errors) {
	for _, problem := range problems {
		renamed := *problem
		if len(problem.Field) == 0 || problem.Field[0] == "productId" || problem.Field[0] == "lines" {
			renamed.Field = models.Path{"itemId"}
		}
		errs = append(errs, &renamed)
	}
	return errs
}

// pricerOf also fills in the row's times and length.
func (s *Snapshot) pricerOf(given *OrderPeriod, row *OrderPrice) (*Pricer, error) {
	period := Period{given.From, given.Till, given.Length}
	if given.From != nil && given.Till == nil && given.Length != nil {
		if err := checkSeriesLength(*given.Length); err != nil {
			return nil, models.Under(err, "length")
		}
		order := lasting(s.zone, s.settings.Time(*given.From).Unix(), int64(*given.Length))
		if !s.endsInTime(order) {
			return nil, models.Errorf(models.CodeInvalid, "length", pastTheEnd)
		}
		period = s.periodOf(order)
	}
	pricer, err := s.Pricer(Request{Period: period})
	if err != nil {
		return nil, err
	}
	if row.Length = given.Length; period.From != nil {
		row.From, row.Till, row.Length = pricer.time(pricer.order.from), pricer.time(pricer.order.till), new(int(lengthOf(s.zone, pricer.order)))
	}
	return pricer, nil
}

func (p *Pricer) orderOfProduct(order Order, row *OrderPrice) error {
	price, err := p.ConfiguredWithMeasures(order.ItemID, order.Quantity, order.OptionIDs, order.Measures)
	if err == nil {
		row.PriceInCents, row.RegularPriceInCents = &price.PriceInCents, price.RegularPriceInCents()
		row.noteList(price.PriceList())
	}
	return err
}

func (p *Pricer) orderOfBundle(order Order, row *OrderPrice) error {
	one, err := p.Item(order.ItemID)
	if err != nil {
		return err
	}
	if each := one.RegularPriceEachInCents(); each != nil {
		if regular, err := each.Times(order.Quantity); err == nil {
			row.RegularPriceInCents = &regular
		}
	}
	if row.From == nil { // a quote's line needs dates
		total, err := one.PriceEachInCents.Times(order.Quantity)
		row.PriceInCents = &total
		for i := range one.parts {
			row.noteList(one.parts[i].PriceList())
		}
		return err
	}
	// As a quote's line, all its pieces count towards a list's quantity breaks.
	q := &quoter{snapshot: new(*p.snapshot), quote: &models.QuoteCalculation{}, input: &models.QuoteInput{
		From: p.request.From, Till: p.request.Till, Lines: []*models.QuoteLineInput{{ItemID: &order.ItemID, Quantity: order.Quantity}},
	}}
	q.countPieces()
	if err := q.priceLines(); err != nil {
		return err
	}
	line := q.quote.Lines[0]
	row.PriceInCents = &line.PriceInCents
	for _, child := range line.Children {
		row.noteList(child.PriceList)
	}
	return q.err
}

func (row *OrderPrice) noteList(list *models.AppliedPriceList) {
	if list != nil && !slices.ContainsFunc(row.PriceLists, func(known *models.AppliedPriceList) bool { return known.PriceListID == list.PriceListID }) {
		row.PriceLists = append(row.PriceLists, list)
	}
}
