package buchberger

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// ErrNotMember is wrapped by the error of [Groebner.Lift] for a target outside the
// submodule.
var ErrNotMember = errors.New("not a member of the submodule")

// NormalForms returns the remainder of each row of targets by G. It is 0 exactly
// for the members of the submodule. Over a ring.Canonical it depends only on the
// class of the row.
func (G *Groebner[E]) NormalForms(ctx context.Context, targets module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := (*groebner)(G).NormalForms(ctx, core.Matrix(targets), options...)
	return module.Matrix[E](out), err
}

func (G *groebner) NormalForms(ctx context.Context, targets core.Matrix, options ...run.Option) (_ core.Matrix, err error) {
	defer job.Catch(&err)
	F := G.basis().Module()
	if err := F.Check(targets.Module().Zero()); err != nil {
		return core.Matrix{}, err
	}
	if other := targets.Module(); other.Ring() != F.Ring() || other.Order() != order.TOP || F.Order() != order.TOP {
		targets = F.Matrix(targets.Rows()...)
	}
	return (*core.Basis)(G).Reducer()(job.New(ctx, options), targets)
}

// NormalForm is [Groebner.NormalForms] for one polynomial and the basis of an ideal.
func (G *Groebner[E]) NormalForm(ctx context.Context, f poly.Poly[E], options ...run.Option) (poly.Poly[E], error) {
	out, err := (*groebner)(G).NormalForm(ctx, core.Poly(f), options...)
	return poly.Poly[E](out), err
}

func (G *groebner) NormalForm(ctx context.Context, f core.Poly, options ...run.Option) (core.Poly, error) {
	if err := G.basis().Ring().Check(f); err != nil {
		return core.Poly{}, err
	}
	r, err := G.NormalForms(ctx, core.FromPolys(f.Ring(), f), options...)
	if err != nil {
		return core.Poly{}, err
	}
	return r.Row(0).At(0), nil
}

// Lift returns the cofactors C with C·G.Generators() = targets. They refer to the
// generators exactly as given, zeros and repeats included. If a target is outside
// the submodule, the error wraps [ErrNotMember].
func (G *Groebner[E]) Lift(ctx context.Context, targets module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := (*groebner)(G).Lift(ctx, core.Matrix(targets), options...)
	return module.Matrix[E](out), err
}

func (G *groebner) Lift(ctx context.Context, targets core.Matrix, options ...run.Option) (_ core.Matrix, err error) {
	defer job.Catch(&err)
	remainders, err := G.NormalForms(ctx, targets, options...)
	if err != nil {
		return core.Matrix{}, err
	}
	for i, r := range remainders.Rows() {
		if !r.IsZero() {
			return core.Matrix{}, fmt.Errorf("target %d is %w", i+1, ErrNotMember)
		}
	}
	return (*core.Basis)(G).Method().Lift(job.New(ctx, options), G.gens(), G.basis().Module().Matrix(targets.Rows()...))
}

// Member reports whether f lies in the ideal. If so, it returns a cofactor for each
// generator as given, with f = Σ cofactors[j]·gens[j].
func (G *Groebner[E]) Member(ctx context.Context, f poly.Poly[E], options ...run.Option) (cofactors []poly.Poly[E], ok bool, err error) {
	out, ok, err := (*groebner)(G).Member(ctx, core.Poly(f), options...)
	return core.Polys[poly.Poly[E]](out), ok, err
}

func (G *groebner) Member(ctx context.Context, f core.Poly, options ...run.Option) (cofactors []core.Poly, ok bool, err error) {
	if err := G.basis().Ring().Check(f); err != nil {
		return nil, false, err
	}
	C, err := G.Lift(ctx, core.FromPolys(f.Ring(), f), options...)
	if errors.Is(err, ErrNotMember) {
		return nil, false, nil
	} else if err != nil {
		return nil, false, err
	}
	return C.Row(0).Polys(), true, nil
}
