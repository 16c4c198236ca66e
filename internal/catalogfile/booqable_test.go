package catalogfile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/models"
)

func resource(kind, id, attributes string) string {
	return fmt.Sprintf(`{"type":%q,"id":%q,"attributes":{%s}}`, kind, id, attributes)
}

func answer(resources ...string) string { return `{"data":[` + strings.Join(resources, ",") + `]}` }

func between(t testing.TB, from, till string) engine.Period {
	start, err := models.ParseDateTime(from)
	end, endErr := models.ParseDateTime(till)
	must(t, err, endErr)
	return engine.Period{From: &start, Till: &end}
}

func TestBooqable(t *testing.T) {
	s := newShop(t)
	holds(t, s.load(example(t, "booqable.json")).Warnings, `"Morning return" fire when the return is at or before 09:30, and that day is then free`)
	s.has("PROJ-HD Projector HD [Projector] base price=6000 deposit=25000", "PROJ-4K Projector 4K [Projector] base price=9000 deposit=25000")
	s.costs(s.product("PROJ-HD").ID, lasting(4*day), 16500) // 60.00 × (1.75 + 2 × 0.5)
	// Monday and Tuesday, and Wednesday morning free: 60.00 × 1.75, and 10% on Tuesday's half.
	s.costs(s.product("PROJ-HD").ID, between(t, "2030-06-03", "2030-06-05 09:00"), 11025)
	s.costs(engine.All[*models.Bundle](s.Snapshot())[0].ID, lasting(day), 15300) // 2 × 90.00 less 15%
}

func TestBooqableAnswersAddUp(t *testing.T) {
	s := newShop(t).with(catalogfile.Options{TimeZone: "Europe/Amsterdam"})
	product := `{"data":` + resource("products", "p", `"name":"Van","sku":"V","product_group_id":"g","base_price_in_cents":5000,
		"price_type":"private_structure","price_structure_id":"s","price_ruleset_id":"r","tax_category_id":"t","photo_url":null`) +
		`,"included":[` + resource("photos", "1", "") + "," + resource("photos", "2", "") + "," + resource("tax_categories", "t", `"name":"High"`) + `]}`
	pricing := answer(
		`{"type":"price_structures","id":"s","attributes":{"name":null},"relationships":{"price_tiles":{"data":[{"type":"price_tiles","id":"t1"}]}}}`,
		resource("price_tiles", "t1", `"name":"Week","quantity":1,"period":"weeks","multiplier":4`),
		resource("price_rulesets", "r", `"name":"Summer"`),
		resource("price_rules", "r1", `"name":"July","price_ruleset_id":"r","rule_type":"range_of_dates","value":"50","charge":false,
			"from":"2030-06-30T22:00:00.000000+00:00","till":"2030-07-31T22:00:00+00:00"`))
	s.refuse([]string{product}, `at data.attributes.price_structure_id: "s" is in neither the files nor the catalog`, `price_ruleset_id: "r" is in neither`)
	holds(t, s.load(product, pricing).Warnings, `skipped: 2 of "photos", 1 of "tax_categories"`, "the tax category High (t) is left out")
	s.has("V Van [Van] 1 week=20000")
	s.costs("p", between(t, "2030-07-01", "2030-07-03"), 30000)

	// Parts alone, a tile made anew, and one attribute alone.
	s.load(answer(resource("price_tiles", "t2", `"name":"Week","quantity":1,"period":"weeks","multiplier":3,"price_structure_id":"s"`),
		resource("products", "p", `"deposit_in_cents":100`)))
	s.has("V Van [Van] 1 week=15000 deposit=100")
	if van := s.product("V"); van.UpdatedAt <= van.CreatedAt {
		t.Errorf("the change is not stamped: %+v", van)
	}

	s.load(answer(resource("product_groups", "g", `"archived":true`)))
	if catalog := s.Snapshot(); !catalog.Record("p").Metadata().Archived() || !catalog.Record("s").Metadata().Archived() {
		t.Error("the group's product and structure are not archived with it")
	}
}

func TestBooqableConsumablesAndArchivedRecords(t *testing.T) {
	s := newShop(t)
	s.load(answer(
		resource("products", "tape", `"name":"Tape","sku":"T","product_type":"consumable","base_price_in_cents":300`),
		resource("price_structures", "s", `"name":"Old","day":2,"archived":true,"archived_at":"2029-01-01T00:00:00+00:00"`),
		resource("products", "lamp", `"name":"Lamp","sku":"","base_price_in_cents":100,"price_type":"structure","price_structure_id":"s"`)))
	s.has("T Tape [Tape] fixed=300", "- Lamp [Lamp] base price=100")
	s.costs("lamp", lasting(day), 200)
}

func TestBooqableProductsOfAMissingGroupMustAgree(t *testing.T) {
	per := func(id, period string) string {
		return resource("products", id, fmt.Sprintf(`"name":%q,"product_group_id":"g","base_price_in_cents":100,"price_period":%q`, id, period))
	}
	s := newShop(t)
	s.refuse([]string{answer(per("a", "hour"), per("b", "day"))}, `data[1].attributes.price_period: "day" differs from "hour"`)
	s.load(answer(per("a", "hour"), per("b", "hour")))
	s.has("- a [a] per hour=100", "- b [a] per hour=100")
}

func TestBooqablePickupRuleHasItsOneStrategy(t *testing.T) {
	s := newShop(t)
	holds(t, s.load(answer(
		resource("price_rulesets", "r", `"name":"R"`),
		resource("price_rules", "r1", `"name":"Late","rule_type":"pickup_day","match_strategy":"overlap","charge":false,"time":"15:00","price_ruleset_id":"r"`),
		resource("products", "p", `"name":"P","base_price_in_cents":100,"price_ruleset_id":"r"`),
	)).Warnings, `has no use for some values of the rule "Late"`)
	s.costs("p", between(t, "2030-06-03 16:00", "2030-06-05"), 100)
}

func TestBooqableErrorsNameTheirPath(t *testing.T) {
	newShop(t).refuse([]string{answer(
		resource("price_structures", "s", `"name":"S","day":0.1234567`),
		resource("price_tiles", "t", `"name":"T","quantity":0,"period":"days","price_structure_id":"s"`),
		resource("price_rulesets", "r", `"name":"R"`),
		resource("price_rules", "r1", `"name":"R","rule_type":"range_of_days","value":5,"from_day":7,"till_day":0,"price_ruleset_id":"r"`),
		resource("products", "p", `"name":"P"`),
		resource("products", "q", `"name":"Q","base_price_in_cents":18.5`),
		resource("bundle_items", "i", `"bundle_id":"gone"`),
	)},
		`data[0].attributes.day: "0.1234567" has more than 6 decimal places`,
		`data[1].attributes.multiplier: is required`,
		`data[3].attributes.from_day: "7" is not a weekday`,
		`data[4].attributes.base_price_in_cents: is required`,
		`data[5].attributes.base_price_in_cents: "18.5" is not a whole number`,
		`data[6].attributes.bundle_id: "gone" is in neither`,
		`data[1].attributes.quantity: "0" must be at least 1`)
}

func TestBooqableRecordWithoutAttributes(t *testing.T) {
	s := newShop(t)
	s.load(answer(resource("products", "stored", `"name":"P","base_price_in_cents":100`)))
	s.refuse([]string{answer(`{"type":"products","id":"stored"}`, `{"type":"price_tiles","id":"t","attributes":null}`, `{"type":"photos","id":"1"}`,
		`{"type":"bundles","id":"b","name":"Kit"}`)},
		`at data[0]: the product "stored" has no attributes`, `at data[1]: the price tile "t" has no attributes`, `at data[3]: the bundle "b" has no attributes`)
}

func TestBooqablePriceTypeMustFitItsStructure(t *testing.T) {
	reusable := resource("price_structures", "s", `"name":"Days","price_structure_type":"reusable","day":2`)
	private := resource("price_structures", "own", `"name":"Own","price_structure_type":"private","day":3,"product_group_id":"g"`)
	group := func(attributes string) string { return resource("product_groups", "g", `"name":"G",`+attributes) }
	s := newShop(t)
	for want, records := range map[string][]string{
		`price_structure_id: "own" is the private structure "Own", but price_type is "structure"`:         {private, group(`"price_type":"structure","price_structure_id":"own"`)},
		`price_structure_id: "s" is the reusable structure "Days", but price_type is "private_structure"`: {reusable, group(`"price_type":"private_structure","price_structure_id":"s"`)},
		`names no reusable structure, but price_type is "structure"`:                                      {private, group(`"price_type":"structure"`)},
		`names no structure, but price_type is "private_structure"`:                                       {group(`"price_type":"private_structure"`)},
		`relationships.price_structure.data.id: "gone" is in neither`: {
			withMembers(group(`"price_type":"structure"`), `"relationships":{"price_structure":{"data":{"id":"gone"}}}`)},
	} {
		s.refuse([]string{answer(records...)}, want)
	}

	// The link is left over from before the group had a structure of its own.
	s.load(answer(reusable, private, group(`"price_type":"private_structure","price_structure_id":"s"`),
		resource("products", "p", `"base_price_in_cents":100,"product_group_id":"g"`)))
	s.costs("p", lasting(day), 300)
}

func FuzzBooqable(f *testing.F) {
	f.Add(example(f, "booqable.json"))
	f.Add(answer(resource("price_rules", "r", `"rule_type":"pickup_day","time":"9:00","from":"2030-01-01","price_ruleset_id":"r"`), resource("price_rulesets", "r", "")))
	f.Add(answer(resource("product_groups", "settings", `"archived":true,"price_type":"private_structure"`), resource("products", "settings", ""), "null"))
	fuzzImport(f, catalogfile.Options{}, []string{example(f, "booqable.json")})
}

// A date that is read comes back as the same date.
func FuzzDates(f *testing.F) {
	for _, seed := range []string{"2030-01-31", "2030-01-31 12:00", "2030-01-31t12:00:00.5+05:30", "2030-01-01 12:00:00 UTC", "2030-02-30", "9999-12-31T23:59:59-01:00", "31/01/2030"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		date, err := models.ParseDateTime(text)
		if err != nil {
			return
		}
		written, err := date.MarshalText()
		again, parseErr := models.ParseDateTime(string(written))
		if err != nil || parseErr != nil || again != date {
			t.Fatalf("%q is written %q, and read again as %v, %v", text, written, again, parseErr)
		}
	})
}
