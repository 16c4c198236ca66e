package graph_test

import (
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestRuleFields(t *testing.T) {
	t.Parallel()
	create := func(fields string) string {
		return `mutation { createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "Rule", ` + fields + `}) { matchStrategy adjustmentStrategy } }`
	}
	const weekend = "ruleType: RANGE_OF_DAYS, fromDay: SATURDAY, tillDay: SUNDAY, "
	run(t, apitest.StartDemo(t), []step{
		{create(weekend + `amountInCents: -500, repeatsYearly: false, time: null`), `{"matchStrategy": "OVERLAP", "adjustmentStrategy": "AMOUNT"}`},
		{create(weekend + `value: -100, matchStrategy: SPAN`), `{"matchStrategy": "SPAN", "adjustmentStrategy": "PERCENTAGE"}`},
		{create(`ruleType: RETURN_DAY, charge: true, time: "9:00", stacked: false`), `{"matchStrategy": "STOPS_WITHIN", "adjustmentStrategy": "CHARGE"}`},
		{create(``), "INVALID input.ruleType"},
		{create(`ruleType: RANGE_OF_DATES`), "INVALID input.from; INVALID input.till; INVALID input.value"},
		{create(`ruleType: PICKUP_DAY, value: 5, matchStrategy: OVERLAP`), "INVALID input.charge; INVALID input.time; INVALID input.value; INVALID input.matchStrategy"},
		{create(weekend + `value: -100.000001, minDuration: 60, maxDuration: 60, position: 0`), "INVALID input.value; INVALID input.maxDuration; INVALID input.position"},
		{create(weekend + `value: 1, amountInCents: 1`), "INVALID input.amountInCents"},
		{create(weekend + `value: 1, adjustmentStrategy: CHARGE`), "INVALID input.adjustmentStrategy"},
		{create(`ruleType: EXCLUDE_DATE_RANGE, from: "2030-02-02", till: "2030-02-01"`), "INVALID input.till"},
		{create(`ruleType: EXCLUDE_DATE_RANGE, from: "2030-01-01", till: "2031-01-01", repeatsYearly: true`), "INVALID input.repeatsYearly"},

		// A date alone includes that day, and a rule keeps its local times in another zone.
		{`mutation { updatePriceRule(id: "high-season", input: {from: "2030-06-30T22:00:00Z", till: "2030-07-31"}) { from till value } }`,
			`{"from": "2030-07-01T00:00:00+02:00", "till": "2030-07-31T23:59:59+02:00", "value": "20"}`},
		{`mutation { updateSettings(input: {timeZone: "Asia/Tokyo"}) { timeZone } }`, `{"timeZone": "Asia/Tokyo"}`},
		{`{ priceRule(id: "high-season") { from priceRuleset { id } } }`, `{"from": "2030-07-01T00:00:00+09:00", "priceRuleset": {"id": "outdoor-rules"}}`},

		// A new type keeps the fields that it uses, and clears the others.
		{`mutation { updatePriceRule(id: "high-season", input: {ruleType: EXCLUDE_DATE_RANGE}) { value repeatsYearly adjustmentStrategy } }`,
			`{"value": null, "repeatsYearly": true, "adjustmentStrategy": "CHARGE"}`},
		{`mutation { updatePriceRule(id: "high-season", input: {ruleType: PICKUP_DAY, charge: true, time: "24:00"}) { from repeatsYearly time matchStrategy } }`,
			`{"from": null, "repeatsYearly": false, "time": "24:00", "matchStrategy": "STARTS_WITHIN"}`},
		{`mutation { updatePriceRule(id: "high-season", input: {ruleType: RETURN_DAY}) { time matchStrategy } }`, `{"time": "24:00", "matchStrategy": "STOPS_WITHIN"}`},
		{`mutation { updatePriceRule(id: "weekend-rate", input: {fromDay: null}) { id } }`, "INVALID input.fromDay"},
		{`mutation { updatePriceRule(id: "weekend-rate", input: {value: null, amountInCents: 5}) { value adjustmentStrategy } }`, `{"value": null, "adjustmentStrategy": "AMOUNT"}`},
		{`mutation { updatePriceRule(id: "none", input: {}) { id } }`, "NOT_FOUND id"},
	})
}

func TestRulePositionsAndArchiving(t *testing.T) {
	t.Parallel()
	const (
		late  = `ruleType: RETURN_DAY, charge: true, time: "12:00"`
		order = `{ priceRuleset { priceRules { position name } } }`
	)
	run(t, apitest.StartDemo(t), []step{
		{`mutation { createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "A", position: 2, ` + late + `}) ` + order + ` }`,
			`{"priceRuleset": {"priceRules": [{"position": 1, "name": "High season"}, {"position": 2, "name": "A"}, {"position": 3, "name": "Weekend rate"}]}}`},
		{`mutation { updatePriceRule(id: "high-season", input: {position: 99}) ` + order + ` }`,
			`{"priceRuleset": {"priceRules": [{"position": 1, "name": "A"}, {"position": 2, "name": "Weekend rate"}, {"position": 3, "name": "High season"}]}}`},
		{`mutation { updatePriceRuleset(id: "outdoor-rules", input: {priceRules: [{name: "B", ` + late + `}, {id: "weekend-rate", destroy: true},
			{id: "high-season", position: 1}]}) { priceRules { position name } gone: priceRules(archived: true) { id } } }`,
			`{"priceRules": [{"position": 1, "name": "High season"}, {"position": 2, "name": "A"}, {"position": 3, "name": "B"}], "gone": [{"id": "weekend-rate"}]}`},
		{`mutation { updatePriceRuleset(id: "outdoor-rules", input: {priceRules: [{id: "weekend-rate", name: "W"}, {id: "closed-sundays"}, {id: "high-season", value: -101}]}) { id } }`,
			"ARCHIVED input.priceRules.0.id; NOT_FOUND input.priceRules.1.id; INVALID input.priceRules.2.value"},
		{`mutation { updatePriceRule(id: "weekend-rate", input: {name: "W"}) { id } }`, "ARCHIVED id"},
		{`mutation { archivePriceRule(id: "high-season") { archived priceRuleset { priceRules { position } } } }`,
			`{"archived": true, "priceRuleset": {"priceRules": [{"position": 1}, {"position": 2}]}}`},
		{`mutation { restore(id: "weekend-rate") }`, `"weekend-rate"`},
		{`{ priceRule(id: "weekend-rate") { archived position } }`, `{"archived": false, "position": 3}`},
	})
}

func TestRulesetNamesAndArchiving(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`mutation { createPriceRuleset(input: {name: "OUTDOOR"}) { id } }`, "CONFLICT input.name"},
		{`mutation { createPriceRuleset(input: {name: "Outdoor", makeNameUnique: true}) { name } }`, `{"name": "Outdoor (2)"}`},
		{`mutation { createPriceRuleset(input: {name: "Outdoor", makeNameUnique: true}) { name } }`, `{"name": "Outdoor (3)"}`},
		{`mutation { updatePriceRuleset(id: "outdoor-rules", input: {name: "outdoor", makeNameUnique: true, description: null}) { name description } }`,
			`{"name": "outdoor", "description": null}`},
		{`mutation { archivePriceRuleset(id: "outdoor-rules") { archived } }`, `{"archived": true}`},
		{`{ itemPrices(itemIds: ["city-bike-m"], ` + fridayToMonday + `) { nodes { priceEachInCents priceRuleset { id } } } }`,
			`{"nodes": [{"priceEachInCents": 3750, "priceRuleset": null}]}`},
		{`mutation { createPriceRule(priceRulesetId: "outdoor-rules", input: {}) { id } }`, "ARCHIVED priceRulesetId"},
		{`mutation { updateProductGroup(id: "tents", input: {priceRulesetId: "outdoor-rules"}) { id } }`, "ARCHIVED input.priceRulesetId"},
		{`mutation { createPriceRuleset(input: {name: "Outdoor", makeNameUnique: true}) { name } }`, `{"name": "Outdoor"}`},
		{`mutation { restore(id: "outdoor-rules") }`, "CONFLICT id"},
	})
}
