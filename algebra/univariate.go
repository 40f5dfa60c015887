package algebra

import (
	"context"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// univariate is k[t]/(f) for a field k, where f may be 0. The canonical associates are
// monic and divide f; the canonical remainders are those of least degree.
type univariate struct {
	*presented
	euclid   euclid
	modulus  polynomial
	coherent ring.Ring[element]
}

// residues is k[t]/(f) with f ≠ 0.
type residues struct {
	*univariate
	field atomic.Pointer[bool] // once it is decided
}

func newUnivariate(A *presented, k ring.Bezout[element]) native {
	r := &univariate{presented: A, euclid: euclid{k, A.ambient}, modulus: A.ambient.Zero()}
	r.coherent = ring.FromBezout[element](r)
	if len(A.relations) == 0 {
		return r
	}
	r.modulus = A.relations[0]
	return &residues{univariate: r}
}

// Solver implements core.Delegate. Resolutions are left to the engine.
func (r *univariate) Solver() core.Solver { return delegated{r.solver()} }

func (r *univariate) Member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	return r.coherent.Member(ctx, a, gens)
}

func (r *univariate) Syzygies(ctx context.Context, a []element) ([][]element, error) {
	return r.coherent.Syzygies(ctx, a)
}

func (r *univariate) Express(ctx context.Context, a, s []element) ([]element, error) {
	return r.coherent.Express(ctx, a, s)
}

func (r *univariate) GCD(a, b element) ring.GCD[element] {
	e := r.euclid
	d, s := e.bezout(polyOf(a), polyOf(b))
	if d.IsZero() {
		return ring.GCD[element]{D: a, A: r.One(), B: a, S: r.One(), T: a}
	}
	t := e.quo(d.Sub(s.Mul(polyOf(a))), polyOf(b))
	return ring.GCD[element]{D: r.reduce(d), A: r.reduce(e.quo(polyOf(a), d)), B: r.reduce(e.quo(polyOf(b), d)), S: r.reduce(s), T: r.reduce(t)}
}

func (r *univariate) Annihilator(a element) element {
	if r.IsZero(a) {
		return r.One()
	}
	return r.reduce(r.euclid.quo(r.modulus, r.euclid.gcd(polyOf(a), r.modulus)))
}

func (r *univariate) Divide(a, b element) (element, bool) {
	q, rest := r.QuoRem(a, b)
	return q, r.IsZero(rest)
}

func (r *univariate) QuoRem(a, b element) (element, element) {
	d, s := r.euclid.bezout(polyOf(b), r.modulus)
	q, rest := r.euclid.quoRem(polyOf(a), d)
	return r.reduce(q.Mul(s)), classOf(rest)
}

func (r *univariate) Normalize(a element) element {
	if r.IsZero(a) {
		return r.One()
	}
	e := r.euclid
	d, s := e.bezout(polyOf(a), r.modulus)
	// s is prime to f/d. With h the greatest divisor of f that is prime to s, each
	// prime of f divides exactly one of s and h·f/d, so their sum is a unit.
	h := r.modulus
	for common := e.gcd(h, s); !common.IsConstant(); common = e.gcd(h, s) {
		h = e.quo(h, common)
	}
	return r.reduce(s.Add(h.Mul(e.quo(r.modulus, d))))
}

// Carry implements ring.Quotient.
func (r *residues) Carry(a, b []element) element {
	sum := r.ambient.Zero()
	for j := range a {
		sum = sum.Add(polyOf(a[j]).Mul(polyOf(b[j])))
	}
	return r.reduce(r.euclid.quo(sum, r.modulus))
}

// isDomain reports whether r is k[t]. It tells package dynamic that there is a field of fractions
// to compute in.
func isDomain(r ring.Ring[element]) bool {
	line, ok := r.(*univariate)
	return ok && line.modulus.IsZero()
}
