package engine

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// onlyWanted drops the other polynomials, in place.
//
//go:noinline
func onlyWanted[C any](sp *space.Space, polys []sparse.Row[C]) []sparse.Row[C] {
	kept := polys[:0]
	for _, p := range polys {
		if isWanted(sp, p.Columns) {
			kept = append(kept, p)
		}
	}
	return kept
}

// isWanted reports whether a polynomial with these monomials is free of what sp eliminates.
func isWanted(sp *space.Space, monomials []uint32) bool {
	return len(monomials) == 0 || sp.Wanted(sp.Table.At(monomials[0]))
}

func (e *door[E]) Eliminate(j *job.Job, gens core.Matrix, x space.Elimination, F *core.Free) (out core.Matrix, err error) {
	o, m := x.Orders()
	err = space.In(j, o, space.Places(m, gens.Module().Rank()), space.SizeFor(strategy.BasisHeadroom, gens), func(sp *space.Space) error {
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
