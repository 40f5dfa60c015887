package ideal

import (
	"context"
	"strings"

	"github.com/coherent-go/coherent/buchberger"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Ideal is a finitely generated ideal of a polynomial ring R[X]. [New] and [Parse]
// make one. It is immutable and safe to share.
type Ideal[E any] struct{ sub *Submodule[E] }

// New returns the ideal of R that gens generate. It computes nothing.
func New[E any](R *poly.Ring[E], gens ...poly.Poly[E]) (*Ideal[E], error) {
	A, err := column(R, gens)
	if err != nil {
		return nil, err
	}
	return asIdeal(Span(A))
}

// Parse is [New] with a generator read from each text.
func Parse[E any](R *poly.Ring[E], texts ...string) (*Ideal[E], error) {
	if R == nil {
		return nil, errNil
	}
	gens, err := R.ParseAll(texts...)
	if err != nil {
		return nil, err
	}
	return New(R, gens...)
}

// column is module.FromPolys for polynomials that have not been checked.
func column[E any](R *poly.Ring[E], fs []poly.Poly[E]) (module.Matrix[E], error) {
	if R == nil {
		return module.Matrix[E]{}, errNil
	}
	if err := R.Check(fs...); err != nil {
		return module.Matrix[E]{}, err
	}
	return module.FromPolys(R, fs...), nil
}

func generated[E any](R *poly.Ring[E], gens ...poly.Poly[E]) *Ideal[E] {
	return &Ideal[E]{span(module.FromPolys(R, gens...))}
}

func asIdeal[E any](M *Submodule[E], err error) (*Ideal[E], error) {
	if err != nil {
		return nil, err
	}
	return &Ideal[E]{M}, nil
}

// Ring returns the polynomial ring.
func (I *Ideal[E]) Ring() *poly.Ring[E] { return I.sub.gens.Ring() }

// Generators returns the generators as they were given or found.
func (I *Ideal[E]) Generators() []poly.Poly[E] { return I.sub.gens.Column(0) }

// Submodule returns I as a submodule of rank one. The two share their basis.
func (I *Ideal[E]) Submodule() *Submodule[E] {
	if I == nil {
		return nil
	}
	return I.sub
}

// String returns the generators, as in ⟨x^2 + 1, 2*y⟩.
func (I *Ideal[E]) String() string {
	return "⟨" + strings.ReplaceAll(I.sub.String(), "\n", ", ") + "⟩"
}

// In returns the ideal with the same generators in S, whose variables are matched
// by name. S may have another order, more variables, and lack unused ones.
func (I *Ideal[E]) In(S *poly.Ring[E]) (*Ideal[E], error) { return asIdeal(I.sub.In(S)) }

// Basis returns the Gröbner basis of I in the order of its ring. It is computed
// once, as by [Submodule.Basis].
func (I *Ideal[E]) Basis(ctx context.Context, options ...run.Option) (*buchberger.Groebner[E], error) {
	return I.sub.Basis(ctx, options...)
}

// IsZero reports whether I is 0.
func (I *Ideal[E]) IsZero() bool { return I.sub.IsZero() }

// IsUnit reports whether I is the whole ring.
func (I *Ideal[E]) IsUnit(ctx context.Context, options ...run.Option) (bool, error) {
	constants, err := I.Constants(ctx, options...)
	if err != nil {
		return false, err
	}
	return generateOne(ctx, I.Ring(), constants)
}

// NormalForms returns the remainder of each of fs, all reduced at once. It is 0
// exactly for the members of I. Over a ring.Canonical it depends only on the class
// of the polynomial.
func (I *Ideal[E]) NormalForms(ctx context.Context, fs []poly.Poly[E], options ...run.Option) ([]poly.Poly[E], error) {
	targets, err := column(I.Ring(), fs)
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
	remainders, err := I.NormalForms(ctx, []poly.Poly[E]{f}, options...)
	if err != nil {
		return poly.Poly[E]{}, err
	}
	return remainders[0], nil
}

// Contains reports whether f lies in I. For cofactors, use Member of the basis.
func (I *Ideal[E]) Contains(ctx context.Context, f poly.Poly[E], options ...run.Option) (bool, error) {
	remainder, err := I.NormalForm(ctx, f, options...)
	return err == nil && remainder.IsZero(), err
}

// Includes reports whether J ⊆ I.
func (I *Ideal[E]) Includes(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	return I.sub.Includes(ctx, J.Submodule(), options...)
}

// Equal reports whether I and J have the same elements.
func (I *Ideal[E]) Equal(ctx context.Context, J *Ideal[E], options ...run.Option) (bool, error) {
	return I.sub.Equal(ctx, J.Submodule(), options...)
}

// Sum returns I + J, with the generators of I and then those of J.
func (I *Ideal[E]) Sum(J *Ideal[E]) (*Ideal[E], error) { return asIdeal(I.sub.Sum(J.Submodule())) }
