package engine

import (
	"hash/maphash"
	"iter"
	"slices"
	"sync/atomic"
)

const shardBits = 9

var (
	hashSeed = maphash.MakeSeed()
	editions atomic.Uint64
)

// edition identifies the snapshot being made. What carries its edition is not
// shared yet, and may be changed in place.
type edition uint64

func nextEdition() edition { return edition(editions.Add(1)) }

// table is a map that snapshots share. A write copies one shard, so its cost
// hardly follows the size of the catalog. A nil table is empty.
//
// The shards are not Go maps: those take six dependent reads to reach a value,
// and in a large catalog each waits for memory. These take two, which getAll overlaps.
type table[V any] struct {
	edition edition
	size    int
	shards  [1 << shardBits]shard[V]
	ordered atomic.Pointer[[]V] // filled by whoever first lists the table
}

// shard is a hash table with linear probing. Its slots are a power of two, and never all used.
type shard[V any] struct {
	edition edition
	used    int
	slots   []slot[V]
}

type slot[V any] struct {
	hash  uint64 // 0 in a free slot
	key   string
	value V
}

// hashOf picks a shard by its highest bits and a slot by its lowest. It is never 0.
func hashOf(key string) uint64 { return maphash.String(hashSeed, key) | 1<<32 }

func (t *table[V]) shardOf(hash uint64) *shard[V] { return &t.shards[hash>>(64-shardBits)] }

func (s *shard[V]) at(probe uint64) *slot[V] { return &s.slots[probe&uint64(len(s.slots)-1)] }

// find returns the slot of a key, or the free one where it belongs. The shard must have slots.
func (s *shard[V]) find(hash uint64, key string) *slot[V] {
	for i := hash; ; i++ {
		if at := s.at(i); at.hash == 0 || at.hash == hash && at.key == key {
			return at
		}
	}
}

func (t *table[V]) get(key string) V { return t.getHashed(hashOf(key), key) }

func (t *table[V]) getHashed(hash uint64, key string) (value V) {
	if t == nil {
		return value
	}
	if s := t.shardOf(hash); s.used > 0 {
		value = s.find(hash, key).value
	}
	return value
}

// keyWith returns the key with a hash that is the wanted one, or "".
func (t *table[V]) keyWith(hash uint64, wanted func(key string) bool) string {
	if t == nil || t.shardOf(hash).used == 0 {
		return ""
	}
	for s, i := t.shardOf(hash), hash; ; i++ {
		if at := s.at(i); at.hash == 0 || at.hash == hash && wanted(at.key) {
			return at.key
		}
	}
}

// getAll is get for at most lookupBatch keys, given their hashes. It takes each step for
// all the keys before the next: the processor overlaps reads only if they stand close together.
func (t *table[V]) getAll(keys []string, hashes *[lookupBatch]uint64, values *[lookupBatch]V) {
	if clear(values[:len(keys)]); t == nil {
		return
	}
	var firstHashes [lookupBatch]uint64
	for i := range keys {
		if s := t.shardOf(hashes[i]); s.used > 0 {
			firstHashes[i] = s.at(hashes[i]).hash
		}
	}
	var likely [lookupBatch]*slot[V]
	for i := range keys {
		s, hash, probe := t.shardOf(hashes[i]), hashes[i], hashes[i]
		for seen := firstHashes[i]; seen != 0; seen = s.at(probe).hash {
			if seen == hash {
				likely[i] = s.at(probe)
				break
			}
			probe++
		}
	}
	for i, key := range keys {
		if at := likely[i]; at != nil && at.key == key {
			values[i] = at.value
		} else if at != nil {
			values[i] = t.get(key)
		}
	}
}

func (t *table[V]) len() int {
	if t == nil {
		return 0
	}
	return t.size
}

func (t *table[V]) all() iter.Seq[V] {
	return func(yield func(V) bool) {
		if t == nil {
			return
		}
		for i := range t.shards {
			for _, at := range t.shards[i].slots {
				if at.hash != 0 && !yield(at.value) {
					return
				}
			}
		}
	}
}

func (t *table[V]) with(e edition, key string, value V) *table[V] {
	hash := hashOf(key)
	t, s := t.own(e, hash)
	if 3*(s.used+1) > 2*len(s.slots) {
		s.rehash(max(2*len(s.slots), 4))
	}
	at := s.find(hash, key)
	if at.hash == 0 {
		s.used, t.size = s.used+1, t.size+1
	}
	*at = slot[V]{hash, key, value}
	return t
}

func (t *table[V]) without(e edition, key string) *table[V] {
	hash := hashOf(key)
	t, s := t.own(e, hash)
	if s.used > 0 && s.find(hash, key).hash != 0 {
		*s.find(hash, key) = slot[V]{}
		s.used, t.size = s.used-1, t.size-1
		s.rehash(len(s.slots)) // the gap would hide the keys that had probed past it
	}
	return t
}

// own returns a table, and its shard for a hash, that an edition may change.
func (t *table[V]) own(e edition, hash uint64) (*table[V], *shard[V]) {
	switch {
	case t == nil:
		t = &table[V]{edition: e}
	case t.edition != e:
		t = &table[V]{edition: e, size: t.size, shards: t.shards}
	}
	s := t.shardOf(hash)
	if s.edition != e {
		s.edition, s.slots = e, slices.Clone(s.slots)
	}
	return t, s
}

func (s *shard[V]) rehash(size int) {
	old := s.slots
	s.slots = make([]slot[V], size)
	for _, at := range old {
		if at.hash != 0 {
			*s.find(at.hash, at.key) = at
		}
	}
}
