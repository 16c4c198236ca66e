package auth

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/store"
)

// Keyring checks keys from memory, with no lock and no query.
type Keyring struct {
	db          *store.Store
	known       atomic.Pointer[map[digest]*store.APIKey]
	everHadKeys atomic.Bool
}

// NewKeyring loads the keys of a database.
func NewKeyring(ctx context.Context, db *store.Store) (*Keyring, error) {
	k := &Keyring{db: db}
	return k, k.Refresh(ctx)
}

// Refresh reads the keys again. If it fails, the last ones stay.
func (k *Keyring) Refresh(ctx context.Context) error {
	keys, err := List(ctx, k.db)
	if err != nil {
		return err
	}
	known := map[digest]*store.APIKey{}
	for _, key := range keys {
		hash, err := hex.DecodeString(key.Hash)
		if err != nil || len(hash) != sha256.Size {
			return fmt.Errorf("the stored hash of key %s is damaged", key.ID)
		}
		known[digest(hash)] = &key
	}
	k.known.Store(&known)
	if len(keys) > 0 {
		k.everHadKeys.Store(true)
	}
	return nil
}

// EverHadKeys reports whether a key was ever created, revoked or not.
func (k *Keyring) EverHadKeys() bool { return k.everHadKeys.Load() }

// Find returns the live key with a secret, or nil.
func (k *Keyring) Find(secret string) *store.APIKey {
	if key := k.lookUp(secret); key != nil && key.RevokedAt == nil {
		return key
	}
	return nil
}

// Knows reports whether a secret is that of a key, be it revoked.
func (k *Keyring) Knows(secret string) bool { return k.lookUp(secret) != nil }

func (k *Keyring) lookUp(secret string) *store.APIKey {
	return (*k.known.Load())[sha256.Sum256([]byte(secret))]
}
