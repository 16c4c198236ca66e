// Package budget meters the work of a request as it is done, and bounds the
// large requests in flight.
//
// Whatever does work that a request can repeat calls [Meter.Spend] with one of
// the costs below. Spend stops the request by a panic, so that no caller can
// forget to; [Catch] turns that back into an error.
package budget

import "unicode/utf8"

// Unit is what budgets are stated in. It stands for about a microsecond of
// work, or for the memory that such work can fill.
const Unit = 32

const (
	// Limit is the budget of a request.
	Limit = 1_000_000 * Unit
	// Small is what a request may spend without a slot.
	Small = Limit / 100
)

// The costs.
const (
	Byte    = 1          // of an answer or a query
	Step    = 2          // a turn of a tight loop: a tile, a rule, a row of a table
	Window  = 4          // of a rule, walked or cut
	Record  = 8          // looked up or searched
	Letter  = 8          // of a name in a query, which validation may compare with every known one
	Value   = 16         // in a request, each time that it is read
	Row     = Unit / 2   // of a list in the answer
	Field   = Unit       // in the answer
	Price   = Unit       // worked out
	Detail  = Unit       // built to explain a price: a stretch of time, a sentence
	Token   = 2 * Unit   // of a query, parsed and validated
	SortKey = 4 * Unit   // a name, put in order
	Problem = 8 * Unit   // reported
	Change  = 16 * Unit  // of a revision or a draft, read and compared
	Query   = 200 * Unit // to the database
)

// maxPass lets a request read what is stored, however much of it there is.
const maxPass = Limit / 4

// Pass returns the cost of going once through some stored things, up to a ceiling.
func Pass(count, each int) int { return min(count*each, maxPass) }

// Text returns the cost of reading a text and folding its letter case, which is slow beyond ASCII.
func Text(text string) int { return len(text)/4 + 12*(len(text)-utf8.RuneCountInString(text)) }
