package runner

import (
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/lexer"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// These are checked before validation, some of whose rules are quadratic.
const (
	maxTokens     = 100_000
	maxNameLength = 128
	maxNesting    = 64 // of brackets in the text, and of fields and fragments once those are spread
	maxDepth      = 20 // of fields
	maxFields     = 2500
	maxCopies     = 100 // of one field in one selection
	maxFragments  = 500
	maxStacked    = 16 // fragments inside one another, with no field between
	maxVariables  = 1000
)

func pastLimit(format string, limit int) error {
	return models.Errorf(models.CodeLimitExceeded, "", "the query is past the limit of "+format, limit)
}

// checkTokens reads the text once, before the recursive parser does. It
// pays for parsing and validating each token, and leaves syntax errors to the parser.
func checkTokens(meter *budget.Meter, query string) (tokens int, _ error) {
	reader := lexer.New(&ast.Source{Input: query})
	for nesting := 0; ; tokens++ {
		token, _ := reader.ReadToken()
		switch token.Kind {
		case lexer.EOF, lexer.Invalid:
			return tokens, nil
		case lexer.BraceL, lexer.BracketL, lexer.ParenL:
			nesting++
		case lexer.BraceR, lexer.BracketR, lexer.ParenR:
			nesting--
		case lexer.Name:
			meter.Spend(len(token.Value) * budget.Letter)
		}
		meter.Spend(budget.Token)
		switch {
		case tokens >= maxTokens:
			return tokens, pastLimit("%d tokens", maxTokens)
		case nesting > maxNesting:
			return tokens, pastLimit("%d levels of nesting", maxNesting)
		case token.Kind == lexer.Name && len(token.Value) > maxNameLength:
			return tokens, pastLimit("%d characters in a name", maxNameLength)
		}
	}
}

// selectionCounter walks a document with its fragments spread, and stops at the first limit.
type selectionCounter struct {
	fragments map[string]*ast.FragmentDefinition
	open      map[*ast.FragmentDefinition]bool // true while it is being spread
	count     int
	values    int // in arguments and directives
	pairs     int // of copies of a field, which validation compares
}

// merged counts the copies of a field that execution would merge, and of the fields below them.
type merged struct {
	copies int
	below  map[string]*merged
}

func (m *merged) add(alias string) *merged {
	if m.below == nil {
		m.below = map[string]*merged{}
	}
	if m.below[alias] == nil {
		m.below[alias] = &merged{}
	}
	m.below[alias].copies++
	return m.below[alias]
}

// checkSelections returns how many fields, values and pairs of fields validation will look at.
func checkSelections(document *ast.QueryDocument) (int, error) {
	c := &selectionCounter{fragments: map[string]*ast.FragmentDefinition{}, open: map[*ast.FragmentDefinition]bool{}}
	err := c.walkDocument(document)
	return c.count + c.values + c.pairs + len(document.Fragments)*len(document.Fragments), err
}

func (c *selectionCounter) walkDocument(document *ast.QueryDocument) error {
	if len(document.Fragments) > maxFragments {
		return pastLimit("%d fragments", maxFragments)
	}
	for _, fragment := range document.Fragments {
		if c.fragments[fragment.Name] == nil {
			c.fragments[fragment.Name] = fragment
		}
	}
	for _, operation := range document.Operations {
		if len(operation.VariableDefinitions) > maxVariables {
			return pastLimit("%d variables", maxVariables)
		}
		if err := c.walk(operation.SelectionSet, &merged{}, level{}); err != nil {
			return err
		}
	}
	for _, fragment := range document.Fragments {
		if _, used := c.open[fragment]; !used { // validation looks at these too
			if err := c.spread(fragment, &merged{}, level{}); err != nil {
				return err
			}
		}
	}
	return nil
}

// level says how deep a selection stands.
type level struct{ depth, nesting, stacked int }

func (c *selectionCounter) walk(selections ast.SelectionSet, into *merged, at level) (err error) {
	for _, selection := range selections {
		c.countDirectives(directivesOf(selection))
		if field, ok := selection.(*ast.Field); ok {
			c.values += countValues(field.Arguments)
		}
		switch c.count++; {
		case c.count > maxFields:
			return pastLimit("%d fields and fragments, counting each use of a fragment", maxFields)
		case c.values > maxTokens:
			return pastLimit("%d values in arguments, counting each use of a fragment", maxTokens)
		case at.stacked > maxStacked:
			return pastLimit("%d fragments directly inside one another", maxStacked)
		case at.depth >= maxDepth:
			return pastLimit("%d levels of field depth", maxDepth)
		case at.nesting >= maxNesting:
			return pastLimit("%d levels of nesting", maxNesting)
		}
		switch s := selection.(type) {
		case *ast.Field:
			field := into.add(s.Alias)
			if field.copies > maxCopies {
				return pastLimit("%d copies of one field", maxCopies)
			}
			c.pairs += (field.copies - 1) * (1 + len(s.SelectionSet) + countValues(s.Arguments))
			err = c.walk(s.SelectionSet, field, level{at.depth + 1, at.nesting + 1, 0})
		case *ast.InlineFragment:
			err = c.walk(s.SelectionSet, into, level{at.depth, at.nesting + 1, at.stacked + 1})
		case *ast.FragmentSpread:
			err = c.spread(c.fragments[s.Name], into, level{at.depth, at.nesting + 1, at.stacked + 1})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *selectionCounter) countDirectives(directives ast.DirectiveList) {
	for _, directive := range directives {
		c.values += 1 + countValues(directive.Arguments)
	}
}

func countValues(arguments ast.ArgumentList) (count int) {
	for _, argument := range arguments {
		count += valuesIn(argument.Value)
	}
	return count
}

// valuesIn counts a long text as several values.
func valuesIn(value *ast.Value) int {
	count := 1 + len(value.Raw)/128
	for _, child := range value.Children {
		count += valuesIn(child.Value)
	}
	return count
}

// spread leaves unknown fragments and cycles to validation.
func (c *selectionCounter) spread(fragment *ast.FragmentDefinition, into *merged, at level) error {
	if fragment == nil || c.open[fragment] {
		return nil
	}
	c.open[fragment] = true
	defer func() { c.open[fragment] = false }()
	c.countDirectives(fragment.Directives)
	return c.walk(fragment.SelectionSet, into, at)
}
