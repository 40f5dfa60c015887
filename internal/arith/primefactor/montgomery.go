package primefactor

import (
	"math/big"
	"math/bits"
)

// residue is a·R modulo n, for a number a and R = 2^(the bits of all its words).
type residue []big.Word

func (a residue) big() *big.Int { return new(big.Int).SetBits(append([]big.Word(nil), a...)) }

// montgomery is ZZ/n for an odd n, with products that need no division and no allocation
// (Montgomery, Math. Comp. 44, 1985). A result may be stored over an argument.
type montgomery struct {
	modulus  *big.Int
	n, sum   residue
	inverse  uint  // of -n, modulo a word
	products int64 // counts them
}

func newMontgomery(n *big.Int) *montgomery {
	m := &montgomery{modulus: n, n: n.Bits(), inverse: 1}
	for low := uint(m.n[0]); m.inverse*low != ^uint(0); { // Newton's iteration
		m.inverse *= 2 + m.inverse*low
	}
	m.sum = m.new()
	return m
}

// work returns that of one product and its share of sums. It is the same for any size of word.
func (m *montgomery) work() int64 {
	const perCall, perPair = 20, 3
	words := int64(m.modulus.BitLen()+63) / 64
	return perCall + perPair*words*words
}

func (m *montgomery) new() residue { return make(residue, len(m.n)) }

func (m *montgomery) from(a *big.Int) residue {
	out, x := m.new(), new(big.Int).Lsh(a, uint(len(m.n)*bits.UintSize))
	copy(out, x.Mod(x, m.modulus).Bits())
	return out
}

func addWords(z, x, y residue) (carry uint) {
	for i := range z {
		var w uint
		w, carry = bits.Add(uint(x[i]), uint(y[i]), carry)
		z[i] = big.Word(w)
	}
	return carry
}

func subWords(z, x, y residue) (borrow uint) {
	for i := range z {
		var w uint
		w, borrow = bits.Sub(uint(x[i]), uint(y[i]), borrow)
		z[i] = big.Word(w)
	}
	return borrow
}

// trim sets z to the residue of m.sum + carry·R, which is below 2n.
func (m *montgomery) trim(z residue, carry uint) {
	if subWords(z, m.sum, m.n) != carry {
		copy(z, m.sum)
	}
}

func (m *montgomery) add(z, x, y residue) { m.trim(z, addWords(m.sum, x, y)) }

func (m *montgomery) sub(z, x, y residue) {
	if subWords(z, x, y) != 0 {
		addWords(z, z, m.n)
	}
}

// mulAdd returns a·b + c + d, which fits two words.
func mulAdd(a, b, c, d uint) (hi, lo uint) {
	hi, lo = bits.Mul(a, b)
	lo, carry := bits.Add(lo, c, 0)
	hi, _ = bits.Add(hi, 0, carry)
	lo, carry = bits.Add(lo, d, 0)
	hi, _ = bits.Add(hi, 0, carry)
	return hi, lo
}

// mul adds x times each word of y to a sum, and with it the multiple of n that clears the lowest
// word, which is then dropped.
func (m *montgomery) mul(z, x, y residue) {
	m.products++
	n := m.n
	t, top := m.sum[:len(n)], uint(0)
	x = x[:len(n)]
	clear(t)
	for _, w := range y {
		c, low := mulAdd(uint(x[0]), uint(w), uint(t[0]), 0)
		q := low * m.inverse
		d, _ := mulAdd(q, uint(n[0]), low, 0)
		for i := 1; i < len(n); i++ {
			c, low = mulAdd(uint(x[i]), uint(w), uint(t[i]), c)
			d, low = mulAdd(q, uint(n[i]), low, d)
			t[i-1] = big.Word(low)
		}
		low, top = bits.Add(c, d, top)
		t[len(t)-1] = big.Word(low)
	}
	m.trim(z, top)
}
