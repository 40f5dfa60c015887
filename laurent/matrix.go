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
type Matrix[E any] matrix

type matrix struct {
	free *free
	rows []vector
}

// Matrix returns the matrix with the given rows.
func (F *Free[E]) Matrix(rows ...Vector[E]) Matrix[E] {
	return Matrix[E]((*free)(F).Matrix(vectorsAs[vector](rows)...))
}

func (F *free) Matrix(rows ...vector) matrix {
	own := make([]vector, len(rows))
	for i, v := range rows {
		must(F.check(v.free))
		own[i] = vector{F, F.polys.Import(v.num), v.den}
	}
	return matrix{F, own}
}

// Identity returns the matrix of the unit vectors.
func (F *Free[E]) Identity() Matrix[E] { return Matrix[E]((*free)(F).Identity()) }

func (F *free) Identity() matrix {
	return F.ring.FromMatrix(F.polys.Identity())
}

// FromPolys returns the generators of an ideal, as a matrix of one column.
func FromPolys[E any](R *Ring[E], gens ...Poly[E]) Matrix[E] {
	return Matrix[E](fromPolys((*localization)(R), polysAs[polynomial](gens)))
}

func fromPolys(R *localization, gens []polynomial) matrix {
	F := newFree(R, 1, order.TOP)
	rows := make([]vector, len(gens))
	for i, f := range gens {
		rows[i] = F.Vector(f)
	}
	return matrix{F, rows}
}

// FromMatrix returns A, a matrix over [Ring.Polynomials], as a matrix over R.
func (R *Ring[E]) FromMatrix(A module.Matrix[E]) Matrix[E] {
	return Matrix[E]((*localization)(R).FromMatrix(module.Matrix[element](A)))
}

func (R *localization) FromMatrix(A module.Matrix[element]) matrix {
	must(R.polys.Check(A.Ring().Zero()))
	F := &free{R, A.Module()}
	rows := make([]vector, A.Len())
	for i, v := range A.Rows() {
		rows[i] = vector{free: F, num: v}
	}
	return matrix{F, rows}
}

// Module returns the free module of the rows.
func (A Matrix[E]) Module() *Free[E] { return (*Free[E])(A.free) }

// Ring returns the Laurent ring.
func (A Matrix[E]) Ring() *Ring[E] { return (*Ring[E])(A.free.ring) }

// Source returns the free module with a position for each row, in the order TOP.
// Syzygies and cofactors of the rows are its vectors.
func (A Matrix[E]) Source() *Free[E] { return (*Free[E])(matrix(A).Source()) }

func (A matrix) Source() *free {
	return newFree(A.free.ring, len(A.rows), order.TOP)
}

// Len returns the number of rows.
func (A Matrix[E]) Len() int { return len(A.rows) }

// Row returns row i.
func (A Matrix[E]) Row(i int) Vector[E] { return Vector[E](A.rows[i]) }

// Rows returns the rows in a new slice.
func (A Matrix[E]) Rows() []Vector[E] { return vectorsAs[Vector[E]](slices.Clone(A.rows)) }

// Column returns entry j of each row. Column(0) undoes [FromPolys].
func (A Matrix[E]) Column(j int) []Poly[E] { return polysAs[Poly[E]](matrix(A).Column(j)) }

func (A matrix) Column(j int) []polynomial {
	out := make([]polynomial, len(A.rows))
	for i, v := range A.rows {
		out[i] = v.At(j)
	}
	return out
}

// IsZero reports whether every row is 0.
func (A Matrix[E]) IsZero() bool { return matrix(A).IsZero() }

func (A matrix) IsZero() bool {
	return !slices.ContainsFunc(A.rows, func(v vector) bool { return !v.num.IsZero() })
}

// Equal reports whether A and B have the same ring, dimensions and entries.
func (A Matrix[E]) Equal(B Matrix[E]) bool { return matrix(A).Equal(matrix(B)) }

func (A matrix) Equal(B matrix) bool {
	return A.free.check(B.free) == nil && slices.EqualFunc(A.rows, B.rows, vector.Equal)
}

// Combine returns Σ c_i·(row i), the image of c under A.
func (A Matrix[E]) Combine(c Vector[E]) Vector[E] {
	return Vector[E](matrix(A).Combine(vector(c)))
}

func (A matrix) Combine(c vector) vector { return c.free.Matrix(c).Mul(A).rows[0] }

// Mul returns the product A·B: each row of A combines the rows of B.
func (A Matrix[E]) Mul(B Matrix[E]) Matrix[E] { return Matrix[E](matrix(A).Mul(matrix(B))) }

func (A matrix) Mul(B matrix) matrix {
	must(B.Source().check(A.free))
	nums, den := B.common()
	return apply(B.free, A.rows, func(_ int, v vector) vector {
		return B.free.fraction(nums.Combine(v.num), v.den.Mul(den))
	})
}

// Add returns A + B.
func (A Matrix[E]) Add(B Matrix[E]) Matrix[E] { return Matrix[E](matrix(A).Add(matrix(B))) }

func (A matrix) Add(B matrix) matrix {
	must(A.Source().check(B.Source()))
	return apply(A.free, A.rows, func(i int, v vector) vector { return v.Add(B.rows[i]) })
}

// Sub returns A - B.
func (A Matrix[E]) Sub(B Matrix[E]) Matrix[E] { return Matrix[E](matrix(A).Sub(matrix(B))) }

func (A matrix) Sub(B matrix) matrix {
	return A.Add(apply(B.free, B.rows, func(_ int, v vector) vector { return v.Neg() }))
}

// Transpose returns the matrix of the columns, as vectors of [Matrix.Source].
func (A Matrix[E]) Transpose() Matrix[E] { return Matrix[E](matrix(A).Transpose()) }

func (A matrix) Transpose() matrix {
	F := A.Source()
	nums, den := A.common()
	return apply(F, nums.Transpose().Rows(), func(_ int, v module.Vector[element]) vector { return F.fraction(v, den) })
}

// common returns the numerators of the rows over their least common denominator.
func (A matrix) common() (nums module.Matrix[element], den order.Monomial) {
	for _, v := range A.rows {
		den = den.LCM(v.den)
	}
	rows := make([]module.Vector[element], len(A.rows))
	for i, v := range A.rows {
		rows[i] = v.over(den)
	}
	return A.free.polys.Matrix(rows...), den
}

// apply returns the matrix of F with a row for each item of list.
func apply[V any](F *free, list []V, row func(i int, item V) vector) matrix {
	rows := make([]vector, len(list))
	for i, item := range list {
		rows[i] = row(i, item)
	}
	return matrix{F, rows}
}

// String returns the rows, one on a line. Those of rank one have no brackets.
func (A Matrix[E]) String() string { return matrix(A).String() }

func (A matrix) String() string {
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
