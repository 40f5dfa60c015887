package dense

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/finite"
)

// The first half of the quotients in Euclid's algorithm depends only on the upper halves of the two
// polynomials. So the matrix of those steps is found by two calls of half the size (MCA 11.1).

// halving is the length in words from which that beats one step after another, and plainHalf the
// degree at which its recursion ends.
const halving, plainHalf = 2000, 100

// steps is the matrix of some steps of Euclid's algorithm, by rows.
type steps [4]Poly

func (R Ring) apply(m steps, f, g Poly) (Poly, Poly) {
	return R.Add(R.Mul(m[0], f), R.Mul(m[1], g)), R.Add(R.Mul(m[2], f), R.Mul(m[3], g))
}

// step returns m followed by the step with the quotient q.
func (R Ring) step(m steps, q Poly) steps {
	return steps{m[2], m[3], R.Sub(m[0], R.Mul(q, m[2])), R.Sub(m[1], R.Mul(q, m[3]))}
}

// half returns the steps from f and g, of a lower degree, to the first remainder of a degree below
// half that of f.
func (R Ring) half(f, g Poly) steps {
	m, middle := steps{R.K.One(), nil, nil, R.K.One()}, (R.Degree(f)+1)/2
	long := R.Degree(f) > plainHalf
	if long && R.Degree(g) >= middle {
		m = R.half(R.High(f, middle), R.High(g, middle))
		f, g = R.apply(m, f, g)
	}
	for R.Degree(g) >= middle {
		q, r := R.QuoRem(f, g)
		if m, f, g = R.step(m, q), g, r; long && R.Degree(g) >= middle {
			cut := 2*middle - R.Degree(f)
			rest := R.half(R.High(f, cut), R.High(g, cut))
			m[0], m[2] = R.apply(rest, m[0], m[2])
			m[1], m[3] = R.apply(rest, m[1], m[3])
			break
		}
	}
	return m
}

// GCD returns the monic gcd of f and g, or 0.
func (R Ring) GCD(f, g Poly) Poly {
	if len(f) < len(g) {
		f, g = g, f
	}
	for len(g) > 0 {
		if f, g = g, R.Rem(f, g); len(g) < halving {
			break
		}
		f, g = R.apply(R.half(f, g), f, g)
	}
	f, g = slices.Clone(f), slices.Clone(g)
	for scratch := R.K.New(5); len(g) > 0; {
		f, g = g, R.remainder(f, g, scratch)
	}
	return R.Monic(f)
}

// remainder replaces f by its remainder by g. The quotient mostly has two terms, and these are taken
// off in one pass. The scratch has five elements, of which the first two are 0.
func (R Ring) remainder(f, g Poly, scratch finite.Vector) Poly {
	k, n := R.K, R.Degree(g)
	if n < 1 || R.Degree(f) != n+1 {
		return R.reduce(f, g, nil)
	}
	R.Job.Check()
	unit, q := k.At(scratch, 2), k.Part(scratch, 3, 5)
	low, high := k.At(q, 0), k.At(q, 1)
	k.Invert(unit, R.Lead(g))
	k.Mul(high, R.Lead(f), unit)
	k.Mul(low, high, k.At(g, n-1))
	k.Sub(low, k.At(f, n), low)
	k.Mul(low, low, unit)
	k.Sub(q, k.Part(scratch, 0, 2), q)
	k.AddTwo(f, k.Part(g, 0, n), q)
	return k.Trim(k.Part(f, 0, n))
}

// Norm returns the product of the values of f at the roots of the monic m. It is their resultant.
func (R Ring) Norm(f, m Poly) finite.Vector {
	k, scratch := R.K, R.K.New(5)
	z, g, f := slices.Clone(k.One()), slices.Clone(m), slices.Clone(f)
	for R.Degree(g) > 0 { // z·Res(g, f) stays the same
		d := R.Degree(f)
		if f = R.remainder(f, g, scratch); len(f) == 0 {
			return k.New(1)
		}
		for range d - R.Degree(f) {
			k.Mul(z, z, R.Lead(g))
		}
		if f, g = g, f; R.Degree(f)%2 == 1 && R.Degree(g)%2 == 1 {
			k.Sub(z, k.At(scratch, 0), z)
		}
	}
	for range R.Degree(f) {
		k.Mul(z, z, g)
	}
	return z
}

// Inverse returns 1/f modulo g, which is not constant, if they are coprime.
func (R Ring) Inverse(f, g Poly) (Poly, bool) {
	var s, t Poly = nil, R.K.One() // g and f are these multiples of the given f
	for f = R.Rem(f, g); R.Degree(f) > 0; {
		q, r := R.QuoRem(g, f)
		if g, f, s, t = f, r, t, R.Sub(s, R.Mul(q, t)); len(f) >= halving {
			m := R.half(g, f)
			g, f = R.apply(m, g, f)
			s, t = R.apply(m, s, t)
		}
	}
	if finite.IsZero(f) {
		return nil, false
	}
	return R.K.Scaled(t, R.K.Inverse(f)), true
}

// IsSquareFree reports whether no square divides f ≠ 0.
func (R Ring) IsSquareFree(f Poly) bool { return R.Degree(R.GCD(f, R.Derivative(f))) == 0 }
