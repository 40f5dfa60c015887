package linear

import (
	"math"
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
	e.Columns, e.Useful = append(e.Columns, column), append(e.Useful, row)
}

//go:noinline
func (e *Echelon) sort() {
	slices.Sort(e.Columns)
	e.Columns = slices.Compact(e.Columns)
}

// Echelon extends the pivots, in place, until every row reduces to zero. The new
// pivots have reduced tails.
//
// Each worker sweeps a block by the pivots that were known at the start. Then, one worker
// at a time, it applies the newer ones and promotes what is left.
func (s *Solver[C]) Echelon(pivots, rows []sparse.Row[C]) (e Echelon, err error) {
	workers, lanes := s.prepare(pivots, len(rows))
	known := pivots
	if workers > 1 {
		known = slices.Clone(pivots)
	}
	var turn sync.Mutex
	err = s.Job.Parallel(workers, (len(rows)+lanes-1)/lanes, func(w, i int) error {
		b, first := s.blocks[w], i*lanes
		if err := s.sweep(b, known, load(b, rows[first:min(first+lanes, len(rows))], len(known)), false); err != nil {
			return err
		}
		turn.Lock()
		defer turn.Unlock()
		return s.promote(b, pivots, &e, first)
	})
	if err == nil {
		err = s.finish(pivots, &e)
	}
	return e, err
}

// promote empties a block, turning each remainder into the pivot of its column.
// Lane l holds row first + l of the matrix.
func (s *Solver[C]) promote(b Block[C], pivots []sparse.Row[C], e *Echelon, first int) error {
	R, before := s.Ring, len(e.Columns)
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
		return s.reduceInTurn(b, pivots, e.Columns[before:])
	}
	return nil
}

// reduceInTurn reduces the tails of some pivots in a block of one lane, from the last, so
// that each is reduced by ones that already are.
func (s *Solver[C]) reduceInTurn(b Block[C], pivots []sparse.Row[C], columns []int) error {
	for _, c := range slices.Backward(columns) {
		if isReduced(pivots[c], pivots) {
			continue
		}
		b.Load(0, pivots[c])
		if err := s.sweep(b, pivots, c+1, false); err != nil {
			return err
		}
		pivots[c] = b.Take(0, c)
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
		return s.reduceInTurn(s.blocks[0], pivots, e.Columns)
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

// Sample is like Echelon, but over a prime field of word size it reduces random
// combinations of the rows of a chunk, until z of them have vanished, where
// p^z ≥ 2^strategy.Confidence.
//
// While d dimensions are still missing, a combination vanishes with probability
// p^-d. So a chunk ends too early with probability below p^-z·Π 1/(1 - p^-d), and
// that product is below 3.5.
func (s *Solver[C]) Sample(pivots, rows []sparse.Row[C], random *rand.Rand) (e Echelon, err error) {
	m, ok := s.blocks[0].(mixer[C])
	lanes := s.blocks[0].Lanes()
	if !ok || !s.traits.Field || !strategy.Samples(len(rows), lanes) {
		return s.Echelon(pivots, rows)
	}
	s.prepare(pivots, 1)
	needed := int(math.Ceil(strategy.Confidence / math.Log2(float64(m.Order()))))
	for chunk := range slices.Chunk(rows, strategy.SampleChunk*lanes) {
		for zeros := 0; zeros < needed; {
			before := len(e.Columns)
			m.Mix(chunk, random)
			if err := s.sweep(s.blocks[0], pivots, 0, false); err != nil {
				return e, err
			}
			if err := s.promote(s.blocks[0], pivots, &e, 0); err != nil {
				return e, err
			}
			zeros += lanes - (len(e.Columns) - before)
		}
	}
	err = s.finish(pivots, &e)
	return Echelon{Columns: e.Columns}, err
}
