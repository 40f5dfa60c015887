package mono

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// The monomials of one matrix differ in few bits: the low ones of each field. Those are
// gathered into a short key, and sorted by radix. An item is a word with the key in its upper
// half, and the number of the monomial in its lower.

// Descending returns the numbers of all monomials, from the greatest to the least, in the
// memory of dst.
func (t *Table) Descending(dst []uint32) []uint32 {
	items, spare := t.room(t.count)
	for id := range items {
		items[id] = uint64(id)
	}
	t.sort(items, spare, 0)
	dst = dst[:0]
	for _, item := range items {
		dst = append(dst, uint32(item))
	}
	return dst
}

// Sort sorts distinct monomials from the greatest, and returns where each was before, or
// nil if none has moved. That list is valid until the next call.
func (t *Table) Sort(ids []uint32) (origins []uint32) {
	sorted := true
	for i := 1; i < len(ids) && sorted; i++ {
		sorted = t.Compare(t.At(ids[i-1]), t.At(ids[i])) > 0
	}
	if sorted {
		return nil
	}
	t.numbers = slices.Grow(t.numbers[:0], t.count+len(ids))[:t.count+len(ids)]
	items, spare := t.room(len(ids))
	before, origins := t.numbers[:t.count], t.numbers[t.count:]
	for i, id := range ids {
		items[i], before[id] = uint64(id), uint32(i)
	}
	t.sort(items, spare, 0)
	for i, item := range items {
		ids[i], origins[i] = uint32(item), before[uint32(item)]
	}
	return origins
}

func (t *Table) room(n int) (items, spare []uint64) {
	if cap(t.items) < 2*n {
		t.items = make([]uint64, 2*n+n/2)
	}
	return t.items[:n], t.items[n : 2*n]
}

// sort sorts items whose monomials agree before a word.
func (t *Table) sort(items, spare []uint64, word int) {
	if len(items) <= strategy.InsertionSort {
		for i := 1; i < len(items); i++ {
			for k := i; k > 0 && t.Compare(t.At(uint32(items[k-1])), t.At(uint32(items[k]))) < 0; k-- {
				items[k-1], items[k] = items[k], items[k-1]
			}
		}
		return
	}
	length, next := t.setKeys(items, word)
	radixSort(items, spare[:len(items)], length)
	for i := 0; next < t.Words && i < len(items); {
		j := i + 1
		for j < len(items) && items[j]>>32 == items[i]>>32 {
			j++
		}
		t.sort(items[i:j], spare, next)
		i = j
	}
}

// setKeys makes keys of the first bits that vary, from a word on. It returns their length,
// and the first word that they do not cover.
func (t *Table) setKeys(items []uint64, word int) (length, next int) {
	for i := range items {
		items[i] = uint64(uint32(items[i]))
	}
	for ; word < t.Words; word++ {
		words, stride, flip := t.words[word:], t.Words, ^t.flip[word]
		first, varying := words[int(uint32(items[0]))*stride], uint64(0)
		for _, item := range items {
			varying |= words[int(uint32(item))*stride] ^ first
		}
		for varying != 0 && length < 32 {
			above := bits.LeadingZeros64(varying)
			width := min(bits.LeadingZeros64(^(varying << above)), 32-length)
			shift, mask := (64-above-width)&63, uint64(1)<<width-1
			for i, item := range items {
				key := item>>32<<(width&63) | (words[int(uint32(item))*stride]^flip)>>shift&mask
				items[i] = key<<32 | uint64(uint32(item))
			}
			varying, length = varying&^(mask<<shift), length+width
		}
		if varying != 0 {
			break
		}
	}
	return length, word
}

// radixSort sorts items by their keys, of a given length.
func radixSort(items, spare []uint64, length int) {
	widest := min(bits.Len(uint(len(items))), 8)
	passes := (length + widest - 1) / widest
	from, to := items, spare
	for pass := range passes {
		width := (length + passes - 1) / passes
		shift, mask := (32+pass*width)&63, byte(1<<width-1)
		var start [256]uint32
		for _, item := range from {
			start[byte(item>>shift)&mask]++
		}
		var total uint32
		for digit, count := range start[:int(mask)+1] {
			start[digit], total = total, total+count
		}
		for _, item := range from {
			digit := byte(item>>shift) & mask
			to[start[digit]] = item
			start[digit]++
		}
		from, to = to, from
	}
	if passes%2 == 1 {
		copy(items, spare)
	}
}

// Ascending returns the indices of a list of monomials, from that of the least. Equal ones keep
// their order.
func (t *Table) Ascending(ids []uint32) []int32 {
	indices := make([]int32, len(ids))
	for i := range indices {
		indices[i] = int32(i)
	}
	slices.SortStableFunc(indices, func(i, k int32) int { return t.Compare(t.At(ids[i]), t.At(ids[k])) })
	return indices
}
