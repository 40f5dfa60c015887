package engine

import (
	"errors"
	"sync"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// A basis is often asked for one short normal form after another, as by the arithmetic of a
// quotient ring. Packing it would be most of each call, so it is kept packed.

// reduction returns the remainders of targets by a basis in the table of sp. If factor is
// not zero, there must be one target, also not zero, and the result is the remainder of their product.
type reduction[E any] func(sp *space.Space, targets []sparse.Row[E], factor sparse.Row[E]) ([]sparse.Row[E], error)

func (d *direct[C]) reduction(sp *space.Space, basis []sparse.Row[C]) reduction[C] {
	b := macaulay.BasisOf(d.ring, sp.Table, basis)
	return func(sp *space.Space, targets []sparse.Row[C], factor sparse.Row[C]) ([]sparse.Row[C], error) {
		return remainders(sp.Job, b, targets, factor, nil)
	}
}

// remainders is a reduction, with the scales of linear.Solver.ReduceScaled.
func remainders[C any](j *job.Job, b *macaulay.Basis[C], targets []sparse.Row[C], factor sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	m, solver := macaulay.NewMatrix(j, b), linear.NewSolver(b.Ring, j)
	defer m.Release()
	defer solver.Release()
	if factor.Len() == 0 {
		return m.Remainders(solver, b, targets, scales)
	}
	rest, err := m.ProductRemainder(solver, b, targets[0], factor, scales)
	return []sparse.Row[C]{rest}, err
}

// Reducer gives the canonical remainders of products by a strong basis. It is safe to share.
type Reducer interface {
	// Product returns the remainder of f·g by the basis of an ideal, where neither is zero. It
	// needs memory for each pair of their terms.
	Product(j *job.Job, f, g core.Poly) (core.Poly, error)
}

// reducer is a strong basis, with a packed copy for each of the calls that have run at once.
type reducer[E any] struct {
	method method[E]
	basis  core.Matrix
	lock   sync.Mutex
	idle   []*packedBasis[E]
}

type packedBasis[E any] struct {
	space    space.Space
	reduce   reduction[E]
	unpacker *space.Unpacker
	limit    int // on the table, which gains the monomials of each call
}

func (e *door[E]) packedReducer(basis core.Matrix) core.Reducer {
	r := &reducer[E]{method: e.method, basis: basis}
	return func(j *job.Job, targets core.Matrix) (core.Matrix, error) { return r.reduce(j, targets, false) }
}

func (e *door[E]) NewReducer(basis core.Matrix) Reducer {
	return &reducer[E]{method: e.method, basis: basis}
}

func (r *reducer[E]) Product(j *job.Job, f, g core.Poly) (core.Poly, error) {
	if f.Len() < g.Len() {
		f, g = g, f
	}
	F := r.basis.Module()
	rest, err := r.reduce(j, F.Matrix(F.Vector(f), F.Vector(g)), true)
	if err != nil {
		return core.Poly{}, err
	}
	return rest.Row(0).At(0), nil
}

// reduce returns the remainders of the targets, or that of the product of two.
func (r *reducer[E]) reduce(j *job.Job, targets core.Matrix, multiply bool) (out core.Matrix, err error) {
	space.Entries.Add(1)
	if p := r.take(); p != nil {
		if out, err = r.use(p, j, targets, multiply); !errors.Is(err, mono.ErrOverflow) {
			return out, err
		}
	}
	F := r.basis.Module()
	err = space.In(j, F.Ring().Order(), space.Places(F.Order(), F.Rank()), space.SizeFor(strategy.ReductionHeadroom, r.basis, targets), func(sp *space.Space) error {
		polys, err := space.Pack[E](sp, r.basis)
		if err != nil {
			return err
		}
		p := &packedBasis[E]{space: *sp, limit: strategy.KeptMonomials(sp.Table.Len())}
		p.space.Table = sp.Table.Clone()
		if p.unpacker, err = p.space.Unpacker(); err != nil {
			return err
		}
		p.reduce = r.method.reduction(&p.space, polys)
		out, err = r.use(p, j, targets, multiply)
		return err
	})
	return out, err
}

func (r *reducer[E]) take() (p *packedBasis[E]) {
	r.lock.Lock()
	defer r.lock.Unlock()
	if n := len(r.idle); n > 0 {
		p, r.idle[n-1], r.idle = r.idle[n-1], nil, r.idle[:n-1]
	}
	return p
}

// use reduces targets by p, and keeps that for another call if all went well.
func (r *reducer[E]) use(p *packedBasis[E], j *job.Job, targets core.Matrix, multiply bool) (out core.Matrix, err error) {
	p.space.Job, p.unpacker.Job = j, j
	polys, err := space.Pack[E](&p.space, targets)
	if err == nil {
		var factor sparse.Row[E]
		if multiply {
			polys, factor = polys[:1], polys[1]
		}
		polys, err = p.reduce(&p.space, polys, factor)
	}
	if err == nil {
		out, err = space.Unpack(p.unpacker, r.basis.Module(), polys)
	}
	if err == nil && p.space.Table.Len() <= p.limit {
		p.space.Job, p.unpacker.Job = nil, nil
		r.lock.Lock()
		defer r.lock.Unlock()
		r.idle = append(r.idle, p)
	}
	return out, err
}
