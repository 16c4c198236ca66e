package choosable_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/internal/choosable"
	"github.com/ratebook/ratebook/models"
)

func neverAmong(groups []*models.OptionGroup, steps int) (ids []string) {
	for _, never := range choosable.Among(groups, &steps) {
		ids = append(ids, never.Option.ID)
	}
	slices.Sort(ids)
	return ids
}

func randomGroups(random *rand.Rand) (groups []*models.OptionGroup, all []*models.Option) {
	for range 1 + random.IntN(3) {
		group := &models.OptionGroup{MinChoices: random.IntN(5) / 2}
		group.MaxChoices = max(1, group.MinChoices) + random.IntN(2)
		for range 1 + random.IntN(3) {
			option := &models.Option{ID: fmt.Sprint(len(all))}
			group.Options, all = append(group.Options, option), append(all, option)
		}
		groups = append(groups, group)
	}
	for i, option := range all {
		for other := range len(all) + 1 { // the last is not on offer
			if other != i && random.IntN(14) == 0 {
				option.Excludes = append(option.Excludes, fmt.Sprint(other))
			}
			if other != i && random.IntN(9) == 0 {
				option.RequiresOneOf = append(option.RequiresOneOf, fmt.Sprint(other))
			}
		}
	}
	return groups, all
}

func isValid(groups []*models.OptionGroup, has func(id string) bool) bool {
	for _, group := range groups {
		count := 0
		for _, o := range group.Options {
			if !has(o.ID) {
				continue
			}
			if count++; slices.ContainsFunc(o.Excludes, has) || len(o.RequiresOneOf) > 0 && !slices.ContainsFunc(o.RequiresOneOf, has) {
				return false
			}
		}
		if count < min(group.MinChoices, len(group.Options)) || count > group.MaxChoices {
			return false
		}
	}
	return true
}

func TestAgainstTryingEveryChoice(t *testing.T) {
	random, withDeadOptions := rand.New(rand.NewPCG(3, 4)), 0
	for range 3000 {
		groups, all := randomGroups(random)
		possible := 0
		for set := range 1 << len(all) {
			if isValid(groups, func(id string) bool { return set>>(id[0]-'0')&1 == 1 }) {
				possible |= set
			}
		}
		var want []string
		for i, option := range all {
			if possible>>i&1 == 0 {
				want = append(want, option.ID)
			}
		}
		got := neverAmong(groups, 1e6)
		// With no valid choice at all, only the options that are to blame are named.
		if possible == 0 && len(got) > 0 {
			continue
		}
		if withDeadOptions += min(len(want), 1); !slices.Equal(got, want) {
			text, _ := json.Marshal(groups)
			t.Fatalf("got %v, want %v, for %s", got, want, text)
		}
	}
	if withDeadOptions < 300 {
		t.Errorf("only %d cases had an option that cannot be chosen", withDeadOptions)
	}
}

// pigeons must each take one of fewer holes than there are pigeons. Seeing that they cannot takes exponential time.
func pigeons(count int) (groups []*models.OptionGroup) {
	for pigeon := range count {
		group := &models.OptionGroup{MinChoices: 1, MaxChoices: 1}
		for hole := range count - 1 {
			option := &models.Option{ID: fmt.Sprint(pigeon, "/", hole)}
			for earlier := range pigeon {
				option.Excludes = append(option.Excludes, fmt.Sprint(earlier, "/", hole))
			}
			group.Options = append(group.Options, option)
		}
		groups = append(groups, group)
	}
	return groups
}

func TestGivesUpWhenItsStepsAreSpent(t *testing.T) {
	if got := neverAmong(pigeons(5), 1e6); len(got) != 5*4 {
		t.Errorf("of 5 pigeons it refuses only %v", got)
	}
	if got := neverAmong(pigeons(30), 1e6); len(got) > 0 {
		t.Errorf("of 30 pigeons it refuses %v, without the steps to know", got)
	}
}

func TestAHardPartHidesNoPlainMistake(t *testing.T) {
	plain := &models.OptionGroup{MaxChoices: 2, Options: []*models.Option{{ID: "x", RequiresOneOf: []string{"y"}, Excludes: []string{"y", "0/0"}}, {ID: "y"}}}
	if got := neverAmong(append(pigeons(30), plain), 1e6); !slices.Equal(got, []string{"x"}) {
		t.Errorf("it refuses %v, want x", got)
	}
}
