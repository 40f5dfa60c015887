package poly

import (
	"iter"

	"github.com/coherent-go/coherent/internal/core"
)

// Evaluate returns the value of f at a point. It panics with [ErrMismatch] unless there is one
// coordinate for each variable. To set only some variables, use [Substitute].
func (f Poly[E]) Evaluate(point ...E) E {
	return core.Unbox[E](core.Poly(f).Evaluate(core.BoxAll(point)))
}

// Derivative returns the partial derivative by variable i. It panics with [ErrMismatch] if there
// is no such variable.
func (f Poly[E]) Derivative(i int) Poly[E] { return Poly[E](core.Poly(f).Derivative(i)) }

// DegreeIn returns the greatest exponent of variable i, or -1 for 0. It panics as
// [Poly.Derivative] does.
func (f Poly[E]) DegreeIn(i int) int { return core.Poly(f).DegreeIn(i) }

// CoefficientsIn yields f as a polynomial in variable i: each exponent that occurs, the greatest
// first, with its coefficient. That lies in the ring of f, and is free of the variable. It panics
// as [Poly.Derivative] does.
func CoefficientsIn[E any](f Poly[E], i int) iter.Seq2[int, Poly[E]] {
	powers := core.Poly(f).CoefficientsIn(i)
	return func(yield func(int, Poly[E]) bool) {
		for _, p := range powers {
			if !yield(p.Exponent, Poly[E](p.Coefficient)) {
				return
			}
		}
	}
}

// Homogenize returns f with each term raised to the degree of f by a power of variable i. That is
// usually a new variable: [Ring.Import] takes f into a ring that has one. It panics as
// [Poly.Derivative] does, or with order.ErrExponent if the power is too great.
func (f Poly[E]) Homogenize(i int) Poly[E] { return Poly[E](core.Poly(f).Homogenize(i)) }
