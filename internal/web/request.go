package web

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/models"
)

const (
	maxBody      = 1 << 20
	maxAdminBody = 8 << 20 // a 5 MB import is 7 MB in base64
)

type object = map[string]any

func readRequest(w http.ResponseWriter, r *http.Request, role models.Role) (graph.Request, *refusal) {
	request := graph.Request{ReadOnly: r.Method == http.MethodGet}
	var given object
	var refused *refusal
	if request.ReadOnly {
		given, refused = parametersInURL(r)
	} else {
		given, refused = parametersInBody(w, r, role)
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

func parametersInURL(r *http.Request) (given object, refused *refusal) {
	values := r.URL.Query()
	given = object{"query": values.Get("query"), "operationName": values.Get("operationName")}
	for _, name := range [...]string{"variables", "extensions"} {
		if text := values.Get(name); text != "" && refused == nil {
			given[name], refused = decodeParameter(name, []byte(text))
		}
	}
	return given, refused
}

func parametersInBody(w http.ResponseWriter, r *http.Request, role models.Role) (object, *refusal) {
	// A form on another site cannot send this type.
	if contentType := r.Header.Get("Content-Type"); contentType != mediaJSON {
		media, params, _ := mime.ParseMediaType(contentType)
		if charset := params["charset"]; media != mediaJSON || charset != "" && !strings.EqualFold(charset, "utf-8") {
			return nil, refusalf(http.StatusUnsupportedMediaType, models.CodeInvalid, "a POST must have the Content-Type application/json, in UTF-8")
		}
	}
	limit := int64(maxBody)
	if role == models.RoleAdmin {
		limit = maxAdminBody
	}
	body := buffers.Get().(*bytes.Buffer)
	defer release(body)
	if _, err := body.ReadFrom(io.LimitReader(r.Body, limit+1)); err != nil {
		return nil, refusalf(http.StatusBadRequest, models.CodeInvalid, "the body could not be read to its end")
	}
	if int64(body.Len()) > limit {
		// Take a little more, so that a client that is still sending gets to read the answer.
		_, _ = io.CopyN(io.Discard, r.Body, 4*maxAdminBody)
		w.Header().Set("Connection", "close")
		return nil, refusalf(http.StatusRequestEntityTooLarge, models.CodeLimitExceeded, "the body is past the size limit of %d MB for this key", limit>>20)
	}
	value, refused := decodeParameter("the body", body.Bytes())
	given, isObject := value.(object)
	if refused == nil && !isObject {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the body must be one JSON object")
	}
	return given, refused
}

func decodeParameter(what string, data []byte) (any, *refusal) {
	value, err := decodeJSON(data)
	switch {
	case errors.Is(err, errTooDeep):
		return nil, refusalf(http.StatusBadRequest, models.CodeLimitExceeded, "%s is %v", what, errTooDeep)
	case err != nil:
		return nil, refusalf(http.StatusBadRequest, models.CodeInvalid, "%s is not valid JSON: %s", what, strings.ReplaceAll(err.Error(), "callback: ", ""))
	}
	return value, nil
}
