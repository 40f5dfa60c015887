package solve

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/ideal"
	"github.com/coherent-go/coherent/internal/arith/zint"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Set is the solutions of a system that have their coordinates in its coefficient ring. It is
// immutable and safe to share.
type Set[E any] set

type set struct {
	source
	// number orders the elements of a finite ring. It is nil if the source is in order already.
	number func(element) zint.Int
}

// source is the points over one kind of ring.
type source interface {
	count(j *job.Job) zint.Int
	// list visits the points, each in a new slice, for as long as visit asks for more. It reports
	// whether it came to the end.
	list(j *job.Job, visit func([]element) bool) bool
}

// Points returns the common zeros of I with coordinates in its coefficient ring. That is a finite
// field, ZZ/N, ZZ, QQ or ZZ_(p); for another the error wraps [ring.ErrUnable].
//
// Over ZZ/N the error wraps [ErrUnfactored] if the primes of N are needed and not found. The search
// for them takes a few seconds at most, or if ctx has a deadline it goes on until then. Over the
// infinite rings the error is an [*InfiniteError] unless the complex zeros are finitely many.
func Points[E any](ctx context.Context, I *ideal.Ideal[E], options ...run.Option) (*Set[E], error) {
	s, err := points(ctx, (*system)(I), options)
	return (*Set[E])(s), err
}

func points(ctx context.Context, I *system, options []run.Option) (s *set, err error) {
	if I == nil {
		return nil, errNil
	}
	defer job.Catch(&err)
	defer job.Recover(&err)
	j, gens := job.New(ctx, options), generators(I)
	check(j.Err())
	R := gens.Ring()
	switch c, k := R.Coefficients(), fieldOf(j, R); {
	case k != nil:
		return &set{k.solve(j, gens.Column(0)), k.number}, nil
	case c.Lift != nil:
		return &set{solveResidues(j, R, gens.Column(0)), c.Lift}, nil
	case insideRationals(c):
		return &set{source: inSubring(c, rationalZeros(j, gens))}, nil
	default:
		return nil, fmt.Errorf("%w: solving needs a finite field, ZZ/N, ZZ, QQ or ZZ_(p), not %v", ring.ErrUnable, c)
	}
}

// Count returns the number of points. It takes whole classes at once where it can, so the number may
// be far beyond what could be listed. Otherwise it tries the values of one variable after another, and
// if they are too many the error wraps [ErrTooMany].
func (s *Set[E]) Count(ctx context.Context, options ...run.Option) (ring.Int, error) {
	return (*set)(s).Count(ctx, options...)
}

func (s *set) Count(ctx context.Context, options ...run.Option) (n ring.Int, err error) {
	defer job.Catch(&err)
	defer job.Recover(&err)
	j := job.New(ctx, options)
	check(j.Err())
	return ring.Int(s.count(j)), nil
}

// sortedPoints is the size up to which a set over a finite ring is sorted. So many points are found
// before the first is given.
const sortedPoints = 1024

// All returns the points, each in a new slice. After an error there are no more.
//
// The order is the same in every run. Over ZZ and QQ, and for any set of up to 1024 points, it is
// lexicographic: residues compare as the numbers 0..N-1, and elements of GF(p^k) by their coefficients,
// from that of the highest power. A larger set comes class by class, and is found only as far as it
// is read.
func (s *Set[E]) All(ctx context.Context, options ...run.Option) iter.Seq2[[]E, error] {
	return func(yield func([]E, error) bool) {
		if err := (*set)(s).all(ctx, options, func(point []element) bool { return yield(core.UnboxAll[E](point), nil) }); err != nil {
			yield(nil, err)
		}
	}
}

// all returns nil once visit has asked for no more.
func (s *set) all(ctx context.Context, options []run.Option, visit func([]element) bool) error {
	j := job.New(ctx, options)
	var held [][]element
	holding, stopped := s.number != nil, false
	release := func() bool {
		for ; len(held) > 0 && !stopped && j.Err() == nil; held = held[1:] {
			stopped = !visit(held[0])
		}
		return len(held) == 0 && !stopped
	}
	err := func() (err error) {
		defer job.Recover(&err)
		s.list(j, func(point []element) bool {
			j.Check()
			held = append(held, point)
			holding = holding && len(held) <= sortedPoints
			return holding || release()
		})
		return nil
	}()
	if holding {
		slices.SortFunc(held, func(p, q []element) int {
			return slices.CompareFunc(p, q, func(a, b element) int { return s.number(a).Cmp(s.number(b)) })
		})
	}
	if release(); stopped {
		return nil
	} else if err == nil {
		err = j.Err()
	}
	return err
}

// listed is points that are all known.
type listed [][]element

func (l listed) count(*job.Job) zint.Int { return zint.New(int64(len(l))) }

func (l listed) list(_ *job.Job, visit func([]element) bool) bool {
	return !slices.ContainsFunc(l, func(point []element) bool { return !visit(slices.Clone(point)) })
}
