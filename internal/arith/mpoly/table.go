package mpoly

import (
	"math/bits"
	"slices"
)

// table numbers the monomials of one product or division. It packs each into as few words as the
// degrees allow, so that the order of the words is that of the monomials, and sums are products.
type table struct {
	fields []field
	width  int      // of a key, in words
	keys   []uint64 // by slot
	index  []int32  // by hash: 1 + a slot, or 0
	slots  int
}

// field is where a key has the exponent of a variable.
type field struct {
	word, shift int
	mask        uint64
}

func newTable(degrees []uint32, expected int) *table {
	t, free := &table{fields: make([]field, len(degrees)), width: 1}, 64
	for v, d := range degrees {
		n := bits.Len32(d)
		if n > free {
			t.width, free = t.width+1, 64
		}
		free -= n
		t.fields[v] = field{t.width - 1, free & 63, 1<<n - 1}
	}
	t.index, t.keys = make([]int32, 4<<bits.Len(uint(expected))), make([]uint64, 0, 2*expected*t.width)
	return t
}

// pack appends the keys of the given number of monomials.
func (t *table) pack(keys []uint64, exponents []uint32, n int) []uint64 {
	from := len(keys)
	keys = grow(keys, from+n*t.width)
	for i := range n {
		for v, f := range t.fields {
			keys[from+i*t.width+f.word] |= uint64(exponents[i*len(t.fields)+v]) << (f.shift & 63)
		}
	}
	return keys
}

func (t *table) key(slot int) []uint64 { return t.keys[slot*t.width : (slot+1)*t.width] }

// unpack sets m to the monomial of a slot.
func (t *table) unpack(m []uint32, slot int) {
	key := t.key(slot)
	for v, f := range t.fields {
		m[v] = uint32(key[f.word] >> (f.shift & 63) & f.mask)
	}
}

// compare compares the monomials of two slots.
func (t *table) compare(a, b int32) int { return slices.Compare(t.key(int(a)), t.key(int(b))) }

// mix is a step of the hash. The exponents are in the upper bits, so those are folded down first.
func mix(h, w uint64) uint64 {
	hi, lo := bits.Mul64(h^w, 0x9e3779b97f4a7c15)
	return (hi ^ lo) * 0xd6e8feb86659fd93
}

func hash(key []uint64) (h uint64) {
	for _, w := range key {
		h = mix(h, w)
	}
	return h
}

// reserve makes room for n more monomials, with the index at most half full.
func (t *table) reserve(n int) {
	if t.keys = slices.Grow(t.keys, n*t.width); 2*(t.slots+n) <= len(t.index) {
		return
	}
	t.index = make([]int32, 4<<bits.Len(uint(t.slots+n)))
	shift, mask := bits.LeadingZeros64(uint64(len(t.index)-1)), len(t.index)-1
	for slot := range t.slots {
		h := int(hash(t.key(slot)) >> shift)
		for t.index[h] != 0 {
			h = (h + 1) & mask
		}
		t.index[h] = int32(slot + 1)
	}
}

// find sets at[i] to the slot of the product of one key with key i of a list. New monomials get the
// next slots.
func (t *table) find(at []int32, key, list []uint64) {
	t.reserve(len(at))
	index, keys := t.index, t.keys[:cap(t.keys)]
	shift, mask := bits.LeadingZeros64(uint64(len(index)-1))&63, len(index)-1
	if t.width == 1 {
		for i, w := range list[:len(at)] {
			w += key[0]
			h := int(mix(0, w) >> shift)
			for index[h] != 0 && keys[index[h]-1] != w {
				h = (h + 1) & mask
			}
			if index[h] == 0 {
				keys[t.slots] = w
				t.slots++
				index[h] = int32(t.slots)
			}
			at[i] = index[h] - 1
		}
		t.keys = keys[:t.slots]
		return
	}
	for i := range at {
		product := keys[t.slots*t.width:][:t.width]
		for w := range product {
			product[w] = key[w] + list[i*t.width+w]
		}
		h := int(hash(product) >> shift)
		for index[h] != 0 && !slices.Equal(keys[int(index[h]-1)*t.width:][:t.width], product) {
			h = (h + 1) & mask
		}
		if index[h] == 0 {
			t.slots++
			index[h] = int32(t.slots)
		}
		at[i] = index[h] - 1
	}
	t.keys = keys[:t.slots*t.width]
}

// heap has slots, with that of the greatest monomial first.
type heap struct {
	*table
	list []int32
}

func (h *heap) push(slot int32) {
	i := len(h.list)
	for h.list = append(h.list, slot); i > 0 && h.compare(h.list[(i-1)/2], slot) < 0; i = (i - 1) / 2 {
		h.list[i] = h.list[(i-1)/2]
	}
	h.list[i] = slot
}

func (h *heap) pop() int32 {
	top, n, i := h.list[0], len(h.list)-1, 0
	last := h.list[n]
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && h.compare(h.list[child+1], h.list[child]) > 0 {
			child++
		}
		if h.compare(h.list[child], last) < 0 {
			break
		}
		h.list[i] = h.list[child]
	}
	h.list[i] = last
	h.list = h.list[:n]
	return top
}
