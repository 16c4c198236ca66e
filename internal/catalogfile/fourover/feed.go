package fourover

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// ImportFeed makes a run-size group of each product of the feed, with a product for each colorspec of its base prices.
func (a *Answers) ImportFeed(b *batch.Batch) {
	products, basePrices := entitiesOf(a.feed), entitiesOf(a.basePrices)
	switch {
	case len(products) > 0 && len(basePrices) == 0:
		b.Errorf(report.Place{File: products[0].Place().File}, "is a products feed, which has no base prices; import it together with the answer that has them")
		return
	case len(products) == 0 && len(basePrices) > 0:
		b.Errorf(report.Place{File: basePrices[0].Place().File}, "has base prices but no product codes; import it together with the products feed")
		return
	}
	prices := map[string][]*node{}
	for _, n := range basePrices {
		id := required(n.Get("product_uuid"))
		prices[id] = append(prices[id], n)
	}
	inPartialFeed, inPartialPrices := feedKind.warnOfPartial(b.Log, a.feed), basePriceKind.warnOfPartial(b.Log, a.basePrices)
	im, seen := a.importer(b), map[string]bool{"": true}
	for _, n := range products {
		switch id := required(n.Get("product_uuid")); {
		case seen[id]:
		case len(prices[id]) == 0:
			n.Get("product_code").Warnf("has no base prices in the files, and is skipped")
		default:
			seen[id] = true
			im.readProduct(id, n, prices[id], inPartialFeed(n), inPartialPrices(prices[id][0]))
		}
	}
	for _, n := range basePrices {
		if id := n.Get("product_uuid"); !seen[strings.TrimSpace(id.String())] {
			seen[strings.TrimSpace(id.String())] = true
			id.Errorf("is not in the products feed; add the page that has this product to the same call")
		}
	}
}

// colorspec is the product for one way to print.
type colorspec struct {
	*models.Product
	name, uuid string
	feed       *node
	stored     []*models.QuantityPrice
	sources    map[*models.QuantityPrice]*node
}

// Locate finds the base price behind a row, and otherwise the feed's product.
func (c *colorspec) Locate(field models.Path) report.Place {
	if len(field) > 1 {
		if source := c.sources[c.QuantityPrices[field[1].(int)]]; source != nil {
			return source.Get("runsize").Place()
		}
	}
	return c.feed.Get("product_code").Place()
}

func (im *importer) readProduct(id string, n *node, prices []*node, partialFeed, partialPrices bool) {
	code := required(n.Get("product_code"))
	description, _ := n.Get("product_description").Text()
	name := cmp.Or(strings.TrimSpace(description), code)
	specs := im.readBasePrices(n, code, prices)
	if code == "" || len(specs) == 0 {
		return
	}
	// A product with the SKU is in the group already if it came by a price list.
	stored := engine.Get[*models.ProductGroup](im.Catalog, id)
	for _, spec := range specs {
		stored = cmp.Or(stored, engine.Get[*models.ProductGroup](im.Catalog, spec.ProductGroupID))
	}
	group := models.NewProductGroup(id)
	if group.ProductType = models.ProductSalesItem; stored != nil {
		group = layout.Copy(stored)
	}
	group.Name, group.PriceType = name, models.PriceByRunSize
	im.Put(group, n.Get("product_description").Place())
	for _, spec := range specs {
		spec.ProductGroupID, spec.Name = group.ID, name+" "+spec.name
		if partialPrices {
			spec.QuantityPrices = merge(spec.stored, spec.QuantityPrices)
			slices.SortStableFunc(spec.QuantityPrices, func(a, b *models.QuantityPrice) int { return a.StartQty - b.StartQty })
		}
		im.Put(spec.Product, spec)
	}
	var open []*optionGroup
	for _, g := range n.Get("product_option_groups").Objects() {
		name := required(g.Get("product_option_group_name").Or(g.Get("name")))
		if name != "" && !usedUp(name, g) {
			// Partial base prices may lack a colorspec, whose option prices must then stay.
			im.readOptionGroup(im.optionGroupFor(&open, group.ID, name, g), g, specs, partialFeed || partialPrices)
		}
	}
	mergeKeptRows(open)
}

func (im *importer) readBasePrices(feed *node, code string, prices []*node) []*colorspec {
	var specs []*colorspec
	for _, n := range prices {
		name := required(n.Get("colorspec"))
		size, hasSize := n.Get("runsize").Int()
		price, hasPrice := im.units(n.Get("product_baseprice"))
		if name == "" || !hasSize || !hasPrice {
			required(n.Get("runsize"))
			required(n.Get("product_baseprice"))
			continue
		}
		at := slices.IndexFunc(specs, func(c *colorspec) bool { return sameName(c.name, name) })
		if at < 0 {
			spec := &colorspec{name: name, uuid: n.Get("colorspec_uuid").String(), feed: feed, sources: map[*models.QuantityPrice]*node{}}
			spec.Product = &models.Product{Meta: models.Meta{ID: service.NewID()}, SKU: new(code + "-" + name)}
			if found := im.Catalog.ProductsBySKU(*spec.SKU); len(found) > 0 {
				spec.Product = new(*found[0])
				spec.stored, spec.QuantityPrices = spec.QuantityPrices, nil
			}
			at, specs = len(specs), append(specs, spec)
		}
		spec, row := specs[at], batch.RunSize(size)
		row.PriceInCents = price
		im.markUp(row, n.Get("product_baseprice"))
		switch place, taken := slices.BinarySearchFunc(spec.QuantityPrices, size, func(r *models.QuantityPrice, size int) int { return r.StartQty - size }); {
		case !taken:
			spec.QuantityPrices, spec.sources[row] = slices.Insert(spec.QuantityPrices, place, row), n
		case spec.QuantityPrices[place].PriceInCents != row.PriceInCents:
			n.Get("product_baseprice").Errorf("differs from the price for the same run size and colorspec in %s", spec.sources[spec.QuantityPrices[place]].Place())
		}
	}
	return specs
}

// usedUp is true of the option groups that the base prices stand for.
func usedUp(name string, group *node) bool {
	letters := strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) }), "")
	if letters = strings.TrimSuffix(letters, "s"); letters != "runsize" && letters != "colorspec" {
		return false
	}
	for _, option := range group.Get("options").Objects() {
		for _, row := range option.Get("option_prices_list").Objects() {
			if price := row.Get("price"); strings.Trim(price.String(), "0.") != "" {
				price.Warnf("is left out: run sizes and colorspecs get their prices only from the base prices")
			}
		}
	}
	return true
}

func (im *importer) readOptionGroup(group *optionGroup, n *node, specs []*colorspec, partial bool) {
	jsondoc.Set(&group.MinChoices, n.Get("minoccurs"), (*node).Int)
	jsondoc.Set(&group.MaxChoices, n.Get("maxoccurs"), (*node).Int)
	unoffered := map[*models.Option]bool{}
	for _, o := range n.Get("options").Objects() {
		name := required(o.Get("option_name"))
		if name == "" {
			continue
		}
		option := group.option(name, o, partial, func(*models.QuantityPrice) bool { return true })
		rows := o.Get("option_prices_list").Objects()
		if link := o.Get("option_prices"); link.String() != "" && !o.Get("option_prices_list").Present() && len(group.kept[option]) == 0 {
			link.Warnf("is only a link, so the option %q is free; import the answer behind it with --product", name)
		}
		if len(rows) == 0 && o.Get("runsize").Given() {
			rows = []*node{o} // offered for this run size, at no charge
		}
		for _, r := range rows {
			row := im.readRow(r, r.Get("runsize").Or(o.Get("runsize")))
			spec, named := colorspecOf(r, o, specs)
			if spec != nil {
				row.ProductID = &spec.ID
			} else if named.Given() {
				unoffered[option] = true
				im.Warnf(report.Place{File: n.Place().File, Path: n.Place().Path}, "has option prices that are left out, since their colorspec %q has no base prices", named.String())
				continue
			}
			group.addRow(option, row, r)
		}
	}
	// Without rows, an option that is only for other colorspecs would be free for these.
	group.Options = slices.DeleteFunc(group.Options, func(o *models.Option) bool {
		_, kept := group.kept[o]
		return unoffered[o] && len(o.Prices) == 0 && !kept
	})
}

// colorspecOf finds the product that a row is for, by the row's colorspec or else its option's.
func colorspecOf(row, option *node, specs []*colorspec) (found *colorspec, named *node) {
	uuid := row.Get("colorspec_uuid").Or(option.Get("colorspec_uuid"))
	named = row.Get("colorspec").Or(row.Get("colorspec_name")).Or(option.Get("colorspec"))
	for _, spec := range specs {
		if spec.uuid != "" && spec.uuid == uuid.String() {
			return spec, named
		}
		if sameName(spec.name, named.String()) {
			found = spec
		}
	}
	return found, named.Or(uuid)
}
