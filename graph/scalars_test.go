package graph_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestScalarsReadAlikeInLiteralsAndVariables(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	places := map[string]struct{ field, id, name string }{
		"Decimal":   {"updatePriceRule", "weekend-rate", "value"},
		"Cents":     {"updateProduct", "helmet", "depositInCents"},
		"Int":       {"updatePriceRule", "weekend-rate", "minDuration"},
		"TimeOfDay": {"updatePriceRule", "weekend-rate", "fromTime"},
		"DateTime":  {"updateCoupon", "welcome-coupon", "validFrom"},
		"Boolean":   {"updatePriceRule", "weekend-rate", "stacked"},
		"String":    {"updateProduct", "helmet", "name"},
	}
	const invalid = ""
	for _, c := range []struct{ scalar, given, want string }{
		{"Decimal", `999999999999.999999`, `"999999999999.999999"`}, {"Decimal", `"0.100000"`, `"0.1"`}, {"Decimal", `1e-6`, `"0.000001"`},
		{"Decimal", `-12`, `"-12"`}, {"Decimal", `1000000000000`, `"1000000000000"`},
		{"Decimal", `1000000000000.000001`, invalid}, {"Decimal", `0.1000000000000000001`, invalid}, {"Decimal", `1e999999999`, invalid},
		{"Decimal", `1e-999999999`, invalid}, {"Decimal", `99999999999999999999`, invalid}, {"Decimal", `"NaN"`, invalid},
		{"Decimal", `true`, invalid}, {"Decimal", `[1e999]`, invalid},
		{"Cents", `9007199254740991`, `9007199254740991`}, {"Cents", `9007199254740992`, invalid}, {"Cents", `18.5`, invalid},
		{"Cents", `"18"`, invalid}, {"Cents", `18446744073709551617`, invalid},
		{"Int", `2147483647`, `2147483647`}, {"Int", `2147483648`, invalid}, {"Int", `4294967297`, invalid}, {"Int", `1.5`, invalid}, {"Int", `"1"`, invalid},
		{"TimeOfDay", `"9:05"`, `"09:05"`}, {"TimeOfDay", `"24:01"`, invalid}, {"TimeOfDay", `900`, invalid},
		{"DateTime", `"2030-07-01 12:00:00 UTC"`, `"2030-07-01T14:00:00+02:00"`}, {"DateTime", `"2030-01-01T12:00:00.999+01:00"`, `"2030-01-01T12:00:00+01:00"`},
		{"DateTime", `"2030-01-01"`, `"2030-01-01T00:00:00+01:00"`}, {"DateTime", `"2030-03-31 02:30"`, `"2030-03-31T03:30:00+02:00"`},
		{"DateTime", `"2030-10-27T02:30"`, `"2030-10-27T02:30:00+02:00"`}, {"DateTime", `"2030-02-30"`, invalid}, {"DateTime", `1e999`, invalid},
		{"Boolean", `true`, `true`}, {"Boolean", `"true"`, invalid}, {"Boolean", `1`, invalid},
		{"String", `"<\"\u00e9\ud83d\ude00\\>"`, `"<\"é😀\\>"`}, {"String", `"a\u0000"`, invalid}, {"String", `12`, invalid},
	} {
		t.Run(c.scalar+" "+c.given, func(t *testing.T) {
			place, client := places[c.scalar], server.Client
			client.T = t
			field := "{ changed: " + place.field + `(id: "` + place.id + `", input: {` + place.name + ": $v}) { " + place.name + " } }"
			for _, answer := range []*apitest.Answer{
				client.Try("mutation"+strings.Replace(field, "$v", c.given, 1), nil),
				client.Try("mutation($v: "+c.scalar+")"+field, apitest.Vars{"v": json.RawMessage(c.given)}),
				client.Try("mutation($v: "+c.scalar+" = "+c.given+")"+field, nil),
			} {
				switch {
				case c.want != invalid:
					answer.Fails().Is("changed."+place.name, c.want)
				case len(answer.Errors) == 1 && answer.Errors[0].String() == "INVALID" && answer.Data == nil: // a default has no field
				default:
					answer.Fails("INVALID input." + place.name)
				}
			}
		})
	}
}

func TestBadRequestsNameTheirFields(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	const createStructure = `mutation($in: PriceStructureInput!) { createPriceStructure(input: $in) { id } }`
	for _, c := range []struct{ query, variables, want string }{
		{createStructure, `{"in": {"name": 1, "colour": "red", "tileStrategy": "cheapest", "priceTiles": [{}, {"period": "Days"}, null]}}`,
			"INVALID input.name; INVALID input.colour; INVALID input.tileStrategy; INVALID input.priceTiles.1.period; INVALID input.priceTiles.2"},
		{createStructure, `{}`, "INVALID input"},
		{createStructure, `{"in": []}`, "INVALID input"},
		{`mutation { createPriceStructure(input: {priceTiles: [{period: days}]}) { id } }`, `{}`, "INVALID input.priceTiles.0.period"},
		{`query($id: ID!) { product(id: $id) { id } }`, `{"id": 1.5}`, "INVALID id"},
		{`query($id: ID = "helmet") { product(id: $id) { id } }`, `{"id": null}`, "INVALID id"},
		{`query($no: Boolean = true) { role @skip(if: $no) }`, `{"no": null}`, "INVALID if"},
		{`{ itemPrices(itemIds: [], from: 1e999) { totalCount } }`, `{}`, "INVALID from"},
		{`{ itemPrices(itemIds: [], from: {a: [99999999999999999999]}) { totalCount } }`, `{}`, "INVALID from"},
		{`{ colour }`, `{}`, "INVALID"},
		{`{ role `, `{}`, "INVALID"},
		{`query a { role } query b { role }`, `{}`, "INVALID"},
		{`subscription { role }`, `{}`, "INVALID"},
		{`{ ... @defer { role } }`, `{}`, "INVALID"},
		{`{ ...A } fragment A on Query { ...A }`, `{}`, "INVALID"},
	} {
		var variables apitest.Vars
		if err := json.Unmarshal([]byte(c.variables), &variables); err != nil {
			t.Fatal(err)
		}
		server.Try(c.query, variables).Fails(strings.Split(c.want, "; ")...)
	}
	server.Do(`query($size: Page = {size: 1}) { bundles(page: $size) { pageCount } }`, apitest.Vars{"size": nil}).Is("bundles.pageCount", "1")
}

func TestANullWhereAValueIsNeededIsWorded(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	for query, field := range map[string]string{
		`query($v: Int) { calculateQuote(input: {lines: [{itemId: "memory-card", quantity: $v}]}) { currency } }`:                           "input.lines.0.quantity",
		`query($v: Int) { products(page: {size: $v}) { totalCount } }`:                                                                      "page.size",
		`mutation($v: Cents) { updateProduct(id: "flyers-a5", input: {quantityPrices: [{startQty: 1, priceInCents: $v}]}) { id } }`:         "input.quantityPrices.0.priceInCents",
		`mutation($v: Decimal) { updateProduct(id: "flyers-a5", input: {quantityPrices: [{startQty: 1, pricePerQtyInCents: $v}]}) { id } }`: "input.quantityPrices.0.pricePerQtyInCents",
	} {
		if answer := server.Try(query, apitest.Vars{"v": nil}).Fails("INVALID " + field); !strings.Contains(string(answer.Body), "cannot be null") {
			t.Errorf("%s gives %s", query, answer.Body)
		}
	}
}

func TestTheFirstAndLastYearsComeBackAsTheyWereGiven(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	const ask = `query($from: DateTime, $till: DateTime) { itemPrices(itemIds: ["helmet"], from: $from, till: $till) { nodes { from chargeLength } } }`
	for _, zone := range []string{"Europe/Amsterdam", "America/New_York", "Asia/Tokyo", "Etc/GMT-14", "UTC"} {
		server.Do(`mutation($zone: String) { updateSettings(input: {timeZone: $zone}) { timeZone } }`, apitest.Vars{"zone": zone})
		for from, till := range map[string]string{"0001-01-01": "0001-01-02", "1800-01-01": "1800-01-02", "9999-12-29": "9999-12-30"} {
			written := server.Do(ask, apitest.Vars{"from": from, "till": till}).Is("itemPrices.nodes.0.chargeLength", "86400").Text("itemPrices.nodes.0.from")
			if !strings.HasPrefix(written, from+"T00:00:00") {
				t.Errorf("%s in %s comes back as %s", from, zone, written)
			}
			server.Do(ask, apitest.Vars{"from": written, "till": till}).Is("itemPrices.nodes.0", `{"from": "`+written+`", "chargeLength": 86400}`)
		}
		if written := server.Do(ask, apitest.Vars{"from": "0001-01-01T00:00:00Z", "till": "0001-01-03"}).Text("itemPrices.nodes.0.from"); !strings.HasPrefix(written, "0001-01-01") {
			t.Errorf("the first instant in %s comes back as %s", zone, written)
		}
	}
}

func TestASeriesPastTheYear9999BlamesItsOwnArgument(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`{ priceCalendar(itemId: "helmet", firstFrom: "9999-12-29 12:00", days: 2, length: 86400) { chargeLength } }`, `[{"chargeLength": 86400}, {"chargeLength": 86400}]`},
		{`{ priceCalendar(itemId: "helmet", firstFrom: "9999-12-29 12:00", days: 3, length: 86400) { chargeLength } }`, "INVALID days"},
		{`{ priceCalendar(itemId: "helmet", firstFrom: "9999-12-29 12:00", days: 1, length: 259200) { chargeLength } }`, "INVALID length"},
		{`{ priceByLength(itemId: "helmet", from: "9999-12-29 12:00", lengths: [86400, 259200]) { chargeLength } }`, "INVALID lengths.1"},
	})
}
