package frame

import (
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// A matrix has a pivot for every monomial that might appear. In a sparse resolution, such as that of
// a binomial ideal, most of them cancel before their turn, and the rows share few. There it is quicker to
// divide one syzygy at a time. Both ways choose the same reducers, and so give the same syzygies.
//
// Every remainder is zero, so a term that has no reducer would only cancel in the end. It is left out.

// dividend is the monomials of one division, of which those still to come lie in a heap.
type dividend struct {
	table *mono.Table
	heap  []waiting
}

// waiting is a monomial in the heap.
type waiting struct {
	mono.Key
	id uint32
}

func (d *dividend) less(a, b *waiting) bool {
	if a.High != b.High {
		return a.High < b.High
	}
	return a.Low < b.Low || a.Low == b.Low && d.lessInFull(a.id, b.id)
}

func (d *dividend) lessInFull(a, b uint32) bool {
	return d.table.Compare(d.table.At(a), d.table.At(b)) < 0
}

// add returns the number of m, which joins the heap if it is new.
func (d *dividend) add(m mono.Packed) uint32 {
	known := d.table.Len()
	id := d.table.ID(m)
	if int(id) == known {
		d.heap = append(d.heap, waiting{})
		d.rise(len(d.heap)-1, waiting{d.table.Key(m), id})
	}
	return id
}

// rise puts w into the heap at an empty place, or above it.
func (d *dividend) rise(at int, w waiting) {
	heap := d.heap
	for ; at > 0 && d.less(&heap[(at-1)/2], &w); at = (at - 1) / 2 {
		heap[at] = heap[(at-1)/2]
	}
	heap[at] = w
}

// pop takes the greatest monomial from the heap. The gap sinks to the bottom, where the last one belongs
// as a rule.
func (d *dividend) pop() uint32 {
	heap, n, at := d.heap, len(d.heap)-1, 0
	top := heap[0].id
	for child := 1; child < n; at, child = child, 2*child+1 {
		if child+1 < n && d.less(&heap[child], &heap[child+1]) {
			child++
		}
		heap[at] = heap[child]
	}
	if n > 0 {
		d.rise(at, heap[n])
	}
	d.heap = heap[:n]
	return top
}

// divider is the scratch space of the divisions of a level.
type divider[C any] struct {
	dividend
	coefficients []C           // by the number of the monomial
	room         sparse.Row[C] // for the syzygies
	syzygy       sparse.Row[C]
	factor       mono.Packed
	reducible    []int32  // the terms of a tail
	words        []uint64 // their monomials, times the factor
	swells       bool     // whether one product may take long
}

// fillRowwise computes the syzygies of some heads one by one, for as long as their divisions are short.
// It returns how many it has done.
func (l *Level[C]) fillRowwise(next *Level[C], queue []int, progress func(done int) error) (int, error) {
	d := &divider[C]{dividend: dividend{table: mono.NewTable(l.Table.Layout)}, factor: l.Table.New(), swells: l.Ring.Traits().Swells}
	defer d.table.Release()
	credit := strategy.RowwiseCredit
	for done, k := range queue {
		if done%strategy.RowsPerReport == 0 {
			if err := progress(done); err != nil {
				return done, err
			}
		}
		credit = min(credit+strategy.RowwiseTerms, strategy.RowwiseCredit)
		if ok, err := l.divide(d, next.Table, l.frame.heads[k], &credit); !ok {
			return done, err
		}
		n := d.syzygy.Len()
		if d.room.Len() < n {
			size := max(n, min(n*(len(queue)-done), strategy.SharedTerms))
			d.room = sparse.Row[C]{Columns: make([]uint32, size), Entries: make([]C, size)}
		}
		copy(d.room.Columns, d.syzygy.Columns)
		copy(d.room.Entries, d.syzygy.Entries)
		next.Polys[k] = sparse.Row[C]{Columns: d.room.Columns[:n:n], Entries: d.room.Entries[:n:n]}
		d.room = sparse.Row[C]{Columns: d.room.Columns[n:], Entries: d.room.Entries[n:]}
	}
	return len(queue), nil
}

// divide leaves the syzygy of a head in d, unless it takes more terms than the credit allows.
func (l *Level[C]) divide(d *divider[C], next *mono.Table, h head, credit *int) (ok bool, err error) {
	R := l.Ring
	d.table.Reset()
	d.heap, d.coefficients = d.heap[:0], d.coefficients[:0]
	d.syzygy = sparse.Row[C]{Columns: d.syzygy.Columns[:0], Entries: d.syzygy.Entries[:0]}
	// take adds c times the multiple of an element that leads at m to the syzygy, and its tail to the dividend.
	take := func(c C, element int32, m mono.Packed) error {
		d.syzygy.Columns, d.syzygy.Entries = append(d.syzygy.Columns, next.Append(m, int(element))), append(d.syzygy.Entries, c)
		p := l.Polys[element]
		mono.Quo(d.factor, m, l.Leading(element))
		var err error
		if d.reducible, d.words, err = l.Reducible(d.reducible[:0], d.words[:0], d.factor, p.Columns[1:]); err != nil {
			return err
		}
		for k, i := range d.reducible {
			if a, id := R.Mul(c, p.Entries[i+1]), d.add(d.words[k*len(m):(k+1)*len(m)]); int(id) == len(d.coefficients) {
				d.coefficients = append(d.coefficients, a)
			} else {
				d.coefficients[id] = R.Add(d.coefficients[id], a)
			}
		}
		if *credit -= p.Len(); d.swells {
			return l.job.Err()
		}
		return nil
	}
	// cancel takes the multiple of the best reducer of m that cancels the term a·m.
	cancel := func(a C, m mono.Packed) error {
		if R.IsZero(a) {
			return nil
		}
		best := l.Best(m)
		if lead := l.Lead(best); !R.IsOne(lead) {
			if a, _ = R.QuoRem(a, lead); R.IsZero(a) {
				return nil
			}
		}
		return take(R.Neg(a), best, m)
	}
	at, top := l.frame.monomials.At(h.monomial), l.top(h)
	for i := 0; i < len(top) && err == nil; i++ {
		err = take(top[i].coefficient, top[i].element, at)
	}
	if len(top) == 1 && err == nil {
		err = cancel(R.Mul(top[0].coefficient, l.Lead(h.element)), at)
	}
	for len(d.heap) > 0 && *credit >= 0 && err == nil {
		id := d.pop()
		err = cancel(d.coefficients[id], d.table.At(id))
	}
	return len(d.heap) == 0 && err == nil, err
}
