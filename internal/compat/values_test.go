package compat

import "github.com/ratebook/ratebook/internal/apitest"

// checkCatalog holds for every release, so the shop may gain values but must not change these.
func checkCatalog(c apitest.Client) {
	has(c, `settings`, `{"currency": "EUR", "timeZone": "Europe/Berlin", "locale": "de-DE", "taxMode": "INCLUSIVE", "defaultTaxCategory": {"id": "standard"},
		"sellerName": "Zelte & Söhne GmbH", "sellerAddress": "Uferweg 1\n10115 Berlin", "quoteTerms": "Pay at \"pickup\". 東京 ⛺"}`)
	has(c, `taxCategories`, `[
		{"name": "Standard", "taxRates": [{"name": "VAT", "percentage": "19"}, {"name": "Levy", "percentage": "1"}]},
		{"name": "Reduced", "taxRates": [{"name": "Low VAT", "percentage": "7"}]}]`)
	has(c, `priceStructure(id: "rates")`, `{"name": "Rates", "priceStructureType": "REUSABLE", "tileStrategy": "CHEAPEST",
		"hour": "0.125", "day": "0.75", "week": "4", "month": "12", "year": "999999999999.000001",
		"createdAt": "2029-03-01T11:00:00+01:00", "updatedAt": "2029-04-01T12:00:00+02:00", "archivedAt": null, "priceTiles": [
			{"name": "Day", "quantity": 1, "period": "DAYS", "multiplier": "1"}, {"name": "Long weekend", "quantity": 3, "period": "DAYS", "multiplier": "2.5"}]}`)
	has(c, `priceTile(id: "day")`, `{"createdAt": "2029-03-01T11:00:00+01:00", "updatedAt": "2029-03-02T11:00:00+01:00"}`)

	has(c, `priceRuleset(id: "seasons")`, `{"name": "Seasons", "description": "Dearer in summer.", "priceRules": [
		{"name": "Late pickup", "position": 1, "ruleType": "PICKUP_DAY", "matchStrategy": "STARTS_WITHIN"},
		{"name": "Summer", "position": 2, "ruleType": "RANGE_OF_DATES", "matchStrategy": "OVERLAP"},
		{"name": "Weekend", "position": 3, "ruleType": "RANGE_OF_DAYS", "matchStrategy": "WITHIN"}]}`)
	has(c, `priceRule(id: "late")`, `{"charge": false, "time": "15:00", "appliesWhen": "AFTER"}`)
	has(c, `priceRule(id: "summer")`, `{"value": "20", "stacked": true, "from": "2030-06-01T00:00:00+02:00", "till": "2030-08-31T23:59:59+02:00",
		"repeatsYearly": true, "minDuration": 3600, "maxDuration": 2592000}`)
	has(c, `priceRule(id: "weekend")`, `{"amountInCents": -500, "fromDay": "FRIDAY", "fromTime": "18:00", "tillDay": "MONDAY", "tillTime": "06:00"}`)

	has(c, `productGroup(id: "tents")`, `{"name": "Tents", "productType": "RENTAL", "priceType": "STRUCTURE", "pricePeriod": "WEEK", "minChargeLength": 86400,
		"priceStructure": {"id": "rates"}, "priceRuleset": {"id": "seasons"}, "discountable": true, "taxable": true, "showInStore": true,
		"products": [{"name": "Tent 4 × 8 m", "sku": "0101", "basePriceInCents": 4000, "depositInCents": 10000}]}`)
	has(c, `productGroup(id: "boats")`, `{"productType": "SERVICE", "priceType": "PRIVATE_STRUCTURE", "discountable": false, "taxable": false, "showInStore": false,
		"priceStructure": {"priceStructureType": "PRIVATE", "tileStrategy": "ROUND_UP", "priceTiles": [{"quantity": 4, "period": "HOURS", "multiplier": "1.5"}]},
		"products": [{"name": "Canoe", "sku": null, "basePriceInCents": 2000}]}`)
	has(c, `productGroup(id: "flyers")`, `{"productType": "SALES_ITEM", "priceType": "RUN_SIZE", "taxCategory": {"id": "reduced"},
		"products": [{"quantityPrices": [
			{"id": "short-run", "startQty": 100, "endQty": 999, "priceInCents": 1500, "pricePerQtyInCents": "12.5", "qty": 10},
			{"id": "long-run", "startQty": 1000, "endQty": null, "priceInCents": 2500, "pricePerQtyInCents": "0", "qty": 1}]}],
		"optionGroups": [{"name": "Finishing", "minChoices": 1, "maxChoices": 2, "options": [
			{"name": "Folded", "prices": [{"productId": "flyer", "startQty": 1, "endQty": 5000, "percentage": "10"}]}, {"name": "Flat", "prices": []}]}]}`)
	has(c, `bundle(id: "camp")`, `{"name": "Camp", "showInStore": true, "bundleItems": [
		{"productGroup": {"id": "tents"}, "product": {"id": "tent"}, "quantity": 2, "discountPercentage": "10"},
		{"productGroup": {"id": "boats"}, "product": null, "quantity": 1, "discountPercentage": "0"}]}`)
	has(c, `coupons`, `{"nodes": [{"code": "TENTH", "percentage": "10", "minimumInCents": 1000,
		"validFrom": "2030-01-01T01:00:00+01:00", "validTill": "2030-07-01T02:00:00+02:00", "maxRedemptions": 5, "redemptions": 1}]}`)

	has(c, `priceStructure(id: "old-rates")`, `{"archivedAt": "2029-12-01T11:00:00+01:00"}`)
	has(c, `priceRule(id: "sundays")`, `{"archivedAt": "2029-12-02T11:00:00+01:00", "ruleType": "EXCLUDE_WEEK_DAYS"}`)
	has(c, `priceRuleset(id: "old-seasons")`, `{"archivedAt": "2029-12-03T11:00:00+01:00"}`)
	has(c, `product(id: "yacht")`, `{"archivedAt": "2029-12-04T11:00:00+01:00", "basePriceInCents": 9007199254740991, "productGroup": {"archived": true}}`)
	has(c, `bundle(id: "old-camp")`, `{"archivedAt": "2029-12-05T11:00:00+01:00", "showInStore": false}`)
	has(c, `coupons(filter: {archived: true})`, `{"nodes": [{"code": "FIVER", "amountInCents": 500}]}`)

	// Friday is free, so a tent is 4000 × 2.5, plus 20%, less 500. The camp is two at 10% off, and a canoe at 2000 × 1.5.
	has(c, `itemPrices(itemIds: ["tent", "camp"], from: "2030-06-07 16:00", till: "2030-06-11 00:00")`,
		`{"nodes": [{"priceEachInCents": 11500}, {"priceEachInCents": 23700}]}`)
}

func checkAnswers(c apitest.Client, isLater bool) {
	reason, name := "null", "null"
	if isLater {
		reason, name = `"Too late"`, `"Einkauf"`
	}
	has(c, `quotes(filter: {number: 1})`, `{"nodes": [{"acceptedBy": `+name+`, "input": {"couponCode": "TENTH", "context": {"currency": "EUR"}}}]}`)
	has(c, `quotes(filter: {number: 2})`, `{"nodes": [{"declineReason": `+reason+`, "calculation": {"exemptedTaxInCents": 1800}}]}`)
	has(c, `quotes(filter: {number: 4})`, `{"nodes": [{"versions": [{"number": 5}, {"number": 4}]}]}`)
}

func checkQuotes(c apitest.Client) {
	has(c, `quotes(filter: {createdAt: {lt: "2030-01-16"}})`, `{"nodes": [
		{"number": 5, "status": "OPEN", "decidedAt": null, "validUntil": null, "previous": {"number": 4}},
		{"number": 4, "status": "SUPERSEDED", "decidedAt": null, "validUntil": null, "previous": null},
		{"number": 3, "status": "EXPIRED", "decidedAt": null, "validUntil": "2030-01-20T23:59:59+01:00", "previous": null},
		{"number": 2, "status": "DECLINED", "decidedAt": "2030-01-15T13:00:00+01:00", "validUntil": null, "previous": null},
		{"number": 1, "status": "ACCEPTED", "decidedAt": "2030-01-15T13:00:00+01:00", "validUntil": "2030-03-31T23:59:59+02:00", "previous": null}]}`)

	// 12000 less 1200 holds 20/120 of tax, which is taken off.
	has(c, `quotes(filter: {status: EXPIRED})`, `{"nodes": [{"calculation": {"taxExempt": true, "discountInCents": 1200, "taxInCents": 0, "totalInCents": 9000,
		"depositType": "FIXED", "depositValue": "500", "payableInCents": 9500}}]}`)

	// All but the canoe get 10% off twice. That leaves 20007 holding 20/120 of tax, and 4293 holding 7/107.
	const first = `quotes(filter: {customerName: {match: "ÉVÉNEMENTS"}, customerReference: {eq: "po-7"}})`
	has(c, first, `{"nodes": [{"customerName": "Hafen Événements AG", "customerReference": "PO-7", "note": "Side gate.\nRing twice.",
		"createdAt": "2030-01-15T13:00:00+01:00", "calculation": {
			"currency": "EUR", "from": "2030-06-07T16:00:00+02:00", "till": "2030-06-11T00:00:00+02:00", "discountPercentage": "10", "couponCode": "TENTH",
			"taxMode": "INCLUSIVE", "depositType": "PERCENTAGE", "depositValue": "50", "subtotalInCents": 33000, "discountInCents": 3000, "couponInCents": 2700,
			"netInCents": 23684, "taxInCents": 3616, "totalInCents": 27300, "depositInCents": 15000, "payableInCents": 42300, "taxValues": [
				{"taxCategoryId": "standard", "name": "VAT", "percentage": "19", "baseInCents": 16672, "taxInCents": 3168},
				{"taxCategoryId": "standard", "name": "Levy", "percentage": "1", "baseInCents": 16672, "taxInCents": 167},
				{"taxCategoryId": "reduced", "name": "Low VAT", "percentage": "7", "baseInCents": 4012, "taxInCents": 281}]}}]}`)
	has(c, first, `{"nodes": [{"calculation": {"lines": [
		{"itemId": "camp", "name": "Camp", "sku": null, "quantity": 1, "priceInCents": 23700, "discountInCents": 2070, "couponInCents": 1863, "options": []},
		{"itemId": "flyer", "name": "Flyer", "sku": "FLYER", "quantity": 400, "priceInCents": 2200, "discountInCents": 220, "couponInCents": 198,
			"options": [{"optionId": "folded", "name": "Folded", "priceInCents": 200}]},
		{"itemId": "tent", "name": "Tent 4 × 8 m", "sku": "0101", "quantity": 1, "priceInCents": 4000, "discountInCents": 400, "couponInCents": 360, "options": []},
		{"itemId": null, "name": "Delivery", "sku": null, "quantity": 1, "priceInCents": 3100, "discountInCents": 310, "couponInCents": 279, "options": []}]}}]}`)
	has(c, first, `{"nodes": [{"calculation": {"lines": [{"children": [
		{"bundleItemId": "camp-tents", "from": "2030-06-07T16:00:00+02:00", "till": "2030-06-11T00:00:00+02:00", "chargeLabel": "Long weekend",
			"priceEachInCents": 10350, "discountable": true, "taxable": true, "taxCategoryId": "standard", "priceRuleValues": {
			"charge": {"from": "2030-06-08T00:00:00+02:00", "till": "2030-06-11T00:00:00+02:00", "adjustments": [{"priceRuleId": "late", "name": "Late pickup"}]},
			"price": [
				{"priceRuleId": "summer", "name": "Summer", "value": "20", "stacked": true, "chargeLength": 259200, "priceInCents": 2000, "adjustments": [
					{"from": "2030-06-08T00:00:00+02:00", "till": "2030-06-11T00:00:00+02:00", "chargeLength": 259200, "chargeLabel": "3 days", "priceInCents": 2000}]},
				{"priceRuleId": "weekend", "name": "Weekend", "value": null, "stacked": false, "chargeLength": 194400, "priceInCents": -500, "adjustments": [
					{"from": "2030-06-08T00:00:00+02:00", "till": "2030-06-10T06:00:00+02:00", "chargeLength": 194400, "chargeLabel": "54 hours", "priceInCents": -500}]}]}},
		{"bundleItemId": "camp-boat", "from": "2030-06-07T16:00:00+02:00", "till": "2030-06-11T00:00:00+02:00", "chargeLabel": "80 hours",
			"priceEachInCents": 3000, "discountable": false, "taxable": false, "taxCategoryId": null, "priceRuleValues": null}
	]}, {"children": []}, {"children": []}, {"children": []}]}}]}`)
}

// checkHistory: the first release kept none, so its database starts one when it is opened.
func checkHistory(c apitest.Client, kept bool) {
	if !kept {
		has(c, `revisions`, `{"totalCount": 0}`)
		has(c, `quotes(filter: {status: ACCEPTED})`, `{"nodes": [{"catalogRevision": null}]}`)
		return
	}
	has(c, `quotes(filter: {status: ACCEPTED})`, `{"nodes": [{"catalogRevision": 1}]}`)
	has(c, `revision(number: 2)`, `{"changes": {"nodes": [{"recordId": "camp", "fields": [{"path": "name", "before": "\"Camp\"", "after": "\"Summer camp\""}]}]}}`)
	c.Do(`query @asOf(revision: 2) { bundle(id: "camp") { name } }`, nil).Is("bundle.name", `"Summer camp"`)
	has(c, `drafts(status: SCHEDULED)`, `{"nodes": [{"name": "Scheduled", "publishAt": "2999-01-01T00:00:00+01:00"}]}`)
	has(c, `drafts(status: OPEN)`, `{"nodes": [{"changes": {"nodes": [{"fields": [{"after": "\"Open camp\""}]}]}}]}`)
}

// checkTerms also holds a catalog from before rental terms to having none.
func checkTerms(c apitest.Client, stored bool) {
	has(c, `productGroup(id: "tents")`, `{"chargeStep": null, "rateStrategy": "CHEAPEST"}`)
	c.Do(`{ product(id: "tent") { rates { period } seasonPrices { priceRuleId } } }`, nil).Is("product", `{"rates": [], "seasonPrices": []}`)
	has(c, `priceRule(id: "summer")`, `{"exclusive": false, "seasonal": false, "minLeadTime": null, "maxLeadTime": null}`)
	if !stored {
		return
	}
	has(c, `priceRule(id: "grace")`, `{"period": "HOUR", "length": 600}`)
	has(c, `priceRule(id: "short-weekend")`, `{"chargeAtMost": 86400, "minLeadTime": 3600, "maxLeadTime": 7200}`)
	has(c, `priceRule(id: "fair")`, `{"exclusive": true, "seasonal": true}`)
	has(c, `productGroup(id: "rooms")`, `{"chargeStep": 900, "products": [{"seasonPrices": [{"priceRuleId": "fair", "basePriceInCents": 3000}]}]}`)
	has(c, `productGroup(id: "tools")`, `{"rateStrategy": "ROUND_UP", "products": [{"rates": [
		{"quantity": 30, "period": "MINUTES", "extra": false, "priceInCents": 500}, {"quantity": 1, "period": "HOURS", "extra": true, "priceInCents": 700}]}]}`)
}

// checkMeasures also holds a catalog from before measures to having none.
func checkMeasures(c apitest.Client, stored bool) {
	has(c, `productGroup(id: "flyers")`, `{"betweenRuns": "NO_PRICE", "optionGroups": [{"shared": false, "options": [{"prices": [{"ofTotal": false}]}, {"prices": []}]}]}`)
	c.Do(`{ product(id: "flyer") { measurePrices { name } productGroup { measures { name } } } }`, nil).
		Is("product", `{"measurePrices": [], "productGroup": {"measures": []}}`)
	if !stored {
		return
	}
	has(c, `productGroup(id: "signs")`, `{"betweenRuns": "INTERPOLATE",
		"measures": [{"name": "Width", "unit": "cm", "min": "10", "max": "300", "step": "0.5", "defaultValue": "100"},
			{"name": "Height", "unit": null, "min": "1", "max": null, "step": null, "defaultValue": null}],
		"products": [{"measurePrices": [
			{"name": "Board", "basis": "AREA", "per": "10000", "freeUnitsPerDay": "0.1", "roundUpTo": "0.25", "minUnits": "0.5", "tierScope": "LINE", "tierMode": "GRADUATED",
				"tiers": [{"upTo": "1", "unitPriceInCents": "4000", "flatInCents": 500}, {"upTo": null, "unitPriceInCents": "3000.5", "flatInCents": 0}]},
			{"name": "Cutting", "basis": "VALUE", "per": "1", "freeUnitsPerDay": "0", "roundUpTo": null, "minUnits": "0", "tierScope": "PIECE", "tierMode": "VOLUME",
				"tiers": [{"upTo": null, "unitPriceInCents": "0", "flatInCents": 0}]}]}]}`)
	c.Do(`{ sharedOptionGroups { options { excludes requiresOneOf prices { ofTotal } measurePrices { basis } } } }`, nil).Is("sharedOptionGroups.0.options", `[
		{"excludes": [], "requiresOneOf": ["courier"], "prices": [{"ofTotal": true}], "measurePrices": []},
		{"excludes": [], "requiresOneOf": [], "prices": [], "measurePrices": [{"basis": "PIECES"}]},
		{"excludes": ["rush"], "requiresOneOf": [], "prices": [], "measurePrices": []}]`)
}

func checkMeasuredQuote(c apitest.Client, stored bool) {
	want := `{"measures": [], "measureCharges": [], "priceInCents": 12000}`
	if stored {
		// 0.9 square metres are rounded up to 1, so two cost 500 + 4000 + 3000.5. With 2 × 250 that is 8001, and half of it is 4000.5.
		want = `{"measures": [{"name": "Width", "unit": "cm", "value": "100"}, {"name": "Height", "unit": null, "value": "90"}],
			"measureCharges": [{"name": "Board", "units": "1", "unit": null, "priceInCents": 7501}, {"name": "Cutting", "units": "100", "unit": "cm", "priceInCents": 0}],
			"priceInCents": 12002}`
	}
	c.Do(`{ quotes(filter: {status: SUPERSEDED}) { nodes { calculation { lines { measures { name unit value } measureCharges { name units unit priceInCents } priceInCents } } } } }`, nil).
		Is("quotes.nodes.0.calculation.lines.0", want)
}

// checkLists also holds a catalog from before price lists to having none.
func checkLists(c apitest.Client, stored bool) {
	if !stored {
		has(c, `priceLists`, `{"totalCount": 0}`)
		c.Do(`{ settings { currencies { code } } }`, nil).Is("settings.currencies", `[]`)
		return
	}
	has(c, `settings`, `{"currencies": [{"code": "KWD", "exchangeRate": "0.333333", "rounding": {"stepInCents": 50, "endingInCents": 0, "direction": "DOWN"}}]}`)
	has(c, `priceList(id: "club")`, `{"name": "Club", "priority": 2, "customerGroups": ["club", "Verein"], "currency": "EUR", "percentage": null,
		"validFrom": "2030-01-01T01:00:00+01:00", "validTill": "2030-01-12T01:00:00+01:00", "rounding": {"stepInCents": 100, "endingInCents": 95, "direction": "UP"}}`)
	has(c, `priceList(id: "club")`, `{"entries": {"nodes": [{"id": "club/flyers/100", "productId": null, "productGroupId": "flyers", "minQuantity": 100, "percentage": "-12.5"}]}}`)
	c.Do(`{ priceList(id: "members/2030") { percentage entries { nodes { id basePriceInCents rates { priceInCents } quantityPrices { priceInCents } } } } }`, nil).
		Is("priceList", `{"percentage": "-5", "entries": {"nodes": [
			{"id": "members%2F2030/tent/1", "basePriceInCents": 3000, "rates": [], "quantityPrices": []},
			{"id": "members%2F2030/tent/2", "basePriceInCents": null, "rates": [{"priceInCents": 2000}], "quantityPrices": []},
			{"id": "members%2F2030/flyer/1", "basePriceInCents": null, "rates": [], "quantityPrices": [{"priceInCents": 999}]}]}}`)
}

// checkContexts is for saved quotes, and for the key that carries a customer group.
func checkContexts(admin, shop apitest.Client, stored bool) {
	const superseded, tent = `quotes(filter: {status: SUPERSEDED})`, `itemPrices(itemIds: ["tent"], chargeLength: 86400)`
	if !stored {
		has(admin, superseded, `{"nodes": [{"calculation": {"at": null, "currencyDecimals": 2, "customerGroups": []}}]}`)
		has(shop, tent, `{"nodes": [{"priceEachInCents": 4000}]}`)
		return
	}
	// The run of 2000 less 12.5% is 1750, rounded up to 1795. Folding adds 10%.
	has(admin, superseded, `{"nodes": [{"calculation": {"at": "2030-01-10T09:00:00+01:00", "customerGroups": ["Club"], "lines": [
		{"priceList": null, "priceInCents": 12002}, {"priceList": {"priceListId": "club", "name": "Club", "percentage": "-12.5"}, "priceInCents": 1975}]}}]}`)
	has(shop, tent, `{"nodes": [{"priceEachInCents": 3000}]}`)
}

// checkOrderTerms also holds a catalog from before fees to having none.
func checkOrderTerms(c apitest.Client, stored bool) {
	c.Do(`{ coupons { nodes { scope { productGroupIds productTypes } } } }`, nil).Is("coupons.nodes.0.scope", `{"productGroupIds": [], "productTypes": []}`)
	if !stored {
		c.Do(`{ fees { id } promotions { totalCount } settings { instalments { name } taxRegions } }`, nil).
			Is("fees", `[]`).Is("promotions.totalCount", `0`).Is("settings", `{"instalments": [], "taxRegions": []}`)
		return
	}
	has(c, `settings`, `{"taxRegions": ["Abroad", "Île"], "instalments": [{"name": "Down", "percentage": "30", "amountInCents": null, "daysBeforePickup": null},
		{"name": "Second", "percentage": null, "amountInCents": 1000, "daysBeforePickup": 14}, {"name": "Rest", "percentage": null, "amountInCents": null, "daysBeforePickup": -7}]}`)
	has(c, `taxCategories`, `[{"regionalRates": []}, {"regionalRates": [
		{"region": "Île", "taxRates": [{"percentage": "25", "compound": false}, {"percentage": "60", "compound": true}]}, {"region": "Abroad", "taxRates": []}]}]`)
	has(c, `coupons(filter: {archived: true})`, `{"nodes": [{"scope": {"productTypes": ["RENTAL"]}}]}`)
	has(c, `fees`, `[
		{"name": "Carriage", "mode": "OPT_IN", "scope": {"productGroupIds": ["rooms"]}, "beforeDiscounts": true, "amountInCents": 100, "perPieceInCents": 50, "percentage": "5",
			"atLeastInCents": 2000, "atMostInCents": 9000, "waivedFromInCents": 500000, "topUpToInCents": null, "taxable": true, "taxCategoryId": "reduced", "taxFollowsLines": false},
		{"name": "Least", "mode": "OPT_OUT", "scope": {"productGroupIds": ["rooms"]}, "beforeDiscounts": false, "amountInCents": null, "perPieceInCents": null, "percentage": null,
			"atLeastInCents": null, "atMostInCents": null, "waivedFromInCents": null, "topUpToInCents": 100000, "taxable": false, "taxCategoryId": null, "taxFollowsLines": true}]`)
	has(c, `promotions`, `{"nodes": [
		{"name": "Early", "percentage": "10", "amountInCents": null, "scope": {"productGroupIds": ["rooms"], "productTypes": ["RENTAL"]}, "minimumInCents": null, "minQuantity": null,
			"customerGroups": ["guild"], "validFrom": "2030-01-01T01:00:00+01:00", "validTill": "2030-02-01T01:00:00+01:00"},
		{"name": "Many", "percentage": null, "amountInCents": 700, "scope": {"productGroupIds": [], "productTypes": []}, "minimumInCents": 100000, "minQuantity": 9,
			"customerGroups": ["guild"], "validFrom": null, "validTill": null}]}`)
}

func checkOrderQuote(c apitest.Client, stored bool) {
	c.Do(`{ quotes(filter: {number: 1}) { nodes { cancelledAt calculation { promotion { name } promotionInCents missedPromotions { name } fees { name } feesInCents taxRegion } } } }`, nil).
		Is("quotes.nodes.0", `{"cancelledAt": null, "calculation": {"promotion": null, "promotionInCents": 0, "missedPromotions": [], "fees": [], "feesInCents": 0, "taxRegion": null}}`)
	if !stored {
		c.Do(`{ quotes(filter: {number: 1}) { nodes { calculation { instalments { name } } } } }`, nil).Is("quotes.nodes.0.calculation.instalments", `[]`)
		return
	}
	// The room's 3600 and the saw hold 20/120. The crew and the carriage, 4700, hold 25 and 75 of 200.
	has(c, `quotes(filter: {status: CANCELLED})`, `{"nodes": [{"cancelledAt": "2030-01-16T13:00:00+01:00", "calculation": {
		"promotion": {"promotionId": "early", "name": "Early", "percentage": "10", "baseInCents": 4000}, "promotionInCents": 400,
		"missedPromotions": [{"name": "Many", "reason": "BELOW_MINIMUM", "missingInCents": 96000, "missingQuantity": 8}],
		"fees": [{"feeId": "carriage", "baseInCents": 4000, "priceInCents": 2000,
			"explanation": [{"amountInCents": 100}, {"amountInCents": 50}, {"amountInCents": 200}, {"amountInCents": 1650}]}], "feesInCents": 2000,
		"taxRegion": "Île", "taxValues": [{"taxInCents": 729, "compound": false}, {"taxInCents": 38, "compound": false}, {"taxInCents": 588, "compound": false}, {"taxInCents": 1762, "compound": true}],
		"totalInCents": 9300, "instalments": [{"name": "Down", "amountInCents": 2790, "dueAt": null}, {"name": "Rest", "amountInCents": 6510, "dueAt": "2030-01-19T10:00:00+01:00"}],
		"lines": [
			{"priceInCents": 4000, "adjustmentInCents": 0, "promotionInCents": 400, "description": null, "units": null, "unit": null},
			{"priceInCents": 1000, "adjustmentInCents": -900, "promotionInCents": 0, "description": "With a new blade", "units": null, "unit": null},
			{"priceInCents": 2700, "adjustmentInCents": -300, "promotionInCents": 0, "description": null, "units": "1.5", "unit": "h"}]}}]}`)
}
