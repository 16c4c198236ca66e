package budget

import (
	"context"
	"errors"
	"math"
	"runtime"
	"time"

	"github.com/ratebook/ratebook/models"
)

// The reasons for which a request is stopped.
var (
	ErrSpent = models.Errorf(models.CodeLimitExceeded, "",
		"the request is past the cost limit of %d; ask for fewer items or fields, shorter periods or fewer nested lists", Limit/Unit)
	ErrTimeUp = models.Errorf(models.CodeLimitExceeded, "", "the request ran past the server's time limit, or was cancelled")
	ErrBusy   = models.Errorf(models.CodeLimitExceeded, "", "the server is at its limit of large requests; try again shortly, or ask for less at once")
)

var errMustWait = errors.New("no slot is free")

// checkEvery is how much is spent between two looks at the clock.
const checkEvery = 1000 * Unit

// Meter counts what one request spends, and is that request's context. It is
// for one goroutine. A nil meter counts nothing.
type Meter struct {
	context.Context
	account
	apart               int // spent by writes
	extra               int // added to the limit
	gate                *Gate
	hasSlot, turnedAway bool
	turnBegan           time.Time
	loan                Loan
}

type account struct {
	spent, nextCheck int
	// write is the context of the write that this account is for, or nil.
	write context.Context
}

// New returns a meter with a whole budget. gate may be nil, for work that never waits.
func New(ctx context.Context, gate *Gate) *Meter {
	return &Meter{Context: ctx, account: account{nextCheck: checkEvery}, gate: gate}
}

type meterKey struct{}

// Value lets [From] find the meter.
func (m *Meter) Value(key any) any {
	if key == (meterKey{}) {
		return m
	}
	return m.Context.Value(key)
}

// From returns the meter of a request, or nil.
func From(ctx context.Context) *Meter {
	m, _ := ctx.Value(meterKey{}).(*Meter)
	return m
}

// Spend counts work that is about to be done. It may wait for a slot, so call
// it with no connection held. It does not return if the request must stop.
func (m *Meter) Spend(cost int) {
	if m != nil {
		if m.spent += cost; m.spent >= m.nextCheck {
			m.check()
		}
	}
}

// Owe counts work that is done, and leaves it to the next Spend to stop.
func (m *Meter) Owe(cost int) { m.spent += cost }

// Extend adds to the request's budget, for work that no caller can repeat at will.
func (m *Meter) Extend(cost int) {
	if m != nil {
		m.extra += cost
	}
}

// AsOnePass runs work that goes once through what is stored, and counts no more of it than a [Pass] can cost.
func (m *Meter) AsOnePass(work func()) {
	if m == nil {
		work()
		return
	}
	const boundless = math.MaxInt / 2
	before, extra := m.spent, m.extra
	m.extra = boundless
	defer func() { m.extra, m.nextCheck = extra+max(0, m.spent-before-maxPass), 0 }()
	work()
}

// Units returns what has been spent.
func (m *Meter) Units() int { return (m.spent + m.apart) / Unit }

type stop struct{ why error }

// Stop ends the work up to the nearest [Catch].
func Stop(why error) { panic(stop{why}) }

// check leaves nextCheck behind when it stops, so that every later Spend stops too.
func (m *Meter) check() {
	ctx := m.Context
	if m.write != nil {
		ctx = m.write
	}
	switch {
	case m.spent > Limit+m.extra:
		Stop(ErrSpent)
	case ctx.Err() != nil:
		Stop(ErrTimeUp)
	case m.spent <= Small || m.hasSlot || m.gate == nil:
	case m.write == nil:
		if !m.waitForSlot(ctx) {
			Stop(ErrBusy)
		}
	default:
		if m.hasSlot = m.gate.tryEnter(); !m.hasSlot {
			Stop(errMustWait)
		}
	}
	m.takeTurns()
	m.nextCheck = min(m.spent+checkEvery, Limit+m.extra+1)
}

// takeTurns lets other requests run. Go would let each run for 10 ms, which adds up for a small one behind many;
// with much shorter turns, pages of prices would push each other out of the processor's cache.
func (m *Meter) takeTurns() {
	const turn = 400 * time.Microsecond
	if m.turnBegan.IsZero() {
		m.turnBegan = time.Now()
	} else if time.Since(m.turnBegan) >= turn {
		runtime.Gosched()
		m.turnBegan = time.Now()
	}
}

// waitForSlot waits once: a request that was turned away does not queue again for its next field.
func (m *Meter) waitForSlot(ctx context.Context) bool {
	m.hasSlot = !m.turnedAway && m.gate.enter(ctx)
	m.turnedAway = !m.hasSlot
	return m.hasSlot
}

// TurnedAway reports whether the request needed a slot and got none.
func (m *Meter) TurnedAway() bool { return m.turnedAway }

// Catch runs work, and returns why a meter stopped it, or nil.
func Catch(work func()) (err error) {
	defer func() {
		cause := recover()
		if stopped, ok := cause.(stop); ok {
			err = stopped.why
		} else if cause != nil {
			panic(cause)
		}
	}()
	work()
	return nil
}

// Write runs one all-or-nothing write on a budget of its own, so that the
// answers before it cannot keep it from being made. A write that turns out large
// never waits for a slot under the database's lock: it is undone, and run again.
func (m *Meter) Write(ctx context.Context, write func()) error {
	answers := m.account
	defer func() { m.apart, m.account = m.apart+m.spent, answers }()
	for {
		m.account = account{nextCheck: checkEvery, write: ctx}
		if err := Catch(write); !errors.Is(err, errMustWait) {
			return err
		}
		if !m.waitForSlot(ctx) {
			return ErrBusy
		}
	}
}

// Loan is memory that serves other requests once this one is closed.
type Loan interface{ GiveBack() }

// MayBorrow allows a request one loan, so that what it keeps from the collector is bounded.
func (m *Meter) MayBorrow() bool { return m != nil && m.loan == nil }

// Borrow notes the request's loan.
func (m *Meter) Borrow(loan Loan) { m.loan = loan }

// Close gives back the request's loan and its slot, if it has them.
func (m *Meter) Close() {
	if m.loan != nil {
		m.loan.GiveBack()
		m.loan = nil
	}
	if m.hasSlot {
		m.hasSlot = false
		m.gate.leave()
	}
}
