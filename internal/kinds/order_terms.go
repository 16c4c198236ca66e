package kinds

import (
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// maxLiveTerms is the limit on live fees, and on live promotions: each quote goes through them all.
const maxLiveTerms = 200

var scopeLink = linkTo[*models.ProductGroup]("scope.productGroupIds", liveWhenSet)

// Coupons describes coupons. A storefront key can try a code, but no field lists them for it.
var Coupons = describe(descriptor[*models.Coupon]{
	name: "coupon", archives: true, unique: "code",
	label:  func(c *models.Coupon) string { return c.Code },
	links:  []link{scopeLink},
	public: everyone[*models.Coupon],
	complete: func(_ Writer, c, _ *models.Coupon) {
		c.Code, c.Scope = strings.TrimSpace(c.Code), nilIfEmpty(c.Scope)
	},
})

// Fees describes fees.
var Fees = describe(descriptor[*models.Fee]{
	name: "fee", archives: true,
	label:    func(f *models.Fee) string { return f.Name },
	links:    []link{scopeLink, linkTo[*models.TaxCategory]("taxCategoryId", liveWhenSet)},
	under:    whileLive[*models.Fee],
	public:   everyone[*models.Fee],
	complete: func(_ Writer, f, _ *models.Fee) { f.Scope = nilIfEmpty(f.Scope) },
	check:    checkRoomForTerm[*models.Fee],
})

// Promotions describes promotions. A storefront key learns only of those that hold for its quote.
var Promotions = describe(descriptor[*models.Promotion]{
	name: "promotion", archives: true,
	label: func(p *models.Promotion) string { return p.Name },
	links: []link{scopeLink},
	under: whileLive[*models.Promotion],
	complete: func(_ Writer, p, _ *models.Promotion) {
		p.Scope, p.CustomerGroups = nilIfEmpty(p.Scope), tidyGroupsOf(p, p.CustomerGroups)
	},
	check: checkRoomForTerm[*models.Promotion],
})

// whileLive lists all the live records of a kind under "".
func whileLive[T models.Record](record T) []string {
	if record.Metadata().Archived() {
		return nil
	}
	return []string{""}
}

// nilIfEmpty keeps an empty scope from counting as a change from none.
func nilIfEmpty(scope *models.LineScope) *models.LineScope {
	if scope.IsEmpty() {
		return nil
	}
	return scope
}

func checkRoomForTerm[T models.Record](c *Checker, record, _ T) {
	isArchived := func(r models.Record) bool { return r.Metadata().Archived() }
	if old := c.Before.Record(record.Metadata().ID); isArchived(record) || old != nil && !isArchived(old) {
		return
	}
	kind := c.kindOf(record)
	if c.liveCounts[kind] == 0 {
		c.liveCounts[kind] = len(slices.DeleteFunc(c.After.OfKind(record), isArchived))
	}
	c.checkRoom(c.liveCounts[kind], maxLiveTerms, "live "+kind.Plural)
}
