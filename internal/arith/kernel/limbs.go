package kernel

import (
	"math/big"
	"math/bits"
)

// MostLimbs is the longest modulus of AddLimbs, in words. Its assembly keeps that many in registers.
const MostLimbs = 448 / bits.UintSize

// AddLimbs adds x·entries[i] to the sum of column columns[i], for numbers of w = len(x) words, where
// 2 ≤ w ≤ MostLimbs. The entries lie one after the other, and so do the sums, with 2w + 1 words each.
func AddLimbs(sums, x []big.Word, columns []uint32, entries []big.Word) {
	if len(columns) > 0 {
		addLimbs(sums, x, columns, entries)
	}
}

func addLimbsTwin(sums, x []big.Word, columns []uint32, entries []big.Word) {
	w := len(x)
	for i, c := range columns {
		sum := sums[int(c)*(2*w+1):][:2*w+1]
		for k, e := range entries[i*w : (i+1)*w] {
			AddMul(sum[k:], x, e)
		}
	}
}

// AddMul adds x·w to sum, which is long enough for the carry.
func AddMul(sum, x []big.Word, w big.Word) {
	var carry uint
	low := sum[:len(x)]
	for i, v := range x {
		hi, lo := bits.Mul(uint(v), uint(w))
		lo, c := bits.Add(lo, uint(low[i]), 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Add(lo, carry, 0)
		carry, _ = bits.Add(hi, 0, c)
		low[i] = big.Word(lo)
	}
	Propagate(sum[len(x):], carry)
}

// Propagate adds a word to sum, which is long enough for the carry.
func Propagate(sum []big.Word, carry uint) {
	for i := 0; carry != 0; i++ {
		var s uint
		s, carry = bits.Add(uint(sum[i]), carry, 0)
		sum[i] = big.Word(s)
	}
}
