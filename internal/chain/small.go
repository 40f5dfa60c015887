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

// A small resolution starts from a small presentation, and goes on in one of three ways.
//
//   - If the relations are a regular sequence, it is their Koszul complex.
//   - Graded input over a local ring, or with a monic basis, gets Schreyer's resolution, whose units
//     are then cancelled.
//   - Otherwise each map is a few generators of the kernel of the one before. A unit in it shows a
//     needless generator there, and cancels it. So a kernel that is seen to be free is the end.
//
// The last way need not find an end or a period where Schreyer's is sure to. Then that takes over.

// Presentation is the quotient of a free module by the rows of Relations.
type Presentation struct {
	Relations core.Matrix
	Shifts    []int64 // degrees of the positions for which the relations are homogeneous, or nil
}

// Pruned is a presentation, with the matrices of an isomorphism to it and of its inverse.
type Pruned struct {
	Presentation
	To, From core.Matrix
}

// Prune returns a small presentation. No generator is a combination of the others, so the zero module has
// none. For graded input over a field it is minimal.
func (R *Ring) Prune(j *job.Job, M Presentation) (p Pruned, err error) {
	c := R.newShrinker(j, M.Relations.Module(), M.Shifts)
	if err := c.present(M.Relations, false); err != nil {
		return p, err
	}
	p.Presentation = Presentation{c.matrix(0), c.modules[0].degrees}
	if R.Degrees(p.Relations, p.Shifts) == nil {
		p.Shifts = nil
	}
	p.To, p.From = c.isomorphism()
	return p, nil
}

func (c *shrinker) isomorphism() (to, from core.Matrix) {
	return c.modules[0].free.Matrix(c.to...), c.given.Matrix(c.from...)
}

// present makes a small presentation the first map.
func (c *shrinker) present(relations core.Matrix, limited bool) error {
	A, err := c.ring.Reduce(c.job, relations)
	if err != nil {
		return err
	}
	c.push(A.NonZero())
	for {
		if _, err := c.shrinkLast(limited); err != nil {
			return err
		}
		if err := c.trimLast(); err != nil {
			return err
		}
		if fewer, err := c.preferBasis(); !fewer {
			return err
		}
	}
}

// preferBasis replaces the relations by some elements of their basis, if that is cheap to find and fewer
// of them are enough. So 4 and 6 give way to 2.
func (c *shrinker) preferBasis() (fewer bool, err error) {
	R, A := c.ring, c.matrix(0)
	if r := R.P.Coefficients(); A.Len() < 2 || c.isMinimal() || r.Canonical == nil || r.Delegate != nil {
		return false, nil
	}
	span, err := R.shiftedSpan(c.job.Limited(strategy.UnimodularWork), A, c.modules[0].degrees)
	if errors.Is(err, job.ErrLimited) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	c.span = span
	B, err := R.Reduce(c.job, span.Basis())
	if err == nil {
		B, err = R.Trim(c.job, B, B.Module().Matrix())
	}
	if fewer = err == nil && B.Len() < A.Len(); fewer {
		c.pop()
		c.push(B)
	}
	return fewer, err
}

func (c *shrinker) trimLast() error {
	A := c.pop()
	few, err := c.ring.Trim(c.job, A, A.Module().Matrix())
	if err != nil {
		few = A.NonZero()
	}
	c.push(few)
	return err
}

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
		return s.byFrames(method, 0)
	}
	return s.byKernelsOrFrames(method)
}

func (s *resolver) ended() bool { return len(s.maps[len(s.maps)-1]) == 0 }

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

// firstSpan returns the span of the first map.
func (s *resolver) firstSpan() (_ *Span, err error) {
	if A := s.matrix(0); s.span == nil || s.span.given.Module() != A.Module() {
		s.span, err = s.ring.shiftedSpan(s.job, A, s.modules[0].degrees)
	}
	return s.span, err
}

// isMinimal reports whether few generators of a kernel are the least number.
func (c *shrinker) isMinimal() bool { return c.ring.isField() && c.modules[0].degrees != nil }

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

// byKoszul finishes with the Koszul complex of the first map, if that is known to be exact. With a
// second map at hand, it is enough that the Koszul relations span it: then all higher homology vanishes too.
func (s *resolver) byKoszul() (exact bool, err error) {
	R, A := s.ring, s.matrix(0)
	if A.Module().Rank() != 1 || A.Len() > len(R.P.Variables())+strategy.CoefficientGrade {
		return false, nil
	}
	canonical := R.P.Coefficients().Canonical != nil
	if canonical {
		span, err := s.firstSpan()
		if err != nil {
			return false, err
		}
		exact = hasGrade(span.basis, A.Len()+len(R.Modulo))
	}
	if !exact && len(s.maps) == 2 && A.Len() > 1 && (!canonical || len(R.Modulo) > 0) {
		maps, err := R.Koszul(s.job, A.Column(0), 2)
		if err == nil {
			exact, err = R.Includes(s.job, maps[1], s.matrix(1))
		}
		if err != nil {
			return false, err
		}
	}
	if !exact {
		return false, nil
	}
	limit := A.Len()
	if s.job.HasLength {
		limit = min(limit, max(s.limit, 1))
	}
	maps, err := R.Koszul(s.job, A.Column(0), limit)
	if err != nil {
		return false, err
	}
	s.replace(0, maps, limit == A.Len())
	return true, nil
}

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

// byKernels adds maps until they end, repeat or are enough.
func (s *resolver) byKernels() (err error) {
	for err == nil && !s.ended() && s.period == 0 && !s.isLongEnough() {
		err = s.addKernel()
	}
	return err
}

// isLongEnough reports whether the maps reach the limit. As a rule they must pass it by one, which shows
// the needless rows of the last, or that it is injective.
func (s *resolver) isLongEnough() bool {
	n := len(s.maps)
	return s.whole || n > s.limit || n == s.limit && (s.Rough || s.isMinimal() && len(s.maps[n-1]) > s.modules[n-1].free.Rank())
}

// addKernel adds the next map, or all that are left if it shows what they are.
func (s *resolver) addKernel() error {
	A := s.matrix(len(s.maps) - 1)
	if err := s.job.Step(run.Progress{Phase: "resolution", Basis: A.Len()}); err != nil {
		return err
	}
	S, err := s.ring.Syzygies(s.job, A)
	if err != nil {
		return err
	}
	s.push(S)
	shrunk, err := s.shrinkLast(true)
	if shrunk && err == nil {
		err = s.trimLast()
	}
	if err != nil || s.ended() {
		return err
	}
	if len(s.maps) == 2 {
		if s.whole, err = s.byKoszul(); s.whole || err != nil {
			return err
		}
	}
	return s.findPeriod()
}

// findPeriod sees whether an earlier map has the span of the last, and may so take its place.
func (s *resolver) findPeriod() error {
	R, n := s.ring, len(s.maps)-1
	A, S := s.matrix(n-1), s.matrix(n)
	for period := 1; period <= min(2, n); period++ {
		earlier := s.matrix(n - period)
		if earlier.Module().Rank() != A.Len() || earlier.Len() != S.Len() {
			continue
		}
		product, err := R.Mul(s.job, earlier, A)
		same := err == nil && product.IsZero()
		if same {
			same, err = R.Includes(s.job, earlier, S)
		}
		if same {
			s.pop()
			s.period = period
		}
		if same || err != nil {
			return err
		}
	}
	return s.factorise(A)
}

// factorise closes the period modulo a single regular f, if B·A = f for some B, where A is square and
// the last map but one. Then A·B = f too, and A, B, A, B, ... is exact (Eisenbud).
func (s *resolver) factorise(A core.Matrix) error {
	P := s.ring.Ambient()
	if len(s.ring.Modulo) != 1 || A.Len() != A.Module().Rank() {
		return nil
	}
	if S, err := P.Syzygies(s.job, core.FromPolys(P.P, s.ring.Modulo...)); err != nil || S.Len() > 0 {
		return err
	}
	multiples := A.Module().Multiples(s.ring.Modulo)
	if ok, err := P.Includes(s.job, A, multiples); !ok {
		return err
	}
	B, err := P.Lift(s.job, A, multiples, A.Len())
	if err == nil {
		B, err = s.ring.Reduce(s.job, B)
	}
	if err == nil {
		s.replace(len(s.maps)-1, []core.Matrix{B}, false)
		s.period = 2
	}
	return err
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
	splice := err == nil && len(first) == 2 && (r.Carry != nil || r.Delegate != nil)
	other, own := *s, *s.shrinker
	other.shrinker, own.modules, own.maps = &own, slices.Clone(s.modules[:1]), nil
	own.to, own.from = slices.Clone(s.to), slices.Clone(s.from)
	own.modules[0].dropped = slices.Clone(own.modules[0].dropped)
	s.replace(0, first[:1], false)
	if err := s.byFrames(method, 0); err != nil || !splice || s.ended() || len(s.maps[0]) <= first[0].Len() {
		return err
	}
	// That starts from more generators than it needs, so let it start one map later.
	other.replace(0, first, false)
	if err := other.byFrames(method, 1); err != nil {
		return err
	}
	if other.period > 0 && s.period > 0 && other.result().isWithin(s.result(), enough+2) {
		*s = other
	}
	return nil
}

// isSteady reports whether the last two maps are square. Then the ranks will hardly fall again, while the
// entries grow.
func (s *resolver) isSteady() bool {
	n := len(s.maps)
	return n > 2 && len(s.maps[n-1]) == len(s.maps[n-2]) && len(s.maps[n-2]) == len(s.maps[n-3])
}

// byFrames replaces the maps from a given one on by Schreyer's resolution of its span, and shrinks them.
func (s *resolver) byFrames(method core.Resolver, from int) (err error) {
	R, span := s.ring, s.span
	if from == 0 {
		span, err = s.firstSpan()
	} else {
		span, err = R.shiftedSpan(s.job, s.matrix(from), s.modules[from].degrees)
	}
	if err != nil {
		return err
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
		maps[i] = R.out(R.Free(packed.Target.Rank()), A)
	}
	s.replace(from, maps, c.Ended)
	if s.period = min(2*c.Period, 2); s.period > 0 {
		return s.shrinkPeriodic(from)
	}
	return s.shrinkFrom(from, 0)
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
