package engine

import (
	"github.com/coherent-go/coherent/internal/arith/modular"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/multimodular"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Points returns the complex zeros of an ideal over ZZ, QQ or ZZ_(p). If they are infinitely many, it
// returns nil, and the leading monomials in degrevlex of an ideal of the same dimension, which has one
// more variable. For keepForm see multimodular.System.KeepsForm. The error is [ErrTooMany] above
// strategy.MostPoints.
func Points(j *job.Job, gens core.Matrix, keepForm bool) (points *multimodular.Points, leading []order.Monomial, err error) {
	size := space.SizeFor(strategy.BasisHeadroom, gens)
	size.Variables++
	err = space.In(j, order.DegRevLex, []order.Place{{}}, size, func(sp *space.Space) error {
		whole, err := packWhole(sp, gens)
		if err != nil {
			return err
		}
		var variables, squares []order.Monomial
		for i := range size.Variables {
			variables, squares = append(variables, order.Variable(i, 1)), append(squares, order.Variable(i, 2))
		}
		ids, err := appendIDs(nil, sp.Table, variables)
		if err != nil {
			return err
		}
		elements := append(variables[:size.Variables-1], squares[:size.Variables-1]...)
		var monomials []uint32
		points, monomials, err = multimodular.System{
			Job: j, Gens: whole, Variables: ids, KeepsForm: keepForm, Primes: modular.NewPrimes(multimodular.Seed(sp.Table, whole)),
			Learn: func(field linear.Ring[uint32], gens []sparse.Row[uint32]) (*multimodular.Quotient, error) {
				return quotientBy(&direct[uint32]{field}, sp, gens, elements, true)
			},
			Solve: func(field linear.Ring[uint64], gens []sparse.Row[uint64]) (*multimodular.Quotient, error) {
				return quotientBy(&direct[uint64]{field}, sp, gens, elements, false)
			},
		}.Points()
		if points == nil && err == nil {
			leading, err = sp.Table.Unpack(monomials, nil)
		}
		return err
	})
	return points, leading, err
}

// packWhole packs the generators of an ideal over a subring of QQ, with their denominators cleared.
func packWhole(sp *space.Space, gens core.Matrix) ([]sparse.Row[zint.Int], error) {
	if gens.Ring().Coefficients().Kind == core.Integers {
		return space.PackPolys[zint.Int](sp, gens.Column(0))
	}
	fractions, err := space.PackPolys[zint.Rat](sp, gens.Column(0))
	whole, _ := sparse.ClearDenominators(fractions)
	return whole, err
}

// quotientBy returns the quotient ring by gens, over a prime field, with the matrix of the last
// variable and the coordinates of some monomials.
func quotientBy[C uint32 | uint64](d *direct[C], sp *space.Space, gens []sparse.Row[C], elements []order.Monomial, record bool) (*multimodular.Quotient, error) {
	s, q := d.start(sp, gens), new(multimodular.Quotient)
	defer s.Release()
	if record {
		q.Trace = s.Record()
	}
	if err := s.Run(); err != nil {
		return nil, err
	}
	basis, err := s.Elements()
	if err != nil {
		return nil, err
	}
	q.Leading = sparse.Leading(basis)
	standard, err := findStandard(sp, s.At(sp.Table.New()).Leading, s.Best, strategy.MostPoints)
	if standard == nil || len(standard.ids) == 0 {
		q.Infinite = standard == nil
		return q, err
	}
	table, border, err := standard.newTimesTable(len(standard.variables)-1, elements)
	if err != nil {
		return nil, err
	}
	tails, err := s.Border(border)
	field := fieldOf(d.ring)
	for i, tail := range tails {
		table.fill(i, tail.Columns, field.Neg(field.load(tail.Entries)))
	}
	q.Dimension, q.Rows, q.Border = len(standard.ids), table.rows, table.border
	return q, err
}
