package cli

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type priceFlags struct {
	from, till, length string
	draft, asOf        string
	currency, at       string
	customerGroups     []string
	quantity           int
	options, measures  []string
	asJSON             bool
}

func newPriceCommand(a *app) *cobra.Command {
	var f priceFlags
	cmd := &cobra.Command{
		Use: "price SKU...", Short: "Price products, and explain each price",
		Long: "Prices each product, named by its SKU or id, or bundle, named by its name or id. Tax is not added.",
		Example: "  ratebook price DRILL --length 3d\n" +
			"  ratebook price DRILL DIGGER --from \"2030-06-07 09:00\" --till \"2030-06-10 09:00\"\n" +
			"  ratebook price FLYER-A5 --quantity 500 --option \"Rounded corners\"\n" +
			"  ratebook price BANNER --measure width=2.5 --measure height=5\n" +
			"  ratebook price DRILL --length 3d --customer-group trade --currency GBP",
		Args:    needs("at least one SKU", 1, 0),
		PreRunE: notEmpty("draft", "as-of", "currency", "at"),
		RunE: func(cmd *cobra.Command, args []string) error {
			period, err := f.period()
			if err != nil {
				return err
			}
			return a.withService(cmd.Context(), mustExist, func(svc *service.Service) error {
				catalog, err := f.catalog(cmd.Context(), svc)
				if err != nil {
					return err
				}
				prices, err := priceAll(catalog, args, period, f)
				if err != nil {
					return err
				}
				if f.asJSON {
					return writeJSON(a.Stdout, prices)
				}
				return writePrices(a.Stdout, prices, len(f.customerGroups) > 0)
			})
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.from, "from", "", "the pickup, as a `time` such as \"2030-06-07 09:00\" in the catalog's zone")
	flags.StringVar(&f.till, "till", "", "the return, as a `time`")
	flags.StringVar(&f.length, "length", "", "a `length` in place of dates, such as 4h, 3d, 2w or 1d12h; rules then do not apply")
	flags.IntVar(&f.quantity, "quantity", 1, "the number of pieces")
	flags.StringArrayVar(&f.options, "option", nil, "the `name` of an option, or \"Group: Name\"; may be repeated")
	flags.StringArrayVar(&f.measures, "measure", nil, "a measure, as `NAME=VALUE`, such as width=2.5; may be repeated")
	flags.StringArrayVar(&f.customerGroups, "customer-group", nil, "a customer `group` whose price lists hold; may be repeated")
	flags.StringVar(&f.currency, "currency", "", "the ISO 4217 `code` of a currency on offer; the catalog's if not given")
	flags.StringVar(&f.at, "at", "", "the `time` of the order, for price lists and lead times; now if not given")
	flags.StringVar(&f.draft, "draft", "", "price with the changes of the draft with this `name`")
	flags.StringVar(&f.asOf, "as-of", "", "price as the catalog stood at a `time`, or after the revision with this number")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	return cmd
}

func (f *priceFlags) catalog(ctx context.Context, svc *service.Service) (_ *engine.Snapshot, err error) {
	var scope service.Scope
	switch revision, notANumber := strconv.Atoi(f.asOf); {
	case f.draft != "" && f.asOf != "":
		return nil, errors.New("give either --draft or --as-of, not both")
	case f.draft != "":
		draft, err := findDraft(ctx, svc, f.draft)
		if err != nil {
			return nil, err
		}
		scope.DraftID = &draft.ID
	case notANumber == nil:
		scope.AsOfRevision = &revision
	default:
		if scope.AsOfTime, err = parseTime("--as-of", f.asOf); err != nil {
			return nil, err
		}
	}
	if ctx, err = enter(ctx, svc, scope); err != nil {
		return nil, asFlags(err, map[string]string{"revision": "--as-of", "time": "--as-of"})
	}
	at, err := parseTime("--at", f.at)
	if err != nil {
		return nil, err
	}
	catalog, err := service.ViewOf(ctx).Catalog.OrderedAt(svc.OrderTime(ctx)).
		InContext(&models.PriceContext{CustomerGroups: f.customerGroups, Currency: &f.currency, At: at})
	return catalog, asFlags(err, map[string]string{"customerGroups": "--customer-group"})
}

// parseTime returns nil for a flag that is not given.
func parseTime(flag, text string) (*models.DateTime, error) {
	if text == "" {
		return nil, nil
	}
	at, err := models.ParseDateTime(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %q %w", flag, text, err)
	}
	return &at, nil
}

func (f *priceFlags) period() (period engine.Period, err error) {
	var errFrom, errTill error
	period.From, errFrom = parseTime("--from", f.from)
	period.Till, errTill = parseTime("--till", f.till)
	err = errors.Join(errFrom, errTill)
	if f.length != "" {
		seconds, ok := parseLength(f.length)
		if period.ChargeLength = &seconds; !ok {
			err = errors.Join(err, fmt.Errorf("--length: %q is not a length such as 4h, 3d, 2w or 1d12h", f.length))
		}
	}
	return period, err
}

var (
	lengthPart  = regexp.MustCompile(`^\s*(\d{1,9})\s*([a-z]+)\s*`)
	lengthUnits = map[string]int{
		"min": wallclock.Minute, "minute": wallclock.Minute, "h": wallclock.Hour, "hour": wallclock.Hour,
		"d": wallclock.Day, "day": wallclock.Day, "w": wallclock.Week, "week": wallclock.Week,
		"mo": models.Months.Seconds(), "month": models.Months.Seconds(), "y": models.Years.Seconds(), "year": models.Years.Seconds(),
	}
)

// parseLength has no unit "m", which could be minutes or months.
func parseLength(text string) (seconds int, ok bool) {
	const farTooLong = 1 << 40
	for rest := strings.ToLower(text); rest != ""; {
		part := lengthPart.FindStringSubmatch(rest)
		if part == nil {
			return 0, false
		}
		count, _ := strconv.Atoi(part[1])
		unit, known := lengthUnits[strings.TrimSuffix(part[2], "s")]
		if !known {
			return 0, false
		}
		seconds, rest = min(seconds+count*unit, farTooLong), rest[len(part[0]):]
	}
	return seconds, true
}

// parseMeasures splits at the last =, since a name may hold one and a value never does.
func parseMeasures(given []string) (measures []*models.MeasureValueInput, _ error) {
	for _, text := range given {
		at := strings.LastIndex(text, "=")
		if at < 0 {
			return nil, fmt.Errorf("--measure: %q must be NAME=VALUE, as in width=2.5", text)
		}
		value, err := money.ParseDecimal(strings.TrimSpace(text[at+1:]))
		if err != nil {
			return nil, fmt.Errorf("--measure: %q in %q %w", text[at+1:], text, err)
		}
		measures = append(measures, &models.MeasureValueInput{Name: text[:at], Value: value})
	}
	return measures, nil
}

func priceAll(s *engine.Snapshot, names []string, period engine.Period, f priceFlags) ([]*pricedItem, error) {
	measures, err := parseMeasures(f.measures)
	if err != nil {
		return nil, err
	}
	pricer, err := s.Pricer(engine.Request{Period: period})
	if err != nil {
		return nil, asFlags(err, map[string]string{"chargeLength": "--length"})
	}
	var prices []*pricedItem
	var failures []error
	for _, name := range names {
		price, err := priceOne(s, pricer, name, measures, f)
		prices = append(prices, price)
		failures = append(failures, asFlags(err, map[string]string{
			"productId": name, "optionIds": name + ": --option", "measures": name + ": --measure", "quantity": name + ": --quantity",
		}))
	}
	return prices, errors.Join(failures...)
}

func priceOne(s *engine.Snapshot, pricer *engine.Pricer, name string, measures []*models.MeasureValueInput, f priceFlags) (*pricedItem, error) {
	item, err := findItem(s, name)
	if err != nil {
		return nil, err
	}
	result := &pricedItem{ItemID: item.Metadata().ID, Name: item.ItemName(), Quantity: f.quantity}
	if product, ok := item.(*models.Product); ok {
		optionIDs, err := findOptions(s, product, f.options)
		if err != nil {
			return nil, err
		}
		price, err := pricer.ConfiguredWithMeasures(product.ID, f.quantity, optionIDs, measures)
		if err != nil {
			return nil, err
		}
		result.SKU = product.SKU
		result.inContext(price, price.RegularPriceInCents())
		return result.explained(price, price.Explanation()), nil
	}

	if len(f.options) > 0 {
		return nil, fmt.Errorf("%s: a bundle takes no options", name)
	}
	if len(measures) > 0 {
		return nil, fmt.Errorf("%s: a bundle takes no measures", name)
	}
	if err := models.ValidateQuantity("quantity", f.quantity); err != nil {
		return nil, err
	}
	each, err := pricer.OneOf(f.quantity, result.ItemID)
	if err != nil {
		return nil, models.Under(err, "productId")
	}
	result.inContext(each, timesIfAny(each.RegularPriceEachInCents(), f.quantity))
	total, err := each.PriceEachInCents.Times(f.quantity)
	steps := each.Explanation()
	if f.quantity > 1 {
		more := fmt.Sprintf("%d more at %s", f.quantity-1, each.PriceEachInCents.Format(result.Currency))
		steps = append(steps, engine.PriceStep{Description: more, AmountInCents: total - each.PriceEachInCents})
	}
	return result.explained(&engine.ConfiguredPrice{Each: each, BasePriceInCents: total, PriceInCents: total}, steps), err
}

// timesIfAny gives nil for no price, and for one that is too large.
func timesIfAny(each *money.Cents, quantity int) *money.Cents {
	if each != nil {
		if total, err := each.Times(quantity); err == nil {
			return &total
		}
	}
	return nil
}
