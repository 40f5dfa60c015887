package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// closePeriod ends a resolution over D/(N) whose last map A is steady, given the
// syzygies S of A.
//
// Lift both to D. They are triangular, with diagonals that multiply to N, so
// S·A = N·U for a unitriangular U. Then B = U⁻¹·S has B·A = A·B = N, and as N is
// regular in D, the maps A, B, A, B, ... are exact modulo N.
func closePeriod[E any](j *job.Job, R ring.Quotient[E], c delegate.Complex[E], S module.Matrix[E]) (delegate.Complex[E], error) {
	A := c.Maps[len(c.Maps)-1]
	F, B := A.Module(), S.Rows()
	terms := make([][]module.Term[E], A.Len())
	ascending := make([]int, A.Len())
	for i := range terms {
		terms[i], ascending[i] = termsOf(A.Row(i)), i
	}
	slices.SortFunc(ascending, func(a, b int) int {
		return F.Compare(order.ModuleMonomial{Position: a}, order.ModuleMonomial{Position: b})
	})
	for _, i := range ascending { // row i of U has only lesser positions beside i
		if err := j.Err(); err != nil {
			return c, err
		}
		parts := []module.Entry[E]{}
		for k, f := range carry(R, F, termsOf(S.Row(i)), terms).Entries() {
			if k == i {
				continue
			}
			for position, g := range B[k].Mul(f.Neg()).Entries() {
				parts = append(parts, module.Entry[E]{Position: position, Poly: g})
			}
		}
		B[i] = B[i].Add(S.Module().FromEntries(parts...))
	}
	if c.Period = 1; !slices.EqualFunc(B, A.Rows(), module.Vector[E].Equal) {
		c.Maps, c.Period = append(c.Maps, S.Module().Matrix(B...)), 2
	}
	return c, nil
}

// termsOf returns the terms of v in no particular order.
func termsOf[E any](v module.Vector[E]) (terms []module.Term[E]) {
	for position, f := range v.Entries() {
		for t := range f.Terms() {
			terms = append(terms, module.Term[E]{Coefficient: t.Coefficient, ModuleMonomial: order.ModuleMonomial{Monomial: t.Monomial, Position: position}})
		}
	}
	return terms
}

// carry returns (s·A)/N, for a syzygy s of the rows of A.
func carry[E any](R ring.Quotient[E], F *module.Free[E], s []module.Term[E], A [][]module.Term[E]) module.Vector[E] {
	type products struct{ left, right []E }
	at := map[order.ModuleMonomial]*products{}
	for _, a := range s {
		for _, b := range A[a.Position] {
			m := b.Mul(a.Monomial)
			p := at[m]
			if p == nil {
				p = new(products)
				at[m] = p
			}
			p.left, p.right = append(p.left, a.Coefficient), append(p.right, b.Coefficient)
		}
	}
	terms := make([]module.Term[E], 0, len(at))
	for m, p := range at {
		terms = append(terms, module.Term[E]{Coefficient: R.Carry(p.left, p.right), ModuleMonomial: m})
	}
	return F.FromTerms(terms...)
}
