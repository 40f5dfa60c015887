package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Syzygies and cofactors come from one construction. Tag generator i with a unit
// vector of its own, at positions below all others. An element of the tagged module is
// a combination of the generators together with its cofactors, and a syzygy when only
// the tags are left. The syzygies in its basis keep all cofactors reduced.
//
// Neither answer depends on the order, so the work is done in degrevlex. A tag has the
// weight of its generator's leading monomial, which keeps graded input graded.

// tagged calls do in the space of the tagged generators.
func (e *door[E]) tagged(j *job.Job, gens, targets core.Matrix, do func(sp *space.Space, gens []sparse.Row[E]) error) error {
	rank := gens.Module().Rank()
	places := make([]order.Place, rank+gens.Len())
	for i := range places {
		places[i].Tie = i
	}
	for i, g := range gens.Rows() {
		tag := &places[rank+i]
		tag.Block = 1
		for _, entry := range g.Entries() {
			for _, m := range entry.Poly.Monomials() {
				if order.DegRevLex.Compare(m, tag.Shift) > 0 {
					tag.Shift = m
				}
			}
		}
	}
	return space.In(j, order.DegRevLex, places, space.SizeFor(16, gens, targets), func(sp *space.Space) error {
		sp.Without.Positions = rank
		polys, err := space.Pack[E](sp, gens)
		if err != nil {
			return err
		}
		m, one := sp.Table.New(), core.View[E](gens.Ring().One())[0]
		for i, p := range polys {
			if err := sp.Table.Pack(m, order.Monomial{}, places[rank+i]); err != nil {
				return err
			}
			polys[i] = sparse.Row[E]{Columns: append(p.Columns, sp.Table.ID(m)), Entries: append(p.Entries, one)}
		}
		return do(sp, polys)
	})
}

// Syzygies returns few and small generators of the syzygies of gens.
func (e *door[E]) Syzygies(j *job.Job, gens core.Matrix) (out core.Matrix, err error) {
	err = e.tagged(j, gens, gens.Module().Matrix(), func(sp *space.Space, polys []sparse.Row[E]) (err error) {
		if polys, err = e.relations(sp, polys); err != nil {
			return err
		}
		kept, err := e.method.prune(sp, polys)
		if err != nil {
			return err
		}
		few := make([]sparse.Row[E], len(kept))
		for k, i := range kept {
			few[k] = polys[i]
		}
		out, err = space.UnpackAll(sp, gens.Source(), few)
		return err
	})
	return out, err
}

// firstTry is the work of the first try at syzygies or cofactors, and all that pruning gets.
const firstTry = 1 << 29

// inTurns tries two ways to one end, of which neither is always quicker, with growing limits.
// The second gets half the work of the first.
func inTurns[T any](sp *space.Space, first, second func(try *space.Space) (T, error)) (T, error) {
	for work := int64(firstTry); ; work = min(4*work, 1<<60) {
		if out, err := first(sp.Limited(work)); !errors.Is(err, job.ErrLimited) {
			return out, err
		}
		if out, err := second(sp.Limited(work / 2)); !errors.Is(err, job.ErrLimited) {
			return out, err
		}
	}
}

// relations returns generators of the syzygies. Their reduced basis keeps all entries
// small, but can have far more elements than need be; collecting generators has the
// opposite faults.
func (e *door[E]) relations(sp *space.Space, gens []sparse.Row[E]) ([]sparse.Row[E], error) {
	return inTurns(sp,
		func(try *space.Space) ([]sparse.Row[E], error) { return e.method.basis(try, gens) },
		func(try *space.Space) ([]sparse.Row[E], error) { return e.method.collect(try, gens) })
}

func (d direct[C]) collect(sp *space.Space, gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	s := d.start(sp, gens)
	defer s.Release()
	s.Collect(sp.Without.Positions)
	if err := s.Run(); err != nil {
		return nil, err
	}
	return onlyWanted(sp, s.Elements()), nil
}

// Lift returns cofactors of targets, which lie in the span of gens.
func (e *door[E]) Lift(j *job.Job, gens, targets core.Matrix) (out core.Matrix, err error) {
	err = e.tagged(j, gens, targets, func(sp *space.Space, polys []sparse.Row[E]) error {
		wanted, err := space.Pack[E](sp, targets.Module().Map(targets, core.Poly.Neg))
		if err != nil {
			return err
		}
		if polys, err = e.method.cancel(sp, polys, wanted); err != nil {
			return err
		}
		out, err = space.UnpackAll(sp, gens.Source(), polys)
		return err
	})
	return out, err
}

var errOutside = errors.New("a target is outside the submodule")

func (d direct[C]) cancel(sp *space.Space, gens, targets []sparse.Row[C]) ([]sparse.Row[C], error) {
	return d.scaledCancel(sp, gens, targets, nil)
}

// scaledCancel is cancel with the scales of linear.Solver.ReduceScaled. A run that may be
// homogenized seldom strays, but takes longer to a target far below the degree of its cofactors.
func (d direct[C]) scaledCancel(sp *space.Space, gens, targets []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	return inTurns(sp,
		func(try *space.Space) ([]sparse.Row[C], error) {
			return cancelIn(sp, d.start(try, gens), targets, scales)
		},
		func(try *space.Space) ([]sparse.Row[C], error) {
			return cancelIn(sp, d.startHomogenizable(try, gens), targets, scales)
		})
}

// cancelIn runs s until it cancels all but the tags of some targets, and releases it.
func cancelIn[C any](sp *space.Space, s *f4.State[C], wanted []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	defer s.Release()
	var degree int64
	for _, p := range wanted {
		degree = max(degree, s.Degree(p))
	}
	for {
		if err := s.RunTo(degree); err != nil {
			return nil, err
		}
		after := slices.Clone(scales)
		rest, err := s.Remainders(wanted, after)
		switch {
		case err != nil:
			return nil, err
		case !slices.ContainsFunc(rest, func(p sparse.Row[C]) bool { return !isWanted(sp, p) }):
			copy(scales, after)
			return rest, nil
		case s.Done():
			return nil, errOutside
		}
		degree = s.NextDegree()
	}
}
