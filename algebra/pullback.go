package algebra

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// Let D be a strongly discrete coherent domain with the field of fractions K, let
// W = K[v]_(v), and M = v·W. The ring R = D + M has the rational functions whose value
// at 0 lies in D. If D is not a field, R is not noetherian: v/d^q is in R for every q.
//
// A list that is not zero is c·b, with c ≠ 0 in K(v) and b in R^n, such that the values
// β = b(0) are not all 0. Say β[k] ≠ 0. Then b[k] is a unit of W, so M = b[k]·M.
//
// Membership. The ideal of b is (β) + M, so it is decided in D.
//
// Syzygies. A syzygy σ of β has σ·b in M, so lift(σ) = σ - (σ·b/b[k])·e[k] is a syzygy
// of b. The lifts of generators of Syz(β) generate Syz(b). Indeed, let s·b = 0. Its value
// s(0) is a syzygy of β, so subtracting a D-combination of the lifts leaves a syzygy s' with
// all entries in M. For j ≠ k, the vector τ[j] = β[k]·e[j] - β[j]·e[k] is a syzygy of β,
// and lift is D-linear, so lift(τ[j]) is in the span too. Now s' and the sum of
// (s'[j]/β[k])·lift(τ[j]), whose coefficients are in M, agree at each j ≠ k. Both are
// syzygies and R is a domain, so they agree at k. Express follows this proof.

// subring is a domain D inside its field of fractions K.
type subring struct {
	ring.Ring[element]
	include func(element) element
	// restrict undoes include, where it can.
	restrict func(element) (element, bool)
	// denominator returns d ≠ 0 in D such that each d·c is in D.
	denominator func(c []element) element
}

// pullback is the ring D + v·K[v]_(v).
type pullback struct {
	fractions
	base    subring
	printed *poly.Ring[element] // D[v]
	name    string
	// rebuild makes the ring again from other copies of ZZ and QQ.
	rebuild func(ZZ, QQ ring.Ring[element]) (ring.Ring[element], *pullback, error)
}

func newPullback(base subring, field ring.Ring[element], v string) (*pullback, error) {
	functions, err := newFunctions(field, v)
	if err != nil {
		return nil, err
	}
	printed, err := poly.NewRing(base.Ring, order.DegRevLex, v)
	name := base.String() + " + " + v + "*" + functions.free.String() + "_(" + v + ")"
	return &pullback{fractions: functions.fractions, base: base, printed: printed, name: name}, err
}

func (r *pullback) String() string { return r.name }

// NotNoetherian tells package dynamic that this is no Dedekind ring.
func (*pullback) NotNoetherian() {}

// Format writes a quotient of two polynomials over D. Its parts lie in the ring, as
// the reader requires; those of 1/2*v would not.
func (r *pullback) Format(a element) string {
	d := r.base.denominator(quotient{num(a), den(a)}.coefficients())
	text := func(f polynomial) string { return poly.Map(r.printed, f.Scale(d), r.inBase).String() }
	return formatQuotient(text(num(a)), text(den(a)))
}

func (r *pullback) inBase(c element) element {
	d, _ := r.base.restrict(c)
	return d
}

func (r *pullback) include(d element) element { return r.constant(r.base.include(d)) }

// value returns a(0), unless 0 is a pole.
func (r *pullback) value(a element) (element, bool) {
	return r.euclid.k.Divide(num(a).Coefficient(order.Monomial{}), den(a).Coefficient(order.Monomial{}))
}

// residue returns a(0), if a lies in the ring.
func (r *pullback) residue(a element) (d element, ok bool) {
	if c, regular := r.value(a); regular {
		return r.base.restrict(c)
	}
	return d, false
}

// over returns a/b in K(v), for b ≠ 0.
func (r *pullback) over(a, b element) element {
	q, _ := r.quotient(a, b)
	return q
}

// primitive is a list that is not zero, as c·b.
type primitive struct {
	c    element
	b    []element
	beta []element // b(0)
	k    int       // beta[k] ≠ 0
}

func (r *pullback) primitive(a []element) (p primitive, ok bool) {
	least := 0 // of the orders of vanishing at 0
	for j, x := range a {
		if terms := slices.Collect(num(x).Terms()); len(terms) > 0 {
			if m := terms[len(terms)-1].Monomial.Exponent(0); !ok || m < least {
				least, p.k, ok = m, j, true
			}
		}
	}
	if !ok {
		return p, false
	}
	power := r.whole(r.free.ambient.Variable(0).Pow(least))
	d := r.base.denominator(apply(a, func(x element) element {
		c, _ := r.value(r.over(x, power))
		return c
	}))
	p.c = r.over(power, r.constant(d))
	p.b = apply(a, func(x element) element { return r.over(x, p.c) })
	p.beta = apply(p.b, r.mustResidue)
	return p, true
}

func (r *pullback) mustResidue(a element) element {
	d, _ := r.residue(a)
	return d
}

// lift corrects entry k of gamma so that its product with b is target. The two must
// agree at 0 already.
func (r *pullback) lift(p primitive, gamma []element, target element) []element {
	s := apply(gamma, r.include)
	s[p.k] = r.Add(s[p.k], r.over(r.Sub(target, dot(r, s, p.b)), p.b[p.k]))
	return s
}

// Member implements ring.StronglyDiscrete.
func (r *pullback) Member(ctx context.Context, a element, gens []element) ([]element, bool, error) {
	if r.IsZero(a) {
		return zeros(r, len(gens)), true, nil
	}
	p, ok := r.primitive(gens)
	if !ok {
		return nil, false, nil
	}
	a = r.over(a, p.c)
	alpha, ok := r.residue(a)
	if !ok {
		return nil, false, nil
	}
	gamma, ok, err := r.base.Member(ctx, alpha, p.beta)
	if !ok {
		return nil, false, err
	}
	return r.lift(p, gamma, a), true, nil
}

// Syzygies implements ring.Coherent.
func (r *pullback) Syzygies(ctx context.Context, a []element) ([][]element, error) {
	p, ok := r.primitive(a)
	if !ok {
		units := make([][]element, len(a))
		for j := range units {
			units[j] = zeros(r, len(a))
			units[j][j] = r.One()
		}
		return units, nil
	}
	S, err := r.base.Syzygies(ctx, p.beta)
	return apply(S, func(sigma []element) []element { return r.lift(p, sigma, r.Zero()) }), err
}

// Express implements ring.Coherent.
func (r *pullback) Express(ctx context.Context, a, s []element) ([]element, error) {
	if !isSyzygy(r, a, s) {
		return nil, ring.ErrNotSyzygy
	}
	p, ok := r.primitive(a)
	if !ok {
		return slices.Clone(s), nil
	}
	values := apply(s, r.mustResidue)
	gamma, err := r.base.Express(ctx, p.beta, values)
	if err != nil {
		return nil, err
	}
	c := apply(gamma, r.include)
	for j := range s {
		rest := r.Sub(s[j], r.include(values[j]))
		if j == p.k || r.IsZero(rest) {
			continue
		}
		tau := zeros(r.base, len(s))
		tau[j], tau[p.k] = p.beta[p.k], r.base.Neg(p.beta[j])
		if gamma, err = r.base.Express(ctx, p.beta, tau); err != nil {
			return nil, err
		}
		rest = r.over(rest, r.include(p.beta[p.k]))
		for i := range c {
			c[i] = r.Add(c[i], r.Mul(rest, r.include(gamma[i])))
		}
	}
	return c, nil
}
