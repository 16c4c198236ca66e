package pricelist

import (
	"math/big"
	"slices"

	"github.com/ratebook/ratebook/internal/cover"
	"github.com/ratebook/ratebook/money"
)

// fit is a structure with a base price for each product of its group.
type fit struct {
	multipliers multipliers
	bases       []money.Cents
}

// fitRates finds the structure that gives back every price of tables, which all
// have the same lengths. If there is none, odd is a table that is out of proportion.
// The base prices are those for lead, or for the shortest length if it is none of them, where that is exact.
func fitRates(tables []rates, lead length, currencyUnit money.Cents) (found fit, odd int) {
	lengths := sortedLengths(tables[0])
	if len(lengths) == 0 {
		return fit{multipliers{}, make([]money.Cents, len(tables))}, -1
	}
	found = fitOnBases(tables, lengths, pricesFor(tables, lengths[max(0, slices.Index(lengths, lead))]))
	for i, table := range tables {
		if !found.multipliers.giveBack(table, found.bases[i]) {
			return fitOnUnit(tables, lengths, currencyUnit)
		}
	}
	return found, -1
}

// pricesFor returns each product's price for one length.
func pricesFor(tables []rates, l length) []money.Cents {
	prices := make([]money.Cents, len(tables))
	for i, table := range tables {
		prices[i] = table[l]
	}
	return prices
}

// fitOnBases finds the multipliers for given base prices. They have six places, so the result may be a cent off.
func fitOnBases(tables []rates, lengths []length, bases []money.Cents) fit {
	found := fit{multipliers{}, bases}
	dearest := slices.Index(found.bases, slices.Max(found.bases))
	for _, l := range lengths {
		// The dearest product shows the ratio most finely. On overflow it stays 0, which gives nothing back.
		ratio, _ := tables[dearest][l].Per(int(max(1, found.bases[dearest])))
		if found.multipliers[l] = ratio; len(tables) > 1 {
			found.multipliers[l] = commonRatio(ratio, tables, found.bases, l)
		}
	}
	return found
}

// commonRatio moves a ratio as little as it must to round to every product's price.
func commonRatio(ratio money.Decimal, tables []rates, bases []money.Cents, l length) money.Decimal {
	const halfCent = 500_000 // in millionths
	micros := big.NewInt(ratio.Millionths())
	for i, table := range tables {
		got, err := ratio.Repeated(1).Of(bases[i])
		if err != nil || got == table[l] || bases[i] == 0 {
			continue
		}
		// The highest ratio below price + ½, or the lowest from price − ½ on.
		margin := int64(halfCent - 1)
		if got < table[l] {
			margin = int64(bases[i]) - 1 - halfCent
		}
		micros.Mul(big.NewInt(int64(table[l])), big.NewInt(2*halfCent)).Add(micros, big.NewInt(margin)).Quo(micros, big.NewInt(int64(bases[i])))
		ratio, _ = money.ParseDecimal(micros.String() + "e-6")
	}
	return ratio
}

// fitOnUnit is exact for tables in exact proportion. A lone product's base is
// one currency unit, and several get the smallest whole numbers of units.
func fitOnUnit(tables []rates, lengths []length, currencyUnit money.Cents) (found fit, odd int) {
	scales := make([]money.Cents, len(tables))
	var common money.Cents
	for i, table := range tables {
		for _, cents := range table {
			scales[i] = cover.GCD(scales[i], cents)
		}
		common = cover.GCD(common, scales[i])
	}
	lead := slices.IndexFunc(scales, func(scale money.Cents) bool { return scale > 0 })
	if lead < 0 {
		return fit{}, 0
	}
	found = fit{multipliers{}, make([]money.Cents, len(tables))}
	for i, table := range tables {
		var err error
		if found.bases[i], err = currencyUnit.Times(int(scales[i] / common)); err != nil {
			return fit{}, i
		}
		for _, l := range lengths {
			if scales[i] > 0 && table[l]/scales[i] != tables[lead][l]/scales[lead] {
				return fit{}, i
			}
		}
	}
	for _, l := range lengths {
		var err error
		if found.multipliers[l], err = (tables[lead][l] / scales[lead] * common).Per(int(currencyUnit)); err != nil {
			return fit{}, lead
		}
	}
	return found, -1
}

// baseFor finds the base price at which these multipliers give back a table.
func (m multipliers) baseFor(table rates) (money.Cents, bool) {
	for _, l := range sortedLengths(table) {
		const million = 1_000_000
		if micros := m[l].Millionths(); micros > 0 {
			near := new(big.Int).Mul(big.NewInt(int64(table[l])), big.NewInt(million))
			near.Quo(near, big.NewInt(micros))
			for _, base := range []money.Cents{money.Cents(near.Int64()), money.Cents(near.Int64()) + 1} {
				if near.IsInt64() && m.giveBack(table, base) {
					return base, true
				}
			}
		}
	}
	return 0, false
}

// giveBack reports whether a base price gives every price of a table to the cent.
// The error in an extra unit's multiplier adds up, so those must hold for a year of them.
func (m multipliers) giveBack(table rates, base money.Cents) bool {
	type charge struct {
		multiplier money.Multiplier
		cents      money.Cents
	}
	var tiles []charge
	beyond := []charge{{}} // the longest tile, and each set of extras on top of it
	for _, l := range sortedLengths(table) {
		multiplier, known := m[l]
		if !known {
			return false
		}
		if !l.extra {
			beyond[0] = charge{multiplier.Repeated(1), table[l]}
			tiles = append(tiles, beyond[0])
			continue
		}
		count := l.inAYear()
		cents, err := table[l].Times(count)
		if err != nil {
			return false
		}
		for _, before := range beyond {
			beyond = append(beyond, charge{before.multiplier.Plus(multiplier.Repeated(int64(count))), before.cents + cents})
		}
	}
	return !slices.ContainsFunc(append(tiles, beyond...), func(c charge) bool {
		got, err := c.multiplier.Of(base)
		return err != nil || got != c.cents
	})
}
