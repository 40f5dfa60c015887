package module

import (
	"slices"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/poly"
)

// Matrix is an immutable list of vectors of one free module, its rows. Zero and
// repeated rows keep their places. The zero value belongs to no module.
type Matrix[E any] core.Matrix

// Matrix returns the matrix with the given rows, in the order of F.
func (F *Free[E]) Matrix(rows ...Vector[E]) Matrix[E] {
	return Matrix[E]((*core.Free)(F).Matrix(core.Vectors[core.Vector](rows)...))
}

// Identity returns the matrix of the unit vectors.
func (F *Free[E]) Identity() Matrix[E] { return Matrix[E]((*core.Free)(F).Identity()) }

// FromPolys returns the generators of an ideal, as a matrix of one column.
func FromPolys[E any](R *poly.Ring[E], gens ...poly.Poly[E]) Matrix[E] {
	return Matrix[E](core.FromPolys((*core.Ring)(R), core.Polys[core.Poly](gens)...))
}

// Module returns the free module of the rows.
func (A Matrix[E]) Module() *Free[E] { return (*Free[E])(core.Matrix(A).Module()) }

// Ring returns the polynomial ring, which is nil for the zero value.
func (A Matrix[E]) Ring() *poly.Ring[E] { return (*poly.Ring[E])(core.Matrix(A).Ring()) }

// Source returns the free module with a position for each row, in the order TOP.
// Syzygies and cofactors of the rows are its vectors.
func (A Matrix[E]) Source() *Free[E] { return (*Free[E])(core.Matrix(A).Source()) }

// Len returns the number of rows.
func (A Matrix[E]) Len() int { return core.Matrix(A).Len() }

// Row returns row i.
func (A Matrix[E]) Row(i int) Vector[E] { return Vector[E](core.Matrix(A).Row(i)) }

// Rows returns the rows in a new slice.
func (A Matrix[E]) Rows() []Vector[E] {
	return core.Vectors[Vector[E]](slices.Clone(core.Matrix(A).Rows()))
}

// Column returns entry j of each row. Column(0) undoes [FromPolys].
func (A Matrix[E]) Column(j int) []poly.Poly[E] {
	return core.Polys[poly.Poly[E]](core.Matrix(A).Column(j))
}

// LeadingTerms returns the leading term of each row.
func (A Matrix[E]) LeadingTerms() []Term[E] {
	out := make([]Term[E], A.Len())
	for i, v := range core.Matrix(A).Rows() {
		out[i] = typed[E](v.LeadingTerm())
	}
	return out
}

// Append returns A with more rows.
func (A Matrix[E]) Append(rows ...Vector[E]) Matrix[E] {
	return Matrix[E](core.Matrix(A).Append(core.Vectors[core.Vector](rows)...))
}

// NonZero returns A without its zero rows.
func (A Matrix[E]) NonZero() Matrix[E] { return Matrix[E](core.Matrix(A).NonZero()) }

// IsZero reports whether every row is 0.
func (A Matrix[E]) IsZero() bool { return core.Matrix(A).IsZero() }

// Equal reports whether A and B have the same ring, dimensions and entries.
func (A Matrix[E]) Equal(B Matrix[E]) bool { return core.Matrix(A).Equal(core.Matrix(B)) }

// Combine returns Σ c_i·(row i), the image of c under A.
func (A Matrix[E]) Combine(c Vector[E]) Vector[E] {
	return Vector[E](core.Matrix(A).Combine(core.Vector(c)))
}

// Mul returns the product A·B: each row of A combines the rows of B.
func (A Matrix[E]) Mul(B Matrix[E]) Matrix[E] { return Matrix[E](core.Matrix(A).Mul(core.Matrix(B))) }

// Add returns A + B.
func (A Matrix[E]) Add(B Matrix[E]) Matrix[E] { return Matrix[E](core.Matrix(A).Add(core.Matrix(B))) }

// Sub returns A - B.
func (A Matrix[E]) Sub(B Matrix[E]) Matrix[E] { return Matrix[E](core.Matrix(A).Sub(core.Matrix(B))) }

// Transpose returns the matrix of the columns, as vectors of [Matrix.Source].
func (A Matrix[E]) Transpose() Matrix[E] { return Matrix[E](core.Matrix(A).Transpose()) }

// String returns the rows, one on a line. Those of rank one have no brackets.
func (A Matrix[E]) String() string { return core.Matrix(A).String() }

// Map returns the matrix of G whose entries are the images of those of A. The
// image of 0 is taken to be 0.
func Map[E, F any](G *Free[F], A Matrix[E], image func(poly.Poly[E]) poly.Poly[F]) Matrix[F] {
	return Matrix[F]((*core.Free)(G).Map(core.Matrix(A), func(f core.Poly) core.Poly { return core.Poly(image(poly.Poly[E](f))) }))
}
