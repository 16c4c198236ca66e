package processtest

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ratebook/ratebook/internal/apitest"
)

const setPrices = `mutation($draft: ID, $id: ID!, $products: [ProductInput!]) @inDraft(id: $draft) {
	saved: updateProductGroup(id: $id, input: {products: $products}) { id }
}`

// shelf is a group whose products all have one price. Each write raises it by a cent, so half of one would show.
type shelf struct {
	id       string
	products []string
	price    int // the last that was answered or seen
}

func newShelf(c apitest.Client, size int) *shelf {
	c.T.Helper()
	created := c.Do(`mutation($products: [ProductInput!]) {
		group: createProductGroup(input: {name: "Shelf", products: $products}) { id products { id } }
	}`, apitest.Vars{"products": slices.Repeat([]apitest.Vars{{"basePriceInCents": 1}}, size)})
	s := &shelf{id: created.Text("group.id"), price: 1}
	for i := range size {
		s.products = append(s.products, created.Text(fmt.Sprintf("group.products.%d.id", i)))
	}
	return s
}

// raise gives the variables of setPrices. A nil draft is the live catalog.
func (s *shelf) raise(draft any) apitest.Vars {
	products := make([]apitest.Vars, len(s.products))
	for i, id := range s.products {
		products[i] = apitest.Vars{"id": id, "basePriceInCents": s.price + 1}
	}
	return apitest.Vars{"draft": draft, "id": s.id, "products": products}
}

// read returns the price, live or under a "draft" or a "revision", and fails if the products differ.
func (s *shelf) read(c apitest.Client, scope apitest.Vars) int {
	c.T.Helper()
	vars := apitest.Vars{"id": s.id}
	maps.Copy(vars, scope)
	answer := c.Do(`query($id: ID!, $draft: ID, $revision: Int) @inDraft(id: $draft) @asOf(revision: $revision) {
		productGroup(id: $id) { products { basePriceInCents } }
	}`, vars)
	counts := map[int]int{}
	price := 0
	for i := range s.products {
		price = numberAt(c, answer, fmt.Sprintf("productGroup.products.%d.basePriceInCents", i))
		counts[price]++
	}
	if len(counts) != 1 {
		c.T.Fatalf("a write is half done under %v: products by price are %v", scope, counts)
	}
	return price
}

func (s *shelf) costs(c apitest.Client, scope apitest.Vars, want int) {
	c.T.Helper()
	if got := s.read(c, scope); got != want {
		c.T.Fatalf("the price under %v is %d, want %d", scope, got, want)
	}
}

// raising is a job that raises the price, in a draft or with nil live.
func (s *shelf) raising(draft any) job {
	return func(w *crew) bool {
		id, _ := w.save(setPrices, s.raise(draft))
		if id == s.id {
			s.price++
		} else if id != "" {
			w.c.T.Errorf("a write to the group %s gave %s", s.id, id)
		}
		return id == s.id
	}
}

// catchUp allows for one more write than was answered, and returns 1 if there was one.
func (s *shelf) catchUp(c apitest.Client, draft any) (unansweredButSaved int) {
	c.T.Helper()
	found := s.read(c, apitest.Vars{"draft": draft})
	if found < s.price {
		c.T.Fatalf(lost+"the price %d was answered, and it is now %d (draft: %v)", s.price, found, draft)
	} else if found > s.price+1 {
		c.T.Fatalf("the price %d was answered, and nobody has sent %d (draft: %v)", s.price, found, draft)
	}
	unansweredButSaved, s.price = found-s.price, found
	return unansweredButSaved
}
