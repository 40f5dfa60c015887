package linear

import (
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// Solver reduces one matrix after another, reusing its blocks.
type Solver[C any] struct {
	Ring    Ring[C]
	Job     *job.Job
	Threads int

	traits    Traits
	workers   []worker[C]
	timetable timetable
}

// NewSolver returns a solver with the threads of the job.
func NewSolver[C any](R Ring[C], j *job.Job) *Solver[C] {
	return &Solver[C]{Ring: R, Job: j, Threads: j.Threads, traits: R.Traits(), workers: []worker[C]{{Block: R.NewBlock(j)}}}
}

// Release hands the memory of the solver on. It must not be used afterwards.
func (s *Solver[C]) Release() {
	for _, w := range s.workers {
		w.Release()
	}
	s.workers = nil
}

// Passes estimates the time to reduce some rows, in passes of a vector kernel over the pivots.
func (s *Solver[C]) Passes(rows int) int64 {
	b := s.workers[0].Block
	_, long := any(b).(*limbs)
	switch lanes := min(b.Lanes(), strategy.MostLanesPerPass); {
	case s.traits.Scales: // such a block reports its own work
		return 0
	case lanes > 1 && !long:
		return int64(rows/lanes + 1)
	}
	return strategy.ScalarPasses * int64(rows)
}

// prepare readies the workers for a matrix, and returns how many the work is worth.
func (s *Solver[C]) prepare(m *Matrix[C]) (workers, lanes int) {
	workers, lanes = 1, s.workers[0].Lanes()
	if blocks := (len(m.Rows) + lanes - 1) / lanes; blocks > 1 && s.Threads > 1 && m.pivotEntries(0) > strategy.ParallelPivotEntries {
		workers = min(s.Threads, blocks)
	}
	for len(s.workers) < workers {
		s.workers = append(s.workers, worker[C]{Block: s.Ring.NewBlock(s.Job)})
	}
	if len(m.Bundles) > 0 {
		fillTimetable(&s.timetable, m)
	}
	for w := range workers {
		s.workers[w].expect(m, &s.timetable)
	}
	return workers, lanes
}

// sweep reduces every column of a block from the given one on, and returns the entries that it subtracted.
func (s *Solver[C]) sweep(w *worker[C], m *Matrix[C], from int, quotients bool) (work int, err error) {
	if len(m.Bundles) > 0 {
		return s.sweepBundles(w, m, from)
	}
	b, pivots, checked := w.Block, m.Pivots, 0
	for c := b.Next(from); c >= 0; c = b.Next(c + 1) {
		if quotients {
			b.Divide(c, pivots[c])
		} else {
			b.Eliminate(c, pivots[c])
		}
		if work += len(pivots[c].Columns); work > checked+strategy.EntriesPerCheck || s.traits.Swells && work > checked {
			if checked, err = work, s.Job.Err(); err != nil {
				return work, err
			}
		}
	}
	return work, s.Job.Err()
}

// Reduce replaces each row by its remainder, in a matrix without bundles.
func (s *Solver[C]) Reduce(pivots, rows []sparse.Row[C]) error {
	return s.replace(&Matrix[C]{Pivots: pivots, Rows: rows}, false)
}

// Remainders replaces each of m.Rows by its whole remainder. Over a ring that Scales, row i stands for
// its quotient by scales[i], both before and after. Over other rings, or if they are nil, the scales stay as they are.
func (s *Solver[C]) Remainders(m *Matrix[C], scales []C) error {
	if !s.traits.Scales || scales == nil {
		return s.replace(m, false)
	}
	// Each scale rides along in a last column, which has no pivot.
	rows, last := m.Rows, []uint32{uint32(len(m.Pivots))}
	for i, row := range rows {
		rows[i] = sparse.Row[C]{Columns: sparse.Join(row.Columns, last), Entries: sparse.Join(row.Entries, scales[i:i+1])}
	}
	if err := s.Reduce(append(m.Pivots, sparse.Row[C]{}), rows); err != nil {
		return err
	}
	for i, row := range rows {
		n := len(row.Columns) - 1
		rows[i], scales[i] = sparse.Row[C]{Columns: row.Columns[:n], Entries: row.Entries[:n]}, row.Entries[n]
	}
	return nil
}

// Divide replaces each row by its quotients: the entry in a column is the multiple
// of that column's pivot. Remainders are dropped. The pivots are whole: none is in a bundle.
func (s *Solver[C]) Divide(pivots, rows []sparse.Row[C]) error {
	return s.replace(&Matrix[C]{Pivots: pivots, Rows: rows}, true)
}

func (s *Solver[C]) replace(m *Matrix[C], quotients bool) error {
	workers, lanes := s.prepare(m)
	return s.Job.Parallel(workers, (len(m.Rows)+lanes-1)/lanes, func(k, i int) error {
		w, rows := &s.workers[k], span{i * lanes, min((i+1)*lanes, len(m.Rows))}
		if _, err := s.sweep(w, m, m.load(w.Block, rows), quotients); err != nil {
			return err
		}
		w.Unload(m.Rows[rows.from:rows.to])
		return nil
	})
}
