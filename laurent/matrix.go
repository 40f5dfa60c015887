package laurent

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/order"
)

// Matrix is an immutable list of vectors of one free module, its rows. Zero and
// repeated rows keep their places. The zero value belongs to no module.
type Matrix[E any] struct {
	free *Free[E]
	rows []Vector[E]
}

// Matrix returns the matrix with the given rows.
func (F *Free[E]) Matrix(rows ...Vector[E]) Matrix[E] {
	own := make([]Vector[E], len(rows))
	for i, v := range rows {
		must(F.check(v.free))
		own[i] = Vector[E]{F, F.polys.Import(v.num), v.den}
	}
	return Matrix[E]{F, own}
}

// Identity returns the matrix of the unit vectors.
func (F *Free[E]) Identity() Matrix[E] { return F.ring.FromMatrix(F.polys.Identity()) }

// FromPolys returns the generators of an ideal, as a matrix of one column.
func FromPolys[E any](R *Ring[E], gens ...Poly[E]) Matrix[E] {
	F := NewFree(R, 1, order.TOP)
	rows := make([]Vector[E], len(gens))
	for i, f := range gens {
		rows[i] = F.Vector(f)
	}
	return Matrix[E]{F, rows}
}

// FromMatrix returns A, a matrix over [Ring.Polynomials], as a matrix over R.
func (R *Ring[E]) FromMatrix(A module.Matrix[E]) Matrix[E] {
	must(R.polys.Check(A.Ring().Zero()))
	F := &Free[E]{R, A.Module()}
	rows := make([]Vector[E], A.Len())
	for i, v := range A.Rows() {
		rows[i] = Vector[E]{free: F, num: v}
	}
	return Matrix[E]{F, rows}
}

// Module returns the free module of the rows.
func (A Matrix[E]) Module() *Free[E] { return A.free }

// Ring returns the Laurent ring.
func (A Matrix[E]) Ring() *Ring[E] { return A.free.ring }

// Source returns the free module with a position for each row, in the order TOP.
// Syzygies and cofactors of the rows are its vectors.
func (A Matrix[E]) Source() *Free[E] { return NewFree(A.free.ring, len(A.rows), order.TOP) }

// Len returns the number of rows.
func (A Matrix[E]) Len() int { return len(A.rows) }

// Row returns row i.
func (A Matrix[E]) Row(i int) Vector[E] { return A.rows[i] }

// Rows returns the rows in a new slice.
func (A Matrix[E]) Rows() []Vector[E] { return slices.Clone(A.rows) }

// Column returns entry j of each row. Column(0) undoes [FromPolys].
func (A Matrix[E]) Column(j int) []Poly[E] {
	out := make([]Poly[E], len(A.rows))
	for i, v := range A.rows {
		out[i] = v.At(j)
	}
	return out
}

// IsZero reports whether every row is 0.
func (A Matrix[E]) IsZero() bool {
	return !slices.ContainsFunc(A.rows, func(v Vector[E]) bool { return !v.IsZero() })
}

// Equal reports whether A and B have the same ring, dimensions and entries.
func (A Matrix[E]) Equal(B Matrix[E]) bool {
	return A.free.check(B.free) == nil && slices.EqualFunc(A.rows, B.rows, Vector[E].Equal)
}

// Combine returns Σ c_i·(row i), the image of c under A.
func (A Matrix[E]) Combine(c Vector[E]) Vector[E] { return c.free.Matrix(c).Mul(A).rows[0] }

// Mul returns the product A·B: each row of A combines the rows of B.
func (A Matrix[E]) Mul(B Matrix[E]) Matrix[E] {
	must(B.Source().check(A.free))
	nums, den := B.common()
	return apply(B.free, A.rows, func(_ int, v Vector[E]) Vector[E] {
		return B.free.fraction(nums.Combine(v.num), v.den.Mul(den))
	})
}

// Add returns A + B.
func (A Matrix[E]) Add(B Matrix[E]) Matrix[E] {
	must(A.Source().check(B.Source()))
	return apply(A.free, A.rows, func(i int, v Vector[E]) Vector[E] { return v.Add(B.rows[i]) })
}

// Sub returns A - B.
func (A Matrix[E]) Sub(B Matrix[E]) Matrix[E] {
	return A.Add(apply(B.free, B.rows, func(_ int, v Vector[E]) Vector[E] { return v.Neg() }))
}

// Transpose returns the matrix of the columns, as vectors of [Matrix.Source].
func (A Matrix[E]) Transpose() Matrix[E] {
	F := A.Source()
	nums, den := A.common()
	return apply(F, nums.Transpose().Rows(), func(_ int, v module.Vector[E]) Vector[E] { return F.fraction(v, den) })
}

// common returns the numerators of the rows over their least common denominator.
func (A Matrix[E]) common() (nums module.Matrix[E], den order.Monomial) {
	for _, v := range A.rows {
		den = den.LCM(v.den)
	}
	rows := make([]module.Vector[E], len(A.rows))
	for i, v := range A.rows {
		rows[i] = v.over(den)
	}
	return A.free.polys.Matrix(rows...), den
}

// apply returns the matrix of F with a row for each item of list.
func apply[E, V any](F *Free[E], list []V, row func(i int, item V) Vector[E]) Matrix[E] {
	rows := make([]Vector[E], len(list))
	for i, item := range list {
		rows[i] = row(i, item)
	}
	return Matrix[E]{F, rows}
}

// String returns the rows, one on a line. Those of rank one have no brackets.
func (A Matrix[E]) String() string {
	var text strings.Builder
	for _, v := range A.rows {
		if A.free.Rank() == 1 {
			fmt.Fprintln(&text, v.At(0))
		} else {
			fmt.Fprintln(&text, v)
		}
	}
	return strings.TrimSuffix(text.String(), "\n")
}
