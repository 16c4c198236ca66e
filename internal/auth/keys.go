// Package auth makes, revokes and checks API keys.
package auth

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// A key has 130 random bits, so a fast hash is enough: there is nothing to guess.
type digest = [sha256.Size]byte

// Create stores a new key, and returns it with its secret, which is not kept.
func Create(ctx context.Context, db *store.Store, role models.Role, name string, customerGroups ...string) (key store.APIKey, secret string, err error) {
	if !role.Includes(models.RoleStorefront) {
		return key, "", models.Errorf(models.CodeInvalid, "role", "must be storefront, sales or admin")
	}
	if utf8.RuneCountInString(name) > 200 || !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) {
		return key, "", models.Errorf(models.CodeInvalid, "name", "must be one line of at most 200 characters")
	}
	if err := (&models.PriceContext{CustomerGroups: customerGroups}).Validate(); err != nil {
		return key, "", err
	}
	// The id is part of the secret, so that a key found somewhere can be revoked.
	id := strings.ToLower(rand.Text()[:10])
	secret = fmt.Sprintf("rb_%s_%s_%s", strings.ToLower(string(role)), id, rand.Text())
	hash := sha256.Sum256([]byte(secret))
	key = store.APIKey{
		ID: id, Name: name, Role: role, CustomerGroups: models.TidyGroups(customerGroups),
		Hash: hex.EncodeToString(hash[:]), CreatedAt: models.InstantOf(time.Now()),
	}
	return key, secret, db.WriteKeys(ctx, func(tx *store.Tx) error { return tx.SaveKey(key) })
}

// List returns every key, revoked ones too, oldest first.
func List(ctx context.Context, db *store.Store) (keys []store.APIKey, err error) {
	err = db.Read(ctx, func(tx *store.Tx) (err error) {
		keys, err = tx.Keys()
		return err
	})
	return keys, err
}

// Revoke ends a key for good. Doing it again changes nothing.
func Revoke(ctx context.Context, db *store.Store, id string) error {
	return db.WriteKeys(ctx, func(tx *store.Tx) error {
		keys, err := tx.Keys()
		if err != nil {
			return err
		}
		at := slices.IndexFunc(keys, func(key store.APIKey) bool { return key.ID == id })
		if at < 0 {
			return models.Errorf(models.CodeNotFound, "", "no key has that id; `ratebook keys list` shows the ids")
		}
		if keys[at].RevokedAt == nil {
			keys[at].RevokedAt = new(models.InstantOf(time.Now()))
		}
		return tx.SaveKey(keys[at])
	})
}
