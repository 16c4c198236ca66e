package engine

import (
	"cmp"
	"iter"
	"slices"
	"sort"
	"strings"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/budget"
)

const maxNodeSize = 32

// entryTree is a B+ tree of one list's entries. Snapshots share it, and a write copies one path.
// A [table] would take 20 kB for each of 10,000 lists, and has no order of quantities. A nil tree is empty.
type entryTree struct {
	edition        edition
	root           entryNode
	size, ofGroups int
	ordered        atomic.Pointer[[]*listEntry] // filled by whoever first lists the entries
}

// entryNode has either children or entries. One that removals leave empty stays.
type entryNode struct {
	lowest entryKey // no key in it is lower, and none in an earlier node as high
	// A bit for each hash among the entries. Most lists lack most products, and then the entries need not be read.
	filter   uint64
	children []entryNode
	entries  []listEntry
	edition  edition
}

// entryKey puts the entries of one product or group side by side, the lowest quantity first.
type entryKey struct {
	hash        uint64 // of the subject
	subject     string
	minQuantity int32
}

func (e *listEntry) key() entryKey { return entryKey{e.hash, e.subject, e.minQuantity} }

func (k entryKey) isAbove(other *entryKey) bool {
	if k.hash != other.hash {
		return k.hash > other.hash
	}
	return cmp.Or(strings.Compare(k.subject, other.subject), cmp.Compare(k.minQuantity, other.minQuantity)) > 0
}

func (k entryKey) hasSubjectOf(other *entryKey) bool {
	return k.hash == other.hash && k.subject == other.subject
}

func filterBit(hash uint64) uint64 { return 1 << (hash % 64) }

// childFor returns the index of the child in which a key belongs.
func (n *entryNode) childFor(key *entryKey) int {
	return sort.Search(len(n.children)-1, func(i int) bool { return n.children[i+1].lowest.isAbove(key) })
}

// countUpTo returns how many of the entries are not above a key.
func (n *entryNode) countUpTo(key *entryKey) int {
	return sort.Search(len(n.entries), func(i int) bool { return n.entries[i].key().isAbove(key) })
}

// reached gives the entries of a key's product or group that its quantity reaches, the highest first.
func (t *entryTree) reached(key entryKey) iter.Seq[*listEntry] {
	return func(yield func(*listEntry) bool) {
		if t != nil {
			t.root.downFrom(&key, yield)
		}
	}
}

func (n *entryNode) downFrom(key *entryKey, yield func(*listEntry) bool) (goOn bool) {
	if n.children != nil {
		for i := n.childFor(key); i >= 0; i-- {
			if !n.children[i].downFrom(key, yield) {
				return false
			}
		}
	} else if n.filter&filterBit(key.hash) != 0 {
		for i := n.countUpTo(key) - 1; i >= 0; i-- {
			if e := &n.entries[i]; !e.key().hasSubjectOf(key) || !yield(e) {
				return false
			}
		}
	}
	return n.lowest.hasSubjectOf(key)
}

// changed returns a tree in which a key has an entry, or none if that is nil.
func (t *entryTree) changed(e edition, key entryKey, entry *listEntry) *entryTree {
	switch {
	case t == nil:
		t = &entryTree{edition: e}
	case t.edition != e:
		t = &entryTree{edition: e, root: t.root, size: t.size, ofGroups: t.ofGroups}
	}
	if t.change(&t.root, &key, entry); t.root.isTooLarge() {
		upper := t.root.split()
		t.root = entryNode{edition: e, children: []entryNode{t.root, upper}}
	}
	return t
}

func (t *entryTree) change(n *entryNode, key *entryKey, entry *listEntry) {
	if n.edition != t.edition {
		n.edition, n.children, n.entries = t.edition, slices.Clone(n.children), slices.Clone(n.entries)
	}
	if n.children != nil {
		at := n.childFor(key)
		if t.change(&n.children[at], key, entry); n.children[at].isTooLarge() {
			upper := n.children[at].split()
			n.children = slices.Insert(n.children, at+1, upper)
		}
		return
	}
	at := n.countUpTo(key)
	if at > 0 && n.entries[at-1].key() == *key {
		at--
		t.count(&n.entries[at], -1)
		n.entries = slices.Delete(n.entries, at, at+1)
	}
	if entry != nil {
		t.count(entry, 1)
		n.entries, n.filter = slices.Insert(n.entries, at, *entry), n.filter|filterBit(key.hash)
	}
}

func (t *entryTree) count(entry *listEntry, more int) {
	if t.size += more; entry.ofGroup {
		t.ofGroups += more
	}
}

func (n *entryNode) isTooLarge() bool { return len(n.children)+len(n.entries) >= maxNodeSize }

// split takes the upper half out of a node.
func (n *entryNode) split() (upper entryNode) {
	const half = maxNodeSize / 2
	if upper.edition = n.edition; n.children != nil {
		upper.lowest, upper.children = n.children[half].lowest, slices.Clone(n.children[half:])
		n.children = slices.Clone(n.children[:half])
		return upper
	}
	upper.lowest = n.entries[half].key()
	upper.setEntries(n.entries[half:])
	n.setEntries(n.entries[:half])
	return upper
}

func (n *entryNode) setEntries(entries []listEntry) {
	n.entries, n.filter = slices.Clone(entries), 0
	for i := range entries {
		n.filter |= filterBit(entries[i].hash)
	}
}

func (t *entryTree) len() int {
	if t == nil {
		return 0
	}
	return t.size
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
	for i := range n.children {
		if !n.children[i].each(yield) {
			return false
		}
	}
	return true
}

func (t *entryTree) oldestFirst(meter *budget.Meter) []*listEntry {
	if t == nil {
		return nil
	}
	if ordered := t.ordered.Load(); ordered != nil {
		return *ordered
	}
	meter.Spend(budget.Pass(t.size, budget.Unit))
	ordered := slices.SortedFunc(t.all(), (*listEntry).compareAge)
	t.ordered.Store(&ordered)
	return ordered
}
