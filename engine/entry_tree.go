package engine

import (
	"cmp"
	"iter"
	"slices"
	"sync/atomic"
)

const maxNodeSize = 32

// entryTree holds one list's entries, in a B+ tree for products and one for groups. Snapshots share it, and a write copies
// one path. A [table] would take 20 kB for each of 10,000 lists, and has no order of quantities. A nil tree is empty.
type entryTree struct {
	edition          edition
	size             int
	products, groups entryNode
	ordered          atomic.Pointer[[]*listEntry] // filled by whoever first lists the entries
}

// entryNode has either children or entries. One that removals leave empty stays.
type entryNode struct {
	// The top of each child's or entry's hash. A search then reads one cache line in place of five, and mostly no entry that it does not want.
	tags     [maxNodeSize]uint16
	children []entryNode
	entries  []listEntry
	lowest   entryKey // no key in it is lower, and none in an earlier node as high
	edition  edition
}

func (k *entryKey) isAbove(other *entryKey) bool {
	return cmp.Or(cmp.Compare(k.subject.hash, other.subject.hash), cmp.Compare(k.subject.check, other.subject.check), cmp.Compare(k.minQuantity, other.minQuantity)) > 0
}

// tagOf falls as the hash rises, so that the unused tags, which are 0, come last.
func tagOf(hash uint64) uint16 { return ^uint16(hash >> 48) }

func (n *entryNode) len() int { return len(n.children) + len(n.entries) }

func (n *entryNode) keyAt(i int) *entryKey {
	if n.children != nil {
		return &n.children[i].lowest
	}
	return &n.entries[i].entryKey
}

// countBelow returns how many tags are those of lower hashes. It halves 32 five times, with no branch to mispredict.
func (n *entryNode) countBelow(tag uint16) (below uint) {
	ifBelow := func(at uint) uint { return uint((int(tag) - int(n.tags[at%maxNodeSize])) >> 31) }
	below = 16 & ifBelow(15)
	below += 8 & ifBelow(below+7)
	below += 4 & ifBelow(below+3)
	below += 2 & ifBelow(below+1)
	below += 1 & ifBelow(below)
	return below
}

// countUpTo returns how many of the children or entries are not above a key.
func (n *entryNode) countUpTo(key *entryKey) int {
	tag := tagOf(key.subject.hash)
	count := int(n.countBelow(tag))
	for count < n.len() && n.tags[count] == tag && !n.keyAt(count).isAbove(key) {
		count++
	}
	return count
}

// rootOf returns the node of the groups' entries or of the products', or nil if there are none.
func (t *entryTree) rootOf(groups bool) *entryNode {
	switch {
	case t == nil:
	case groups && t.groups.len() > 0:
		return &t.groups
	case !groups && t.products.len() > 0:
		return &t.products
	}
	return nil
}

// narrow finds for each of some hashes a leaf that has all its entries, or else the root, or nil if it has none.
// It goes a level at a time: in a large catalog each read waits for memory, and so they wait together.
func (n *entryNode) narrow(hashes []uint64) (starts [lookupBatch]*entryNode) {
	var spread uint64 // a bit for each hash whose entries may be in two children
	for i := range hashes {
		starts[i] = n
	}
	for level := n; level.children != nil; level = &level.children[0] { // all leaves are equally deep
		for i, hash := range hashes {
			below := starts[i].countBelow(tagOf(hash))
			if starts[i].tags[below] == tagOf(hash) {
				spread |= 1 << i
			}
			starts[i] = &starts[i].children[max(below, 1)-1]
		}
		for _, child := range starts[:len(hashes)] {
			spread |= child.touch()
		}
	}
	var likely [lookupBatch]*listEntry
	for i, hash := range hashes {
		switch at := int(starts[i].countBelow(tagOf(hash))); {
		case spread&(1<<i) != 0:
			starts[i] = n
		case at < len(starts[i].entries) && starts[i].tags[at] == tagOf(hash):
			likely[i] = &starts[i].entries[at]
		default:
			starts[i] = nil
		}
	}
	for i, entry := range likely[:len(hashes)] {
		if entry != nil && entry.subject.hash > hashes[i] {
			starts[i] = nil
		}
	}
	return starts
}

// touch reads both ends of what a search reads of a node. It is always 0.
func (n *entryNode) touch() uint64 { return uint64(int(n.tags[0])+len(n.entries)) >> 63 }

// reached gives the entries of a key's product or group that its quantity reaches, the highest first. n may be nil.
func (n *entryNode) reached(key *entryKey) iter.Seq[*listEntry] {
	return func(yield func(*listEntry) bool) {
		if n != nil {
			n.downFrom(key, yield)
		}
	}
}

func (n *entryNode) downFrom(key *entryKey, yield func(*listEntry) bool) (goOn bool) {
	for i := n.countUpTo(key) - 1; i >= 0; i-- {
		if n.children != nil {
			goOn = n.children[i].downFrom(key, yield)
		} else {
			goOn = n.tags[i] == tagOf(key.subject.hash) && n.entries[i].subject == key.subject && yield(&n.entries[i])
		}
		if !goOn {
			return false
		}
	}
	return n.lowest.subject == key.subject
}

// changed returns a tree in which a key has an entry, or none if that is nil, and the entry that it had, if any.
func (t *entryTree) changed(e edition, key *entryKey, entry *listEntry) (_ *entryTree, replaced listEntry) {
	switch {
	case t == nil:
		t = &entryTree{edition: e}
	case t.edition != e:
		t = &entryTree{edition: e, size: t.size, products: t.products, groups: t.groups}
	}
	root := &t.products
	if key.ofGroup {
		root = &t.groups
	}
	if replaced = t.change(root, key, entry); root.len() == maxNodeSize {
		upper := root.split()
		*root = entryNode{edition: e, children: []entryNode{*root, upper}}
		root.retag()
	}
	return t, replaced
}

func (t *entryTree) change(n *entryNode, key *entryKey, entry *listEntry) (replaced listEntry) {
	if n.edition != t.edition {
		n.edition, n.children, n.entries = t.edition, slices.Clone(n.children), slices.Clone(n.entries)
	}
	at := n.countUpTo(key)
	if n.children != nil {
		child := &n.children[at-1]
		if replaced = t.change(child, key, entry); child.len() == maxNodeSize {
			upper := child.split()
			n.children = slices.Insert(n.children, at, upper)
			n.retag()
		}
		return replaced
	}
	if at > 0 && !key.isAbove(n.keyAt(at-1)) {
		at, t.size, replaced = at-1, t.size-1, n.entries[at-1]
		n.entries = slices.Delete(n.entries, at, at+1)
	}
	if entry != nil {
		n.entries, t.size = slices.Insert(n.entries, at, *entry), t.size+1
	}
	n.retag()
	return replaced
}

// split takes the upper half out of a full node.
func (n *entryNode) split() entryNode {
	const half = maxNodeSize / 2
	upper := entryNode{edition: n.edition, lowest: *n.keyAt(half)}
	if n.children != nil {
		n.children, upper.children = slices.Clone(n.children[:half]), slices.Clone(n.children[half:])
	} else {
		n.entries, upper.entries = n.entries[:half], append(make([]listEntry, 0, maxNodeSize), n.entries[half:]...)
	}
	n.retag()
	upper.retag()
	return upper
}

func (n *entryNode) retag() {
	clear(n.tags[:])
	for i := range n.len() {
		n.tags[i] = tagOf(n.keyAt(i).subject.hash)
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
		if t != nil && t.products.each(yield) {
			t.groups.each(yield)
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
