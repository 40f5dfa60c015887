package engine

import (
	"errors"
	"slices"
	"sync/atomic"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/engine/wide"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/order"
)

// Lazy answers questions about a submodule with no more work than each needs, and keeps what it has
// found for the next. Its answers are those of the reduced basis. It is safe to share.
//
// The ways to an answer, which race where several may serve, are:
//
//   - Substitution, for an ideal with many gates (circuits.go).
//   - A run of F4 that leaves tails alone, and stops when the targets reduce to zero.
//   - The same in degrevlex, which decides membership, or over QQ without primes.
//   - A basis modulo a small divisor of the characteristic, or with values for some variables (images.go).
type Lazy struct {
	engine Engine
	gens   core.Matrix
	known  int // the first generators, which are a strong basis of their span

	turn     chan struct{} // full while a goroutine runs F4
	found    atomic.Pointer[found]
	graded   atomic.Pointer[Lazy]
	circuits [2]atomic.Pointer[circuit] // with gates that lead, and with any
	gateless bool
}

// found is some elements of the submodule, with normal leading coefficients.
type found struct {
	elements core.Matrix
	reduce   core.Reducer
	whole    bool // whether they are a minimal strong basis
	reduced  bool
	work     int64 // of their run
}

// NewLazy returns the submodule of gens, or nil if the engine does not compute its bases.
func NewLazy(gens core.Matrix) *Lazy {
	c := gens.Ring().Coefficients()
	e, ok := For(c)
	if _, assumes := parametric(c); !ok || c.Delegate != nil || assumes { // a race would change what is assumed
		return nil
	}
	return newLazy(e, gens, 0)
}

func newLazy(e Engine, gens core.Matrix, known int) *Lazy {
	return &Lazy{engine: e, gens: gens, known: known, turn: make(chan struct{}, 1), gateless: isGateless(gens)}
}

// Keep records the reduced basis, with its reducer.
func (l *Lazy) Keep(basis core.Matrix, reduce core.Reducer) {
	if f := l.found.Load(); f == nil || !f.reduced {
		l.found.Store(&found{elements: basis, reduce: reduce, whole: true, reduced: true})
	}
}

// start returns the best generators to start a run from, and how many of them are known.
func (l *Lazy) start() (core.Matrix, int) {
	if f := l.found.Load(); f != nil && f.whole {
		return f.elements, f.elements.Len()
	}
	return l.gens, l.known
}

// With returns the submodule with more generators. It continues from any basis that l has by now.
func (l *Lazy) With(more core.Matrix) *Lazy {
	gens, known := l.start()
	sum := newLazy(l.engine, gens.Append(more.Rows()...), known)
	if twin := l.graded.Load(); twin != nil {
		sum.graded.Store(twin.With(twin.gens.Module().Reordered(more)))
	}
	return sum
}

// Graded returns the submodule in the orders degrevlex and TOP, which is l if it has them.
func (l *Lazy) Graded() *Lazy {
	F := l.gens.Module()
	if F.Ring().Order() == order.DegRevLex && (F.Rank() == 1 || F.Order() == order.TOP) {
		return l
	}
	twin, _ := once(&l.graded, func() (*Lazy, error) {
		return newLazy(l.engine, core.NewFree(F.Ring().Reordered(order.DegRevLex), F.Rank(), order.TOP).Reordered(l.gens), 0), nil
	})
	return twin
}

// Reduced returns the reduced strong basis, as core.Bases does.
func (l *Lazy) Reduced(j *job.Job) (core.Matrix, error) {
	gens, known := l.start()
	return Continue(j, l.engine, gens, known)
}

// Strong returns a minimal strong basis, in no order, whose tails may not be reduced.
func (l *Lazy) Strong(j *job.Job) (core.Matrix, error) {
	var ways []way
	if f := l.found.Load(); f != nil && f.whole {
		return f.elements, nil
	} else if l.isCircuit() {
		ways = append(ways, l.leadingCircuit().strong)
	}
	if len(ways) == 0 || len(l.gens.Ring().Variables()) <= strategy.WideProblem {
		ways = append(ways, func(j *job.Job) (core.Matrix, error) {
			f, err := l.run(j, nil)
			if err != nil {
				return core.Matrix{}, err
			}
			return f.elements, nil
		})
	}
	return race(j, l.gens.Len(), ways)
}

// IsNearlyBasis reports whether a basis in the order of the module is at hand, or is likely to cost
// less than one in degrevlex.
func (l *Lazy) IsNearlyBasis() bool {
	if twin := l.graded.Load(); twin != nil && twin.found.Load() != nil && twin.found.Load().whole {
		return false
	} else if f := l.found.Load(); f != nil && f.whole {
		return true
	}
	_, evident := wide.Evident(l.gens)
	return evident || l.isCircuit() && isMostlyGates(l.gens.Polys())
}

// NormalForms returns the canonical remainders of targets, which are rows of the module of the generators.
func (l *Lazy) NormalForms(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	return l.answer(j, targets, true)
}

// Includes reports whether all targets are members.
func (l *Lazy) Includes(j *job.Job, targets core.Matrix) (bool, error) {
	rest, err := l.answer(j, targets, false)
	return err == nil && rest.IsZero(), err
}

// way is a way to an answer.
type way func(j *job.Job) (core.Matrix, error)

func race(j *job.Job, gates int, ways []way) (core.Matrix, error) {
	if len(ways) == 1 {
		return ways[0](j)
	}
	answers, tries := make([]core.Matrix, len(ways)), make([]job.Way, len(ways))
	for i, w := range ways {
		tries[i] = func(j *job.Job) (err error) {
			defer job.Catch(&err) // an exponent may overflow on one way and not on another
			answers[i], err = w(j)
			return err
		}
	}
	winner, err := j.Race(headStart(gates), tries...)
	return answers[winner], err
}

func zeros(targets core.Matrix) core.Matrix {
	F := targets.Module()
	return F.AdoptRows(slices.Repeat([]core.Vector{F.Zero()}, targets.Len()))
}

// ifMembers adapts a way that only decides membership. If normal forms are wanted (exact), it answers when
// all targets are members, whose normal forms are 0, and otherwise declines.
func ifMembers(targets core.Matrix, exact bool, w way) way {
	return func(j *job.Job) (core.Matrix, error) {
		rest, err := w(j)
		switch {
		case err == nil && rest.IsZero():
			return zeros(targets), nil
		case err == nil && exact:
			return rest, job.ErrDeclined
		}
		return rest, err
	}
}

// answer returns the normal forms of targets, if exact. If not, it returns any matrix that is zero just
// when they all are.
func (l *Lazy) answer(j *job.Job, targets core.Matrix, exact bool) (core.Matrix, error) {
	f := l.found.Load()
	switch {
	case targets.IsZero():
		return targets, j.Err()
	case f != nil && f.whole && (f.reduced || !l.isCircuit()):
		return f.reduce(j, targets)
	case f != nil && !f.whole:
		rest, err := f.reduce(j.Limited(strategy.WorkByPartialBasis(f.work, terms(targets))), targets)
		if err == nil && rest.IsZero() || err != nil && !errors.Is(err, job.ErrLimited) {
			return rest, err
		}
	}
	ways, gates := l.substitutions(targets, exact)
	if len(ways) > 0 && len(l.gens.Ring().Variables()) > strategy.WidestPacked {
		if rest, err := race(j, gates, ways); !errors.Is(err, job.ErrDeclined) {
			return rest, err
		}
		ways = nil
	}
	ways = append(ways, func(j *job.Job) (core.Matrix, error) { return l.byRun(j, targets) })
	if gates == 0 {
		ways = append(ways, l.rivals(targets, exact)...)
	}
	return race(j, gates, ways)
}

func terms(A core.Matrix) (n int) {
	for _, f := range A.Polys() {
		n += f.Len()
	}
	return n
}

// rivals returns the ways that may end before a run in the order of the module.
func (l *Lazy) rivals(targets core.Matrix, exact bool) (ways []way) {
	F, c := l.gens.Module(), l.gens.Ring().Coefficients()
	if len(F.Ring().Variables()) > strategy.WideProblem {
		return nil
	}
	if F.Ring().Order() != order.DegRevLex || F.Rank() > 1 && F.Order() != order.TOP {
		ways = append(ways, ifMembers(targets, exact, func(j *job.Job) (core.Matrix, error) {
			twin := l.Graded()
			return twin.answer(j, twin.gens.Module().Reordered(targets), false)
		}))
	}
	if !exact {
		ways = append(ways, func(j *job.Job) (core.Matrix, error) { return bySlices(j, l.engine, l.gens, targets) })
	}
	switch {
	case c.Kind == core.Rationals:
		ways = append(ways, func(j *job.Job) (core.Matrix, error) {
			goal := &space.Goal{Lazy: true, Exact: true}
			G, err := l.engine.Pursue(j, l.gens, l.known, targets.Rows(), goal)
			if err != nil || goal.Inside {
				return zeros(targets), err
			}
			return l.engine.Reducer(G)(j, targets)
		})
	case !c.Canonical.IsField() && (c.Kind != core.Integers || !exact):
		ways = append(ways, func(j *job.Job) (core.Matrix, error) { return byImages(j, l.engine, l.gens, targets, exact) })
	}
	return ways
}

// byRun returns the normal forms of targets, by as much of a basis as they need.
func (l *Lazy) byRun(j *job.Job, targets core.Matrix) (core.Matrix, error) {
	for watched := targets.Rows(); ; watched = nil {
		f, err := l.run(j, watched)
		if err != nil || f == nil {
			return zeros(targets), err
		}
		// Modulo N one part may have seen the targets vanish, and stopped, while another ran to its end.
		if rest, err := f.reduce(j, targets); err != nil || f.whole || rest.IsZero() {
			return rest, err
		}
	}
}

// run runs F4 until it has a strong basis, or in some part of the ring the targets vanish. It returns nil
// if they do in all. A run goes at least twice as far as the one before, which bounds what is repeated.
func (l *Lazy) run(j *job.Job, targets []core.Vector) (*found, error) {
	if err := j.Acquire(l.turn); err != nil {
		return nil, err
	}
	defer func() { <-l.turn }()
	goal := &space.Goal{Lazy: true}
	if f := l.found.Load(); f != nil && f.whole {
		return f, nil
	} else if f != nil {
		goal.Work = 2 * f.work
	}
	G, evident := wide.Evident(l.gens)
	var err error
	if !evident && wide.IsWide(l.gens) {
		G, err = l.engine.Basis(j, l.gens)
	} else if !evident {
		G, err = l.engine.Pursue(j, l.gens, l.known, targets, goal)
	}
	if err != nil {
		return nil, err
	}
	f := &found{elements: G, reduce: l.engine.Reducer(G), whole: !goal.Cut, work: goal.Work}
	if old := l.found.Load(); old == nil || !old.whole {
		l.found.CompareAndSwap(old, f)
	}
	if goal.Inside {
		return nil, nil
	}
	return f, nil
}
