package linear

import (
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// Matrix is some rows, and a pivot for each column, which is empty or starts there with a lead.
//
// The long rows of a matrix of F4 come in bundles that lie in the same columns: the multiples, by one
// monomial, of polynomials that were found together. Such a row or pivot has only its first entry in
// Rows or Pivots, and the others in a Tail. That is for a solver that TakesBundles.
type Matrix[C any] struct {
	Pivots, Rows []sparse.Row[C]
	// Bundles has the columns of each bundle. If there are any, there is a tail for each pivot and row.
	Bundles              [][]uint32
	PivotTails, RowTails []Tail[C]
}

// Tail is the entries of a row in the last columns of a bundle, zeros included. A row that is in no bundle has none.
type Tail[C any] struct {
	Bundle  int32
	Entries []C
}

// tail returns the entries that row i has in a bundle.
func (m *Matrix[C]) tail(i int) (row sparse.Row[C]) {
	if len(m.Bundles) == 0 || len(m.RowTails[i].Entries) == 0 {
		return row
	}
	t := m.RowTails[i]
	columns := m.Bundles[t.Bundle]
	return sparse.Row[C]{Columns: columns[len(columns)-len(t.Entries):], Entries: t.Entries}
}

// load puts the rows of a span into a block, and returns their first column.
func (m *Matrix[C]) load(b Block[C], rows span) int {
	for i := rows.from; i < rows.to; i++ {
		if !m.Rows[i].Empty() {
			b.Load(i-rows.from, m.Rows[i])
		}
		if tail := m.tail(i); !tail.Empty() {
			b.Load(i-rows.from, tail)
		}
	}
	return m.first(rows)
}

// first returns the first column of the rows of a span.
func (m *Matrix[C]) first(rows span) int {
	column := len(m.Pivots)
	for _, row := range m.Rows[rows.from:rows.to] {
		if !row.Empty() {
			column = min(column, int(row.Columns[0]))
		}
	}
	return column
}

// pivotEntries returns the number of entries in the pivots from a column on.
func (m *Matrix[C]) pivotEntries(from int) int {
	n := sparse.Entries(m.Pivots[from:])
	for c := from; len(m.Bundles) > 0 && c < len(m.Pivots); c++ {
		n += len(m.PivotTails[c].Entries)
	}
	return n
}

// mixingCost returns the most entries that a block of combinations of some rows subtracts.
func (m *Matrix[C]) mixingCost(rows span) int {
	return m.pivotEntries(m.first(rows)) + m.rowEntries(rows)
}

func (m *Matrix[C]) rowEntries(rows span) (n int) {
	for i := rows.from; i < rows.to; i++ {
		n += m.Rows[i].Len() + m.tail(i).Len()
	}
	return n
}
