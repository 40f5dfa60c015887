package core

import "unsafe"

// The handles of one kind have the same underlying type, so Go converts one to another. It does
// not convert slices of them. These functions do, in place.

type polyHandle interface {
	~struct {
		_ [0]func()
		*node
	}
}

// Polys returns a list of polynomials as one of other handles.
func Polys[To, From polyHandle](list []From) []To { return *(*[]To)(unsafe.Pointer(&list)) }

type vectorHandle interface {
	~struct {
		free    *Free
		entries []Entry
	}
}

// Vectors returns a list of vectors as one of other handles.
func Vectors[To, From vectorHandle](list []From) []To { return *(*[]To)(unsafe.Pointer(&list)) }

// MatrixHandle is a [Matrix], or a handle of one.
type MatrixHandle interface {
	~struct {
		free *Free
		rows []Vector
	}
}

// Matrices returns a list of matrices as one of other handles.
func Matrices[To, From MatrixHandle](list []From) []To { return *(*[]To)(unsafe.Pointer(&list)) }
