package engine

import (
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Multiplication writes the remainder of f·standard[i] into A[i], which is zero, given the
// strong basis of an ideal and its standard monomials.
func (e *Engine[E]) Multiplication(j *job.Job, A [][]E, basis module.Matrix[E], f poly.Poly[E], standard []order.ModuleMonomial) error {
	R := basis.Ring()
	degree := int64(1)
	for _, m := range standard {
		degree = max(degree, m.Monomial.Degree())
	}
	return inSpace(j, R.Order(), []order.Place{{}}, sizeOf(R.NumVariables(), 2*degree+1), func(sp *space) error {
		t, packed := sp.table, sp.table.New()
		for _, m := range standard { // so that its number is its column
			if err := t.Pack(packed, m.Monomial, order.Place{}); err != nil {
				return err
			}
			t.ID(packed)
		}
		polys, err := packPolys(sp, append(basis.Column(0), f))
		if err != nil {
			return err
		}
		reduce, factor := e.method.reduction(sp, polys[:basis.Len()]), polys[basis.Len()]
		rows := make([]macaulay.Poly[E], len(standard))
		for i := range rows {
			rows[i].Coefficients = factor.Coefficients
			if rows[i].Monomials, err = t.Multiply(t.At(uint32(i)), factor.Monomials); err != nil {
				return err
			}
		}
		if rows, err = reduce(sp, rows, macaulay.Poly[E]{}); err != nil {
			return err
		}
		for i, row := range rows {
			for k, column := range row.Monomials {
				A[i][column] = row.Coefficients[k]
			}
		}
		return nil
	})
}
