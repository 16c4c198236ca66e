package engine

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"
	"sync/atomic"
)

const (
	branchBits  = 4
	maxLeafSize = 48
)

// entryTree holds the entries of one list, by the hash of their product or group. Snapshots share it,
// and a write copies one path. A [table] would take 20 kB for each of 10,000 lists. A nil tree is empty.
type entryTree struct {
	edition        edition
	root           entryNode
	size, ofGroups int
	ordered        atomic.Pointer[[]*listEntry] // filled by whoever first lists the entries
}

// entryNode has either children or entries.
type entryNode struct {
	edition  edition
	children *[1 << branchBits]entryNode
	entries  []listEntry // by key
	// A bit for each hash among the entries. Most lists lack most products, and then the entries need not be read.
	filter uint64
}

// entryKey puts the entries of one product or group side by side, the lowest quantity first.
type entryKey struct {
	hash        uint64 // of the subject
	subject     string
	minQuantity int32
}

func filterBit(hash uint64) uint64 { return 1 << (hash % 64) }

// position returns where a key is, or belongs.
func (n *entryNode) position(key entryKey) (at int, found bool) {
	for end := len(n.entries); at < end; {
		middle := (at + end) / 2
		e := &n.entries[middle]
		order := cmp.Compare(e.hash, key.hash)
		if order == 0 {
			order = cmp.Or(strings.Compare(e.subject, key.subject), cmp.Compare(e.minQuantity, key.minQuantity))
		}
		if order < 0 {
			at = middle + 1
		} else {
			end, found = middle, order == 0
		}
	}
	return at, found
}

// of returns the entries of a product or a group, the lowest quantity first.
func (t *entryTree) of(hash uint64, subject string) []listEntry {
	if t == nil {
		return nil
	}
	n := &t.root
	for path := hash; n.children != nil; path <<= branchBits {
		n = &n.children[path>>(64-branchBits)]
	}
	if n.filter&filterBit(hash) == 0 {
		return nil
	}
	first, _ := n.position(entryKey{hash, subject, math.MinInt32})
	if first == len(n.entries) || n.entries[first].hash != hash {
		return nil
	}
	end, _ := n.position(entryKey{hash, subject, math.MaxInt32})
	return n.entries[first:end]
}

// changed returns a tree in which a key has an entry, or none if that is nil.
func (t *entryTree) changed(e edition, key entryKey, entry *listEntry) *entryTree {
	switch {
	case t == nil:
		t = &entryTree{edition: e}
	case t.edition != e:
		t = &entryTree{edition: e, root: t.root, size: t.size, ofGroups: t.ofGroups}
	}
	n, depth := t.root.own(e), 0
	for ; n.children != nil; depth++ {
		n = n.childFor(key.hash, depth).own(e)
	}
	at, found := n.position(key)
	if found {
		t.count(&n.entries[at], -1)
		n.entries = slices.Delete(n.entries, at, at+1)
	}
	if entry != nil {
		t.count(entry, 1)
		n.entries, n.filter = slices.Insert(n.entries, at, *entry), n.filter|filterBit(key.hash)
	}
	if last := len(n.entries) - 1; last >= maxLeafSize && n.entries[0].hash != n.entries[last].hash {
		n.split(depth)
	}
	return t
}

func (t *entryTree) count(entry *listEntry, more int) {
	if t.size += more; entry.ofGroup {
		t.ofGroups += more
	}
}

func (t *entryTree) len() int {
	if t == nil {
		return 0
	}
	return t.size
}

func (n *entryNode) childFor(hash uint64, depth int) *entryNode {
	return &n.children[hash<<(depth*branchBits)>>(64-branchBits)]
}

// own lets an edition change what a node points to.
func (n *entryNode) own(e edition) *entryNode {
	if n.edition != e {
		if n.edition, n.entries = e, slices.Clone(n.entries); n.children != nil {
			n.children = new(*n.children)
		}
	}
	return n
}

func (n *entryNode) split(depth int) {
	n.children = new([1 << branchBits]entryNode)
	for _, entry := range n.entries {
		child := n.childFor(entry.hash, depth)
		child.edition, child.entries, child.filter = n.edition, append(child.entries, entry), child.filter|filterBit(entry.hash)
	}
	n.entries = nil
}

func (t *entryTree) all() iter.Seq[*listEntry] {
	return func(yield func(*listEntry) bool) {
		if t != nil {
			t.root.each(yield)
		}
	}
}

func (n *entryNode) each(yield func(*listEntry) bool) (goOn bool) {
	for i := range n.entries {
		if !yield(&n.entries[i]) {
			return false
		}
	}
	for i := 0; n.children != nil && i < len(n.children); i++ {
		if !n.children[i].each(yield) {
			return false
		}
	}
	return true
}

func (t *entryTree) oldestFirst() []*listEntry {
	if t == nil {
		return nil
	}
	if ordered := t.ordered.Load(); ordered != nil {
		return *ordered
	}
	ordered := slices.SortedFunc(t.all(), (*listEntry).compareAge)
	t.ordered.Store(&ordered)
	return ordered
}
