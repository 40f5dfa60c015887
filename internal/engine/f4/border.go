package f4

import "github.com/coherent-go/coherent/internal/engine/sparse"

// Border ends a run over a field that is Done and was never homogenized. For each of some monomials
// that are not standard, it returns the tail of the element of the ideal that leads there and is
// otherwise reduced: the negative of its remainder. A replay of the trace gives these tails.
func (s *State[C]) Border(monomials []uint32) ([]sparse.Row[C], error) {
	m, reducers := s.matrix, make([]int32, len(monomials))
	m.Reset(s.Basis)
	for k, id := range monomials {
		reducers[k] = s.Best(s.Table.At(id))
		m.Add(s.Polys[reducers[k]], s.Table.At(id))
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	begin(s.trace, m)
	for k, i := range reducers {
		m.Rows[k] = m.Rows[k].Tail()
		recordRow(s.trace, m, k, i)
	}
	if err := s.solver.Remainders(&m.Matrix, nil); err != nil {
		return nil, err
	}
	tails := make([]sparse.Row[C], len(monomials))
	for k, i := range reducers {
		tails[k] = m.Poly(m.Rows[k])
		s.trace.result(i, m.Rows[k].Columns, nil)
	}
	s.trace.finish()
	return tails, nil
}
