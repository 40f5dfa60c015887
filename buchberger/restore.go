package buchberger

import (
	"context"
	"errors"
	"fmt"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
)

// ErrNotBasis is wrapped by the error of [Restore] for rows that are not a Gröbner basis of the
// submodule.
var ErrNotBasis = errors.New("not a Gröbner basis of the submodule")

// Restore returns [Basis] of gens, once it has checked that the rows of stored are a Gröbner basis
// of the same submodule, in the order of gens. They need not be reduced, or strong, or sorted. If
// they are not a basis, the error wraps [ErrNotBasis] and says why.
//
// Only a basis of gens can show that the rows lie in its span, so the call costs as much as
// [Basis]. To check just that the rows are a basis of their own span, pass them as gens too: then
// all that is left to do is to reduce their S-pairs to 0.
func Restore[E any](ctx context.Context, gens, stored module.Matrix[E], options ...run.Option) (*Groebner[E], error) {
	G, err := restore(ctx, core.Matrix(gens), core.Matrix(stored), options)
	return (*Groebner[E])(G), typedError[E](err)
}

func restore(ctx context.Context, gens, stored core.Matrix, options []run.Option) (*groebner, error) {
	stored, err := inModuleOf(gens, stored)
	if err != nil {
		return nil, err
	}
	G, err := newBasis(ctx, gens, options)
	if err != nil {
		return nil, err
	}
	remainders, err := G.NormalForms(ctx, stored, options...)
	if err != nil {
		return nil, err
	}
	for i, r := range remainders.Rows() {
		if !r.IsZero() {
			return nil, fmt.Errorf("%w: row %d lies outside it", ErrNotBasis, i+1)
		}
	}
	_, missing, err := division.DivideAll(ctx, leadingTerms(G.basis()), leadingTerms(stored), options...)
	if err != nil {
		return nil, err
	}
	if missing = missing.NonZero(); missing.Len() > 0 {
		return nil, fmt.Errorf("%w: the leading terms do not generate %v", ErrNotBasis, missing.Module().Matrix(missing.Row(0)))
	}
	return G, nil
}

// RestoreTrusted is [Restore] without the check. The caller vouches that the rows of stored are a
// Gröbner basis of the submodule of gens, in the order of gens. If they are not, the answers of
// the result are meaningless. If the generators were not kept, pass stored for them too.
//
// Any Gröbner basis will do, so it may come from another program. The result has it in the form
// that [Basis] promises, and that takes no S-pair. Only over the algebras and products of package
// algebra are the pairs reduced again, as normal forms there need a basis over the rings below.
func RestoreTrusted[E any](ctx context.Context, gens, stored module.Matrix[E], options ...run.Option) (*Groebner[E], error) {
	G, err := restoreTrusted(ctx, core.Matrix(gens), core.Matrix(stored), options)
	return (*Groebner[E])(G), err
}

func restoreTrusted(ctx context.Context, gens, stored core.Matrix, options []run.Option) (_ *groebner, err error) {
	defer job.Catch(&err)
	if stored, err = inModuleOf(gens, stored); err != nil {
		return nil, err
	}
	method, err := choose(matrix(gens))
	if err != nil {
		return nil, err
	}
	j, basis := job.New(ctx, options), stored.NonZero()
	if err := j.Step(run.Progress{Phase: "basis", Basis: basis.Len()}); err != nil {
		return nil, err
	}
	reducing := method
	switch tuned := method.(type) {
	case engine.Engine:
		basis, err = reducedStrong(j, tuned, basis)
	case general:
		var reduced matrix
		reduced, err = pseudoReduce(ctx, matrix(basis), options)
		basis = core.Matrix(reduced).ByLeadingMonomial()
	default:
		// A ring's own solver remembers the generators of its basis, so it cannot also lift to gens.
		reducing = basis.Ring().Coefficients().Delegate.Solver()
		basis, err = reducing.Basis(j, basis)
	}
	if err != nil {
		return nil, err
	}
	return (*groebner)(core.NewBasis(gens, basis, method, reducing.Reducer(basis))), nil
}

// inModuleOf returns the rows of A in the free module of gens, and so in its order.
func inModuleOf(gens, A core.Matrix) (core.Matrix, error) {
	if err := gens.Module().Check(A.Module().Zero()); err != nil {
		return core.Matrix{}, err
	}
	return gens.Module().Matrix(A.Rows()...), nil
}

func leadingTerms(A core.Matrix) matrix {
	rows := make([]core.Vector, A.Len())
	for i, v := range A.Rows() {
		rows[i] = A.Module().FromTerms([]core.ModuleTerm{v.LeadingTerm()})
	}
	return matrix(A.Module().AdoptRows(rows))
}
