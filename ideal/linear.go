package ideal

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/schreyer"
)

// LeftKernel returns the submodule of all x with x·A = 0: the relations among the rows of A. It
// lies in A.Source().
func LeftKernel[E any](ctx context.Context, A module.Matrix[E], options ...run.Option) (*Submodule[E], error) {
	K, err := kernel(ctx, matrix(A), byRow, options)
	return (*Submodule[E])(K), err
}

// SolveLeft reports whether x·A = b has a solution with entries in R[X], that is, whether b is a
// combination of the rows of A. If so it returns one, in A.Source(). The others differ from it by
// the [LeftKernel].
func SolveLeft[E any](ctx context.Context, A module.Matrix[E], b module.Vector[E], options ...run.Option) (x module.Vector[E], ok bool, err error) {
	found, ok, err := solve(ctx, matrix(A), byRow, vector(b), options)
	return module.Vector[E](found), ok, err
}

// Kernel returns the submodule of all x with A·x = 0. Each row of A is an equation,
// and x has an entry for each column.
//
// Deprecated: Everywhere else a matrix acts on the right. Use [LeftKernel] of A.Transpose().
func Kernel[E any](ctx context.Context, A module.Matrix[E], options ...run.Option) (*Submodule[E], error) {
	K, err := kernel(ctx, matrix(A), byColumn, options)
	return (*Submodule[E])(K), err
}

// Solve reports whether A·x = b has a solution with entries in R[X], and returns one
// if so. The others differ from it by the [Kernel]. Each row of A is an equation,
// and b, a vector of A.Source(), has an entry for each.
//
// Deprecated: Everywhere else a matrix acts on the right. Use [SolveLeft] with A.Transpose().
func Solve[E any](ctx context.Context, A module.Matrix[E], b module.Vector[E], options ...run.Option) (x module.Vector[E], ok bool, err error) {
	found, ok, err := solve(ctx, matrix(A), byColumn, vector(b), options)
	return module.Vector[E](found), ok, err
}

// system returns the span of the rows or the columns of A, in the order degrevlex, and the module
// of the unknowns that combine them.
func system(A matrix, side int) (M *submodule, unknowns *module.Free[element], err error) {
	if M, err = newSubmodule(A); err != nil {
		return nil, nil, err
	}
	if unknowns = A.Source(); side == byColumn {
		M, unknowns = span(A.Transpose()), A.Module()
	}
	M, err = M.graded()
	return M, unknowns, err
}

func kernel(ctx context.Context, A matrix, side int, options []run.Option) (*submodule, error) {
	M, unknowns, err := system(A, side)
	if err != nil {
		return nil, err
	}
	S, err := schreyer.Syzygies(ctx, M.gens, options...)
	if err != nil {
		return nil, withoutPartial(err)
	}
	return spanIn(unknowns, S)
}

func solve(ctx context.Context, A matrix, side int, b vector, options []run.Option) (x vector, ok bool, err error) {
	M, unknowns, err := system(A, side)
	if err != nil {
		return x, false, err
	}
	F := M.gens.Module()
	if module.NewFree(A.Ring(), F.Rank(), order.TOP).Check(b) != nil {
		return x, false, fmt.Errorf("%w: a right side of %v for %d equations over %v", poly.ErrMismatch, b.Module(), F.Rank(), A.Ring())
	}
	G, err := M.auxiliaryBasis(ctx, options)
	if err != nil {
		return x, false, err
	}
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
	if X, err = move(unknowns, X); err != nil {
		return x, false, err
	}
	return X.Row(0), true, nil
}
