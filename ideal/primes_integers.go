package ideal

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/arith/primefactor"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// A prime of ZZ[X] comes from one of QQ[X], or holds a prime number p and comes from one of GF(p)[X]. Only the
// p at which the quotient has torsion can matter (Pfister, Sadiq and Steidel, "An algorithm for primary
// decomposition in polynomial rings over the integers"). ZZ/N adds N to the generators, and ZZ_(p) ignores
// the other prime numbers.

// ground is where a decomposition works: over the field that was given, or else over ZZ.
type ground struct {
	steps
	given *module.Free[element]
	ring  *poly.Ring[element] // in degrevlex
	local zint.Int            // the p of ZZ_(p), or 0
}

func description(R *poly.Ring[element]) *core.Coefficients { return (*core.Ring)(R).Coefficients() }

func isIntegers(R *poly.Ring[element]) bool { return description(R).Kind == core.Integers }

func constant(R *poly.Ring[element], n zint.Int) polynomial {
	return R.Constant(description(R).FromInt(n))
}

// ringOver returns the variables of R over other coefficients, in degrevlex.
func ringOver(r ring.Discrete[element], R *poly.Ring[element]) *poly.Ring[element] {
	return sure(poly.NewRing(r, order.DegRevLex, R.Variables()...))
}

func primeField(p zint.Int) ring.Discrete[element] {
	if p.BitLen() <= 64 {
		return ring.Erase(sure(ring.GF(p.Residue(0))))
	}
	return ring.Erase(sure(ring.GFBig(ring.Int(p))))
}

// number returns an element of ZZ, QQ, ZZ_(p) or ZZ/N as a fraction.
func number(c *core.Coefficients, a element) zint.Rat {
	switch c.Kind {
	case core.Integers:
		return zint.Whole(core.ViewOne[zint.Int](a))
	case core.Rationals, core.Local:
		return core.ViewOne[zint.Rat](a)
	default:
		return zint.Whole(c.Lift(a))
	}
}

// carry returns the rows of A over another of those rings, each with its denominators cleared.
func carry(S *poly.Ring[element], A matrix) matrix {
	F, from, to := module.NewFree(S, A.Module().Rank(), order.TOP), description(A.Ring()), description(S)
	rows := make([]vector, A.Len())
	for i, v := range A.Rows() {
		terms := slices.Collect(v.Terms())
		fractions := make([]zint.Rat, len(terms))
		for k, t := range terms {
			fractions[k] = number(from, t.Coefficient)
		}
		numerators, _ := zint.Numerators(fractions)
		for k := range terms {
			terms[k].Coefficient = to.FromInt(numerators[k])
		}
		rows[i] = F.FromTerms(terms...)
	}
	return F.Matrix(rows...)
}

// content returns the gcd of the coefficients of f, which are integers.
func content(f polynomial) (gcd zint.Int) {
	for t := range f.Terms() {
		gcd = zint.GCD(gcd, core.ViewOne[zint.Int](t.Coefficient))
	}
	return gcd
}

// withoutPowers returns g and e with f = p^e·g, for the greatest e. For p = 0 it returns f.
func withoutPowers(f polynomial, p zint.Int) (g polynomial, e int) {
	for !p.IsZero() && content(f).Mod(p).IsZero() {
		f, e = poly.Map(f.Ring(), f, func(a element) element { return description(f.Ring()).FromInt(core.ViewOne[zint.Int](a).Div(p)) }), e+1
	}
	return f, e
}

// isArithmetic reports whether the coefficients are ZZ, ZZ_(p) or some ZZ/N.
func isArithmetic(c *core.Coefficients) bool {
	return c.Kind == core.Integers || c.Kind == core.Local || c.Lift != nil
}

// groundOf returns the ground of M, and M there.
func groundOf(s steps, M *submodule) (ground, *submodule) {
	R := M.gens.Ring()
	g, c := ground{steps: s, given: M.gens.Module()}, description(R)
	if ring.IsField(R.Coefficients()) {
		twin := sure(M.graded())
		g.ring = twin.gens.Ring()
		return g, twin
	} else if !isArithmetic(c) {
		job.Abort(fmt.Errorf("%w: primes and their dimensions are found over a field, ZZ, ZZ_(p) and ZZ/N, not over %v; "+
			"for an algebra, make its generators variables and its relations equations", ring.ErrUnable, c))
	}
	g.ring = ringOver(ring.Erase(ring.Integers()), R)
	gens := carry(g.ring, M.gens)
	if c.Kind == core.Local {
		g.local = c.Modulus
	} else if c.Kind != core.Integers {
		gens = gens.Append(multiples(gens.Module(), []polynomial{constant(g.ring, c.Modulus)}).Rows()...)
	}
	return g, span(gens)
}

// out returns an ideal of the ground in the ring that was given, with its reduced basis for generators.
func (g ground) out(I *submodule) *ideal {
	R := g.given.Ring()
	switch {
	case R.Equal(I.gens.Ring()):
		return &ideal{I}
	case isIntegers(g.ring):
		return &ideal{g.settled(span(carry(R, I.gens)))}
	}
	return &ideal{g.settled(sure(I.In(R)))}
}

// leadingNumber returns the lcm of the leading coefficients of A, which are integers.
func leadingNumber(A matrix) zint.Int {
	lcm := zint.One
	for _, t := range A.LeadingTerms() {
		lcm = zint.LCM(lcm, core.ViewOne[zint.Int](t.Coefficient))
	}
	return lcm
}

// contract returns the elements over ZZ of a submodule over QQ, of which some may be given. Dividing by its
// basis, with the denominators cleared, takes only powers of the leading coefficients.
func (g ground) contract(M *submodule, some ...vector) *submodule {
	gens := carry(g.ring, M.gens)
	n := leadingNumber(gens)
	if gens = gens.Append(some...); n.IsOne() {
		return g.settled(span(gens))
	}
	return g.saturate(span(gens), constant(g.ring, n))
}

func (g ground) over(r ring.Discrete[element], M *submodule) *submodule {
	return span(carry(ringOver(r, g.ring), M.gens))
}

// constantOf returns the gcd of the constants among the generators, for an ideal over ZZ, and otherwise 0.
func constantOf(I *submodule) (n zint.Int) {
	if I.gens.Module().Rank() == 1 && isIntegers(I.gens.Ring()) {
		for _, a := range constantsOf(I.gens) {
			n = zint.GCD(n, core.ViewOne[zint.Int](a))
		}
	}
	return n
}

// torsion returns M over QQ, and a number whose prime factors are those at which F/M has torsion.
//
// Let N be the elements of which a multiple lies in M. At a prime number M and N are equal exactly when their leading
// terms are. So the number is made of the quotients of leading coefficients, and has no factor that is spurious.
func (g ground) torsion(M *submodule) (generic *submodule, n zint.Int) {
	M = g.settled(M)
	generic, n = g.settled(g.over(ring.Erase(ring.Rationals()), M)), zint.One
	if leadingNumber(M.gens).IsOne() {
		return generic, n
	}
	own := M.gens.LeadingTerms()
	for _, t := range g.contract(generic, M.gens.Rows()...).gens.LeadingTerms() {
		var least zint.Int
		for _, d := range own {
			if d.Divides(t.ModuleMonomial) {
				least = zint.GCD(least, core.ViewOne[zint.Int](d.Coefficient))
			}
		}
		n = zint.LCM(n, least.Div(core.ViewOne[zint.Int](t.Coefficient)))
	}
	return generic, n
}

// primeFactors returns those of n that the ground has not inverted.
func (g ground) primeFactors(n zint.Int) []zint.Power {
	if !g.local.IsZero() {
		n, _ = zint.Split(n, g.local)
	}
	return sure(primefactor.Factor(g.job, n))
}

// isEasy reports whether n ≠ 0 is quickly factored. It does not try a long number, as nothing could stop that.
func isEasy(n zint.Int) bool {
	const longest = 1 << 10 // bits
	return n.IsOne() || !n.IsZero() && n.BitLen() <= longest && !slices.ContainsFunc(zint.CoprimeParts(n), func(p zint.Power) bool { return !p.Prime })
}

// primes returns the minimal primes of an ideal of the ground.
func (g ground) primes(I *submodule) (list []*prime) {
	if !isIntegers(g.ring) {
		return g.primesOverField(I, nil)
	}
	n := constantOf(I)
	if !isEasy(n) {
		var generic *submodule
		generic, n = g.torsion(I)
		list = g.primesOverField(sure(generic.Sum(span(carry(generic.gens.Ring(), I.gens)))), nil)
	}
	for _, P := range list {
		P.submodule = g.contract(P.submodule)
		if g.local.IsZero() || !isWhole(g.settled(g.over(primeField(g.local), P.submodule))) {
			P.dimension++
		}
	}
	flat := list
	for _, p := range g.primeFactors(n) {
		R := ringOver(primeField(p.Base), g.ring)
		known := make([]*submodule, len(flat))
		for i, P := range flat {
			known[i] = g.settled(span(carry(R, P.gens)))
		}
		for _, P := range g.primesOverField(span(carry(R, I.gens)), known) {
			P.submodule, P.number = g.generate(g.ring, append(carry(g.ring, P.gens).Column(0), constant(g.ring, p.Base))...), p.Base
			list = append(list, P)
		}
	}
	return list
}
