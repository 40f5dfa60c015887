package linear

import "slices"

// Independent returns, over a field, the increasing indices of some rows that are a basis of the span
// of all, modulo the pivots. It extends the pivots in place. It uses one thread, so that it chooses
// the same rows on every run.
func (s *Solver[C]) Independent(m *Matrix[C]) ([]int, error) {
	_, lanes := s.prepare(&Matrix[C]{Pivots: m.Pivots, Bundles: m.Bundles, PivotTails: m.PivotTails}) // with no rows, for one worker
	w, free := &s.workers[0], 0
	for _, p := range m.Pivots {
		if p.Empty() {
			free++
		}
	}
	var e Echelon
	for first := 0; first < len(m.Rows) && len(e.Useful) < free; first += lanes {
		if _, err := s.run(w, m, m, task{span: span{first, min(first+lanes, len(m.Rows))}}, 0); err != nil {
			return nil, err
		}
		if err := s.promote(w, m.Pivots, &e, first); err != nil {
			return nil, err
		}
	}
	slices.Sort(e.Useful)
	return e.Useful, nil
}
