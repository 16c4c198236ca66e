package catalogfile_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
)

const perDay = "new groups are priced per day"

func withoutUnknownColumns(warnings []report.Problem) []report.Problem {
	return slices.DeleteFunc(warnings, func(p report.Problem) bool {
		return strings.HasSuffix(p.Message, "is not a known column, and is skipped")
	})
}

func TestExportsOfShopSystems(t *testing.T) {
	for _, tc := range []struct {
		name, file     string
		want, warnings []string
	}{
		{
			"Shopify", `Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price,Variant Compare At Price,Image Src,Cost per item,Status
tent,Tent,Color,Green,Size,S,'007,20.00,25.00,a.jpg,9.00,active
tent,,,Green,,L,,30.00,,b.jpg,,
tent,,,,,,,,,c.jpg,,
mat,Mat,Title,Default Title,,,MAT,4.50,,,,draft
`,
			[]string{"007 Tent - Green / S [Tent] per day=2000", "- Tent - Green / L [Tent] per day=3000", "MAT Mat [Mat] per day=450"},
			[]string{perDay, `row 5, column "Status": "draft" marks a product that is not on sale`},
		},
		{
			"Shopify's newer headers", "Title,URL handle,SKU,Option1 value,Price,Price / Canada\nTent,tent,S,Small,20,28\n,tent,L,Large,30,42\n",
			[]string{"S Tent - Small [Tent] per day=2000", "L Tent - Large [Tent] per day=3000"}, []string{perDay},
		},
		{
			"WooCommerce", `ID,Type,SKU,Name,Published,Sale price,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)
11,variation,T-S,Tent - Small,1,15,20,TENT,Size,Small
10,variable,TENT,Tent,1,,,,Size,"Small, Large"
12,variation,,Tent,1,,30,TENT,Size,Large
20,variable,,Boat,1,,,,Seats,2
21,"variation, virtual",B2,Boat - 2,1,,50,id:20,Seats,2
30,simple,MAT,Mat,-1,,4.5,,,
40,grouped,SET,Camping set,1,,,,,
`,
			[]string{"T-S Tent - Small [Tent] per day=2000", "- Tent - Large [Tent] per day=3000", "B2 Boat - 2 [Boat] per day=5000", "MAT Mat [Mat] per day=450"},
			[]string{perDay, `"Sale price" is not a known column, and is skipped: it usually holds a reduced price`, `"-1" marks a product that is not on sale`, `"grouped" marks a product with no price`},
		},
		{
			"Square", `Token,Item Name,Variation Name,SKU,Price,Archived
A1,Tent,Small,S,20.00,N
A2,Tent,Large,,30.00,N
A3,Mat,Regular,MAT,4.50,Y
A4,Repair,Regular,,variable,N
`,
			[]string{"S Tent - Small [Tent] per day=2000", "- Tent - Large [Tent] per day=3000", "MAT Mat [Mat] per day=450"},
			[]string{perDay, `"Y" marks a product that is not on sale`, `row 5, column "Price": "variable" is a price that is typed in at each sale`},
		},
		{
			"Odoo's variants", "Internal Reference,Name,Variant Values,Sales Price,Cost\nS,Tent,Size: S,20.0,9\n,,Color: Red,,\nL,Tent,Size: L,30.0,9\nMAT,Mat,,4.5,1\n",
			[]string{"S Tent - Size: S / Color: Red [Tent] per day=2000", "L Tent - Size: L [Tent] per day=3000", "MAT Mat [Mat] per day=450"}, []string{perDay},
		},
		{
			"Odoo's field names", "id,name,default_code,list_price,standard_price,per\n__export__.product_template_7,Mat,MAT,4.5,1,fixed\n",
			[]string{"MAT Mat [Mat] fixed=450"}, nil,
		},
		{"an older Odoo", "External ID,Name,Sale Price\na1,Mat,4.50\n", []string{"- Mat [Mat] per day=450"}, []string{perDay}},
		{
			"Odoo's grouped list", newBook(t, []any{"Name", "Internal Reference", "Sales Price"}, []any{"Goods (1)", nil, 4.5}, []any{"Mat", "MAT", 4.5}).saved(),
			[]string{"- Goods (1) [Goods (1)] per day=450", "MAT Mat [Mat] per day=450"}, []string{perDay, `"Goods (1)" looks like the heading of a grouped list`},
		},
		{
			"our own columns come first", "Title,List price,name,price\nMr,9,Mat,4.50\n", []string{"- Mat [Mat] per day=450"},
			[]string{`"Title" is skipped, since the column "name" gives the name`, `"List price" is skipped`},
		},
		{"so do rates", "name,Sales price,price per hour\nMat,90,2\n", []string{"- Mat [Mat] per hour=200"}, []string{`"Sales price" is skipped`}},
	} {
		t.Run(tc.name, func(t *testing.T) {
			s := newShop(t)
			holds(t, withoutUnknownColumns(s.load(tc.file).Warnings), tc.warnings...)
			s.has(tc.want...)
		})
	}
}

func TestAShopsExportMovesNoStoredProduct(t *testing.T) {
	s := newShop(t)
	s.load(bikes)
	s.load("Item Name,Variation Name,SKU,Price\nCycle,S,0042,18.50\nCycle,L,0043,21\n")
	s.has("0042 Cycle - S [Bike] per day=1850 deposit=10000", "0043 Cycle - L [Bike] per day=2100 deposit=10000")
}

func TestAShopsColumnsCanBeExplainedOtherwise(t *testing.T) {
	s := newShop(t).explaining("Item Name", "group", "Variation Name", "name")
	s.load("Item Name,Variation Name,Price\nTent,Small,5\nBike,Small,6\n")
	s.has("- Small [Tent] per day=500", "- Small [Bike] per day=600")
}

func TestAShopsSpellingInAnotherSheetIsPointedOut(t *testing.T) {
	s := newShop(t)
	holds(t, s.load("sku,title,list price\nA,Bike,899\n").Warnings, `"title" is read as the name`, `"list price" is read as the price`)
	holds(t, s.load("name,price,internal reference\nMat,4,M\n").Warnings, `"internal reference" is read as the sku`)
}

func TestAVariantKeepsItsNameWhateverElseTheFileHolds(t *testing.T) {
	const header, large = "Item Name,Variation Name,SKU,Price,per\n", "Tea,Large,L,%d,fixed\n"
	s := newShop(t)
	s.load(header + "Tea,Regular,,2,fixed\n")
	holds(t, withoutUnknownColumns(s.load(header+"Tea,Regular,,2,fixed\n"+fmt.Sprintf(large, 3)).Warnings),
		`"Tea - Regular", and the catalog already has the product "Tea"`, `"Tea - Large", and the catalog already has the product "Tea"`)
	s.load(header + fmt.Sprintf(large, 4))
	if got := s.list(); !strings.Contains(got, "L Tea - Large [Tea] fixed=400") {
		t.Errorf("the catalog has %q", got)
	}
}
