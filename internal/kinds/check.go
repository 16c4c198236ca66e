package kinds

import (
	"reflect"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ratebook/ratebook/internal/choosable"
	"github.com/ratebook/ratebook/models"
)

// Write is a change of the catalog that is to be checked.
type Write struct {
	Before, After Catalog
	// WithPast is for records that come with their past, as in an export: they may be archived, or link to what is.
	WithPast bool
	// Replay is set for an undo or a draft, whose steps were each checked when they were made.
	// It reports whether a record already stood beside those steps as it does now.
	Replay func(models.Record) bool
	// Unlinked has the ids of archived records that change only by losing a link to what is removed.
	Unlinked map[string]bool
}

// Checker validates what no record can know alone: its links, and what must be unique.
type Checker struct {
	Write
	// The changed records not yet checked. Of two that claim a name, the later is blamed.
	waiting  map[string]bool
	problems models.Errors             // of the record being checked
	kindOf   func(models.Record) *Kind // descriptors cannot name [Of], which names them

	measures map[*models.ProductGroup]map[string]int // the index of each, by its name's key
	judge    judge
	judged   map[string]bool // the options that [Checker.newlyNever] has looked at

	listCounts map[string]int  // the live price lists of each customer group that has been looked at
	liveCounts map[*Kind]int   // the live records of each kind that has been counted
	overfull   map[string]bool // what the write has been told that it has too many of
}

// Check passes the problems of each changed record to fail, for as long as that returns true.
func (w Write) Check(changed []models.Record, fail func(models.Record, error) bool) {
	c := &Checker{
		Write: w, waiting: make(map[string]bool, len(changed)), kindOf: Of, measures: map[*models.ProductGroup]map[string]int{},
		judge: judge{never: map[offer][]choosable.Never{}, steps: maxJudgeSteps, lenient: w.WithPast}, judged: map[string]bool{},
		listCounts: map[string]int{}, liveCounts: map[*Kind]int{}, overfull: map[string]bool{},
	}
	for _, record := range changed {
		c.waiting[record.Metadata().ID] = true
	}
	for _, record := range changed {
		delete(c.waiting, record.Metadata().ID)
		c.problems = nil
		if c.check(record); len(c.problems) > 0 && !fail(record, c.problems) {
			return
		}
	}
}

func (c *Checker) check(record models.Record) {
	kind, old := Of(record), c.Before.Record(record.Metadata().ID)
	c.checkIDs(kind, record, old)
	if old != nil && old.Metadata().Archived() && record.Metadata().Archived() && !c.WithPast && c.Replay == nil && !c.Unlinked[old.Metadata().ID] {
		c.problems.Add(models.CodeArchived, "", "it is archived; restore it before changing it")
	}
	for _, l := range kind.links {
		c.checkLink(l, record, old)
	}
	c.checkUnique(kind, record, old)
	kind.check(c, record, old)
}

// checkIDs matters for imports, which bring ids of their own.
func (c *Checker) checkIDs(kind *Kind, record, old models.Record) {
	usable := func(id string) bool {
		return id != "" && len(id) <= 200 && utf8.ValidString(id) && !strings.ContainsFunc(id, unicode.IsControl)
	}
	const unusable = "must be 1 to 200 bytes of text"
	ownID := record.Metadata().ID
	c.problems.Check(kind.ReplacedWhole || usable(ownID), "id", unusable) // its model checks that
	// Only a new claim is blamed, so that a clash that is already stored blocks no write.
	if old == nil && slices.ContainsFunc(c.After.Owners(ownID), func(owner models.Record) bool {
		return HoldsPart(owner, ownID) && HoldsPart(c.Before.Record(owner.Metadata().ID), ownID)
	}) {
		c.problems.Nest(IDInUse(ownID))
	}
	field, ids := models.Parts(record)
	_, oldIDs := models.Parts(old)
	seen := make(map[string]bool, len(ids))
	for i, id := range ids {
		switch {
		case id == "": // a write gives it one, and a Go program needs none
		case !usable(id):
			c.problems.Nest(models.Errorf(models.CodeInvalid, "id", unusable), field, i)
		case seen[id] || !slices.Contains(oldIDs, id) && (len(c.After.Owners(id)) > 1 || c.After.Record(id) != nil):
			c.problems.Nest(IDInUse(id), field, i)
		}
		seen[id] = true
	}
}

// OwnerOf returns the record of one kind that holds a part, or nil.
func OwnerOf[T models.Record](catalog Catalog, partID string) (owner T) {
	for _, record := range catalog.Owners(partID) {
		if found, ok := record.(T); ok {
			return found
		}
	}
	return owner
}

// HoldsPart reports whether a record, which may be nil, has a part with an id.
func HoldsPart(record models.Record, partID string) bool {
	_, ids := models.Parts(record)
	return slices.Contains(ids, partID)
}

// IDInUse is the error for an id that two things claim.
func IDInUse(id string) error {
	return models.Errorf(models.CodeConflict, "id", "the id %s already belongs to another record or part; use a new one", id)
}

// checkUnique blames a live record that newly claims a name that another has or claimed first.
func (c *Checker) checkUnique(kind *Kind, record, old models.Record) {
	name := kind.UniqueName(record)
	if name == "" || record.Metadata().Archived() {
		return
	}
	heldBefore := func(id string) bool {
		return slices.ContainsFunc(c.Before.Namesakes(record), func(old models.Record) bool { return old.Metadata().ID == id })
	}
	for _, other := range c.After.Namesakes(record) {
		id := other.Metadata().ID
		if id != record.Metadata().ID && (old == nil || !heldBefore(record.Metadata().ID)) && (!c.waiting[id] || heldBefore(id)) {
			c.problems.Add(models.CodeConflict, kind.unique.Name, "%.200q is already used by %s (letter case does not count)", name, id)
			return
		}
	}
}

// checkRoom tells a write once, since all that it adds is equally to blame. A draft must be told of each record.
func (c *Checker) checkRoom(count, limit int, what string) {
	if count > limit && (!c.overfull[what] || c.Replay != nil) {
		c.problems.Add(models.CodeLimitExceeded, "", "there would be %d %s, and the limit is %d", count, what, limit)
		c.overfull[what] = true
	}
}

func (c *Checker) checkLink(l link, record, old models.Record) {
	if l.rule == ownCheck {
		return
	}
	var held map[string]bool // filled only when it matters
	wasLinked := func(id string) bool {
		if held == nil {
			held = map[string]bool{}
			l.each(old, func(id string, _ models.Path, _ reflect.Value) { held[id] = true })
		}
		return held[id]
	}
	l.each(record, func(id string, at models.Path, _ reflect.Value) {
		target, err := c.find(l.to, id)
		switch {
		case err == nil:
		case target != nil && l.rule == liveWhileLive && record.Metadata().Archived():
		case target != nil && l.rule == liveWhenSet && (wasLinked(id) || c.mayLinkToArchived(target)):
		default:
			c.problems.Nest(err, at...)
		}
	})
}

// writes reports whether a record of After is one that the write changes.
func (c *Checker) writes(record models.Record) bool {
	return c.Before.Record(record.Metadata().ID) != record
}

func (c *Checker) mayLinkToArchived(target models.Record) bool {
	return c.WithPast || c.replays(target)
}

func (c *Checker) replays(record models.Record) bool { return c.Replay != nil && c.Replay(record) }

// find returns the record of like's kind with an id, or nil, and an error unless it is live.
func (c *Checker) find(like models.Record, id string) (models.Record, error) {
	switch found := c.After.Record(id); {
	case reflect.TypeOf(found) != reflect.TypeOf(like):
		return nil, NotFound(c.kindOf(like).Name, id)
	case found.Metadata().Archived():
		return found, c.kindOf(like).Archived(found)
	default:
		return found, nil
	}
}

func live[T models.Record](c *Checker, id string) (record T, err error) {
	found, err := c.find(record, id)
	record, _ = found.(T)
	return record, err
}

func allProducts(c Catalog) (products []*models.Product) {
	for _, record := range c.OfKind((*models.Product)(nil)) {
		products = append(products, record.(*models.Product))
	}
	return products
}

// get returns the record of one kind with an id, or nil, as it does for no id.
func get[T models.Record](from Records, id *string) (record T) {
	if id != nil {
		record, _ = from.Record(*id).(T)
	}
	return record
}
