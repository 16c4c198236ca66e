package graph

import (
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/lexer"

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
	maxVariables  = 1000
)

func pastLimit(format string, limit int) error {
	return models.Errorf(models.CodeLimitExceeded, "", "the query is past the limit of "+format, limit)
}

// checkTokens reads the text once, before the recursive parser does. It leaves syntax errors to the parser.
func checkTokens(query string) (tokens int, _ error) {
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
		}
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

func checkSelections(document *ast.QueryDocument) error {
	c := &selectionCounter{fragments: map[string]*ast.FragmentDefinition{}, open: map[*ast.FragmentDefinition]bool{}}
	for _, fragment := range document.Fragments {
		if c.fragments[fragment.Name] == nil {
			c.fragments[fragment.Name] = fragment
		}
	}
	for _, operation := range document.Operations {
		if len(operation.VariableDefinitions) > maxVariables {
			return pastLimit("%d variables", maxVariables)
		}
		if err := c.walk(operation.SelectionSet, &merged{}, 0, 0); err != nil {
			return err
		}
	}
	for _, fragment := range document.Fragments {
		if _, used := c.open[fragment]; !used { // validation looks at these too
			if err := c.spread(fragment, &merged{}, 0, 0); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *selectionCounter) walk(selections ast.SelectionSet, into *merged, depth, nesting int) (err error) {
	for _, selection := range selections {
		switch c.count++; {
		case c.count > maxFields:
			return pastLimit("%d fields and fragments, counting each use of a fragment", maxFields)
		case depth >= maxDepth:
			return pastLimit("%d for the depth of fields", maxDepth)
		case nesting >= maxNesting:
			return pastLimit("%d levels of nesting", maxNesting)
		}
		switch s := selection.(type) {
		case *ast.Field:
			field := into.add(s.Alias)
			if field.copies > maxCopies {
				return pastLimit("%d copies of one field", maxCopies)
			}
			err = c.walk(s.SelectionSet, field, depth+1, nesting+1)
		case *ast.InlineFragment:
			err = c.walk(s.SelectionSet, into, depth, nesting+1)
		case *ast.FragmentSpread:
			err = c.spread(c.fragments[s.Name], into, depth, nesting+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// spread leaves unknown fragments and cycles to validation.
func (c *selectionCounter) spread(fragment *ast.FragmentDefinition, into *merged, depth, nesting int) error {
	if fragment == nil || c.open[fragment] {
		return nil
	}
	c.open[fragment] = true
	defer func() { c.open[fragment] = false }()
	return c.walk(fragment.SelectionSet, into, depth, nesting)
}
