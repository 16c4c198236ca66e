package runner

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/plan"
)

// attempt is what came of running a compiled root field.
type attempt struct {
	from, till int // its value in the output; till is 0 if gqlgen must write it
	// What its resolver gave, if that ran. It must not run twice: it may have counted a rejected coupon.
	resolved bool
	result   any
	err      error
}

// runPlan answers a query without gqlgen. It returns nil as soon as a field needs that.
func (e *execution) runPlan() []byte {
	o := e.output()
	o.Byte('{')
	for i := range e.plan.fields {
		field := &e.plan.fields[i]
		o.Row(i)
		o.Byte('"')
		o.Raw(field.Alias)
		o.Raw(`":`)
		if e.checkTime(); e.attempt(field).till == 0 {
			return nil
		}
	}
	o.Byte('}')
	return o.JSON
}

func (e *execution) output() *plan.Output {
	if e.out == nil {
		e.out, e.attempts = plan.NewOutput(e, e.meter), e.firstAttempt[:0]
	}
	return e.out
}

// attempt runs a compiled field, and writes its value at the end of the output.
func (e *execution) attempt(field *rootField) *attempt {
	o := e.output()
	e.attempts = append(e.attempts, attempt{from: len(o.JSON)})
	a := &e.attempts[len(e.attempts)-1]
	e.arguments = field.compiled.Bind(e.variables)
	e.meter.Spend(budget.Field)
	a.result, a.err = field.compiled.Resolve(e, &e.arguments)
	if a.resolved = !e.arguments.Unread; !a.resolved || a.err != nil {
		return a
	}
	o.Failed = false
	field.compiled.Write(o, &field.compiled.Field, a.result)
	if o.Pay(); !o.Failed {
		a.till, a.result = len(o.JSON), nil
	}
	return a
}

// attemptOf returns the attempt of the root field that gqlgen has come to, or nil if that is not compiled.
// gqlgen takes the fields in the plan's order, so the attempts that [execution.runPlan] made are used up first.
func (e *execution) attemptOf(alias string) *attempt {
	e.reached += slices.IndexFunc(e.plan.fields[e.reached:], func(f rootField) bool { return f.Alias == alias })
	switch field := &e.plan.fields[e.reached]; {
	case field.compiled == nil:
		return nil
	case len(e.attempts) == 0:
		e.attempt(field)
	}
	first := &e.attempts[0]
	e.attempts = e.attempts[1:]
	return first
}
