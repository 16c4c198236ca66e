// Package fourover reads the answers of 4over's API: the products feed, base prices, and one option's prices.
package fourover

import (
	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type node = jsondoc.Node

// Answers holds the pages of any number of answers, by kind.
type Answers struct {
	feed, basePrices, optionPrices []page

	// Markup changes each amount as it is read, so that what a partial answer keeps is not raised twice.
	Markup service.Adjustment
}

// Recognises reports whether a document is one of 4over's.
func Recognises(root *node) bool { return member(root, "entities").Present() }

// member also reads the form ["entities", [...]], a list in which each name stands before its value.
func member(root *node, name string) *node {
	for i := 0; root.At(i).Present(); i += 2 {
		if root.At(i).String() == name {
			return root.At(i + 1)
		}
	}
	return root.Get(name)
}

// Add takes one page of an answer, whose entities are all of the kind of the first.
func (a *Answers) Add(root *node) {
	list := member(root, "entities")
	p := page{list.Objects(), member(root, "totalResults")}
	if len(p.entities) == 0 {
		list.Warnf("is empty")
		return
	}
	switch first := p.entities[0]; {
	case first.Get("product_baseprice").Present() || first.Get("base_price_uuid").Present():
		a.basePrices = append(a.basePrices, p)
	case first.Get("product_code").Present() || first.Get("product_option_groups").Present():
		a.feed = append(a.feed, p)
	case first.Get("option_name").Present() || first.Get("startqty").Present():
		a.optionPrices = append(a.optionPrices, p)
	default:
		first.Errorf("is not a product with a product_code, a base price with a product_baseprice, or an option's price with an option_name")
	}
}

// HasFeed reports whether any answer holds products or base prices.
func (a *Answers) HasFeed() bool { return len(a.feed)+len(a.basePrices) > 0 }

// HasOptionPrices reports whether any answer needs a product to be named.
func (a *Answers) HasOptionPrices() bool { return len(a.optionPrices) > 0 }

type importer struct {
	*batch.Batch
	amounts *amount.Reader
	markup  service.Adjustment
}

func (a *Answers) importer(b *batch.Batch) *importer {
	return &importer{b, amount.NewReader(b.Catalog.Settings().Currency), a.Markup}
}

// units reads an amount in currency units.
func (im *importer) units(n *node) (money.Cents, bool) {
	return jsondoc.Parsed(n, func(text string) (money.Cents, error) { return im.amounts.Exact(jsondoc.WithoutExponent(text)) })
}

// markUp raises the amounts of a row that was read from n.
func (im *importer) markUp(row *models.QuantityPrice, n *node) {
	if im.markup.Percentage.Sign() == 0 {
		return
	}
	if _, tooLarge := im.markup.Apply(row, true); tooLarge != "" {
		im.Fail(n.Place(), models.Errorf(models.CodeAmountTooLarge, "", "is too large with a markup of %s%%", im.markup.Percentage))
	}
}

// required reads text that must be there.
func required(n *node) string {
	text, ok := jsondoc.Parsed(n, func(text string) (string, error) { return text, nil })
	if !ok {
		n.Errorf("is required")
	}
	return text
}
