package runner

import (
	"bytes"
	"io"
	"strconv"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
)

// The fast path writes a list of prices itself: it collects the selected
// fields once, where the generated code makes a context for each field of each
// row. A selection with any field that fastpath_fields.go lacks, and any row
// with an error, goes to the generated code instead.

// output is JSON being written. It is also the marshaler that hands it to gqlgen.
type output struct {
	bytes.Buffer
	failed  bool
	meter   *budget.Meter
	charged int // bytes
}

// pay spends what was written since it was last called.
func (o *output) pay() {
	o.meter.Spend((o.Len() - o.charged) * budget.Byte)
	o.charged = o.Len()
}

var outputs = sync.Pool{New: func() any { return new(output) }}

// MarshalGQL is called once, and then the buffer is free again.
func (o *output) MarshalGQL(w io.Writer) {
	paid(o.Bytes()).MarshalGQL(w)
	const maxKept = 1 << 20
	if o.Cap() <= maxKept {
		o.Reset()
		o.meter, o.charged = nil, 0
		outputs.Put(o)
	}
}

// planPrices is a variable for the test that turns the fast path off.
var planPrices = itemPriceFields.plan

// writePrices returns nil for what it does not cover.
func (e *execution) writePrices(selections ast.SelectionSet, prices []*engine.ItemPrice) graphql.Marshaler {
	write := planPrices(&e.operation, selections)
	if write == nil {
		return nil
	}
	o := outputs.Get().(*output)
	o.meter = e.meter
	writeList(o, len(prices), func(i int) { write(o, prices[i]) })
	if o.failed {
		return nil
	}
	return o
}

type writer[T any] func(*output, T)

// planner makes the writer of one field for its selections, or returns nil.
type planner[T any] func(*graphql.OperationContext, ast.SelectionSet) writer[T]

// object is a GraphQL type with the fields that the fast path can write.
type object[T any] struct {
	names  []string // its own, and then its interfaces'
	fields map[string]planner[T]
}

func (t *object[T]) plan(operation *graphql.OperationContext, selections ast.SelectionSet) writer[T] {
	collected := graphql.CollectFields(operation, selections, t.names)
	keys, writers := make([]string, len(collected)), make([]writer[T], len(collected))
	for i, field := range collected {
		keys[i] = `,"` + field.Alias + `":`
		if field.Name == "__typename" {
			writers[i] = func(o *output, _ T) { writeString(o, t.names[0]) }
		} else if plan := t.fields[field.Name]; plan != nil {
			writers[i] = plan(operation, field.Selections)
		}
		if writers[i] == nil {
			return nil
		}
	}
	if len(keys) > 0 {
		keys[0] = keys[0][1:]
	}
	return func(o *output, value T) {
		o.WriteByte('{')
		for i, write := range writers {
			o.WriteString(keys[i])
			write(o, value)
		}
		o.WriteByte('}')
	}
}

func leaf[T any](write writer[T]) planner[T] {
	return func(*graphql.OperationContext, ast.SelectionSet) writer[T] { return write }
}

// nested plans a field that holds objects of another type.
func nested[T, C any](of *object[C], write func(o *output, value T, child writer[C])) planner[T] {
	return func(operation *graphql.OperationContext, selections ast.SelectionSet) writer[T] {
		child := of.plan(operation, selections)
		if child == nil {
			return nil
		}
		return func(o *output, value T) { write(o, value, child) }
	}
}

func one[T, C any](of *object[*C], get func(T) *C) planner[T] {
	return nested(of, func(o *output, value T, child writer[*C]) {
		if got := get(value); got != nil {
			child(o, got)
		} else {
			o.WriteString("null")
		}
	})
}

func many[T, C any](of *object[*C], get func(T) []C) planner[T] {
	return nested(of, func(o *output, value T, child writer[*C]) {
		list := get(value)
		writeList(o, len(list), func(i int) { child(o, &list[i]) })
	})
}

func writeList(o *output, length int, element func(int)) {
	o.WriteByte('[')
	for i := range length {
		if i > 0 {
			o.WriteByte(',')
		}
		element(i)
		o.pay()
	}
	o.WriteByte(']')
}

func writeOptional[T any](o *output, value *T, write func(*output, T)) {
	if value == nil {
		o.WriteString("null")
	} else {
		write(o, *value)
	}
}

func writeInt[N ~int | ~int64](o *output, n N) {
	o.Write(strconv.AppendInt(o.AvailableBuffer(), int64(n), 10))
}

func writeBool(o *output, b bool) { o.WriteString(strconv.FormatBool(b)) }

func writeTime(o *output, t time.Time) {
	o.Write(append(t.AppendFormat(append(o.AvailableBuffer(), '"'), time.RFC3339), '"'))
}

func writeString(o *output, text string) {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			graphql.MarshalString(text).MarshalGQL(&o.Buffer)
			return
		}
	}
	o.Write(append(append(append(o.AvailableBuffer(), '"'), text...), '"'))
}
