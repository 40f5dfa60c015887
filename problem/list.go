package problem

import (
	"cmp"

	"github.com/coherent-go/coherent/internal/chain"
	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/laurent"
	"github.com/coherent-go/coherent/module"
	"github.com/coherent-go/coherent/problem/internal/export"
	"github.com/coherent-go/coherent/ring"
	"github.com/coherent-go/coherent/schreyer"
)

// List is the rows of a matrix of any element type, ready to be written. The text of a row is made
// only when it is written, so a large matrix is never held as text.
type List struct {
	// Name is its name in another system: a letter, then letters, digits and _. The default is I.
	Name string
	// Vectors puts the rows in brackets even if they have one entry.
	Vectors bool

	header Header
	rows   export.Rows
}

// NewList returns the rows of A.
func NewList[E any](A module.Matrix[E]) List { return newList(core.Matrix(A)) }

// NewMapList returns the rows of r.Map(i), and panics as that does. It can often write them without
// unpacking the map, which takes longer than the writing and several times the memory.
func NewMapList[E any](r *schreyer.Resolution[E], i int) List {
	return newMapList((*chain.Resolution)(r).Packed(i))
}

// NewLaurentList returns the rows of A.
func NewLaurentList[E any](A laurent.Matrix[E]) List {
	return newLaurentList(laurent.Matrix[ring.Any](A))
}

func newList(A core.Matrix) List {
	if A.Module() == nil {
		return List{}
	}
	return newMapList(core.MapOf(A))
}

func newMapList(A core.Map) List {
	rows := export.Rows{Count: A.Rows, Rank: A.Target.Rank(), Plain: A.Target.Ring().Coefficients().BuiltIn, Print: A.Print}
	rows.Entry = func(i, k int) (int, export.Entry) {
		entries := A.Matrix().Row(i).Entries()
		if k == len(entries) {
			return 0, nil
		}
		return entries[k].Position, &entries[k].Poly
	}
	return List{header: headerOf(A.Target), rows: rows}
}

func newLaurentList(A laurent.Matrix[ring.Any]) List {
	if A.Module() == nil {
		return List{}
	}
	l := newList(core.Matrix(A.Module().Matrix().Clear()))
	l.header.Laurent, l.rows.Count = A.Ring().Invertible(), A.Len()
	l.rows.Entry = func(i, k int) (int, export.Entry) {
		if k == A.Module().Rank() {
			return 0, nil
		}
		return k, printed(A.Row(i).At(k).String())
	}
	return l
}

// printed is the text of a polynomial.
type printed string

func (p printed) Append(dst []byte) []byte { return append(dst, p...) }

// Len returns the number of rows.
func (l List) Len() int { return l.rows.Count }

// Rank returns the number of entries of each row.
func (l List) Rank() int { return l.rows.Rank }

// Append appends row i as a problem file has it. It panics if there is no such row.
func (l List) Append(dst []byte, i int) []byte { return export.Brackets.Append(dst, l.export(), i) }

// AppendJSON appends row i as JSON: a polynomial is a string, and a vector an array of strings. It
// panics if there is no such row.
func (l List) AppendJSON(dst []byte, i int) []byte { return export.JSON.Append(dst, l.export(), i) }

// AppendSparse appends the entries of row i that are not zero, each with its position from 0, as in
// {0: x, 5: y}. It panics if there is no such row.
func (l List) AppendSparse(dst []byte, i int) []byte {
	return export.Brackets.AppendSparse(dst, l.rows, i)
}

// AppendSparseJSON is [List.AppendSparse] in JSON, as in [[0,"x"],[5,"y"]].
func (l List) AppendSparseJSON(dst []byte, i int) []byte {
	return export.JSON.AppendSparse(dst, l.rows, i)
}

func (l List) export() export.Rows {
	rows := l.rows
	rows.Name, rows.Bare = cmp.Or(l.Name, "I"), rows.Rank == 1 && !l.Vectors
	return rows
}
