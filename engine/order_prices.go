package engine

import (
	"slices"
	"strings"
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
			row.Reason = new(strings.Replace(models.Problems(err)[0].Error(), "chargeLength", "length", 1))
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
		if len(problem.Field) == 0 || problem.Field[0] == "productId" {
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
	// As in a quote with only this line, all its pieces count towards a list's quantity breaks.
	q := &quoter{snapshot: new(*p.snapshot), input: &models.QuoteInput{Lines: []*models.QuoteLineInput{{ItemID: &order.ItemID, Quantity: order.Quantity}}}}
	q.countPieces()
	counting, err := q.snapshot.Pricer(p.request)
	if err != nil {
		return err
	}
	each, err := counting.bundle(Get[*models.Bundle](p.snapshot, order.ItemID), nil, order.Quantity)
	if err != nil {
		return err
	}
	total, err := each.PriceEachInCents.Times(order.Quantity)
	if err != nil {
		return tooLarge(each.Item.ItemName())
	}
	if row.PriceInCents = &total; each.RegularPriceEachInCents() != nil {
		if regular, err := each.RegularPriceEachInCents().Times(order.Quantity); err == nil {
			row.RegularPriceInCents = &regular
		}
	}
	for _, part := range each.parts {
		row.noteList(part.PriceList())
	}
	return nil
}

func (row *OrderPrice) noteList(list *models.AppliedPriceList) {
	if list != nil && !slices.ContainsFunc(row.PriceLists, func(known *models.AppliedPriceList) bool { return known.PriceListID == list.PriceListID }) {
		row.PriceLists = append(row.PriceLists, list)
	}
}
