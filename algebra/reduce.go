package algebra

import (
	"context"

	"github.com/coherent-go/coherent/internal/engine"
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

func (A *presented[E]) Mul(a, b Element[E]) Element[E] {
	f, g := a.Poly(), b.Poly()
	pairs := int64(f.Len()) * int64(g.Len())
	if A.literal || pairs <= shortProduct || min(f.Len(), g.Len()) == 1 {
		return A.reduce(f.Mul(g))
	}
	j := ring.Must(job.New(context.Background(), nil), A.ambient.Check(f, g))
	if A.tuned != nil && pairs <= mediumProduct {
		return element(ring.Must(A.tuned.Product(j, f, g)))
	}
	products, _, err := engine.Products(j, A.ambient, []poly.Poly[E]{f}, []poly.Poly[E]{g}, 1)
	return A.reduce(A.ambient.Sum(ring.Must(products, err)...))
}

// linear returns the class of a linear combination of normal forms.
func (A *presented[E]) linear(f poly.Poly[E]) Element[E] {
	if A.monic {
		return element(f)
	}
	return A.reduce(f)
}

// reduce returns the class of f. Arithmetic has no error result, so a failure of the
// base ring, or an exponent that overflows, is a panic.
func (A *presented[E]) reduce(f poly.Poly[E]) Element[E] {
	if !A.reducible(f) {
		return element(f)
	}
	if !A.monic || f.Len() > shortReduction {
		return element(ring.Must(A.ideal.NormalForm(context.Background(), f)))
	}
	var rest []poly.Term[E]
	for !f.IsZero() {
		t := f.LeadingTerm()
		if g, ok := A.reducer(t.Monomial); ok {
			f = f.Tail().Sub(g.Tail().MulTerm(t.Coefficient, t.Monomial.Quo(g.LeadingTerm().Monomial)))
		} else {
			f, rest = f.Tail(), append(rest, t)
		}
	}
	return element(A.ambient.FromTerms(rest...))
}

func (A *presented[E]) reducible(f poly.Poly[E]) bool {
	for ; len(A.relations) > 0 && !f.IsZero(); f = f.Tail() {
		if _, ok := A.reducer(f.LeadingTerm().Monomial); ok {
			return true
		}
	}
	return false
}

// reducer returns a relation whose leading monomial divides m.
func (A *presented[E]) reducer(m order.Monomial) (poly.Poly[E], bool) {
	for _, g := range A.relations {
		if g.LeadingTerm().Monomial.Divides(m) {
			return g, true
		}
	}
	return poly.Poly[E]{}, false
}
