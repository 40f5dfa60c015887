package macaulay

import (
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// Remainders returns the remainder of each polynomial by the reducers of b. The scales
// are those of linear.Solver.ReduceScaled.
func (m *Matrix[C]) Remainders(s *linear.Solver[C], b *Basis[C], polys []sparse.Row[C], scales []C) ([]sparse.Row[C], error) {
	m.Reset(b)
	for _, p := range polys {
		m.Add(p, nil)
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	if err := s.Remainders(&m.Matrix, scales); err != nil {
		return nil, err
	}
	out := make([]sparse.Row[C], len(polys))
	for i, row := range m.Rows {
		out[i] = m.Poly(row)
	}
	return out, nil
}

// ProductRemainder is Remainders for the one polynomial f·g, where neither is zero, and a basis without families.
//
// The solver makes the product too. Term k of g gets a column t_k before all others, whose
// pivot is t_k plus f times its monomial, and the row is -g on these columns.
func (m *Matrix[C]) ProductRemainder(s *linear.Solver[C], b *Basis[C], f, g sparse.Row[C], scales []C) (sparse.Row[C], error) {
	m.Reset(b)
	if err := m.pattern.pushMultiples(f.Columns, g.Columns); err != nil {
		return sparse.Row[C]{}, err
	}
	if err := m.Close(); err != nil {
		return sparse.Row[C]{}, err
	}
	n := uint32(g.Len())
	m.pattern.prependColumns(n)
	m.Pivots = append(m.Pivots, make([]sparse.Row[C], n)...)
	copy(m.Pivots[n:], m.Pivots)
	entries := sparse.Join([]C{b.Ring.One()}, f.Entries)
	row := sparse.Row[C]{Columns: m.pattern.arena.take(g.Len()), Entries: make([]C, n)}
	for k := range n {
		m.Pivots[k] = sparse.Row[C]{Columns: m.pattern.products[k].columns, Entries: entries}
		row.Columns[k], row.Entries[k] = k, b.Ring.Neg(g.Entries[k])
	}
	m.Rows = append(m.Rows, row)
	if err := s.Remainders(&m.Matrix, scales); err != nil {
		return sparse.Row[C]{}, err
	}
	for i := range m.Rows[0].Columns {
		m.Rows[0].Columns[i] -= n
	}
	return m.Poly(m.Rows[0]), nil
}
