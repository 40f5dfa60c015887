package f4

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// ErrDiverged says that a replay has met other leading monomials or more terms than
// the trace: one of the two primes is unlucky.
var ErrDiverged = errors.New("the replay leaves the trace")

// Replayer replays a trace, reusing its memory.
type Replayer struct {
	trace        *Trace
	matrix       linear.Matrix[uint32]
	polys, tails [][]uint32 // the coefficients of each polynomial, and those at the monomials of its family
}

// NewReplayer returns a replayer for one goroutine.
func (t *Trace) NewReplayer() *Replayer {
	return &Replayer{trace: t, polys: make([][]uint32, t.polys), tails: make([][]uint32, t.polys)}
}

// Replay takes the coefficients of the generators over another field, on the same
// monomials, and returns those of the tails of the reduced basis, zeros included.
func (r *Replayer) Replay(j *job.Job, R linear.Ring[uint32], gens [][]uint32) ([][]uint32, error) {
	solver, m := linear.NewSolver(R, j), &r.matrix
	defer solver.Release()
	solver.Threads = 1
	copy(r.polys, gens)
	for k := range r.trace.steps {
		s := &r.trace.steps[k]
		if r.fill(s); k == len(r.trace.steps)-1 {
			if err := solver.Remainders(m, nil); err != nil {
				return nil, err
			}
			return spreadAll(m.Rows, s.results)
		}
		if _, err := solver.Echelon(m, linear.Shortcuts{}); err != nil {
			return nil, err
		}
		for _, result := range s.results {
			pivot := m.Pivots[result.columns[0]]
			var ok bool
			if r.polys[result.poly], ok = sparse.Spread(pivot.Columns, pivot.Entries, result.columns); !ok || pivot.Empty() {
				return nil, ErrDiverged
			}
			if result.family != nil {
				r.tails[result.poly], _ = sparse.Spread(pivot.Columns[1:], pivot.Entries[1:], result.family)
			}
		}
	}
	return nil, ErrDiverged
}

// fill makes the matrix of a step.
func (r *Replayer) fill(s *step) {
	m := &r.matrix
	m.Pivots, m.Rows = slices.Grow(m.Pivots[:0], s.columns)[:s.columns], m.Rows[:0]
	m.Bundles, m.PivotTails, m.RowTails = s.bundles, m.PivotTails[:0], m.RowTails[:0]
	if clear(m.Pivots); len(s.bundles) > 0 {
		m.PivotTails = append(m.PivotTails, make([]linear.Tail[uint32], s.columns)...)
	}
	for _, p := range s.pivots {
		if m.Pivots[p.columns[0]] = (sparse.Row[uint32]{Columns: p.columns, Entries: r.polys[p.poly]}); p.tail > 0 {
			m.PivotTails[p.columns[0]] = linear.Tail[uint32]{Bundle: p.bundle, Entries: r.tails[p.poly]}
		}
	}
	for _, row := range s.rows {
		entries, tail := r.polys[row.poly], linear.Tail[uint32]{}
		if row.tail > 0 {
			tail = linear.Tail[uint32]{Bundle: row.bundle, Entries: r.tails[row.poly]}
		} else {
			entries = entries[len(entries)-len(row.columns):]
		}
		m.Rows, m.RowTails = append(m.Rows, sparse.Row[uint32]{Columns: row.columns, Entries: entries}), append(m.RowTails, tail)
	}
}

func spreadAll(rows []sparse.Row[uint32], results []result) ([][]uint32, error) {
	out := make([][]uint32, len(rows))
	for i, row := range rows {
		var ok bool
		if out[i], ok = sparse.Spread(row.Columns, row.Entries, results[i].columns); !ok {
			return nil, ErrDiverged
		}
	}
	return out, nil
}
