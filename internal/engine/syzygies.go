package engine

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/f4"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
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

// taggedPlaces returns the places of the positions of gens, and then those of their tags.
func taggedPlaces(gens core.Matrix) []order.Place {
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
	return places
}

// tagged calls do in the space of the tagged generators.
func (e *door[E]) tagged(j *job.Job, gens, targets core.Matrix, do func(sp *space.Space, gens []sparse.Row[E]) error) error {
	rank, places := gens.Module().Rank(), taggedPlaces(gens)
	return space.In(j, order.DegRevLex, places, space.SizeFor(strategy.BasisHeadroom, gens, targets), func(sp *space.Space) error {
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
func (e *door[E]) Syzygies(j *job.Job, gens core.Matrix) (core.Matrix, error) {
	return wide.Within(gens, func(gens core.Matrix) (core.Matrix, error) { return e.syzygies(j, gens) })
}

func (e *door[E]) syzygies(j *job.Job, gens core.Matrix) (out core.Matrix, err error) {
	err = e.tagged(j, gens, gens.Module().Matrix(), func(sp *space.Space, polys []sparse.Row[E]) (err error) {
		if polys, err = relations(sp, e.method, polys); err != nil {
			return err
		}
		kept, err := e.method.prune(sp.Limited(strategy.PruningWork), nil, polys, false)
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

// inTurns tries some ways to one end, of which none is always quicker, under growing limits on
// their work, until one ends.
func inTurns(sp *space.Space, ways ...func(try *space.Space) error) error {
	for work := int64(strategy.FirstTry); ; work = min(strategy.TryGrowth*work, strategy.MaxTry) {
		share := work
		for _, way := range ways {
			if err := way(sp.Limited(share)); !errors.Is(err, job.ErrLimited) {
				return err
			}
			share = work / strategy.SecondWayDivisor
		}
		if err := sp.Job.Afford(work); err != nil { // these turns are within a try of their own
			return err
		}
	}
}

// relations returns generators of the syzygies. Their reduced basis keeps all entries
// small, but can have far more elements than are needed. Schreyer's generators are fewer, but
// their entries can be large. So the two take turns.
func relations[E any](sp *space.Space, m method[E], gens []sparse.Row[E]) (found []sparse.Row[E], err error) {
	first := func(try *space.Space) (err error) {
		found, err = m.basis(try, gens)
		return err
	}
	second := func(try *space.Space) (err error) {
		found, err = m.collect(try, gens)
		return err
	}
	ways := []func(*space.Space) error{first, second}
	if !slices.ContainsFunc(gens, func(p sparse.Row[E]) bool { return p.Len() > 2 }) {
		slices.Reverse(ways) // each is a term and its tag, so Schreyer's are binomials, which nothing can improve
	} else if r, ok := m.(*residues[E]); ok && r.hasHighPower() { // then there is a third way
		if err := first(sp.Limited(strategy.WorkBeforeLifting)); !errors.Is(err, job.ErrLimited) {
			return found, err
		}
		ways = slices.Insert(ways, 0, func(try *space.Space) (err error) {
			found, err = r.lifted(try, gens)
			return err
		})
	}
	err = inTurns(sp, ways...)
	return found, err
}

func (d *direct[C]) collect(sp *space.Space, gens []sparse.Row[C]) ([]sparse.Row[C], error) {
	if d.ring.Traits().Field && areTaggedTerms(sp, gens) {
		return d.collectTerms(sp, gens)
	}
	s := d.start(sp, gens)
	defer s.Release()
	s.Collect(sp.Without.Positions)
	if err := s.Run(); err != nil {
		return nil, err
	}
	found, err := s.Elements()
	return onlyWanted(sp, found), err
}

// Lift returns cofactors of targets, which lie in the span of gens.
func (e *door[E]) Lift(j *job.Job, gens, targets core.Matrix) (core.Matrix, error) {
	if wide.IsWide(gens) {
		if _, evident := wide.Evident(gens); evident {
			return wide.Lift(j, gens, targets)
		}
	}
	return wide.Within(gens.Append(targets.Rows()...), func(all core.Matrix) (core.Matrix, error) {
		F, n := all.Module(), gens.Len()
		return e.lift(j, F.AdoptRows(all.Rows()[:n]), F.AdoptRows(all.Rows()[n:]))
	})
}

func (e *door[E]) lift(j *job.Job, gens, targets core.Matrix) (out core.Matrix, err error) {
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

func (d *direct[C]) cancel(sp *space.Space, gens, targets []sparse.Row[C]) ([]sparse.Row[C], error) {
	return d.scaledCancel(sp, gens, targets, nil)
}

// scaledCancel is cancel with the scales of linear.Solver.ReduceScaled. A plain run takes turns
// with one that may be homogenized. That keeps its degrees in check, but is slow to reach a target whose
// cofactors have a far greater degree than it has.
func (d *direct[C]) scaledCancel(sp *space.Space, gens, targets []sparse.Row[C], scales []C) (rest []sparse.Row[C], err error) {
	way := func(start func(*space.Space, []sparse.Row[C]) *f4.State[C]) func(*space.Space) error {
		return func(try *space.Space) (err error) {
			s := start(try, gens)
			defer s.Release()
			rest, err = cancelIn(sp, s, targets, scales)
			return err
		}
	}
	if d.ring.Traits().Swells {
		if err := way(d.start)(sp.Limited(strategy.WorkBeforeLowCofactors)); !errors.Is(err, job.ErrLimited) {
			return rest, err
		}
		if low, err := d.lowCancel(sp.Limited(strategy.WorkForLowCofactors), gens, targets, scales); !errors.Is(err, job.ErrLimited) && (low != nil || err != nil) {
			return low, err
		}
	}
	err = inTurns(sp, way(d.start), way(d.startHomogenizable))
	return rest, err
}

// lowCancel is scaledCancel with no product above the degree of the targets, or returns nil. A plain run can miss such
// cofactors. It may go on to express 1, in numbers of thousands of digits, and multiply that by the target.
func (d *direct[C]) lowCancel(sp *space.Space, gens, targets []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	s, after := d.start(sp, gens), slices.Clone(scales)
	defer s.Release()
	rest, err := s.RemaindersWithin(greatestDegree(s, targets), targets, after)
	if err != nil || !onlyTags(sp, rest) {
		return nil, err
	}
	copy(scales, after)
	return rest, nil
}

func greatestDegree[C any](s *f4.State[C], polys []sparse.Row[C]) (degree int64) {
	for _, p := range polys {
		degree = max(degree, s.Degree(p))
	}
	return degree
}

func onlyTags[C any](sp *space.Space, polys []sparse.Row[C]) bool {
	return !slices.ContainsFunc(polys, func(p sparse.Row[C]) bool { return !isWanted(sp, p.Columns) })
}

// cancelIn runs s one degree after another, until only tags are left in the remainders of some targets.
func cancelIn[C any](sp *space.Space, s *f4.State[C], wanted []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	for degree := greatestDegree(s, wanted); ; degree = s.NextDegree() {
		if err := s.RunTo(degree); err != nil {
			return nil, err
		}
		after := slices.Clone(scales)
		rest, err := s.Remainders(wanted, after)
		switch {
		case err != nil:
			return nil, err
		case onlyTags(sp, rest):
			copy(scales, after)
			return rest, nil
		case s.Done():
			return nil, errOutside
		}
	}
}
