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

	traits Traits
	blocks []Block[C] // one for each worker
}

// NewSolver returns a solver with the threads of the job.
func NewSolver[C any](R Ring[C], j *job.Job) *Solver[C] {
	return &Solver[C]{Ring: R, Job: j, Threads: j.Threads, traits: R.Traits(), blocks: []Block[C]{R.NewBlock(j)}}
}

// Release hands the memory of the solver on. It must not be used afterwards.
func (s *Solver[C]) Release() {
	for _, b := range s.blocks {
		b.Release()
	}
	s.blocks = nil
}

// Passes estimates the time to reduce some rows, in passes of a vector kernel over the pivots.
func (s *Solver[C]) Passes(rows int) int64 {
	switch lanes := s.blocks[0].Lanes(); {
	case s.traits.Scales: // such a block reports its own work
		return 0
	case lanes > 1:
		return int64(rows/lanes + 1)
	}
	return strategy.ScalarPasses * int64(rows)
}

// prepare readies the blocks for a number of rows, and returns how many workers
// the work is worth.
func (s *Solver[C]) prepare(pivots []sparse.Row[C], rows int) (workers, lanes int) {
	workers, lanes = 1, s.blocks[0].Lanes()
	if blocks := (rows + lanes - 1) / lanes; blocks > 1 && s.Threads > 1 {
		entries := 0
		for _, p := range pivots {
			entries += len(p.Columns)
		}
		if entries > strategy.ParallelPivotEntries {
			workers = min(s.Threads, blocks)
		}
	}
	for len(s.blocks) < workers {
		s.blocks = append(s.blocks, s.Ring.NewBlock(s.Job))
	}
	for _, b := range s.blocks[:workers] {
		b.Grow(len(pivots))
	}
	return workers, lanes
}

// sweep reduces every column of a block from the given one on.
func (s *Solver[C]) sweep(b Block[C], pivots []sparse.Row[C], from int, quotients bool) error {
	work := 0
	for c := b.Next(from); c >= 0; c = b.Next(c + 1) {
		if quotients {
			b.Divide(c, pivots[c])
		} else {
			b.Eliminate(c, pivots[c])
		}
		if work += len(pivots[c].Columns); work > strategy.EntriesPerCheck || s.traits.Swells && work > 0 {
			if err := s.Job.Err(); err != nil {
				return err
			}
			work = 0
		}
	}
	return s.Job.Err()
}

// Reduce replaces each row by its remainder. There is a pivot for each column,
// which is empty or starts there with a lead.
func (s *Solver[C]) Reduce(pivots, rows []sparse.Row[C]) error { return s.replace(pivots, rows, false) }

// ReduceScaled is Reduce for a caller that needs the remainders themselves, over a ring
// that Scales. Row i stands for its quotient by scales[i], both before and after. Over other
// rings, or if they are nil, the scales stay as they are.
func (s *Solver[C]) ReduceScaled(pivots, rows []sparse.Row[C], scales []C) error {
	if !s.traits.Scales || scales == nil {
		return s.Reduce(pivots, rows)
	}
	// Each scale rides along in a last column, which has no pivot.
	last := []uint32{uint32(len(pivots))}
	for i, row := range rows {
		rows[i] = sparse.Row[C]{Columns: sparse.Join(row.Columns, last), Entries: sparse.Join(row.Entries, scales[i:i+1])}
	}
	if err := s.Reduce(append(pivots, sparse.Row[C]{}), rows); err != nil {
		return err
	}
	for i, row := range rows {
		n := len(row.Columns) - 1
		rows[i], scales[i] = sparse.Row[C]{Columns: row.Columns[:n], Entries: row.Entries[:n]}, row.Entries[n]
	}
	return nil
}

// Divide replaces each row by its quotients: the entry in a column is the multiple
// of that column's pivot. Remainders are dropped.
func (s *Solver[C]) Divide(pivots, rows []sparse.Row[C]) error { return s.replace(pivots, rows, true) }

func (s *Solver[C]) replace(pivots, rows []sparse.Row[C], quotients bool) error {
	workers, lanes := s.prepare(pivots, len(rows))
	return s.Job.Parallel(workers, (len(rows)+lanes-1)/lanes, func(w, i int) error {
		b, batch := s.blocks[w], rows[i*lanes:min((i+1)*lanes, len(rows))]
		if err := s.sweep(b, pivots, load(b, batch, len(pivots)), quotients); err != nil {
			return err
		}
		b.Unload(batch)
		return nil
	})
}

// load puts rows into a block and returns their first column.
func load[C any](b Block[C], rows []sparse.Row[C], columns int) int {
	for l, row := range rows {
		if !row.Empty() {
			b.Load(l, row)
			columns = min(columns, int(row.Columns[0]))
		}
	}
	return columns
}
