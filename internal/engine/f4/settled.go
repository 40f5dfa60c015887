package f4

import (
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/run"
)

// Small problems often start with generators that nothing reduces. These need no matrix.

// areSettled reports whether a few pairs are all generators that a matrix would only normalize.
func (s *State[C]) areSettled(pairs []pair) bool {
	if s.trace != nil || len(pairs) == 0 || len(pairs) > strategy.MaxSettled {
		return false
	}
	for k, p := range pairs {
		if p.kind != pending {
			return false
		}
		if !s.traits.Field {
			if lead, _ := s.Ring.Associate(s.Lead(p.i)); !s.Ring.IsZero(s.Ring.Annihilator(lead)) {
				return false
			}
		}
		for _, id := range s.Polys[p.i].Columns {
			m := s.Table.At(id)
			for _, earlier := range pairs[:k] {
				if d := s.Leading(earlier.i); s.Table.Divides(d, m) && s.Table.Tie(d) == s.Table.Tie(m) {
					return false
				}
			}
			if s.Best(m) >= 0 {
				return false
			}
		}
	}
	return true
}

// adoptAll is the step for pairs that areSettled.
func (s *State[C]) adoptAll(pairs []pair, progress run.Progress) error {
	s.matrix.Reset(s.Basis)
	for _, p := range pairs {
		_, unit := s.Ring.Associate(s.Lead(p.i))
		if err := s.insert(s.store(linear.Scale(s.Ring, unit, s.Polys[p.i]), p.degree)); err != nil {
			return err
		}
	}
	progress.Basis, progress.Pairs = s.size, len(s.pairs)
	return s.job.Step(progress)
}
