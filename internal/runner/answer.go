package runner

import (
	"bytes"
	"context"
	"io"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/plan"
)

// WriteRows is how the generated code writes a list: row by row, so that each
// is paid for before the next is made, and only its bytes are kept.
func WriteRows(ctx context.Context, count int, row func(context.Context, int) graphql.Marshaler) graphql.Array {
	e := executionOf(ctx)
	e.meter.Spend(count * budget.Row)
	rows := make(graphql.Array, count)
	for i := range rows {
		rows[i] = e.writeNow(row(graphql.WithFieldContext(ctx, &graphql.FieldContext{Index: &i}), i))
	}
	return rows
}

// gqlgen knows a null by its identity, and passes it up where none may stand.
func isNull(value graphql.Marshaler) bool {
	return value == graphql.Null || value == graphql.RequiredNull
}

// metered returns a value whose bytes are paid for as they are written.
func (e *execution) metered(value graphql.Marshaler) graphql.Marshaler {
	if isNull(value) {
		return value
	}
	return &meteredValue{value: value, meter: e.meter}
}

// writeNow returns a value as bytes that are paid for.
func (e *execution) writeNow(value graphql.Marshaler) graphql.Marshaler {
	if isNull(value) {
		return value
	}
	e.scratch.Reset()
	e.metered(value).MarshalGQL(&e.scratch)
	return paid(bytes.Clone(e.scratch.Bytes()))
}

// meteredValue is also the writer that its value is written to.
type meteredValue struct {
	value graphql.Marshaler
	meter *budget.Meter
	to    io.Writer
}

func (m *meteredValue) MarshalGQL(w io.Writer) {
	m.to = w
	m.value.MarshalGQL(m)
}

func (m *meteredValue) Write(data []byte) (int, error) {
	m.meter.Spend(len(data) * budget.Byte)
	return m.to.Write(data)
}

func (m *meteredValue) WriteString(text string) (int, error) {
	m.meter.Spend(len(text) * budget.Byte)
	return io.WriteString(m.to, text)
}

// writtenAt is a part of a plan's output, which may yet move as it grows.
type writtenAt struct {
	out        *plan.Output
	from, till int
}

func (v writtenAt) MarshalGQL(w io.Writer) { paid(v.out.JSON[v.from:v.till]).MarshalGQL(w) }

// paid is JSON that the meter has already counted.
type paid []byte

func (p paid) MarshalGQL(w io.Writer) {
	if metered, ok := w.(*meteredValue); ok {
		w = metered.to
	}
	if buffer, ok := w.(*bytes.Buffer); ok {
		const closingBrackets = 256
		buffer.Grow(len(p) + closingBrackets) // or the first of them would double a large buffer
	}
	_, _ = w.Write(p) // gqlgen writes to memory
}
