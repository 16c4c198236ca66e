package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/cover"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// overcharge is a length for which a table that rounds up asks more than its shorter rates together.
type overcharge struct {
	seconds           int
	charged, together money.Cents
}

// overcharged is what one sheet has of those. A list for a whole shop has them in most rows, so only the first few are named.
type overcharged struct{ named, others int }

const mostOverchargesNamed = 5

// warnOfRoundingUp tells what an owner may not expect of a table that rounds up.
func (im *importer) warnOfRoundingUp(e *entry, table rates) {
	lengths, s := sortedLengths(table), e.first.sheet
	if s.file.ofGrid {
		return // the findings say it, and these words are for a file
	}
	lengths = slices.DeleteFunc(lengths, func(l length) bool { return l.extra && table[l] == 0 })
	if len(lengths) > 0 && !lengths[len(lengths)-1].extra {
		im.Warnf(s.whole(), `has rates with no price for extra time, so any time past %s is free; add a column such as "extra day"`, lengths[len(lengths)-1])
	}
	if len(lengths) > models.MaxParts {
		return // validation names the limit
	}
	switch found, ok := table.firstOvercharge(lengths); {
	case !ok:
	case s.overcharged.named == mostOverchargesNamed:
		s.overcharged.others++
	default:
		s.overcharged.named++
		im.Warnf(e.first.place(), `%q rounds up, so a rental of %s costs %s, though its shorter rates together cost %s; `+
			`to charge the cheapest mix, import new groups with --rate-tables best-rate, or write "best rate" in the column "per"`,
			e.product.Name, lengthInWords(found.seconds), im.amountText(found.charged), im.amountText(found.together))
	}
}

func (s *sheet) warnOfOtherOvercharges(log *report.Log) {
	if others := s.overcharged.others; others > 0 {
		log.Warnf(s.whole(), "has %s where rounding up can cost more than shorter rates together; see --rate-tables best-rate", report.Count(others, "more rate table"))
	}
}

func lengthInWords(seconds int) string {
	if seconds%wallclock.Day == 0 {
		return report.Count(seconds/wallclock.Day, "day")
	}
	return lengthOf(seconds/wallclock.Minute, models.Minutes).String()
}

// firstOvercharge tries twice each rate first, which is easiest to check. Then it tries the first moment
// after each rate, where the gap is widest, and some lengths of extra time. lengths are those of the table, in order.
func (table rates) firstOvercharge(lengths []length) (overcharge, bool) {
	var tiles []overcharge // each length at its price
	var extras []length
	for _, l := range lengths {
		switch last := len(tiles) - 1; {
		case l.extra:
			extras = append(extras, l)
		case last >= 0 && tiles[last].seconds == l.seconds():
			tiles[last].charged = min(tiles[last].charged, table[l])
		case l.count <= models.MaxPeriodDays*wallclock.Day/l.period.Seconds(): // validation refuses the others
			tiles = append(tiles, overcharge{seconds: l.seconds(), charged: table[l]})
		}
	}
	for _, past := range []func(int) int{func(n int) int { return 2 * n }, func(n int) int { return n + 1 }} {
		for _, tile := range tiles {
			seconds := past(tile.seconds)
			if next := slices.IndexFunc(tiles, func(t overcharge) bool { return t.seconds >= seconds }); next > 0 {
				if cost, reach := cheapestMix(tiles[:next], seconds); cost < tiles[next].charged {
					return overcharge{min(reach, tiles[next].seconds), tiles[next].charged, cost}, true
				}
			}
		}
	}
	if len(tiles) == 0 || len(extras) == 0 {
		return overcharge{}, false
	}
	// Whole numbers of the largest extra unit cost exactly that many of it.
	longest, unit := tiles[len(tiles)-1], extras[len(extras)-1]
	for _, beyond := range []int{longest.seconds, 1, models.Years.Seconds()} {
		count := (beyond + unit.seconds() - 1) / unit.seconds()
		extra, err := table[unit].Times(count)
		found := overcharge{seconds: longest.seconds + count*unit.seconds(), charged: longest.charged + extra}
		if found.together, _ = cheapestMix(tiles, found.seconds); err == nil && found.together < found.charged {
			return found, true
		}
	}
	return overcharge{}, false
}

var cent = money.MustDecimal("1")

// cheapestMix returns what the cheapest set of tiles for a length costs, and how long it is.
func cheapestMix(tiles []overcharge, seconds int) (cost money.Cents, reach int) {
	pieces, counts := make([]cover.Piece, len(tiles)), make([]int64, len(tiles))
	for i, tile := range tiles {
		pieces[i] = cover.Piece{Size: int64(tile.seconds), Price: cent.Repeated(int64(tile.charged))}
	}
	cost, err := cover.New(pieces, cover.BySearch).Cost(int64(seconds), counts, nil).Of(1)
	if err != nil {
		return 2 * money.MaxCents, seconds
	}
	for i, count := range counts {
		reach += int(count) * tiles[i].seconds
	}
	return cost, reach
}
