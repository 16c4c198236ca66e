package models

const maxScopeGroups = 1000

// LineScope picks some of a quote's lines. A line is in it if each list that is not
// empty has the line's. A nil or empty scope has every line, and no other has a custom one.
type LineScope struct {
	ProductGroupIDs []string      `json:"productGroupIds,omitempty"`
	ProductTypes    []ProductType `json:"productTypes,omitempty"`
}

// IsEmpty reports whether the scope, which may be nil, has every line.
func (s *LineScope) IsEmpty() bool {
	return s == nil || len(s.ProductGroupIDs)+len(s.ProductTypes) == 0
}

func (e *Errors) scope(scope *LineScope) {
	if scope == nil {
		return
	}
	var problems Errors
	problems.count("productGroupIds", len(scope.ProductGroupIDs), maxScopeGroups)
	if problems.count("productTypes", len(scope.ProductTypes), MaxParts) {
		for i, productType := range scope.ProductTypes {
			var own Errors
			own.productType("", productType)
			problems.Nest(own.Err(), "productTypes", i)
		}
	}
	e.Nest(problems.Err(), "scope")
}
