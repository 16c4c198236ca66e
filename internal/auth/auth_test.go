package auth_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func create(t *testing.T, db *store.Store, role models.Role) (store.APIKey, string) {
	t.Helper()
	key, secret, err := auth.Create(t.Context(), db, role, "Web shop 東京")
	check(t, err)
	return key, secret
}

func list(t *testing.T, db *store.Store) []store.APIKey {
	t.Helper()
	keys, err := auth.List(t.Context(), db)
	check(t, err)
	return keys
}

func keyring(t *testing.T, db *store.Store) *auth.Keyring {
	t.Helper()
	ring, err := auth.NewKeyring(t.Context(), db)
	check(t, err)
	return ring
}

func TestOnlyTheWholeSecretFindsAKey(t *testing.T) {
	db := storetest.Open(t)
	for _, role := range []models.Role{models.RoleStorefront, models.RoleSales, models.RoleAdmin} {
		key, secret := create(t, db, role)
		ring := keyring(t, db)
		if found := ring.Find(secret); found == nil || !reflect.DeepEqual(*found, key) || found.Role != role {
			t.Errorf("found %+v, want %+v", found, key)
		}
		otherRole := strings.Replace(secret, strings.ToLower(string(role)), "owner", 1)
		for _, wrong := range []string{"", key.ID, key.Hash, secret[:len(secret)-1], secret + " ", strings.ToLower(secret), otherRole} {
			if ring.Find(wrong) != nil {
				t.Errorf("%q finds a key", wrong)
			}
		}
		random := secret[strings.LastIndex(secret, "_")+1:]
		if stored := fmt.Sprint(list(t, db)); len(random) < 26 || strings.Contains(stored, random) {
			t.Errorf("the secret %q is short, or is stored in %s", secret, stored)
		}
	}
}

func TestAnotherProcessSeesKeysComeAndGo(t *testing.T) {
	location := storetest.Location(t)
	db, ring := storetest.OpenAt(t, location), keyring(t, storetest.OpenAt(t, location))
	if ring.EverHadKeys() {
		t.Error("a new database has had keys")
	}
	first, firstSecret := create(t, db, models.RoleAdmin)
	second, secondSecret := create(t, db, models.RoleSales)
	check(t, auth.Revoke(t.Context(), db, first.ID))
	check(t, ring.Refresh(t.Context()))
	if ring.Find(firstSecret) != nil || ring.Find(secondSecret) == nil {
		t.Error("want the first key revoked and the second live")
	}

	check(t, auth.Revoke(t.Context(), db, second.ID))
	if restarted := keyring(t, db); restarted.Find(secondSecret) != nil || !restarted.EverHadKeys() {
		t.Error("revoking the last key must end it, and must not open the server again")
	}
}

func TestRevokingAgainChangesNothing(t *testing.T) {
	db := storetest.Open(t)
	key, _ := create(t, db, models.RoleSales)
	check(t, auth.Revoke(t.Context(), db, key.ID))
	revokedAt := *list(t, db)[0].RevokedAt
	check(t, auth.Revoke(t.Context(), db, key.ID))
	if again := *list(t, db)[0].RevokedAt; again != revokedAt {
		t.Errorf("the time moved from %d to %d", revokedAt, again)
	}
}

func TestBadInput(t *testing.T) {
	db := storetest.Open(t)
	for _, tc := range []struct {
		role        models.Role
		name, field string
	}{
		{"", "Shop", "role"}, {"OWNER", "Shop", "role"},
		{models.RoleAdmin, "two\nlines", "name"}, {models.RoleAdmin, "\x1b[2J", "name"},
		{models.RoleAdmin, "\xff", "name"}, {models.RoleAdmin, strings.Repeat("é", 201), "name"},
	} {
		_, _, err := auth.Create(t.Context(), db, tc.role, tc.name)
		if got := models.Problems(err); len(got) != 1 || got[0].Code != models.CodeInvalid || got[0].Field.String() != tc.field {
			t.Errorf("%q %q: got %v, want an invalid %s", tc.role, tc.name, err, tc.field)
		}
	}
	if keys := list(t, db); len(keys) != 0 {
		t.Errorf("stored %v", keys)
	}
	// Someone may paste a secret for its id, so the error does not repeat it.
	err := auth.Revoke(t.Context(), db, "rb_admin_pasted")
	if err == nil || models.Problems(err)[0].Code != models.CodeNotFound || strings.Contains(err.Error(), "pasted") {
		t.Errorf("got %v, want NOT_FOUND without the id", err)
	}
}

func TestKeysOutlastAFailedRefresh(t *testing.T) {
	db := storetest.Open(t)
	_, secret := create(t, db, models.RoleSales)
	ring := keyring(t, db)
	check(t, db.Write(t.Context(), func(tx *store.Tx) error { return tx.SaveKey(store.APIKey{ID: "damaged", Hash: "abcd"}) }))
	damaged := ring.Refresh(t.Context())
	check(t, db.Close())
	if closed := ring.Refresh(t.Context()); damaged == nil || closed == nil || ring.Find(secret) == nil {
		t.Errorf("got %v and %v, want two errors and the key still live", damaged, closed)
	}
}
