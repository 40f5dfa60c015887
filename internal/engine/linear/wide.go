package linear

import (
	"math/big"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// wide is a block of one lane of integers of any size, or of their residues. A residue
// is taken once, when the sweep reaches its column.
type wide struct {
	sums
	modulus *big.Int // or nil over ZZ
	columns []uint32 // of the row being taken
	entries zint.List

	value, q, r, lead big.Int
	gcd               zint.Euclid
}

func newWide(modulus *big.Int) *wide {
	b := spare.Take[wide]()
	b.modulus = modulus
	return b
}

func (*wide) Lanes() int { return 1 }

func (b *wide) Release() {
	if b.Next(0) < 0 {
		spare.Leave(b, 8*(cap(b.words)+cap(b.other)))
	}
}

// next moves a column to b.value and reports whether it is not zero.
func (b *wide) next(c int) bool {
	if b.pull(c, &b.value) && b.modulus != nil {
		if b.q.QuoRem(&b.value, b.modulus, &b.r); b.r.Sign() < 0 {
			b.r.Add(&b.r, b.modulus)
		}
		b.value.Set(&b.r)
	}
	return b.value.Sign() != 0
}

func (b *wide) set(c int, a *big.Int) { b.put(c, a.Bits(), a.Sign() < 0) }

// divide sets b.q and b.r from b.value, and subtracts b.q times the pivot's tail.
func (b *wide) divide(pivot sparse.Row[zint.Int]) {
	if pivot.Entries[0].IsOne() {
		b.q.Set(&b.value)
		b.r.SetInt64(0)
	} else {
		lead := pivot.Entries[0].ViewIn(&b.lead)
		zint.QuoRem(&b.q, &b.r, &b.value, lead)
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

func (b *wide) Eliminate(c int, pivot sparse.Row[zint.Int]) int {
	switch {
	case b.modulus == nil && b.eliminateWord(c, pivot):
	case b.modulus == nil && pivot.Empty():
		b.settle(c)
	case !b.next(c):
	case pivot.Empty():
		b.set(c, &b.value)
	default:
		b.divide(pivot)
		b.set(c, &b.r)
	}
	return int(b.marks[c]) - 1
}

// eliminateWord does the work of Eliminate over ZZ, if the column and the lead are short.
func (b *wide) eliminateWord(c int, pivot sparse.Row[zint.Int]) bool {
	value, ok := b.pullWord(c)
	if !ok || value == 0 || pivot.Empty() {
		b.putWord(c, value)
		return ok
	}
	q, r := zint.New(value).Balanced(pivot.Entries[0])
	if !q.IsZero() {
		b.subtract(q.ViewIn(&b.q), pivot.Tail())
	}
	value, _ = r.Small() // it is no longer than before
	b.putWord(c, value)
	return true
}

func (b *wide) Divide(c int, pivot sparse.Row[zint.Int]) {
	if b.next(c) && !pivot.Empty() {
		b.divide(pivot)
		b.set(c, &b.q)
	}
}

func (b *wide) Take(_, c int) sparse.Row[zint.Int] {
	for c = b.Next(c); c >= 0; c = b.Next(c + 1) {
		if b.modulus == nil {
			if value, ok := b.pullWord(c); ok {
				if value != 0 {
					b.columns = append(b.columns, uint32(c))
					b.entries.AddSmall(value)
				}
				continue
			}
		}
		if b.next(c) {
			b.columns = append(b.columns, uint32(c))
			b.entries.Add(&b.value)
		}
	}
	if len(b.columns) == 0 {
		return sparse.Row[zint.Int]{}
	}
	row := sparse.Row[zint.Int]{Columns: append([]uint32(nil), b.columns...), Entries: b.entries.Flush()}
	b.columns = b.columns[:0]
	return row
}

func (b *wide) Unload(rows []sparse.Row[zint.Int]) { rows[0] = b.Take(0, 0) }
