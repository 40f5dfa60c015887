package dynamic

import (
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// element is a vector over the ring of a node, stored as a fraction times a vector
// over R.
type element struct {
	scale  fraction
	vector vector
	// cofactor follows every step of vector. It starts as a unit vector for a
	// generator whose cofactors are wanted, and as 0 for all else.
	cofactor vector
}

// divisor is an element of a basis.
type divisor struct {
	element
	lead        module.Term[scalar] // of vector
	coefficient fraction            // the true leading coefficient, scale·lead
	rank        int                 // of coefficient in the chain of its position
}

// expand returns the same element with its vectors multiplied by q.
func (R *base) expand(f element, q scalar) element {
	if !R.isOne(q) {
		f.scale.den, f.vector, f.cofactor = R.Mul(f.scale.den, q), f.vector.Scale(q), f.cofactor.Scale(q)
	}
	return f
}

// subtract returns q·f - p·m·g for the vectors and cofactors, where ratio is p/q, with
// the scale that makes it the difference of f and a multiple of g.
func (R *base) subtract(f element, ratio fraction, m order.Monomial, g element) element {
	f, p := R.expand(f, ratio.den), R.Neg(ratio.num)
	f.vector, f.cofactor = f.vector.Add(g.vector.MulTerm(p, m)), f.cofactor.Add(g.cofactor.MulTerm(p, m))
	return f
}

// reduce returns the remainder of f by basis, whose leading coefficients are
// comparable. As over a valuation ring, one divisor is enough for a term, and the
// one with the least coefficient is the only one to try.
func (L local) reduce(f element, basis []divisor) element {
	var remainder []module.Term[scalar]
	M := L.method()
	for !f.vector.IsZero() && L.err == nil {
		L.fail(L.job.Err())
		t := f.vector.LeadingTerm()
		var g *divisor
		for i := range basis {
			if h := &basis[i]; h.lead.Divides(t.ModuleMonomial) && (g == nil || h.rank < g.rank) {
				g = h
			}
		}
		ratio, ok := M.cancel(f.scale, t.Coefficient, g)
		switch {
		case !ok:
			remainder, f.vector = append(remainder, t), f.vector.Tail()
			continue
		case g == nil: // the term is 0 at this node
			f = L.expand(f, ratio.den)
		default:
			f = L.subtract(f, ratio, t.Monomial.Quo(g.lead.Monomial), g.element)
		}
		for i, r := range remainder {
			remainder[i].Coefficient = L.Mul(r.Coefficient, ratio.den)
		}
	}
	f.vector = f.vector.Module().FromTerms(remainder...)
	return M.primitive(f)
}
