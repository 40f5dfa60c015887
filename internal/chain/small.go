package chain

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
)

// A small resolution starts from a small presentation, and goes on in one of three ways.
//
//   - If the relations are a regular sequence, it is their Koszul complex.
//   - Graded input over a local ring, or with a monic basis, gets Schreyer's resolution, whose units
//     are then cancelled.
//   - Otherwise each map is a few generators of the kernel of the one before. A unit in it shows a
//     needless generator there, and cancels it. So a kernel that is seen to be free is the end.
//
// The last way need not find an end or a period where Schreyer's is sure to. Then that takes over.

// Request says what is wanted of a small resolution. Its length is that of the job.
type Request struct {
	Presentation
	// Basis is a Gröbner basis of the relations, if one is at hand.
	Basis core.Matrix
	// FindShifts replaces Shifts by the least ones for which the span of the relations is graded.
	FindShifts bool
	// Rough leaves the last map as it is found, and does not ask whether it is the end.
	Rough bool
	// KeepPositions keeps the free module of the relations as F0.
	KeepPositions bool
	// Fallback resolves over a ring for which the engine has no resolver. It may be nil.
	Fallback core.Resolver
}

// resolver is one computation of a small resolution.
type resolver struct {
	*shrinker
	Request
	limit  int // on the maps that are shown, unless they end or repeat
	period int
	whole  bool // whether the maps are a Koszul complex, as far as it is wanted
}

// Resolve returns a small resolution. If it is interrupted, the error is an [*Interrupted].
func (R *Ring) Resolve(j *job.Job, q Request) (_ *Resolution, err error) {
	F := q.Relations.Module()
	if q.FindShifts {
		q.Presentation, err = R.grade(j, q.Relations, q.Basis)
	}
	s := &resolver{shrinker: R.newShrinker(j, F, q.Shifts), Request: q, limit: len(R.P.Variables()) + 2}
	if j.HasLength {
		s.limit = j.Length
	}
	if err == nil {
		err = s.run()
	}
	if err != nil {
		return nil, interrupted(err, q.Relations, s.limit)
	}
	return s.result(), nil
}

// grade returns a presentation with the span of gens, which is graded if any is. It takes the shifts
// from a basis, since that ties no positions together without need. The basis may be no matrix.
func (R *Ring) grade(j *job.Job, gens, basis core.Matrix) (M Presentation, err error) {
	if M.Relations, err = R.Reduce(j, gens); err != nil || !R.IsGraded() {
		return M, err
	}
	if zeros := make([]int64, gens.Module().Rank()); R.Degrees(M.Relations, zeros) != nil {
		return Presentation{M.Relations, zeros}, nil
	}
	if basis.Module() == nil {
		span, err := R.Span(j, gens)
		if err != nil {
			return M, err
		}
		basis = span.Basis()
	}
	if M.Shifts = R.Shifts(basis); M.Shifts != nil && R.Degrees(M.Relations, M.Shifts) == nil {
		M.Relations = basis
	}
	return M, nil
}

func (s *resolver) run() (err error) {
	if s.KeepPositions {
		s.push(s.Relations)
		err = s.trimLast()
	} else {
		err = s.present(s.Relations, true)
	}
	if err == nil && s.modules[0].degrees == nil { // what spoilt the grading may be gone
		s.modules[0].degrees = s.ring.Shifts(s.matrix(0))
		s.push(s.pop())
		if s.modules[0].degrees != nil {
			s.span = nil
		}
	}
	if err != nil || s.ended() || s.Rough && s.limit <= 1 {
		return err
	}
	if done, err := s.byKoszul(); done || err != nil {
		return err
	}
	method, sure := s.schreyer()
	if !sure {
		return s.byKernels()
	}
	if suits, err := s.suitsFrames(); err != nil {
		return err
	} else if suits {
		return s.byFrames(method, 0, nil)
	}
	return s.byKernelsOrFrames(method)
}

func (s *resolver) ended() bool { return len(s.maps[len(s.maps)-1]) == 0 }

// firstSpan returns the span of the first map.
func (s *resolver) firstSpan() (_ *Span, err error) {
	if A := s.matrix(0); s.span == nil || s.span.given.Module() != A.Module() {
		s.span, err = s.ring.shiftedSpan(s.job, A, s.modules[0].degrees)
	}
	return s.span, err
}

// isMinimal reports whether few generators of a kernel are the least number.
func (c *shrinker) isMinimal() bool { return c.ring.isField() && c.modules[0].degrees != nil }

// replace puts other maps in the place of those from a given one on. An end is kept as a map of no rows.
func (s *resolver) replace(from int, maps []core.Matrix, ended bool) {
	s.maps, s.modules = s.maps[:from], s.modules[:from+1]
	for _, A := range maps {
		s.push(A)
	}
	if ended {
		s.push(s.modules[len(s.maps)].free.Matrix())
	}
}

// result returns the resolution, with the earliest and shortest period.
func (s *resolver) result() *Resolution {
	var c core.Complex
	for i := range s.maps {
		if c.Ended = len(s.maps[i]) == 0; c.Ended {
			break
		}
		c.Maps = append(c.Maps, core.MapOf(s.matrix(i)))
	}
	repeats := func(period int) bool {
		n := len(c.Maps)
		return n > period && c.Maps[n-1].Matrix().Equal(c.Maps[n-1-period].Matrix())
	}
	if !c.Ended && s.period > 0 {
		if c.Period = s.period; c.Period == 2 && repeats(1) {
			c.Period = 1
		}
		for repeats(c.Period) {
			c.Maps = c.Maps[:len(c.Maps)-1]
		}
	}
	limit := s.limit
	if !s.job.HasLength && (c.Ended || c.Period > 0) {
		limit = -1
	}
	r := NewResolution(s.modules[0].free, c, limit)
	if s.isMinimal() && len(s.ring.Modulo) == 0 && s.span != nil && !s.Rough {
		r.ended = r.ended || isWhole(r.Ranks(), s.span.basis)
	}
	r.weights, r.shifts, r.ungraded = s.ring.Weights, s.modules[0].degrees, s.modules[0].degrees == nil
	r.to, r.from = s.isomorphism()
	return r
}
