package models

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
)

// problemsIn lists the fields at fault, each with its code unless that is INVALID.
func problemsIn(err error) string {
	var fields []string
	for _, problem := range Problems(err) {
		fields = append(fields, strings.TrimSuffix(fmt.Sprintf("%s:%s", problem.Field, problem.Code), ":INVALID"))
	}
	return strings.Join(fields, " ")
}

// validate puts each row's JSON in a frame, and compares the fields at fault, less a prefix.
func validate[T any, P interface {
	*T
	Validate() error
}](t *testing.T, frame, prefix string, rows map[string]string) {
	t.Helper()
	for fields, want := range rows {
		record := P(new(T))
		if err := json.Unmarshal(fmt.Appendf(nil, frame, fields), record); err != nil {
			t.Fatalf("%.200s: %v", fields, err)
		}
		if got := strings.ReplaceAll(problemsIn(record.Validate()), prefix, ""); got != want {
			t.Errorf("%.200s: got %q, want %q", fields, got, want)
		}
	}
}

func list(entry string, count int) string {
	return "[" + strings.Repeat(entry+",", count-1) + entry + "]"
}

func TestSettingsValidate(t *testing.T) {
	validate[Settings](t, `{"id":"settings","currency":"EUR","timeZone":"UTC","locale":"nl-NL","taxMode":"INCLUSIVE",%s}`, "", map[string]string{
		`"timeZone":"Australia/Lord_Howe"`:                                   "",
		`"currency":"EURO","timeZone":"Local","locale":"?","taxMode":"BOTH"`: "currency timeZone locale taxMode",
		`"quoteTerms":"` + strings.Repeat("é", 10_000) + `"`:                 "",
		`"quoteTerms":"` + strings.Repeat("e", 10_001) + `"`:                 "quoteTerms:LIMIT_EXCEEDED",
	})
}

func TestStructureValidate(t *testing.T) {
	const frame = `{"name":"Days","priceStructureType":"REUSABLE","tileStrategy":"ROUND_UP",%s}`
	const week = `{"name":"Week","quantity":1,"period":"WEEKS","multiplier":"0"}`
	validate[PriceStructure](t, frame, "priceTiles", map[string]string{
		`"name":" ","hour":"-1","year":"-0.000001"`:                              "name hour year",
		`"priceTiles":[` + week + `,{"name":"7","quantity":7,"period":"DAYS"}]`:  "",
		`"priceTiles":` + list(week, 2):                                          "[1].quantity",
		`"priceTiles":` + list(week, 201):                                        ":LIMIT_EXCEEDED",
		`"priceTiles":[{"multiplier":"-1"}]`:                                     "[0].name [0].quantity [0].period [0].multiplier",
		`"priceTiles":[{"name":"L","quantity":3660,"period":"DAYS"}]`:            "",
		`"priceTiles":[{"name":"L","quantity":3661,"period":"DAYS"}]`:            "[0].quantity",
		`"priceTiles":[{"name":"L","quantity":999999999999999,"period":"DAYS"}]`: "[0].quantity",
	})
}

func TestRuleValidate(t *testing.T) {
	const (
		weekend = `"ruleType":"RANGE_OF_DAYS","fromDay":"SATURDAY","tillDay":"SUNDAY",`
		closed  = `"ruleType":"EXCLUDE_DATE_RANGE","from":"2030-01-01 00:00:00",`
		pickup  = `"ruleType":"PICKUP_DAY","charge":false,"time":"15:00",`
	)
	validate[PriceRuleset](t, `{"name":"Rules","priceRules":[{"name":"Rule",%s}]}`, "priceRules[0].", map[string]string{
		`"ruleType":"SOMETIMES"`:                                     "ruleType",
		`"ruleType":"RANGE_OF_DATES"`:                                "from till value",
		`"ruleType":"EXCLUDE_WEEK_DAYS"`:                             "fromDay tillDay",
		`"ruleType":"RETURN_DAY"`:                                    "charge time",
		weekend + `"value":"-100","stacked":true`:                    "",
		weekend + `"value":"-100.000001"`:                            "value",
		weekend + `"amountInCents":-500`:                             "",
		weekend + `"amountInCents":-9007199254740992`:                "amountInCents",
		weekend + `"amountInCents":500,"value":"5"`:                  "amountInCents",
		weekend + `"amountInCents":500,"stacked":true`:               "amountInCents",
		weekend + `"value":"5","repeatsYearly":true,"time":"10:00"`:  "repeatsYearly time",
		weekend + `"value":"5","matchStrategy":"STARTS_WITHIN"`:      "",
		weekend + `"value":"5","fromDay":"FUNDAY"`:                   "fromDay",
		closed + `"till":"2030-01-01 00:00:00"`:                      "till",
		closed + `"till":"2030-01-01 00:00:01"`:                      "",
		closed + `"till":"2030-12-31 23:59:59","repeatsYearly":true`: "",
		closed + `"till":"2031-01-01 00:00:01","repeatsYearly":true`: "repeatsYearly",
		closed + `"till":"2030-02-01 00:00:00","value":"5"`:          "value",
		pickup + `"stacked":false,"appliesWhen":"BEFORE"`:            "",
		pickup + `"matchStrategy":"OVERLAP"`:                         "matchStrategy",
		pickup + `"minDuration":60,"maxDuration":60`:                 "maxDuration",
		pickup + `"minDuration":-1,"maxDuration":0`:                  "minDuration maxDuration",
	})
}

func TestTermsValidate(t *testing.T) {
	const (
		weekend = `"ruleType":"RANGE_OF_DAYS","fromDay":"SATURDAY","tillDay":"SUNDAY",`
		closed  = `"ruleType":"EXCLUDE_WEEK_DAYS","fromDay":"SATURDAY","tillDay":"SUNDAY",`
		grace   = `"ruleType":"GRACE",`
		minimum = `"ruleType":"MIN_CHARGE","length":86400,`
		refusal = `"ruleType":"NOT_OFFERED",`
		summer  = `"from":"2030-07-01 00:00:00","till":"2030-09-01 00:00:00",`
	)
	validate[PriceRuleset](t, `{"name":"Rules","priceRules":[{%s"name":"Rule"}]}`, "priceRules[0].", map[string]string{
		grace:                                    "length",
		grace + `"length":0,`:                    "length",
		grace + `"length":86399,`:                "",
		grace + `"length":86400,`:                "length",
		grace + `"length":3600,"period":"HOUR",`: "length",
		grace + `"length":60,"period":"WEEK",`:   "period",
		grace + `"length":60,"matchStrategy":"SPAN",` + summer: "matchStrategy from till",
		minimum: "",
		minimum + summer + `"matchStrategy":"STOPS_WITHIN","repeatsYearly":true,`: "",
		minimum + `"length":316224001,`:                                           "length:LIMIT_EXCEEDED",
		minimum + `"period":"DAY","chargeAtMost":1,"exclusive":true,`:             "period chargeAtMost exclusive",
		minimum + `"fromDay":"MONDAY",`:                                           "tillDay",
		minimum + `"repeatsYearly":true,`:                                         "from till",
		minimum + summer + `"fromDay":"MONDAY","tillDay":"MONDAY",`:               "fromDay tillDay",
		minimum + summer + `"till":"2030-06-01 00:00:00",`:                        "till",
		refusal:                      "ruleType",
		refusal + `"minDuration":0,`: "",
		refusal + `"maxLeadTime":60,"length":60,"value":"5",`: "value length",
		refusal + `"minLeadTime":60,"maxLeadTime":60,`:        "maxLeadTime",
		refusal + `"minLeadTime":-1,"maxLeadTime":0,`:         "minLeadTime maxLeadTime",
		refusal + `"minLeadTime":316224001,`:                  "minLeadTime:LIMIT_EXCEEDED",
		closed + `"chargeAtMost":0,`:                          "",
		closed + `"chargeAtMost":-1,`:                         "chargeAtMost",
		closed + `"matchStrategy":"STARTS_WITHIN",`:           "matchStrategy",
		closed + `"exclusive":true,"seasonal":true,`:          "exclusive seasonal",
		weekend + `"seasonal":true,"exclusive":true,`:         "",
		weekend + `"seasonal":true,"stacked":true,`:           "seasonal",
		weekend + `"seasonal":true,"value":"5",`:              "seasonal",
		weekend + `"seasonal":true,"amountInCents":5,`:        "seasonal",
		weekend + `"value":"5","chargeAtMost":60,`:            "chargeAtMost",
	})
}

func TestSetTypeKeepsNoStrategyOfAPickupRule(t *testing.T) {
	rule := &PriceRule{RuleType: RulePickupDay, MatchStrategy: MatchStartsWithin}
	if rule.SetType(RuleRangeOfDays); rule.MatchStrategy != MatchOverlap {
		t.Errorf("got %s", rule.MatchStrategy)
	}
	rule = &PriceRule{Name: "Season", RuleType: RuleRangeOfDays, MatchStrategy: MatchStartsWithin, Seasonal: true, Exclusive: true, FromDay: new(Monday), TillDay: new(Monday)}
	if rule.SetType(RuleNotOffered); rule.MatchStrategy != MatchStartsWithin || rule.FromDay == nil || len(rule.problems()) > 0 {
		t.Errorf("got %+v", rule)
	}
}

func TestSetTypeClearsWhatTheNewTypeDoesNotUse(t *testing.T) {
	rule := &PriceRule{
		Name: "Weekend", RuleType: RuleRangeOfDays, MatchStrategy: MatchSpan, Value: &hundred, Stacked: true, FromDay: new(Saturday), TillDay: new(Sunday),
	}
	rule.SetType(RuleExcludeWeekDays)
	if got := problemsIn(rule.problems().Err()); got != "" || rule.MatchStrategy != MatchSpan || rule.AdjustmentStrategy() != AdjustCharge {
		t.Errorf("as an exclusion: %q in %+v", got, rule)
	}
	rule.SetType(RuleReturnDay)
	if got := problemsIn(rule.problems().Err()); got != "charge time" || rule.MatchStrategy != MatchStopsWithin {
		t.Errorf("as a return rule: %q in %+v", got, rule)
	}
}

func TestLiveRulesGoByPosition(t *testing.T) {
	set := PriceRuleset{PriceRules: []*PriceRule{
		{Name: "c"}, {Name: "b", Position: 2}, {Name: "x", Position: 1, Meta: Meta{ArchivedAt: new(Instant(1))}}, {Name: "a", Position: 1},
	}}
	var names string
	for _, rule := range set.LiveRules() {
		names += rule.Name
	}
	if names != "abc" {
		t.Errorf("got %s", names)
	}
}

func TestGroupValidate(t *testing.T) {
	validate[ProductGroup](t, `{"name":"Bikes","productType":"RENTAL","priceType":"SIMPLE","pricePeriod":"DAY",%s}`, "", map[string]string{
		`"productType":"SALES_ITEM"`:                         "priceType",
		`"productType":"SALES_ITEM","priceType":"RUN_SIZE"`:  "",
		`"priceType":"STRUCTURE"`:                            "priceStructureId",
		`"productType":"SALES_ITEM","priceType":"RATE_CARD"`: "priceType",
		`"rateStrategy":"BEST"`:                              "rateStrategy",
		`"chargeStep":86400`:                                 "",
		`"chargeStep":86460`:                                 "chargeStep",
		`"chargeStep":90`:                                    "chargeStep",
		`"chargeStep":0`:                                     "chargeStep",
		`"chargeStep":2592000,"pricePeriod":"MONTH"`:         "",
		`"chargeStep":60,"priceType":"FIXED"`:                "chargeStep",
		`"minChargeLength":-1`:                               "minChargeLength",
		`"minChargeLength":316224000`:                        "", // 3,660 days
		`"minChargeLength":316224001`:                        "minChargeLength:LIMIT_EXCEEDED",
	})
}

func TestProductValidate(t *testing.T) {
	validate[Product](t, `{"name":"Bike",%s}`, "quantityPrices", map[string]string{
		`"basePriceInCents":9007199254740991`:                                 "",
		`"basePriceInCents":9007199254740992,"depositInCents":-1`:             "basePriceInCents depositInCents",
		`"name":"a\u0000b","sku":""`:                                          "name sku",
		`"name":"` + strings.Repeat("自", 200) + `"`:                           "",
		`"name":"` + strings.Repeat("a", 201) + `"`:                           "name:LIMIT_EXCEEDED",
		`"quantityPrices":[{"startQty":1,"productId":"p","percentage":"10"}]`: "[0].productId [0].percentage",
		`"quantityPrices":` + list(`{"startQty":1}`, 2001):                    ":LIMIT_EXCEEDED",
	})
}

func TestRatesAndSeasonPricesValidate(t *testing.T) {
	const day, season = `{"quantity":1,"period":"DAYS"}`, `{"priceRuleId":"a","basePriceInCents":0}`
	validate[Product](t, `{"name":"Bike","basePriceInCents":1,%s}`, "rates", map[string]string{
		`"rates":[` + day + `,{"quantity":24,"period":"HOURS"},{"quantity":1,"period":"DAYS","extra":true}]`: "",
		`"rates":` + list(day, 2):                     "[1].quantity",
		`"rates":` + list(day, 201):                   ":LIMIT_EXCEEDED",
		`"rates":[{"priceInCents":-1}]`:               "[0].quantity [0].period [0].priceInCents",
		`"rates":[{"quantity":3661,"period":"DAYS"}]`: "[0].quantity",
		`"rates":[{"quantity":2,"period":"DAYS","extra":true},{"quantity":1,"period":"MINUTES","extra":true}]`: "[0].extra [1].extra",
		`"seasonPrices":` + list(season, 1):                                               "",
		`"seasonPrices":` + list(season, 2):                                               "seasonPrices[1].priceRuleId",
		`"seasonPrices":` + list(season, 201):                                             "seasonPrices:LIMIT_EXCEEDED",
		`"seasonPrices":[{"priceRuleId":"a","basePriceInCents":-1}],"basePriceInCents":0`: "seasonPrices seasonPrices[0].basePriceInCents",
	})
}

func TestOptionGroupValidate(t *testing.T) {
	validate[OptionGroup](t, `{"name":"Finish",%s}`, "", map[string]string{
		`"minChoices":-1,"maxChoices":0`: "minChoices maxChoices",
		`"minChoices":2,"maxChoices":1`:  "maxChoices",
		`"maxChoices":1,"options":[{}]`:  "options[0].name",
	})
	validate[OptionGroup](t, `{"name":"Finish","maxChoices":1,"options":[{"name":"Gloss","prices":[%s]}]}`, "options[0].prices", map[string]string{
		`{"startQty":1,"endQty":99},{"startQty":100}`:                                      "",
		`{"startQty":1,"endQty":100},{"startQty":100}`:                                     "[1].startQty",
		`{"startQty":100},{"startQty":1,"endQty":100}`:                                     "[1].startQty",
		`{"startQty":1},{"startQty":5,"endQty":6},{"startQty":8,"endQty":9}`:               "[1].startQty [2].startQty",
		`{"startQty":1},{"startQty":5,"endQty":5},{"startQty":1,"productId":"p"}`:          "",
		`{"startQty":5,"endQty":5},{"startQty":5,"endQty":5}`:                              "[1].startQty",
		`{"startQty":1,"productId":"p"},{"startQty":9,"productId":"p"}`:                    "[1].startQty",
		`{"startQty":0},{"startQty":5,"endQty":4},{"startQty":1000000001}`:                 "[0].startQty [1].endQty [2].startQty:LIMIT_EXCEEDED",
		`{"startQty":1,"pricePerQtyInCents":"0.5"}`:                                        "[0].qty",
		`{"startQty":1,"percentage":"-100"}`:                                               "",
		`{"startQty":1,"percentage":"-101"}`:                                               "[0].percentage",
		`{"startQty":1,"percentage":"10","priceInCents":1}`:                                "[0].percentage",
		`{"startQty":1,"priceInCents":-1,"pricePerQtyInCents":"-1","qty":1,"endQty":1000}`: "[0].priceInCents [0].pricePerQtyInCents",
	})
}

func TestBundleValidate(t *testing.T) {
	validate[Bundle](t, `{"name":"Kit","bundleItems":[{%s}]}`, "bundleItems[0].", map[string]string{
		`"productGroupId":"g","quantity":1,"discountPercentage":"100"`:  "",
		`"productId":"p","quantity":1,"discountPercentage":"100.00001"`: "discountPercentage",
		`"discountPercentage":"-1"`:                                     "productId quantity discountPercentage",
	})
}

func TestTaxAndCouponValidate(t *testing.T) {
	validate[TaxCategory](t, `{"name":"Standard","taxRates":[%s]}`, "taxRates", map[string]string{
		`{"name":"Exempt","percentage":"0"},{"percentage":"-1"}`: "[1].name [1].percentage",
	})
	validate[Coupon](t, `{"code":"SUMMER",%s}`, "", map[string]string{
		`"amountInCents":500`:                    "",
		`"minimumInCents":-1`:                    "percentage minimumInCents",
		`"percentage":"10","amountInCents":500`:  "amountInCents",
		`"percentage":"101","maxRedemptions":-1`: "percentage maxRedemptions",

		`"percentage":"10","validFrom":"2030-01-02T00:00:00Z","validTill":"2030-01-01T00:00:00Z"`: "validTill",
	})
}

func TestOrderTermsValidate(t *testing.T) {
	validate[TaxCategory](t, `{"name":"Standard","regionalRates":%s}`, "regionalRates", map[string]string{
		`[{"region":"Utah"},{"region":" UTAH"},{"region":" ","taxRates":[{"name":"Tax","percentage":"-1"}]}]`: "[1].region [2].region [2].taxRates[0].percentage",
		list(`{}`, 2001): ":LIMIT_EXCEEDED",
	})
	validate[Fee](t, `{"name":"Delivery","mode":"ALWAYS",%s}`, "", map[string]string{
		`"percentage":"250","atLeastInCents":5,"atMostInCents":5`: "",
		`"atLeastInCents":5,"atMostInCents":4`:                    "atMostInCents",
		`"topUpToInCents":5,"waivedFromInCents":0`:                "topUpToInCents",
		`"mode":"","perPieceInCents":-1,"percentage":"-1"`:        "mode perPieceInCents percentage",
		`"scope":{"productTypes":["RENTAL","GIFT"]}`:              "scope.productTypes[1]",
		`"scope":{"productGroupIds":` + list(`"g"`, 1001) + `}`:   "scope.productGroupIds:LIMIT_EXCEEDED",
	})
	validate[Promotion](t, `{"name":"Spring",%s}`, "", map[string]string{
		`"minQuantity":0,"customerGroups":[" "]`: "percentage minQuantity customerGroups[0]",
		`"percentage":"101","amountInCents":1`:   "amountInCents percentage",
	})
	validate[QuoteInput](t, `{"lines":[{}],"instalments":%s}`, "instalments", map[string]string{
		`[{"name":"Down","percentage":"100"},{"name":"Rest","daysBeforePickup":-3660}]`: "",
		`[{"name":"Down"},{"percentage":"50","amountInCents":1}]`:                       "[0].percentage [1].name [1].percentage [1].amountInCents",
		`[{"name":"All","daysBeforePickup":3661}]`:                                      "[0].daysBeforePickup:LIMIT_EXCEEDED",
		list(`{}`, 61): ":LIMIT_EXCEEDED",
	})
}

func TestQuoteInputValidate(t *testing.T) {
	validate[QuoteInput](t, `{"lines":[{}],%s}`, "", map[string]string{
		`"lines":[]`:                                    "lines",
		`"lines":` + list("{}", 500):                    "",
		`"lines":` + list("{}", 501):                    "lines:LIMIT_EXCEEDED",
		`"discountPercentage":"5","discountInCents":5`:  "discountInCents",
		`"depositType":"FIXED"`:                         "depositValue",
		`"depositType":"FIXED","depositValue":"0.5"`:    "depositValue",
		`"depositValue":"-1","customerName":"a\u0000b"`: "depositValue customerName",
	})
	validate[QuoteLineInput](t, `{"quantity":1,%s}`, "", map[string]string{
		`"itemId":"p","quantity":1000000000`:         "",
		`"itemId":"p","quantity":1000000001`:         "quantity:LIMIT_EXCEEDED",
		`"itemId":"p","name":"Mine","taxable":false`: "name taxable",
		`"quantity":0`:          "quantity itemId",
		`"name":"Delivery"`:     "priceEachInCents",
		`"priceEachInCents":-1`: "name",

		`"itemId":"p","units":"1","unit":"h"`:                                   "units unit",
		`"itemId":"p","discountPercentage":"101","agreedPriceInCents":-1`:       "discountPercentage agreedPriceInCents agreedPriceInCents",
		`"name":"Credit","priceEachInCents":-1,"discountPercentage":"1"`:        "discountPercentage",
		`"name":"Credit","priceEachInCents":-1,"agreedPriceInCents":0`:          "agreedPriceInCents",
		`"name":"Crew","priceEachInCents":1,"units":"0","description":"\u0000"`: "description units",
		`"name":"Delivery","priceEachInCents":0,"optionIds":["o"]`:              "optionIds",
	})
}

func TestErrorsKeepTheirPathAndHideOtherCauses(t *testing.T) {
	cause := Errorf(CodeInvalid, "quantity", "is wrong")
	nested := Under(Under(fmt.Errorf("wrapped: %w", cause), "priceTiles", 2), "input")
	if nested.Error() != "input.priceTiles[2].quantity: is wrong" || cause.Error() != "quantity: is wrong" {
		t.Errorf("got %q from %q", nested, cause)
	}
	if hidden := Problems(errors.New("disk /dev/sda")); hidden[0].Code != CodeInternal || strings.Contains(hidden.Error(), "disk") {
		t.Errorf("got %v", hidden)
	}
}

func TestFold(t *testing.T) {
	for a, b := range map[string]string{"BIKE-1": "bike-1", "STRASSE": "Straße", "ΟΔΟΣ": "οδος", "CAFÉ": "cafe\u0301"} {
		if Fold(a) != Fold(b) {
			t.Errorf("%q and %q differ", a, b)
		}
	}
	if Fold("café") == Fold("cafe") {
		t.Error("an accent does not count")
	}
}

func TestRoleIncludes(t *testing.T) {
	if !RoleAdmin.Includes(RoleSales) || !RoleSales.Includes(RoleSales) || RoleStorefront.Includes(RoleSales) {
		t.Error("the roles are not in the order storefront, sales, admin")
	}
	if Role("").Includes(RoleStorefront) || RoleAdmin.Includes("OWNER") {
		t.Error("an unknown role counts")
	}
}
