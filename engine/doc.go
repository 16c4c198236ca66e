// Package engine computes prices from a catalog snapshot and a request.
//
// Make a [Snapshot] with [NewSnapshot], and a [Pricer] for each period to
// price. A snapshot never changes, so goroutines share it without locks; the
// records given to it and got from it must not be changed either.
//
// The engine reads no clock and does no I/O: the same snapshot and request
// always give the same price. Amounts are whole cents, each step rounds once,
// and the parts of a price add up to its total. Errors carry a code and a
// field; see [models.Problems].
package engine
