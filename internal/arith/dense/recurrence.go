package dense

import "github.com/coherent-go/coherent/internal/arith/finite"

// Recurrence takes the first 2n terms of a sequence with a linear recurrence of an order up to n. It
// writes Σ s[i]/x^(i+1) as a fraction in lowest terms, and returns its monic denominator, which is
// the minimal polynomial, and the inverse of its numerator modulo that. Both are cofactors halfway
// through Euclid's algorithm (MCA 12.3). For other terms the result is still a polynomial.
func (R Ring) Recurrence(s finite.Vector) (minimal, inverse Poly) {
	k := R.K
	m := R.half(R.Monomial(k.Len(s)), k.Trim(k.Reversed(s)))
	// The numerator is -m[2], and the determinant of the steps is ±1, its own inverse.
	determinant := R.Low(R.Sub(R.Mul(R.Low(m[0], 1), R.Low(m[3], 1)), R.Mul(R.Low(m[1], 1), R.Low(m[2], 1))), 1)
	return R.Monic(m[3]), k.Scaled(m[1], k.Scaled(determinant, R.Lead(m[3])))
}
