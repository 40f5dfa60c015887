package ideal

import (
	"context"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Ideal is a finitely generated ideal of a polynomial ring R[X]. [New] and [Parse]
// make one. It is immutable and safe to share.
type Ideal[E any] ideal

type ideal struct{ sub *submodule }

// New returns the ideal of R that gens generate. It computes nothing.
func New[E any](R *poly.Ring[E], gens ...poly.Poly[E]) (*Ideal[E], error) {
	out, err := newIdeal((*poly.Ring[element])(R), core.Polys[polynomial](gens))
	return (*Ideal[E])(out), err
}

func newIdeal(R *poly.Ring[element], gens []polynomial) (*ideal, error) {
	A, err := column(R, gens)
	if err != nil {
		return nil, err
	}
	return asIdeal(newSubmodule(A))
}

// Parse is [New] with a generator read from each text.
func Parse[E any](R *poly.Ring[E], texts ...string) (*Ideal[E], error) {
	out, err := parse((*poly.Ring[element])(R), texts)
	return (*Ideal[E])(out), err
}

func parse(R *poly.Ring[element], texts []string) (*ideal, error) {
	if R == nil {
		return nil, errNil
	}
	gens, err := R.ParseAll(texts...)
	if err != nil {
		return nil, err
	}
	return newIdeal(R, gens)
}

// column is module.FromPolys for polynomials that have not been checked.
func column(R *poly.Ring[element], fs []polynomial) (matrix, error) {
	if R == nil {
		return matrix{}, errNil
	}
	if err := R.Check(fs...); err != nil {
		return matrix{}, err
	}
	return module.FromPolys(R, fs...), nil
}

func generated(R *poly.Ring[element], gens ...polynomial) *ideal {
	return &ideal{span(module.FromPolys(R, gens...))}
}

func asIdeal(M *submodule, err error) (*ideal, error) {
	if err != nil {
		return nil, err
	}
	return &ideal{M}, nil
}

// Ring returns the polynomial ring.
func (I *Ideal[E]) Ring() *poly.Ring[E] { return (*poly.Ring[E])(I.sub.gens.Ring()) }

func (I *ideal) ring() *poly.Ring[element] { return I.sub.gens.Ring() }

// Generators returns the generators as they were given or found.
func (I *Ideal[E]) Generators() []poly.Poly[E] { return module.Matrix[E](I.sub.gens).Column(0) }

func (I *ideal) generators() []polynomial { return I.sub.gens.Column(0) }

// Submodule returns I as a submodule of rank one. The two share their basis.
func (I *Ideal[E]) Submodule() *Submodule[E] { return (*Submodule[E])((*ideal)(I).submodule()) }

func (I *ideal) submodule() *submodule {
	if I == nil {
		return nil
	}
	return I.sub
}

// String returns the generators, as in ⟨x^2 + 1, 2*y⟩.
func (I *Ideal[E]) String() string { return (*ideal)(I).String() }

func (I *ideal) String() string {
	return "⟨" + strings.ReplaceAll(I.sub.gens.String(), "\n", ", ") + "⟩"
}

// In returns the ideal with the same generators in S, whose variables are matched
// by name. S may have another order, more variables, and lack unused ones.
func (I *Ideal[E]) In(S *poly.Ring[E]) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.In((*poly.Ring[element])(S)))
}

// Basis returns the Gröbner basis of I in the order of its ring. It is computed
// once, as by [Submodule.Basis].
func (I *Ideal[E]) Basis(ctx context.Context, options ...run.Option) (*buchberger.Groebner[E], error) {
	return I.Submodule().Basis(ctx, options...)
}

// IsZero reports whether I is 0.
func (I *Ideal[E]) IsZero() bool { return I.sub.gens.IsZero() }

// IsUnit reports whether I is the whole ring.
func (I *Ideal[E]) IsUnit(ctx context.Context, options ...run.Option) (bool, error) {
	return (*ideal)(I).IsUnit(ctx, options...)
}

func (I *ideal) IsUnit(ctx context.Context, options ...run.Option) (bool, error) {
	M, err := I.sub.cheapest()
	if err != nil {
		return false, err
	}
	ok, err := M.includes(ctx, M.gens.Module().Identity(), options)
	return ok, withoutPartial(err)
}

// NormalForms returns the remainder of each of fs, all reduced at once. It is 0
// exactly for the members of I. Over a ring.Canonical it depends only on the class
// of the polynomial.
func (I *Ideal[E]) NormalForms(ctx context.Context, fs []poly.Poly[E], options ...run.Option) ([]poly.Poly[E], error) {
	out, err := (*ideal)(I).NormalForms(ctx, core.Polys[polynomial](fs), options...)
	return core.Polys[poly.Poly[E]](out), typedError[E](err)
}

func (I *ideal) NormalForms(ctx context.Context, fs []polynomial, options ...run.Option) ([]polynomial, error) {
	targets, err := column(I.ring(), fs)
	if err != nil {
		return nil, err
	}
	remainders, err := I.sub.NormalForms(ctx, targets, options...)
	if err != nil {
		return nil, err
	}
	return remainders.Column(0), nil
}

// NormalForm is [Ideal.NormalForms] for one polynomial.
func (I *Ideal[E]) NormalForm(ctx context.Context, f poly.Poly[E], options ...run.Option) (poly.Poly[E], error) {
	out, err := (*ideal)(I).NormalForm(ctx, polynomial(f), options...)
	return poly.Poly[E](out), typedError[E](err)
}

func (I *ideal) NormalForm(ctx context.Context, f polynomial, options ...run.Option) (polynomial, error) {
	remainders, err := I.NormalForms(ctx, []polynomial{f}, options...)
	if err != nil {
		return polynomial{}, err
	}
	return remainders[0], nil
}

// Contains reports whether f lies in I. For cofactors, use [Submodule.Lift].
func (I *Ideal[E]) Contains(ctx context.Context, f poly.Poly[E], options ...run.Option) (bool, error) {
	ok, err := (*ideal)(I).Contains(ctx, polynomial(f), options...)
	return ok, typedError[E](err)
}

func (I *ideal) Contains(ctx context.Context, f polynomial, options ...run.Option) (bool, error) {
	targets, err := column(I.ring(), []polynomial{f})
	if err != nil {
		return false, err
	}
	return I.sub.includes(ctx, targets, options)
}

// Includes reports whether J ⊆ I.
func (I *Ideal[E]) Includes(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	return I.Submodule().Includes(ctx, J.Submodule(), options...)
}

// Equal reports whether I and J have the same elements.
func (I *Ideal[E]) Equal(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	return I.Submodule().Equal(ctx, J.Submodule(), options...)
}

// Sum returns I + J, with the generators of I and then those of J. It continues from a basis of I,
// as [Submodule.Sum] does.
func (I *Ideal[E]) Sum(J *Ideal[E]) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.Sum((*ideal)(J).submodule()))
}
