package schreyer

import (
	"context"
	"slices"

	"github.com/coherent-go/coherent/division"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/run"
	"github.com/coherent-go/coherent/syzygy"
)

// OfBasis returns a Gröbner basis, for the order of [Module], of the syzygies of a
// Gröbner basis G. It is Algorithm 7.2 of the paper on coherent rings, on only those
// syzygies of terms that bring a new leading term. If G is not a Gröbner basis,
// the error is [ErrNotBasis].
func OfBasis[E any](ctx context.Context, G module.Matrix[E], options ...run.Option) (module.Matrix[E], error) {
	out, err := ofBasis(ctx, matrix(G), options)
	return module.Matrix[E](out), err
}

func ofBasis(ctx context.Context, G matrix, options []run.Option) (_ matrix, err error) {
	defer job.Catch(&err)
	if _, err := ring.Need[ring.Ring[element]](G.Ring().Coefficients()); err != nil {
		return matrix{}, err
	}
	// A syzygy leads at its first entry (Theorem 7.4), and syzygy.Generators
	// spans the last entries, so it gets the list backwards.
	rows := G.Rows()
	slices.Reverse(rows)
	backwards, err := syzygy.Generators(ctx, G.Module().Matrix(rows...), options...)
	if err != nil {
		return matrix{}, err
	}
	S := backwards.Rows()
	for i, s := range S {
		entries := s.Polys()
		slices.Reverse(entries)
		S[i] = s.Module().Vector(entries...)
	}
	slices.Reverse(S)
	return lift(ctx, G, Module(G).Matrix(S...))
}

// lift turns syzygies S of the leading terms of G into syzygies of G, by
// subtracting the quotients of S·G.
func lift(ctx context.Context, G, S matrix) (matrix, error) {
	q, r, err := division.DivideAll(ctx, S.Mul(G), G)
	if err != nil {
		return matrix{}, err
	}
	if !r.IsZero() {
		return matrix{}, ErrNotBasis
	}
	return S.Sub(q), nil
}
