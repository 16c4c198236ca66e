package engine

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestEveryEditionOfATableAgreesWithAMap(t *testing.T) {
	const keys = 6000 // enough for a dozen in each shard, so that they collide
	random := rand.New(rand.NewPCG(1, 2))
	tables, references := []*table[int]{nil}, []map[string]int{{}}
	for range 8 {
		e, next, reference := nextEdition(), tables[len(tables)-1], maps.Clone(references[len(references)-1])
		for range 4000 {
			if key := strconv.Itoa(random.IntN(keys)); random.IntN(3) == 0 {
				next = next.without(e, key)
				delete(reference, key)
			} else {
				reference[key] = 1 + random.IntN(1000)
				next = next.with(e, key, reference[key])
			}
		}
		tables, references = append(tables, next), append(references, reference)
	}

	for n, got := range tables {
		want := references[n]
		if got.len() != len(want) || !slices.Equal(slices.Sorted(got.all()), slices.Sorted(maps.Values(want))) {
			t.Fatalf("edition %d has other values than the map", n)
		}
		for i := range keys {
			var batch [lookupBatch]int
			key := strconv.Itoa(i)
			if got.getAll([]string{"absent", key}, &[lookupBatch]uint64{hashOf("absent"), hashOf(key)}, &batch); got.get(key) != want[key] || batch[0] != 0 || batch[1] != want[key] {
				t.Fatalf("edition %d: %s is %d, and %v in a batch; want %d", n, key, got.get(key), batch[:2], want[key])
			}
		}
	}
}
