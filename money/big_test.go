package money_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ratebook/ratebook/money"
)

// upTo picks the number of bits first, so that small and huge numbers are both common.
func upTo(random *rand.Rand, limit int64) int64 {
	return random.Int64N(limit>>random.IntN(big.NewInt(limit).BitLen()) + 1)
}

func signed(random *rand.Rand, limit int64) int64 {
	return upTo(random, limit) * (1 - 2*random.Int64N(2))
}

// rounded multiplies exactly. FloatString rounds half away from zero.
func rounded(factors ...*big.Rat) outcome {
	product := big.NewRat(1, 1)
	for _, factor := range factors {
		product.Mul(product, factor)
	}
	whole, _ := new(big.Int).SetString(product.FloatString(0), 10)
	if whole.CmpAbs(big.NewInt(int64(money.MaxCents))) > 0 {
		return tooLarge
	}
	return want(money.Cents(whole.Int64()))
}

func TestArithmeticAgreesWithMathBig(t *testing.T) {
	random, rat := rand.New(rand.NewPCG(1, 1)), big.NewRat
	decimal := func(micros int64) money.Decimal { return dec(rat(micros, 1e6).FloatString(6)) }
	for range 10_000 {
		n, micros := signed(random, int64(money.MaxCents)), signed(random, 1e18)
		positive, discount := upTo(random, 1e18), upTo(random, 1e8)
		part, whole := upTo(random, 1<<40), 1+upTo(random, 1<<40)
		from, to := 1+upTo(random, int64(money.MaxCents)-1), upTo(random, int64(money.MaxCents))
		c, amount := money.Cents(n), rat(n, 1)
		if text := decimal(positive).Repeated(1).String(); text != decimal(positive).String() {
			t.Fatalf("%d millionths as a multiplier read %s", positive, text)
		}
		if decimal(micros).Millionths() != micros {
			t.Fatalf("%d millionths read as %s", micros, decimal(micros))
		}
		for name, pair := range map[string][2]outcome{
			"Times":               {got(c.Times(int(part))), rounded(amount, rat(part, 1))},
			"Percent":             {got(c.Percent(decimal(micros))), rounded(amount, rat(micros, 1e8))},
			"PercentOfShare":      {got(c.PercentOfShare(decimal(micros), part, whole)), rounded(amount, rat(micros, 1e8), rat(part, whole))},
			"LessPercent":         {got(c.LessPercent(decimal(discount))), rounded(amount, rat(1e8-discount, 1e8))},
			"IncludedPercent":     {got(c.IncludedPercent(decimal(positive))), rounded(amount, rat(positive, 1e8+positive))},
			"CentsFor":            {got(decimal(positive).CentsFor(int(part), int(whole))), rounded(rat(positive, 1e6), rat(part, whole))},
			"ChangeOfShare":       {got(c.ChangeOfShare(money.Cents(from), money.Cents(to), part, whole)), rounded(amount, rat(part, whole), rat(to-from, from))},
			"Multiplier.Repeated": {got(decimal(positive).Repeated(part).Repeated(whole % 64).Of(c)), rounded(amount, rat(positive, 1e6), rat(part*(whole%64), 1))},
			"Multiplier": {
				got(decimal(positive).Repeated(part).Plus(decimal(positive).Repeated(whole)).Of(c)),
				rounded(amount, rat(positive, 1e6), rat(part+whole, 1)),
			},
		} {
			if pair[0] != pair[1] {
				t.Fatalf("%s: got %v, want %v, for %d cents, %d, %d and %d millionths, and %d of %d",
					name, pair[0], pair[1], n, micros, positive, discount, part, whole)
			}
		}
	}
}

func TestSpreadGoesByLargestRemainder(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 2000 {
		amount, weights, total := upTo(random, int64(money.MaxCents)), make([]int64, 1+random.IntN(6)), int64(0)
		for i := range weights {
			weights[i] = 1 + upTo(random, int64(money.MaxCents))
			total += weights[i]
		}
		expected, remainders, left := make([]int64, len(weights)), make([]int64, len(weights)), amount
		for i, weight := range weights {
			exact := new(big.Int).Mul(big.NewInt(amount), big.NewInt(weight))
			share, remainder := exact.QuoRem(exact, big.NewInt(total), new(big.Int))
			expected[i], remainders[i] = share.Int64(), remainder.Int64()
			left -= expected[i]
		}
		for range left {
			largest := 0
			for i, remainder := range remainders {
				if remainder > remainders[largest] {
					largest = i
				}
			}
			expected[largest]++
			remainders[largest] = -1
		}
		for i, share := range money.Cents(amount).Spread(weights) {
			if int64(share) != expected[i] {
				t.Fatalf("%d over %v: share %d is %d, want %v", amount, weights, i, share, expected)
			}
		}
	}
}
