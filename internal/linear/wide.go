package linear

import (
	"math/big"
	"math/bits"

	"github.com/coherent-go/coherent/internal/zint"
)

// wide is a block of one lane of integers of any size, or of their residues.
//
// A column is two sums of magnitudes, one to add and one to subtract, at a fixed
// width in one flat array. So a product is accumulated in place, with no sign to
// extend and nothing to allocate or normalise; the difference, and its residue, are
// taken once, when the sweep reaches the column. The width keeps a word above the
// longest product, which 2^32 terms cannot overflow.
type wide struct {
	marks
	modulus *big.Int // or nil over ZZ
	width   int      // of a sum, in words
	sums    []big.Word
	taken   gather[zint.Int]

	value, q, r, lead, entry, product big.Int
}

func (*wide) Lanes() int { return 1 }

func (b *wide) Grow(columns int) {
	b.width = 4
	b.marks, b.sums = resize(b.marks, columns), resize(b.sums, 2*columns*b.width)
}

// widen makes room for products of the given length.
func (b *wide) widen(length int) {
	old, width := b.sums, length+length/2+1
	b.sums = make([]big.Word, 2*len(b.marks)*width)
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		for k := 2 * c; k < 2*c+2; k++ {
			copy(b.sums[k*width:], old[k*b.width:(k+1)*b.width])
		}
	}
	b.width = width
}

// sum returns the sum of a column to which a product of that sign is added.
func (b *wide) sum(c int, negative bool) []big.Word {
	at := 2 * c * b.width
	if negative {
		at += b.width
	}
	return b.sums[at : at+b.width : at+b.width]
}

// put sets a column that is zero.
func (b *wide) put(c int, a *big.Int) {
	if words := a.Bits(); len(words) > 0 {
		if len(words) >= b.width {
			b.widen(len(words))
		}
		copy(b.sum(c, a.Sign() < 0), words)
		b.marks[c] = 1
	}
}

// pull moves a column to b.value and reports whether it is not zero.
func (b *wide) pull(c int) bool {
	var plus, minus big.Int
	b.value.Sub(plus.SetBits(b.sum(c, false)), minus.SetBits(b.sum(c, true)))
	clear(b.sums[2*c*b.width : 2*(c+1)*b.width])
	b.marks[c] = 0
	if b.modulus != nil {
		if b.q.QuoRem(&b.value, b.modulus, &b.r); b.r.Sign() < 0 {
			b.r.Add(&b.r, b.modulus)
		}
		b.value.Set(&b.r)
	}
	return b.value.Sign() != 0
}

func (b *wide) Load(_ int, row Row[zint.Int]) {
	for i, c := range row.Columns {
		b.put(int(c), row.Entries[i].ViewIn(&b.entry))
	}
}

// divide sets b.q and b.r from b.value, and subtracts b.q times the pivot's tail.
func (b *wide) divide(pivot Row[zint.Int]) {
	if pivot.Entries[0].IsOne() {
		b.q.Set(&b.value)
		b.r.SetInt64(0)
	} else {
		lead := pivot.Entries[0].ViewIn(&b.lead)
		b.q.QuoRem(&b.value, lead, &b.r)
		if sign := b.r.Sign(); b.modulus == nil && sign != 0 { // balance the remainder
			if over := b.product.Lsh(&b.r, 1).CmpAbs(lead); over > 0 && sign > 0 {
				b.q.Add(&b.q, b.product.SetInt64(1))
				b.r.Sub(&b.r, lead)
			} else if over >= 0 && sign < 0 {
				b.q.Sub(&b.q, b.product.SetInt64(1))
				b.r.Add(&b.r, lead)
			}
		}
	}
	if b.q.Sign() != 0 {
		b.subtract(&b.q, pivot.Tail())
	}
}

// subtract subtracts q·row.
func (b *wide) subtract(q *big.Int, row Row[zint.Int]) {
	x, positive := q.Bits(), q.Sign() > 0
	var one [1]big.Word
	for i, c := range row.Columns {
		if e, ok := row.Entries[i].Small(); ok && len(x) == 1 && bits.UintSize == 64 { // the usual case over ZZ
			at := 2 * int(c) * b.width
			if positive == (e > 0) {
				at += b.width
			}
			sum := b.sums[at : at+b.width]
			hi, lo := bits.Mul(uint(x[0]), uint(max(e, -e)))
			lo, carry := bits.Add(uint(sum[0]), lo, 0)
			hi, carry = bits.Add(uint(sum[1]), hi, carry)
			if sum[0], sum[1], b.marks[c] = big.Word(lo), big.Word(hi), 1; carry != 0 {
				propagate(sum[2:], carry)
			}
			continue
		}
		var y []big.Word
		var above bool
		if small, ok := row.Entries[i].Small(); ok && bits.UintSize == 64 {
			one[0], above = big.Word(max(small, -small)), small > 0
			y = one[:]
		} else {
			e := row.Entries[i].ViewIn(&b.entry)
			y, above = e.Bits(), e.Sign() > 0
		}
		if len(x)+len(y) >= b.width {
			b.widen(len(x) + len(y))
		}
		b.marks[c] = 1
		sum := b.sum(int(c), positive == above)
		switch {
		case len(x)*len(y) >= 36 && len(y) > 1: // math/big has assembly, and Karatsuba's method
			addMul(sum, b.product.Mul(q, row.Entries[i].ViewIn(&b.entry)).Bits(), 1)
		case len(x) < len(y):
			for k, w := range x {
				addMul(sum[k:], y, w)
			}
		default:
			for k, w := range y {
				addMul(sum[k:], x, w)
			}
		}
	}
}

// addMul adds x·w to sum, which is long enough for the carry.
func addMul(sum, x []big.Word, w big.Word) {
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
	propagate(sum[len(x):], carry)
}

func propagate(sum []big.Word, carry uint) {
	for i := 0; carry != 0; i++ {
		var s uint
		s, carry = bits.Add(uint(sum[i]), carry, 0)
		sum[i] = big.Word(s)
	}
}

func (b *wide) Eliminate(c int, pivot Row[zint.Int]) int {
	if b.pull(c) {
		rest := &b.value
		if !pivot.Empty() {
			b.divide(pivot)
			rest = &b.r
		}
		b.put(c, rest)
	}
	return int(b.marks[c]) - 1
}

func (b *wide) Divide(c int, pivot Row[zint.Int]) {
	if b.pull(c) && !pivot.Empty() {
		b.divide(pivot)
		b.put(c, &b.q)
	}
}

func (b *wide) Take(_, c int) Row[zint.Int] {
	for c = b.Next(c); c >= 0; c = b.Next(c + 1) {
		if b.pull(c) {
			b.taken.add(c, zint.Copy(&b.value))
		}
	}
	return b.taken.flush()
}

func (b *wide) Unload(rows []Row[zint.Int]) { rows[0] = b.Take(0, 0) }
