package engine

import (
	"math"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// ChangeOrder returns the reduced basis of a zero-dimensional ideal over a field in the order of F,
// given the one in degrevlex and the dimension of its quotient. It spares the run that would find
// the given basis again. If the method of the ring has no change of order, ok is false.
func ChangeOrder(j *job.Job, graded []core.Poly, dimension int, F *core.Free) (G core.Matrix, ok bool, err error) {
	e, _ := For(F.Ring().Coefficients())
	if door, is := e.(interface {
		changeOrder(*job.Job, []core.Poly, int, *core.Free) (core.Matrix, bool, error)
	}); is {
		return door.changeOrder(j, graded, dimension, F)
	}
	return G, false, nil
}

func (e *door[E]) changeOrder(j *job.Job, graded []core.Poly, dimension int, F *core.Free) (G core.Matrix, ok bool, err error) {
	size := space.SizeOf(len(F.Ring().Variables()), int64(dimension)+1)
	err = space.In(j, F.Ring().Order(), []order.Place{{}}, size, func(sp *space.Space) error {
		return inDegRevLex(sp, func(from *space.Space) error {
			polys, err := space.PackPolys[E](from, graded)
			if err != nil {
				return err
			}
			if polys, err = reorder(e.method, from, sp, polys); err == nil && polys != nil {
				G, err = space.UnpackAll(sp, F, polys)
				ok = true
			}
			return err
		})
	})
	return G, ok, err
}

// reorderer is a method over a field that can take a basis from degrevlex to another order.
type reorderer[E any] interface {
	reorder(from, to *space.Space, basis []sparse.Row[E]) ([]sparse.Row[E], error)
}

// reorder returns nil for any other method.
func reorder[E any](m method[E], from, to *space.Space, basis []sparse.Row[E]) ([]sparse.Row[E], error) {
	if r, ok := m.(reorderer[E]); ok {
		return r.reorder(from, to, basis)
	}
	return nil, nil
}

func (m *mapped[E, X]) reorder(from, to *space.Space, basis []sparse.Row[E]) ([]sparse.Row[E], error) {
	out, err := reorder(m.inner, from, to, m.in(basis))
	if out == nil {
		return nil, err
	}
	return sparse.Convert(out, m.from), err
}

func (d *direct[C]) reorder(from, to *space.Space, basis []sparse.Row[C]) ([]sparse.Row[C], error) {
	b := macaulay.BasisOf(d.ring, from.Table, basis)
	standard, err := findStandard(from, b.At(from.Table.New()).Leading, b.Best, math.MaxInt)
	if standard == nil {
		return nil, err
	}
	return d.convert(standard, b, to)
}
