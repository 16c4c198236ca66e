package graph_test

import (
	"encoding/base64"
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestImportIntoAPriceList(t *testing.T) {
	into := func(list string) string {
		return fmt.Sprintf(`importCatalog(input: {priceListId: %q, files: [{name: "trade.csv", contentBase64: %q}]}) {
			changes { action sku detail oldPriceInCents newPriceInCents currency }
		}`, list, base64.StdEncoding.EncodeToString([]byte("SKU;Price;Discount\nHELMET;2;\nCANOE;;25\n")))
	}
	changes := func(cents int, currency string) string {
		return fmt.Sprintf(`{"changes": [
			{"action": "CREATE", "sku": "HELMET", "detail": "per day", "oldPriceInCents": null, "newPriceInCents": %d, "currency": %s},
			{"action": "CREATE", "sku": "CANOE", "detail": "25%% off", "oldPriceInCents": null, "newPriceInCents": null, "currency": null}]}`, cents, currency)
	}
	run(t, apitest.StartDemo(t), []step{
		{`mutation ` + inDraft + ` { updatePriceList(id: "trade-prices", input: {currency: "JPY"}) { currency } }`, `{"currency": "JPY"}`},
		{`mutation ` + inDraft + ` { ` + into("trade-prices") + ` }`, changes(2, `"JPY"`)},
		{`mutation { ` + into("trade-prices") + ` }`, changes(200, "null")},
		{`mutation { ` + into("trade-prices") + ` }`, `{"changes": []}`},
		{`mutation { ` + into("Trade") + ` }`, "NOT_FOUND input.priceListId"},
		{`mutation { ` + into("") + ` }`, "NOT_FOUND input.priceListId"},
		{`mutation { archivePriceList(id: "black-friday") { archived } }`, `{"archived": true}`},
		{`mutation { ` + into("black-friday") + ` }`, "ARCHIVED input.priceListId"},
	})
}
