package zint

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/arith/word"
)

// On numbers of a few words, math/big spends most of a division or a gcd on getting
// ready, and allocates. These two work in the memory that they are given.

// QuoRem is q.QuoRem(a, b, r) for b > 0, where q and r are distinct from the others.
func QuoRem(q, r, a, b *big.Int) {
	x, y := a.Bits(), b.Bits()
	if len(y) > 1 {
		q.QuoRem(a, b, r)
		return
	}
	quotient := append(q.Bits()[:0], x...)
	var rest, w uint
	for i := len(x) - 1; i >= 0; i-- {
		w, rest = bits.Div(rest, uint(x[i]), uint(y[0]))
		quotient[i] = big.Word(w)
	}
	q.SetBits(quotient)
	r.SetBits(append(r.Bits()[:0], big.Word(rest)))
	if a.Sign() < 0 {
		q.Neg(q)
		r.Neg(r)
	}
}

// Euclid is the memory for gcds. The zero value is ready.
type Euclid struct{ a, b, q, r big.Int }

// Of returns the gcd of x and y, which is valid until the next call.
//
// This is Lehmer's method (Knuth, Algorithm 4.5.2L): the steps that the leading words
// decide are taken on them alone, and then applied to the whole numbers at once.
func (e *Euclid) Of(x, y *big.Int) *big.Int {
	a, b, r := e.a.Abs(x), e.b.Abs(y), &e.r
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	for len(b.Bits()) > 1 || b.Sign() != 0 && len(a.Bits()) > 1 {
		if !lehmerStep(a, b) {
			QuoRem(&e.q, r, a, b)
			a, b, r = b, r, a
		}
	}
	if b.Sign() == 0 {
		return a
	}
	return a.SetUint64(word.GCD(a.Uint64(), b.Uint64()))
}

// lehmerStep replaces a ≥ b by later remainders, if their leading words decide any.
func lehmerStep(a, b *big.Int) bool {
	x, y := a.Bits(), b.Bits()
	n := len(x)
	if len(y) < n-1 || len(y) == 1 {
		return false
	}
	if len(y) < n {
		y = append(y, 0)
	}
	shift := bits.LeadingZeros(uint(x[n-1]))
	top := func(z []big.Word) uint { return uint(z[n-1])<<shift | uint(z[n-2])>>(bits.UintSize-shift) }

	// After an even number of steps the remainders are s0·a - t0·b and t1·b - s1·a, and
	// after an odd number their negatives. The test for a sure quotient is Jebelean's.
	r0, r1, odd := top(x), top(y), false
	s0, t0, s1, t1 := uint(1), uint(0), uint(0), uint(1)
	for r1 != 0 {
		q, r2 := r0/r1, r0%r1
		s2, t2 := s0+q*s1, t0+q*t1
		if r2 < t2 || r1-r2 < t1+t2 {
			break
		}
		r0, s0, t0, r1, s1, t1, odd = r1, s1, t1, r2, s2, t2, !odd
	}
	if t0 == 0 {
		return false
	}
	u, v := x, y
	if odd {
		u, v, s0, t0, s1, t1 = y, x, t0, s0, t1, s1
	}
	var first, second difference
	for i := range x {
		x[i], y[i] = first.next(s0, u[i], t0, v[i]), second.next(t1, v[i], s1, u[i])
	}
	a.SetBits(x)
	b.SetBits(y)
	return true
}

// difference makes s·x - t·y word by word, from the lowest.
type difference struct{ plus, minus, borrow uint }

func (d *difference) next(s uint, x big.Word, t uint, y big.Word) big.Word {
	hi, plus := bits.Mul(s, uint(x))
	plus, carry := bits.Add(plus, d.plus, 0)
	d.plus = hi + carry
	hi, minus := bits.Mul(t, uint(y))
	minus, carry = bits.Add(minus, d.minus, 0)
	d.minus = hi + carry
	plus, d.borrow = bits.Sub(plus, minus, d.borrow)
	return big.Word(plus)
}
