package change

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/kinds"
)

// Summary says in one line what some changes do: `changed the product "Tent" (basePriceInCents)`, or `added 2 products, archived 1 bundle`.
func Summary(changes []Change, catalog kinds.Records) string {
	if len(changes) == 1 {
		return changes[0].summary(catalog)
	}
	type tally struct {
		verb string
		kind *kinds.Kind
	}
	counts := map[tally]int{}
	for _, c := range changes {
		counts[tally{c.Verb(), c.Kind}]++
	}
	var phrases []string
	for _, verb := range []string{"added", "changed", "restored", "archived", "removed"} {
		for _, kind := range kinds.All {
			if count := counts[tally{verb, kind}]; count > 0 {
				phrases = append(phrases, verb+" "+kind.Count(count))
			}
		}
	}
	return strings.Join(phrases, ", ")
}

func (c Change) summary(catalog kinds.Records) string {
	text := c.Verb() + " " + c.Kind.MentionIn(catalog, c.Record())
	if c.Verb() != "changed" {
		return text
	}
	return fmt.Sprintf("%s (%s)", text, strings.Join(c.FieldNames(), ", "))
}

// FieldNames names the record's own fields that differ.
func (c Change) FieldNames() (names []string) {
	for _, field := range c.Fields() {
		names = append(names, field.top())
	}
	return slices.Compact(names)
}

// Verb is the action in a word, with archiving and restoring told apart.
func (c Change) Verb() string {
	switch {
	case c.Before == nil:
		return "added"
	case c.After == nil:
		return "removed"
	case c.Before.Metadata().Archived() == c.After.Metadata().Archived():
		return "changed"
	case c.After.Metadata().Archived():
		return "archived"
	}
	return "restored"
}

// Brief shortens a value's texts for a message. Long ones start near where they differ, as in one rate of a table.
func (v Value) Brief() (before, after string) {
	const longest, leadIn = 60, 45
	was, is := []rune(*cmp.Or(v.Before, new("nothing"))), []rune(*cmp.Or(v.After, new("nothing")))
	same := 0
	for same < min(len(was), len(is)) && was[same] == is[same] {
		same++
	}
	cut := func(text []rune) string {
		var opening string
		if same > leadIn && max(len(was), len(is)) > longest {
			opening, text = "…", text[same-leadIn:]
		}
		if len(text) > longest {
			return opening + string(text[:longest]) + "…"
		}
		return opening + string(text)
	}
	return cut(was), cut(is)
}
