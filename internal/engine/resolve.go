package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/engine/frame"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// Resolve resolves the quotient by a reduced strong basis.
func (e *Engine[E]) Resolve(j *job.Job, basis module.Matrix[E], limit int) (c delegate.Complex[E], err error) {
	F, size := basis.Module(), sizeFor(6, basis)
	size.ties = 1 << 18
	err = inSpace(j, F.Ring().Order(), placesOf(F.Order(), F.Rank()), size, func(sp *space) error {
		polys, err := pack(sp, basis)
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
	polys []macaulay.Poly[E]
	ended bool
}

func (l level[E]) leading(i int) mono.Packed { return l.table.At(l.polys[i].Monomials[0]) }

func (d direct[E, C]) resolve(sp *space, basis []macaulay.Poly[E], visit func(level[E]) (bool, error)) error {
	l, err := frame.First(sp.job, d.ring, sp.table, d.inward(basis))
	for ; err == nil; l, err = l.Next() {
		if more, err := visit(level[E]{l.Table, d.outward(l.Polys), l.Ended()}); !more || err != nil {
			return err
		}
	}
	return err
}

func (e *Engine[E]) resolve(sp *space, F *module.Free[E], basis []macaulay.Poly[E], limit int) (c delegate.Complex[E], err error) {
	if len(basis) == 0 || limit == 0 {
		return delegate.Complex[E]{Ended: len(basis) == 0}, nil
	}
	quotient, canRepeat := ring.As[ring.Quotient[E]](e.ring)
	u, err := sp.unpacker()
	if err != nil {
		return c, err
	}
	steady := false
	err = e.method.resolve(sp, basis, func(l level[E]) (bool, error) {
		u.table = l.table
		A, err := unpack(u, F, l.polys)
		if err != nil {
			return false, err
		}
		if steady {
			c, err = closePeriod(sp.job, quotient, c, A)
			return false, err
		}
		c.Maps, c.Ended, steady = append(c.Maps, A), l.ended, canRepeat && e.isSteady(l, u)
		F, u = nextModule(l, u, F)
		if residues, ok := ring.As[ring.Residues[E]](e.ring); ok && steady {
			c, err = closeResidues(sp.job, residues, c, l, F, u)
			return false, err
		}
		return !c.Ended && (len(c.Maps) < limit || steady), nil
	})
	return c, err
}

// isSteady reports whether a level is a square matrix whose row i leads with a
// constant zero divisor at position i. Then so do all later levels.
func (e *Engine[E]) isSteady(l level[E], u *unpacker) bool {
	for i, p := range l.polys {
		if i >= len(u.origins) || int(u.positions[i]) != i || !slices.Equal(l.leading(i), u.origins[i]) ||
			e.ring.IsZero(e.ring.Annihilator(p.Coefficients[0])) {
			return false
		}
	}
	return len(l.polys) == len(u.origins)
}

// nextModule returns the module of the syzygies of a level of F, in Schreyer's order.
func nextModule[E any](l level[E], u *unpacker, F *module.Free[E]) (*module.Free[E], *unpacker) {
	n := len(l.polys)
	next := &unpacker{job: u.job, order: u.order, origins: make([]mono.Packed, n), positions: make([]int32, n)}
	leading := make([]order.ModuleMonomial, n)
	for i, p := range l.polys {
		at := u.known[p.Monomials[0]]
		leading[i] = order.ModuleMonomial{Monomial: u.monomials[at.monomial-1], Position: int(at.position)}
		next.origins[i], next.positions[i] = slices.Clone(l.leading(i)), int32(i)
		l.table.SetTie(next.origins[i], i)
	}
	return module.NewFree(F.Ring(), n, order.Schreyer(F.Order(), leading)), next
}
