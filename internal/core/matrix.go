package core

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/coherent-go/coherent/order"
)

// Matrix is a module.Matrix, whose methods document those of the same names here.
type Matrix struct {
	free *Free
	rows []Vector
}

// Matrix returns the matrix with the given rows, in the order of F.
func (F *Free) Matrix(rows ...Vector) Matrix {
	own := make([]Vector, len(rows))
	for i, v := range rows {
		own[i] = F.Import(v)
	}
	return Matrix{F, own}
}

// Identity returns the matrix of the unit vectors.
func (F *Free) Identity() Matrix {
	rows := make([]Vector, F.rank)
	for i := range rows {
		rows[i] = F.Unit(i)
	}
	return Matrix{F, rows}
}

// FromPolys returns the generators of an ideal, as a matrix of one column.
func FromPolys(R *Ring, gens ...Poly) Matrix {
	F := NewFree(R, 1, order.TOP)
	rows, entries := make([]Vector, len(gens)), make([]Entry, len(gens))
	for i, f := range gens {
		entries[i].Poly = f
		rows[i] = F.Collect(entries[i : i+1 : i+1])
	}
	return Matrix{F, rows}
}

// Module returns the free module of the rows.
func (A Matrix) Module() *Free { return A.free }

// Ring returns the polynomial ring.
func (A Matrix) Ring() *Ring { return A.free.Ring() }

// Source returns the free module with a position for each row, in the order TOP.
// Syzygies and cofactors of the rows are its vectors.
func (A Matrix) Source() *Free { return NewFree(A.free.ring, len(A.rows), order.TOP) }

// Len returns the number of rows.
func (A Matrix) Len() int { return len(A.rows) }

// Row returns row i.
func (A Matrix) Row(i int) Vector { return A.rows[i] }

// Rows returns the rows, which must not be changed.
func (A Matrix) Rows() []Vector { return A.rows }

// Column returns entry j of each row. Column(0) undoes [FromPolys].
func (A Matrix) Column(j int) []Poly {
	out := make([]Poly, len(A.rows))
	for i, v := range A.rows {
		out[i] = v.At(j)
	}
	return out
}

// Append returns A with more rows.
func (A Matrix) Append(rows ...Vector) Matrix {
	all := slices.Concat(A.rows, rows)
	for i, v := range rows {
		all[len(A.rows)+i] = A.free.Import(v)
	}
	return Matrix{A.free, all}
}

// NonZero returns A without its zero rows.
func (A Matrix) NonZero() Matrix {
	return Matrix{A.free, slices.DeleteFunc(slices.Clone(A.rows), Vector.IsZero)}
}

// ByLeadingMonomial returns A with its rows by increasing leading monomial, and equal ones as they were.
func (A Matrix) ByLeadingMonomial() Matrix {
	leading, sorted := make([]order.ModuleMonomial, len(A.rows)), make([]int, len(A.rows))
	for i, v := range A.rows {
		leading[i], sorted[i] = v.LeadingTerm().ModuleMonomial, i
	}
	slices.SortFunc(sorted, func(i, k int) int { return cmp.Or(A.free.Compare(leading[i], leading[k]), i-k) })
	rows := make([]Vector, len(sorted))
	for to, from := range sorted {
		rows[to] = A.rows[from]
	}
	return Matrix{A.free, rows}
}

// IsZero reports whether every row is 0.
func (A Matrix) IsZero() bool {
	return !slices.ContainsFunc(A.rows, func(v Vector) bool { return !v.IsZero() })
}

// Equal reports whether A and B have the same ring, dimensions and entries.
func (A Matrix) Equal(B Matrix) bool {
	return A.free.Check(B.free.Zero()) == nil && slices.EqualFunc(A.rows, B.rows, Vector.Equal)
}

// Combine returns Σ c_i·(row i), the image of c under A.
func (A Matrix) Combine(c Vector) Vector {
	must(A.Source().Check(c))
	var entries []Entry
	for _, e := range c.entries {
		entries = append(entries, A.rows[e.Position].Mul(e.Poly).entries...)
	}
	return A.free.Collect(entries)
}

// Mul returns the product A·B: each row of A combines the rows of B.
func (A Matrix) Mul(B Matrix) Matrix {
	must(B.Source().Check(A.free.Zero()))
	rows := make([]Vector, len(A.rows))
	for i, v := range A.rows {
		rows[i] = B.Combine(v)
	}
	return Matrix{B.free, rows}
}

// Add returns A + B.
func (A Matrix) Add(B Matrix) Matrix { return A.zip(B, Vector.Add) }

// Sub returns A - B.
func (A Matrix) Sub(B Matrix) Matrix { return A.zip(B, Vector.Sub) }

func (A Matrix) zip(B Matrix, op func(v, w Vector) Vector) Matrix {
	if len(A.rows) != len(B.rows) {
		panic(fmt.Errorf("%w: matrices of %d and %d rows", ErrMismatch, len(A.rows), len(B.rows)))
	}
	rows := make([]Vector, len(A.rows))
	for i, v := range A.rows {
		rows[i] = op(v, B.rows[i])
	}
	return Matrix{A.free, rows}
}

// Transpose returns the matrix of the columns, as vectors of [Matrix.Source].
func (A Matrix) Transpose() Matrix {
	F := A.Source()
	columns := slices.Repeat([]Vector{F.Zero()}, A.free.rank)
	for i, v := range A.rows {
		for _, e := range v.entries {
			columns[e.Position].entries = append(columns[e.Position].entries, Entry{i, e.Poly})
		}
	}
	return Matrix{F, columns}
}

// String returns the rows, one on a line. Those of rank one have no brackets.
func (A Matrix) String() string {
	lines := make([]string, len(A.rows))
	for i, v := range A.rows {
		if A.free.rank == 1 {
			lines[i] = v.At(0).String()
		} else {
			lines[i] = v.String()
		}
	}
	return strings.Join(lines, "\n")
}

// Map returns the matrix of F whose entries are the images of those of A. The
// image of 0 is taken to be 0.
func (F *Free) Map(A Matrix, image func(Poly) Poly) Matrix {
	must(F.CheckLength(A.free.rank))
	rows := make([]Vector, len(A.rows))
	for i, v := range A.rows {
		entries := make([]Entry, len(v.entries))
		for k, e := range v.entries {
			entries[k] = Entry{e.Position, image(e.Poly)}
		}
		rows[i] = F.Collect(entries)
	}
	return Matrix{F, rows}
}

// Over returns the matrix over R with the coefficients of A sent through image.
func (A Matrix) Over(R *Ring, image func(Any) Any) Matrix {
	return NewFree(R, A.free.rank, A.free.order).Map(A, func(f Poly) Poly { return R.Map(f, image) })
}

// Reordered returns the rows of A as vectors of F, whose ring may have another order.
func (F *Free) Reordered(A Matrix) Matrix {
	return F.Map(A, func(f Poly) Poly { return F.ring.Rename(f, f.monomials) })
}

// Polys returns the entries of A that are not zero, row by row.
func (A Matrix) Polys() (fs []Poly) {
	for _, v := range A.rows {
		for _, e := range v.entries {
			fs = append(fs, e.Poly)
		}
	}
	return fs
}
