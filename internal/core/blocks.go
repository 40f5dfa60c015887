package core

import (
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/order"
)

// This file makes matrices from parts. The functions of the same names in package module document it.

// CheckMatrices returns an error that wraps [ErrMismatch] unless the matrices have a ring, and the same.
func CheckMatrices(list ...Matrix) error {
	for _, A := range list {
		if A.free == nil {
			return fmt.Errorf("%w: a matrix of no module", ErrMismatch)
		} else if !A.Ring().Equal(list[0].Ring()) {
			return fmt.Errorf("%w: matrices over %v and %v", ErrMismatch, list[0].Ring(), A.Ring())
		}
	}
	return nil
}

// Jacobian returns the matrix with the derivatives of fs[i] in row i.
func Jacobian(R *Ring, fs []Poly) Matrix {
	must(R.Check(append([]Poly{R.Zero()}, fs...)...))
	F, rows := NewFree(R, len(R.names), order.TOP), make([]Vector, len(fs))
	for i, f := range fs {
		var entries []Entry
		for _, x := range Variables(f) {
			entries = append(entries, Entry{x, f.Derivative(x)})
		}
		rows[i] = F.Collect(entries)
	}
	return Matrix{F, rows}
}

// Submatrix returns the entries of A in the given rows and columns.
func (A Matrix) Submatrix(rows, columns []int) Matrix {
	must(CheckMatrices(A))
	places := map[int][]int{} // of each column of A
	for place, j := range columns {
		if j < 0 || j >= A.free.rank {
			panic(fmt.Errorf("%w: there is no column %d among %d", ErrMismatch, j, A.free.rank))
		}
		places[j] = append(places[j], place)
	}
	F, out := NewFree(A.Ring(), len(columns), order.TOP), make([]Vector, len(rows))
	for k, i := range rows {
		if i < 0 || i >= len(A.rows) {
			panic(fmt.Errorf("%w: there is no row %d among %d", ErrMismatch, i, len(A.rows)))
		}
		var entries []Entry
		for _, e := range A.rows[i].entries {
			for _, place := range places[e.Position] {
				entries = append(entries, Entry{place, e.Poly})
			}
		}
		out[k] = F.Collect(entries)
	}
	return Matrix{F, out}
}

// Stack returns A with the rows of the others below it.
func (A Matrix) Stack(others []Matrix) Matrix {
	must(CheckMatrices(append([]Matrix{A}, others...)...))
	var rows []Vector
	for _, B := range others {
		must(A.free.Check(B.free.Zero()))
		rows = append(rows, B.rows...)
	}
	return A.Append(rows...)
}

// Augment returns A with the others at its right.
func (A Matrix) Augment(others []Matrix) Matrix {
	for _, B := range others {
		if len(B.rows) != len(A.rows) {
			panic(fmt.Errorf("%w: matrices of %d and %d rows", ErrMismatch, len(A.rows), len(B.rows)))
		}
	}
	return sideBySide(slices.Concat([]Matrix{A}, others), false)
}

// BlockDiagonal returns the matrix with A and the others on its diagonal.
func (A Matrix) BlockDiagonal(others []Matrix) Matrix {
	return sideBySide(slices.Concat([]Matrix{A}, others), true)
}

// sideBySide puts each block at the right of the one before, and below it too if they descend.
func sideBySide(blocks []Matrix, descend bool) Matrix {
	must(CheckMatrices(blocks...))
	var entries [][]Entry // of each row
	top, left := 0, 0
	for _, B := range blocks {
		for i, v := range B.rows {
			if top+i == len(entries) {
				entries = append(entries, nil)
			}
			for _, e := range v.entries {
				entries[top+i] = append(entries[top+i], Entry{left + e.Position, e.Poly})
			}
		}
		if left += B.free.rank; descend {
			top += len(B.rows)
		}
	}
	F, rows := NewFree(blocks[0].Ring(), left, order.TOP), make([]Vector, len(entries))
	for i := range rows {
		rows[i] = F.Collect(entries[i])
	}
	return Matrix{F, rows}
}
