// Package engine computes prices from a catalog snapshot and a request.
//
// Make a [Snapshot] with [NewSnapshot], and a [Pricer] for each period to
// price. A snapshot never changes, so goroutines share it without locks; the
// records given to it and got from it must not be changed either.
//
// The engine reads no clock and does no I/O: the same snapshot and request
// always give the same price. Lead times and dated price lists need [Snapshot.OrderedAt].
// Amounts are whole cents, each step rounds once, and the parts of a price add
// up to its total. Errors carry a code and a field; see [models.Problems].
//
// # The steps of a rental's price
//
// [Snapshot.InContext] finds the price lists that hold, and the exchange rate (context.go). One step
// reads what the product costs, by its own price or a list's (winning_offer.go, terms.go), and the others go by that:
//
//  1. Refuse what is not offered (limits.go).
//  2. Move the ends of the period (ends.go).
//  3. Take time out (exclude.go).
//  4. Forgive a short overrun (grace.go).
//  5. Raise the length to a minimum (limits.go).
//  6. Turn the length into a multiplier (tiles.go, charge_step.go).
//  7. Adjust the price by the range rules (ranges.go, adjust.go).
//  8. Apply a list's percentage, and round (list_offer.go).
//
// Steps 1 to 5 hold no amounts, so all items of a request that have the same
// ruleset share them (timeline.go). rental.go takes a product through the rest.
//
// # The steps of a configured price
//
//  1. Read the options (choice.go) and the measures (measures.go).
//  2. Price the quantity: a rental's price for each piece, or a run from a table (between_runs.go).
//  3. Add the measure prices (measure_price.go). That is the base price.
//  4. Add the options, and then those that are of the total (options.go).
//
// A stored amount is converted where it enters a step, before that step's one rounding (conversion.go).
// configured.go takes a product through them, for the configurator, the from price and quotes too.
//
// # The steps of a quote
//
//  1. Price the lines (quote_lines.go), and give each its agreed price or own discount (quote_adjust.go).
//  2. Take off the best promotion (quote_promotion.go), the discount and the coupon (quote_coupon.go),
//     each by the one function in quote_reductions.go.
//  3. Add the fees (quote_fees.go).
//  4. Add or take out the tax (quote_tax.go), at the rates of the region (tax_regions.go).
//  5. Add the deposit, and divide the total into instalments (quote_instalments.go).
//
// Steps 2 to 4 work on one list of taxable amounts (quote_amounts.go). quote.go takes a quote through them.
package engine
