package ideal

import (
	"context"
	"errors"
	"slices"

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
	M, err := I.sub.cheapest()
	if err != nil {
		return false, err
	}
	G, err := M.leading(ctx, options)
	if err != nil {
		return false, withoutPartial(err)
	}
	// Let C_i be the ideal of the leading coefficients at the powers of x_i. In a
	// field where no C_i vanishes, the zeros are finitely many. The other fields are
	// those of the ideals I + C_i. And if C_i ⊆ I is proper, then at a minimal prime
	// of C_i the coefficients are artinian, with all powers of x_i standard.
	R, at := G.Ring(), atPowers(G)
	for i := range R.NumVariables() {
		C := at(i, 0)
		if one, err := generateOne(ctx, R, C); err != nil {
			return false, err
		} else if one {
			continue
		}
		var constants []polynomial
		for _, c := range C {
			constants = append(constants, R.Constant(c))
		}
		if inside, err := M.includes(ctx, module.FromPolys(R, constants...), options); err != nil || inside {
			return false, withoutPartial(err)
		}
		if ok, err := generated(R, append(constants, G.Column(0)...)...).FinitelyManySolutions(ctx, options...); !ok {
			return false, err
		}
	}
	return true, nil
}

// atPowers returns a function that gives the leading coefficients of G whose monomial is a power
// of one variable, 1 included, at one position.
func atPowers(G matrix) func(variable, position int) []element {
	coefficients := map[[2]int][]element{} // with the variable -1 for the monomial 1
	for _, t := range G.LeadingTerms() {
		if last := t.Monomial.Len() - 1; last < 0 || t.Monomial.Degree() == int64(t.Monomial.Exponent(last)) {
			coefficients[[2]int{last, t.Position}] = append(coefficients[[2]int{last, t.Position}], t.Coefficient)
		}
	}
	return func(variable, position int) []element {
		return slices.Concat(coefficients[[2]int{-1, position}], coefficients[[2]int{variable, position}])
	}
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
	G, err := M.anyLeading(ctx, options)
	if err != nil {
		return false, err
	}
	return bounded(ctx, G)
}

// bounded reports whether the leading terms of G generate a power of each variable
// at each position.
func bounded(ctx context.Context, G matrix) (bool, error) {
	at := atPowers(G)
	for position := range G.Module().Rank() {
		for i := range G.Ring().NumVariables() {
			if ok, err := generateOne(ctx, G.Ring(), at(i, position)); !ok {
				return false, err
			}
		}
	}
	return true, nil
}
