package graph

import (
	"context"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// The schema's @requires is the rule. It is repeated in each description, since introspection leaves directives out.
func init() {
	for _, field := range slices.Concat(schema.Query.Fields, schema.Mutation.Fields) {
		if role := requiredRole(field); role != "" {
			field.Description += "\n\nRole: " + string(role) + "."
		}
	}
}

func requiredRole(field *ast.FieldDefinition) models.Role {
	if directive := field.Directives.ForName("requires"); directive != nil {
		return models.Role(directive.Arguments.ForName("role").Value.Raw)
	}
	return ""
}

// checkAccess guards the root fields. One that names no role is open to nobody.
func checkAccess(role models.Role, field *graphql.FieldContext) error {
	if field.Object != "Query" && field.Object != "Mutation" {
		return nil
	}
	if needed := requiredRole(field.Field.Definition); !role.Includes(needed) {
		return models.Errorf(models.CodeForbidden, "", "%s needs a key with the role %s", field.Field.Name, strings.ToLower(string(needed)))
	}
	return nil
}

func isStorefront(ctx context.Context) bool { return !requestOf(ctx).role.Includes(models.RoleSales) }

// salesOnly collects the fields by which a storefront key would set its own price.
type salesOnly struct{ models.Errors }

func (s *salesOnly) forbid(given bool, field ...any) {
	if given {
		s.Nest(models.Errorf(models.CodeForbidden, "", "needs a key with the role sales"), field...)
	}
}

var wholeDeposit = money.MustDecimal("100")

func checkStorefrontQuote(input *models.QuoteInput) error {
	var s salesOnly
	s.forbid(input.DiscountPercentage != nil, "discountPercentage")
	s.forbid(input.DiscountInCents != nil, "discountInCents")
	s.forbid(input.TaxExempt, "taxExempt")
	s.forbid(input.DepositType != models.DepositPercentage, "depositType")
	s.forbid(input.DepositValue != nil && *input.DepositValue != wholeDeposit, "depositValue")
	for i, line := range input.Lines {
		s.forbid(line.Name != nil, "lines", i, "name")
		s.forbid(line.PriceEachInCents != nil, "lines", i, "priceEachInCents")
		s.forbid(line.Discountable != nil, "lines", i, "discountable")
		s.forbid(line.Taxable != nil, "lines", i, "taxable")
		s.forbid(line.TaxCategoryID != nil, "lines", i, "taxCategoryId")
	}
	return s.Err()
}

// guardCoupon lets calculate try a coupon only if the caller may, and counts a rejection.
func (r *request) guardCoupon(calculate func() error) error {
	if r.coupons == nil {
		return calculate()
	}
	r.couponMu.Lock()
	defer r.couponMu.Unlock()
	if err := r.coupons.MayTryCoupon(); err != nil {
		return models.Under(err, "couponCode")
	}
	err := calculate()
	if slices.ContainsFunc(models.Problems(err), func(e *models.Error) bool { return e.Code == models.CodeCouponRejected }) {
		r.coupons.CouponRejected()
	}
	return err
}

// shown returns a record if the request may know of it, and otherwise nil.
func shown[T models.Record](ctx context.Context, id *string) (record T) {
	if id == nil {
		return record
	}
	s := snapshotOf(ctx)
	if found, ok := s.Record(*id).(T); ok && s.Shows(found) {
		return found
	}
	return record
}

// inShownBundle reports whether a bundle that the request may see holds a product, or offers it as a choice.
func inShownBundle(s *engine.Snapshot, product *models.Product) bool {
	bundles := slices.Concat(s.BundlesUsing(product.ID), s.BundlesUsing(product.ProductGroupID))
	return slices.ContainsFunc(bundles, func(bundle *models.Bundle) bool { return s.Shows(bundle) })
}
