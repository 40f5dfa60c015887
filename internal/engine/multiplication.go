package engine

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Coordinates is an element of a quotient ring: the indices of some standard monomials, and
// their coefficients.
type Coordinates struct {
	Indices      []uint32
	Coefficients core.Slice
}

func (e *door[E]) Multiplication(j *job.Job, basis core.Matrix, f core.Poly, standard []order.ModuleMonomial) (out []Coordinates, err error) {
	R := basis.Ring()
	degree := int64(1)
	for _, m := range standard {
		degree = max(degree, m.Monomial.Degree())
	}
	err = space.In(j, R.Order(), []order.Place{{}}, space.SizeOf(len(R.Variables()), 2*degree+1), func(sp *space.Space) error {
		t, packed := sp.Table, sp.Table.New()
		for _, m := range standard { // so that its number is its column
			if err := t.Pack(packed, m.Monomial, order.Place{}); err != nil {
				return err
			}
			t.ID(packed)
		}
		polys, err := space.PackPolys[E](sp, append(basis.Column(0), f))
		if err != nil {
			return err
		}
		reduce, factor := e.method.reduction(sp, polys[:basis.Len()]), polys[basis.Len()]
		rows := make([]sparse.Row[E], len(standard))
		for i := range rows {
			rows[i].Entries = factor.Entries
			if rows[i].Columns, err = t.Multiply(t.At(uint32(i)), factor.Columns); err != nil {
				return err
			}
		}
		if rows, err = reduce(sp, rows, sparse.Row[E]{}); err != nil {
			return err
		}
		out = make([]Coordinates, len(rows))
		for i, row := range rows {
			out[i] = Coordinates{row.Columns, core.FromView(e.ring, row.Entries)}
		}
		return nil
	})
	return out, err
}
