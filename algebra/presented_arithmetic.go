package algebra

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

const (
	// Up to these numbers of terms plain arithmetic is quicker than the way through the engine.
	shortProduct, shortReduction = 12, 8
	// Up to this one a product is made in the matrix that reduces it.
	mediumProduct = 1 << 16
)

func (A *presented) Mul(a, b element) element {
	f, g := polyOf(a), polyOf(b)
	if pairs := int64(f.Len()) * int64(g.Len()); A.tuned != nil && pairs > shortProduct && pairs <= mediumProduct && min(f.Len(), g.Len()) > 1 {
		j := ring.Must(job.New(context.Background(), nil), A.ambient.Check(f, g))
		return classOf(polynomial(ring.Must(A.tuned.Product(j, core.Poly(f), core.Poly(g)))))
	}
	return A.reduce(f.Mul(g))
}

// linear returns the class of a linear combination of normal forms.
func (A *presented) linear(f polynomial) element {
	if A.monic {
		return classOf(f)
	}
	return A.reduce(f)
}

// reduce returns the class of f. Arithmetic has no error result, so a failure of the
// base ring, or an exponent that overflows, is a panic.
func (A *presented) reduce(f polynomial) element {
	if !A.reducible(f) {
		return classOf(f)
	}
	if !A.monic || f.Len() > shortReduction {
		return classOf(ring.Must(A.ideal.NormalForm(context.Background(), f)))
	}
	var rest []poly.Term[element]
	for !f.IsZero() {
		t := f.LeadingTerm()
		if g, ok := A.reducer(t.Monomial); ok {
			f = f.Tail().Sub(g.Tail().MulTerm(t.Coefficient, t.Monomial.Quo(g.LeadingTerm().Monomial)))
		} else {
			f, rest = f.Tail(), append(rest, t)
		}
	}
	return classOf(A.ambient.FromTerms(rest...))
}

func (A *presented) reducible(f polynomial) bool {
	return len(A.relations) > 0 && slices.ContainsFunc(core.Poly(f).Monomials(), func(m order.Monomial) bool {
		_, ok := A.reducer(m)
		return ok
	})
}

// reducer returns a relation whose leading monomial divides m.
func (A *presented) reducer(m order.Monomial) (polynomial, bool) {
	for _, g := range A.relations {
		if core.Poly(g).Monomials()[0].Divides(m) {
			return g, true
		}
	}
	return polynomial{}, false
}
