package dynamic

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/ring"
)

// Dedekind is the splitting ability: a noetherian ring that can make any two elements
// comparable by branching. A ring.Ring needs no Split, as its syzygies give one.
//
// A ring that is a ring.Coherent may have zero divisors; any other must be a domain. A
// ring.Coherent can say that it is a domain by a method IsDomain() bool. Its vectors
// are then kept small by common factors, if it is a ring.Bezout.
type Dedekind[E any] interface {
	ring.StronglyDiscrete[E]
	// Split returns u, v and w with u·b = v·a and w·b = (1 - u)·a. Neither a
	// nor b is 0.
	Split(ctx context.Context, a, b E) (u, v, w E, err error)
}

// ErrNotDedekind is wrapped by the error for a coefficient ring that is not a
// Dedekind ring, or not known to be one. It wraps ring.ErrUnable.
var ErrNotDedekind = fmt.Errorf("%w: a dynamical basis needs a Dedekind ring", ring.ErrUnable)

// arithmetic is a Dedekind ring with the means to keep its elements small. The
// algorithms are right whatever these return, within their contracts.
type arithmetic interface {
	Dedekind[scalar]
	// gcd returns a common divisor of a and b ≠ 0, as great as is quickly found.
	gcd(a, b scalar) scalar
	// conjugate returns c ≠ 0 such that gcd does well on a·c, for a ≠ 0.
	conjugate(a scalar) scalar
	// mod returns a small element of the class of a modulo b ≠ 0.
	mod(a, b scalar) scalar
}

// arithmeticOf returns the arithmetic of the coefficients of a polynomial ring.
func arithmeticOf(r ring.Discrete[scalar]) (arithmetic, error) {
	R, err := ring.Need[ring.StronglyDiscrete[scalar]](r)
	if err != nil {
		return nil, err
	}
	d, splits := ownSplit(R, r)
	b, hasGCD := ring.As[ring.Bezout[scalar]](r)
	c, hasSyzygies := ring.As[ring.Coherent[scalar]](r)
	domain := isDomain(r) || splits && !hasSyzygies
	if !splits {
		if q, err := quadraticOf(r); q != nil || err != nil {
			return q, err
		}
		switch {
		case isTooLarge(r):
			return nil, fmt.Errorf("%w, and %v is not one: use ZZ, k[t], the integers of a quadratic field such as ZZ[w]/(w^2+5), or a quotient or product of these", ErrNotDedekind, r)
		case hasGCD:
			d = splitByGCD{R, b}
		case hasSyzygies:
			d = splitBySyzygies{R, c}
		}
	}
	switch {
	case d == nil || !domain && !hasSyzygies:
		return nil, fmt.Errorf("%w, and %v is not known to be one: it needs the methods of ring.Ring, or a method Split", ErrNotDedekind, r)
	case !domain:
		return coherent{plain{d}, c}, nil
	case hasGCD:
		canonical, _ := ring.As[ring.Canonical[scalar]](r)
		return principal{d, b, canonical}, nil
	}
	return plain{d}, nil
}

// isDomain reports whether r is known to have no zero divisors.
func isDomain(r ring.Discrete[scalar]) bool {
	if d, ok := given[interface{ IsDomain() bool }](r); ok && d.IsDomain() {
		return true
	}
	kind := kindOf(r)
	return ring.IsField(r) || kind == core.Integers || kind == core.Local
}

// isTooLarge reports whether r is a ring of package algebra that has dimension 2 or more
// for all to see: a polynomial ring over ZZ, or one of the domains that are not noetherian.
func isTooLarge(r ring.Discrete[scalar]) bool {
	if _, ok := describe(r).Twinned.(interface{ NotNoetherian() }); ok {
		return true
	}
	A, ok := overIntegers(r)
	return ok && A.ambient.NumVariables() > 0 && len(A.relations) == 0
}

// splitBySyzygies splits in a coherent ring. The syzygies x·b + y·a = 0 give the ideals
// (a : b) of the x and (b : a) of the y, and u is the part of 1 in the first.
type splitBySyzygies struct {
	ring.StronglyDiscrete[scalar]
	coherent ring.Coherent[scalar]
}

func (r splitBySyzygies) Split(ctx context.Context, a, b scalar) (u, v, w scalar, err error) {
	S, err := r.coherent.Syzygies(ctx, []scalar{b, a})
	if err != nil {
		return u, v, w, err
	}
	x, y := column(S, 0), column(S, 1)
	c, ok, err := r.Member(ctx, r.One(), slices.Concat(x, y))
	if err != nil {
		return u, v, w, err
	} else if !ok {
		return u, v, w, fmt.Errorf("%w, and %v is not one: its ideal (%s, %s) is not locally principal", ErrNotDedekind, r, r.Format(a), r.Format(b))
	}
	return dot(r, c, x), r.Neg(dot(r, c, y)), r.Neg(dot(r, c[len(x):], x)), nil
}

func column(rows [][]scalar, j int) []scalar {
	entries := make([]scalar, len(rows))
	for i, row := range rows {
		entries[i] = row[j]
	}
	return entries
}

// dot returns Σ c[j]·a[j], over the j that a has.
func dot(r ring.Discrete[scalar], c, a []scalar) scalar {
	sum := r.Zero()
	for j := range a {
		sum = r.Add(sum, r.Mul(c[j], a[j]))
	}
	return sum
}

// splitByGCD splits in a Bézout ring.
type splitByGCD struct {
	ring.StronglyDiscrete[scalar]
	bezout ring.Bezout[scalar]
}

func (r splitByGCD) Split(_ context.Context, a, b scalar) (u, v, w scalar, err error) {
	g := r.bezout.GCD(a, b)
	return r.Mul(g.S, g.A), r.Mul(g.S, g.B), r.Mul(g.T, g.A), nil
}

// principal is the arithmetic of a principal ideal domain.
type principal struct {
	Dedekind[scalar]
	bezout    ring.Bezout[scalar]
	canonical ring.Canonical[scalar] // or nil
}

func (r principal) gcd(a, b scalar) scalar { return r.bezout.GCD(b, a).D }

func (r principal) conjugate(a scalar) scalar {
	if r.canonical == nil {
		return r.One()
	}
	return r.canonical.Normalize(a)
}

func (r principal) mod(a, b scalar) scalar {
	if r.canonical != nil {
		_, a = r.canonical.QuoRem(a, b)
	}
	return a
}

// plain is the arithmetic of a ring of which nothing more is known.
type plain struct{ Dedekind[scalar] }

func (r plain) gcd(scalar, scalar) scalar { return r.One() }
func (r plain) conjugate(scalar) scalar   { return r.One() }
func (plain) mod(a, _ scalar) scalar      { return a }

// coherent is the arithmetic of a ring that may have zero divisors.
type coherent struct {
	plain
	relations ring.Coherent[scalar]
}
