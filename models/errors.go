package models

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ErrorCode is the stable kind of an [Error].
type ErrorCode string

// The error codes, as the API gives them in extensions.code.
const (
	CodeInvalid         ErrorCode = "INVALID"
	CodeNotFound        ErrorCode = "NOT_FOUND"
	CodeArchived        ErrorCode = "ARCHIVED"
	CodeConflict        ErrorCode = "CONFLICT"
	CodeNoPrice         ErrorCode = "NO_PRICE"
	CodeAmountTooLarge  ErrorCode = "AMOUNT_TOO_LARGE"
	CodeCouponRejected  ErrorCode = "COUPON_REJECTED"
	CodeLimitExceeded   ErrorCode = "LIMIT_EXCEEDED"
	CodeUnauthenticated ErrorCode = "UNAUTHENTICATED"
	CodeForbidden       ErrorCode = "FORBIDDEN"
	CodeInternal        ErrorCode = "INTERNAL"
)

// Path leads to a field, by names and list indexes.
type Path []any

// With returns a longer path, and leaves p as it is.
func (p Path) With(more ...any) Path { return slices.Concat(p, more) }

// String writes p as in "input.priceTiles[2].quantity".
func (p Path) String() string {
	var text strings.Builder
	for i, step := range p {
		if index, ok := step.(int); ok {
			fmt.Fprintf(&text, "[%d]", index)
			continue
		}
		if i > 0 {
			text.WriteByte('.')
		}
		fmt.Fprint(&text, step)
	}
	return text.String()
}

// Error is a problem that is safe to show to the caller.
type Error struct {
	Code        ErrorCode
	Field       Path // empty if no one field is at fault
	Message     string
	Nearest     *Nearest        // with CodeNoPrice for a quantity
	Reason      CouponRejection // with CodeCouponRejected
	PriceRuleID string          // with CodeNoPrice for a rental that is not offered
}

// Nearest holds the closest quantities that have a price, or nil for none.
type Nearest struct {
	Below *int `json:"below"`
	Above *int `json:"above"`
}

// Errorf returns an error for a field, which may be empty.
func Errorf(code ErrorCode, field, format string, args ...any) *Error {
	err := &Error{Code: code, Message: fmt.Sprintf(format, args...)}
	if field != "" {
		err.Field = Path{field}
	}
	return err
}

func (e *Error) Error() string {
	if len(e.Field) == 0 {
		return e.Message
	}
	return e.Field.String() + ": " + e.Message
}

// Errors collects problems, so that one answer reports them all.
type Errors []*Error

func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, err := range e {
		lines[i] = err.Error()
	}
	return strings.Join(lines, "\n")
}

// Err returns e, or nil if it is empty.
func (e Errors) Err() error {
	if len(e) == 0 {
		return nil
	}
	return e
}

// Add records a problem with a field.
func (e *Errors) Add(code ErrorCode, field, format string, args ...any) {
	*e = append(*e, Errorf(code, field, format, args...))
}

// Check records a [CodeInvalid] problem unless ok, and returns ok.
func (e *Errors) Check(ok bool, field, message string) bool {
	if !ok {
		e.Add(CodeInvalid, field, "%s", message)
	}
	return ok
}

// Nest records the problems of err, which may be nil, below a prefix.
func (e *Errors) Nest(err error, prefix ...any) {
	for _, problem := range Problems(err) {
		nested := *problem
		nested.Field = Path(prefix).With(problem.Field...)
		*e = append(*e, &nested)
	}
}

// Under returns the problems of err below a prefix, or nil if err is nil.
func Under(err error, prefix ...any) error {
	var errs Errors
	errs.Nest(err, prefix...)
	return errs.Err()
}

// Problems returns the coded problems in err. Any other error gives one
// [CodeInternal] problem that does not reveal it.
func Problems(err error) Errors {
	if err == nil {
		return nil
	}
	if many, ok := errors.AsType[Errors](err); ok {
		return many
	}
	if one, ok := errors.AsType[*Error](err); ok {
		return Errors{one}
	}
	return Errors{{Code: CodeInternal, Message: "internal error"}}
}
