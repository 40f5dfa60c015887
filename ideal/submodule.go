package ideal

import (
	"context"
	"fmt"
	"sync/atomic"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Submodule is a finitely generated submodule M of a free module F over R[X].
// [Span] makes one. It is immutable and safe to share.
type Submodule[E any] submodule

type submodule struct {
	gens  matrix
	basis atomic.Pointer[buchberger.Groebner[element]]
	turn  chan struct{}               // full while a goroutine computes the basis
	lazy  atomic.Pointer[engine.Lazy] // see questions
	twin  atomic.Pointer[submodule]   // see graded
}

// Span returns the submodule that the rows of gens generate. It computes nothing.
func Span[E any](gens module.Matrix[E]) (*Submodule[E], error) {
	out, err := newSubmodule(matrix(gens))
	return (*Submodule[E])(out), err
}

func newSubmodule(gens matrix) (*submodule, error) {
	if _, err := ring.Need[ring.Ring[element]](gens.Ring().Coefficients()); err != nil {
		return nil, err
	}
	return span(gens), nil
}

func span(gens matrix) *submodule {
	return &submodule{gens: gens, turn: make(chan struct{}, 1)}
}

// Module returns the free module F that M lies in.
func (M *Submodule[E]) Module() *module.Free[E] { return (*module.Free[E])(M.gens.Module()) }

// Generators returns the generators as they were given or found.
func (M *Submodule[E]) Generators() module.Matrix[E] { return module.Matrix[E](M.gens) }

// String returns the generators, one on a line.
func (M *Submodule[E]) String() string { return M.gens.String() }

// IsZero reports whether M is 0.
func (M *Submodule[E]) IsZero() bool { return M.gens.IsZero() }

// Basis returns the Gröbner basis of M in the order of its free module. The first
// call to succeed computes it; calls made meanwhile wait for it, or for their own
// context to end.
func (M *Submodule[E]) Basis(ctx context.Context, options ...run.Option) (*buchberger.Groebner[E], error) {
	out, err := (*submodule)(M).Basis(ctx, options...)
	return (*buchberger.Groebner[E])(out), typedError[E](err)
}

func (M *submodule) Basis(ctx context.Context, options ...run.Option) (*buchberger.Groebner[element], error) {
	if G := M.basis.Load(); G != nil {
		return G, nil
	}
	select {
	case M.turn <- struct{}{}:
		defer func() { <-M.turn }()
	case <-ctx.Done():
		return nil, &buchberger.PartialError[element]{Partial: M.gens.Module().Matrix(), Err: ctx.Err()}
	}
	if G := M.basis.Load(); G != nil {
		return G, nil
	}
	G, err := M.computeBasis(ctx, options)
	if err != nil {
		return nil, err
	}
	M.basis.Store(G)
	return G, nil
}

// computeBasis goes on from what earlier questions have found, if there were any.
func (M *submodule) computeBasis(ctx context.Context, options []run.Option) (_ *buchberger.Groebner[element], err error) {
	l := M.lazy.Load()
	if l == nil {
		return buchberger.Basis(ctx, M.gens, options...)
	}
	defer job.Catch(&err)
	G, err := l.Reduced(job.New(ctx, options))
	if job.Interrupted(err) {
		return nil, &buchberger.PartialError[element]{Partial: M.gens.Module().Matrix(matrix(G).Rows()...), Err: err}
	} else if err != nil {
		return nil, err
	}
	tuned, _ := engineFor(M.gens.Ring())
	G = core.Matrix(M.gens).Module().Matrix(G.Rows()...)
	return (*buchberger.Groebner[element])(core.NewBasis(core.Matrix(M.gens), G, tuned, tuned.Reducer(G))), nil
}

// Contains reports whether v lies in M. For cofactors, use [Submodule.Lift].
func (M *Submodule[E]) Contains(ctx context.Context, v module.Vector[E], options ...run.Option) (bool, error) {
	ok, err := (*submodule)(M).Contains(ctx, vector(v), options...)
	return ok, typedError[E](err)
}

func (M *submodule) Contains(ctx context.Context, v vector, options ...run.Option) (bool, error) {
	if err := M.gens.Module().Check(v); err != nil {
		return false, err
	}
	return M.Includes(ctx, span(M.gens.Module().Matrix(v)), options...)
}

// Includes reports whether N ⊆ M.
func (M *Submodule[E]) Includes(ctx context.Context, N *Submodule[E], options ...run.Option) (bool, error) {
	ok, err := (*submodule)(M).Includes(ctx, (*submodule)(N), options...)
	return ok, typedError[E](err)
}

func (M *submodule) Includes(ctx context.Context, N *submodule, options ...run.Option) (bool, error) {
	if err := M.check(N); err != nil {
		return false, err
	}
	return M.includes(ctx, N.gens, options)
}

// Equal reports whether M and N have the same elements.
func (M *Submodule[E]) Equal(ctx context.Context, N *Submodule[E], options ...run.Option) (bool, error) {
	ok, err := (*submodule)(M).Equal(ctx, (*submodule)(N), options...)
	return ok, typedError[E](err)
}

func (M *submodule) Equal(ctx context.Context, N *submodule, options ...run.Option) (bool, error) {
	if ok, err := M.Includes(ctx, N, options...); !ok {
		return false, err
	}
	if G, H := M.basis.Load(), N.basis.Load(); G != nil && H != nil && G.Matrix().Equal(H.Matrix()) {
		return true, nil
	}
	return N.Includes(ctx, M, options...)
}

// Sum returns M + N, with the generators of M and then those of N. Over a ring.Canonical it continues
// from any basis that M has by now, so adding an equation and asking again is cheap. M stays as it is.
func (M *Submodule[E]) Sum(N *Submodule[E]) (*Submodule[E], error) {
	out, err := (*submodule)(M).Sum((*submodule)(N))
	return (*Submodule[E])(out), err
}

func (M *submodule) Sum(N *submodule) (*submodule, error) {
	if err := M.check(N); err != nil {
		return nil, err
	}
	sum := span(M.gens.Append(N.gens.Rows()...))
	if M.basis.Load() != nil || M.lazy.Load() != nil {
		if twin := M.twin.Load(); twin != nil {
			twin.questions() // which notes its basis
		}
		if l := M.questions(); l != nil {
			sum.lazy.Store(l.With(core.Matrix(N.gens)))
		}
	}
	return sum, nil
}

// In returns the submodule with the same generators over S, whose variables are
// matched by name. S may have another order, more variables, and lack unused ones.
func (M *Submodule[E]) In(S *poly.Ring[E]) (*Submodule[E], error) {
	out, err := (*submodule)(M).In((*poly.Ring[element])(S))
	return (*Submodule[E])(out), err
}

func (M *submodule) In(S *poly.Ring[element]) (*submodule, error) {
	if S == nil {
		return nil, errNil
	}
	gens, err := move(module.NewFree(S, M.gens.Module().Rank(), positions(M.gens.Module())), M.gens)
	if err != nil {
		return nil, err
	}
	return newSubmodule(gens)
}

var errNil = fmt.Errorf("%w: an argument is nil", poly.ErrMismatch)

// check returns an error unless N lies in the same free module as M.
func (M *submodule) check(N *submodule) error {
	if N == nil {
		return errNil
	}
	if F, G := M.gens.Module(), N.gens.Module(); F.Check(G.Zero()) != nil {
		return fmt.Errorf("%w: one argument has %v, and the other %v", poly.ErrMismatch, F, G)
	}
	return nil
}

// checkIdeal returns an error unless J is an ideal of the ring of M.
func (M *submodule) checkIdeal(J *ideal) error {
	if J.submodule() == nil {
		return errNil
	}
	if R := M.gens.Ring(); !R.Equal(J.ring()) {
		return fmt.Errorf("%w: an ideal of %v where one of %v is needed", poly.ErrMismatch, J.ring(), R)
	}
	return nil
}
