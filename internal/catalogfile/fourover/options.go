package fourover

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// optionGroup is a record being filled, which knows where each of its parts was read.
type optionGroup struct {
	*models.OptionGroup
	node    *node
	sources map[any]*node // by option or row
	// The rows of each stored option for which the answer is partial, set aside until its own are read.
	kept map[*models.Option][]*models.QuantityPrice
}

func sameName(a, b string) bool { return table.Key(a) == table.Key(b) }

// optionGroupFor returns a product group's option group of a name. 4over's own
// uuids are shared among products, so they cannot be ours.
func (im *importer) optionGroupFor(open *[]*optionGroup, groupID, name string, from *node) *optionGroup {
	if at := slices.IndexFunc(*open, func(g *optionGroup) bool { return sameName(g.Name, name) }); at >= 0 {
		return (*open)[at]
	}
	record := &models.OptionGroup{Meta: models.Meta{ID: service.NewID()}, ProductGroupID: groupID, Name: name, MaxChoices: 1}
	stored := im.ownOptionGroups(groupID)
	if at := slices.IndexFunc(stored, func(g *models.OptionGroup) bool { return sameName(g.Name, name) }); at >= 0 {
		record = layout.Copy(stored[at])
	}
	group := &optionGroup{record, from, map[any]*node{}, map[*models.Option][]*models.QuantityPrice{}}
	*open = append(*open, group)
	im.Put(record, group)
	return group
}

// ownOptionGroups leaves out the shared ones, since one product's prices must not change those of other groups.
func (im *importer) ownOptionGroups(groupID string) []*models.OptionGroup {
	return slices.DeleteFunc(im.Catalog.OptionGroupsOf(groupID), (*models.OptionGroup).Shared)
}

// option returns the option of a name. The first time, it drops the stored rows
// that replaced selects, or, for a partial answer, sets them all aside for [mergeKeptRows].
func (g *optionGroup) option(name string, from *node, partial bool, replaced func(*models.QuantityPrice) bool) *models.Option {
	at := slices.IndexFunc(g.Options, func(o *models.Option) bool { return sameName(o.Name, name) })
	if at < 0 {
		option := &models.Option{ID: service.NewID(), Name: name}
		g.sources[option], g.Options = from, append(g.Options, option)
		return option
	}
	option := g.Options[at]
	if g.sources[option] == nil {
		if g.sources[option] = from; partial {
			g.kept[option], option.Prices = option.Prices, nil
		}
		option.Prices = slices.DeleteFunc(option.Prices, replaced)
	}
	return option
}

func mergeKeptRows(groups []*optionGroup) {
	for _, group := range groups {
		for option, stored := range group.kept {
			option.Prices = merge(stored, option.Prices)
		}
	}
}

// addRow counts rows that are alike but for their uuids once.
func (g *optionGroup) addRow(option *models.Option, row *models.QuantityPrice, from *node) {
	alike := func(other *models.QuantityPrice) bool {
		return other.StartQty == row.StartQty && reflect.DeepEqual(row, other)
	}
	if len(option.Prices) <= models.MaxTableRows && !slices.ContainsFunc(option.Prices, alike) { // validation names the limit
		g.sources[row], option.Prices = from, append(option.Prices, row)
	}
}

var theirNames = map[any]string{
	"startQty": "startqty", "endQty": "endqty", "priceInCents": "price", "percentage": "price", "pricePerQtyInCents": "price_per_qty",
	"qty": "qty", "minChoices": "minoccurs", "maxChoices": "maxoccurs",
}

// Locate follows a path such as options[1].prices[0].startQty.
func (g *optionGroup) Locate(field models.Path) report.Place {
	from := g.node
	if len(field) > 1 {
		option := g.Options[field[1].(int)]
		if from = cmp.Or(g.sources[option], from); len(field) > 3 {
			from = cmp.Or(g.sources[option.Prices[field[3].(int)]], from)
		}
	}
	if len(field) > 0 {
		from = from.Get(theirNames[field[len(field)-1]]).Or(from)
	}
	return from.Place()
}

// readRow reads one of an option's prices. runSize is where a turnaround's quantity would stand.
func (im *importer) readRow(n, runSize *node) *models.QuantityPrice {
	row := &models.QuantityPrice{StartQty: 1, Qty: 1}
	if size, ok := runSize.Int(); ok {
		row = batch.RunSize(size)
	} else {
		if start, ok := n.Get("startqty").Int(); ok && start != 0 {
			row.StartQty = start
		}
		jsondoc.SetOrClear(&row.EndQty, n.Get("endqty"), (*node).Int)
	}
	perQty, _ := jsondoc.Parsed(n.Get("price_per_qty"), shifted(im.Catalog.Settings().CurrencyDecimals()))
	qty, hasQty := n.Get("qty").Int()
	flat, _ := n.Get("is_flat_fee").Bool()
	percentage, _ := n.Get("is_percentage").Bool()
	if percentage {
		fraction, _ := jsondoc.Parsed(n.Get("price"), shifted(2))
		row.Percentage = &fraction
	} else {
		row.PriceInCents, _ = im.units(n.Get("price"))
	}
	switch {
	case perQty.Sign() == 0:
	case hasQty && qty == 0:
		n.Get("qty").Errorf("must be at least 1 where price_per_qty is above zero; give the number of pieces that it is for")
	case flat:
		n.Get("price_per_qty").Errorf("is above zero in a flat fee; set it to 0, or is_flat_fee to false")
	default:
		if row.PricePerQtyInCents = perQty; hasQty {
			row.Qty = qty
		}
	}
	im.markUp(row, n)
	return row
}

// shifted reads a number times a power of ten, exactly: units as cents, or a fraction as a percentage.
func shifted(places int) func(string) (money.Decimal, error) {
	return func(text string) (money.Decimal, error) {
		mantissa, power, scientific := strings.Cut(strings.ToLower(text), "e")
		exponent, err := strconv.ParseInt(power, 10, 16)
		if scientific && err != nil {
			return money.ParseDecimal(text)
		}
		return money.ParseDecimal(mantissa + "e" + strconv.Itoa(int(exponent)+places))
	}
}

// ImportOptionPrices gives the product with a SKU the options that the rows
// name. Without groupName, each option is in the option group that has it, or in one of its own name.
func (a *Answers) ImportOptionPrices(b *batch.Batch, sku, groupName string) {
	if !a.HasOptionPrices() {
		return
	}
	rows, partial := entitiesOf(a.optionPrices), optionPriceKind.warnOfPartial(b.Log, a.optionPrices)
	im, file := a.importer(b), report.Place{File: rows[0].Place().File}
	found := b.Catalog.ProductsBySKU(sku)
	if sku == "" {
		b.Errorf(file, "holds the prices of an option; name the product that gets it with --product SKU")
		return
	} else if len(found) == 0 {
		file.Value = sku
		b.Fail(file, models.Errorf(models.CodeNotFound, "", "does not match any product's SKU%s", b.Suggest(sku, b.SKUs)))
		return
	}
	// An option belongs to the whole group, so beside other products its rows must name this one.
	product := found[0]
	var productID *string
	if len(batch.LiveProducts(b.Catalog, product.ProductGroupID)) > 1 {
		productID = &product.ID
	}
	var open []*optionGroup
	for _, n := range rows {
		name := required(n.Get("option_name"))
		row := im.readRow(n, n.Get("runsize"))
		if row.ProductID = productID; name == "" {
			continue
		}
		group := im.optionGroupFor(&open, product.ProductGroupID, cmp.Or(groupName, im.groupWith(product, name), name), n)
		option := group.option(name, n, partial(n), func(old *models.QuantityPrice) bool { return productID == nil || old.ForProduct() == product.ID })
		if slices.ContainsFunc(group.kept[option], func(old *models.QuantityPrice) bool { return old.ForProduct() == product.ID }) {
			row.ProductID = &product.ID // or the rows that stay would beat it
		}
		group.addRow(option, row, n)
	}
	mergeKeptRows(open)
}

// groupWith returns the name of the option group in which a product has an option, or "".
func (im *importer) groupWith(product *models.Product, option string) string {
	for _, group := range im.ownOptionGroups(product.ProductGroupID) {
		if slices.ContainsFunc(group.Options, func(o *models.Option) bool { return sameName(o.Name, option) }) {
			return group.Name
		}
	}
	return ""
}
