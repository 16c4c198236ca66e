// Package scalar reads and writes the schema's scalars. A value that cannot be read is an INVALID error.
package scalar

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Invalid returns the error for a value that is not what its field takes.
func Invalid(value any, cause any) error {
	var shown string
	switch v := value.(type) {
	case nil:
		return models.Errorf(models.CodeInvalid, "", "cannot be null; give a value, or leave it out")
	case string:
		shown = fmt.Sprintf("%.60q", v)
	case map[string]any:
		shown = "an object"
	case []any, []string:
		shown = "a list"
	default:
		shown = fmt.Sprintf("%.60s", fmt.Sprint(v))
	}
	return models.Errorf(models.CodeInvalid, "", "%s %v", shown, cause)
}

// wholeNumber reads an integer. Some JSON encoders write 100 as 100.0 or 1e2.
func wholeNumber(value any) (int64, bool) {
	switch v := value.(type) {
	case int:
		return int64(v), true
	case int64:
		return v, true
	case json.Number:
		if n, err := strconv.ParseInt(string(v), 10, 64); err == nil {
			return n, true
		}
		const million = 1_000_000
		d, err := money.ParseDecimal(string(v))
		return d.Millionths() / million, err == nil && d.Millionths()%million == 0
	}
	return 0, false
}

// MarshalInt writes an Int.
func MarshalInt(n int) graphql.Marshaler { return graphql.MarshalInt(n) }

// UnmarshalInt holds an Int to 32 bits, which gqlgen's own does not.
func UnmarshalInt(value any) (int, error) {
	n, ok := wholeNumber(value)
	if !ok || n < math.MinInt32 || n > math.MaxInt32 {
		return 0, Invalid(value, "is not a whole number of at most 32 bits")
	}
	return int(n), nil
}

// MarshalCents writes an amount as a JSON number.
func MarshalCents(amount money.Cents) graphql.Marshaler { return graphql.MarshalInt64(int64(amount)) }

// UnmarshalCents reads an amount.
func UnmarshalCents(value any) (money.Cents, error) {
	n, ok := wholeNumber(value)
	if !ok || !money.Cents(n).InRange() {
		return 0, Invalid(value, "is not a whole number of cents within ±9007199254740991; 18.50 is 1850")
	}
	return money.Cents(n), nil
}

// MarshalDecimal writes a decimal as a string.
func MarshalDecimal(d money.Decimal) graphql.Marshaler { return graphql.MarshalString(d.String()) }

// UnmarshalDecimal reads the digits of a string or a number, never a float.
func UnmarshalDecimal(value any) (money.Decimal, error) {
	switch value.(type) {
	case string, json.Number, int, int64:
		d, err := money.ParseDecimal(fmt.Sprint(value))
		if err != nil {
			return d, Invalid(value, err)
		}
		return d, nil
	}
	return money.Decimal{}, Invalid(value, "is not a decimal number such as 12.5")
}

// MarshalTimeOfDay writes HH:mm.
func MarshalTimeOfDay(t models.TimeOfDay) graphql.Marshaler { return graphql.MarshalString(t.String()) }

// UnmarshalTimeOfDay reads a time of day.
func UnmarshalTimeOfDay(value any) (models.TimeOfDay, error) {
	return fromText(value, models.ParseTimeOfDay)
}

// MarshalDateTime writes an input back as it was given.
func MarshalDateTime(d models.DateTime) graphql.Marshaler {
	return graphql.WriterFunc(func(w io.Writer) {
		text, _ := d.MarshalText() // it cannot fail
		graphql.MarshalString(string(text)).MarshalGQL(w)
	})
}

// UnmarshalDateTime reads a time, which the catalog's settings then place.
func UnmarshalDateTime(value any) (models.DateTime, error) {
	return fromText(value, models.ParseDateTime)
}

func fromText[T any](value any, parse func(string) (T, error)) (T, error) {
	text, _ := value.(string)
	parsed, err := parse(text)
	if err != nil {
		return parsed, Invalid(value, err)
	}
	return parsed, nil
}
