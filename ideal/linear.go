package ideal

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// Kernel returns the submodule of all x with A·x = 0. Each row of A is an equation,
// and x has an entry for each column. For the relations among the rows, see
// schreyer.Syzygies.
func Kernel[E any](ctx context.Context, A module.Matrix[E], options ...run.Option) (*Submodule[E], error) {
	out, err := kernel(ctx, matrix(A), options)
	return (*Submodule[E])(out), err
}

func kernel(ctx context.Context, A matrix, options []run.Option) (*submodule, error) {
	columns, err := columnSpace(A)
	if err != nil {
		return nil, err
	}
	S, err := schreyer.Syzygies(ctx, columns.gens, options...)
	if err != nil {
		return nil, withoutPartial(err)
	}
	return spanIn(A.Module(), S)
}

// Solve reports whether A·x = b has a solution with entries in R[X], and returns one
// if so. The others differ from it by the [Kernel]. Each row of A is an equation,
// and b, a vector of A.Source(), has an entry for each.
func Solve[E any](ctx context.Context, A module.Matrix[E], b module.Vector[E], options ...run.Option) (x module.Vector[E], ok bool, err error) {
	out, ok, err := solve(ctx, matrix(A), vector(b), options)
	return module.Vector[E](out), ok, err
}

func solve(ctx context.Context, A matrix, b vector, options []run.Option) (x vector, ok bool, err error) {
	columns, err := columnSpace(A)
	if err != nil {
		return x, false, err
	}
	if A.Source().Check(b) != nil {
		return x, false, fmt.Errorf("%w: a right side of %v for %d equations over %v", poly.ErrMismatch, b.Module(), A.Len(), A.Ring())
	}
	G, err := columns.auxiliaryBasis(ctx, options)
	if err != nil {
		return x, false, err
	}
	F := columns.gens.Module()
	targets, err := move(F, b.Module().Matrix(b))
	if err != nil {
		return x, false, err
	}
	X, err := G.Lift(ctx, targets, options...)
	if errors.Is(err, buchberger.ErrNotMember) {
		return x, false, nil
	} else if err != nil {
		return x, false, withoutPartial(err)
	}
	if X, err = move(A.Module(), X); err != nil {
		return x, false, err
	}
	return X.Row(0), true, nil
}

// columnSpace returns the span of the columns of A, in the order degrevlex.
func columnSpace(A matrix) (*submodule, error) {
	if _, err := newSubmodule(A); err != nil {
		return nil, err
	}
	return span(A.Transpose()).graded()
}
