// Package fourover reads the answers of 4over's API: the products feed, base prices, and one option's prices.
package fourover

import (
	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/money"
)

type node = jsondoc.Node

// Answers holds the entities of any number of answers, by kind.
type Answers struct {
	products, basePrices, optionPrices []*node
	pages                              map[*[]*node][]*node // the documents that gave each kind
}

// Recognises reports whether a document is one of 4over's.
func Recognises(root *node) bool { return root.Get("entities").Present() }

// Add takes the entities of one answer, which are all of the kind of the first.
func (a *Answers) Add(root *node) {
	list := root.Get("entities")
	entities := list.Objects()
	if len(entities) == 0 {
		list.Warnf("is empty")
		return
	}
	var kind *[]*node
	switch first := entities[0]; {
	case first.Get("product_baseprice").Present() || first.Get("base_price_uuid").Present():
		kind = &a.basePrices
	case first.Get("product_code").Present() || first.Get("product_option_groups").Present():
		kind = &a.products
	case first.Get("option_name").Present() || first.Get("startqty").Present():
		kind = &a.optionPrices
	default:
		first.Errorf("is not a product with a product_code, a base price with a product_baseprice, or an option's price with an option_name")
		return
	}
	*kind = append(*kind, entities...)
	if a.pages == nil {
		a.pages = map[*[]*node][]*node{}
	}
	a.pages[kind] = append(a.pages[kind], root)
}

// HasFeed reports whether any answer holds products or base prices.
func (a *Answers) HasFeed() bool { return len(a.products)+len(a.basePrices) > 0 }

// HasOptionPrices reports whether any answer needs a product to be named.
func (a *Answers) HasOptionPrices() bool { return len(a.optionPrices) > 0 }

// warnOfPages tells when an answer has more pages than there are files.
func (a *Answers) warnOfPages(kind *[]*node) {
	for _, root := range a.pages[kind] {
		if pages, _ := root.Get("maximumPages").Int(); pages > len(a.pages[kind]) {
			root.Get("maximumPages").Warnf("pages make up this answer, and the import has %s of them", report.Count(len(a.pages[kind]), "file"))
		}
	}
}

type importer struct {
	*batch.Batch
	amounts *amount.Reader
}

func newImporter(b *batch.Batch) *importer {
	return &importer{b, amount.NewReader(b.Catalog.Settings().Currency)}
}

// units reads an amount in currency units.
func (im *importer) units(n *node) (money.Cents, bool) {
	return jsondoc.Parsed(n, func(text string) (money.Cents, error) { return im.amounts.Exact(jsondoc.WithoutExponent(text)) })
}

// required reads text that must be there.
func required(n *node) string {
	text, ok := jsondoc.Parsed(n, func(text string) (string, error) { return text, nil })
	if !ok {
		n.Errorf("is required")
	}
	return text
}
