package mpoly

import (
	"math/bits"
	"slices"
)

// layout packs a monomial into a key of as few words as the degrees allow. The order of the keys is that
// of the monomials, and their sums are products.
type layout struct {
	fields []field
	width  int
}

// field is where a key has the exponent of a variable.
type field struct {
	word, shift int
	mask        uint64
}

func newLayout(degrees []uint32) layout {
	L, free := layout{make([]field, len(degrees)), 1}, 64
	for v, d := range degrees {
		n := bits.Len32(d)
		if n > free {
			L.width, free = L.width+1, 64
		}
		free -= n
		L.fields[v] = field{L.width - 1, free & 63, 1<<n - 1}
	}
	return L
}

// pack appends the keys of the given number of monomials.
func (L layout) pack(keys []uint64, exponents []uint32, n int) []uint64 {
	from := len(keys)
	keys = grow(keys, from+n*L.width)
	for i := range n {
		for v, f := range L.fields {
			keys[from+i*L.width+f.word] |= uint64(exponents[i*len(L.fields)+v]) << (f.shift & 63)
		}
	}
	return keys
}

// fewKeys is the number of keys below which comparing them is quicker than counting.
const fewKeys = 48

// decreasing returns the indices of some keys from the greatest, with equal ones in their order. It sorts
// by one byte after another from the last, and skips those in which all keys agree.
func (R Ring) decreasing(keys []uint64, width int) []int32 {
	n := len(keys) / width
	indices := make([]int32, n)
	for i := range indices {
		indices[i] = int32(i)
	}
	if n < fewKeys {
		slices.SortStableFunc(indices, func(a, b int32) int { return slices.Compare(keys[int(b)*width:][:width], keys[int(a)*width:][:width]) })
		return indices
	}
	words, spareWords, spare := make([]uint64, n), make([]uint64, n), make([]int32, n)
	for w := width - 1; w >= 0; w-- {
		var varying uint64
		for k, i := range indices {
			words[k] = ^keys[int(i)*width+w]
			varying |= words[k] ^ words[0]
		}
		for varying != 0 {
			R.Spend(4 * n)
			shift := bits.TrailingZeros64(varying)
			varying &^= 0xff << shift
			var next [257]int32
			for _, word := range words {
				next[word>>shift&0xff+1]++
			}
			for digit := range 256 {
				next[digit+1] += next[digit]
			}
			for k, word := range words {
				at := &next[word>>shift&0xff]
				spareWords[*at], spare[*at] = word, indices[k]
				*at++
			}
			words, spareWords, indices, spare = spareWords, words, spare, indices
		}
	}
	return indices
}

// table numbers the monomials of one product or division.
type table struct {
	layout
	keys  []uint64 // by slot
	index []int32  // by hash: 1 + a slot, or 0
	slots int
}

func newTable(degrees []uint32, expected int) *table {
	L := newLayout(degrees)
	return &table{layout: L, keys: make([]uint64, 0, 2*expected*L.width), index: make([]int32, 4<<bits.Len(uint(expected)))}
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
