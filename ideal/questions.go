package ideal

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// This file has the questions that need not wait for the reduced basis: see engine.Lazy.

// questions returns what the engine knows of M, or nil if it does not serve the ring.
func (M *submodule) questions() *engine.Lazy {
	if M.lazy.Load() == nil {
		M.lazy.CompareAndSwap(nil, engine.NewLazy(core.Matrix(M.gens)))
	}
	l := M.lazy.Load()
	if G := (*core.Basis)(M.basis.Load()); G != nil && l != nil {
		l.Keep(G.Elements(), G.Reducer())
	}
	return l
}

// ask is the boundary of a question: it checks the targets, and gives an interruption the type that
// one of [Submodule.Basis] has.
func (M *submodule) ask(ctx context.Context, targets matrix, options []run.Option, do func(*job.Job, core.Matrix) error) (err error) {
	defer job.Catch(&err)
	F := M.gens.Module()
	if err := F.Check(targets.Module().Zero()); err != nil {
		return err
	}
	if err = do(job.New(ctx, options), core.Matrix(F.Matrix(targets.Rows()...))); job.Interrupted(err) && !errors.As(err, new(*buchberger.PartialError[element])) {
		return &buchberger.PartialError[element]{Partial: F.Matrix(), Err: err}
	}
	return err
}

// NormalForms returns the remainder of each row of targets, all reduced at once. It is 0 exactly for
// the members of M. Over a ring.Canonical it depends only on the class of the row, and only as much of a
// basis is computed as the targets need.
func (M *Submodule[E]) NormalForms(ctx context.Context, targets module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := (*submodule)(M).NormalForms(ctx, matrix(targets), options...)
	return module.Matrix[E](out), typedError[E](err)
}

func (M *submodule) NormalForms(ctx context.Context, targets matrix, options ...run.Option) (rest matrix, err error) {
	if G := M.basis.Load(); G != nil {
		return G.NormalForms(ctx, targets, options...)
	}
	err = M.ask(ctx, targets, options, func(j *job.Job, targets core.Matrix) error {
		if l := M.questions(); l != nil {
			found, err := l.NormalForms(j, targets)
			rest = matrix(found)
			return err
		}
		if vanish, err := engine.Vanishes(j, core.Matrix(M.gens), targets); vanish || err != nil {
			rest = matrix(targets.Sub(targets))
			return err
		}
		G, err := M.Basis(ctx, options...)
		if err == nil {
			rest, err = G.NormalForms(ctx, matrix(targets), options...)
		}
		return err
	})
	if err != nil {
		return matrix{}, err
	}
	return rest, nil
}

// includes reports whether all rows of targets lie in M.
func (M *submodule) includes(ctx context.Context, targets matrix, options []run.Option) (ok bool, err error) {
	if M.basis.Load() != nil || M.questions() == nil {
		rest, err := M.NormalForms(ctx, targets, options...)
		return err == nil && rest.IsZero(), err
	}
	err = M.ask(ctx, targets, options, func(j *job.Job, targets core.Matrix) (err error) {
		ok, err = M.questions().Includes(j, targets)
		return err
	})
	return ok, err
}

// Lift returns the cofactors C with C·M.Generators() = targets, as [buchberger.Groebner.Lift] does, but
// without waiting for the basis. If a target is outside M, the error wraps [buchberger.ErrNotMember].
func (M *Submodule[E]) Lift(ctx context.Context, targets module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := (*submodule)(M).Lift(ctx, matrix(targets), options...)
	return module.Matrix[E](out), typedError[E](err)
}

func (M *submodule) Lift(ctx context.Context, targets matrix, options ...run.Option) (C matrix, err error) {
	tuned, ok := engineFor(M.gens.Ring())
	if !ok {
		G, err := M.Basis(ctx, options...)
		if err != nil {
			return C, err
		}
		return G.Lift(ctx, targets, options...)
	}
	if ok, err = M.includes(ctx, targets, options); !ok {
		return C, cmp.Or(err, fmt.Errorf("a target is %w", buchberger.ErrNotMember))
	}
	err = M.ask(ctx, targets, options, func(j *job.Job, targets core.Matrix) error {
		found, err := tuned.Lift(j, core.Matrix(M.gens), targets)
		C = matrix(found)
		return err
	})
	return C, err
}

// Needed reports whether all rows of targets lie in M. If so it returns the indices of some generators,
// in increasing order, whose span holds them too. It finds no cofactors, which can be exponentially long.
//
// Generators are left out for as long as the rest can be shown to suffice, within a few times the work
// of the first answer. So none of those returned is needless, unless the problem is a large one.
func (M *Submodule[E]) Needed(ctx context.Context, targets module.Matrix[E], options ...run.Option) (generators []int, ok bool, err error) {
	generators, ok, err = (*submodule)(M).Needed(ctx, matrix(targets), options)
	return generators, ok, typedError[E](err)
}

func (M *submodule) Needed(ctx context.Context, targets matrix, options []run.Option) (generators []int, ok bool, err error) {
	if ok, err = M.includes(ctx, targets, options); !ok {
		return nil, false, err
	}
	err = M.ask(ctx, targets, options, func(j *job.Job, targets core.Matrix) (err error) {
		generators, err = engine.Needed(j, core.Matrix(M.gens), targets, func(try *job.Job, gens core.Matrix) (bool, error) {
			if l := engine.NewLazy(gens); l != nil {
				return l.Includes(try, targets)
			}
			return span(matrix(gens)).includes(ctx, matrix(targets), options)
		})
		return err
	})
	return generators, err == nil, err
}

// Needed is [Submodule.Needed] for one polynomial. For 1, it gives equations that have no common
// solution: what a solver calls an unsatisfiable core.
func (I *Ideal[E]) Needed(ctx context.Context, f poly.Poly[E], options ...run.Option) (generators []int, ok bool, err error) {
	generators, ok, err = (*ideal)(I).Needed(ctx, polynomial(f), options)
	return generators, ok, typedError[E](err)
}

func (I *ideal) Needed(ctx context.Context, f polynomial, options []run.Option) ([]int, bool, error) {
	targets, err := column(I.ring(), []polynomial{f})
	if err != nil {
		return nil, false, err
	}
	return I.sub.Needed(ctx, targets, options)
}

// ErrNotCircuit says that an ideal is not that of a circuit: see [Ideal.Counterexample].
var ErrNotCircuit = engine.ErrNotCircuit

// Counterexample returns a value for each variable, such that all generators vanish, the inputs are 0 or
// 1, and f does not vanish. It returns nil if there is no such point. If all inputs are bits, that is
// exactly when f lies in I.
//
// I must be a circuit, or the error wraps [ErrNotCircuit]. That is, each generator is x² - x for a variable that
// is 0 or 1, or a gate u·(x - v) for a unit u, and no variable x has two gates. The value v has only variables
// that are declared after x, or in all gates only variables before x. The inputs are the variables without a gate.
func (I *Ideal[E]) Counterexample(ctx context.Context, f poly.Poly[E], options ...run.Option) ([]E, error) {
	point, err := (*ideal)(I).Counterexample(ctx, polynomial(f), options)
	return core.UnboxAll[E](point), err
}

func (I *ideal) Counterexample(ctx context.Context, f polynomial, options []run.Option) (_ []element, err error) {
	defer job.Catch(&err)
	if err := I.ring().Check(f); err != nil {
		return nil, err
	}
	return engine.Witness(job.New(ctx, options), core.Matrix(I.sub.gens), core.Poly(f))
}

// cheapest returns M in an order in which a basis is likely to cost least: its own, if it has a basis
// there or is a circuit, and otherwise degrevlex.
func (M *submodule) cheapest() (*submodule, error) {
	if l := M.questions(); l != nil && l.IsNearlyBasis() {
		return M, nil
	}
	return M.graded()
}

// LeadingTerms returns those of [Submodule.Basis], in the same order. It leaves the tails alone, and so can
// be far quicker.
func (M *Submodule[E]) LeadingTerms(ctx context.Context, options ...run.Option) ([]module.Term[E], error) {
	G, err := (*submodule)(M).leading(ctx, options)
	if err != nil {
		return nil, typedError[E](err)
	}
	return module.Matrix[E](G).LeadingTerms(), nil
}

// leading returns a Gröbner basis with the leading terms of the reduced one, in the same order.
func (M *submodule) leading(ctx context.Context, options []run.Option) (G matrix, err error) {
	l := M.questions()
	if l == nil || M.basis.Load() != nil {
		whole, err := M.Basis(ctx, options...)
		if err != nil {
			return G, err
		}
		return whole.Matrix(), nil
	}
	err = M.ask(ctx, M.gens.Module().Matrix(), options, func(j *job.Job, _ core.Matrix) error {
		found, err := l.Strong(j)
		if err == nil {
			G = matrix(core.Matrix(M.gens).Module().Matrix(found.Rows()...).ByLeadingMonomial())
		}
		return err
	})
	return G, err
}

// anyLeading is leading in the cheapest order, for a fact that does not depend on it.
func (M *submodule) anyLeading(ctx context.Context, options []run.Option) (matrix, error) {
	M, err := M.cheapest()
	if err != nil {
		return matrix{}, err
	}
	G, err := M.leading(ctx, options)
	return G, withoutPartial(err)
}
