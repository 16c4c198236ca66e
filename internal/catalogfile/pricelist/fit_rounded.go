package pricelist

import (
	"maps"
	"math"
	"slices"

	"github.com/ratebook/ratebook/money"
)

// fitRounded finds a structure for the tables that export writes. Each of their prices is a base
// price times a multiplier, rounded, so they are in proportion only to within half a cent.
func fitRounded(tables []rates) (fit, bool) {
	lengths := sortedLengths(tables[0])
	// Most structures have a multiplier of 1, whose prices are the base prices.
	for _, l := range lengths {
		if found := fitOnBases(tables, lengths, pricesFor(tables, l)); found.lists(tables) {
			return found, true
		}
	}
	// Higher base prices are a finer scale, on which there are more that fit.
	for _, scale := range []money.Cents{1, 10, 100} {
		bases := make([]money.Cents, len(tables))
		for i, table := range tables {
			bases[i] = scale * slices.Max(slices.Collect(maps.Values(table)))
		}
		if lowerToFit(bases, tables, lengths) {
			found := fitOnBases(tables, lengths, bases)
			return found, found.lists(tables)
		}
	}
	return fit{}, false
}

// lowerToFit takes, in turn, the least multiplier that reaches all the prices of a length, and
// the highest base prices that then exceed none. So it never passes over base prices that fit.
func lowerToFit(bases []money.Cents, tables []rates, lengths []length) bool {
	const million, halfCent, mostSteps = 1_000_000, 500_000, 2_000_000
	if slices.Max(bases) >= math.MaxInt64/(2*million) {
		return false
	}
	columns := make([][]money.Cents, len(lengths))
	for i, l := range lengths {
		columns[i] = pricesFor(tables, l)
	}
	for range mostSteps / (len(tables) * len(lengths)) {
		settled := true
		for _, prices := range columns {
			var micros money.Cents
			for i, price := range prices {
				if price > 0 && bases[i] == 0 {
					return false
				} else if price > 0 {
					micros = max(micros, (price*million-halfCent+bases[i]-1)/bases[i])
				}
			}
			for i, price := range prices {
				if highest := (price*million + halfCent - 1) / max(1, micros); highest < bases[i] && micros > 0 {
					bases[i], settled = highest, false
				}
			}
		}
		if settled {
			return true
		}
	}
	return false
}

// lists reports whether export would write these tables for the fit.
func (f fit) lists(tables []rates) bool {
	for i, table := range tables {
		for l, cents := range table {
			if got, err := f.multipliers[l].Repeated(1).Of(f.bases[i]); err != nil || got != cents {
				return false
			}
		}
	}
	return true
}
