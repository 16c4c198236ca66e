package web

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

type object = map[string]any

// decodeRequest reads the parameters from the URL of a GET, and otherwise from the body.
func decodeRequest(meter *budget.Meter, r *http.Request, body []byte) (graph.Request, *refusal) {
	request := graph.Request{ReadOnly: r.Method == http.MethodGet}
	var given object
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
		member(given, "query", "a string", &request.Query),
		member(given, "operationName", "a string", &request.OperationName),
		member(given, "variables", "an object", &request.Variables),
		member(given, "extensions", "an object", &extensions))
	refused = cmp.Or(refused, member(extensions, "persistedQuery", "an object", &persisted))
	refused = cmp.Or(refused, member(persisted, "sha256Hash", "a string", &request.QueryHash))
	if refused == nil && request.Query == "" && request.QueryHash == "" {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the request has no query; the playground is at /")
	}
	return request, refused
}

// member reads a parameter that may be absent or null.
func member[T any](in object, name, kind string, into *T) *refusal {
	value := in[name]
	typed, ok := value.(T)
	if *into = typed; value != nil && !ok {
		return refusalf(http.StatusBadRequest, models.CodeInvalid, "the request's %s must be %s", name, kind)
	}
	return nil
}

func parametersInURL(meter *budget.Meter, r *http.Request) (given object, refused *refusal) {
	values := r.URL.Query()
	given = object{"query": values.Get("query"), "operationName": values.Get("operationName")}
	for _, name := range [...]string{"variables", "extensions"} {
		if text := values.Get(name); text != "" && refused == nil {
			given[name], refused = decodeParameter(meter, name, []byte(text))
		}
	}
	return given, refused
}

func parametersInBody(meter *budget.Meter, body []byte) (object, *refusal) {
	value, refused := decodeParameter(meter, "the body", body)
	given, isObject := value.(object)
	if refused == nil && !isObject {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the body must be one JSON object")
	}
	return given, refused
}

func decodeParameter(meter *budget.Meter, what string, data []byte) (any, *refusal) {
	value, err := decodeJSON(meter, data)
	switch {
	case errors.Is(err, errTooDeep):
		return nil, refusalf(http.StatusBadRequest, models.CodeLimitExceeded, "%s is %v", what, errTooDeep)
	case err != nil:
		return nil, refusalf(http.StatusBadRequest, models.CodeInvalid, "%s is not valid JSON: %s", what, strings.ReplaceAll(err.Error(), "callback: ", ""))
	}
	return value, nil
}
