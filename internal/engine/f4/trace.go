package f4

import (
	"errors"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
)

// Trace is a run over one prime field, to be replayed over others (Traverso's
// method). It keeps the shape of each matrix, with only the rows that did not
// vanish, so a replay is row reduction and nothing else.
//
// The recording methods do nothing on a nil trace.
type Trace struct {
	steps []step // the last reduces the tails of the final basis
	polys int
}

type step struct {
	columns               int
	pivots, rows, results []shape
}

// shape is where the coefficients of a polynomial lie in a matrix.
type shape struct {
	poly    int32
	columns []uint32
}

// Record makes s keep a trace. It must come before the first step, over a field.
func (s *State[C]) Record() *Trace {
	s.trace = &Trace{polys: len(s.Polys)}
	return s.trace
}

func (t *Trace) last() *step { return &t.steps[len(t.steps)-1] }

// begin starts a step.
//
//go:noinline
func begin[C any](t *Trace, reducers []int32, rows []sparse.Row[C]) {
	if t != nil {
		pivots := make([]shape, len(reducers))
		for c, i := range reducers {
			pivots[c] = shape{i, rows[c].Columns}
		}
		t.steps = append(t.steps, step{columns: len(reducers), pivots: pivots})
	}
}

//go:noinline
func (t *Trace) row(poly int32, columns []uint32) {
	if t != nil {
		t.last().rows = append(t.last().rows, shape{poly, slices.Clone(columns)})
	}
}

//go:noinline
func (t *Trace) result(poly int32, columns []uint32) {
	if t != nil {
		t.last().results = append(t.last().results, shape{poly, slices.Clone(columns)})
		t.polys = max(t.polys, int(poly)+1)
	}
}

// close ends a step, which is dropped if it found nothing.
func (t *Trace) close() {
	if t != nil && len(t.last().results) == 0 {
		t.steps = t.steps[:len(t.steps)-1]
		return
	}
	t.finish()
}

// finish drops from the last step the pivots and columns that its rows never meet while they are
// reduced, and numbers the other columns afresh.
func (t *Trace) finish() {
	if t == nil {
		return
	}
	s := t.last()
	number := slices.Repeat([]uint32{mono.Missing}, s.columns)
	reach := func(r shape) {
		for _, c := range r.columns {
			number[c] = 0
		}
	}
	for _, r := range s.rows {
		reach(r)
	}
	var kept []shape
	s.columns = 0
	for c, p := range s.pivots {
		if number[c] == mono.Missing {
			continue
		}
		if p.poly >= 0 {
			reach(p)
			kept = append(kept, shape{p.poly, slices.Clone(p.columns)})
		}
		number[c] = uint32(s.columns)
		s.columns++
	}
	s.pivots = kept
	for _, r := range slices.Concat(s.pivots, s.rows, s.results) {
		for i, c := range r.columns {
			r.columns[i] = number[c]
		}
	}
}

// ErrDiverged says that a replay has met other leading monomials or more terms than
// the trace: one of the two primes is unlucky.
var ErrDiverged = errors.New("the replay leaves the trace")

// Replayer replays a trace, reusing its memory.
type Replayer struct {
	trace        *Trace
	pivots, rows []sparse.Row[uint32]
}

// NewReplayer returns a replayer for one goroutine.
func (t *Trace) NewReplayer() *Replayer { return &Replayer{trace: t} }

// Replay takes the coefficients of the generators over another field, on the same
// monomials, and returns those of the tails of the reduced basis, zeros included.
func (r *Replayer) Replay(j *job.Job, R linear.Ring[uint32], gens [][]uint32) ([][]uint32, error) {
	solver := linear.NewSolver(R, j)
	defer solver.Release()
	solver.Threads = 1
	polys := make([][]uint32, r.trace.polys)
	copy(polys, gens)
	for k, s := range r.trace.steps {
		final := k == len(r.trace.steps)-1
		r.pivots, r.rows = slices.Grow(r.pivots[:0], s.columns)[:s.columns], r.rows[:0]
		clear(r.pivots)
		for _, p := range s.pivots {
			r.pivots[p.columns[0]] = sparse.Row[uint32]{Columns: p.columns, Entries: polys[p.poly]}
		}
		for _, row := range s.rows {
			entries := polys[row.poly]
			r.rows = append(r.rows, sparse.Row[uint32]{Columns: row.columns, Entries: entries[len(entries)-len(row.columns):]})
		}
		if final {
			if err := solver.Reduce(r.pivots, r.rows); err != nil {
				return nil, err
			}
			return spreadAll(r.rows, s.results)
		}
		if _, err := solver.Echelon(r.pivots, r.rows); err != nil {
			return nil, err
		}
		for _, result := range s.results {
			pivot := r.pivots[result.columns[0]]
			var ok bool
			if polys[result.poly], ok = Spread(pivot.Columns, pivot.Entries, result.columns); !ok || pivot.Empty() {
				return nil, ErrDiverged
			}
		}
	}
	return nil, ErrDiverged
}

func spreadAll(rows []sparse.Row[uint32], shapes []shape) ([][]uint32, error) {
	out := make([][]uint32, len(rows))
	for i, row := range rows {
		var ok bool
		if out[i], ok = Spread(row.Columns, row.Entries, shapes[i].columns); !ok {
			return nil, ErrDiverged
		}
	}
	return out, nil
}

// Spread returns the values of a sparse vector at the wanted keys, if its own keys are
// a subsequence of those.
func Spread[C any](keys []uint32, values []C, wanted []uint32) ([]C, bool) {
	if slices.Equal(keys, wanted) {
		return values, true
	}
	out := make([]C, len(wanted))
	for i, key := range wanted {
		if len(keys) > 0 && keys[0] == key {
			out[i], keys, values = values[0], keys[1:], values[1:]
		}
	}
	return out, len(keys) == 0
}
