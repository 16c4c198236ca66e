package plan

import (
	"context"
	"strconv"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/budget"
)

// Output is JSON being written, whose bytes are paid for as it grows.
type Output struct {
	JSON []byte
	// Failed is set by a field with an error, or a null where none may stand. What is written is then of no use.
	Failed  bool
	Context context.Context // for the scalars that need the catalog's zone
	meter   *budget.Meter
	paid    int             // bytes
	times   [29]writtenTime // the rows of a page repeat a few; a prime, since most are whole days apart
}

type writtenTime struct {
	time       time.Time
	from, till int // in JSON
}

var outputs = sync.Pool{New: func() any { return new(Output) }}

// NewOutput returns an empty output, in memory that an earlier one may have had.
func NewOutput(ctx context.Context, meter *budget.Meter) *Output {
	o := outputs.Get().(*Output)
	o.Context, o.meter = ctx, meter
	return o
}

// Release lets another request have the memory.
func (o *Output) Release() {
	const maxKept = 1 << 20
	if cap(o.JSON) <= maxKept {
		*o = Output{JSON: o.JSON[:0]}
		outputs.Put(o)
	}
}

// Pay spends what was written since it was last called.
func (o *Output) Pay() {
	owed := len(o.JSON) - o.paid
	o.paid = len(o.JSON)
	o.meter.Spend(owed * budget.Byte)
}

// Raw writes text that is JSON as it stands.
func (o *Output) Raw(text string) { o.JSON = append(o.JSON, text...) }

// Byte writes a bracket.
func (o *Output) Byte(b byte) { o.JSON = append(o.JSON, b) }

// Key starts a field.
func (o *Output) Key(f *Field) {
	const maxOwed = 1 << 10
	if o.JSON = append(o.JSON, f.key...); len(o.JSON)-o.paid > maxOwed {
		o.Pay()
	}
}

// Row starts an element of a list.
func (o *Output) Row(index int) {
	if index > 0 {
		o.Byte(',')
	}
	o.meter.Spend(budget.Step)
}

// Int writes a whole number.
func (o *Output) Int(n int64) { o.JSON = strconv.AppendInt(o.JSON, n, 10) }

// Bool writes true or false.
func (o *Output) Bool(b bool) { o.JSON = strconv.AppendBool(o.JSON, b) }

// Time writes a time that is already in its zone.
func (o *Output) Time(t time.Time) {
	known := &o.times[uint64(t.Unix())%uint64(len(o.times))]
	if known.till > 0 && known.time == t { //nolint:staticcheck // the zone counts too
		o.JSON = append(o.JSON, o.JSON[known.from:known.till]...)
		return
	}
	from := len(o.JSON)
	o.JSON = append(t.AppendFormat(append(o.JSON, '"'), time.RFC3339), '"')
	*known = writtenTime{t, from, len(o.JSON)}
}

// String writes a text.
func (o *Output) String(text string) {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			o.Marshal(graphql.MarshalString(text))
			return
		}
	}
	o.JSON = append(append(append(o.JSON, '"'), text...), '"')
}

// Marshal writes a value as gqlgen does.
func (o *Output) Marshal(value graphql.Marshaler) { value.MarshalGQL(o) }

func (o *Output) Write(data []byte) (int, error) {
	o.JSON = append(o.JSON, data...)
	return len(data), nil
}
