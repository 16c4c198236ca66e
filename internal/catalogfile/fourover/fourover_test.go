package fourover_test

import (
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/fourover"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
)

func TestAnswersInListForm(t *testing.T) {
	log, answers := &report.Log{}, fourover.Answers{}
	for _, text := range []string{
		`["entities", [{"product_uuid": "u", "product_code": "CARD"}]]`,
		`["entities", [{"product_uuid": "u", "colorspec": "4/0", "runsize": 100, "product_baseprice": "6.50"}], "totalResults", 3]`,
	} {
		root := jsondoc.Parse("answer", text, log)
		if !fourover.Recognises(root) {
			t.Fatalf("%s is not recognised", text)
		}
		answers.Add(root)
	}
	if other := `["names", ["entities"]]`; fourover.Recognises(jsondoc.Parse("other", other, log)) {
		t.Errorf("%s is taken for an answer", other)
	}

	empty, err := engine.NewSnapshot(models.Catalog{})
	if err != nil {
		t.Fatal(err)
	}
	b := batch.New(empty, log)
	answers.ImportFeed(b)
	b.Advance()
	if cards := b.Catalog.ProductsBySKU("CARD-4/0"); len(cards) != 1 || cards[0].QuantityPrices[0].PriceInCents != 650 {
		t.Errorf("got %+v, want a run at 6.50; errors: %v", cards, log.Errors)
	}
	const want = "answer, at [3]: This answer has 1 of 3 prices. Import its other pages in the same call."
	if len(log.Warnings) != 1 || log.Warnings[0].String() != want {
		t.Errorf("got %v, want %s", log.Warnings, want)
	}
}
