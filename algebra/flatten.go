package algebra

import (
	"slices"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
)

// A submodule U of a free module over (A[u]/J)[x] is a submodule over A[x,u] that
// holds J at each position. Take an order that looks at x and the position first,
// as the given order does, and at u last. Then the coefficients in A[u] of the
// leading x-monomials of a basis over A generate those of U, so it maps to a basis
// over the algebra.

// flat translates between polynomials over an algebra and over its base.
type flat[E any] struct {
	A     *presented[E]
	upper *poly.Ring[Element[E]] // (A[u]/J)[x]
	lower *poly.Ring[E]          // A[x,u]
	first int                    // the index of u1 in lower
}

// flatten returns the translation to the order degrevlex on all variables. That is
// the fastest for cofactors and syzygies, which do not depend on an order.
func (A *presented[E]) flatten(R *poly.Ring[Element[E]]) (flat[E], error) {
	return A.flattenTo(R, order.DegRevLex)
}

// flattenTo returns the translation to A[x,between,u] in the order o.
func (A *presented[E]) flattenTo(R *poly.Ring[Element[E]], o order.Order, between ...string) (flat[E], error) {
	lower, err := poly.NewRing(A.ambient.Coefficients(), o, slices.Concat(R.Variables(), between, A.ambient.Variables())...)
	return flat[E]{A, R, lower, R.NumVariables() + len(between)}, err
}

// flattenInOrder returns the translation, and the free module over A, in which
// leading terms are those of F.
func (A *presented[E]) flattenInOrder(F *module.Free[Element[E]]) (flat[E], *module.Free[E], error) {
	R, positions := F.Ring(), F.Order()
	x := order.Block{Size: R.NumVariables(), Order: R.Order()}
	u := order.Block{Size: A.ambient.NumVariables(), Order: A.ambient.Order()}
	blocks, between := []order.Block{x, u}, []string(nil)
	if F.Rank() > 1 && positions != order.POT {
		// A module order breaks ties by position after all variables, which is too late.
		// A variable between x and u, in no polynomial, does it by a shift at each position.
		blocks, between = []order.Block{x, {Size: 1, Order: order.Lex}, u}, []string{A.unusedName(R)}
		shifts := make([]order.ModuleMonomial, F.Rank())
		for i := range shifts {
			shifts[i] = order.ModuleMonomial{Monomial: order.Variable(x.Size, F.Rank()-1-positions.Place(i).Tie), Position: i}
		}
		positions = order.Schreyer(positions, shifts)
	}
	t, err := A.flattenTo(R, order.Blocks(blocks...), between...)
	if err != nil {
		return t, nil, err
	}
	return t, module.NewFree(t.lower, F.Rank(), positions), nil
}

// unusedName returns a name longer than any in R.
func (A *presented[E]) unusedName(R *poly.Ring[Element[E]]) string {
	name := "_"
	for _, taken := range append(R.Variables(), apply(A.Generators(), func(g ring.Generator[Element[E]]) string { return g.Name })...) {
		for len(name) <= len(taken) {
			name += "_"
		}
	}
	return name
}

func (t flat[E]) free(rank int) *module.Free[E] { return module.NewFree(t.lower, rank, order.TOP) }

// down returns the rows of M as vectors of F.
func (t flat[E]) down(F *module.Free[E], M module.Matrix[Element[E]]) module.Matrix[E] {
	return module.Map(F, M, t.expand)
}

// preimage returns the rows of M, then each relation at each position of F.
func (t flat[E]) preimage(F *module.Free[E], M module.Matrix[Element[E]]) module.Matrix[E] {
	var rows []module.Vector[E]
	for _, g := range t.A.relations {
		relation := t.expand(t.upper.Constant(element(g)))
		for i := range F.Rank() {
			rows = append(rows, F.FromEntries(module.Entry[E]{Position: i, Poly: relation}))
		}
	}
	return t.down(F, M).Append(rows...)
}

// up returns the rows of M as vectors of F, without the entries beyond its rank.
func (t flat[E]) up(F *module.Free[Element[E]], M module.Matrix[E]) module.Matrix[Element[E]] {
	return F.Matrix(apply(M.Rows(), func(v module.Vector[E]) module.Vector[Element[E]] {
		var kept []module.Entry[Element[E]]
		for i, f := range v.Entries() {
			if i < F.Rank() {
				kept = append(kept, module.Entry[Element[E]]{Position: i, Poly: t.gather(f)})
			}
		}
		return F.FromEntries(kept...)
	})...)
}

func (t flat[E]) expand(f poly.Poly[Element[E]]) poly.Poly[E] {
	var terms []poly.Term[E]
	for outer := range f.Terms() {
		exponents := outer.Monomial.Exponents(t.lower.NumVariables())
		for inner := range outer.Coefficient.Poly().Terms() {
			for i := range exponents[t.first:] {
				exponents[t.first+i] = inner.Monomial.Exponent(i)
			}
			terms = append(terms, poly.Term[E]{Coefficient: inner.Coefficient, Monomial: order.NewMonomial(exponents...)})
		}
	}
	return t.lower.FromTerms(terms...)
}

func (t flat[E]) gather(f poly.Poly[E]) poly.Poly[Element[E]] {
	var outer []poly.Term[Element[E]]
	var inner [][]poly.Term[E]
	index := map[order.Monomial]int{}
	exponents := make([]int, t.lower.NumVariables())
	for term := range f.Terms() {
		for i := range exponents {
			exponents[i] = term.Monomial.Exponent(i)
		}
		x := order.NewMonomial(exponents[:t.first]...)
		k, seen := index[x]
		if !seen {
			k, index[x] = len(outer), len(outer)
			outer, inner = append(outer, poly.Term[Element[E]]{Monomial: x}), append(inner, nil)
		}
		inner[k] = append(inner[k], poly.Term[E]{Coefficient: term.Coefficient, Monomial: order.NewMonomial(exponents[t.first:]...)})
	}
	for k := range outer {
		outer[k].Coefficient = t.A.reduce(t.A.ambient.FromTerms(inner[k]...))
	}
	return t.upper.FromTerms(outer...)
}
