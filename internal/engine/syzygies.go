package engine

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/macaulay"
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
	rank := gens.Module().Rank()
	err = e.tagged(j, gens, gens.Module().Matrix(), func(sp *space, polys []macaulay.Poly[E]) (err error) {
		if polys, err = e.relations(sp, polys, rank); err != nil {
			return err
		}
		if polys, err = e.method.prune(sp, polys); err != nil {
			return err
		}
		out, err = unpackAll(sp, rank, gens.Source(), polys)
		return err
	})
	return out, err
}

// firstTry is the work of the first try at syzygies, and all that pruning them gets.
const firstTry = 1 << 29

// relations returns generators of the syzygies. Their reduced basis keeps all entries
// small, but can have far more elements than need be; collecting generators has the
// opposite faults. Neither is always quicker, so they take turns, with growing limits.
func (e *Engine[E]) relations(sp *space, gens []macaulay.Poly[E], rank int) ([]macaulay.Poly[E], error) {
	for work := int64(firstTry); ; work = min(4*work, 1<<60) {
		basis, err := e.method.basis(sp.limited(work), gens)
		if !errors.Is(err, job.ErrLimited) {
			return onlySyzygies(sp, basis, rank), err
		}
		if found, err := e.method.collect(sp.limited(work/2), gens, rank); !errors.Is(err, job.ErrLimited) {
			return found, err
		}
	}
}

func (sp *space) limited(work int64) *space {
	return &space{sp.job.Limited(work), sp.order, sp.places, sp.table}
}

func (d direct[E, C]) collect(sp *space, gens []macaulay.Poly[E], bound int) ([]macaulay.Poly[E], error) {
	s := d.start(sp, gens)
	s.Collect(bound)
	if err := s.Run(); err != nil {
		return nil, err
	}
	return d.outward(onlySyzygies(sp, s.Elements(), bound)), nil
}

func onlySyzygies[C any](sp *space, polys []macaulay.Poly[C], rank int) []macaulay.Poly[C] {
	return slices.DeleteFunc(polys, func(p macaulay.Poly[C]) bool { return !onlyTags(sp, p, rank) })
}

func onlyTags[C any](sp *space, p macaulay.Poly[C], rank int) bool {
	return p.Len() == 0 || sp.table.Tie(sp.table.At(p.Monomials[0])) >= rank
}

// Lift returns cofactors of targets, which lie in the span of gens.
func (e *Engine[E]) Lift(j *job.Job, gens, targets module.Matrix[E]) (out module.Matrix[E], err error) {
	rank := gens.Module().Rank()
	err = e.tagged(j, gens, targets, func(sp *space, polys []macaulay.Poly[E]) error {
		wanted, err := pack(sp, targets)
		if err != nil {
			return err
		}
		if polys, err = e.method.eliminate(sp, polys, convert(wanted, e.ring.Neg, nil), rank); err != nil {
			return err
		}
		out, err = unpackAll(sp, rank, gens.Source(), polys)
		return err
	})
	return out, err
}

var errOutside = errors.New("a target is outside the submodule")

func (d direct[E, C]) eliminate(sp *space, gens, targets []macaulay.Poly[E], bound int) ([]macaulay.Poly[E], error) {
	s, wanted := d.start(sp, gens), d.inward(targets)
	s.Serial()
	var degree int64
	for _, p := range wanted {
		degree = max(degree, s.Degree(p))
	}
	for {
		if err := s.RunTo(degree); err != nil {
			return nil, err
		}
		rest, err := s.Remainders(wanted)
		switch {
		case err != nil:
			return nil, err
		case !slices.ContainsFunc(rest, func(p macaulay.Poly[C]) bool { return !onlyTags(sp, p, bound) }):
			return d.outward(rest), nil
		case s.Done():
			return nil, errOutside
		}
		degree = s.NextDegree()
	}
}

// prune goes through the basis from the least element, and keeps one unless it
// reduces to zero by the basis, up to its degree, of those already kept. When that
// basis grows too costly, it keeps the rest.
func (d direct[E, C]) prune(sp *space, basis []macaulay.Poly[E]) (kept []macaulay.Poly[E], err error) {
	s, rest := d.start(sp.limited(firstTry), nil), d.inward(basis)
	slices.SortStableFunc(rest, func(p, q macaulay.Poly[C]) int { return cmp.Or(cmp.Compare(s.Degree(p), s.Degree(q)), p.Len()-q.Len()) })
	for len(rest) > 0 {
		kept = append(kept, d.outward(rest[:1])...)
		s.Extend(rest[:1])
		for rest = rest[1:]; len(rest) > 0; {
			degree := s.Degree(rest[0])
			if err := s.RunTo(degree); errors.Is(err, job.ErrLimited) {
				return append(kept, d.outward(rest)...), nil
			} else if err != nil {
				return nil, err
			}
			n := 1
			for n < len(rest) && s.Degree(rest[n]) == degree {
				n++
			}
			remainders, err := s.Remainders(rest[:n])
			if err != nil {
				return nil, err
			}
			var left []macaulay.Poly[C]
			for i, r := range remainders {
				if r.Len() > 0 {
					left = append(left, rest[i])
				}
			}
			if rest = append(left, rest[n:]...); len(left) > 0 {
				break
			}
		}
	}
	return kept, nil
}
