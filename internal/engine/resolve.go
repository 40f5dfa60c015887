package engine

import (
	"slices"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/frame"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/macaulay"
	"github.com/coherent-go/coherent/internal/mono"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/ring"
)

// Resolve resolves the quotient by a reduced strong basis.
func (e *Engine[E]) Resolve(j *job.Job, basis module.Matrix[E], limit int) (c delegate.Complex[E], err error) {
	F, size := basis.Module(), sizeFor(6, basis)
	size.ties = 1 << 18
	err = inSpace(j, F.Ring().Order(), placesOf(F), size, func(sp *space) error {
		polys, err := pack(sp, basis)
		if err == nil {
			c, err = e.method.resolve(sp, F, polys, limit)
		}
		return err
	})
	return c, err
}

func (d direct[E, C]) resolve(sp *space, F *module.Free[E], basis []macaulay.Poly[E], limit int) (c delegate.Complex[E], err error) {
	if len(basis) == 0 || limit == 0 {
		return delegate.Complex[E]{Ended: len(basis) == 0}, nil
	}
	quotient, canRepeat := ring.As[ring.Quotient[E]](F.Ring().Coefficients())
	u, err := sp.unpacker(0)
	if err != nil {
		return c, err
	}
	level, err := frame.First(sp.job, d.ring, sp.table, d.inward(basis))
	for steady := false; err == nil; level, err = level.Next() {
		u.table = level.Table
		A, err := unpack(u, F, level.Polys, d.out)
		if err != nil {
			return c, err
		}
		if steady {
			return closePeriod(sp.job, quotient, c, A)
		}
		c.Maps, c.Ended = append(c.Maps, A), level.Ended()
		if steady = canRepeat && isSteady(level, u); c.Ended || len(c.Maps) >= limit && !steady {
			break
		}
		F, u = nextModule(level, u, F)
	}
	return c, err
}

// isSteady reports whether a level is a square matrix whose row i leads with a
// constant zero divisor at position i. Then so do all later levels.
func isSteady[C any](level *frame.Level[C], u *unpacker) bool {
	for i := range int32(len(level.Polys)) {
		if int(i) >= len(u.origins) || u.positions[i] != i || !slices.Equal(level.Leading(i), u.origins[i]) || level.Ring.IsOne(level.Lead(i)) {
			return false
		}
	}
	return len(level.Polys) == len(u.origins)
}

// nextModule returns the module of the syzygies of a level of F, in Schreyer's order.
func nextModule[C, E any](level *frame.Level[C], u *unpacker, F *module.Free[E]) (*module.Free[E], *unpacker) {
	n := len(level.Polys)
	next := &unpacker{job: u.job, origins: make([]mono.Packed, n), positions: make([]int32, n)}
	leading := make([]order.ModuleMonomial, n)
	for i, p := range level.Polys {
		at := u.known[p.Monomials[0]]
		leading[i] = order.ModuleMonomial{Monomial: u.monomials[at.monomial-1], Position: int(at.position)}
		next.origins[i], next.positions[i] = slices.Clone(level.Leading(int32(i))), int32(i)
		level.Table.SetTie(next.origins[i], i)
	}
	return module.NewFree(F.Ring(), n, order.Schreyer(F.Order(), leading)), next
}
