package engine

import (
	"hash/maphash"
	"iter"
	"maps"
	"sync/atomic"
)

const shardCount = 512

var (
	shardSeed = maphash.MakeSeed()
	editions  atomic.Uint64
)

// edition identifies the snapshot being made. What carries its edition is not
// shared yet, and may be changed in place.
type edition uint64

func nextEdition() edition { return edition(editions.Add(1)) }

// table is a map that snapshots share. A write copies one shard, so its cost
// hardly follows the size of the catalog. A nil table is empty.
type table[V any] struct {
	edition edition
	size    int
	shards  [shardCount]shard[V]
	ordered atomic.Pointer[[]V] // filled by whoever first lists the table
}

type shard[V any] struct {
	edition edition
	values  map[string]V
}

func shardOf(key string) uint64 { return maphash.String(shardSeed, key) % shardCount }

func (t *table[V]) get(key string) (value V) {
	if t != nil {
		value = t.shards[shardOf(key)].values[key]
	}
	return value
}

// getAll is get for at most lookupBatch keys.
func (t *table[V]) getAll(keys []string, values *[lookupBatch]V) {
	if t == nil {
		clear(values[:])
		return
	}
	var maps [lookupBatch]map[string]V
	for i, key := range keys {
		maps[i] = t.shards[shardOf(key)].values
	}
	for i, key := range keys {
		values[i] = maps[i][key]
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
			for _, value := range t.shards[i].values {
				if !yield(value) {
					return
				}
			}
		}
	}
}

func (t *table[V]) with(e edition, key string, value V) *table[V] {
	return t.edit(e, key, func(values map[string]V) { values[key] = value })
}

func (t *table[V]) without(e edition, key string) *table[V] {
	return t.edit(e, key, func(values map[string]V) { delete(values, key) })
}

func (t *table[V]) edit(e edition, key string, change func(map[string]V)) *table[V] {
	switch {
	case t == nil:
		t = &table[V]{edition: e}
	case t.edition != e:
		t = &table[V]{edition: e, size: t.size, shards: t.shards}
	}
	s := &t.shards[shardOf(key)]
	if s.edition != e {
		*s = shard[V]{e, maps.Clone(s.values)}
		if s.values == nil {
			s.values = map[string]V{}
		}
	}
	t.size -= len(s.values)
	change(s.values)
	t.size += len(s.values)
	return t
}
