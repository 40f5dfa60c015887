package mono

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// Table numbers packed monomials 0, 1, 2, ... as they arrive.
type Table struct {
	*Layout
	words []uint64
	slots []uint32 // open addressing: a number plus one, or 0
	shift uint     // from a hash to a slot
	count int

	items   []uint64 // for sorting
	numbers []uint32 // for sorting and unpacking
}

// NewTable returns an empty table.
func NewTable(l *Layout) *Table {
	t := spare.Take[Table]()
	if t.Layout = l; t.slots == nil {
		t.slots, t.shift = make([]uint32, 1<<strategy.FirstSlotBits), 64-strategy.FirstSlotBits
	}
	return t
}

// Clone returns a copy of t, in no more memory than it needs.
func (t *Table) Clone() *Table {
	return &Table{Layout: t.Layout, words: slices.Clone(t.words), slots: slices.Clone(t.slots), shift: t.shift, count: t.count}
}

// Release hands the memory of the table on. Neither it nor a result of At may be used afterwards.
func (t *Table) Release() {
	t.Reset()
	spare.Leave(t, 8*(cap(t.words)+cap(t.items))+4*cap(t.slots))
}

// Len returns the number of monomials.
func (t *Table) Len() int { return t.count }

// At returns a monomial, which must not be changed.
func (t *Table) At(id uint32) Packed {
	at := int(id) * t.Words
	return t.words[at : at+t.Words : at+t.Words]
}

// Reset empties the table and keeps its memory.
func (t *Table) Reset() {
	for len(t.slots) > 1<<strategy.FirstSlotBits && len(t.slots) > strategy.MaxSlotsPerMonomial*t.count {
		t.slots, t.shift = t.slots[:len(t.slots)/2], t.shift+1
	}
	clear(t.slots)
	t.words, t.count = t.words[:0], 0
}

// mix folds a word into a hash, of which the high bits are used.
func mix(h, word uint64) uint64 {
	h ^= word
	return (h ^ h>>29) * 0x9e3779b97f4a7c15
}

func hash(m Packed) (h uint64) {
	for _, w := range m {
		h = mix(h, w)
	}
	return h
}

// reserve makes room for n more monomials.
func (t *Table) reserve(n int) {
	size := len(t.slots)
	if strategy.SlotsPerMonomial*(t.count+n) <= size {
		return
	}
	for ; size < strategy.SlotsPerMonomial*(t.count+n); size *= 2 {
		t.shift--
	}
	t.slots = slices.Grow(t.slots[:0], size)[:size]
	clear(t.slots)
	for id := range uint32(t.count) {
		at := hash(t.At(id)) >> t.shift
		for t.slots[at] != 0 {
			at = (at + 1) & uint64(size-1)
		}
		t.slots[at] = id + 1
	}
}

// ID returns the number of m, adding it if it is new.
func (t *Table) ID(m Packed) uint32 {
	t.reserve(1)
	for at := hash(m) >> t.shift; ; at = (at + 1) & uint64(len(t.slots)-1) {
		switch slot := t.slots[at]; {
		case slot == 0:
			t.words = append(t.words, m...)
			t.count++
			t.slots[at] = uint32(t.count)
			return uint32(t.count - 1)
		case slices.Equal(t.At(slot-1), m):
			return slot - 1
		}
	}
}

// Missing stands for a monomial that is not in a table.
const Missing = ^uint32(0)

// Find sets dst[i] to the number of the product of by and monomial ids[i] of src, or
// to Missing, and reports whether any is missing. It only reads the tables, so
// goroutines can call it together.
func (t *Table) Find(dst []uint32, by Packed, src *Table, ids []uint32) (missing bool) {
	dst = dst[:len(ids)]
	slots, words, from, shift := t.slots, t.words, src.words, t.shift&63
	mask := uint64(len(slots) - 1)
	var all uint32 // the top bit is set by Missing alone
	switch t.Words {
	case 1:
		b := by[0]
		for i, id := range ids {
			m := from[id] + b
			at := mix(0, m) >> shift
			slot := slots[at]
			for slot != 0 && words[slot-1] != m {
				at = (at + 1) & mask
				slot = slots[at]
			}
			dst[i] = slot - 1
			all |= slot - 1
		}
	case 2:
		b0, b1 := by[0], by[1]
		for i, id := range ids {
			m0, m1 := from[2*int(id)]+b0, from[2*int(id)+1]+b1
			at := mix(mix(0, m0), m1) >> shift
			slot := slots[at]
			for slot != 0 && (words[2*int(slot)-1]^m1)|(words[2*int(slot)-2]^m0) != 0 {
				at = (at + 1) & mask
				slot = slots[at]
			}
			dst[i] = slot - 1
			all |= slot - 1
		}
	default:
		m := append(make(Packed, 0, 8), by...)
		for i, id := range ids {
			for k, x := range src.At(id) {
				m[k] = x + by[k]
			}
			at := hash(m) >> shift
			for slots[at] != 0 && !slices.Equal(t.At(slots[at]-1), m) {
				at = (at + 1) & mask
			}
			dst[i] = slots[at] - 1
			all |= dst[i]
		}
	}
	return all>>31 != 0
}

// Complete adds the products that Find has left Missing in dst.
func (t *Table) Complete(dst []uint32, by Packed, src *Table, ids []uint32) error {
	if t.Words == 1 {
		return t.completeWords(dst, by[0], src, ids)
	}
	m := append(make(Packed, 0, 8), by...)
	for i, id := range ids {
		if dst[i] != Missing {
			continue
		}
		for k, x := range src.At(id) {
			if m[k] = x + by[k]; m[k]&t.Guard[k] != 0 {
				return ErrOverflow
			}
		}
		dst[i] = t.ID(m)
	}
	return nil
}

// completeWords is Complete for monomials of one word.
func (t *Table) completeWords(dst []uint32, by uint64, src *Table, ids []uint32) error {
	for i, id := range ids {
		if dst[i] != Missing {
			continue
		}
		m := src.words[id] + by
		if m&t.Guard[0] != 0 {
			return ErrOverflow
		}
		if strategy.SlotsPerMonomial*t.count >= len(t.slots) {
			t.reserve(1)
		}
		at := mix(0, m) >> (t.shift & 63)
		for t.slots[at] != 0 && t.words[t.slots[at]-1] != m {
			at = (at + 1) & uint64(len(t.slots)-1)
		}
		if t.slots[at] == 0 {
			t.words = append(t.words, m)
			t.count++
			t.slots[at] = uint32(t.count)
		}
		dst[i] = t.slots[at] - 1
	}
	return nil
}

// Multiply returns the numbers of the products of by with some monomials of t.
func (t *Table) Multiply(by Packed, ids []uint32) ([]uint32, error) {
	out := make([]uint32, len(ids))
	if t.Find(out, by, t, ids) {
		return out, t.Complete(out, by, t, ids)
	}
	return out, nil
}
