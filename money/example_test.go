package money_test

import (
	"fmt"

	"github.com/ratebook/ratebook/money"
)

func ExampleParseDecimal() {
	fmt.Println(money.ParseDecimal("12.50"))
	_, err := money.ParseDecimal("0.1234567")
	fmt.Println(err)
	// Output:
	// 12.5 <nil>
	// has more than 6 decimal places
}

func ExampleCents_Percent() {
	// 21% of 722.25 is 151.6725.
	tax, err := money.Cents(72225).Percent(money.MustDecimal("21"))
	fmt.Println(tax.Format("EUR"), err)
	// Output: EUR 151.67 <nil>
}

func ExampleCents_Spread() {
	fmt.Println(money.Cents(100).Spread([]int64{1, 1, 1}))
	// Output: [34 33 33]
}

func ExampleMultiplier() {
	firstDay, extraDay := money.MustDecimal("1"), money.MustDecimal("0.5")
	fmt.Println(firstDay.Repeated(1).Plus(extraDay.Repeated(3)).Of(5000))
	// Output: 12500 <nil>
}
