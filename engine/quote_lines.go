package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// countPieces notes the quote's pieces of each product group, which reach a list's entry for the group together.
func (q *quoter) countPieces() {
	s := q.snapshot // the quote's own
	if len(s.market.holding) == 0 {
		return
	}
	s.market = new(*s.market)
	s.market.quoted = map[string]int{}
	count := func(groupID string, pieces int) {
		s.market.quoted[groupID] = asPieces(s.market.quoted[groupID] + pieces)
	}
	for _, line := range q.input.Lines {
		switch item := s.Record(valueOr(line.ItemID, "")).(type) {
		case *models.Product:
			count(item.ProductGroupID, asPieces(line.Quantity))
		case *models.Bundle:
			s.meter.Spend(len(item.BundleItems) * budget.Step)
			for _, part := range item.BundleItems {
				count(part.ProductGroupID, part.Quantity*asPieces(line.Quantity))
			}
		}
	}
}

// priceLines prices every line that it can, and reports each bad one by its index.
func (q *quoter) priceLines() error {
	var errs models.Errors
	pricer, err := q.snapshot.Pricer(Request{Period: Period{From: q.input.From, Till: q.input.Till}})
	if errs.Nest(err); err == nil {
		q.quote.From, q.quote.Till = pricer.time(pricer.order.from), pricer.time(pricer.order.till)
		pricer.spare = make([]ItemPrice, len(q.input.Lines))
	}
	lines := make([]models.QuoteLine, len(q.input.Lines))
	q.quote.Lines = make([]*models.QuoteLine, len(q.input.Lines))
	q.amounts = make([]taxable, 0, len(q.input.Lines)+len(q.snapshot.indexes.get(underID(kinds.Fees), "")))
	for i, input := range q.input.Lines {
		first := len(q.amounts)
		line, err := q.priceLine(&lines[i], input, pricer)
		if err != nil {
			errs.Nest(err, "lines", i)
		}
		if line != nil {
			q.adjust(line, input, q.amounts[first:])
			q.quote.Lines[i] = line
			q.add(&q.quote.SubtotalInCents, line.PriceInCents)
		}
	}
	return errs.Err()
}

// priceLine fills an empty line. It gives no line and no error if only the quote's own period is bad, and pricer therefore nil.
func (q *quoter) priceLine(line *models.QuoteLine, input *models.QuoteLineInput, pricer *Pricer) (*models.QuoteLine, error) {
	var errs models.Errors
	errs.Nest(input.Validate())
	line.ItemID, line.Description, line.Quantity, line.From, line.Till = input.ItemID, input.Description, input.Quantity, q.quote.From, q.quote.Till
	if input.From != nil || input.Till != nil {
		var err error
		pricer, err = q.pricerFor(input.From, input.Till)
		if errs.Nest(err); err == nil {
			line.From, line.Till = pricer.time(pricer.order.from), pricer.time(pricer.order.till)
		}
	}
	if input.ItemID == nil {
		return q.customLine(line, input, errs)
	}
	item, err := q.snapshot.liveItem(*input.ItemID)
	if errs.Nest(err, "itemId"); err != nil || pricer == nil {
		return nil, errs.Err()
	}
	if product, ok := item.record.(*models.Product); ok {
		return q.productLine(line, input, product, pricer, errs)
	}
	return q.bundleLine(line, input, item.record.(*models.Bundle), pricer, errs)
}

func (q *quoter) pricerFor(from, till *models.DateTime) (*Pricer, error) {
	request := Request{Period: Period{From: from, Till: till}}
	if from == nil || till == nil {
		return q.snapshot.Pricer(request)
	}
	key := [2]models.DateTime{*from, *till}
	if known := q.pricers[key]; known != nil {
		return known, nil
	}
	pricer, err := q.snapshot.Pricer(request)
	if q.pricers == nil {
		q.pricers = map[[2]models.DateTime]*Pricer{}
	}
	q.pricers[key] = pricer
	return pricer, err
}

func (q *quoter) customLine(line *models.QuoteLine, input *models.QuoteLineInput, errs models.Errors) (*models.QuoteLine, error) {
	if input.TaxCategoryID != nil {
		_, err := q.snapshot.live(kinds.TaxCategories, *input.TaxCategoryID)
		errs.Nest(err, "taxCategoryId")
	}
	if len(errs) > 0 {
		return nil, errs
	}
	var err error
	line.Name, line.PriceEachInCents, line.Units, line.Unit = *input.Name, input.PriceEachInCents, input.Units, input.Unit
	price := exact.Int(*input.PriceEachInCents).Times(exact.Int(input.Quantity)).Times(exact.Of(valueOr(input.Units, one)))
	if line.PriceInCents, err = price.Cents(); err != nil {
		return nil, models.Under(tooLarge(line.Name), "quantity")
	}
	isCredit := *input.PriceEachInCents < 0
	line.Discountable, line.Taxable = valueOr(input.Discountable, true) && !isCredit, valueOr(input.Taxable, true)
	q.addAmount(taxable{line: line, isCredit: isCredit}, input.TaxCategoryID)
	return line, nil
}

func (q *quoter) productLine(line *models.QuoteLine, input *models.QuoteLineInput, product *models.Product, pricer *Pricer, errs models.Errors) (*models.QuoteLine, error) {
	errs.Check(len(input.BundleChoices) == 0, "bundleChoices", "is only for a bundle's line")
	var j job
	chosen, err := pricer.readWhole(&j, product, input.Quantity, input.OptionIDs, input.Measures, &errs)
	var price ConfiguredPrice
	if err = models.Under(err, "itemId"); err == nil && len(errs) == 0 {
		price, err = j.withOptions(input.Quantity, chosen)
	}
	isMended := input.AgreedPriceInCents != nil && onlyLacksPrice(err)
	if !isMended {
		errs.Nest(err)
	}
	switch {
	case len(errs) > 0:
		return nil, errs
	case isMended:
		return q.atAgreedPrice(line, input, &j, chosen), nil
	}
	line.Measures, line.MeasureCharges = price.Measures, price.MeasureCharges
	line.Options, line.PriceInCents = price.Options, price.PriceInCents
	q.addProduct(line, nil, &j.baseTerms, price.Each)
	q.addEnding(line, j.listOffer, func() ending { return j.ending(input.Quantity) })
	return line, nil
}

func (q *quoter) bundleLine(line *models.QuoteLine, input *models.QuoteLineInput, bundle *models.Bundle, pricer *Pricer, errs models.Errors) (*models.QuoteLine, error) {
	errs.Check(len(input.OptionIDs) == 0, "optionIds", "a bundle takes no options; leave them out")
	errs.Check(len(input.Measures) == 0, "measures", "a bundle takes no measures; leave them out")
	errs.Check(input.AgreedPriceInCents == nil || len(bundle.BundleItems) > 0, "agreedPriceInCents", "the bundle has no items to spread it over; use a custom line")
	choices := q.bundleChoices(bundle, input.BundleChoices, &errs)
	whole, err := pricer.bundle(bundle, choices, input.Quantity)
	if errs.Nest(err, "itemId"); len(errs) > 0 {
		return nil, errs
	}
	if line.PriceInCents, err = whole.PriceEachInCents.Times(input.Quantity); err != nil {
		return nil, models.Under(tooLarge(bundle.Name), "quantity")
	}
	line.Name, line.ChargeLabel, line.PriceEachInCents = bundle.Name, whole.ChargeLabel(), new(whole.PriceEachInCents)
	for _, part := range whole.parts {
		child := &models.QuoteLine{
			ItemID: &part.product.ID, BundleItemID: part.BundleItemID(), Quantity: part.Quantity * input.Quantity, From: line.From, Till: line.Till,
		}
		if err := models.ValidateQuantity("quantity", child.Quantity); err != nil {
			return nil, err
		}
		if discount := part.BundleItem.DiscountPercentage; discount.Sign() > 0 {
			child.BundleDiscount = &discount
		}
		child.PriceInCents = q.of(part.PriceInCents.Times(input.Quantity))
		q.addProduct(child, line, &part.baseTerms, part)
		q.addEnding(child, part.listOffer, part.ending)
		line.Children = append(line.Children, child)
		line.Discountable = line.Discountable || child.Discountable
		line.Taxable = line.Taxable || child.Taxable
		line.FollowsLength = line.FollowsLength || child.FollowsLength
	}
	return line, nil
}

// bundleChoices returns the chosen products by bundle item id.
func (q *quoter) bundleChoices(bundle *models.Bundle, inputs []*models.BundleChoiceInput, errs *models.Errors) map[string]*models.Product {
	choices := map[string]*models.Product{}
	for i, choice := range inputs {
		q.snapshot.meter.Spend(budget.Detail)
		var problems models.Errors
		at := slices.IndexFunc(bundle.BundleItems, func(item *models.BundleItem) bool { return item.ID == choice.BundleItemID })
		product := Get[*models.Product](q.snapshot, choice.ProductID)
		switch {
		case at < 0:
			problems.Nest(kinds.NotFound("item of this bundle", choice.BundleItemID), "bundleItemId")
		case bundle.BundleItems[at].ProductID != nil:
			problems.Add(models.CodeInvalid, "bundleItemId", "this bundle item has a fixed product; leave its choice out")
		case choices[choice.BundleItemID] != nil:
			problems.Add(models.CodeInvalid, "bundleItemId", "this bundle item has two choices; keep one")
		case product != nil && !product.Archived() && product.ProductGroupID == bundle.BundleItems[at].ProductGroupID:
			choices[choice.BundleItemID] = product // also if the store hides it: it is part of the bundle
		default:
			if _, err := q.snapshot.live(kinds.Products, choice.ProductID); err != nil {
				problems.Nest(err, "productId")
			} else {
				problems.Add(models.CodeInvalid, "productId", "%q is not in this bundle item's group", product.Name)
			}
		}
		errs.Nest(problems.Err(), "bundleChoices", i)
	}
	return choices
}

// addProduct fills in what a line takes from its product. bundle is the line that has it as a child, if one does.
// each is nil where there is no price of one.
func (q *quoter) addProduct(line, bundle *models.QuoteLine, item *baseTerms, each *ItemPrice) {
	product, group := item.product, item.group
	line.Name, line.SKU = product.Name, product.SKU
	if each != nil {
		line.ChargeLabel, line.FollowsLength = each.ChargeLabel(), each.structure != nil
		line.PriceRuleValues, line.PriceEachInCents = each.PriceRuleValues(), new(each.PriceEachInCents)
	}
	if q.quote.DepositType == models.DepositPercentage {
		line.DepositEachInCents = q.converted(product.DepositInCents)
		q.add(&q.deposits, q.of(line.DepositEachInCents.Times(line.Quantity)))
	}
	line.Discountable, line.Taxable = group.Discountable, group.Taxable
	q.addAmount(taxable{line: line, bundle: bundle, group: group, isForGroups: item.list != nil && len(item.list.CustomerGroups) > 0}, group.TaxCategoryID)
}

// addEnding keeps what a list and a rounding did, for the quote's document.
func (q *quoter) addEnding(line *models.QuoteLine, offer listOffer, again func() ending) {
	if offer.list != nil || q.snapshot.market.to != nil {
		e := again()
		line.PriceList, line.ListChangeInCents, line.RoundingInCents = offer.applied(), e.listed-e.plain, e.rounded-e.listed
	}
}

func (q *quoter) addAmount(t taxable, ownCategoryID *string) {
	q.snapshot.meter.Spend(2 * budget.Detail)
	t.line.TaxCategoryID = q.categoryOf(t.line.Taxable, ownCategoryID)
	t.TaxCategoryID, t.AmountInCents = t.line.TaxCategoryID, t.line.PriceInCents
	q.amounts = append(q.amounts, t)
}
