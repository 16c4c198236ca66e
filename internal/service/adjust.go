package service

import (
	"cmp"
	"maps"
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Adjustment changes many prices by a percentage.
type Adjustment struct {
	ProductGroupIDs []string // nil means all
	Percentage      money.Decimal
	Rounding        *models.PriceRounding // may be nil
	Options         bool
}

// AdjustPrices changes every field that is tagged as a price, and returns the
// number of products whose prices changed. The paths of its errors start with at.
func (ed *Editor) AdjustPrices(a Adjustment, at ...any) (products int, err error) {
	groups, err := a.groups(ed.Base)
	if err != nil {
		return 0, models.Under(err, at...)
	}
	sign := ""
	if a.Percentage.Sign() >= 0 {
		sign = "+"
	}
	ed.Describe("Prices " + sign + a.Percentage.String() + "%")
	adjuster := &adjuster{Adjustment: a, ed: ed, from: origin{path: models.Path(at).With("percentage"), whole: true}, optionsFor: map[string]map[string]bool{}}
	for _, group := range groups {
		if products += adjuster.adjustGroup(group); adjuster.err != nil {
			return 0, models.Under(adjuster.err, adjuster.from.path...)
		}
	}
	return products, nil
}

// Validate reports what is wrong with the percentage and the rounding.
func (a Adjustment) Validate() error {
	var errs models.Errors
	errs.Check(a.Percentage.Cmp(money.MustDecimal("-100")) > 0, "percentage", "must be above -100")
	if a.Rounding != nil {
		errs.Nest(a.Rounding.Validate(), "rounding")
	}
	return errs.Err()
}

// Apply changes the amounts of a record, or of any part of one, in place. It names the first field that gets too large, if any does.
func (a Adjustment) Apply(model any, basePrices bool) (changed bool, tooLarge string) {
	layout.Walk(reflect.ValueOf(model), func(field *layout.Field, value reflect.Value) {
		if value = reflect.Indirect(value); !value.IsValid() || field.Role != layout.Price && (field.Role != layout.BasePrice || !basePrices) {
			return
		}
		next, err := a.amount(value.Interface())
		if err != nil {
			tooLarge = cmp.Or(tooLarge, field.Name)
		}
		changed = changed || next != value.Interface()
		value.Set(reflect.ValueOf(next))
	})
	return changed, tooLarge
}

// groups validates the adjustment, and returns each of its groups once.
func (a Adjustment) groups(catalog *engine.Snapshot) (groups []*models.ProductGroup, _ error) {
	var errs models.Errors
	errs.Nest(a.Validate())
	if a.ProductGroupIDs == nil {
		return slices.DeleteFunc(engine.All[*models.ProductGroup](catalog), (*models.ProductGroup).Archived), errs.Err()
	}
	seen := map[string]bool{}
	for i, id := range a.ProductGroupIDs {
		group, err := engine.Live[*models.ProductGroup](catalog, id)
		if errs.Nest(err, "productGroupIds", i); !seen[id] {
			groups, seen[id] = append(groups, group), true
		}
	}
	return groups, errs.Err()
}

type adjuster struct {
	Adjustment
	ed   *Editor
	from origin
	err  error // the first
	// For each option group that is done, the products that a changed amount is for; "" is all.
	optionsFor map[string]map[string]bool
}

func (a *adjuster) adjustGroup(group *models.ProductGroup) (products int) {
	ownStructure := group.PriceType == models.PriceByPrivateStructure
	multiplied := ownStructure && a.adjust(a.ed.Base.Record(group.StructureID()), true) != nil
	optionsFor := map[string]bool{}
	if a.Options {
		for _, options := range a.ed.Base.OptionGroupsOf(group.ID) {
			maps.Copy(optionsFor, a.adjustOptions(options))
		}
	}
	for _, product := range a.ed.Base.ProductsOf(group.ID) {
		if product.Archived() {
			continue
		}
		if a.adjust(product, !ownStructure) != nil || multiplied && product.BasePriceInCents > 0 || optionsFor[""] || optionsFor[product.ID] {
			products++
		}
	}
	return products
}

// adjustOptions does its work once, however many groups share the options.
func (a *adjuster) adjustOptions(old *models.OptionGroup) map[string]bool {
	if done := a.optionsFor[old.ID]; done != nil {
		return done
	}
	products := map[string]bool{}
	a.optionsFor[old.ID] = products
	adjusted, changed := a.adjust(old, true).(*models.OptionGroup)
	if !changed {
		return products
	}
	for i, option := range old.Options {
		if !reflect.DeepEqual(option.MeasurePrices, adjusted.Options[i].MeasurePrices) {
			products[""] = true
		}
		for j, row := range option.Prices {
			if !reflect.DeepEqual(row, adjusted.Options[i].Prices[j]) {
				products[row.ForProduct()] = true
			}
		}
	}
	return products
}

// adjust puts a record's adjusted copy in the editor and returns it, or nil if no amount changes.
func (a *adjuster) adjust(record models.Record, basePrices bool) models.Record {
	adjusted := layout.Copy(record)
	changed, tooLarge := a.Apply(adjusted, basePrices)
	if tooLarge != "" && a.err == nil {
		a.err = models.Errorf(models.CodeAmountTooLarge, "", "makes %s of %s too large", tooLarge, kinds.Of(record).Mention(record))
	}
	if product, ok := adjusted.(*models.Product); ok && product.BasePriceInCents == 0 && len(product.SeasonPrices) > 0 && a.err == nil {
		a.err = models.Errorf(models.CodeInvalid, "", "makes the base price of %s zero, and its season prices need one", kinds.Products.Mention(record))
	}
	if !changed {
		return nil
	}
	a.ed.put(adjusted, a.from)
	return adjusted
}

func (a Adjustment) amount(old any) (any, error) {
	if fine, ok := old.(money.Decimal); ok {
		return fine.PlusPercent(a.Percentage)
	}
	return a.Whole(old.(money.Cents))
}

// Whole changes one whole amount, and rounds it.
func (a Adjustment) Whole(old money.Cents) (money.Cents, error) {
	cents, err := old.PlusPercent(a.Percentage)
	if err != nil || a.Rounding == nil {
		return cents, err
	}
	return a.Rounding.Round(cents)
}
