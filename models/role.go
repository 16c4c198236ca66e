package models

import "slices"

// Role says what an API key may do.
type Role string

// The roles. Each may also do what the ones before it may.
const (
	RoleStorefront Role = "STOREFRONT"
	RoleSales      Role = "SALES"
	RoleAdmin      Role = "ADMIN"
)

var roles = []Role{RoleStorefront, RoleSales, RoleAdmin}

// Includes reports whether r may do what needs the role other.
func (r Role) Includes(other Role) bool {
	needed := slices.Index(roles, other)
	return needed >= 0 && slices.Index(roles, r) >= needed
}
