package f4

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// opening is the degree of the step that takes in generators as they are, before all others.
const opening = -1

// pursuit is what a run needs for its goal.
type pursuit[C any] struct {
	goal    space.Goal
	targets []sparse.Row[C]
	seen    int   // the elements at the last look at the targets
	spent   int64 // on those looks
	cost    int64 // of the next, as a guess
}

// Pursue is Extend for a new run with a goal.
func (s *State[C]) Pursue(goal space.Goal, polys []sparse.Row[C]) {
	n := len(polys) - goal.Targets
	s.pursuit = &pursuit[C]{goal: goal, targets: polys[n:]}
	for i, p := range polys[:n] {
		switch {
		case p.Len() == 0:
		case i < len(goal.Known):
			// Modulo a divisor of the characteristic, those that keep their leading terms are a basis.
			if p.Columns[0] == goal.Known[i] {
				s.queueOpening(p, known)
			}
		case goal.Lazy:
			s.queueOpening(p, pending)
		default:
			s.Extend(polys[i : i+1])
		}
	}
	s.truncate()
}

func (s *State[C]) queueOpening(p sparse.Row[C], of kind) {
	s.forecast.failed = true
	s.pairs = append(s.pairs, queued[C]{pair: pair{degree: opening, lcm: p.Columns[0], i: s.store(p, s.Degree(p)), kind: of}})
}

// Outcome returns the goal, with how far the run went.
func (s *State[C]) Outcome() space.Goal {
	goal := s.pursuit.goal
	goal.Work = s.work
	return goal
}

// open is the opening step, on generators by increasing leading monomial. Those that are known to be a
// basis become reducers as they are, and form no S-pairs among themselves. If there are none, the other
// generators join the basis without a matrix too, unless the leading term of one divides that of another.
// In all other cases they wait for a step, which reduces them together.
func (s *State[C]) open(pairs []pair) error {
	var others []int32
	for _, p := range pairs {
		if err := s.job.Err(); err != nil {
			return err
		}
		if p.kind != known {
			others = append(others, p.i)
			continue
		}
		if s.Polys[p.i] = linear.Normalize(s.Ring, s.Polys[p.i]); s.Divisor(s.Lead(p.i), s.Leading(p.i)) < 0 {
			s.enlist(p.i)
			s.active[p.i], s.size = true, s.size+1
		}
	}
	minimal := s.size == 0 && s.areMinimal(others)
	for _, i := range others {
		if !minimal {
			s.postpone(i)
		} else if err := s.insert(i); err != nil {
			return err
		}
	}
	return nil
}

// areMinimal normalizes some elements, and reports whether no leading term divides a later one.
func (s *State[C]) areMinimal(elements []int32) bool {
	n := 0
	for _, i := range elements {
		if s.Polys[i] = linear.Normalize(s.Ring, s.Polys[i]); s.Divisor(s.Lead(i), s.Leading(i)) >= 0 {
			break
		}
		s.Enlist(i, func(int32) bool { return false })
		n++
	}
	for _, i := range slices.Backward(elements[:n]) {
		s.Retire(i)
	}
	return n == len(elements)
}

// truncate ends the run if its next step is beyond the goal.
func (s *State[C]) truncate() {
	if goal := &s.pursuit.goal; goal.Through > 0 && !s.Done() && s.NextDegree() > goal.Through {
		s.pairs, goal.Cut = nil, true
	}
}

// look ends the run if the targets reduce to zero. By an incomplete basis that can cost far more
// than by a complete one, so it may only take a share of the work so far.
func (s *State[C]) look() error {
	p := s.pursuit
	credit := strategy.WorkToLook(s.work) - p.spent
	if len(p.targets) == 0 || s.Done() || s.work < p.goal.Work || len(s.Polys) == p.seen || credit <= p.cost {
		return nil
	}
	rest, terms, err := s.remaindersIn(s.job.Limited(credit), p.targets, nil)
	p.seen, p.cost = len(s.Polys), strategy.MatrixWork(terms)
	if p.spent += p.cost; errors.Is(err, job.ErrLimited) {
		p.cost *= 2
		return s.job.Err()
	}
	if err == nil && sparse.Entries(rest) == 0 {
		s.pairs, p.goal.Cut, p.goal.Inside = nil, true, true
	}
	return err
}
