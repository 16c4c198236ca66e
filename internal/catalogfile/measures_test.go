package catalogfile_test

import (
	"testing"

	"github.com/ratebook/ratebook/internal/demo"
)

func TestAPriceListKeepsMeasurePricesAndWarnsOfThem(t *testing.T) {
	s := newShop(t)
	_, err := demo.Fill(t.Context(), s.Service)
	must(t, err)
	holds(t, s.load("sku,name\nPRINTED-SHIRT,Shirt\n").Warnings)
	holds(t, s.load("sku,price\nPRINTED-SHIRT,2.00\n").Warnings, `"2.00" changes the price of a product with measure prices`)
	if got := s.configured("PRINTED-SHIRT", 2); got != 2*(200+1400) {
		t.Errorf("two shirts cost %d", got)
	}
	holds(t, s.load("sku,group\nMEMORY-CARD,Banners\n").Warnings, `whose quotes need the measure "width"`)
	s.refuse([]string{"sku,group\nBOOKLET-A5,Shirts\n"}, `column "group": "Shirts" the measure price "Printing" of "Booklet A5, stapled" needs the measure "pages"`)
}
