package engine

import (
	"errors"
	"fmt"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// measureIndex has the place of each of a group's measures, under its name and under that name's key.
type measureIndex map[string]int

func prepareMeasures(group *models.ProductGroup) (index measureIndex) {
	for i, measure := range group.MeasureList() {
		if index == nil {
			index = measureIndex{}
		}
		index[measure.Name], index[models.NameKey(measure.Name)] = i, i
	}
	return index
}

func (s *Snapshot) measureIndexOf(group *models.ProductGroup) measureIndex {
	index, _ := s.tableOf(kinds.ProductGroups).get(group.ID).prepared.(measureIndex)
	return index
}

func (index measureIndex) find(name string, meter *budget.Meter) (at int, found bool) {
	if at, found = index[name]; !found {
		meter.Spend(budget.Step + budget.Text(name))
		at, found = index[models.NameKey(name)]
	}
	return at, found
}

// measured is a value for each of a group's measures, in the group's order.
type measured struct {
	index   measureIndex
	values  []models.MeasureValue
	missing []bool // not given, and with no default
}

// errUnmeasured stands for a price that is not known until a measure is given. Only a configurator gets that far.
var errUnmeasured = errors.New("a measure is missing")

func (s *Snapshot) unmeasured(group *models.ProductGroup) measured {
	list := group.MeasureList()
	if len(list) == 0 {
		return measured{}
	}
	s.meter.Spend(len(list) * budget.Record)
	m := measured{index: s.measureIndexOf(group), values: make([]models.MeasureValue, len(list)), missing: make([]bool, len(list))}
	for i, measure := range list {
		m.values[i] = models.MeasureValue{Name: measure.Name, Unit: measure.Unit}
	}
	return m
}

// usualMeasures takes each measure's default, or else its least value.
func (s *Snapshot) usualMeasures(group *models.ProductGroup) measured {
	m := s.unmeasured(group)
	for i, measure := range group.MeasureList() {
		m.values[i].Value = valueOr(measure.DefaultValue, measure.Least())
	}
	return m
}

// readMeasures holds the values of a request to a group's measures, and adds what is wrong with them to errs.
func (s *Snapshot) readMeasures(item *terms, given []*models.MeasureValueInput, errs *models.Errors) measured {
	m, list := s.unmeasured(item.group), item.group.MeasureList()
	if len(given) > models.MaxParts {
		errs.Add(models.CodeLimitExceeded, "measures", "has %d entries, and the limit is %d", len(given), models.MaxParts)
		return m
	}
	for i := range m.missing {
		m.missing[i] = true
	}
	for i, input := range given {
		at, found := m.index.find(input.Name, s.meter)
		var problem *models.Error
		switch {
		case !found:
			problem = models.Errorf(models.CodeInvalid, "name", "%q has no measure %.200q%s", item.product.Name, input.Name, offeredMeasures(list))
		case !m.missing[at]:
			problem = models.Errorf(models.CodeInvalid, "name", "the measure %q is given twice; give one value, %s", list[at].Name, list[at].Bounds())
		case !list[at].Allows(input.Value):
			problem = models.Errorf(models.CodeInvalid, "value", "the measure %q must be %s, not %s", list[at].Name, list[at].Bounds(), input.Value)
		}
		if problem != nil {
			s.meter.Spend(budget.Detail + len(problem.Message)*budget.Byte)
			errs.Nest(problem, "measures", i)
		}
		if found {
			m.values[at].Value, m.missing[at] = input.Value, false
		}
	}
	for i, measure := range list {
		if m.missing[i] && measure.DefaultValue != nil {
			m.values[i].Value, m.missing[i] = *measure.DefaultValue, false
		}
	}
	return m
}

func offeredMeasures(list []*models.Measure) string {
	const shown = 10
	var names []string
	for _, measure := range list[:min(len(list), shown)] {
		names = append(names, fmt.Sprintf("%q (%s)", measure.Name, measure.Bounds()))
	}
	if len(list) > shown {
		names = append(names, fmt.Sprintf("%d more", len(list)-shown))
	}
	if len(names) == 0 {
		return "; it takes none"
	}
	return "; it takes " + strings.Join(names, " and ")
}

// reportMissing adds a problem for each measure that has no value.
func (j *job) reportMissing(errs *models.Errors) {
	for i, missing := range j.missing {
		if measure := j.group.MeasureList()[i]; missing {
			j.snapshot.meter.Spend(budget.Detail)
			errs.Add(models.CodeInvalid, "measures", "%q needs the measure %q: %s", j.product.Name, measure.Name, measure.Bounds())
		}
	}
}

// checkNeedsNoMeasure is for a price that leaves measure prices out. That would say little if one has no default.
func (s *Snapshot) checkNeedsNoMeasure(item *baseTerms) error {
	if item.group.Measures == nil { // as for most, whose products then need not be read
		return nil
	}
	index := s.measureIndexOf(item.group)
	for _, price := range item.measurePrices() {
		s.meter.Spend(budget.Step)
		for _, name := range price.Measures {
			if at, found := index.find(name, s.meter); found && item.group.MeasureList()[at].DefaultValue == nil {
				return models.Errorf(models.CodeNoPrice, "", "%q is priced by the measure %q; use configuredPrice, and give its measures",
					item.product.Name, item.group.MeasureList()[at].Name)
			}
		}
	}
	return nil
}
