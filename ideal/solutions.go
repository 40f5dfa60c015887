package ideal

import (
	"context"
	"errors"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
)

// ErrInfinite says that a quotient is not a finitely generated module over the
// coefficient ring.
var ErrInfinite = errors.New("the quotient is not finitely generated over the coefficient ring")

// Solvable reports whether the generators have a common zero in some field over R.
// Over a field, that is in its algebraic closure. Over ZZ the field may have any
// characteristic, and [Ideal.Constants] says which. It is the opposite of [Ideal.IsUnit].
func (I *Ideal[E]) Solvable(ctx context.Context, options ...run.Option) (bool, error) {
	return (*ideal)(I).Solvable(ctx, options...)
}

func (I *ideal) Solvable(ctx context.Context, options ...run.Option) (bool, error) {
	unit, err := I.IsUnit(ctx, options...)
	return err == nil && !unit, err
}

// FinitelyManySolutions reports whether the generators have finitely many common
// zeros, or none, in each field over R. Over ZZ that is in every characteristic:
// it holds for ⟨2x - 1⟩, and fails for ⟨2x⟩, which vanishes modulo 2.
func (I *Ideal[E]) FinitelyManySolutions(ctx context.Context, options ...run.Option) (bool, error) {
	return (*ideal)(I).FinitelyManySolutions(ctx, options...)
}

func (I *ideal) FinitelyManySolutions(ctx context.Context, options ...run.Option) (bool, error) {
	G, err := I.sub.gradedBasis(ctx, options)
	if err != nil {
		return false, err
	}
	// Let C_i be the ideal of the leading coefficients at the powers of x_i. In a
	// field where no C_i vanishes, the zeros are finitely many. The other fields are
	// those of the ideals I + C_i. And if C_i ⊆ I is proper, then at a minimal prime
	// of C_i the coefficients are artinian, with all powers of x_i standard.
	R, leading := G.Matrix().Ring(), G.Matrix().LeadingTerms()
	for i := range R.NumVariables() {
		C := atPowers(leading, i, 0)
		if one, err := generateOne(ctx, R, C); err != nil {
			return false, err
		} else if one {
			continue
		}
		var constants []polynomial
		for _, c := range C {
			constants = append(constants, R.Constant(c))
		}
		remainders, err := G.NormalForms(ctx, module.FromPolys(R, constants...), options...)
		if err != nil || remainders.IsZero() {
			return false, err
		}
		if ok, err := generated(R, append(constants, G.Polys()...)...).FinitelyManySolutions(ctx, options...); !ok {
			return false, err
		}
	}
	return true, nil
}

// atPowers returns the coefficients of the terms whose monomial is a power of one
// variable, 1 included, at one position.
func atPowers(terms []module.Term[element], variable, position int) []element {
	var coefficients []element
	for _, t := range terms {
		if t.Position == position && t.Monomial.Degree() == int64(t.Monomial.Exponent(variable)) {
			coefficients = append(coefficients, t.Coefficient)
		}
	}
	return coefficients
}

// IsFinite reports whether R[X]/I is finitely generated as an R-module. Over a field
// that is [Ideal.FinitelyManySolutions]. Over ZZ it is more: ZZ[x]/⟨2x - 1⟩ is not.
func (I *Ideal[E]) IsFinite(ctx context.Context, options ...run.Option) (bool, error) {
	return I.sub.IsFinite(ctx, options...)
}

// IsFinite reports whether F/M is finitely generated as an R-module.
func (M *Submodule[E]) IsFinite(ctx context.Context, options ...run.Option) (bool, error) {
	return (*submodule)(M).IsFinite(ctx, options...)
}

func (M *submodule) IsFinite(ctx context.Context, options ...run.Option) (bool, error) {
	G, err := M.gradedBasis(ctx, options)
	if err != nil {
		return false, err
	}
	return bounded(ctx, G.Matrix())
}

// bounded reports whether the leading terms of G generate a power of each variable
// at each position.
func bounded(ctx context.Context, G matrix) (bool, error) {
	leading := G.LeadingTerms()
	for position := range G.Module().Rank() {
		for i := range G.Ring().NumVariables() {
			if ok, err := generateOne(ctx, G.Ring(), atPowers(leading, i, position)); !ok {
				return false, err
			}
		}
	}
	return true, nil
}
