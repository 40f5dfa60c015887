package dynamic

import (
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// element is a vector over the ring of a node, stored as a fraction times a vector
// over R. So the vector can be kept small by any common factor, a unit or not.
type element[E any] struct {
	scale  fraction[E]
	vector module.Vector[E]
	// cofactor follows every step of vector. It starts as a unit vector for a
	// generator whose cofactors are wanted, and as 0 for all else.
	cofactor module.Vector[E]
}

// divisor is an element of a basis.
type divisor[E any] struct {
	element[E]
	lead        module.Term[E] // of vector
	coefficient fraction[E]    // the true leading coefficient, scale·lead
	rank        int            // of coefficient in the chain of its position
}

// subtract returns q·f - p·m·g for the vectors and cofactors, with the scale that
// makes it the difference of f and a multiple of g.
func (R *domain[E]) subtract(f element[E], ratio fraction[E], m order.Monomial, g element[E]) element[E] {
	if q := ratio.den; !R.isOne(q) {
		f.scale.den, f.vector, f.cofactor = R.Mul(f.scale.den, q), f.vector.Scale(q), f.cofactor.Scale(q)
	}
	p := R.Neg(ratio.num)
	f.vector, f.cofactor = f.vector.Add(g.vector.MulTerm(p, m)), f.cofactor.Add(g.cofactor.MulTerm(p, m))
	return f
}

// reduce returns the remainder of f by basis, whose leading coefficients are
// comparable. As over a valuation ring, one divisor is enough for a term, and the
// one with the least coefficient is the only one to try.
func (L local[E]) reduce(f element[E], basis []divisor[E]) element[E] {
	var remainder []module.Term[E]
	for !f.vector.IsZero() && L.err == nil {
		L.fail(L.job.Err())
		t := f.vector.LeadingTerm()
		var g *divisor[E]
		for i := range basis {
			if h := &basis[i]; h.lead.Divides(t.ModuleMonomial) && (g == nil || h.rank < g.rank) {
				g = h
			}
		}
		if g == nil || !L.isOne(g.coefficient.num) && !L.divides(g.coefficient, fraction[E]{L.Mul(f.scale.num, t.Coefficient), f.scale.den}) {
			remainder, f.vector = append(remainder, t), f.vector.Tail()
			continue
		}
		ratio := L.over(t.Coefficient, g.lead.Coefficient)
		f = L.subtract(f, ratio, t.Monomial.Quo(g.lead.Monomial), g.element)
		for i, r := range remainder {
			remainder[i].Coefficient = L.Mul(r.Coefficient, ratio.den)
		}
	}
	f.vector = f.vector.Module().FromTerms(remainder...)
	return L.primitive(f)
}

// coefficients returns those of the vector of f, then those of its cofactor.
func (f element[E]) coefficients() []E {
	var all []E
	for _, v := range []module.Vector[E]{f.vector, f.cofactor} {
		for t := range v.Terms() {
			all = append(all, t.Coefficient)
		}
	}
	return all
}

// primitive returns f with the common factor of its coefficients moved to its scale.
func (R *domain[E]) primitive(f element[E]) element[E] {
	all := f.coefficients()
	if len(all) == 0 {
		return f
	}
	c := R.conjugate(all[0])
	g := R.Mul(all[0], c)
	for _, a := range all {
		if g = R.gcd(R.Mul(a, c), g); R.isOne(g) {
			break
		}
	}
	return R.rescale(f, fraction[E]{c, g})
}

// rescale returns the same element with its vectors multiplied by x, which must
// leave them over R.
func (R *domain[E]) rescale(f element[E], x fraction[E]) element[E] {
	times := func(v module.Vector[E]) module.Vector[E] {
		var terms []module.Term[E]
		for t := range v.Terms() {
			t.Coefficient = R.quo(R.Mul(t.Coefficient, x.num), x.den)
			terms = append(terms, t)
		}
		return v.Module().FromTerms(terms...)
	}
	scale := R.over(R.Mul(f.scale.num, x.den), R.Mul(f.scale.den, x.num))
	return element[E]{scale, times(f.vector), times(f.cofactor)}
}

// clear returns d·f as vectors over R, for a unit d of the ring.
func (L local[E]) clear(f element[E]) (d E, vector, cofactor module.Vector[E]) {
	d = L.One()
	for _, a := range f.coefficients() {
		d = L.Mul(d, L.denominator(L.Mul(L.Mul(d, a), f.scale.num), f.scale.den))
	}
	f = L.rescale(f, fraction[E]{L.Mul(d, f.scale.num), f.scale.den})
	return d, f.vector, f.cofactor
}
