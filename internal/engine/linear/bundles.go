package linear

import (
	"github.com/coherent-go/coherent/internal/arith/kernel"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// A sweep that reaches a pivot of a bundle does not subtract its tail at once. It leaves the multipliers
// in the pivot's column, and waits until it comes to a column of the bundle. By then it has met more pivots
// of that bundle, often all, and subtracts their tails together.

// bundler is a block over a field that can do so.
type bundler[C any] interface {
	Block[C]
	// Column returns the lanes of a column, and its mark.
	Column(c int) (*kernel.Column, *byte)
	// SubRows is kernel.Kernel.SubRows.
	SubRows(rows []kernel.Multiple[C], columns []uint32, back int)
}

// TakesBundles reports whether a matrix may have bundles.
func (s *Solver[C]) TakesBundles() bool {
	_, ok := s.workers[0].Block.(bundler[C])
	return ok && s.traits.Field
}

// debt is the multiples of the pivots of a bundle that a sweep has still to subtract.
type debt[C any] struct {
	multiples []kernel.Multiple[C]
	heads     []uint32 // the columns of those pivots
	paid      int      // the columns of the bundle from which all of them have been subtracted
	last      int      // the column of the bundle's last pivot
	next      int32    // another bundle that is due at the same column, plus 1
}

// worker is a block, and the debts of its sweep. Between two sweeps there are none.
type worker[C any] struct {
	Block[C]
	debts []debt[C] // by bundle
	due   []int32   // by column: a bundle whose next column it is, plus 1
}

// expect readies the worker for a matrix.
func (w *worker[C]) expect(m *Matrix[C]) {
	if w.Grow(len(m.Pivots)); len(m.Bundles) == 0 {
		return
	}
	w.debts, w.due = resize(w.debts, len(m.Bundles)), resize(w.due, len(m.Pivots))
	for c, t := range m.PivotTails {
		if len(t.Entries) > 0 {
			w.debts[t.Bundle].last = c
		}
	}
}

// sweepBundles is Solver.sweep for a matrix with bundles.
func (s *Solver[C]) sweepBundles(w *worker[C], m *Matrix[C], from int) (work int, err error) {
	b, checked := w.Block.(bundler[C]), 0
	for c := b.Next(from); c >= 0; {
		switch tail := m.PivotTails[c]; {
		case w.due[c] != 0:
			bundle := w.due[c] - 1
			w.due[c] = w.debts[bundle].next
			work += w.pay(b, bundle, m.Bundles[bundle], c)
		case len(tail.Entries) > 0:
			w.borrow(b, tail, m.Bundles[tail.Bundle], c)
			c = b.Next(c + 1)
		default:
			b.Eliminate(c, m.Pivots[c])
			work += m.Pivots[c].Len()
			c = b.Next(c + 1)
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
func (w *worker[C]) borrow(b bundler[C], tail Tail[C], columns []uint32, c int) {
	x, mark := b.Column(c)
	if isZero(x) {
		*mark = 0
		return
	}
	d, start := &w.debts[tail.Bundle], len(columns)-len(tail.Entries)
	d.multiples = append(d.multiples, kernel.Multiple[C]{X: x, Entries: tail.Entries})
	if d.heads = append(d.heads, uint32(c)); len(d.heads) == 1 {
		d.paid = start
		w.schedule(b, tail.Bundle, columns[start])
	} else if start < d.paid { // it catches up with the others
		b.SubRows(d.multiples[len(d.multiples)-1:], columns[start:d.paid], len(tail.Entries))
	}
}

func (w *worker[C]) schedule(b bundler[C], bundle int32, c uint32) {
	_, mark := b.Column(int(c))
	w.debts[bundle].next, w.due[c], *mark = w.due[c], bundle+1, 1
}

// pay subtracts the multiples of a bundle from its next columns, of which the first is c, and returns the
// number of their entries. While more of its pivots are to come it takes few columns.
func (w *worker[C]) pay(b bundler[C], bundle int32, columns []uint32, c int) int {
	d := &w.debts[bundle]
	n := min(len(columns)-d.paid, strategy.BundleStretch(len(d.multiples), c < d.last))
	b.SubRows(d.multiples, columns[d.paid:d.paid+n], len(columns)-d.paid)
	work := n * len(d.multiples)
	if d.paid += n; d.paid < len(columns) {
		w.schedule(b, bundle, columns[d.paid])
		return work
	}
	for _, head := range d.heads {
		x, mark := b.Column(int(head))
		*x, *mark = kernel.Column{}, 0
	}
	d.multiples, d.heads = d.multiples[:0], d.heads[:0]
	return work
}
