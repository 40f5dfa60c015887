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
func AddMul(sum, x []big.Word, w big.Word) { Propagate(sum[len(x):], uint(addRow(sum, x, w))) }

// addRow adds x·w to as many words of sum as x has, and returns the carry.
func addRow(sum, x []big.Word, w big.Word) big.Word {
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
	return big.Word(carry)
}

// Propagate adds a word to sum, which is long enough for the carry.
func Propagate(sum []big.Word, carry uint) {
	for i := 0; carry != 0; i++ {
		var s uint
		s, carry = bits.Add(uint(sum[i]), carry, 0)
		sum[i] = big.Word(s)
	}
}

// Barrett reduces the sums of AddLimbs modulo a number p of w words, for one goroutine.
//
// With B the base of words, the words of a sum s < B^(2w+1) from w - 1 on, times ⌊B^(2w+1)/p⌋, give its
// quotient by p, or up to 2 less (Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, 14.42).
type Barrett struct {
	p, reciprocal, negative []big.Word // the last is B^(w+1) - p
	product                 []big.Word
}

// NewBarrett takes the words of p, which is no power of B.
func NewBarrett(p []big.Word) *Barrett {
	w, n := len(p), new(big.Int).SetBits(p)
	power := func(words int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(words*bits.UintSize)) }
	b := &Barrett{p: p, reciprocal: make([]big.Word, w+2), negative: make([]big.Word, w+1), product: make([]big.Word, 2*w+4)}
	copy(b.reciprocal, new(big.Int).Quo(power(2*w+1), n).Bits())
	copy(b.negative, new(big.Int).Sub(power(w+1), n).Bits())
	return b
}

// Reduce replaces a sum by its residue, and reports whether that is not 0.
func (b *Barrett) Reduce(sum []big.Word) bool {
	w := len(b.p)
	if !allZero(sum[w:]) || !b.isBelow(sum) {
		clear(b.product)
		for k, word := range sum[w-1:] {
			b.product[k+w+2] = addRow(b.product[k:], b.reciprocal, word)
		}
		for k, word := range b.product[w+2 : 2*w+3] { // the remainder is below B^(w+1)
			addRow(sum[k:], b.negative[:w+1-k], word)
		}
		clear(sum[w+1:])
		for sum[w] != 0 || !b.isBelow(sum) {
			addRow(sum, b.negative, 1)
		}
	}
	return !allZero(sum[:w])
}

// Negate sets z to p - x.
func (b *Barrett) Negate(z, x []big.Word) {
	var borrow, d uint
	for i, word := range b.p {
		d, borrow = bits.Sub(uint(word), uint(x[i]), borrow)
		z[i] = big.Word(d)
	}
}

// isBelow compares the first w words of x with p.
func (b *Barrett) isBelow(x []big.Word) bool {
	for i := len(b.p) - 1; i >= 0; i-- {
		if x[i] != b.p[i] {
			return x[i] < b.p[i]
		}
	}
	return false
}

func allZero(x []big.Word) bool {
	var all big.Word
	for _, word := range x {
		all |= word
	}
	return all == 0
}
