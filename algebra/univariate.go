package algebra

import (
	"context"
	"sync"

	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// univariate is k[t]/(f) for a field k, where f may be 0. The canonical associates are
// monic and divide f; the canonical remainders are those of least degree.
type univariate[E any] struct {
	*presented[E]
	euclid   euclid[E]
	modulus  poly.Poly[E]
	coherent ring.Ring[Element[E]]
}

// residues is k[t]/(f) with f ≠ 0.
type residues[E any] struct {
	*univariate[E]
	isField func() bool
}

func newUnivariate[E any](A *presented[E], k ring.Bezout[E]) Algebra[E] {
	r := &univariate[E]{presented: A, euclid: euclid[E]{k, A.ambient}, modulus: A.ambient.Zero()}
	r.coherent = ring.FromBezout[Element[E]](r)
	if len(A.relations) == 0 {
		return r
	}
	r.modulus = A.relations[0]
	quotient := &residues[E]{univariate: r}
	quotient.isField = sync.OnceValue(quotient.irreducible)
	return quotient
}

// Unwrap lets ring.As find the interfaces of package delegate.
func (r *univariate[E]) Unwrap() ring.Discrete[Element[E]] { return r.solver() }

func (r *univariate[E]) Member(ctx context.Context, a Element[E], gens []Element[E]) ([]Element[E], bool, error) {
	return r.coherent.Member(ctx, a, gens)
}

func (r *univariate[E]) Syzygies(ctx context.Context, a []Element[E]) ([][]Element[E], error) {
	return r.coherent.Syzygies(ctx, a)
}

func (r *univariate[E]) Express(ctx context.Context, a, s []Element[E]) ([]Element[E], error) {
	return r.coherent.Express(ctx, a, s)
}

func (r *univariate[E]) GCD(a, b Element[E]) ring.GCD[Element[E]] {
	e := r.euclid
	d, s := e.bezout(a.Poly(), b.Poly())
	if d.IsZero() {
		return ring.GCD[Element[E]]{D: a, A: r.One(), B: a, S: r.One(), T: a}
	}
	t := e.quo(d.Sub(s.Mul(a.Poly())), b.Poly())
	return ring.GCD[Element[E]]{D: r.reduce(d), A: r.reduce(e.quo(a.Poly(), d)), B: r.reduce(e.quo(b.Poly(), d)), S: r.reduce(s), T: r.reduce(t)}
}

func (r *univariate[E]) Annihilator(a Element[E]) Element[E] {
	if r.IsZero(a) {
		return r.One()
	}
	return r.reduce(r.euclid.quo(r.modulus, r.euclid.gcd(a.Poly(), r.modulus)))
}

func (r *univariate[E]) Divide(a, b Element[E]) (Element[E], bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

func (r *univariate[E]) QuoRem(a, b Element[E]) (Element[E], Element[E]) {
	d, s := r.euclid.bezout(b.Poly(), r.modulus)
	q, rest := r.euclid.quoRem(a.Poly(), d)
	return r.reduce(q.Mul(s)), element(rest)
}

func (r *univariate[E]) Normalize(a Element[E]) Element[E] {
	if r.IsZero(a) {
		return r.One()
	}
	e := r.euclid
	d, s := e.bezout(a.Poly(), r.modulus)
	// s is prime to f/d. With h the greatest divisor of f that is prime to s, each
	// prime of f divides exactly one of s and h·f/d, so their sum is a unit.
	h := r.modulus
	for common := e.gcd(h, s); !common.IsConstant(); common = e.gcd(h, s) {
		h = e.quo(h, common)
	}
	return r.reduce(s.Add(h.Mul(e.quo(r.modulus, d))))
}

// Carry implements ring.Quotient.
func (r *residues[E]) Carry(a, b []Element[E]) Element[E] {
	sum := r.ambient.Zero()
	for j := range a {
		sum = sum.Add(a[j].Poly().Mul(b[j].Poly()))
	}
	return r.reduce(r.euclid.quo(sum, r.modulus))
}
