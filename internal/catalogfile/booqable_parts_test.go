package catalogfile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listing gives a resource the relationship that lists its parts.
func listing(parent, partType string, ids ...string) string {
	var entries []string
	for _, id := range ids {
		entries = append(entries, fmt.Sprintf(`{"type":%q,"id":%q}`, partType, id))
	}
	return withMembers(parent, fmt.Sprintf(`"relationships":{%q:{"data":[%s]}}`, partType, strings.Join(entries, ",")))
}

// parentKind is a record with the parts a and b, and what a day costs with both, and with only b.
type parentKind struct {
	kind, partType, noun string
	a, b                 string // attributes
	item                 string
	both, onlyB          money.Cents
}

var parentKinds = []parentKind{
	{"price_structures", "price_tiles", "price tile", `"name":"A","quantity":1,"period":"days","multiplier":1,"price_structure_id":"x"`,
		`"name":"B","quantity":3,"period":"days","multiplier":2.5,"price_structure_id":"x"`,
		resource("products", "item", `"name":"P","base_price_in_cents":1000,"price_type":"structure","price_structure_id":"x"`), 1000, 2500},
	{"price_rulesets", "price_rules", "price rule", `"name":"A","rule_type":"range_of_days","from_day":0,"till_day":6,"value":10,"price_ruleset_id":"x"`,
		`"name":"B","rule_type":"range_of_days","from_day":0,"till_day":6,"value":20,"price_ruleset_id":"x"`,
		resource("products", "item", `"name":"P","base_price_in_cents":1000,"price_ruleset_id":"x"`), 1000 + 100 + 200, 1000 + 200},
	{"bundles", "bundle_items", "bundle item", `"product_id":"item","quantity":5,"bundle_id":"x"`, `"product_id":"item","quantity":2,"bundle_id":"x"`,
		resource("products", "item", `"name":"P","base_price_in_cents":1000`), 7000, 2000},
}

func TestBooqablePartsFollowTheirParent(t *testing.T) {
	for _, k := range parentKinds {
		parent, a, b := resource(k.kind, "x", `"name":"X"`), resource(k.partType, "a", k.a), resource(k.partType, "b", k.b)
		archivedA := resource(k.partType, "a", k.a+`,"archived":true`)
		both, onlyB := answer(listing(parent, k.partType, "a", "b"), a, b, k.item), answer(listing(parent, k.partType, "b"), b, k.item)
		related := func(relationship string) string {
			return answer(withMembers(parent, fmt.Sprintf(`"relationships":{%q:{%s}}`, k.partType, relationship)))
		}
		without := []string{`"X" comes without its ` + k.noun + "s"}
		for _, tc := range []struct {
			name     string
			imports  [][]string
			want     money.Cents
			warnings []string // of the last import
		}{
			{"an archived part is left out", [][]string{{answer(listing(parent, k.partType, "a", "b"), archivedA, b, k.item)}}, k.onlyB, nil},
			{"an archived part goes", [][]string{{both}, {answer(resource(k.partType, "a", `"archived_at":"2030-01-01T00:00:00Z"`))}}, k.onlyB, nil},
			{"an archived part needs no parent", [][]string{{onlyB}, {strings.ReplaceAll(answer(archivedA), `"x"`, `"gone"`)}}, k.onlyB, nil},
			{"a part that the list lacks goes", [][]string{{both}, {onlyB}}, k.onlyB, nil},
			{"the last list counts", [][]string{{both, onlyB}}, k.onlyB, nil},
			{"a part that is listed again is back", [][]string{{both}, {onlyB}, {both}}, k.both, nil},
			{"a part from another answer is added", [][]string{{onlyB, answer(a)}}, k.both, nil},
			{"parts without a list remove nothing", [][]string{{both}, {answer(parent, b)}}, k.both, nil},
			{"no parts", [][]string{{both}, {answer(parent)}}, k.both, without},
			{"only a link", [][]string{{both}, {related(`"links":{"related":"parts"}`)}}, k.both, without},
			{"only meta", [][]string{{both}, {related(`"meta":{"included":false},"data":null`)}}, k.both, without},
			{"a page of the list", [][]string{{both}, {related(`"data":[{"id":"b"}],"links":{"next":"more"}`), answer(b)}}, k.both, []string{"on the other pages of its list"}},
			{"a listed part is in no file", [][]string{{both}, {answer(listing(parent, k.partType, "a", "b"), b)}}, k.both,
				[]string{`"X" comes without 1 ` + k.noun + " that it lists (a)"}},
		} {
			t.Run(k.kind+"/"+tc.name, func(t *testing.T) {
				s, last := newShop(t), len(tc.imports)-1
				for _, files := range tc.imports[:last] {
					s.load(files...)
				}
				holds(t, s.load(tc.imports[last]...).Warnings, tc.warnings...)
				id := "item"
				if k.kind == "bundles" {
					id = "x"
				}
				s.costs(id, between(t, "2030-06-03", "2030-06-04"), tc.want)
			})
		}
	}
}

func TestBooqableEmptyListRemovesAllParts(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "booqable.json"))
	group, bundle := s.group("PROJ-HD"), engine.All[*models.Bundle](s.Snapshot())[0]
	structure := resource("price_structures", *group.PriceStructureID, "")
	s.refuse([]string{answer(withMembers(structure, `"relationships":{"price_tiles":{"data":[{"type":"price_tiles"}]}}`))}, "price_tiles.data[0].id: is required")

	holds(t, s.load(answer(listing(structure, "price_tiles"), listing(resource("price_rulesets", *group.PriceRulesetID, ""), "price_rules"),
		listing(resource("bundles", bundle.ID, ""), "bundle_items"))).Warnings, `"Conference" is left with no tiles`, `the bundle "Twin screens" has no bundle items, so it is free`)
	s.costs(s.product("PROJ-HD").ID, between(t, "2030-06-04", "2030-06-05"), 3000) // 60.00 × 0.5, with no Midweek rule
	s.costs(bundle.ID, lasting(day), 0)
	if rules := engine.Get[*models.PriceRuleset](s.Snapshot(), *group.PriceRulesetID).PriceRules; len(rules) != 2 || !rules[0].Archived() || !rules[1].Archived() {
		t.Errorf("the two rules are not archived: %+v", rules)
	}
}

func TestBooqableBundleTermsAreNamed(t *testing.T) {
	warnings := func(terms string, want ...string) {
		t.Helper()
		holds(t, newShop(t).load(answer(resource("bundles", "x", `"name":"Kit",`+terms), resource("bundle_items", "i", `"bundle_id":"x","product_id":"p"`),
			resource("products", "p", `"name":"P","base_price_in_cents":100`))).Warnings, want...)
	}
	warnings(`"discountable":true,"taxable":true,"tax_category_id":null,"discount_percentage":0`)
	warnings(`"discountable":false,"archived":true`)
	warnings(`"discountable":false,"taxable":false,"tax_category_id":"low","discount_percentage":5`,
		`the bundle "Kit" is discountable only if its products are`, `the bundle "Kit" is taxable only if`,
		`"5" is not kept: the bundle "Kit" has no discount of its own`, "give the tax category low to their groups")
}

func TestABooqableStructureThatLosesItsLastTileIsPointedOut(t *testing.T) {
	k := parentKinds[0]
	structure, archived := resource(k.kind, "x", `"name":"X"`), resource(k.partType, "a", k.a+`,"archived":true`)
	for _, later := range []string{answer(listing(structure, k.partType)), answer(archived), answer(listing(structure, k.partType, "a"), archived)} {
		s := newShop(t)
		s.load(answer(listing(structure, k.partType, "a"), resource(k.partType, "a", k.a), k.item))
		holds(t, s.load(later).Warnings, `"X" is left with no tiles`)
	}
}
