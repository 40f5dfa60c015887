package core

import "github.com/coherent-go/coherent/order"

// Weights has the degree of each variable. If it is nil, each has degree 1.
type Weights []int

// Of returns the degree of m.
func (w Weights) Of(m order.Monomial) (degree int64) {
	if w == nil {
		return m.Degree()
	}
	for i := range m.Len() {
		degree += int64(w[i]) * int64(m.Exponent(i))
	}
	return degree
}

// RowDegrees returns the degree of each row, given those of the positions, if all rows are
// homogeneous. A zero row has degree 0.
func (w Weights) RowDegrees(rows []Vector, positions []int64) ([]int64, bool) {
	out := make([]int64, len(rows))
	for i, v := range rows {
		seen := false
		for _, e := range v.entries {
			for _, m := range e.Poly.Monomials() {
				degree := w.Of(m) + positions[e.Position]
				if seen && degree != out[i] {
					return nil, false
				}
				out[i], seen = degree, true
			}
		}
	}
	return out, true
}

// Shifts returns the least natural degrees of the positions for which the rows of A are homogeneous,
// and whether there are any. Each row ties the degrees of its entries together, and each group of
// tied positions starts at 0.
func (w Weights) Shifts(A Matrix) ([]int64, bool) {
	rank := A.free.rank
	degrees, known, columns := make([]int64, rank), make([]bool, rank), A.Transpose()
	visited := make([]bool, A.Len())
	of := func(f Poly) int64 { return w.Of(f.Monomials()[0]) }
	for first := range rank {
		if known[first] {
			continue
		}
		group, least := []int{first}, int64(0)
		known[first] = true
		for k := 0; k < len(group); k++ {
			for _, at := range columns.rows[group[k]].entries {
				if visited[at.Position] {
					continue
				}
				visited[at.Position] = true
				for _, e := range A.rows[at.Position].entries {
					if b := e.Position; !known[b] {
						degrees[b], known[b] = degrees[group[k]]+of(at.Poly)-of(e.Poly), true
						group, least = append(group, b), min(least, degrees[b])
					}
				}
			}
		}
		for _, b := range group {
			degrees[b] -= least
		}
	}
	_, ok := w.RowDegrees(A.rows, degrees)
	return degrees, ok
}
