package linear

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// Independent returns, over a field, the increasing indices of some rows that are a basis of the span
// of all, modulo the pivots. It extends the pivots in place. It uses one thread, so that it chooses
// the same rows on every run.
func (s *Solver[C]) Independent(pivots, rows []sparse.Row[C]) ([]int, error) {
	_, lanes := s.prepare(&Matrix[C]{Pivots: pivots})
	w, m, free := &s.workers[0], Matrix[C]{Pivots: pivots, Rows: rows}, 0
	for _, p := range pivots {
		if p.Empty() {
			free++
		}
	}
	var e Echelon
	for first := 0; first < len(rows) && len(e.Useful) < free; first += lanes {
		m.load(w.Block, span{first, min(first+lanes, len(rows))})
		if err := s.promote(w, pivots, &e, first); err != nil {
			return nil, err
		}
	}
	slices.Sort(e.Useful)
	return e.Useful, nil
}
