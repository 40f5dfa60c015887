package mpoly

import (
	"fmt"
	"math"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// pairWork is the time for a product of two terms, with its look-up.
const pairWork = 8

// MaxDense is the most coefficients of a dense polynomial or matrix: half a gigabyte of words.
const MaxDense = 1 << 26

// CheckDense unwinds if a dense table of the given shape is too large.
func CheckDense(rows, columns int64) {
	if rows > MaxDense || rows*columns > MaxDense {
		job.Abort(fmt.Errorf("%w: gcds and factors would need a dense table of %d by %d coefficients, and the limit is %d in all",
			order.ErrExponent, rows, columns, MaxDense))
	}
}

// addExponents adds m to the monomial z.
func addExponents(z, m []uint32) {
	for v, e := range m {
		if z[v] += e; z[v] > math.MaxInt32 {
			job.Abort(order.ErrExponent)
		}
	}
}

// Mul returns f·g.
func (R Ring) Mul(f, g Poly) Poly {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch {
	case f.IsZero():
		return f
	case f.Len() == 1:
		R.Spend(pairWork * g.Len())
		if g = R.Scale(g, f.Coefficients[0]); !f.IsConstant() {
			g.Exponents = slices.Clone(g.Exponents)
			for i := range g.Len() {
				addExponents(R.Monomial(g, i), f.Exponents)
			}
		}
		return g
	}
	degrees := R.Degrees(f)
	addExponents(degrees, R.Degrees(g))
	t, s, at := newTable(degrees, f.Len()+g.Len()), R.newSums(g.Coefficients), make([]int32, g.Len())
	left, right := t.pack(nil, f.Exponents, f.Len()), t.pack(nil, g.Exponents, g.Len())
	for i, c := range f.Coefficients {
		R.Spend(pairWork * g.Len())
		t.find(at, left[i*t.width:], right)
		s.add(at, t.slots, c)
	}
	R.Spend(50 * t.slots)
	h, m := R.room(t.slots), degrees
	for _, slot := range R.decreasing(t.keys, t.width) {
		t.unpack(m, int(slot))
		h.Append(s.take(int(slot)), m)
	}
	return h
}

// Pow returns f^n.
func (R Ring) Pow(f Poly, n int) Poly {
	g := R.One()
	for range n {
		g = R.Mul(g, f)
	}
	return g
}

// Quo returns f/g, for a g ≠ 0 that divides f.
func (R Ring) Quo(f, g Poly) Poly {
	q, ok := R.Divide(f, g)
	if !ok {
		panic("mpoly: the division is not exact")
	}
	return q
}

// subtractExponents divides the monomial z by m, if it can.
func subtractExponents(z, m []uint32) bool {
	for v, e := range m {
		if z[v] < e {
			return false
		}
		z[v] -= e
	}
	return true
}

// Divide returns f/g, if g ≠ 0 divides f.
func (R Ring) Divide(f, g Poly) (q Poly, ok bool) {
	if f.IsZero() || g.IsOne() {
		return f, true
	}
	divide := R.divider(g.Coefficients[0])
	if g.Len() == 1 {
		R.Spend(pairWork * f.Len())
		q = Poly{slices.Clone(f.Exponents), make([]zint.Int, f.Len())}
		for i, c := range f.Coefficients {
			if q.Coefficients[i], ok = divide(c); !ok || !subtractExponents(R.Monomial(q, i), g.Exponents) {
				return Poly{}, false
			}
		}
		return q, true
	}
	degrees, m := R.Degrees(f), slices.Clone(R.Monomial(f, f.Len()-1))
	room := slices.Clone(degrees) // for the exponents of the quotient
	if !subtractExponents(room, R.Degrees(g)) || !subtractExponents(m, R.Monomial(g, g.Len()-1)) {
		return Poly{}, false
	}
	// The terms of f get the first slots, in order. Those that appear on the way wait in a heap.
	t, s, at := newTable(degrees, f.Len()+g.Len()), R.newSums(R.Neg(g).Coefficients[1:]), make([]int32, max(f.Len(), g.Len()))
	key, tail := make([]uint64, t.width), t.pack(nil, g.Exponents[R.N:], g.Len()-1)
	t.find(at[:f.Len()], key, t.pack(nil, f.Exponents, f.Len()))
	R.Spend(50 * f.Len())
	at = at[:g.Len()-1]
	waiting, last := heap{table: t}, slices.Clone(m)
	for next := 0; next < f.Len() || len(waiting.list) > 0; {
		var c zint.Int
		slot := next
		if next == f.Len() || len(waiting.list) > 0 && t.compare(waiting.list[0], int32(next)) > 0 {
			slot = int(waiting.pop())
			c = s.take(slot)
		} else {
			c, next = R.add(f.Coefficients[slot], s.take(slot)), next+1
		}
		if c.IsZero() {
			continue
		}
		t.unpack(m, slot)
		if c, ok = divide(c); !ok || !subtractExponents(m, R.Monomial(g, 0)) || slices.Compare(m, last) < 0 {
			return Poly{}, false
		}
		for v, e := range m {
			if e > room[v] {
				return Poly{}, false
			}
		}
		q.Append(c, m)
		R.Spend(pairWork * g.Len())
		known := t.slots
		t.find(at, t.pack(key[:0], m, 1), tail)
		for s.add(at, t.slots, c); known < t.slots; known++ {
			waiting.push(int32(known))
		}
	}
	return q, true
}
