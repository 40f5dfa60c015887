package linear

import (
	"bytes"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// marks has a byte for each column of a block: 0 if the column is known to be
// zero, else 1. They let a sweep of a sparse block skip most of it.
type marks []byte

// Next implements Block.
func (m marks) Next(column int) int {
	if column < len(m) && m[column] != 0 {
		return column
	}
	if skip := bytes.IndexByte(m[min(column, len(m)):], 1); skip >= 0 {
		return column + skip
	}
	return -1
}

// resize returns n zeros, in the memory of zeros if they fit.
func resize[S ~[]T, T any](zeros S, n int) S {
	if n <= cap(zeros) {
		return zeros[:n]
	}
	return make(S, n, strategy.Spacious(n))
}

// gather collects rows in a buffer, so that each can be allocated at its own size.
type gather[C any] struct {
	columns []uint32
	entries []C
}

// add has a statement for each slice, since only then is an append in place free of the
// collector's write barrier. Other hot loops of the engine do the same.
func (g *gather[C]) add(column int, entry C) {
	g.columns = append(g.columns, uint32(column))
	g.entries = append(g.entries, entry)
}

// flush returns the row so far, and starts another.
//
//go:noinline
func (g *gather[C]) flush() sparse.Row[C] {
	if len(g.columns) == 0 {
		return sparse.Row[C]{}
	}
	row := sparse.Row[C]{Columns: slices.Clone(g.columns), Entries: slices.Clone(g.entries)}
	g.columns = g.columns[:0]
	g.entries = g.entries[:0]
	return row
}
