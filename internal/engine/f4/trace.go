package f4

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/macaulay"
	"github.com/coherent-go/coherent/internal/engine/mono"
)

// Trace is a run over one prime field, to be replayed over others (Traverso's
// method). It keeps the shape of each matrix, so a replay is row reduction and nothing else.
//
// The recording functions do nothing on a nil trace.
type Trace struct {
	steps []step // the last reduces the tails of the final basis
	polys int
	whole bool
}

type step struct {
	columns      int
	bundles      [][]uint32
	pivots, rows []shape // as many of the first rows as there are results are enough to give these
	results      []result
}

// shape is where the coefficients of a polynomial lie in a matrix.
type shape struct {
	poly         int32
	bundle, tail int32 // the bundle of its tail, and the length of that, or 0
	columns      []uint32
}

// result is a new polynomial.
type result struct {
	poly    int32
	columns []uint32
	family  []uint32 // macaulay.Kin.Columns
}

// Record makes s keep a trace. It must come before the first step, over a field. The trace has only the rows that did
// not vanish, so its replay needs a check.
func (s *State[C]) Record() *Trace {
	s.trace = &Trace{polys: len(s.Polys)}
	return s.trace
}

// RecordWhole is Record for a trace whose replay proves its own result. It also has the rows that vanished, unless
// the forecast shows that they must. It has no bundles, so that it serves every field.
func (s *State[C]) RecordWhole() *Trace {
	s.Record().whole = true
	return s.trace
}

func (t *Trace) isWhole() bool { return t != nil && t.whole }

// recordRows adds the rows of a step that has given some new pivots, and at most could have given so many, or 0.
func recordRows[C any](t *Trace, m *macaulay.Matrix[C], sources []int32, useful []int, most int) {
	for _, i := range useful {
		recordRow(t, m, i, sources[i])
	}
	if !t.isWhole() || most > 0 && most == len(useful) {
		return
	}
	taken := make([]bool, len(sources))
	for _, i := range useful {
		taken[i] = true
	}
	for i, poly := range sources {
		if !taken[i] {
			recordRow(t, m, i, poly)
		}
	}
}

func (t *Trace) last() *step { return &t.steps[len(t.steps)-1] }

// inBundle returns a shape with tail i of a matrix, if that has bundles.
func inBundle[C any](s shape, m *linear.Matrix[C], tails []linear.Tail[C], i int) shape {
	if len(m.Bundles) > 0 {
		s.bundle, s.tail = tails[i].Bundle, int32(len(tails[i].Entries))
	}
	return s
}

// begin starts a step.
//
//go:noinline
func begin[C any](t *Trace, m *macaulay.Matrix[C]) {
	if t != nil {
		pivots := make([]shape, len(m.Pivots))
		for c, i := range m.Reducers {
			pivots[c] = inBundle(shape{poly: i, columns: m.Pivots[c].Columns}, &m.Matrix, m.PivotTails, c)
		}
		t.steps = append(t.steps, step{columns: len(pivots), bundles: m.Bundles, pivots: pivots})
	}
}

// recordRow adds row i of a matrix to the step, which is a multiple of a polynomial or of its tail.
//
//go:noinline
func recordRow[C any](t *Trace, m *macaulay.Matrix[C], i int, poly int32) {
	if t != nil {
		t.last().rows = append(t.last().rows, inBundle(shape{poly: poly, columns: slices.Clone(m.Rows[i].Columns)}, &m.Matrix, m.RowTails, i))
	}
}

//go:noinline
func (t *Trace) result(poly int32, columns, family []uint32) {
	if t != nil {
		r := result{poly: poly, columns: slices.Clone(columns)}
		if len(family) == len(columns)-1 && family != nil {
			r.family = r.columns[1:]
		} else {
			r.family = slices.Clone(family)
		}
		t.last().results, t.polys = append(t.last().results, r), max(t.polys, int(poly)+1)
	}
}

// close ends a step, which is dropped if it has no rows.
func (t *Trace) close() {
	if t != nil && len(t.last().rows) == 0 {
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
	number, met := slices.Repeat([]uint32{mono.Missing}, s.columns), make([]int, len(s.bundles))
	reach := func(r shape) {
		for _, c := range r.columns {
			number[c] = 0
		}
		for ; r.tail > 0 && met[r.bundle] < int(r.tail); met[r.bundle]++ {
			columns := s.bundles[r.bundle]
			number[columns[len(columns)-1-met[r.bundle]]] = 0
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
			p.columns = slices.Clone(p.columns)
			kept = append(kept, p)
		}
		number[c] = uint32(s.columns)
		s.columns++
	}
	s.pivots, s.bundles = kept, slices.Clone(s.bundles)
	for i, columns := range s.bundles {
		s.bundles[i] = slices.Clone(columns[len(columns)-met[i]:])
	}
	s.renumber(number)
}

func (s *step) renumber(number []uint32) {
	each := func(columns []uint32) {
		for i, c := range columns {
			columns[i] = number[c]
		}
	}
	for _, columns := range s.bundles {
		each(columns)
	}
	for _, r := range slices.Concat(s.pivots, s.rows) {
		each(r.columns)
	}
	for _, r := range s.results {
		if each(r.columns); len(r.family) >= len(r.columns) { // otherwise it is their tail
			each(r.family)
		}
	}
}
