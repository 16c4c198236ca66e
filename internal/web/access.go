package web

import (
	"cmp"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// IsOpen reports whether the server takes requests without a key, which it does only from this machine.
func (s *Server) IsOpen() bool { return !s.RequireKey && !s.keys.EverHadKeys() }

// HowToMakeKey ends the messages that refuse something for want of keys.
const HowToMakeKey = "make a key with `ratebook keys create --role admin`"

// checkOpenMode keeps a server without keys from being reached through a proxy or by DNS rebinding.
func (s *Server) checkOpenMode(r *http.Request) *refusal {
	if !s.IsOpen() {
		return nil
	}
	local := isLoopbackHost(r.Host)
	for name := range r.Header {
		if name == "Forwarded" || name == "Via" || name == "X-Real-Ip" || strings.HasPrefix(name, "X-Forwarded-") {
			local = false
		}
	}
	if local {
		return nil
	}
	return refusalf(http.StatusForbidden, models.CodeForbidden,
		"this server has no keys, so it answers only on localhost and never through a proxy; %s", HowToMakeKey)
}

func isLoopbackHost(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	address, err := netip.ParseAddr(strings.Trim(host, "[]"))
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

// authenticate returns the role of a request's key.
func (s *Server) authenticate(e *exchange, r *http.Request) (models.Role, *refusal) {
	if s.IsOpen() {
		return models.RoleAdmin, nil
	}
	scheme, secret, _ := strings.Cut(header(r, "Authorization"), " ")
	message := "send a key, as the header Authorization: Bearer KEY"
	if strings.EqualFold(scheme, "Bearer") {
		if key := s.keys.Find(strings.TrimSpace(secret)); key != nil {
			e.keyID, e.keyName, e.groups = key.ID, cmp.Or(key.Name, key.ID), key.CustomerGroups
			return key.Role, nil
		}
		if message = "the key is unknown; check that it is whole, and for this server"; s.keys.Knows(strings.TrimSpace(secret)) {
			message = "the key has been revoked; ask for a new one"
		}
	}
	if refused := s.limits.failedKeys(s.clientOf(r)).take(); refused != nil {
		return "", refused
	}
	return "", refusalf(http.StatusUnauthorized, models.CodeUnauthenticated, "%s", message)
}

// checkOrigin refuses pages of other sites, unless they are listed, and tells the browser about those that are.
func (s *Server) checkOrigin(w http.ResponseWriter, r *http.Request) *refusal {
	origin := header(r, "Origin")
	if origin == "" {
		return nil
	}
	w.Header().Add("Vary", "Origin")
	if parsed, err := url.Parse(origin); err == nil && parsed.Host != "" && strings.EqualFold(parsed.Host, r.Host) {
		return nil
	}
	// Without keys, "any site" would hand the catalog to every page that the operator visits.
	listed := slices.ContainsFunc(s.CORSOrigins, func(allowed string) bool {
		return strings.EqualFold(allowed, origin) || allowed == "*" && !s.IsOpen()
	})
	if !listed {
		return refusalf(http.StatusForbidden, models.CodeForbidden, "the origin %.200q is not allowed; list it with --cors-origin", origin)
	}
	allow := w.Header()
	allow.Set("Access-Control-Allow-Origin", origin)
	allow.Set("Access-Control-Expose-Headers", "X-Request-Id, Retry-After")
	if r.Method == http.MethodOptions {
		allow.Set("Access-Control-Allow-Methods", "GET, POST")
		allow.Set("Access-Control-Allow-Headers", "Authorization, Content-Type, *")
		allow.Set("Access-Control-Max-Age", "7200")
	}
	return nil
}

// clientOf returns who is calling: the peer, or behind trusted proxies the last address that they vouch for.
func (s *Server) clientOf(r *http.Request) netip.Addr {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	client := peer.Addr().Unmap()
	if s.trusts(client) {
		hops := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")
		for i := len(hops) - 1; i >= 0 && s.trusts(client); i-- {
			hop, ok := parseHop(strings.TrimSpace(hops[i]))
			if !ok {
				break
			}
			client = hop
		}
	}
	if client.Is6() { // one subscriber has a whole /64
		network, _ := client.Prefix(64)
		return network.Addr()
	}
	return client
}

func parseHop(text string) (netip.Addr, bool) {
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap(), true
	}
	address, err := netip.ParseAddr(text)
	return address.Unmap(), err == nil
}

func (s *Server) trusts(address netip.Addr) bool {
	return slices.ContainsFunc(s.TrustedProxies, func(network netip.Prefix) bool { return network.Contains(address) })
}
