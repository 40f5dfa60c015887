package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// Matrix has a column for each monomial that can appear while its rows are reduced,
// and a pivot for each column that has a reducer. Its memory serves one matrix
// after another: Reset, then Add and SetPivot, then Close.
type Matrix[C any] struct {
	Rows []sparse.Row[C]
	// Pivots and Reducers are by column, after Close. A reducer is the index of
	// the polynomial of which the pivot is a multiple, or -1.
	Pivots   []sparse.Row[C]
	Reducers []int32

	job       *job.Job
	basis     *Basis[C]
	table     *mono.Table
	monomials []uint32 // by column, their numbers in table
	interned  []uint32 // by column, their numbers in the table of the basis, or Missing
	chosen    []int32  // by number in table: a reducer that SetPivot has fixed, plus 1
	products  []product
	most      int      // of the products, in any matrix so far
	factors   []uint64 // the multipliers of products
	starts    []int    // of the slices of a wave of products
	arena     arena
}

// product is a multiple of a polynomial, on its way to be a row or a pivot.
type product struct {
	source, columns []uint32
	reducer         int32 // or -1 for a row
	missing         bool
}

// NewMatrix returns an empty matrix for a basis.
func NewMatrix[C any](j *job.Job, b *Basis[C]) *Matrix[C] {
	m := spare.Take[Matrix[C]]()
	m.job, m.basis, m.table = j, b, mono.NewTable(b.Table.Layout)
	return m
}

// Release gives up the matrix, and the columns of its rows and pivots.
func (m *Matrix[C]) Release() {
	m.Reset(nil)
	clear(m.products[:m.most])
	m.most = 0
	m.table.Release()
	m.job, m.table, m.Pivots = nil, nil, zeros(m.Pivots, 0)
	spare.Leave(m, 128*cap(m.Pivots)+4*m.arena.size)
}

// Reset starts a new matrix, whose reducers come from b. It overwrites the columns
// of the rows and pivots of the last.
func (m *Matrix[C]) Reset(b *Basis[C]) {
	m.basis = b
	m.table.Reset()
	m.arena.reset()
	m.most = max(m.most, len(m.products))
	clear(m.Rows)
	m.Rows, m.chosen, m.products, m.factors = m.Rows[:0], m.chosen[:0], m.products[:0], m.factors[:0]
}

// push queues the multiple of a polynomial that leads at the given monomial.
func (m *Matrix[C]) push(source []uint32, at mono.Packed, reducer int32) []uint32 {
	m.factors = append(m.factors, at...)
	if len(source) > 0 {
		mono.Quo(m.factor(len(m.products)), at, m.basis.Table.At(source[0]))
	}
	columns := m.arena.take(len(source))
	if len(m.products) == cap(m.products) {
		m.products = slices.Grow(m.products, 1)
	}
	m.products = m.products[:len(m.products)+1]
	p := &m.products[len(m.products)-1] // field by field is quicker while the collector runs
	p.source, p.columns, p.reducer, p.missing = source, columns, reducer, false
	return columns
}

func (m *Matrix[C]) factor(i int) mono.Packed {
	return m.factors[i*m.table.Words : (i+1)*m.table.Words]
}

// Add adds as a row the multiple of p that leads at the given monomial, or p itself
// if that is nil.
func (m *Matrix[C]) Add(p sparse.Row[C], at mono.Packed) {
	if at == nil {
		if at = m.table.Guard; p.Len() > 0 { // any monomial serves the empty row
			at = m.basis.Table.At(p.Columns[0])
		}
	}
	m.Rows = append(m.Rows, sparse.Row[C]{Columns: m.push(p.Columns, at, -1), Entries: p.Entries})
}

// SetPivot chooses the reducer of a monomial.
func (m *Matrix[C]) SetPivot(at mono.Packed, reducer int32) {
	id := int(m.table.ID(at))
	for len(m.chosen) <= id {
		m.chosen = append(m.chosen, 0)
	}
	m.chosen[id] = reducer + 1
}

// Close finds the pivots, and numbers the columns from the greatest monomial down.
func (m *Matrix[C]) Close() error {
	for done, seen := 0, 0; done < len(m.products) || seen < m.table.Len(); {
		for ; seen < m.table.Len(); seen++ {
			at, reducer := m.table.At(uint32(seen)), int32(-1)
			if seen < len(m.chosen) {
				reducer = m.chosen[seen] - 1
			}
			if reducer < 0 {
				reducer = m.basis.Best(at)
			}
			if reducer >= 0 {
				m.push(m.basis.Polys[reducer].Columns, at, reducer)
			}
		}
		var err error
		if done, err = m.multiply(done); err != nil {
			return err
		}
	}
	return m.number()
}

// multiply fills in the columns of a wave of products, and returns where it ends.
// Most monomials of a large matrix are met again and again, so workers look them
// up together, and the few new ones are added afterwards.
func (m *Matrix[C]) multiply(from int) (int, error) {
	const slice = 1 << 15 // terms for a worker at a time
	src, to := m.basis.Table, from
	m.starts = append(m.starts[:0], from)
	for terms := 0; to < len(m.products) && len(m.starts) <= 8*m.job.Threads; {
		terms += len(m.products[to].source)
		if to++; terms >= slice || to == len(m.products) {
			m.starts, terms = append(m.starts, to), 0
		}
	}
	ahead := m.job.Threads > 1 && len(m.starts) > 2 && m.arena.used > 8*m.table.Len()
	if ahead {
		_ = m.job.Parallel(m.job.Threads, len(m.starts)-1, func(_, k int) error {
			for i := m.starts[k]; i < m.starts[k+1]; i++ {
				p := &m.products[i]
				p.missing = m.table.Find(p.columns, m.factor(i), src, p.source)
			}
			return nil
		})
	}
	for i := from; i < to; i++ {
		if p := &m.products[i]; p.missing || !ahead && m.table.Find(p.columns, m.factor(i), src, p.source) {
			if err := m.table.Complete(p.columns, m.factor(i), src, p.source); err != nil {
				return to, err
			}
		}
	}
	return to, m.job.Err()
}

func (m *Matrix[C]) number() error {
	m.monomials = m.table.Descending(m.monomials)
	n := len(m.monomials)
	m.interned = zeros(m.interned, n)
	column := m.interned // for now
	for c, id := range m.monomials {
		column[id] = uint32(c)
	}
	const slice = 256
	workers := min(m.job.Threads, 1+m.arena.used>>17)
	err := m.job.Parallel(workers, (len(m.products)+slice-1)/slice, func(_, k int) error {
		for _, p := range m.products[k*slice : min((k+1)*slice, len(m.products))] {
			for i, id := range p.columns {
				p.columns[i] = column[id]
			}
		}
		return m.job.Err()
	})
	if err != nil {
		return err
	}
	m.Pivots, m.Reducers = zeros(m.Pivots, n), zeros(m.Reducers, n)
	for c := range n {
		m.Reducers[c], m.interned[c] = -1, mono.Missing
	}
	for _, p := range m.products {
		if p.reducer >= 0 {
			c := p.columns[0]
			m.Pivots[c].Columns, m.Pivots[c].Entries, m.Reducers[c] = p.columns, m.basis.Polys[p.reducer].Entries, p.reducer
		}
	}
	return nil
}

// zeros returns n zeros, in the memory of s if they fit. Beyond its length s is zero.
func zeros[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n, n+n/4)
	}
	clear(s)
	return s[:n]
}

// Terms returns the number of entries in all rows and pivots.
func (m *Matrix[C]) Terms() int { return m.arena.used }

// Monomial returns the monomial of a column.
func (m *Matrix[C]) Monomial(column uint32) mono.Packed { return m.table.At(m.monomials[column]) }

// Poly returns a row as a polynomial in the table of the basis.
func (m *Matrix[C]) Poly(row sparse.Row[C]) sparse.Row[C] {
	ids := make([]uint32, len(row.Columns))
	for i, c := range row.Columns {
		if m.interned[c] == mono.Missing {
			m.interned[c] = m.basis.Table.ID(m.Monomial(c))
		}
		ids[i] = m.interned[c]
	}
	return sparse.Row[C]{Columns: ids, Entries: row.Entries}
}
