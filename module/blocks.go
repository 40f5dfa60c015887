package module

import "github.com/coherent-go/coherent/internal/core"

// Submatrix returns the entries of A in the given rows and columns, which may come in any order and
// repeat. The result has the order TOP. It panics with poly.ErrMismatch if there is no such row or
// column.
func Submatrix[E any](A Matrix[E], rows, columns []int) Matrix[E] {
	return Matrix[E](core.Matrix(A).Submatrix(rows, columns))
}

// Stack returns A with the rows of the others below it, in the order of A. All must have the same
// number of columns. With [Augment] it builds any matrix from its blocks.
func Stack[E any](A Matrix[E], others ...Matrix[E]) Matrix[E] {
	return Matrix[E](core.Matrix(A).Stack(core.Matrices[core.Matrix](others)))
}

// Augment returns A with the columns of the others at its right, in the order TOP. All must have
// the same number of rows.
func Augment[E any](A Matrix[E], others ...Matrix[E]) Matrix[E] {
	return Matrix[E](core.Matrix(A).Augment(core.Matrices[core.Matrix](others)))
}

// BlockDiagonal returns the matrix with A and the others on its diagonal and zeros elsewhere, in the
// order TOP. Its rows generate the direct sum of their submodules.
func BlockDiagonal[E any](A Matrix[E], others ...Matrix[E]) Matrix[E] {
	return Matrix[E](core.Matrix(A).BlockDiagonal(core.Matrices[core.Matrix](others)))
}
