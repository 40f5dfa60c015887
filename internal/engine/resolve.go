package engine

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/frame"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Resolve resolves the quotient by a reduced strong basis.
func (e *door[E]) Resolve(j *job.Job, basis core.Matrix, limit int) (c core.Complex, err error) {
	F, size := basis.Module(), space.SizeFor(strategy.ResolutionHeadroom, basis)
	size.Ties = strategy.ResolutionTies
	err = space.In(j, F.Ring().Order(), space.Places(F.Order(), F.Rank()), size, func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, basis)
		if err == nil {
			c, err = e.resolve(sp, F, polys, limit)
		}
		return err
	})
	return c, err
}

// level is one map of a resolution, as package frame stores it.
type level[E any] struct {
	table *mono.Table
	polys []sparse.Row[E]
	ended bool
}

func (d *direct[C]) resolve(sp *space.Space, basis []sparse.Row[C], visit func(level[C]) (bool, error)) error {
	l, err := frame.First(sp.Job, d.ring, sp.Table, basis)
	for ; err == nil; l, err = l.Next() {
		if more, err := visit(level[C]{l.Table, l.Polys, l.Ended()}); !more || err != nil {
			return err
		}
	}
	return err
}

func (e *door[E]) resolve(sp *space.Space, F *core.Free, basis []sparse.Row[E], limit int) (c core.Complex, err error) {
	if len(basis) == 0 || limit == 0 {
		return core.Complex{Ended: len(basis) == 0}, nil
	}
	u, err := sp.Unpacker()
	if err != nil {
		return c, err
	}
	steady := false
	err = e.method.resolve(sp, basis, func(l level[E]) (bool, error) {
		u.Table = l.table
		A, err := space.Unpack(u, F, l.polys)
		if err != nil {
			return false, err
		}
		if steady {
			c, err = closePeriod(sp.Job, c, A)
			return false, err
		}
		c.Maps, c.Ended, steady = append(c.Maps, A), l.ended, e.ring.Carry != nil && isSteady(A)
		F, u = u.Schreyer(F, sparse.Leading(l.polys))
		if e.residues != nil && steady {
			c, err = closeResidues(sp.Job, e.residues, c, l, F, u)
			return false, err
		}
		return !c.Ended && (len(c.Maps) < limit || steady), nil
	})
	return c, err
}

// isSteady reports whether a map is a square matrix whose row i leads with a
// constant zero divisor at position i. Then so do all later levels.
func isSteady(A core.Matrix) bool {
	if A.Len() != A.Module().Rank() {
		return false
	}
	R := A.Ring().Coefficients()
	for i, v := range A.Rows() {
		if t := v.LeadingTerm(); t.Position != i || !t.Monomial.IsOne() || R.IsZero(R.Canonical.Annihilator(t.Coefficient)) {
			return false
		}
	}
	return true
}
