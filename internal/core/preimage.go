package core

import "github.com/coherent-go/coherent/internal/job"

// Trimmer is a [Solver] that computes modulo submodules, and keeps generators few. Over a field it
// gives homogeneous input the least number.
type Trimmer interface {
	// Preimage returns generators of the vectors s with s·gens in the span of modulo. The rows
	// of known are such vectors, and the result generates only together with them.
	Preimage(j *job.Job, gens, modulo, known Matrix) (Matrix, error)
	// Trim returns the indices of some rows of gens that, together with known, span all.
	Trim(j *job.Job, gens, known Matrix) ([]int, error)
}

// Map is a matrix that may stay packed until someone asks for it.
type Map struct {
	Rows   int
	Target *Free
	// Matrix returns the same on each call, and is safe to share.
	Matrix func() Matrix
	// Unpack is Matrix for a caller that may be interrupted, and keeps the result itself.
	Unpack func(*job.Job) (Matrix, error)
	// Print, unless it is nil, visits the text of each entry of row i that is not zero, by increasing
	// position, without unpacking the matrix. A text lasts only for its visit. It is safe to share.
	Print func(i int, visit func(position int, text []byte))
}

// MapOf returns a map that is not packed.
func MapOf(A Matrix) Map {
	return Map{Rows: A.Len(), Target: A.free, Matrix: func() Matrix { return A }, Unpack: func(j *job.Job) (Matrix, error) { return A, j.Err() }}
}

// Moved returns the rows of A as vectors of F, with each entry at its position plus offset. Entries
// that fall outside F are left out.
func (A Matrix) Moved(F *Free, offset int) Matrix {
	rows := make([]Vector, len(A.rows))
	for i, v := range A.rows {
		entries := make([]Entry, 0, len(v.entries))
		for _, e := range v.entries {
			if e.Position += offset; 0 <= e.Position && e.Position < F.rank {
				entries = append(entries, e)
			}
		}
		rows[i] = F.Adopt(entries)
	}
	return Matrix{F, rows}
}

// Multiples returns each f times each unit vector of F.
func (F *Free) Multiples(fs []Poly) Matrix {
	rows := make([]Vector, 0, len(fs)*F.rank)
	for i := range F.rank {
		for _, f := range fs {
			rows = append(rows, F.Collect([]Entry{{i, f}}))
		}
	}
	return Matrix{F, rows}
}

// Pick returns the rows of A with the given indices.
func (A Matrix) Pick(indices []int) Matrix {
	rows := make([]Vector, len(indices))
	for k, i := range indices {
		rows[k] = A.rows[i]
	}
	return Matrix{A.free, rows}
}
