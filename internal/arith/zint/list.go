package zint

import (
	"math/big"
	"math/bits"
)

// List collects integers, and then makes them all with three allocations. The zero
// value is empty.
type List struct {
	items []item
	words []big.Word
	large int
}

// item is a small value, or the sign and the length of a large one.
type item struct {
	value int64
	words int
}

// Add adds the present value of a.
func (l *List) Add(a *big.Int) {
	words := a.Bits()
	if len(words)*bits.UintSize <= 64 && a.BitLen() < 64 {
		l.AddSmall(a.Int64())
		return
	}
	l.items = append(l.items, item{int64(a.Sign()), len(words)})
	l.words = append(l.words, words...)
	l.large++
}

// AddSmall adds n, which is not the least int64.
func (l *List) AddSmall(n int64) { l.items = append(l.items, item{value: n}) }

// Flush returns the integers and empties the list.
func (l *List) Flush() []Int {
	out, large, words := make([]Int, len(l.items)), make([]big.Int, l.large), append([]big.Word(nil), l.words...)
	for i, it := range l.items {
		if it.words == 0 {
			out[i].small = it.value
			continue
		}
		a := large[0].SetBits(words[:it.words:it.words])
		if it.value < 0 {
			a.Neg(a)
		}
		out[i].large, large, words = a, large[1:], words[it.words:]
	}
	l.items, l.words, l.large = l.items[:0], l.words[:0], 0
	return out
}
