package engine

import (
	"errors"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// ConfiguredPrice is the price of a quantity of one product with measures and options.
type ConfiguredPrice struct {
	Product          *models.Product
	Quantity         int
	Each             *ItemPrice // the price of one without measure prices; nil for a product priced by run size
	Measures         []models.MeasureValue
	MeasureCharges   []models.MeasureCharge
	BasePriceInCents money.Cents // with the measure charges
	Options          []models.ChosenOption
	PriceInCents     money.Cents

	job      *job // set only where the price leaves the engine, since keeping it shows in a quote
	chosen   []*option
	subtotal money.Cents // what an option that is of the total is a percentage of
}

// Currency returns the ISO 4217 code of the amounts.
func (c *ConfiguredPrice) Currency() string { return c.job.snapshot.currency() }

// PriceList returns the list that gave the price, or nil.
func (c *ConfiguredPrice) PriceList() *models.AppliedPriceList { return c.job.applied() }

// job is a product with its period and measures. It is priced for any options, and any quantity for which its terms hold.
type job struct {
	terms
	measured
	snapshot *Snapshot
	each     *ItemPrice // nil if it is priced by run size
}

// Configured prices a quantity of a product with the chosen options, and with the defaults of its measures.
func (p *Pricer) Configured(productID string, quantity int, optionIDs []string) (*ConfiguredPrice, error) {
	return p.ConfiguredWithMeasures(productID, quantity, optionIDs, nil)
}

// ConfiguredWithMeasures is [Pricer.Configured] with values for some of the product's measures.
func (p *Pricer) ConfiguredWithMeasures(productID string, quantity int, optionIDs []string, measures []*models.MeasureValueInput) (*ConfiguredPrice, error) {
	product, err := Live[*models.Product](p.snapshot, productID)
	var errs models.Errors
	errs.Nest(err, "productId")
	errs.Nest(models.ValidateQuantity("quantity", quantity))
	if err != nil {
		return nil, errs
	}
	var j job
	chosen, err := p.readWhole(&j, product, quantity, optionIDs, measures, &errs)
	if errs.Nest(err, "productId"); len(errs) > 0 {
		return nil, errs
	}
	return j.explainable(quantity, chosen)
}

// readWhole is [Pricer.read] for options and measures that must be complete.
func (p *Pricer) readWhole(j *job, product *models.Product, quantity int, optionIDs []string, measures []*models.MeasureValueInput, errs *models.Errors) ([]*option, error) {
	chosen, err := p.read(j, product, quantity, optionIDs, measures, errs)
	chosen.reportUnfinished(errs)
	j.reportMissing(errs)
	return chosen.options, err
}

// read fills in a job, and adds to errs what is wrong with its options and measures. Its own error is about the product.
func (p *Pricer) read(j *job, product *models.Product, quantity int, optionIDs []string, measures []*models.MeasureValueInput, errs *models.Errors) (chosen choice, err error) {
	if j.terms, err = p.snapshot.findTerms(product, asPieces(quantity)); err != nil {
		return chosen, err
	}
	chosen = p.snapshot.choose(&j.terms, optionIDs, errs)
	if j.group.Measures != nil || measures != nil {
		j.measured = p.snapshot.readMeasures(&j.terms, measures, errs)
	}
	return chosen, p.priceOne(j)
}

// priceOne completes a job that has its terms and measures.
func (p *Pricer) priceOne(j *job) (err error) {
	if j.snapshot = p.snapshot; j.group.PriceType != models.PriceByRunSize {
		j.each, err = p.price(&j.terms, p.snapshot.schemeOf(j.group))
	}
	return err
}

// failures collects why a price cannot be given. A missing measure counts only if nothing else does.
type failures struct {
	errs       models.Errors
	unmeasured error
}

func (f *failures) note(err error, at ...any) {
	if errors.Is(err, errUnmeasured) {
		f.unmeasured = errUnmeasured
	} else {
		f.errs.Nest(err, at...)
	}
}

func (f *failures) err() error {
	if len(f.errs) > 0 {
		return f.errs
	}
	return f.unmeasured
}

// plainPrice is the price of a quantity with no measure prices and no options.
func (j *job) plainPrice(quantity int) (money.Cents, error) {
	if j.each == nil {
		run, err := j.runPrice(quantity)
		return run.rounded, err
	}
	price, err := j.each.PriceEachInCents.Times(quantity)
	if err != nil {
		return 0, tooLarge(j.product.Name)
	}
	return price, nil
}

func (j *job) runPrice(quantity int) (run ending, _ error) {
	found, err := j.lookUp(j.runSizes, j.product.Name, quantity)
	if err != nil {
		return run, noPrice(j.product.Name, quantity, j.snapshot.nearestRuns(&j.baseTerms, quantity))
	}
	plain, err := found.amount(j.conversion(j.snapshot))
	if err == nil {
		run, err = j.end(j.snapshot, plain)
	}
	if err != nil {
		return ending{}, tooLarge(j.product.Name)
	}
	return run, nil
}

// ending is that of the price of one, or of a run, for a quantity that has been priced.
func (j *job) ending(quantity int) ending {
	if j.each != nil {
		return j.each.ending()
	}
	run, _ := j.runPrice(quantity)
	return run
}

// on returns the job with other terms, for a product that is priced by run size.
func (j *job) on(other terms) *job {
	return &job{terms: other, measured: j.measured, snapshot: j.snapshot}
}

// basePrice is the price of a quantity without options.
func (j *job) basePrice(quantity int) (base money.Cents, charges []models.MeasureCharge, _ error) {
	var failed failures
	var t tally
	base, err := j.plainPrice(quantity)
	if err != nil {
		failed.note(err, "quantity")
	}
	if len(j.measurePrices()) > 0 {
		charges = make([]models.MeasureCharge, len(j.measurePrices()))
	}
	for i, price := range j.measurePrices() {
		if charges[i], err = j.chargeOf(price, quantity); err != nil && price.Basis == models.BasisPieces {
			failed.note(err, "quantity")
		} else if err != nil {
			failed.note(err, "measures")
		}
		t.add(&base, charges[i].PriceInCents)
	}
	if t.err != nil {
		failed.note(tooLarge(j.product.Name), "quantity")
	}
	return base, charges, failed.err()
}

// withOptions adds each option to the base price; last, those that are of the total.
func (j *job) withOptions(quantity int, chosen []*option) (price ConfiguredPrice, _ error) {
	j.snapshot.meter.Spend((1 + len(chosen)) * budget.Price)
	var failed failures
	base, charges, err := j.basePrice(quantity)
	failed.note(err)
	costs := make([]optionCost, 0, 8) // mostly on the stack
	for i, o := range chosen {
		cost, err := j.costOf(o, quantity)
		if costs = append(costs, cost); err != nil {
			failed.note(err, "optionIds", i)
		}
	}
	if err := failed.err(); err != nil {
		return price, err
	}
	price = ConfiguredPrice{
		Product: j.product, Quantity: quantity, Each: j.each, Measures: j.values, MeasureCharges: charges,
		BasePriceInCents: base, Options: make([]models.ChosenOption, len(chosen)), chosen: chosen,
	}
	if price.subtotal, err = j.addOptions(base, costs, false, price.Options); err == nil {
		price.PriceInCents, err = j.addOptions(price.subtotal, costs, true, price.Options)
	}
	return price, err
}

// explainable is withOptions for a price that leaves the engine.
func (j *job) explainable(quantity int, chosen []*option) (*ConfiguredPrice, error) {
	price, err := j.withOptions(quantity, chosen)
	if err != nil {
		return nil, err
	}
	price.job = j
	return &price, nil
}
