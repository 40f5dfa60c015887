package ideal

import (
	"context"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// If every monomial with a variable of T is greater than all those without, the
// elements of a basis of M ⊆ R[T,X]^r that are free of T are a basis of M ∩ R[X]^r.
// This holds over any ring R: an element that is free of T is divided by them alone.

// Eliminate returns the polynomials of I in which the named variables do not occur,
// as an ideal of the ring of the other variables. That ring keeps the order lex,
// deglex or degrevlex; any other becomes degrevlex. [Ideal.In] brings the result
// back. For an unknown name the error wraps poly.ErrVariables.
func (I *Ideal[E]) Eliminate(ctx context.Context, variables []string, options ...run.Option) (*Ideal[E], error) {
	return asIdeal(I.sub.Eliminate(ctx, variables, options...))
}

// Eliminate returns the vectors of M in which the named variables do not occur,
// over the ring of the other variables. See [Ideal.Eliminate].
func (M *Submodule[E]) Eliminate(ctx context.Context, variables []string, options ...run.Option) (*Submodule[E], error) {
	F, R := M.Module(), M.gens.Ring()
	names := R.Variables()
	for _, name := range variables {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("%w: %q is not a variable of %v", poly.ErrVariables, name, R)
		}
	}
	var gone, kept []string
	for _, name := range names {
		if slices.Contains(variables, name) {
			gone = append(gone, name)
		} else {
			kept = append(kept, name)
		}
	}
	if len(gone) == 0 {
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
	S, err := eliminationRing(R, gone, kept)
	if err != nil {
		return nil, err
	}
	N, err := spanIn(module.NewFree(S, F.Rank(), order.TOP), M.gens)
	if err != nil {
		return nil, err
	}
	return N.dropVariables(ctx, len(gone), module.NewFree(small, F.Rank(), positions(F)), options)
}

// eliminationRing returns the ring over the coefficients of R with two blocks of
// variables, each in the order degrevlex.
func eliminationRing[E any](R *poly.Ring[E], gone, kept []string) (*poly.Ring[E], error) {
	var o order.Order = order.DegRevLex
	if len(gone) > 0 && len(kept) > 0 {
		o = order.Blocks(order.Block{Size: len(gone), Order: o}, order.Block{Size: len(kept), Order: o})
	}
	return poly.NewRing(R.Coefficients(), o, slices.Concat(gone, kept)...)
}

// dropVariables returns the part of M without the first k variables, in F. The
// order of M must eliminate them.
func (M *Submodule[E]) dropVariables(ctx context.Context, k int, F *module.Free[E], options []run.Option) (*Submodule[E], error) {
	G, err := M.auxiliaryBasis(ctx, options)
	if err != nil {
		return nil, err
	}
	rows := slices.DeleteFunc(G.Matrix().Rows(), func(v module.Vector[E]) bool {
		return usesFirst(k, v.LeadingTerm().Monomial)
	})
	return spanIn(F, M.Module().Matrix(rows...))
}

// usesFirst reports whether m has one of the first k variables.
func usesFirst(k int, m order.Monomial) bool {
	return slices.ContainsFunc(m.Exponents(k), func(e int) bool { return e > 0 })
}

// Constants returns generators of the ideal I ∩ R of the coefficient ring: none if
// it is 0, and otherwise just one over a ring.Canonical.
//
// Over ZZ that number says where the equations have a solution. If there is one, n,
// they have a solution in a field of characteristic p exactly when p divides n. If
// there is none, they have one over the complex numbers, and so in all but finitely
// many characteristics.
func (I *Ideal[E]) Constants(ctx context.Context, options ...run.Option) ([]E, error) {
	G, err := I.sub.gradedBasis(ctx, options)
	if err != nil {
		return nil, err
	}
	var constants []E
	for _, g := range G.Polys() {
		if g.IsConstant() {
			constants = append(constants, g.LeadingTerm().Coefficient)
		}
	}
	return constants, nil
}
