package chain

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/run"
)

// schreyer returns the ring's own way to resolve, if that is sure to end or repeat as a rule.
func (s *resolver) schreyer() (core.Resolver, bool) {
	if len(s.ring.Modulo) > 0 || s.KeepPositions {
		return nil, false
	}
	if method, ok := engine.ResolverFor(s.ring.P.Coefficients()); ok {
		return method, true
	}
	return s.Fallback, s.Fallback != nil
}

// suitsFrames reports whether Schreyer's resolution is quick to find, and as small as any once it is cancelled.
func (s *resolver) suitsFrames() (bool, error) {
	r := s.ring.P.Coefficients()
	if r.Canonical == nil || s.modules[0].degrees == nil || s.Rough && s.limit <= strategy.MapsByKernels {
		return false, nil
	} else if r.Canonical.IsValuation() || r.Canonical.IsField() {
		return true, nil
	}
	span, err := s.firstSpan()
	if err != nil {
		return false, err
	}
	return !slices.ContainsFunc(span.basis.Rows(), func(v core.Vector) bool { return !r.Equal(v.LeadingTerm().Coefficient, r.One()) }), nil
}

// byKernelsOrFrames tries kernels, with a limit on the work, for as long as they may still end. Where they
// fail, Schreyer's resolution takes over.
func (s *resolver) byKernelsOrFrames(method core.Resolver) (err error) {
	r := s.ring.P.Coefficients()
	outer, enough := s.job, len(s.ring.P.Variables())+2
	first := []core.Matrix{s.matrix(0)}
	if s.job = outer.Limited(strategy.KernelsWork); r.Carry != nil {
		s.job = outer.Limited(strategy.PeriodicKernelsWork)
	}
	for err == nil && !s.ended() && s.period == 0 && len(s.maps) <= enough && !s.isSteady() && !s.isLongEnough() {
		if err = s.addKernel(); err == nil && len(s.maps) <= 2 {
			first = []core.Matrix{s.matrix(0), s.matrix(1)}
		}
	}
	s.job = outer
	switch {
	case err != nil && !errors.Is(err, job.ErrLimited):
		return err
	case err == nil && (s.ended() || s.period > 0 || s.whole || s.limit < enough && s.isLongEnough()):
		return nil
	}
	// Over a domain, only the whole of Schreyer's resolution is sure to be short.
	splice, other := err == nil && len(first) == 2 && (r.Carry != nil || r.Delegate != nil), s.fork()
	if err := s.byLeastBasis(method, first[0]); err != nil || !splice || s.period == 0 || len(s.maps[0]) <= first[0].Len() {
		return err
	}
	// That starts from more generators than it needs, so let it start one map later.
	other.replace(0, first, false)
	span, err := s.ring.shiftedSpan(outer.Limited(strategy.UnimodularWork), other.matrix(1), other.modules[1].degrees)
	if errors.Is(err, job.ErrLimited) || err == nil && span.basis.Len() > len(s.maps[1]) {
		return nil
	} else if err == nil {
		err = other.byFrames(method, 1, span)
	}
	if err == nil && other.period > 0 && other.result().isWithin(s.result(), enough+2) {
		*s = *other
	}
	return err
}

// fork returns a copy of s that has module 0 and no map.
func (s *resolver) fork() *resolver {
	other, own := *s, *s.shrinker
	own.modules, own.maps, own.to, own.from = slices.Clone(s.modules[:1]), nil, slices.Clone(s.to), slices.Clone(s.from)
	own.modules[0].dropped, own.modules[0].degrees = slices.Clone(s.modules[0].dropped), slices.Clone(s.modules[0].degrees)
	other.shrinker = &own
	return &other
}

// byLeastBasis is byFrames from the start. Dropping positions can make a basis far larger, and so can
// another order. So it takes the least among those of the first map and of the request.
func (s *resolver) byLeastBasis(method core.Resolver, first core.Matrix) error {
	R, F := s.ring, s.Relations.Module()
	s.replace(0, []core.Matrix{first}, false)
	var given *Span
	if F.Rank() > first.Module().Rank() {
		var err error
		if given, err = R.shiftedSpan(s.job, s.Relations, s.Shifts); err != nil {
			return err
		}
	}
	if s.Basis.Module() != nil && (given == nil || s.Basis.Len() < given.basis.Len()) {
		given = &Span{ring: &Ring{P: R.P, work: R.P}, basis: s.Basis}
	}
	span, err := s.firstSpan()
	if err != nil {
		return err
	} else if given != nil && given.basis.Len()-F.Rank() < span.basis.Len()-first.Module().Rank() {
		s.shrinker, span = R.newShrinker(s.job, F, s.Shifts), given
	}
	return s.byFrames(method, 0, span)
}

// isSteady reports whether the last two maps are square. Then the ranks will hardly fall again, while the
// entries grow.
func (s *resolver) isSteady() bool {
	n := len(s.maps)
	return n > 2 && len(s.maps[n-1]) == len(s.maps[n-2]) && len(s.maps[n-2]) == len(s.maps[n-3])
}

// byFrames replaces the maps from a given one on by Schreyer's resolution of its span, and shrinks them.
// The span of the first map need not be given.
func (s *resolver) byFrames(method core.Resolver, from int, span *Span) (err error) {
	R := s.ring
	if span == nil {
		if span, err = s.firstSpan(); err != nil {
			return err
		}
	}
	// A map is minimal only once the next has been cancelled, and a period is over by map n + 4.
	limit := s.limit + 1 - from
	if enough := len(R.P.Variables()) + 4; !s.job.HasLength && R.P.Coefficients().Canonical != nil {
		limit = enough
	} else if s.Rough {
		limit--
	}
	j := s.job
	if j.HasLength { // a product passes its job on to its factors
		j = job.New(j.Ctx, append(j.Options(), run.Length(limit)))
	}
	c, err := method.Resolve(j, span.basis, limit)
	if err != nil {
		return err
	}
	if c.Period == 1 {
		c.Maps = append(c.Maps, c.Maps[len(c.Maps)-1])
	}
	maps := make([]core.Matrix, len(c.Maps))
	for i, packed := range c.Maps {
		A, err := packed.Unpack(s.job)
		if err != nil {
			return err
		}
		maps[i] = span.ring.out(R.Free(packed.Target.Rank()), A)
	}
	s.replace(from, maps, c.Ended)
	if s.period = min(2*c.Period, 2); s.period > 0 {
		return s.shrinkPeriodic(from)
	}
	return s.shrinkFrom(from, 0)
}
