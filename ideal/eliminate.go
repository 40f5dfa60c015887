package ideal

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/engine/space"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Eliminate returns the polynomials of I in which the named variables do not occur,
// as an ideal of the ring of the other variables. That ring keeps the order lex,
// deglex or degrevlex; any other becomes degrevlex. [Ideal.In] brings the result
// back. For an unknown name the error wraps poly.ErrVariables.
func (I *Ideal[E]) Eliminate(ctx context.Context, variables []string, options ...run.Option) (*Ideal[E], error) {
	return typedIdeal[E](I.sub.Eliminate(ctx, variables, options...))
}

// Eliminate returns the vectors of M in which the named variables do not occur,
// over the ring of the other variables. See [Ideal.Eliminate].
func (M *Submodule[E]) Eliminate(ctx context.Context, variables []string, options ...run.Option) (*Submodule[E], error) {
	out, err := (*submodule)(M).Eliminate(ctx, variables, options...)
	return (*Submodule[E])(out), err
}

func (M *submodule) Eliminate(ctx context.Context, variables []string, options ...run.Option) (*submodule, error) {
	F, R := M.gens.Module(), M.gens.Ring()
	names := R.Variables()
	for _, name := range variables {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("%w: %q is not a variable of %v", poly.ErrVariables, name, R)
		}
	}
	var kept []string
	gone := make([]bool, len(names))
	for i, name := range names {
		if gone[i] = slices.Contains(variables, name); !gone[i] {
			kept = append(kept, name)
		}
	}
	if len(kept) == len(names) {
		return M, nil
	}
	o, standard := R.Order().(order.Standard)
	if !standard {
		o = order.DegRevLex
	}
	small, err := poly.NewRing(R.Coefficients(), o, kept...)
	if err != nil {
		return nil, err
	}
	return eliminate(ctx, M.gens, space.Elimination{Variables: gone}, module.NewFree(small, F.Rank(), positions(F)), options)
}

// eliminate returns the part of the span of gens that x spares. F has the variables and
// positions that are left.
func eliminate(ctx context.Context, gens matrix, x space.Elimination, F *module.Free[element], options []run.Option) (_ *submodule, err error) {
	defer job.Catch(&err)
	if tuned, ok := engineFor(gens.Ring()); ok {
		part, err := tuned.Eliminate(job.New(ctx, options), core.Matrix(gens), x, (*core.Free)(F))
		if err != nil {
			return nil, err
		}
		return span(matrix(part)), nil
	}
	o, m := x.Orders()
	S, err := poly.NewRing(gens.Ring().Coefficients(), o, gens.Ring().Variables()...)
	if err != nil {
		return nil, err
	}
	M, err := spanIn(module.NewFree(S, gens.Module().Rank(), m), gens)
	if err != nil {
		return nil, err
	}
	G, err := M.auxiliaryBasis(ctx, options)
	if err != nil {
		return nil, err
	}
	var rows []vector
	for _, v := range G.Matrix().Rows() {
		if x.Spares(v.LeadingTerm().ModuleMonomial) {
			entries := v.Polys()[x.Positions:]
			for i, f := range entries {
				entries[i] = contract(F.Ring(), f, x)
			}
			rows = append(rows, F.Vector(entries...))
		}
	}
	return span(F.Matrix(rows...)), nil
}

// contract returns f, which x spares, in S, the ring of the variables that are left.
func contract(S *poly.Ring[element], f polynomial, x space.Elimination) polynomial {
	monomials := slices.Clone(core.Poly(f).Monomials())
	var exponents []int
	for k, m := range monomials {
		exponents = exponents[:0]
		for i := range m.Len() {
			if x.Variables == nil || !x.Variables[i] {
				exponents = append(exponents, m.Exponent(i))
			}
		}
		monomials[k] = order.NewMonomial(exponents...)
	}
	return polynomial((*core.Ring)(S).Rename(core.Poly(f), monomials))
}

// variableRange returns the elimination of the variables from..to-1 of n.
func variableRange(from, to, n int) space.Elimination {
	gone := make([]bool, n)
	for i := from; i < to; i++ {
		gone[i] = true
	}
	return space.Elimination{Variables: gone}
}

// Constants returns generators of the ideal I ∩ R of the coefficient ring: none if
// it is 0, and otherwise just one over a ring.Canonical.
//
// Over ZZ that number says where the equations have a solution. If there is one, n,
// they have a solution in a field of characteristic p exactly when p divides n. If
// there is none, they have one over the complex numbers, and so in all but finitely
// many characteristics.
func (I *Ideal[E]) Constants(ctx context.Context, options ...run.Option) ([]E, error) {
	out, err := (*ideal)(I).Constants(ctx, options...)
	return core.UnboxAll[E](out), err
}

func (I *ideal) Constants(ctx context.Context, options ...run.Option) ([]element, error) {
	G, err := I.sub.anyLeading(ctx, options)
	if err != nil {
		return nil, err
	}
	return constantsOf(G), nil
}

// constantsOf returns the constants in the basis of an ideal.
func constantsOf(G matrix) (constants []element) {
	for _, g := range G.Column(0) {
		if g.IsConstant() {
			constants = append(constants, g.LeadingTerm().Coefficient)
		}
	}
	return constants
}
