package module

import (
	"context"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/classical"
	"github.com/coherent-go/coherent/poly"
	"github.com/coherent-go/coherent/run"
)

// Jacobian returns the matrix with the derivative of fs[i] by variable j in row i and column j.
func Jacobian[E any](R *poly.Ring[E], fs ...poly.Poly[E]) Matrix[E] {
	return Matrix[E](core.Jacobian((*core.Ring)(R), core.Polys[core.Poly](fs)))
}

// Determinant returns the determinant of a square matrix; that of no rows is 1. It never divides,
// so any ring will do. For n rows it takes about n⁴/4 products of polynomials, and a few times as
// many, but shorter ones, up to n = 12.
func Determinant[E any](ctx context.Context, A Matrix[E], options ...run.Option) (poly.Poly[E], error) {
	f, err := classical.Determinant(ctx, core.Matrix(A), options)
	return poly.Poly[E](f), err
}

// Minors returns the determinants of all the submatrices with k rows and k columns, zeros included.
// They come in the lexicographic order of their rows, and then of their columns. Any ring will do.
// It refuses to list more than 2^24.
func Minors[E any](ctx context.Context, A Matrix[E], k int, options ...run.Option) ([]poly.Poly[E], error) {
	fs, err := classical.Minors(ctx, core.Matrix(A), k, options)
	return core.Polys[poly.Poly[E]](fs), err
}
