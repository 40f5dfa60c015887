package linear

import "github.com/coherent-go/coherent/internal/job"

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
	return &Solver[C]{Ring: R, Job: j, Threads: j.Threads, traits: R.Traits(), blocks: []Block[C]{R.NewBlock()}}
}

// Passes estimates the time to reduce some rows, in passes of a vector kernel over the pivots.
func (s *Solver[C]) Passes(rows int) int64 {
	if lanes := s.blocks[0].Lanes(); lanes > 1 {
		return int64(rows/lanes + 1)
	}
	return 16 * int64(rows)
}

// prepare readies the blocks for a number of rows, and returns how many workers
// the work is worth.
func (s *Solver[C]) prepare(pivots []Row[C], rows int) (workers, lanes int) {
	workers, lanes = 1, s.blocks[0].Lanes()
	if blocks := (rows + lanes - 1) / lanes; blocks > 1 && s.Threads > 1 {
		entries := 0
		for _, p := range pivots {
			entries += len(p.Columns)
		}
		if entries > 1<<15 {
			workers = min(s.Threads, blocks)
		}
	}
	for len(s.blocks) < workers {
		s.blocks = append(s.blocks, s.Ring.NewBlock())
	}
	for _, b := range s.blocks[:workers] {
		b.Grow(len(pivots))
	}
	return workers, lanes
}

// sweep reduces every column of a block from the given one on.
func (s *Solver[C]) sweep(b Block[C], pivots []Row[C], from int, quotients bool) error {
	work := 0
	for c := b.Next(from); c >= 0; c = b.Next(c + 1) {
		if quotients {
			b.Divide(c, pivots[c])
		} else {
			b.Eliminate(c, pivots[c])
		}
		if work += len(pivots[c].Columns); work > 1<<16 || s.traits.Swells {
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
func (s *Solver[C]) Reduce(pivots, rows []Row[C]) error { return s.replace(pivots, rows, false) }

// Divide replaces each row by its quotients: the entry in a column is the multiple
// of that column's pivot. Remainders are dropped.
func (s *Solver[C]) Divide(pivots, rows []Row[C]) error { return s.replace(pivots, rows, true) }

func (s *Solver[C]) replace(pivots, rows []Row[C], quotients bool) error {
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
func load[C any](b Block[C], rows []Row[C], columns int) int {
	for l, row := range rows {
		if !row.Empty() {
			b.Load(l, row)
			columns = min(columns, int(row.Columns[0]))
		}
	}
	return columns
}
