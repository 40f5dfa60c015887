package product

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// Words is ZZ on numbers that the caller knows to fit, or with a Modulus ZZ/N on its residues.
type Words struct{ Modulus int64 }

// MaxModulus is the greatest Modulus. Twice its square fits a word.
const MaxModulus = 1 << 31

func (Words) Zero() int64 { return 0 }
func (Words) One() int64  { return 1 }

// AddMul keeps a sum of residues below the square of the modulus.
func (w Words) AddMul(sums []int64, at []uint32, factors, row []int64) {
	square := w.Modulus * w.Modulus
	for k, c := range factors {
		for i, id := range at[k*len(row):][:len(row)] {
			sum := sums[id] + c*row[i] - square
			sums[id] = sum + sum>>63&square
		}
	}
}

func (w Words) Settle(p sparse.Row[int64]) sparse.Row[int64] {
	if n := uint64(w.Modulus); n != 0 {
		reciprocal := ^uint64(0) / n
		for i, sum := range p.Entries {
			q, _ := bits.Mul64(uint64(sum), reciprocal) // the quotient, or one less
			r := sum - int64(q*n) - w.Modulus
			p.Entries[i] = r + r>>63&w.Modulus
		}
	}
	if !slices.Contains(p.Entries, 0) {
		return p
	}
	return dropZeros(p, func(c int64) bool { return c == 0 })
}

// Scalars is the arithmetic of single elements.
type Scalars[E any] interface {
	Zero() E
	One() E
	Add(a, b E) E
	Mul(a, b E) E
	IsZero(a E) bool
}

// General is any ring, one element at a time.
type General[E any] struct{ Scalars[E] }

// fractions is QQ, and so any ring inside it.
type fractions struct{}

func (fractions) Zero() zint.Rat             { return zint.Rat{} }
func (fractions) One() zint.Rat              { return zint.Whole(zint.One) }
func (fractions) Add(a, b zint.Rat) zint.Rat { return a.Add(b) }
func (fractions) Mul(a, b zint.Rat) zint.Rat { return a.Mul(b) }
func (fractions) IsZero(a zint.Rat) bool     { return a.IsZero() }

// integers is ZZ, or with a modulus ZZ/N.
type integers struct{ modulus zint.Int }

func (integers) Zero() zint.Int { return zint.Int{} }
func (integers) One() zint.Int  { return zint.One }

func (integers) AddMul(sums []zint.Int, at []uint32, factors, row []zint.Int) {
	for k, c := range factors {
		for i, id := range at[k*len(row):][:len(row)] {
			if product := c.Mul(row[i]); sums[id].IsZero() {
				sums[id] = product
			} else {
				sums[id] = sums[id].Add(product)
			}
		}
	}
}

func (z integers) Settle(p sparse.Row[zint.Int]) sparse.Row[zint.Int] {
	for i := 0; i < p.Len() && !z.modulus.IsZero(); i++ {
		p.Entries[i] = p.Entries[i].Mod(z.modulus)
	}
	return dropZeros(p, zint.Int.IsZero)
}

func (r General[E]) AddMul(sums []E, at []uint32, factors, row []E) {
	for k, c := range factors {
		for i, id := range at[k*len(row):][:len(row)] {
			if product := r.Mul(c, row[i]); r.IsZero(sums[id]) {
				sums[id] = product
			} else {
				sums[id] = r.Add(sums[id], product)
			}
		}
	}
}

func (r General[E]) Settle(p sparse.Row[E]) sparse.Row[E] { return dropZeros(p, r.IsZero) }

func dropZeros[C any](p sparse.Row[C], isZero func(C) bool) sparse.Row[C] {
	n := 0
	for i, c := range p.Entries {
		if !isZero(c) {
			p.Columns[n], p.Entries[n] = p.Columns[i], c
			n++
		}
	}
	return sparse.Row[C]{Columns: p.Columns[:n], Entries: p.Entries[:n]}
}
