// Package buchberger computes Gröbner bases of ideals and submodules over any
// strongly discrete coherent ring, and with them normal forms and cofactors.
//
// [Basis] is the call to use. It picks its method from the abilities of the ring:
// matrix reduction over a ring with canonical forms, and Buchberger's algorithm on
// saturated sets over any other.
package buchberger

import (
	"context"
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

// Groebner is a Gröbner basis, with the generators that it came from. It is
// immutable and safe to share.
type Groebner[E any] groebner

// groebner and its methods name no handle, not even those for ring.Any, since a program compiles
// every generic type that it can reach.
type groebner core.Basis

func (G *groebner) gens() core.Matrix  { return (*core.Basis)(G).Generators() }
func (G *groebner) basis() core.Matrix { return (*core.Basis)(G).Elements() }

// PartialError says that a budget or the context ended the search for a basis.
type PartialError[E any] struct {
	// Partial has the elements found so far. They lie in the submodule, but
	// are not a Gröbner basis and may not even generate it.
	Partial module.Matrix[E]
	// Err is a *run.BudgetError or the error of the context.
	Err error
}

func (e *PartialError[E]) Error() string {
	return fmt.Sprintf("%v, with a partial basis of %d elements", e.Err, e.Partial.Len())
}

// Unwrap returns the cause.
func (e *PartialError[E]) Unwrap() error { return e.Err }

// interrupted is a [PartialError] without its type.
type interrupted struct {
	error
	partial core.Matrix
}

// typedError gives a partial result the caller's type.
func typedError[E any](err error) error {
	if e, ok := err.(*interrupted); ok { //nolint:errorlint // it has just been made
		return &PartialError[E]{module.Matrix[E](e.partial), e.error}
	}
	return err
}

// Basis returns a Gröbner basis of the submodule that the rows of gens generate.
//
// Over a ring.Canonical it is the reduced strong basis, which depends on the
// submodule and the order alone. Over other rings it is pseudo-reduced (Remark 6.3
// of the paper on coherent rings) and the same on every run. The call ends exactly
// when the leading terms are finitely generated, so always over a noetherian ring.
// If a budget or ctx ends it first, the error is a [*PartialError].
func Basis[E any](ctx context.Context, gens module.Matrix[E], options ...run.Option) (*Groebner[E], error) {
	G, err := newBasis(ctx, core.Matrix(gens), options)
	return (*Groebner[E])(G), typedError[E](err)
}

func newBasis(ctx context.Context, gens core.Matrix, options []run.Option) (_ *groebner, err error) {
	defer job.Catch(&err)
	method, err := choose(matrix(gens))
	if err != nil {
		return nil, err
	}
	basis, err := method.Basis(job.New(ctx, options), gens)
	return finished(gens, basis, method, err)
}

// finished returns the result of a method.
func finished(gens, basis core.Matrix, method core.Bases, err error) (*groebner, error) {
	if job.Interrupted(err) {
		return nil, &interrupted{err, gens.Module().Matrix(basis.Rows()...)}
	} else if err != nil {
		return nil, err
	}
	return (*groebner)(core.NewBasis(gens, basis, method, method.Reducer(basis))), nil
}

// choose returns the best method for the ring of gens.
func choose(gens matrix) (core.Bases, error) {
	if _, err := ring.Need[ring.Ring[element]](gens.Ring().Coefficients()); err != nil {
		return nil, err
	}
	if solver, ok := engine.SolverFor(core.Matrix(gens).Ring().Coefficients()); ok {
		return solver, nil
	}
	return general{}, nil
}

// Matrix returns the elements of the basis, by increasing leading term.
func (G *Groebner[E]) Matrix() module.Matrix[E] { return module.Matrix[E]((*groebner)(G).basis()) }

// Polys returns the elements of the basis of an ideal. It panics with
// poly.ErrMismatch if the rank is not one.
func (G *Groebner[E]) Polys() []poly.Poly[E] { return core.Polys[poly.Poly[E]]((*groebner)(G).Polys()) }

func (G *groebner) Polys() []core.Poly {
	if F := G.basis().Module(); F.Rank() != 1 {
		panic(fmt.Errorf("%w: a submodule of %v is not an ideal", poly.ErrMismatch, F))
	}
	return G.basis().Column(0)
}

// Generators returns the generators as they were given.
func (G *Groebner[E]) Generators() module.Matrix[E] { return module.Matrix[E]((*groebner)(G).gens()) }

// Len returns the number of elements.
func (G *Groebner[E]) Len() int { return (*groebner)(G).basis().Len() }

// String returns the elements, one on a line.
func (G *Groebner[E]) String() string { return (*groebner)(G).basis().String() }
