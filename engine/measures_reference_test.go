package engine_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file prices a job as naively as the rules are written: in math/big's fractions, and by walking through quantities.

func fraction(value any) *big.Rat {
	n, _ := new(big.Rat).SetString(fmt.Sprint(value))
	return n
}

func sum(a, b *big.Rat) *big.Rat        { return new(big.Rat).Add(a, b) }
func difference(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func times(a, b *big.Rat) *big.Rat      { return new(big.Rat).Mul(a, b) }
func over(a, b *big.Rat) *big.Rat       { return new(big.Rat).Quo(a, b) }
func larger(a, b *big.Rat) *big.Rat     { return slices.MaxFunc([]*big.Rat{a, b}, (*big.Rat).Cmp) }
func smaller(a, b *big.Rat) *big.Rat    { return slices.MinFunc([]*big.Rat{a, b}, (*big.Rat).Cmp) }

const largestRun = 40 // no random row starts above it

// naiveJob is a random product with options, and a request for it.
type naiveJob struct {
	group   *models.ProductGroup
	product *models.Product
	groups  []*models.OptionGroup
	values  map[string]money.Decimal
	length  int
	refused map[models.ErrorCode]bool
}

func (j *naiveJob) rounded(n *big.Rat) money.Cents {
	whole, _ := new(big.Int).SetString(n.FloatString(0), 10)
	if whole.CmpAbs(big.NewInt(int64(money.MaxCents))) > 0 {
		j.refused[models.CodeAmountTooLarge] = true
		return 0
	}
	return money.Cents(whole.Int64())
}

func (j *naiveJob) days() int {
	if j.group.PriceType == models.PriceByRunSize {
		return 0
	}
	return (j.length + day - 1) / day
}

func (j *naiveJob) unitsOfOne(p *models.MeasurePrice) *big.Rat {
	side := func(i int) *big.Rat { return fraction(j.values[p.Measures[i]]) }
	units := fraction(1)
	switch p.Basis {
	case models.BasisValue:
		units = side(0)
	case models.BasisArea:
		units = times(side(0), side(1))
	case models.BasisPerimeter:
		units = sum(sum(side(0), side(1)), sum(side(0), side(1)))
	}
	units = over(units, fraction(p.Per))
	for range j.days() {
		units = larger(difference(units, fraction(p.FreeUnitsPerDay)), fraction(0))
	}
	if p.RoundUpTo != nil {
		if steps := over(units, fraction(*p.RoundUpTo)); !steps.IsInt() {
			units = times(sum(fraction(new(big.Int).Quo(steps.Num(), steps.Denom())), fraction(1)), fraction(*p.RoundUpTo))
		}
	}
	return larger(units, fraction(p.MinUnits))
}

func (j *naiveJob) measurePrice(p *models.MeasurePrice, quantity int) money.Cents {
	units, pieces := j.unitsOfOne(p), fraction(quantity)
	if p.TierScope == models.TiersPerLine {
		units, pieces = times(units, pieces), fraction(1)
	}
	price, start := fraction(0), fraction(0)
	for _, tier := range p.Tiers {
		end := larger(units, start)
		if tier.UpTo != nil {
			end = fraction(*tier.UpTo)
		}
		switch entered := units.Cmp(start) > 0; {
		case entered && p.TierMode == models.TiersGraduated:
			price = sum(price, sum(times(difference(smaller(units, end), start), fraction(tier.UnitPriceInCents)), fraction(int64(tier.FlatInCents))))
		case entered:
			price = sum(times(units, fraction(tier.UnitPriceInCents)), fraction(int64(tier.FlatInCents)))
		}
		start = end
	}
	if units.Cmp(start) > 0 {
		j.refused[models.CodeNoPrice] = true
		return 0
	}
	return j.rounded(times(price, pieces))
}

func rowOf(rows []*models.QuantityPrice, quantity int) (found *models.QuantityPrice) {
	for _, r := range rows {
		if r.StartQty <= quantity && quantity <= r.Last() && (found == nil || r.IsExact()) {
			found = r
		}
	}
	return found
}

// fromTable returns an amount, or else a percentage row.
func (j *naiveJob) fromTable(rows []*models.QuantityPrice, quantity int) (money.Cents, *models.QuantityPrice) {
	at := func(quantity int) *big.Rat {
		r := rowOf(rows, quantity)
		return sum(fraction(int64(r.PriceInCents)), times(over(fraction(quantity), fraction(r.Qty)), fraction(r.PricePerQtyInCents)))
	}
	above, below := quantity, quantity
	for j.group.BetweenRuns != models.BetweenNoPrice && above <= largestRun && rowOf(rows, above) == nil {
		above++
	}
	if rowOf(rows, above) == nil {
		j.refused[models.CodeNoPrice] = true
		return 0, nil
	}
	for below > 0 && rowOf(rows, below) == nil {
		below--
	}
	switch {
	case rowOf(rows, above).IsPercentage():
		return 0, rowOf(rows, above)
	case j.group.BetweenRuns != models.BetweenInterpolate || below == above || below == 0 || rowOf(rows, below).IsPercentage():
		return j.rounded(at(above)), nil
	}
	return j.rounded(over(sum(times(at(below), fraction(above-quantity)), times(at(above), fraction(quantity-below))), fraction(above-below))), nil
}

// price returns the base price, the measure charges, each option's price and the total, unless it refuses.
func (j *naiveJob) price(quantity int, chosen []*models.Option) (amounts []money.Cents) {
	j.refused = map[models.ErrorCode]bool{}
	base := j.product.BasePriceInCents * money.Cents(quantity)
	switch j.group.PriceType {
	case models.PriceSimple:
		base *= money.Cents(j.days())
	case models.PriceByRunSize:
		base, _ = j.fromTable(j.product.QuantityPrices, quantity)
	}
	for _, p := range j.product.MeasurePrices {
		amounts = append(amounts, j.measurePrice(p, quantity))
		base = j.rounded(fraction(int64(base + amounts[len(amounts)-1])))
	}
	total, prices := base, make([]money.Cents, len(chosen))
	for _, late := range []bool{false, true} {
		of, reductions := total, []int{}
		for i, o := range chosen {
			var price money.Cents
			var percentage *models.QuantityPrice
			if o.Prices != nil {
				price, percentage = j.fromTable(o.Prices, quantity)
			}
			if late != (percentage != nil && percentage.OfTotal) {
				continue
			}
			for _, p := range o.MeasurePrices {
				price = j.rounded(fraction(int64(price + j.measurePrice(p, quantity))))
			}
			if percentage != nil {
				price += j.rounded(over(times(fraction(int64(of)), fraction(*percentage.Percentage)), fraction(100)))
			}
			if prices[i] = price; price < 0 {
				reductions = append(reductions, i)
			} else {
				total = j.rounded(fraction(int64(total + price)))
			}
		}
		for _, i := range reductions {
			prices[i] = max(prices[i], -total)
			total += prices[i]
		}
	}
	return slices.Concat([]money.Cents{base}, amounts, prices, []money.Cents{total})
}

func (j *naiveJob) allows(chosen []*models.Option, heedDependencies bool) bool {
	has := func(id string) bool {
		return slices.ContainsFunc(chosen, func(o *models.Option) bool { return o.ID == id })
	}
	for _, group := range j.groups {
		count := 0
		for _, o := range group.Options {
			if !has(o.ID) {
				continue
			}
			if count++; heedDependencies && (slices.ContainsFunc(o.Excludes, has) || o.RequiresOneOf != nil && !slices.ContainsFunc(o.RequiresOneOf, has)) {
				return false
			}
		}
		if count < group.MinChoices || count > group.MaxChoices || !heedDependencies && count > group.MinChoices {
			return false
		}
	}
	return true
}

func randomDecimal(random *rand.Rand, most int) string {
	return fmt.Sprint(1+random.IntN(most), pick(random, "", "", ".5", ".25", fmt.Sprintf(".%06d", random.IntN(1e6))))
}

func randomMeasurePrices(random *rand.Rand, most int) (prices []*models.MeasurePrice) {
	for range random.IntN(most + 1) {
		tiers, end := "", 0
		for range random.IntN(3) {
			end += 1 + random.IntN(pick(random, 4, 60))
			tiers += fmt.Sprintf("%d%s=%s+%d ", end, pick(random, "", ".5"), randomDecimal(random, 900), pick(random, 0, 0, 250))
		}
		if tiers == "" || random.IntN(8) > 0 {
			tiers += fmt.Sprintf("=%s+%d", pick(random, "0", randomDecimal(random, 500), randomDecimal(random, 500)), pick(random, 0, 99))
		}
		unchanged := func(*models.MeasurePrice) {}
		prices = append(prices, charge(pick(random, "PIECES", "VALUE a", "VALUE b", "AREA a b", "AREA a a", "PERIMETER a b"), tiers,
			dividedBy(pick(random, "1", "1", "144", "0.3", randomDecimal(random, 9))), freeADay(pick(random, "0", "0", randomDecimal(random, 5))),
			roundedTo(pick(random, "", "", "1", randomDecimal(random, 3))), raisedTo(pick(random, "0", "0", randomDecimal(random, 9))),
			pick(random, byLine, unchanged), pick(random, graduated, unchanged)))
	}
	return prices
}

func randomRuns(random *rand.Rand, percentages bool) (rows []*models.QuantityPrice) {
	for start := 1 + random.IntN(8); start <= largestRun; start += 1 + random.IntN(12) {
		r := row(start, start+pick(random, 0, 0, random.IntN(9)), money.Cents(random.IntN(5000)), forEvery(pick(random, 1, 3, 10), pick(random, "0", randomDecimal(random, 90))))
		if percentages && random.IntN(3) == 0 {
			r = with(row(start, *r.EndQty, 0), func(r *models.QuantityPrice) {
				r.Percentage, r.OfTotal = new(dec(pick(random, "-80", "-12.5", randomDecimal(random, 60), randomDecimal(random, 60)))), random.IntN(2) == 0
			})
		}
		rows, start = append(rows, r), *r.EndQty
	}
	return rows
}

func randomJob(random *rand.Rand) (*naiveJob, *engine.Snapshot) {
	most := pick(random, 3, 12, 12, 300, 900_000_000)
	j := &naiveJob{length: 1 + random.IntN(4*day), values: map[string]money.Decimal{"a": dec(randomDecimal(random, most)), "b": dec(randomDecimal(random, most))}}
	j.group = group("group", priced(pick(random, models.PriceFixed, models.PriceSimple, models.PriceByRunSize, models.PriceByRunSize)), offering("g0"),
		measuredBy("a,,1,,,"+j.values["a"].String(), "b,m,1,,,"+j.values["b"].String()),
		betweenRuns(pick(random, models.BetweenNoPrice, models.BetweenNextRun, models.BetweenInterpolate, models.BetweenInterpolate)))
	j.product = charging(product("item", "group", money.Cents(random.IntN(3000)), randomRuns(random, false)...), randomMeasurePrices(random, 2)...)
	records := []models.Record{j.group, j.product}
	for g, owner := range []string{"", "group"} {
		options := choice(fmt.Sprint("g", g), owner, pick(random, 0, 0, 1, 1, 2), 3)
		for o := range 3 {
			other := fmt.Sprint("o", (3*g+o+1+random.IntN(5))%6)
			options.Options = append(options.Options, &models.Option{
				ID: fmt.Sprint("o", 3*g+o), Name: "Option", Prices: pick(random, nil, randomRuns(random, true), randomRuns(random, true)),
				MeasurePrices: randomMeasurePrices(random, random.IntN(3)),
				Excludes:      pick(random, []string{other}, nil, nil, nil, nil, nil, nil, nil), RequiresOneOf: pick(random, []string{other}, nil, nil, nil, nil, nil, nil, nil),
			})
		}
		j.groups, records = append(j.groups, options), append(records, options)
	}
	return j, catalogOf(records...)
}

// subset picks options by the bits of a number.
func (j *naiveJob) subset(bits int) (chosen []*models.Option, ids []string) {
	for i, o := range slices.Concat(j.groups[0].Options, j.groups[1].Options) {
		if bits>>i&1 == 1 {
			chosen, ids = append(chosen, o), append(ids, o.ID)
		}
	}
	return chosen, ids
}

func (j *naiveJob) String() string { return shown([]any{j.group, j.product, j.groups, j.length}) }

func TestConfiguredPricesAgainstTheReference(t *testing.T) {
	outcomes := map[string]int{}
	for seed := range uint64(2 * *cases) {
		random := rand.New(rand.NewPCG(seed, 14))
		j, s := randomJob(random)
		quantity, pricer := pick(random, 1+random.IntN(largestRun), 1+random.IntN(largestRun), 1+random.IntN(largestRun), 1e9), pricerFor(s, lasting(j.length))
		chosen, ids := j.subset(random.IntN(64))
		j.values["a"] = pick(random, j.values["a"], dec(randomDecimal(random, 20)))
		measures := given("A=" + j.values["a"].String())

		want := j.price(quantity, chosen)
		for _, p := range j.product.MeasurePrices {
			if _, err := money.ParseDecimal(j.unitsOfOne(p).FloatString(6)); err != nil {
				j.refused[models.CodeAmountTooLarge] = true
			}
		}
		if !j.allows(chosen, true) {
			j.refused = map[models.ErrorCode]bool{models.CodeInvalid: true}
		}
		price, err := pricer.ConfiguredWithMeasures("item", quantity, ids, measures)
		if err != nil || len(j.refused) > 0 {
			if err == nil || !j.refused[models.Problems(err)[0].Code] {
				t.Fatalf("seed %d: got %v, want %v, for %d with %v of %s", seed, err, j.refused, quantity, ids, j)
			}
			outcomes[string(models.Problems(err)[0].Code)]++
			continue
		}
		outcomes["priced"]++
		got := []money.Cents{price.BasePriceInCents}
		for i, charge := range price.MeasureCharges {
			got = append(got, charge.PriceInCents)
			expect(t, fmt.Sprint("the units of seed ", seed), charge.Units, dec(j.unitsOfOne(j.product.MeasurePrices[i]).FloatString(6)))
		}
		for _, o := range price.Options {
			got = append(got, o.PriceInCents)
		}
		if got = append(got, price.PriceInCents); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v, for %d with %v of %s", seed, got, want, quantity, ids, j)
		}
		checkOtherWaysAgree(t, seed, s, pricer, price, ids, measures)
	}
	for _, outcome := range []string{"priced", "INVALID", "NO_PRICE", "AMOUNT_TOO_LARGE"} {
		if outcomes[outcome] < *cases/50 {
			t.Errorf("too few cases are %s: %v", outcome, outcomes)
		}
	}
}

func checkOtherWaysAgree(t *testing.T, seed uint64, s *engine.Snapshot, pricer *engine.Pricer, price *engine.ConfiguredPrice, ids []string, measures []*models.MeasureValueInput) {
	var explained money.Cents
	for _, step := range price.Explanation() {
		explained += step.AmountInCents
	}
	expect(t, fmt.Sprint("the explanation of seed ", seed), explained, price.PriceInCents)

	configurator := must(pricer.ConfiguratorWithMeasures("item", &price.Quantity, ids, measures))
	expect(t, fmt.Sprint("the configurator of seed ", seed), configurator.Price.PriceInCents, price.PriceInCents)
	for _, group := range configurator.OptionGroups {
		for _, offer := range group.Options {
			if at := slices.Index(ids, offer.Option.ID); at >= 0 && *offer.PriceInCents >= 0 { // an offer's reduction is not cut
				expect(t, fmt.Sprint("an offer of seed ", seed), *offer.PriceInCents, price.Options[at].PriceInCents)
			}
		}
	}
	if price.Each == nil {
		input := &models.QuoteInput{Lines: []*models.QuoteLineInput{{ItemID: new("item"), Quantity: price.Quantity, OptionIDs: ids, Measures: measures}}}
		expect(t, fmt.Sprint("the quote of seed ", seed), must(s.Quote(input, now)).SubtotalInCents, price.PriceInCents)
	}
}

func TestFromPricesAgainstTryingEverything(t *testing.T) {
	for seed := range uint64(*cases / 20) {
		j, s := randomJob(rand.New(rand.NewPCG(seed, 15)))
		if j.values["a"].Cmp(dec("1000")) > 0 || j.values["b"].Cmp(dec("1000")) > 0 {
			continue
		}
		most, want := 1, money.Cents(-1)
		if j.group.PriceType == models.PriceByRunSize {
			most = largestRun + 9
		}
		for bits := range 64 {
			chosen, _ := j.subset(bits)
			for quantity := 1; quantity <= most && j.allows(chosen, false); quantity++ {
				if amounts := j.price(quantity, chosen); len(j.refused) == 0 && (want < 0 || amounts[len(amounts)-1] < want) {
					want = amounts[len(amounts)-1]
				}
			}
		}
		got := money.Cents(-1)
		if from := must(s.FromPrice(j.group, lasting(j.length))); from != nil {
			got = from.PriceInCents
		}
		if got != want {
			t.Errorf("seed %d: got %d, want %d, for %s", seed, got, want, j)
		}
	}
}
