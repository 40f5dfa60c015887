package engine

import (
	"errors"
	"sync"

	"github.com/coherent-go/coherent/internal/delegate"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
)

// A basis is often asked for one short normal form after another, as by the arithmetic of a
// quotient ring. Packing it would be most of each call, so it is kept packed.

// reduction returns the remainders of targets by a basis in the table of sp. If factor is
// not zero, it is the one remainder of factor times the one target, which is not zero either.
type reduction[E any] func(sp *space, targets []macaulay.Poly[E], factor macaulay.Poly[E]) ([]macaulay.Poly[E], error)

func (d direct[E, C]) reduction(sp *space, basis []macaulay.Poly[E]) reduction[E] {
	b := macaulay.BasisOf(d.ring, sp.table, d.inward(basis))
	return func(sp *space, targets []macaulay.Poly[E], factor macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
		all := d.inward(append(targets, factor))
		out, err := remainders(sp.job, b, all[:len(targets)], all[len(targets)], nil)
		return d.outward(out), err
	}
}

// remainders is a reduction, with the scales of linear.Solver.ReduceScaled.
func remainders[C any](j *job.Job, b *macaulay.Basis[C], targets []macaulay.Poly[C], factor macaulay.Poly[C], scales []C) ([]macaulay.Poly[C], error) {
	m, solver := macaulay.NewMatrix(j, b), linear.NewSolver(b.Ring, j)
	defer m.Release()
	defer solver.Release()
	if factor.Len() == 0 {
		return m.Remainders(solver, b, targets, scales)
	}
	rest, err := m.ProductRemainder(solver, b, targets[0], factor, scales)
	return []macaulay.Poly[C]{rest}, err
}

// Reducer is a strong basis, with a packed copy for each of the calls that have run at once.
type Reducer[E any] struct {
	method method[E]
	basis  module.Matrix[E]
	lock   sync.Mutex
	idle   []*packedBasis[E]
}

type packedBasis[E any] struct {
	space
	reduce   reduction[E]
	unpacker *unpacker
	limit    int // on the table, which gains the monomials of each call
}

// Reducer returns the function that gives the canonical remainders by a strong basis.
func (e *Engine[E]) Reducer(basis module.Matrix[E]) delegate.Reducer[E] {
	r := e.NewReducer(basis)
	return func(j *job.Job, targets module.Matrix[E]) (module.Matrix[E], error) {
		return r.reduce(j, targets, false)
	}
}

// NewReducer returns the reducer of a strong basis. It is safe to share.
func (e *Engine[E]) NewReducer(basis module.Matrix[E]) *Reducer[E] {
	return &Reducer[E]{method: e.method, basis: basis}
}

// Product returns the remainder of f·g by the basis of an ideal, where neither is zero. It
// needs memory for each pair of their terms.
func (r *Reducer[E]) Product(j *job.Job, f, g poly.Poly[E]) (poly.Poly[E], error) {
	if f.Len() < g.Len() {
		f, g = g, f
	}
	F := r.basis.Module()
	rest, err := r.reduce(j, F.Matrix(F.Vector(f), F.Vector(g)), true)
	if err != nil {
		return poly.Poly[E]{}, err
	}
	return rest.Row(0).At(0), nil
}

// reduce returns the remainders of the targets, or that of the product of two.
func (r *Reducer[E]) reduce(j *job.Job, targets module.Matrix[E], multiply bool) (out module.Matrix[E], err error) {
	Entries.Add(1)
	if p := r.take(); p != nil {
		if out, err = r.use(p, j, targets, multiply); !errors.Is(err, mono.ErrOverflow) {
			return out, err
		}
	}
	F := r.basis.Module()
	err = inSpace(j, F.Ring().Order(), placesOf(F.Order(), F.Rank()), sizeFor(2, r.basis, targets), func(sp *space) error {
		polys, err := pack(sp, r.basis)
		if err != nil {
			return err
		}
		p := &packedBasis[E]{space: *sp, limit: 2*sp.table.Len() + 1<<13}
		p.table = sp.table.Clone()
		if p.unpacker, err = p.space.unpacker(); err != nil {
			return err
		}
		p.reduce = r.method.reduction(&p.space, polys)
		out, err = r.use(p, j, targets, multiply)
		return err
	})
	return out, err
}

func (r *Reducer[E]) take() (p *packedBasis[E]) {
	r.lock.Lock()
	defer r.lock.Unlock()
	if n := len(r.idle); n > 0 {
		p, r.idle[n-1], r.idle = r.idle[n-1], nil, r.idle[:n-1]
	}
	return p
}

// use reduces targets by p, and keeps that for another call if all went well.
func (r *Reducer[E]) use(p *packedBasis[E], j *job.Job, targets module.Matrix[E], multiply bool) (out module.Matrix[E], err error) {
	p.job, p.unpacker.job = j, j
	polys, err := pack(&p.space, targets)
	if err == nil {
		var factor macaulay.Poly[E]
		if multiply {
			polys, factor = polys[:1], polys[1]
		}
		polys, err = p.reduce(&p.space, polys, factor)
	}
	if err == nil {
		out, err = unpack(p.unpacker, r.basis.Module(), polys)
	}
	if err == nil && p.table.Len() <= p.limit {
		p.job, p.unpacker.job = nil, nil
		r.lock.Lock()
		defer r.lock.Unlock()
		r.idle = append(r.idle, p)
	}
	return out, err
}
