package web

import (
	"bytes"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

const (
	maxBody      = 1 << 20
	maxAdminBody = 8 << 20 // a 5 MB import is 7 MB in base64
)

// readBody reads the body of a POST. It takes room for each part beyond the first, as that is due.
func readBody(w http.ResponseWriter, r *http.Request, role models.Role, room *transfer, body *bytes.Buffer) *refusal {
	// A form on another site cannot send this type.
	if contentType := header(r, "Content-Type"); contentType != mediaJSON {
		media, params, _ := mime.ParseMediaType(contentType)
		if charset := params["charset"]; media != mediaJSON || charset != "" && !strings.EqualFold(charset, "utf-8") {
			return refusalf(http.StatusUnsupportedMediaType, models.CodeInvalid, "a POST must have the Content-Type application/json, in UTF-8")
		}
	}
	limit := maxBody
	if role == models.RoleAdmin {
		limit = maxAdminBody
	}
	for {
		switch read, err := body.ReadFrom(io.LimitReader(r.Body, freeTransfer)); {
		case err != nil:
			return refusalf(http.StatusBadRequest, models.CodeInvalid, "the body did not arrive in full; send the request again")
		case body.Len() > limit:
			return refuseUnread(w, r, refusalf(http.StatusRequestEntityTooLarge, models.CodeLimitExceeded, "the body is past the size limit of %d MB for this key", limit>>20))
		case read < freeTransfer:
			return nil
		case !room.grow(freeTransfer):
			return refuseUnread(w, r, refusalOfStop(budget.ErrBusy))
		}
	}
}

// refuseUnread takes a little more of the body, so that a client that is still sending gets to read the answer.
func refuseUnread(w http.ResponseWriter, r *http.Request, refused *refusal) *refusal {
	_, _ = io.CopyN(io.Discard, r.Body, 4*maxAdminBody)
	w.Header().Set("Connection", "close")
	return refused
}
