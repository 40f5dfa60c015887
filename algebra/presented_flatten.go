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
type flat struct {
	A     *presented
	upper *poly.Ring[element] // (A[u]/J)[x]
	lower *poly.Ring[element] // A[x,u]
	first int                 // the index of u1 in lower
}

// flatten returns the translation to the order degrevlex on all variables. That is
// the fastest for cofactors and syzygies, which do not depend on an order.
func (A *presented) flatten(R *poly.Ring[element]) (flat, error) {
	return A.flattenTo(R, order.DegRevLex)
}

// flattenTo returns the translation to A[x,between,u] in the order o.
func (A *presented) flattenTo(R *poly.Ring[element], o order.Order, between ...string) (flat, error) {
	lower, err := poly.NewRing(A.ambient.Coefficients(), o, slices.Concat(R.Variables(), between, A.ambient.Variables())...)
	return flat{A, R, lower, R.NumVariables() + len(between)}, err
}

// flattenInOrder returns the translation, and the free module over A, in which
// leading terms are those of F.
func (A *presented) flattenInOrder(F *module.Free[element]) (flat, *module.Free[element], error) {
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
func (A *presented) unusedName(R *poly.Ring[element]) string {
	name := "_"
	for _, taken := range append(R.Variables(), apply(A.Generators(), func(g ring.Generator[element]) string { return g.Name })...) {
		for len(name) <= len(taken) {
			name += "_"
		}
	}
	return name
}

func (t flat) free(rank int) *module.Free[element] { return module.NewFree(t.lower, rank, order.TOP) }

// down returns the rows of M as vectors of F.
func (t flat) down(F *module.Free[element], M matrix) matrix {
	return module.Map(F, M, t.expand)
}

// preimage returns the rows of M, then each relation at each position of F.
func (t flat) preimage(F *module.Free[element], M matrix) matrix {
	var rows []vector
	for _, g := range t.A.relations {
		relation := t.expand(t.upper.Constant(classOf(g)))
		for i := range F.Rank() {
			rows = append(rows, F.FromEntries(module.Entry[element]{Position: i, Poly: relation}))
		}
	}
	return t.down(F, M).Append(rows...)
}

// up returns the rows of M as vectors of F, without the entries beyond its rank.
func (t flat) up(F *module.Free[element], M matrix) matrix {
	return F.Matrix(apply(M.Rows(), func(v vector) vector {
		var kept []module.Entry[element]
		for i, f := range v.Entries() {
			if i < F.Rank() {
				kept = append(kept, module.Entry[element]{Position: i, Poly: t.gather(f)})
			}
		}
		return F.FromEntries(kept...)
	})...)
}

func (t flat) expand(f polynomial) polynomial {
	var terms []poly.Term[element]
	for outer := range f.Terms() {
		exponents := outer.Monomial.Exponents(t.lower.NumVariables())
		for inner := range polyOf(outer.Coefficient).Terms() {
			for i := range exponents[t.first:] {
				exponents[t.first+i] = inner.Monomial.Exponent(i)
			}
			terms = append(terms, poly.Term[element]{Coefficient: inner.Coefficient, Monomial: order.NewMonomial(exponents...)})
		}
	}
	return t.lower.FromTerms(terms...)
}

func (t flat) gather(f polynomial) polynomial {
	var outer []poly.Term[element]
	var inner [][]poly.Term[element]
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
			outer, inner = append(outer, poly.Term[element]{Monomial: x}), append(inner, nil)
		}
		inner[k] = append(inner[k], poly.Term[element]{Coefficient: term.Coefficient, Monomial: order.NewMonomial(exponents[t.first:]...)})
	}
	for k := range outer {
		outer[k].Coefficient = t.A.reduce(t.A.ambient.FromTerms(inner[k]...))
	}
	return t.upper.FromTerms(outer...)
}
