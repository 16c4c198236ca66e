package models

import "github.com/ratebook/ratebook/money"

// Bundle is a set of products that are offered together.
type Bundle struct {
	Meta
	Name        string        `json:"name"`
	BundleItems []*BundleItem `json:"bundleItems,omitempty" gorm:"serializer:json" is:"parts"`
	ShowInStore bool          `json:"showInStore"`
}

// BundleItem is one part of a bundle.
type BundleItem struct {
	ID                 string        `json:"id"`
	ProductGroupID     string        `json:"productGroupId"`
	ProductID          *string       `json:"productId,omitempty"` // nil means the group's cheapest
	Quantity           int           `json:"quantity"`
	DiscountPercentage money.Decimal `json:"discountPercentage,omitzero"`
}

// ItemName returns the bundle's name.
func (b *Bundle) ItemName() string { return b.Name }

// Validate reports every invalid field.
func (b *Bundle) Validate() error {
	var errs Errors
	errs.name("name", b.Name)
	if !errs.count("bundleItems", len(b.BundleItems), MaxParts) {
		return errs
	}
	for i, item := range b.BundleItems {
		var problems Errors
		problems.Check(item.ProductID != nil || item.ProductGroupID != "", "productId", "is required, unless productGroupId is given")
		problems.quantity("quantity", item.Quantity)
		problems.discount("discountPercentage", &item.DiscountPercentage)
		errs.Nest(problems.Err(), "bundleItems", i)
	}
	return errs.Err()
}
