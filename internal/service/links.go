package service

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// maxLinkErrors bounds the work on a change set in which everything clashes with everything.
const maxLinkErrors = 1000

// linkChecker validates what no record can know alone: its links, and what must be unique.
type linkChecker struct {
	*Draft
	next *engine.Snapshot
	// The changed records not yet checked. Of two that claim a name, the later is blamed.
	waiting  map[string]bool
	problems models.Errors // of the record being checked
}

func checkLinks(d *Draft, changes changeSet) {
	c := &linkChecker{Draft: d, next: changes.snapshot, waiting: make(map[string]bool, len(changes.changed))}
	for _, record := range changes.changed {
		c.waiting[record.Metadata().ID] = true
	}
	limit := len(d.errs) + maxLinkErrors
	for _, record := range changes.changed {
		if len(d.errs) >= limit {
			return
		}
		delete(c.waiting, record.Metadata().ID)
		c.problems = nil
		c.check(record)
		d.fail(record, c.problems.Err())
	}
}

func (c *linkChecker) check(record models.Record) {
	c.checkIDs(record)
	old := c.Base.Record(record.Metadata().ID)
	if old != nil && old.Metadata().Archived() && record.Metadata().Archived() && !c.keepHistory {
		c.problems.Add(models.CodeArchived, "", "it is archived; restore it before changing it")
	}
	switch r := record.(type) {
	case *models.Settings:
		c.checkSettings(r)
	case *models.PriceStructure:
		c.checkStructure(r)
	case *models.PriceRuleset:
		checkUnique(c, r, "name", r.Name, func(s *engine.Snapshot) []*models.PriceRuleset { return s.RulesetsByName(r.Name) })
	case *models.ProductGroup:
		c.checkGroup(r)
	case *models.Product:
		c.checkProduct(r)
	case *models.OptionGroup:
		c.checkOptionGroup(r)
	case *models.Bundle:
		c.checkBundle(r)
	case *models.Coupon:
		checkUnique(c, r, "code", r.Code, func(s *engine.Snapshot) []*models.Coupon { return s.CouponsByCode(r.Code) })
	}
}

// checkIDs matters for imports, which bring ids of their own.
func (c *linkChecker) checkIDs(record models.Record) {
	usable := func(id string) bool {
		return id != "" && len(id) <= 200 && utf8.ValidString(id) && !strings.ContainsFunc(id, unicode.IsControl)
	}
	const unusable = "must be 1 to 200 bytes of text"
	ownID := record.Metadata().ID
	c.problems.Check(usable(ownID), "id", unusable)
	// Only a new claim is blamed, so that a clash that is already stored blocks no write.
	old := c.Base.Record(ownID)
	if old == nil && slices.ContainsFunc(c.next.Owners(ownID), func(owner models.Record) bool {
		return holdsPart(owner, ownID) && holdsPart(c.Base.Record(owner.Metadata().ID), ownID)
	}) {
		c.problems.Nest(idInUse(ownID))
	}
	field, ids := models.Parts(record)
	_, oldIDs := models.Parts(old)
	seen := make(map[string]bool, len(ids))
	for i, id := range ids {
		switch {
		case !usable(id):
			c.problems.Nest(models.Errorf(models.CodeInvalid, "id", unusable), field, i)
		case seen[id] || (len(c.next.Owners(id)) > 1 || c.next.Record(id) != nil) && !slices.Contains(oldIDs, id):
			c.problems.Nest(idInUse(id), field, i)
		}
		seen[id] = true
	}
}

func holdsPart(record models.Record, partID string) bool {
	_, ids := models.Parts(record)
	return slices.Contains(ids, partID)
}

func idInUse(id string) error {
	return models.Errorf(models.CodeConflict, "id", "the id %s is in use elsewhere; an id belongs to one record or part, of any kind", id)
}

// checkUnique blames a live record that newly claims a name that another has or claimed first.
func checkUnique[T models.Record](c *linkChecker, record T, field, name string, namesakes func(*engine.Snapshot) []T) {
	id := record.Metadata().ID
	heldBefore := func(id string) bool {
		return slices.ContainsFunc(namesakes(c.Base), func(old T) bool { return old.Metadata().ID == id && !old.Metadata().Archived() })
	}
	if record.Metadata().Archived() || strings.TrimSpace(name) == "" {
		return
	}
	for _, other := range namesakes(c.next) {
		meta := other.Metadata()
		if meta.ID != id && !meta.Archived() && !heldBefore(id) && (!c.waiting[meta.ID] || heldBefore(meta.ID)) {
			c.problems.Add(models.CodeConflict, field, "%.200q is already in use, in some letter case, by %s", name, meta.ID)
			return
		}
	}
}

// follow returns what a field links to, or nil. A link that is new must be to something live.
func follow[T models.Record](c *linkChecker, id, oldID *string, field ...any) (target T) {
	if id == nil {
		return target
	}
	target, err := engine.Live[T](c.next, *id)
	isOld := c.keepHistory || oldID != nil && *oldID == *id
	if err != nil && (!isOld || models.Problems(err)[0].Code != models.CodeArchived) {
		c.problems.Nest(err, field...)
	}
	return target
}

func (c *linkChecker) checkSettings(settings *models.Settings) {
	old := c.Base.Settings()
	follow[*models.TaxCategory](c, settings.DefaultTaxCategoryID, old.DefaultTaxCategoryID, "defaultTaxCategoryId")
	if settings.Validate() == nil && settings.CurrencyDecimals() != old.CurrencyDecimals() && c.Base.Largest().Products > 0 {
		c.problems.Add(models.CodeConflict, "currency", "%q has %d decimals and %s has %d, and the products' amounts are never converted",
			settings.Currency, settings.CurrencyDecimals(), old.Currency, old.CurrencyDecimals())
	}
}

func (c *linkChecker) checkStructure(structure *models.PriceStructure) {
	if old := engine.Get[*models.PriceStructure](c.Base, structure.ID); old != nil {
		c.problems.Check(old.PriceStructureType == structure.PriceStructureType, "priceStructureType", "cannot be changed")
	}
	for _, owner := range c.next.Owners(structure.ID) {
		c.problems.Check(owner.Metadata().Archived() || !structure.Archived(), "", "a private structure is archived only with its group")
	}
}
