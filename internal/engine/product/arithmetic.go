package product

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/ring"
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

func (w Words) Settle(p macaulay.Poly[int64]) macaulay.Poly[int64] {
	if n := uint64(w.Modulus); n != 0 {
		reciprocal := ^uint64(0) / n
		for i, sum := range p.Coefficients {
			q, _ := bits.Mul64(uint64(sum), reciprocal) // the quotient, or one less
			r := sum - int64(q*n) - w.Modulus
			p.Coefficients[i] = r + r>>63&w.Modulus
		}
	}
	if !slices.Contains(p.Coefficients, 0) {
		return p
	}
	return dropZeros(p, func(c int64) bool { return c == 0 })
}

// General is any ring, through its public interface.
type General[E any] struct{ ring.Discrete[E] }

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

func (r General[E]) Settle(p macaulay.Poly[E]) macaulay.Poly[E] { return dropZeros(p, r.IsZero) }

func dropZeros[C any](p macaulay.Poly[C], isZero func(C) bool) macaulay.Poly[C] {
	n := 0
	for i, c := range p.Coefficients {
		if !isZero(c) {
			p.Monomials[n], p.Coefficients[n] = p.Monomials[i], c
			n++
		}
	}
	return macaulay.Poly[C]{Monomials: p.Monomials[:n], Coefficients: p.Coefficients[:n]}
}
