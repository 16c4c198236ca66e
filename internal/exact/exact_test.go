package exact_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// pair is one number, held both ways.
type pair struct {
	exact.Number
	want *big.Rat
}

func randomPair(random *rand.Rand) pair {
	millionths := random.Int64N(1<<(1+random.IntN(59))) * [...]int64{1, 1, -1}[random.IntN(3)]
	if random.IntN(4) == 0 {
		return pair{exact.Int(millionths), big.NewRat(millionths, 1)}
	}
	millionths -= millionths % [...]int64{1, 1000, 500_000}[random.IntN(3)]
	decimal, _ := money.FromMillionths(millionths)
	return pair{exact.Of(decimal), big.NewRat(millionths, 1_000_000)}
}

func roundUpTo(n, step *big.Rat) *big.Rat {
	steps := new(big.Rat).Quo(n, step)
	whole := new(big.Rat).SetInt(new(big.Int).Quo(steps.Num(), steps.Denom()))
	if whole.Cmp(steps) < 0 {
		whole.Add(whole, big.NewRat(1, 1))
	}
	return whole.Mul(whole, step)
}

// FloatString rounds half away from zero, as amounts do.
func TestAgainstBigRat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		n := randomPair(random)
		for range 4 {
			other := randomPair(random)
			if got, want := n.Cmp(other.Number), n.want.Cmp(other.want); got != want {
				t.Fatalf("%v against %v gives %d, want %d", n.want, other.want, got, want)
			}
			switch operation := random.IntN(5); {
			case operation == 0:
				n = pair{n.Minus(other.Number), new(big.Rat).Sub(n.want, other.want)}
			case operation == 1:
				n = pair{n.Times(other.Number), new(big.Rat).Mul(n.want, other.want)}
			case operation == 2 && other.Sign() > 0:
				n = pair{n.Over(other.Number), new(big.Rat).Quo(n.want, other.want)}
			case operation == 3 && other.Sign() > 0:
				n = pair{n.RoundUpTo(other.Number), roundUpTo(n.want, other.want)}
			default:
				n = pair{n.Plus(other.Number), new(big.Rat).Add(n.want, other.want)}
			}
			checkResults(t, n)
		}
	}
}

func checkResults(t *testing.T, n pair) {
	whole, _ := new(big.Int).SetString(n.want.FloatString(0), 10)
	cents, err := n.Cents()
	if fits := whole.CmpAbs(big.NewInt(int64(money.MaxCents))) <= 0; fits != (err == nil) || fits && int64(cents) != whole.Int64() {
		t.Fatalf("%v gives %d cents and %v, want %v", n.want, cents, err, whole)
	}
	text := n.want.FloatString(6)
	want, wantErr := money.ParseDecimal(text)
	if got, err := n.Decimal(); got != want || (err == nil) != (wantErr == nil) {
		t.Fatalf("%v gives the decimal %v and %v, want %v", n.want, got, err, text)
	}
	rounded, _ := new(big.Rat).SetString(text)
	if written, _ := new(big.Rat).SetString(n.String()); written.Cmp(rounded) != 0 || strings.Contains(n.String(), ".") && strings.HasSuffix(n.String(), "0") {
		t.Fatalf("%v is written %s", n.want, n.Number)
	}
	if n.IsDecimal() != (rounded.Cmp(n.want) == 0) {
		t.Fatalf("%v: IsDecimal is %v", n.want, n.IsDecimal())
	}
}
