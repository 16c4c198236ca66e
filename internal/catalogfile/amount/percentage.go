package amount

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ratebook/ratebook/money"
)

// ErrNotPercentage is the error for text that is no number, or has another unit.
var ErrNotPercentage = errors.New("is not a percentage such as 25 or 12.5%")

var typedPercentage = regexp.MustCompile(`^(?:% ?)?(?:\+|([-−–]))? ?(\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?|[.,]\d+) ?%?$`)

// Percentage reads a typed percentage, such as "12,5 %" or "-10". None has thousands, so a mark always starts the decimals.
func Percentage(text string) (money.Decimal, error) {
	parts := typedPercentage.FindStringSubmatch(strings.TrimSpace(plain(text)))
	if parts == nil {
		return money.Decimal{}, ErrNotPercentage
	}
	number := strings.Replace(parts[2], ",", ".", 1)
	if parts[1] != "" {
		number = "-" + number
	}
	return money.ParseDecimal(number)
}

// FractionAsPercentage reads the number behind a workbook's percent format: 0.25 is 25.
func FractionAsPercentage(fraction string) (money.Decimal, error) {
	percentage, err := money.ParseDecimal(fraction + "e2")
	if err != nil {
		return percentage, fmt.Errorf("as a percentage %w", err)
	}
	return percentage, nil
}
