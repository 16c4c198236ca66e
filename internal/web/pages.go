package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"fmt"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"
)

//go:generate npm ci --prefix ../../ui --include=dev --no-audit --no-fund
//go:generate npm run --silent --prefix ../../ui build

//go:embed assets
var assetFiles embed.FS

const (
	assetPrefix = "/assets/"
	pagePolicy  = "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; " +
		"img-src 'self' data:; font-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)

// Spelled out, since the machine's own table can be wrong, as it often is on Windows.
var assetTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8",
	".svg": "image/svg+xml", ".woff2": "font/woff2", ".txt": "text/plain; charset=utf-8",
}

type asset struct {
	content []byte
	etag    string
}

var assets = sync.OnceValue(func() map[string]asset {
	byName := map[string]asset{}
	entries, _ := assetFiles.ReadDir("assets") // embedded files cannot fail to read
	for _, entry := range entries {
		content, _ := assetFiles.ReadFile("assets/" + entry.Name())
		byName[entry.Name()] = asset{content, fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(content))}
	}
	return byName
})

func readOnly(serve http.HandlerFunc) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, "this address only answers GET; send GraphQL to /graphql", http.StatusMethodNotAllowed)
			return
		}
		serve(w, r)
	})
}

func page(name string) http.Handler {
	return readOnly(func(w http.ResponseWriter, r *http.Request) { sendAsset(w, r, name) })
}

func serveAsset(w http.ResponseWriter, r *http.Request) {
	sendAsset(w, r, strings.TrimPrefix(r.URL.Path, assetPrefix))
}

func sendAsset(w http.ResponseWriter, r *http.Request, name string) {
	file, found := assets()[name]
	if !found {
		http.NotFound(w, r)
		return
	}
	header := w.Header()
	header.Set("Content-Type", assetTypes[path.Ext(name)])
	header.Set("Content-Security-Policy", pagePolicy)
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cache-Control", "no-cache")
	header.Set("ETag", file.etag)
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(file.content))
}
