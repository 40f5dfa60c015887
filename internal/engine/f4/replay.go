package f4

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/spare"
	"github.com/coherent-go/coherent/run"
)

// ErrDiverged says that a replay has met other leading monomials or more terms than
// the trace: one of the two instances is special, or one of the two primes is unlucky.
var ErrDiverged = errors.New("the replay leaves the trace")

// Replay takes the coefficients of the generators over a field, on the monomials of the first ones, and
// returns those of the tails of the reduced basis, zeros included. If it trusts, it skips all rows that have vanished.
func Replay[C any](j *job.Job, t *Trace, R linear.Ring[C], gens []sparse.Row[C], trusts bool) ([][]C, error) {
	r := spare.Take[replayer[C]]()
	r.job, r.ring = j, R
	defer r.release()
	r.polys = append(r.polys, make([]replayed[C], t.polys)...)
	for i, g := range gens {
		r.polys[i] = replayed[C]{entries: g.Entries, gaps: slices.ContainsFunc(g.Entries, R.IsZero)}
	}
	for k := range t.steps[:len(t.steps)-1] {
		s, rows := &t.steps[k], t.steps[k].rows
		if trusts {
			rows = rows[:len(s.results)]
		}
		err := r.step(s, rows, uint64(k))
		if err == nil && t.whole {
			err = j.Step(run.Progress{Phase: "replay", Rows: len(rows), Columns: s.columns, Pairs: len(t.steps) - k - 2})
		}
		if err != nil {
			return nil, err
		}
	}
	return r.tails(t.last())
}

// step makes the results of step k from some of its rows.
func (r *replayer[C]) step(s *step, rows []shape, k uint64) error {
	if len(rows) == 0 {
		return nil
	}
	if done, err := r.rowByRow(s, rows, nil); done {
		return err
	}
	shortcuts := linear.Shortcuts{Mix: r.job.Probabilistic && len(rows) > len(s.results), Gamble: true, Seed: r.job.Seed + k<<32}
	e, err := r.fill(s, rows).Echelon(&r.matrix, shortcuts)
	if err == nil && (len(e.Columns) != len(s.results) || !r.keep(s.results)) {
		return ErrDiverged
	}
	return err
}

// tails returns the results of the last step.
func (r *replayer[C]) tails(s *step) ([][]C, error) {
	out := make([][]C, len(s.results))
	if done, err := r.rowByRow(s, s.rows, out); done {
		return out, err
	}
	if solver := r.fill(s, s.rows); len(s.pivots) > 0 {
		if err := solver.Remainders(&r.matrix, nil); err != nil {
			return nil, err
		}
	}
	for i, row := range r.matrix.Rows {
		var ok bool
		if out[i], ok = sparse.Spread(row.Columns, row.Entries, s.results[i].columns); !ok {
			return nil, ErrDiverged
		}
	}
	return out, nil
}

// rowByRow calls the function of that name, if the ring and the step suit it.
func (r *replayer[C]) rowByRow(s *step, rows []shape, tails [][]C) (done bool, err error) {
	R, ok := r.ring.(interface{ SmallPrime() int64 })
	if !ok || R.SmallPrime() == 0 || !s.isSmall(len(rows)) {
		return false, nil
	}
	r.scalar.p = R.SmallPrime()
	switch own := R.(type) {
	case *linear.Words[uint16]:
		ok = rowByRow(any(r).(*replayer[uint16]), own, s, rows, any(tails).([][]uint16))
	case *linear.Words[uint32]:
		ok = rowByRow(any(r).(*replayer[uint32]), own, s, rows, any(tails).([][]uint32))
	default:
		return false, nil
	}
	if !ok {
		return true, ErrDiverged
	}
	return true, r.job.Err()
}

// replayer is the memory of a replay.
type replayer[C any] struct {
	job    *job.Job
	ring   linear.Ring[C]
	solver *linear.Solver[C] // once a step has needed it
	scalar scalar[C]
	matrix linear.Matrix[C]
	polys  []replayed[C]
}

// replayed is the coefficients of a polynomial at its monomials in the trace, and at those of its family.
type replayed[C any] struct {
	entries, tail []C
	gaps          bool // whether some entries are zero
}

func (r *replayer[C]) release() {
	m := &r.matrix
	if clear(r.polys); r.solver != nil {
		r.solver.Release()
		clear(m.Pivots[:cap(m.Pivots)])
		clear(m.Rows[:cap(m.Rows)])
	}
	r.job, r.ring, r.solver = nil, nil, nil
	r.polys, m.Bundles, m.PivotTails, m.RowTails = r.polys[:0], nil, nil, nil
	spare.Leave(r, 128*cap(m.Pivots))
}

// keep takes the results of a step from the matrix, and reports whether they fit their shapes.
func (r *replayer[C]) keep(results []result) bool {
	for _, result := range results {
		pivot, p := r.matrix.Pivots[result.columns[0]], &r.polys[result.poly]
		var ok bool
		if p.entries, ok = sparse.Spread(pivot.Columns, pivot.Entries, result.columns); !ok || pivot.Empty() {
			return false
		}
		if p.gaps = pivot.Len() < len(result.columns); result.family != nil {
			p.tail, _ = sparse.Spread(pivot.Columns[1:], pivot.Entries[1:], result.family)
		}
	}
	return true
}

// fill makes the matrix of some rows of a step, and returns the solver for it.
func (r *replayer[C]) fill(s *step, rows []shape) *linear.Solver[C] {
	m := &r.matrix
	if r.solver == nil {
		r.solver = linear.NewSolver(r.ring, r.job)
	}
	m.Pivots, m.Rows = slices.Grow(m.Pivots[:0], s.columns)[:s.columns], slices.Grow(m.Rows[:0], len(rows))[:len(rows)]
	m.Bundles, m.PivotTails, m.RowTails = s.bundles, m.PivotTails[:0], m.RowTails[:0]
	if clear(m.Pivots); len(s.bundles) > 0 {
		m.PivotTails = append(m.PivotTails, make([]linear.Tail[C], s.columns)...)
		m.RowTails = append(m.RowTails, make([]linear.Tail[C], len(rows))...)
	}
	for k := range s.pivots {
		r.place(&s.pivots[k], m.Pivots, m.PivotTails, int(s.pivots[k].columns[0]))
	}
	for i := range rows {
		r.place(&rows[i], m.Rows, m.RowTails, i)
	}
	return r.solver
}

// place sets one of the rows or pivots. A shape with fewer columns than its polynomial has terms is that of its tail.
func (r *replayer[C]) place(s *shape, rows []sparse.Row[C], tails []linear.Tail[C], i int) {
	switch p := &r.polys[s.poly]; {
	case s.tail > 0:
		rows[i], tails[i] = sparse.Row[C]{Columns: s.columns, Entries: p.entries}, linear.Tail[C]{Bundle: s.bundle, Entries: p.tail}
	case p.gaps:
		rows[i] = sparse.Row[C]{Columns: s.columns, Entries: slices.Clone(p.entries[len(p.entries)-len(s.columns):])}
		sparse.DropZeros(rows[i:i+1], r.ring.IsZero)
	default:
		rows[i].Columns, rows[i].Entries = s.columns, p.entries[len(p.entries)-len(s.columns):]
	}
}
