package runner

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/parser"
	"github.com/vektah/gqlparser/v2/validator"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// The caches are bounded in count and in the size of an entry. A longer query still runs, but is not kept.
const (
	cachedDocuments      = 500
	maxCachedQueryLength = 16 << 10
	maxCachedQueryTokens = 2000
)

// documents parses and validates queries, and remembers the valid ones by text and by hash.
type documents struct {
	schema         *ast.Schema
	byText, byHash *lru.Cache[string, *document]
}

func newDocuments(schema *ast.Schema) *documents {
	// New fails only for a size below 1.
	byText, _ := lru.New[string, *document](cachedDocuments)
	byHash, _ := lru.New[string, *document](cachedDocuments)
	return &documents{schema, byText, byHash}
}

// get follows Apollo's protocol for automatic persisted queries if there is a hash.
func (d *documents) get(meter *budget.Meter, query, hash string) (*document, gqlerror.List) {
	hash = strings.ToLower(hash)
	if hash != "" && query == "" {
		if found, known := d.byHash.Get(hash); known {
			return found, nil
		}
		return nil, gqlerror.List{{Message: "PersistedQueryNotFound", Extensions: map[string]any{"code": PersistedQueryNotFound}}}
	}
	if hash != "" {
		if sum := sha256.Sum256([]byte(query)); hex.EncodeToString(sum[:]) != hash {
			return nil, refusal(models.Errorf(models.CodeInvalid, "", "sha256Hash does not match the query; send the SHA-256 of its exact text"))
		}
	}

	found, known := d.byText.Get(query)
	if !known {
		meter.Spend(len(query) * budget.Byte)
		tokens, err := checkTokens(meter, query)
		if err != nil {
			return nil, refusal(err)
		}
		parsed, errs := d.parse(meter, query)
		if found = (&document{QueryDocument: parsed}); errs != nil || len(query) > maxCachedQueryLength || tokens > maxCachedQueryTokens {
			return found, errs
		}
		d.byText.Add(query, found)
	}
	if hash != "" {
		d.byHash.Add(hash, found)
	}
	return found, nil
}

// PersistedQueryNotFound is the code by which clients know to send a persisted query in full.
const PersistedQueryNotFound = "PERSISTED_QUERY_NOT_FOUND"

func (d *documents) parse(meter *budget.Meter, query string) (*ast.QueryDocument, gqlerror.List) {
	document, err := parser.ParseQuery(&ast.Source{Input: query})
	if err != nil {
		syntax, ok := errors.AsType[*gqlerror.Error](err)
		if !ok {
			syntax = gqlerror.Wrap(err)
		}
		return nil, asInvalid(gqlerror.List{syntax}, &ast.QueryDocument{})
	}
	validation, err := checkSelections(document)
	if err != nil {
		return nil, refusal(err)
	}
	meter.Spend(validation * budget.Unit)
	keepNumbersExact(d.schema, document)
	if errs := validator.ValidateWithRules(d.schema, document, nil); len(errs) > 0 {
		return nil, asInvalid(errs, document)
	}
	return document, nil
}

// asInvalid gives gqlparser's errors our code, and a field if they point at an argument.
func asInvalid(errs gqlerror.List, document *ast.QueryDocument) gqlerror.List {
	const maxReported = 100
	errs = errs[:min(len(errs), maxReported)]
	problems := map[gqlerror.Location][]*models.Error{}
	for i, err := range errs {
		problem := models.Errorf(models.CodeInvalid, "", "%s", err.Message)
		for _, location := range err.Locations {
			problems[location] = append(problems[location], problem)
		}
		errs[i] = &gqlerror.Error{Err: problem, Locations: err.Locations}
	}
	eachArgumentValue(document, func(value *ast.Value, path models.Path) {
		for _, problem := range problems[gqlerror.Location{Line: value.Position.Line, Column: value.Position.Column}] {
			problem.Field = path
		}
	})
	return errs
}
