package runner

import (
	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/plan"
)

// WithCoverage changes what plans cover in the runners that build makes. Its test must not be parallel.
func WithCoverage(change func(*plan.Coverage), build func()) {
	original := coverageOf
	defer func() { coverageOf = original }()
	coverageOf = func(executable graphql.ExecutableSchema) plan.Coverage {
		coverage := original(executable)
		change(&coverage)
		return coverage
	}
	build()
}
