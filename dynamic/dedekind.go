package dynamic

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/input"
	"github.com/coherent-go/coherent/internal/shape"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
)

// Dedekind is the splitting ability: a noetherian domain that can make any two
// elements comparable by branching. A ring joins this package by implementing it.
type Dedekind[E any] interface {
	ring.StronglyDiscrete[E]
	// Split returns u, v and w with u·b = v·a and w·b = (1 - u)·a. Neither a
	// nor b is 0.
	Split(ctx context.Context, a, b E) (u, v, w E, err error)
}

// ErrNotDedekind is wrapped by the error for a coefficient ring that is not a
// Dedekind domain, or not known to be one. It wraps ring.ErrUnable.
var ErrNotDedekind = fmt.Errorf("%w: a dynamical basis needs a Dedekind domain", ring.ErrUnable)

// arithmetic is a Dedekind domain with the means to keep its elements small. The
// algorithms are right whatever these return, within their contracts.
type arithmetic[E any] interface {
	Dedekind[E]
	// gcd returns a common divisor of a and b ≠ 0, as great as is quickly found.
	gcd(a, b E) E
	// conjugate returns c ≠ 0 such that gcd does well on a·c, for a ≠ 0.
	conjugate(a E) E
	// mod returns a small element of the class of a modulo b ≠ 0.
	mod(a, b E) E
}

// arithmeticOf returns the arithmetic of the coefficients of F.
func arithmeticOf[E any](F *module.Free[E]) (arithmetic[E], error) {
	R, err := input.Ring[ring.StronglyDiscrete[E]](F)
	if err != nil {
		return nil, err
	}
	r := F.Ring().Coefficients()
	d, ok := ring.As[Dedekind[E]](r)
	if b, hasGCD := ring.As[ring.Bezout[E]](r); hasGCD && (ok || isPrincipalDomain(r)) {
		if !ok {
			d = splitByGCD[E]{R, b}
		}
		c, _ := ring.As[ring.Canonical[E]](r)
		return principal[E]{d, b, c}, nil
	} else if ok {
		return plain[E]{d}, nil
	}
	if q, err := quadraticOf(r); q != nil || err != nil {
		return q, err
	}
	return nil, fmt.Errorf("%w, and %v is not known to be one: use ZZ, the integers of a quadratic field such as ZZ[w]/(w^2+5), or a ring with a method Split", ErrNotDedekind, r)
}

func isPrincipalDomain[E any](r ring.Discrete[E]) bool {
	s, ok := ring.As[shape.Shaped](r)
	return ring.IsField(r) || ok && (s.Shape().Kind == shape.Integers || s.Shape().Kind == shape.Local)
}

// splitByGCD splits in a principal ideal domain.
type splitByGCD[E any] struct {
	ring.StronglyDiscrete[E]
	bezout ring.Bezout[E]
}

func (r splitByGCD[E]) Split(_ context.Context, a, b E) (u, v, w E, err error) {
	g := r.bezout.GCD(a, b)
	return r.Mul(g.S, g.A), r.Mul(g.S, g.B), r.Mul(g.T, g.A), nil
}

// principal is the arithmetic of a principal ideal domain.
type principal[E any] struct {
	Dedekind[E]
	bezout    ring.Bezout[E]
	canonical ring.Canonical[E] // or nil
}

func (r principal[E]) gcd(a, b E) E { return r.bezout.GCD(b, a).D }

func (r principal[E]) conjugate(a E) E {
	if r.canonical == nil {
		return r.One()
	}
	return r.canonical.Normalize(a)
}

func (r principal[E]) mod(a, b E) E {
	if r.canonical != nil {
		_, a = r.canonical.QuoRem(a, b)
	}
	return a
}

// plain is the arithmetic of a ring of which nothing more is known.
type plain[E any] struct{ Dedekind[E] }

func (r plain[E]) gcd(E, E) E    { return r.One() }
func (r plain[E]) conjugate(E) E { return r.One() }
func (plain[E]) mod(a, _ E) E    { return a }
