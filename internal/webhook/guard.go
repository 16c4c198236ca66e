package webhook

import (
	"fmt"
	"net/netip"
	"slices"
	"syscall"

	"code.dny.dev/ssrf"
)

// publicOnly knows IANA's registries of addresses for special purposes.
var publicOnly = ssrf.New()

// guard refuses the addresses that are not public, but for those in its ranges.
type guard []netip.Prefix

// control checks the address of a connection that is about to be made, so a name cannot lead elsewhere after the check.
func (g guard) control(_, address string, _ syscall.RawConn) error {
	target, err := netip.ParseAddrPort(address)
	if err != nil {
		return err
	}
	ip := target.Addr().Unmap().WithZone("")
	if publicOnly.SafeAddr(ip) == nil || slices.ContainsFunc(g, func(allowed netip.Prefix) bool { return allowed.Contains(ip) }) {
		return nil
	}
	return notPublicError{ip}
}

type notPublicError struct{ ip netip.Addr }

func (e notPublicError) Error() string {
	return fmt.Sprintf("%s is not a public address; to send there, start the server with --webhook-allow %s", e.ip, netip.PrefixFrom(e.ip, e.ip.BitLen()))
}
