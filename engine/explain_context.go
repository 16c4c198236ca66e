package engine

import (
	"fmt"
	"strings"

	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// These word what the context does to a price: its list, its exchange rate and its rounding.

func (s *Snapshot) amountText(amount money.Cents) string { return amount.Format(s.currency()) }

// exactText writes cents that are not negative and may have a fraction, as in "USD 0.012".
func exactText(cents exact.Number, currency string) string {
	whole, fraction, _ := strings.Cut(cents.String(), ".")
	decimals, _ := money.CurrencyDecimals(currency)
	whole = strings.Repeat("0", max(0, decimals+1-len(whole))) + whole
	point := len(whole) - decimals
	return currency + " " + strings.TrimSuffix(whole[:point]+"."+whole[point:]+fraction, ".")
}

// sayRate comes before the first step with a converted amount.
func (s *steps) sayRate(c conversion) {
	if c.to != nil && !s.saidRate {
		s.say(0, "Converted to %s at a rate of %s", c.to.Code, c.to.ExchangeRate)
		s.saidRate = true
	}
}

func (o listOffer) title() string {
	switch {
	case o.entry == nil || o.entry.minQuantity == 1:
		return fmt.Sprintf("Price list “%s”", o.list.Name)
	case o.entry.ofGroup:
		return fmt.Sprintf("Price list “%s”, from %d pieces of this kind", o.list.Name, o.entry.minQuantity)
	}
	return fmt.Sprintf("Price list “%s”, from %d pieces", o.list.Name, o.entry.minQuantity)
}

// sayOpening comes before the steps that read the base price or its table.
func (s *steps) sayOpening(o listOffer, in *Snapshot) {
	if o.isFixed() {
		s.say(0, "%s: its own price", o.title())
	}
	s.sayRate(o.conversion(in))
}

// sayEnding words the last two steps of the price of one, or of a run.
func (s *steps) sayEnding(o listOffer, e ending, in *Snapshot) {
	if o.list != nil && !o.isFixed() {
		s.say(e.listed-e.plain, "%s: %s", o.title(), signedPercent(o.percentage()))
	}
	if e.rounded > e.listed {
		s.say(e.rounded-e.listed, "Rounded up to %s", in.amountText(e.rounded))
	} else if e.rounded < e.listed {
		s.say(e.rounded-e.listed, "Rounded down to %s", in.amountText(e.rounded))
	}
}

// sayChange follows a measure charge or an option.
func (s *steps) sayChange(o listOffer, name string, part money.Cents) {
	if changed, _ := o.change(part); changed != part {
		s.say(changed-part, "%s: %s on %s", o.title(), signedPercent(o.percentage()), name)
	}
}

func signedPercent(percentage money.Decimal) string {
	if percentage.Sign() >= 0 {
		return "+" + percentage.String() + "%"
	}
	return percentage.String() + "%"
}
