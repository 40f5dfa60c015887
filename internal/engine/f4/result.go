package f4

import (
	"cmp"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// sorted returns the reducers by increasing leading monomial.
//
//go:noinline
func (s *State[C]) sorted() []int32 {
	return distinct(s.All(), func(i, j int32) int { return cmp.Or(s.Table.Compare(s.Leading(i), s.Leading(j)), int(i-j)) })
}

// Elements ends the run, and returns the reducers so far, by increasing leading monomial.
// With an error it returns some of them.
func (s *State[C]) Elements() (out []sparse.Row[C], err error) {
	err = s.dehomogenize()
	out = slices.Grow(out, s.size)
	for _, i := range s.sorted() {
		out = append(out, s.Polys[i])
	}
	return out, err
}

// Reduced returns the Elements whose leading monomial is wanted, with reduced tails. Once
// Done, they are those of the reduced strong basis.
func (s *State[C]) Reduced(wanted func(mono.Packed) bool) ([]sparse.Row[C], error) {
	if err := s.dehomogenize(); err != nil {
		return nil, err
	}
	m := s.matrix
	all := slices.DeleteFunc(s.sorted(), func(i int32) bool { return !wanted(s.Leading(i)) })
	out, open := make([]sparse.Row[C], len(all)), make([]int, 0, len(all))
	leads, standard := make([]C, 0, len(all)), make([]bool, s.Table.Len())
	m.Reset(s.Basis)
	for k, i := range all {
		if out[k] = s.Polys[i]; s.trace != nil || s.hasReducer(out[k].Columns[1:], standard) {
			m.Add(out[k].Tail(), nil)
			open, leads = append(open, k), append(leads, s.Lead(i))
		}
	}
	if len(open) == 0 && s.trace == nil {
		return out, nil
	}
	if err := m.Close(); err != nil {
		return nil, err
	}
	begin(s.trace, m)
	for row, k := range open {
		recordRow(s.trace, m, row, all[k])
	}
	if err := s.solver.Remainders(&m.Matrix, leads); err != nil {
		return nil, err
	}
	for row, k := range open {
		out[k] = sparse.WithTail(out[k], m.Poly(m.Rows[row]))
		out[k].Entries[0] = leads[row]
		s.trace.result(all[k], m.Rows[row].Columns, nil)
	}
	s.trace.finish()
	return out, nil
}

// hasReducer reports whether a leading monomial divides one of some monomials. Those that none
// divides are marked as standard, which saves the next search.
func (s *State[C]) hasReducer(monomials []uint32, standard []bool) bool {
	for _, id := range monomials {
		if standard[id] = standard[id] || s.Best(s.Table.At(id)) < 0; !standard[id] {
			return true
		}
	}
	return false
}
