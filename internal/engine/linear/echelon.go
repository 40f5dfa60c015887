package linear

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Echelon is the outcome of adding rows to pivots.
type Echelon struct {
	// Columns are those whose pivot is new, by increasing column.
	Columns []int
	// Useful lists, over a field, rows that are enough to give the new pivots.
	Useful []int
}

//go:noinline
func (e *Echelon) note(column, row int) {
	if n := strategy.FirstItems; e.Columns == nil && e.Useful == nil {
		both := make([]int, 2*n)
		e.Columns, e.Useful = both[:0:n], both[n:n]
	}
	e.Columns, e.Useful = append(e.Columns, column), append(e.Useful, row)
}

//go:noinline
func (e *Echelon) sort() {
	slices.Sort(e.Columns)
	e.Columns = slices.Compact(e.Columns)
}

// Echelon extends the pivots, in place, until every row reduces to zero. The new
// pivots have reduced tails, and are in no bundle.
//
// Each worker sweeps a block by the pivots that were known at the start. Then, one worker
// at a time, it applies the newer ones and promotes what is left.
func (s *Solver[C]) Echelon(m *Matrix[C], shortcuts Shortcuts) (e Echelon, err error) {
	workers, lanes := s.prepare(m)
	known := m
	if workers > 1 {
		known = &Matrix[C]{Pivots: slices.Clone(m.Pivots), Bundles: m.Bundles, PivotTails: m.PivotTails}
	}
	p := plan{Shortcuts: shortcuts, lanes: lanes, left: span{0, len(m.Rows)}, chunk: chunk{yield: 1}}
	if b, ok := s.workers[0].Block.(mixer[C]); ok && p.Mix && s.traits.Field {
		p.zeros, p.mixingCost = zerosNeeded(b.Bits()), m.mixingCost
	} else {
		p.Mix = false
	}
	var turn sync.Mutex
	// next promotes what is left of a task, and takes another.
	next := func(w *worker[C], last task, cost int) (t task, more bool, err error) {
		turn.Lock()
		defer turn.Unlock()
		if before := len(e.Columns); last.len() > 0 {
			if err := s.promote(w, m.Pivots, &e, last.from); err != nil {
				return t, false, err
			}
			p.done(last, len(e.Columns)-before, cost)
		}
		t, more = p.take()
		return t, more, nil
	}
	err = s.Job.Parallel(workers, workers, func(k, _ int) error {
		w := &s.workers[k]
		t, more, err := next(w, task{}, 0)
		for more {
			var cost int
			if cost, err = s.run(w, m, known, t, shortcuts.Seed); err != nil {
				return err
			}
			t, more, err = next(w, t, cost)
		}
		return err
	})
	if err == nil {
		err = s.finish(m.Pivots, &e)
	}
	if shortcuts.Mix {
		e.Useful = nil
	}
	return e, err
}

// run fills a block for a task, and sweeps it by the known pivots. It returns the number of entries that it met.
func (s *Solver[C]) run(w *worker[C], m, known *Matrix[C], t task, seed uint64) (int, error) {
	if !t.mixed {
		m.load(w.Block, t.span)
	} else if err := s.mix(w.Block.(mixer[C]), m, t.span, rand.New(rand.NewPCG(seed, t.number))); err != nil { //nolint:gosec // a seeded run must repeat
		return 0, err
	}
	swept, err := s.sweep(w, known, m.first(t.span), false)
	return m.rowEntries(t.span) + swept, err
}

func (s *Solver[C]) mix(b mixer[C], m *Matrix[C], rows span, random *rand.Rand) (err error) {
	for i := rows.from; i < rows.to && err == nil; i++ {
		b.Mix(m.Rows[i], m.tail(i), random)
		err = s.Job.Err()
	}
	return err
}

// promote empties a block, turning each remainder into the pivot of its column.
// Lane l holds row first + l of the matrix.
func (s *Solver[C]) promote(w *worker[C], pivots []sparse.Row[C], e *Echelon, first int) error {
	R, b, before := s.Ring, w.Block, len(e.Columns)
	for c := b.Next(0); c >= 0; c = b.Next(c + 1) {
		if err := s.Job.Err(); err != nil {
			return err
		}
		for lane := b.Eliminate(c, pivots[c]); lane >= 0; lane = b.Eliminate(c, pivots[c]) {
			row, old := b.Take(lane, c), pivots[c]
			// The span must not shrink. So the freed lane takes the multiple of the new pivot by
			// its annihilator, or the S-polynomial of the row and the old pivot.
			if old.Empty() {
				pivots[c] = Normalize(R, row)
				b.Load(lane, Scale(R, R.Annihilator(pivots[c].Entries[0]), pivots[c].Tail()))
			} else {
				g := R.GCD(row.Entries[0], old.Entries[0])
				pivots[c] = Normalize(R, Add(R, Scale(R, g.S, row), Scale(R, g.T, old)))
				b.Load(lane, Add(R, Scale(R, g.B, row.Tail()), Scale(R, R.Neg(g.A), old.Tail())))
			}
			e.note(c, first+lane)
		}
	}
	if s.traits.Swells && !s.traits.Field { // keep the pivots small, as Kannan and Bachem do
		return s.reduceInTurn(w, pivots, e.Columns[before:])
	}
	return nil
}

// reduceInTurn reduces the tails of some pivots in a block of one lane, from the last, so
// that each is reduced by ones that already are.
func (s *Solver[C]) reduceInTurn(w *worker[C], pivots []sparse.Row[C], columns []int) error {
	m := Matrix[C]{Pivots: pivots}
	for _, c := range slices.Backward(columns) {
		if isReduced(pivots[c], pivots) {
			continue
		}
		w.Load(0, pivots[c])
		if _, err := s.sweep(w, &m, c+1, false); err != nil {
			return err
		}
		pivots[c] = w.Take(0, c)
	}
	return nil
}

// isReduced reports whether no column of the tail of a row has a pivot.
func isReduced[C any](row sparse.Row[C], pivots []sparse.Row[C]) bool {
	for _, c := range row.Columns[1:] {
		if !pivots[c].Empty() {
			return false
		}
	}
	return true
}

// finish sorts the new columns and reduces their pivots by each other.
func (s *Solver[C]) finish(pivots []sparse.Row[C], e *Echelon) error {
	e.sort()
	if s.traits.Swells {
		return s.reduceInTurn(&s.workers[0], pivots, e.Columns)
	}
	columns, tails := make([]int, 0, len(e.Columns)), make([]sparse.Row[C], 0, len(e.Columns))
	for _, c := range e.Columns {
		if !isReduced(pivots[c], pivots) {
			columns, tails = append(columns, c), append(tails, pivots[c].Tail())
		}
	}
	if err := s.Reduce(pivots, tails); err != nil {
		return err
	}
	for i, c := range columns {
		pivots[c] = sparse.WithTail(pivots[c], tails[i])
	}
	return nil
}
