package ring

import (
	"context"
	"slices"
)

// A strict Bézout ring with principal annihilators is coherent (Proposition 3.3
// of the paper on coherent rings). Fold a[0], a[1], ... into their gcd d, keeping
// a vector P with P·a = d. The gcd of d and a[k] replaces P and the unit vector
// e[k] by
//
//	P' = S·P + T·e[k],   Z[k] = B·P - A·e[k],
//
// a change of basis of determinant -1 in which Z[k]·a = 0. So the Z[k] and
// Ann(d)·P generate the syzygies, and the inverse change writes any syzygy in them.

// FromBezout returns the strongly discrete coherent ring that b defines. The
// result keeps the other abilities of b.
func FromBezout[E any](b Bezout[E]) Ring[E] { return adapted[E]{b, viaGCD[E]{b}} }

type adapted[E any] struct {
	Bezout[E]
	viaGCD[E]
}

func (a adapted[E]) Unwrap() Discrete[E] { return a.Bezout }

// viaGCD gives the methods of Ring to a Bézout ring that embeds it.
type viaGCD[E any] struct{ r Bezout[E] }

// Member implements [StronglyDiscrete].
func (v viaGCD[E]) Member(_ context.Context, a E, gens []E) ([]E, bool, error) {
	r := v.r
	p := v.zeros(len(gens))
	for j, g := range gens {
		if q, ok := r.Divide(a, g); ok {
			p[j] = q
			return p, true, nil
		}
	}
	d := r.Zero()
	for k, g := range gens {
		if _, needless := r.Divide(g, d); needless {
			continue
		}
		gcd := r.GCD(d, g)
		d, p = gcd.D, v.scaled(gcd.S, p)
		p[k] = gcd.T
		if q, ok := r.Divide(a, d); ok {
			return v.scaled(q, p), true, nil
		}
	}
	if r.IsZero(a) {
		return p, true, nil
	}
	return nil, false, nil
}

// Syzygies implements [Coherent]. There are at most len(a) generators.
func (v viaGCD[E]) Syzygies(_ context.Context, a []E) ([][]E, error) {
	if len(a) == 0 {
		return nil, nil
	}
	r := v.r
	var out [][]E
	d, p := a[0], v.zeros(len(a))
	p[0] = r.One()
	for k := 1; k < len(a); k++ {
		gcd := r.GCD(d, a[k])
		z := v.scaled(gcd.B, p)
		d, p = gcd.D, v.scaled(gcd.S, p)
		z[k], p[k] = r.Neg(gcd.A), gcd.T
		out = append(out, z)
	}
	if ann := r.Annihilator(d); !r.IsZero(ann) {
		out = append(out, v.scaled(ann, p))
	}
	return out, nil
}

// Express implements [Coherent].
func (v viaGCD[E]) Express(_ context.Context, a, s []E) ([]E, error) {
	if len(a) != len(s) {
		return nil, ErrNotSyzygy
	}
	if len(a) == 0 {
		return nil, nil
	}
	r := v.r
	var out []E
	d, c := a[0], s[0] // c is the coefficient of P
	for k := 1; k < len(a); k++ {
		gcd := r.GCD(d, a[k])
		out = append(out, r.Sub(r.Mul(gcd.T, c), r.Mul(gcd.S, s[k])))
		d, c = gcd.D, r.Add(r.Mul(gcd.A, c), r.Mul(gcd.B, s[k]))
	}
	ann := r.Annihilator(d)
	q, ok := r.Divide(c, ann)
	if !ok {
		return nil, ErrNotSyzygy
	}
	if !r.IsZero(ann) {
		out = append(out, q)
	}
	return out, nil
}

func (v viaGCD[E]) zeros(n int) []E { return slices.Repeat([]E{v.r.Zero()}, n) }

func (v viaGCD[E]) scaled(c E, p []E) []E {
	out := make([]E, len(p))
	for j := range p {
		out[j] = v.r.Mul(c, p[j])
	}
	return out
}

// valuationGCD is the gcd in a valuation ring: a or b itself.
func valuationGCD[E any](r Bezout[E], a, b E) GCD[E] {
	if q, ok := r.Divide(b, a); ok {
		return GCD[E]{D: a, A: r.One(), B: q, S: r.One(), T: r.Zero()}
	}
	q, _ := r.Divide(a, b)
	return GCD[E]{D: b, A: q, B: r.One(), S: r.Zero(), T: r.One()}
}
