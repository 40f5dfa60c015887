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
	err = inFrames(j, basis, func(sp *space.Space, polys []sparse.Row[E]) (err error) {
		c, err = e.resolve(sp, basis.Module(), polys, limit)
		return err
	})
	return c, err
}

// inFrames calls do with a basis, in a space that has room for the levels of its resolution.
func inFrames[E any](j *job.Job, basis core.Matrix, do func(*space.Space, []sparse.Row[E]) error) error {
	F, size := basis.Module(), space.SizeFor(strategy.ResolutionHeadroom, basis)
	size.Ties = strategy.ResolutionTies
	return space.In(j, F.Ring().Order(), space.Places(F.Order(), F.Rank()), size, func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, basis)
		if err != nil {
			return err
		}
		return do(sp, polys)
	})
}

// level is one map of a resolution, as package frame stores it.
type level[E any] struct {
	outline
	polys func() []sparse.Row[E] // converts them on each call
}

// outline is what is known of a level without its coefficients.
type outline struct {
	table   *mono.Table
	leading []uint32
	ended   bool
	// steady says that the map is a square matrix whose row i leads with a constant zero divisor at
	// position i. Then so do all later levels.
	steady bool
}

func (d *direct[C]) resolve(sp *space.Space, basis []sparse.Row[C], visit func(level[C]) (bool, error)) error {
	l, err := frame.First(sp.Job, d.ring, sp.Table, basis)
	units := make([]int64, len(sp.Places)) // the degree of each unit vector, by its tie
	for _, p := range sp.Places {
		units[p.Tie] = p.Shift.Degree()
	}
	for ; err == nil; l, err = l.Next() {
		polys := l.Polys
		o := outline{l.Table, sparse.Leading(polys), l.Ended(), len(polys) == len(units)}
		degrees := make([]int64, len(polys))
		for i, id := range o.leading {
			m := l.Table.At(id)
			degrees[i] = l.Table.Degree(m)
			o.steady = o.steady && l.Table.Tie(m) == i && degrees[i] == units[i] && !d.ring.IsZero(d.ring.Annihilator(polys[i].Entries[0]))
		}
		if more, err := visit(level[C]{o, func() []sparse.Row[C] { return polys }}); !more || err != nil {
			return err
		}
		units = degrees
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
		source, next, err := u.Schreyer(F, l.leading)
		if err != nil {
			return false, err
		}
		// The table of the first level ends with sp, and a period needs its maps at once.
		A, err := packedMap(u, F, l, len(c.Maps) == 0 || steady || l.steady)
		if err != nil {
			return false, err
		}
		if steady {
			c, err = closePeriod(sp.Job, c, A.Matrix())
			return false, err
		}
		steady = e.ring.Carry != nil && l.steady && leadsOnDiagonal(A.Matrix())
		c.Maps, c.Ended, F, u = append(c.Maps, A), l.ended, source, next
		if complement := e.complement(); steady && complement != nil {
			c, err = closeAtOnce(sp.Job, complement, c, l, F, u)
			return false, err
		}
		return !c.Ended && (len(c.Maps) < limit || steady), nil
	})
	return c, err
}

// leadsOnDiagonal reports whether row i leads at position i. A steady level says so of the ties, which
// differ from the positions only in a first map.
func leadsOnDiagonal(A core.Matrix) bool {
	for i, v := range A.Rows() {
		if v.LeadingTerm().Position != i {
			return false
		}
	}
	return true
}

// packedMap returns a level as a map into F, which is unpacked when it is asked for, or else now. It
// takes u over.
func packedMap[E any](u *space.Unpacker, F *core.Free, l level[E], now bool) (core.Map, error) {
	if now || l.table.Bits > strategy.SafeExponentBits {
		A, err := space.Unpack(u, F, l.polys())
		return core.MapOf(A), err
	}
	return space.Keep(u, F, len(l.leading), l.polys), nil
}
