package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"
	"sync"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/models"
)

const (
	maxBody      = 1 << 20
	maxAdminBody = 8 << 20 // a 5 MB import is 7 MB in base64
)

// parameters are a GraphQL request as it is sent.
type parameters struct {
	Query         string         `json:"query"`
	OperationName string         `json:"operationName"`
	Variables     map[string]any `json:"variables"`
	Extensions    struct {
		PersistedQuery struct {
			Hash string `json:"sha256Hash"`
		} `json:"persistedQuery"`
	} `json:"extensions"`
}

func readRequest(w http.ResponseWriter, r *http.Request, role models.Role) (graph.Request, *refusal) {
	var given parameters
	var refused *refusal
	if r.Method == http.MethodGet {
		refused = given.fromURL(r)
	} else {
		refused = given.fromBody(w, r, role)
	}
	hash := given.Extensions.PersistedQuery.Hash
	if refused == nil && given.Query == "" && hash == "" {
		refused = refusalf(http.StatusBadRequest, models.CodeInvalid, "the request has no query; the playground is at /")
	}
	return graph.Request{
		Query: given.Query, QueryHash: hash, OperationName: given.OperationName, Variables: given.Variables, ReadOnly: r.Method == http.MethodGet,
	}, refused
}

func (p *parameters) fromURL(r *http.Request) *refusal {
	values := r.URL.Query()
	p.Query, p.OperationName = values.Get("query"), values.Get("operationName")
	if text := values.Get("variables"); text != "" {
		if refused := decodeJSON("variables", []byte(text), &p.Variables); refused != nil {
			return refused
		}
	}
	if text := values.Get("extensions"); text != "" {
		return decodeJSON("extensions", []byte(text), &p.Extensions)
	}
	return nil
}

func (p *parameters) fromBody(w http.ResponseWriter, r *http.Request, role models.Role) *refusal {
	// A form on another site cannot send this type.
	if contentType := r.Header.Get("Content-Type"); contentType != mediaJSON {
		media, params, _ := mime.ParseMediaType(contentType)
		if charset := params["charset"]; media != mediaJSON || charset != "" && !strings.EqualFold(charset, "utf-8") {
			return refusalf(http.StatusUnsupportedMediaType, models.CodeInvalid, "a POST must have the Content-Type application/json, in UTF-8")
		}
	}
	limit := int64(maxBody)
	if role == models.RoleAdmin {
		limit = maxAdminBody
	}
	body := buffers.Get().(*bytes.Buffer)
	defer release(body)
	if _, err := body.ReadFrom(io.LimitReader(r.Body, limit+1)); err != nil {
		return refusalf(http.StatusBadRequest, models.CodeInvalid, "the body could not be read to its end")
	}
	if int64(body.Len()) > limit {
		// Take a little more, so that a client that is still sending gets to read the answer.
		_, _ = io.CopyN(io.Discard, r.Body, 4*maxAdminBody)
		w.Header().Set("Connection", "close")
		return refusalf(http.StatusRequestEntityTooLarge, models.CodeLimitExceeded, "the body is past the size limit of %d MB for this key", limit>>20)
	}
	return decodeJSON("the body", body.Bytes(), p)
}

// decoder keeps numbers as their digits, so that no float holds money. It is reused for the sake of its buffer.
type decoder struct {
	*json.Decoder
	source bytes.Reader
}

var decoders = sync.Pool{New: func() any {
	d := new(decoder)
	d.Decoder = json.NewDecoder(&d.source)
	d.UseNumber()
	return d
}}

func decodeJSON(what string, data []byte, into any) *refusal {
	data = bytes.TrimSpace(data)
	d := decoders.Get().(*decoder)
	d.source.Reset(data)
	start, err := d.InputOffset(), d.Decode(into)
	if err == nil && d.InputOffset()-start < int64(len(data)) {
		err = errors.New("more follows the first value")
	}
	if err == nil {
		// Only an object ends before the end of its input is read, and so leaves the decoder as new.
		if d.source.Reset(nil); data[0] == '{' && len(data) <= maxKeptBuffer {
			decoders.Put(d)
		}
		return nil
	}
	if strings.Contains(err.Error(), "exceeded max depth") {
		return refusalf(http.StatusBadRequest, models.CodeLimitExceeded, "%s is past the limit of 10000 levels of nesting", what)
	}
	if wrongType, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("it must be one object, and %s cannot be a JSON %s", strings.TrimSpace("its value "+wrongType.Field), wrongType.Value)
	}
	return refusalf(http.StatusBadRequest, models.CodeInvalid, "%s is not a valid JSON request: %v", what, err)
}
