package web

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"github.com/go-faster/jx"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

type object = map[string]any

// parameters are those of a request as it gives them, of whatever type.
type parameters struct{ query, operationName, variables, extensions any }

// decodeRequest reads the parameters from the URL of a GET, and otherwise from the body.
func decodeRequest(meter *budget.Meter, r *http.Request, body []byte) (graph.Request, *refusal) {
	request := graph.Request{ReadOnly: r.Method == http.MethodGet}
	var given parameters
	var refused *refusal
	if stopped := budget.Catch(func() {
		if request.ReadOnly {
			given, refused = parametersInURL(meter, r)
		} else {
			given, refused = parametersInBody(meter, body)
		}
	}); stopped != nil {
		return request, refusalOfStop(stopped)
	}
	var extensions, persisted object
	refused = cmp.Or(refused,
		member(given.query, "query", "a string", &request.Query),
		member(given.operationName, "operationName", "a string", &request.OperationName),
		member(given.variables, "variables", "an object", &request.Variables),
		member(given.extensions, "extensions", "an object", &extensions))
	refused = cmp.Or(refused, member(extensions["persistedQuery"], "persistedQuery", "an object", &persisted))
	refused = cmp.Or(refused, member(persisted["sha256Hash"], "sha256Hash", "a string", &request.QueryHash))
	if refused == nil && request.Query == "" && request.QueryHash == "" {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the request has no query; the playground is at /")
	}
	return request, refused
}

// member reads a parameter that may be absent or null.
func member[T any](value any, name, kind string, into *T) *refusal {
	typed, ok := value.(T)
	if *into = typed; value != nil && !ok {
		return refusalf(http.StatusBadRequest, models.CodeInvalid, "the request's %s must be %s", name, kind)
	}
	return nil
}

func parametersInURL(meter *budget.Meter, r *http.Request) (given parameters, refused *refusal) {
	values := r.URL.Query()
	decode := func(name string) (value any) {
		if text := values.Get(name); text != "" && refused == nil {
			var err error
			value, err = decodeJSON(meter, []byte(text))
			refused = refusalOfJSON(name, err)
		}
		return value
	}
	given = parameters{values.Get("query"), values.Get("operationName"), decode("variables"), decode("extensions")}
	return given, refused
}

func parametersInBody(meter *budget.Meter, body []byte) (given parameters, refused *refusal) {
	isObject := false
	refused = refusalOfJSON("the body", readJSON(meter, body, func(r *jsonReader) error {
		if isObject = r.Next() == jx.Object; !isObject {
			_, err := r.value(0)
			return err
		}
		return r.ObjBytes(func(_ *jx.Decoder, key []byte) (err error) {
			var ignored any
			into := &ignored
			switch string(key) {
			case "query":
				into = &given.query
			case "operationName":
				into = &given.operationName
			case "variables":
				into = &given.variables
			case "extensions":
				into = &given.extensions
			}
			*into, err = r.value(1)
			return err
		})
	}))
	if refused == nil && !isObject {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the body must be one JSON object")
	}
	return given, refused
}

func refusalOfJSON(what string, err error) *refusal {
	switch {
	case errors.Is(err, errTooDeep):
		return refusalf(http.StatusBadRequest, models.CodeLimitExceeded, "%s is %v", what, errTooDeep)
	case err != nil:
		return refusalf(http.StatusBadRequest, models.CodeInvalid, "%s is not valid JSON: %s", what, strings.ReplaceAll(err.Error(), "callback: ", ""))
	}
	return nil
}
