package kinds

import (
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// misfit is a measure that a measure price names, and that a group lacks or lets be zero in a shape.
type misfit struct {
	price *models.MeasurePrice
	at    models.Path // of the name, in the list of prices
	name  string
	index int // of the group's measure, or -1
}

func (c *Checker) misfits(prices []*models.MeasurePrice, group *models.ProductGroup) (found []misfit) {
	if len(prices) == 0 || len(prices) > models.MaxParts || group == nil || group.Archived() {
		return nil
	}
	if c.measures[group] == nil {
		c.measures[group] = map[string]int{}
		for i, measure := range slices.Backward(group.MeasureList()) {
			c.measures[group][models.NameKey(measure.Name)] = i
		}
	}
	for i, price := range prices {
		isShape := price.Basis == models.BasisArea || price.Basis == models.BasisPerimeter
		for j, name := range price.Measures[:min(len(price.Measures), 2)] {
			switch index, has := c.measures[group][models.NameKey(name)]; {
			case models.NameKey(name) == "": // Validate has said so
			case !has:
				found = append(found, misfit{price, models.Path{i, "measures", j}, name, -1})
			case isShape && group.MeasureList()[index].Min.Sign() == 0:
				found = append(found, misfit{price, models.Path{i, "measures", j}, name, index})
			}
		}
	}
	return found
}

func (m misfit) problem(owner string, group *models.ProductGroup) error {
	if m.index < 0 {
		return models.Errorf(models.CodeInvalid, "", "the measure price %.200q of %.200q needs the measure %.200q, which the group %.200q lacks", m.price.Name, owner, m.name, group.Name)
	}
	return models.Errorf(models.CodeInvalid, "", "the measure %.200q of the group %.200q needs a min above zero, since it is in the %s of the measure price %.200q of %.200q",
		m.name, group.Name, m.price.Basis, m.price.Name, owner)
}

func checkMeasurePricesOfProduct(c *Checker, product *models.Product) {
	if len(product.MeasurePrices) == 0 || product.Archived() {
		return
	}
	group := get[*models.ProductGroup](c.After, &product.ProductGroupID)
	for _, m := range c.misfits(product.MeasurePrices, group) {
		c.problems.Nest(m.problem(product.Name, group), models.Path{"measurePrices"}.With(m.at...)...)
	}
	for _, bundle := range slices.Concat(c.After.BundlesUsing(product.ID), c.After.BundlesUsing(product.ProductGroupID)) {
		if !c.writes(bundle) { // or else its own check says so
			c.problems.Add(models.CodeInvalid, "measurePrices", "a bundle holds no product with measure prices, and %q holds this one; change or archive the bundle first", bundle.Name)
			return
		}
	}
}

// checkMeasurePricesOfOptions names only the first group that an option does not fit.
func checkMeasurePricesOfOptions(c *Checker, options *models.OptionGroup) {
	var offering []*models.ProductGroup
	for i, option := range options.Options {
		if len(option.MeasurePrices) > 0 && offering == nil {
			offering = liveGroupsOffering(c.After, options)
		}
		for _, group := range offering {
			found := c.misfits(option.MeasurePrices, group)
			for _, m := range found {
				c.problems.Nest(m.problem(option.Name, group), models.Path{"options", i, "measurePrices"}.With(m.at...)...)
			}
			if len(found) > 0 {
				break
			}
		}
	}
}

// checkMeasuresSuffice holds a group to the measure prices that the write leaves alone. The others have checks of their own.
func checkMeasuresSuffice(c *Checker, group, old *models.ProductGroup) {
	changed := old != nil && (old.Archived() || !reflect.DeepEqual(group.Measures, old.Measures))
	blamed := map[string]bool{}
	check := func(prices []*models.MeasurePrice, owner string, at models.Path) {
		for _, m := range c.misfits(prices, group) {
			field := at
			if at == nil && m.index >= 0 {
				field = models.Path{"measures", m.index, "min"}
			} else if at == nil {
				field = models.Path{"measures"}
			}
			if key := field.String() + models.NameKey(m.name); !blamed[key] {
				blamed[key] = true
				c.problems.Nest(m.problem(owner, group), field...)
			}
		}
	}
	if changed {
		for _, product := range c.After.ProductsOf(group.ID) {
			if !product.Archived() && !c.writes(product) {
				check(product.MeasurePrices, product.Name, nil)
			}
		}
	} else if group.SharedOptionGroupIDs == nil {
		return
	}
	for _, options := range c.After.OptionGroupsOf(group.ID) {
		var at models.Path
		if options.Shared() && (old == nil || !slices.Contains(old.SharedOptionGroupList(), options.ID)) {
			at = models.Path{"sharedOptionGroupIds", slices.Index(group.SharedOptionGroupList(), options.ID)}
		}
		if (changed || at != nil) && !c.writes(options) {
			for _, option := range options.Options {
				check(option.MeasurePrices, option.Name, at)
			}
		}
	}
}

// measuredIn returns a live product with measure prices that a bundle item holds or offers, or nil.
func measuredIn(c *Checker, item *models.BundleItem) *models.Product {
	products := []*models.Product{get[*models.Product](c.After, item.ProductID)}
	if item.ProductID == nil {
		products = c.After.ProductsOf(item.ProductGroupID)
	}
	for _, product := range products {
		if product != nil && !product.Archived() && len(product.MeasurePrices) > 0 {
			return product
		}
	}
	return nil
}
