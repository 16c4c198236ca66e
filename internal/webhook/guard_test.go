package webhook

import (
	"errors"
	"net/netip"
	"testing"
)

// The addresses are only values: nothing here connects. Their purposes are from IANA's special-purpose registries.
func TestOnlyPublicAndAllowedAddressesPass(t *testing.T) {
	allowed := guard{netip.MustParsePrefix("10.1.0.0/16"), netip.MustParsePrefix("127.0.0.1/32"), netip.MustParsePrefix("fe80::1/128")}
	for _, row := range []struct {
		address, purpose    string
		isPublic, isAllowed bool
	}{
		{"9.255.255.255:443", "the last before 10/8", true, true},
		{"172.32.0.0:8443", "the first after 172.16/12, on any port", true, true},
		{"[2600::1]:443", "global unicast", true, true},
		{"[::ffff:11.0.0.0]:80", "public IPv4, mapped", true, true},
		{"127.0.0.1:80", "loopback", false, true},
		{"[::ffff:127.0.0.1]:80", "loopback, mapped", false, true},
		{"127.0.0.2:80", "loopback", false, false},
		{"[::1]:80", "loopback", false, false},
		{"0.0.0.0:80", "this host", false, false},
		{"[::]:80", "unspecified", false, false},
		{"10.1.255.255:80", "private", false, true},
		{"10.2.0.0:80", "private", false, false},
		{"172.31.255.255:80", "private", false, false},
		{"192.168.1.1:80", "private", false, false},
		{"[::ffff:192.168.1.1]:80", "private, mapped", false, false},
		{"100.64.0.1:80", "shared by a carrier", false, false},
		{"169.254.0.1:80", "link-local", false, false},
		{"[fe80::1%eth0]:80", "link-local", false, true},
		{"[fe80::2%eth0]:80", "link-local", false, false},
		{"[fd00::1]:80", "unique local", false, false},
		{"[64:ff9b::a00:1]:80", "10.0.0.1 through NAT64", false, false},
		{"[2002:a00:1::]:80", "10.0.0.1 through 6to4", false, false},
		{"198.18.0.1:80", "benchmarking", false, false},
		{"203.0.113.1:80", "documentation", false, false},
		{"224.0.0.1:80", "multicast", false, false},
		{"255.255.255.255:80", "broadcast", false, false},
	} {
		for i, g := range []guard{nil, allowed} {
			err := g.control("tcp", row.address, nil)
			if _, refused := errors.AsType[notPublicError](err); refused != (err != nil) || refused == [...]bool{row.isPublic, row.isAllowed}[i] {
				t.Errorf("%s (%s), with %v allowed: %v", row.address, row.purpose, g, err)
			}
		}
	}
}
