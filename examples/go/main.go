// This client prices a weekend's bikes in the demo shop. With `ratebook serve --demo` running:
//
//	go generate && go run .
//
// RATEBOOK_URL names another server, and RATEBOOK_KEY gives a key.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"math/big"
	"net/http"
	"os"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"
)

//go:generate go tool genqlient

func main() {
	url := cmp.Or(os.Getenv("RATEBOOK_URL"), "http://127.0.0.1:8080")
	client := graphql.NewClient(url+"/graphql", withKey(os.Getenv("RATEBOOK_KEY")))
	if err := run(context.Background(), client); err != nil {
		log.Fatal(err)
	}
}

type withKey string

func (key withKey) Do(request *http.Request) (*http.Response, error) {
	if key != "" {
		request.Header.Set("Authorization", "Bearer "+string(key))
	}
	return http.DefaultClient.Do(request)
}

func run(ctx context.Context, client graphql.Client) error {
	from := time.Date(2030, time.June, 7, 7, 0, 0, 0, time.UTC) // 09:00 in the shop
	till := from.AddDate(0, 0, 3)

	prices, err := Prices(ctx, client, []string{"city-bike-m", "helmet"}, from, till)
	if err != nil {
		return err
	}
	money := func(cents int64) string {
		decimals := prices.Settings.CurrencyDecimals
		return prices.Settings.Currency + " " + big.NewRat(cents, int64(math.Pow10(decimals))).FloatString(decimals)
	}
	for _, price := range prices.ItemPrices.Nodes {
		fmt.Printf("%s for %s: %s\n", price.Item.GetName(), *price.ChargeLabel, money(price.PriceEachInCents))
	}

	answer, err := Cart(ctx, client, QuoteInput{
		From: &from, Till: &till, CouponCode: new("WELCOME10"),
		Lines: []QuoteLineInput{{ItemId: new("city-bike-m"), Quantity: 2}, {ItemId: new("helmet"), Quantity: 2}},
	})
	if err != nil {
		return err
	}
	cart := answer.CalculateQuote
	fmt.Println("Pickup:", cart.From.UTC().Format(time.RFC3339))
	fmt.Println("Coupon:", money(cart.CouponInCents))
	for _, tax := range cart.TaxValues {
		fmt.Printf("%s %s%%: %s\n", tax.Name, tax.Percentage, money(tax.TaxInCents))
	}
	fmt.Println("Total:", money(cart.TotalInCents))
	fmt.Println("Deposit:", money(cart.DepositInCents))

	// With keys, a draft needs the admin role, and the past needs sales.
	for _, when := range []struct {
		label    string
		draft    *string
		revision *int
	}{{"now", nil, nil}, {"next year", new("next-year"), nil}, {"at revision 1", nil, new(1)}} {
		day, err := DayPrice(ctx, client, "e-bike-m", when.draft, when.revision)
		if err != nil {
			return err
		}
		fmt.Printf("E-bike for a day, %s: %s\n", when.label, money(day.ItemPrices.Nodes[0].PriceEachInCents))
	}

	// The shop prints 250 or 500, so this fails with a code to act on.
	cards, err := PrintRun(ctx, client, "cards-one-sided", 300)
	if refusal, ok := errors.AsType[*gqlerror.Error](err); ok {
		fmt.Println("300 business cards:", refusal.Extensions["code"])
		return nil
	}
	if err == nil {
		fmt.Println("300 business cards:", money(cards.ConfiguredPrice.PriceInCents))
	}
	return err
}
