package chain

import (
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/run"
)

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
