package buchberger

import (
	"context"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/run"
)

// Certificate returns the two matrices that show G to span what its generators do:
//
//	T·G.Generators() = G.Matrix(),  Q·G.Matrix() = G.Generators().
//
// T can be far larger than the basis, so it is computed only here.
func (G *Groebner[E]) Certificate(ctx context.Context, options ...run.Option) (T, Q module.Matrix[E], err error) {
	out, other, err := (*groebner)(G).Certificate(ctx, options...)
	return module.Matrix[E](out), module.Matrix[E](other), err
}

func (G *groebner) Certificate(ctx context.Context, options ...run.Option) (T, Q core.Matrix, err error) {
	if T, err = G.Lift(ctx, G.basis(), options...); err != nil {
		return T, Q, err
	}
	quotients, _, err := division.DivideAll(ctx, matrix(G.gens()), matrix(G.basis()))
	return T, core.Matrix(quotients), err
}

// Certify returns the rows of [Basis], and cofactors with cofactors·gens = basis.
// It is the verify.Prover that comes with the library.
func Certify[E any](ctx context.Context, gens module.Matrix[E], options ...run.Option) (basis, cofactors module.Matrix[E], err error) {
	G, err := Basis(ctx, gens, options...)
	if err != nil {
		return basis, cofactors, err
	}
	if cofactors, err = G.Lift(ctx, G.Matrix(), options...); err != nil {
		return basis, cofactors, err
	}
	return G.Matrix(), cofactors, nil
}
