package linear

import (
	"slices"

	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// A sweep that reaches a pivot of a bundle does not subtract its tail at once. It leaves the multipliers
// in the pivot's column, and waits until it comes to a column of the bundle. By then it has met more pivots
// of that bundle, often all, and subtracts their tails together.

// bundler is a block over a field that can do so.
type bundler[C any] interface {
	Block[C]
	// Contents returns its marks and columns, and the least number of rows that gain from SubRows.
	Contents() (_ marks, _ []kernel.Column, together int)
	// SubRow subtracts multiples of a row, whose entries may be zero.
	SubRow(x *kernel.Column, row sparse.Row[C])
	// SubRows is kernel.Kernel.SubRows.
	SubRows(rows []kernel.Multiple[C], columns []uint32, back int)
}

// TakesBundles reports whether a matrix may have bundles.
func (s *Solver[C]) TakesBundles() bool {
	_, ok := s.workers[0].Block.(bundler[C])
	return ok && s.traits.Field
}

// IsBinary reports whether the ring is GF(2).
func (s *Solver[C]) IsBinary() bool {
	_, ok := any(s.workers[0].Block).(*bitBlock)
	return ok
}

// timetable has, for each bundle, the place in it at which the tail of each of its pivots starts.
type timetable struct {
	first  []int32 // by bundle: its part of starts, which ends where the next begins
	starts []int32
}

// fillTimetable makes the timetable of a matrix.
func fillTimetable[C any](t *timetable, m *Matrix[C]) {
	clear(t.first)
	t.first = resize(t.first, len(m.Bundles)+1)
	for _, tail := range m.PivotTails {
		if len(tail.Entries) > 0 {
			t.first[tail.Bundle]++
		}
	}
	for b := range m.Bundles {
		t.first[b+1] += t.first[b]
	}
	t.starts = resize(t.starts, int(t.first[len(m.Bundles)]))
	for _, tail := range slices.Backward(m.PivotTails) {
		if len(tail.Entries) > 0 {
			t.first[tail.Bundle]--
			t.starts[t.first[tail.Bundle]] = int32(len(m.Bundles[tail.Bundle]) - len(tail.Entries))
		}
	}
}

// debt is the multiples of the pivots of a bundle that a sweep has still to subtract.
type debt struct {
	count  int32 // of the multiples
	paid   int32 // the columns of the bundle from which all of them have been subtracted
	coming int32 // the first of its pivots in the timetable that may not have been passed
	next   int32 // another bundle that is due at the same column, plus 1
}

// worker is a block, and the debts of its sweep. Between two sweeps there are none.
type worker[C any] struct {
	Block[C]
	debts []debt  // by bundle
	due   []int32 // by column: a bundle whose next column it is, plus 1
	// The multiples of each bundle and the columns of their pivots lie where its part of the timetable does.
	multiples []kernel.Multiple[C]
	heads     []uint32
}

// expect readies the worker for a matrix.
func (w *worker[C]) expect(m *Matrix[C], t *timetable) {
	if w.Grow(len(m.Pivots)); len(m.Bundles) > 0 {
		w.debts, w.due = resize(w.debts, len(m.Bundles)), resize(w.due, len(m.Pivots))
		w.multiples, w.heads = resize(w.multiples, len(t.starts)), resize(w.heads, len(t.starts))
	}
}

// sweepBundles is Solver.sweep for a matrix with bundles.
func (s *Solver[C]) sweepBundles(w *worker[C], m *Matrix[C], from int) (work int, err error) {
	b, t, checked := w.Block.(bundler[C]), &s.timetable, 0
	marks, lanes, together := b.Contents()
	for c := marks.Next(from); c >= 0; {
		if bundle := w.due[c] - 1; bundle >= 0 {
			w.due[c] = w.debts[bundle].next
			work += w.pay(b, t, bundle, m.Bundles[bundle])
		} else {
			switch tail := &m.PivotTails[c]; {
			case isZero(&lanes[c]):
				marks[c] = 0
			case len(tail.Entries) == 0:
				b.Eliminate(c, m.Pivots[c])
				work += m.Pivots[c].Len()
			case int(t.first[tail.Bundle+1]-t.first[tail.Bundle]) < together:
				columns := m.Bundles[tail.Bundle]
				b.SubRow(&lanes[c], sparse.Row[C]{Columns: columns[len(columns)-len(tail.Entries):], Entries: tail.Entries})
				lanes[c], marks[c], work = kernel.Column{}, 0, work+len(tail.Entries)
			default:
				w.borrow(b, t, tail, m.Bundles[tail.Bundle], c)
			}
			c = marks.Next(c + 1)
		}
		if work > checked+strategy.EntriesPerCheck {
			if checked, err = work, s.Job.Err(); err != nil {
				return work, err
			}
		}
	}
	return work, s.Job.Err()
}

// borrow adds the pivot of column c to the debt of its bundle.
func (w *worker[C]) borrow(b bundler[C], t *timetable, tail *Tail[C], columns []uint32, c int) {
	marks, lanes, _ := b.Contents()
	d, start, first := &w.debts[tail.Bundle], int32(len(columns)-len(tail.Entries)), t.first[tail.Bundle]
	w.multiples[first+d.count], w.heads[first+d.count] = kernel.Multiple[C]{X: &lanes[c], Entries: tail.Entries}, uint32(c)
	if d.count++; d.count == 1 {
		d.paid, d.coming = start, first
		w.schedule(marks, tail.Bundle, columns[start])
	} else if start < d.paid { // it catches up with the others
		b.SubRow(&lanes[c], sparse.Row[C]{Columns: columns[start:d.paid], Entries: tail.Entries})
	}
}

func (w *worker[C]) schedule(marks marks, bundle int32, c uint32) {
	w.debts[bundle].next, w.due[c], marks[c] = w.due[c], bundle+1, 1
}

// pay subtracts the multiples of a bundle from its next columns, as a rule up to the tail of its next pivot.
// It returns the number of their entries.
func (w *worker[C]) pay(b bundler[C], t *timetable, bundle int32, columns []uint32) int {
	marks, lanes, _ := b.Contents()
	d, first, end := &w.debts[bundle], t.first[bundle], t.first[bundle+1]
	for d.coming < end && t.starts[d.coming] <= d.paid {
		d.coming++
	}
	rest := columns[d.paid:]
	n := len(rest)
	if d.coming < end {
		n = int(t.starts[d.coming] - d.paid)
	}
	n = min(len(rest), strategy.BundleStretch(int(d.count), n))
	b.SubRows(w.multiples[first:first+d.count], rest[:n], len(rest))
	work := n * int(d.count)
	if d.paid += int32(n); n < len(rest) {
		w.schedule(marks, bundle, rest[n])
		return work
	}
	for _, head := range w.heads[first : first+d.count] {
		lanes[head], marks[head] = kernel.Column{}, 0
	}
	d.count = 0
	return work
}
