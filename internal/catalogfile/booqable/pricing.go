package booqable

import (
	"cmp"
	"maps"
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/models"
)

func (im *importer) readStructures() {
	private := map[string]bool{}
	for _, r := range slices.Concat(im.byType[groups], im.byType[products]) {
		if priceType, _ := enum[models.PriceType](r.get("price_type")); priceType == models.PriceByPrivateStructure {
			private[r.link("price_structure").String()] = true
		}
	}
	im.ownStructures = map[string]string{}
	for _, r := range im.byType[structures] {
		if group := r.link("product_group").String(); group != "" {
			im.ownStructures[group], private[r.id] = r.id, true
		}
	}
	fresh := func(id string) *models.PriceStructure {
		structure := models.NewPriceStructure(id)
		if private[id] {
			structure.PriceStructureType = models.StructurePrivate
		}
		return structure
	}
	readFamilies(im, structures, tiles, "price_structure", fresh, func(s *models.PriceStructure, f *family) {
		if f.own != nil {
			im.readStructure(s, f.own)
		}
		hadTiles := len(s.PriceTiles)+len(f.parts) > 0
		readTiles(s, f)
		// Both hold for an archived structure too, since it still prices its groups.
		if !f.warnOfMissingParts(s.Name, tiles) && hadTiles && len(s.PriceTiles) == 0 {
			source := f.own
			if source == nil {
				source = f.parts[slices.Min(slices.Collect(maps.Keys(f.parts)))]
			}
			source.copies[0].Warnf("the price structure %q is left with no tiles, which changes the prices of any group that uses it", s.Name)
		}
	})
}

func readTiles(s *models.PriceStructure, f *family) {
	var given []*models.PriceTile
	for _, part := range f.live {
		given = append(given, readTile(s, part))
	}
	s.PriceTiles = slices.DeleteFunc(s.PriceTiles, func(old *models.PriceTile) bool {
		// A tile that was deleted and made again has a new id.
		replaces := func(tile *models.PriceTile) bool { return tile.Quantity == old.Quantity && tile.Period == old.Period }
		return f.removes(old.ID) || !f.isLive[old.ID] && slices.ContainsFunc(given, replaces)
	})
}

func (im *importer) readStructure(s *models.PriceStructure, r *resource) {
	im.readArchived(&s.Meta, r)
	jsondoc.Set(&s.Name, r.get("name"), trimmed)
	jsondoc.Set(&s.PriceStructureType, r.get("price_structure_type"), enum)
	jsondoc.Set(&s.TileStrategy, r.get("tile_strategy"), enum)
	jsondoc.Set(&s.Hour, r.get("hour"), (*node).Decimal)
	jsondoc.Set(&s.Day, r.get("day"), (*node).Decimal)
	jsondoc.Set(&s.Week, r.get("week"), (*node).Decimal)
	jsondoc.Set(&s.Month, r.get("month"), (*node).Decimal)
	jsondoc.Set(&s.Year, r.get("year"), (*node).Decimal)
	if s.PriceStructureType == models.StructurePrivate {
		s.Name = cmp.Or(s.Name, "Private")
	}
}

func readTile(s *models.PriceStructure, r *resource) *models.PriceTile {
	tile, isNew := partFor(&s.PriceTiles, r, func(t *models.PriceTile) string { return t.ID }, &models.PriceTile{Meta: models.Meta{ID: r.id}})
	jsondoc.Set(&tile.Name, r.get("name"), trimmed)
	jsondoc.Set(&tile.Quantity, r.get("quantity"), (*node).Int)
	jsondoc.Set(&tile.Period, r.get("period"), enum)
	jsondoc.Set(&tile.Multiplier, r.get("multiplier"), (*node).Decimal)
	if isNew && r.get("multiplier").String() == "" {
		r.get("multiplier").Errorf("is required")
	}
	return tile
}

func (im *importer) readRulesets() {
	fresh := func(id string) *models.PriceRuleset { return &models.PriceRuleset{Meta: models.Meta{ID: id}} }
	readFamilies(im, rulesets, rules, "price_ruleset", fresh, func(s *models.PriceRuleset, f *family) {
		if r := f.own; r != nil {
			im.readArchived(&s.Meta, r)
			jsondoc.Set(&s.Name, r.get("name"), trimmed)
			jsondoc.SetOrClear(&s.Description, r.get("description"), trimmed)
		}
		im.readRules(s, f)
		if !s.Archived() {
			f.warnOfMissingParts(s.Name, rules)
		}
	})
}

// readRules archives the rules that are removed, as the API does, and restores one that is listed again.
func (im *importer) readRules(s *models.PriceRuleset, f *family) {
	for _, rule := range s.PriceRules {
		if f.removes(rule.ID) {
			rule.ArchivedAt = cmp.Or(rule.ArchivedAt, f.archivedAt[rule.ID], new(im.now))
		}
	}
	for _, part := range f.live {
		rule, _ := partFor(&s.PriceRules, part, func(r *models.PriceRule) string { return r.ID }, &models.PriceRule{Meta: models.Meta{ID: part.id}})
		if rule.Archived() && f.own.lists(rule.ID) {
			rule.ArchivedAt, rule.Position = nil, 0 // it comes last
		}
		im.readRule(rule, part)
		dropUnused(rule, part)
		warnOfReturn(rule, part)
	}
}

func (im *importer) readRule(rule *models.PriceRule, r *resource) {
	im.readArchived(&rule.Meta, r)
	if ruleType, ok := enum[models.RuleType](r.get("rule_type")); ok {
		rule.SetType(ruleType)
	}
	jsondoc.Set(&rule.Name, r.get("name"), trimmed)
	if position, ok := r.get("position").Int(); ok {
		rule.Position = max(position, 1) // ours count from 1, and 0 would come last
	}
	jsondoc.Set(&rule.MatchStrategy, r.get("match_strategy"), enum)
	jsondoc.Set(&rule.Stacked, r.get("stacked"), (*node).Bool)
	jsondoc.Set(&rule.RepeatsYearly, r.get("repeats_yearly"), (*node).Bool)
	jsondoc.SetOrClear(&rule.Value, r.get("value"), (*node).Decimal)
	jsondoc.SetOrClear(&rule.AmountInCents, r.get("amount_in_cents"), (*node).Cents)
	jsondoc.SetOrClear(&rule.From, r.get("from"), im.start)
	jsondoc.SetOrClear(&rule.Till, r.get("till"), im.end)
	jsondoc.SetOrClear(&rule.FromDay, r.get("from_day"), weekday)
	jsondoc.SetOrClear(&rule.TillDay, r.get("till_day"), weekday)
	jsondoc.SetOrClear(&rule.FromTime, r.get("from_time"), timeOfDay)
	jsondoc.SetOrClear(&rule.TillTime, r.get("till_time"), timeOfDay)
	jsondoc.SetOrClear(&rule.Charge, r.get("charge"), (*node).Bool)
	jsondoc.SetOrClear(&rule.Time, r.get("time"), timeOfDay)
	jsondoc.SetOrClear(&rule.AppliesWhen, r.get("applies_when"), enum)
	jsondoc.SetOrClear(&rule.MinDuration, r.get("min_duration"), (*node).Int)
	jsondoc.SetOrClear(&rule.MaxDuration, r.get("max_duration"), (*node).Int)
}

// dropUnused clears the values that the rule's type does not use: Booqable sends every attribute for every type.
func dropUnused(rule *models.PriceRule, r *resource) {
	given := *rule
	if rule.SetType(rule.RuleType); rule.MatchStrategy == "" {
		return // validation names the unknown type
	}
	// A pickup or return rule has only one strategy. Of the others, validation names a wrong one.
	if rule.RuleType != models.RulePickupDay && rule.RuleType != models.RuleReturnDay {
		rule.MatchStrategy = given.MatchStrategy
	}
	if rule.Value == nil && given.Value != nil && given.Value.Sign() == 0 {
		given.Value = nil
	}
	if rule.Charge == nil && given.Charge != nil && !*given.Charge {
		given.Charge = nil
	}
	if !reflect.DeepEqual(given, *rule) {
		r.get("rule_type").Warnf("has no use for some values of the rule %q, so they are left out", rule.Name)
	}
}

// warnOfReturn spells a return rule out, since Booqable's reference puts it on the other side of its time.
func warnOfReturn(rule *models.PriceRule, r *resource) {
	if rule.RuleType != models.RuleReturnDay || rule.Charge == nil || rule.Time == nil {
		return
	}
	side, effect := models.Before, "free"
	if *rule.Charge {
		side, effect = models.After, "charged in full"
	}
	if rule.AppliesWhen != nil {
		side = *rule.AppliesWhen
	}
	when := "before"
	if side == models.After {
		when = "after"
	}
	if !*rule.Charge {
		when = "at or " + when
	}
	r.get("rule_type").Warnf("makes the rule %q fire when the return is %s %s, and that day is then %s. "+
		"Booqable's reference words it the other way; if you want that, set the rule's appliesWhen", rule.Name, when, rule.Time, effect)
}
