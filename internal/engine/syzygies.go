package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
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
func (e *Engine[E]) tagged(j *job.Job, gens, targets module.Matrix[E], do func(sp *space, gens []macaulay.Poly[E]) error) error {
	rank := gens.Module().Rank()
	places := make([]order.Place, rank+gens.Len())
	for i := range places {
		places[i].Tie = i
	}
	for i, g := range gens.Rows() {
		tag := &places[rank+i]
		tag.Block = 1
		for _, f := range g.Entries() {
			for t := range f.Terms() {
				if order.DegRevLex.Compare(t.Monomial, tag.Shift) > 0 {
					tag.Shift = t.Monomial
				}
			}
		}
	}
	return inSpace(j, order.DegRevLex, places, sizeFor(16, gens, targets), func(sp *space) error {
		sp.without.Positions = rank
		polys, err := pack(sp, gens)
		if err != nil {
			return err
		}
		m := sp.table.New()
		for i, p := range polys {
			if err := sp.table.Pack(m, order.Monomial{}, places[rank+i]); err != nil {
				return err
			}
			polys[i] = macaulay.Poly[E]{Monomials: append(p.Monomials, sp.table.ID(m)), Coefficients: append(p.Coefficients, e.ring.One())}
		}
		return do(sp, polys)
	})
}

// Syzygies returns few and small generators of the syzygies of gens.
func (e *Engine[E]) Syzygies(j *job.Job, gens module.Matrix[E]) (out module.Matrix[E], err error) {
	err = e.tagged(j, gens, gens.Module().Matrix(), func(sp *space, polys []macaulay.Poly[E]) (err error) {
		if polys, err = e.relations(sp, polys); err != nil {
			return err
		}
		kept, err := e.method.prune(sp, polys)
		if err != nil {
			return err
		}
		few := make([]macaulay.Poly[E], len(kept))
		for k, i := range kept {
			few[k] = polys[i]
		}
		out, err = unpackAll(sp, gens.Source(), few)
		return err
	})
	return out, err
}

// firstTry is the work of the first try at syzygies or cofactors, and all that pruning gets.
const firstTry = 1 << 29

// inTurns tries two ways to one end, of which neither is always quicker, with growing limits.
// The second gets half the work of the first.
func inTurns[T any](sp *space, first, second func(try *space) (T, error)) (T, error) {
	for work := int64(firstTry); ; work = min(4*work, 1<<60) {
		if out, err := first(sp.limited(work)); !errors.Is(err, job.ErrLimited) {
			return out, err
		}
		if out, err := second(sp.limited(work / 2)); !errors.Is(err, job.ErrLimited) {
			return out, err
		}
	}
}

// relations returns generators of the syzygies. Their reduced basis keeps all entries
// small, but can have far more elements than need be; collecting generators has the
// opposite faults.
func (e *Engine[E]) relations(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	return inTurns(sp,
		func(try *space) ([]macaulay.Poly[E], error) { return e.method.basis(try, gens) },
		func(try *space) ([]macaulay.Poly[E], error) { return e.method.collect(try, gens) })
}

func (sp *space) limited(work int64) *space {
	try := *sp
	try.job = sp.job.Limited(work)
	return &try
}

func (d direct[E, C]) collect(sp *space, gens []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	s := d.start(sp, gens)
	defer s.Release()
	s.Collect(sp.without.Positions)
	if err := s.Run(); err != nil {
		return nil, err
	}
	return d.outward(onlyWanted(sp, s.Elements())), nil
}

// Lift returns cofactors of targets, which lie in the span of gens.
func (e *Engine[E]) Lift(j *job.Job, gens, targets module.Matrix[E]) (out module.Matrix[E], err error) {
	err = e.tagged(j, gens, targets, func(sp *space, polys []macaulay.Poly[E]) error {
		wanted, err := pack(sp, targets)
		if err != nil {
			return err
		}
		if polys, err = e.method.cancel(sp, polys, convert(wanted, e.ring.Neg, nil)); err != nil {
			return err
		}
		out, err = unpackAll(sp, gens.Source(), polys)
		return err
	})
	return out, err
}

var errOutside = errors.New("a target is outside the submodule")

func (d direct[E, C]) cancel(sp *space, gens, targets []macaulay.Poly[E]) ([]macaulay.Poly[E], error) {
	return d.scaledCancel(sp, gens, targets, nil)
}

// scaledCancel is cancel with the scales of linear.Solver.ReduceScaled. A run that may be
// homogenized seldom strays, but takes longer to a target far below the degree of its cofactors.
func (d direct[E, C]) scaledCancel(sp *space, gens, targets []macaulay.Poly[E], scales []C) ([]macaulay.Poly[E], error) {
	wanted := d.inward(targets)
	rest, err := inTurns(sp,
		func(try *space) ([]macaulay.Poly[C], error) { return cancelIn(sp, d.start(try, gens), wanted, scales) },
		func(try *space) ([]macaulay.Poly[C], error) {
			return cancelIn(sp, d.startHomogenizable(try, gens), wanted, scales)
		})
	return d.outward(rest), err
}

// cancelIn runs s until it cancels all but the tags of some targets, and releases it.
func cancelIn[C any](sp *space, s *f4.State[C], wanted []macaulay.Poly[C], scales []C) ([]macaulay.Poly[C], error) {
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
		case !slices.ContainsFunc(rest, func(p macaulay.Poly[C]) bool { return !isWanted(sp, p) }):
			copy(scales, after)
			return rest, nil
		case s.Done():
			return nil, errOutside
		}
		degree = s.NextDegree()
	}
}
