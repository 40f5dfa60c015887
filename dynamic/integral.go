package dynamic

import (
	"slices"

	"github.com/coherent-go/coherent/module"
)

// integral is the method of fractions, for a domain. The ring of a node lies in the field
// of fractions, so a vector may be multiplied or divided by any element, a unit or not,
// as long as its scale makes up for it. That keeps the coefficients small.
//
// A domain has dimension at most 1, so all leaves but the first have finitely many primes.
type integral struct{ local }

// whole reports whether gens, of which the first is not 0, generate the whole ring.
// If so, c combines them and then I to a unit.
func (L integral) whole(gens ...scalar) (c []scalar, ok bool) {
	modulus := gens[0]
	if len(L.near) > 0 {
		modulus = L.near[0]
	}
	gens = slices.Concat(gens, L.near)
	// The quotient by gens is artinian, so the ideals of s, s², s⁴, ... stop falling.
	for t := L.mod(L.s, modulus); L.err == nil; {
		if c, ok := L.member(t, gens...); ok {
			return c, true
		}
		square := L.mod(L.Mul(t, t), modulus)
		if L.inIdeal(t, append(gens, square)...) {
			break
		}
		t = square
	}
	return nil, false
}

func (L integral) inverts(a scalar) bool {
	if L.isOne(a) {
		return true
	}
	_, ok := L.whole(a)
	return ok
}

// denominators returns generators, none 0, of the ideal of all d with d·x in R. For
// x = b/a they are the u and w of the split of a and b.
func (L integral) denominators(x fraction) []scalar {
	split := L.split(x.den, x.num)
	return slices.DeleteFunc([]scalar{split.U, split.W}, L.IsZero)
}

// has reports whether num/den lies in the ring.
func (L integral) has(num, den scalar) bool {
	x := L.over(num, den)
	if L.inverts(x.den) {
		return true
	}
	_, ok := L.whole(L.denominators(x)...)
	return ok
}

// divides reports whether a divides b in the ring.
func (L integral) divides(a, b fraction) bool {
	return L.has(L.Mul(b.num, a.den), L.Mul(b.den, a.num))
}

// denominator returns a unit d of the ring with d·num/den in R, where the ring has
// num/den.
func (L integral) denominator(num, den scalar) scalar {
	x := L.over(num, den)
	if L.inverts(x.den) {
		return x.den
	}
	J := L.denominators(x)
	if i := slices.IndexFunc(J, L.inverts); i >= 0 {
		return J[i]
	}
	c, ok := L.whole(J...)
	if L.require(ok, "a quotient has left its localisation"); !ok {
		return L.One()
	}
	if len(L.near) > 0 { // modulo I, this is a power of s
		d := L.Zero()
		for i, g := range J {
			d = L.Add(d, L.Mul(c[i], g))
		}
		return d
	}
	// Multiply inverted elements together, each for as long as it helps.
	d := L.One()
	for _, u := range L.inverted {
		for L.err == nil && !L.inIdeal(d, append(slices.Clip(J), L.Mul(d, u))...) {
			d = L.Mul(d, u)
		}
	}
	return d
}

// associate returns a small associate of x ≠ 0, an element of the ring.
func (L integral) associate(x fraction) fraction {
	if L.has(x.den, x.num) {
		return fraction{L.One(), L.One()}
	}
	x = L.over(x.num, x.den)
	return fraction{L.withoutUnits(x.num), L.withoutUnits(x.den)}
}

// withoutUnits returns a ≠ 0 without the factors that gcd shows to be units.
func (L integral) withoutUnits(a scalar) scalar {
	a = L.apart(a, L.s)
	for _, u := range L.near {
		content := L.gcd(a, a)
		if unit := L.apart(content, L.Mul(u, L.conjugate(u))); L.inverts(unit) {
			a = L.quo(a, unit)
		}
	}
	return L.normal(a)
}

func (L integral) cancel(scale fraction, c scalar, g *divisor) (ratio fraction, ok bool) {
	if g == nil || !L.isOne(g.coefficient.num) && !L.divides(g.coefficient, fraction{L.Mul(scale.num, c), scale.den}) {
		return ratio, false
	}
	return L.ratio(c, g.lead.Coefficient), true
}

func (L integral) ratio(b, a scalar) fraction { return L.over(b, a) }

func (integral) annihilator(scalar) []scalar { return nil }

func (L integral) syzygy(f element) vector {
	if !L.has(f.scale.num, f.scale.den) { // else the cofactor itself spans no less
		_, _, f.cofactor = L.clear(f)
	}
	return f.cofactor
}

// divisor returns f ≠ 0 times the unit that makes its leading coefficient small.
func (L integral) divisor(f element, rank int) divisor {
	lead := f.vector.LeadingTerm()
	c := L.associate(fraction{L.Mul(f.scale.num, lead.Coefficient), f.scale.den})
	f.scale = L.over(c.num, L.Mul(c.den, lead.Coefficient))
	return divisor{f, lead, c, rank}
}

// coefficients returns those of the vector of f, then those of its cofactor.
func (f element) coefficients() []scalar {
	var all []scalar
	for _, v := range []vector{f.vector, f.cofactor} {
		for t := range v.Terms() {
			all = append(all, t.Coefficient)
		}
	}
	return all
}

// primitive returns f with the common factor of its coefficients moved to its scale.
func (L integral) primitive(f element) element {
	all := f.coefficients()
	if len(all) == 0 {
		return f
	}
	c := L.conjugate(all[0])
	g := L.Mul(all[0], c)
	for _, a := range all {
		if g = L.gcd(L.Mul(a, c), g); L.isOne(g) {
			break
		}
	}
	return L.rescale(f, fraction{c, g})
}

// rescale returns the same element with its vectors multiplied by x, which must
// leave them over R.
func (L integral) rescale(f element, x fraction) element {
	times := func(v vector) vector {
		var terms []module.Term[scalar]
		for t := range v.Terms() {
			t.Coefficient = L.quo(L.Mul(t.Coefficient, x.num), x.den)
			terms = append(terms, t)
		}
		return v.Module().FromTerms(terms...)
	}
	scale := L.over(L.Mul(f.scale.num, x.den), L.Mul(f.scale.den, x.num))
	return element{scale, times(f.vector), times(f.cofactor)}
}

// clear returns d·f as vectors over R, for a unit d of the ring.
func (L integral) clear(f element) (d scalar, vector, cofactor vector) {
	d = L.One()
	for _, a := range f.coefficients() {
		d = L.Mul(d, L.denominator(L.Mul(L.Mul(d, a), f.scale.num), f.scale.den))
	}
	f = L.rescale(f, fraction{L.Mul(d, f.scale.num), f.scale.den})
	return d, f.vector, f.cofactor
}

// unitsOfDomain returns a unit d of each leaf such that its basis holds over R[1/d].
//
// The first leaf is R[1/s]. Away from s and its leading coefficients, the quotient
// by the submodule is free, so there any basis over the field of fractions is a
// basis as soon as its leading coefficients are units. That leaves finitely many
// primes to each other leaf, and d must lie in those that are not its own.
func (R *base) unitsOfDomain(leaves []*node) []scalar {
	withLeading := func(d scalar, leaf *node) scalar {
		for _, t := range leaf.basis.LeadingTerms() {
			d = R.join(d, t.Coefficient)
		}
		return d
	}
	common := withLeading(leaves[0].ring.s, leaves[0])
	units := make([]scalar, len(leaves))
	for j, leaf := range leaves {
		L, bad := integral{R.at(leaf)}, withLeading(common, leaf)
		units[j] = L.s
		for _, u := range L.near {
			for !L.has(u, bad) && R.err == nil {
				u = R.mod(R.Mul(u, u), bad)
			}
			units[j] = R.join(units[j], L.denominator(u, bad))
		}
	}
	return units
}
