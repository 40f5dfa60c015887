package ideal

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
)

var (
	// ErrInfinite says that a quotient is not a finitely generated module over the
	// coefficient ring.
	ErrInfinite = errors.New("the quotient is not finitely generated over the coefficient ring")
	// ErrTooLarge says that a list or a matrix would have more than [MaxEntries] entries.
	ErrTooLarge = errors.New("the quotient is too large to list")
)

// MaxEntries is the limit on the length of a list of standard monomials, and on the
// entries of a multiplication matrix.
const MaxEntries = 1 << 24

// Solvable reports whether the generators have a common zero in some field over R.
// Over a field, that is in its algebraic closure. Over ZZ the field may have any
// characteristic, and [Ideal.Constants] says which. It is the opposite of [Ideal.IsUnit].
func (I *Ideal[E]) Solvable(ctx context.Context, options ...run.Option) (bool, error) {
	unit, err := I.IsUnit(ctx, options...)
	return err == nil && !unit, err
}

// FinitelyManySolutions reports whether the generators have finitely many common
// zeros, or none, in each field over R. Over ZZ that is in every characteristic:
// it holds for ⟨2x - 1⟩, and fails for ⟨2x⟩, which vanishes modulo 2.
func (I *Ideal[E]) FinitelyManySolutions(ctx context.Context, options ...run.Option) (bool, error) {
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
		var constants []poly.Poly[E]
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
func atPowers[E any](terms []module.Term[E], variable, position int) []E {
	var coefficients []E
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
	G, err := M.gradedBasis(ctx, options)
	if err != nil {
		return false, err
	}
	return bounded(ctx, G.Matrix())
}

// bounded reports whether the leading terms of G generate a power of each variable
// at each position.
func bounded[E any](ctx context.Context, G module.Matrix[E]) (bool, error) {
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

// StandardMonomials returns, in increasing order, the monomials that are not leading
// terms of M with the coefficient 1. They generate F/M as an R-module, and over a
// field they are a basis. The error wraps [ErrInfinite] or [ErrTooLarge] if they
// cannot be listed.
func (M *Submodule[E]) StandardMonomials(ctx context.Context, options ...run.Option) ([]order.ModuleMonomial, error) {
	G, err := M.Basis(ctx, options...)
	if err != nil {
		return nil, err
	}
	return standardMonomials(job.New(ctx, options), G.Matrix())
}

func standardMonomials[E any](j *job.Job, G module.Matrix[E]) ([]order.ModuleMonomial, error) {
	if ok, err := bounded(j.Ctx, G); err != nil {
		return nil, err
	} else if !ok {
		return nil, ErrInfinite
	}
	tooLarge := fmt.Errorf("%w: it has over %d standard monomials", ErrTooLarge, MaxEntries)
	// The monomials outside all leading monomials are standard, and quick to count.
	switch outside, err := leadingSeries(j, G); {
	case errors.Is(err, order.ErrExponent), err == nil && outside.Degree().Cmp(ring.NewInt(MaxEntries)) > 0:
		return nil, tooLarge
	case err != nil:
		return nil, err
	}
	F, leading := G.Module(), G.LeadingTerms()
	var found []order.ModuleMonomial
	visit := func(m order.ModuleMonomial) error {
		if err := j.Err(); err != nil {
			return err
		}
		if reducible, err := generateOne(j.Ctx, F.Ring(), atDivisors(leading, m)); err != nil || reducible {
			return err
		}
		if len(found) == MaxEntries {
			return tooLarge
		}
		found = append(found, m)
		return nil
	}
	for position := range F.Rank() {
		if err := visit(order.ModuleMonomial{Position: position}); err != nil {
			return nil, err
		}
	}
	// A divisor of a standard monomial is standard. So each is reached exactly once,
	// by way of its last variable.
	for done := 0; done < len(found); {
		m := found[done]
		done++
		for i := max(m.Monomial.Len()-1, 0); i < F.Ring().NumVariables(); i++ {
			if err := visit(m.Mul(order.Variable(i, 1))); err != nil {
				return nil, err
			}
		}
	}
	slices.SortFunc(found, F.Compare)
	return found, nil
}

// atDivisors returns the coefficients of the terms whose monomial divides m.
func atDivisors[E any](terms []module.Term[E], m order.ModuleMonomial) []E {
	var coefficients []E
	for _, t := range terms {
		if t.Divides(m) {
			coefficients = append(coefficients, t.Coefficient)
		}
	}
	return coefficients
}
