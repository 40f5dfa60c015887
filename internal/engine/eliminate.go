package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

func onlyWanted[C any](sp *space.Space, polys []sparse.Row[C]) []sparse.Row[C] {
	return slices.DeleteFunc(polys, func(p sparse.Row[C]) bool { return !isWanted(sp, p) })
}

func isWanted[C any](sp *space.Space, p sparse.Row[C]) bool {
	return p.Len() == 0 || sp.Wanted(sp.Table.At(p.Columns[0]))
}

func (e *door[E]) Eliminate(j *job.Job, gens core.Matrix, x space.Elimination, F *core.Free) (out core.Matrix, err error) {
	o, m := x.Orders()
	err = space.In(j, o, space.Places(m, gens.Module().Rank()), space.SizeFor(16, gens), func(sp *space.Space) error {
		sp.Without = x
		polys, err := space.Pack[E](sp, gens)
		if err != nil {
			return err
		}
		if polys, err = e.method.basis(sp, polys); err != nil {
			return err
		}
		sp.Order = order.DegRevLex // on what is left
		out, err = space.UnpackAll(sp, F, polys)
		return err
	})
	return out, err
}
