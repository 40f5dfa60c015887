package macaulay

import (
	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// Matrix has a column for each monomial that can appear while its rows are reduced,
// and a pivot for each column that has a reducer. Its memory serves one matrix
// after another: Reset, then Add and SetPivot, then Close.
type Matrix[C any] struct {
	// Pivots, Bundles and the tails are set by Close. There are bundles only if the basis has families.
	linear.Matrix[C]
	// Reducers has, for each column, the index of the polynomial of which its pivot is a multiple, or -1.
	Reducers []int32

	basis   *Basis[C]
	pattern pattern
}

// NewMatrix returns an empty matrix for a basis.
//
//go:noinline
func NewMatrix[C any](j *job.Job, b *Basis[C]) *Matrix[C] {
	m := spare.Take[Matrix[C]]()
	m.basis, m.pattern.job, m.pattern.source, m.pattern.table = b, j, b.Table, mono.NewTable(b.Table.Layout)
	return m
}

// Release hands the memory of the matrix on, and with it the columns of its rows and pivots.
func (m *Matrix[C]) Release() {
	m.pattern.release()
	m.basis, m.Rows, m.Pivots = nil, zeros(m.Rows, 0), zeros(m.Pivots, 0)
	m.Bundles, m.PivotTails, m.RowTails = zeros(m.Bundles, 0), zeros(m.PivotTails, 0), zeros(m.RowTails, 0)
	spare.Leave(m, 128*cap(m.Pivots)+4*m.pattern.arena.size)
}

// Reset starts a new matrix, whose reducers come from b. It overwrites the columns
// of the rows and pivots of the last.
//
//go:noinline
func (m *Matrix[C]) Reset(b *Basis[C]) {
	m.pattern.reset()
	clear(m.Rows)
	m.basis, m.pattern.source, m.Rows = b, b.Table, m.Rows[:0]
	m.Bundles, m.RowTails = zeros(m.Bundles, 0), zeros(m.RowTails, 0)
}

// Add adds as a row the multiple of p that leads at the given monomial, or p itself
// if that is nil.
func (m *Matrix[C]) Add(p sparse.Row[C], at mono.Packed) {
	m.Rows = append(m.Rows, sparse.Row[C]{Columns: m.pattern.pushRow(p.Columns, at), Entries: p.Entries})
}

// AddMultiple is Add for polynomial i of the basis. The row may be in a bundle.
func (m *Matrix[C]) AddMultiple(i int32, at mono.Packed) {
	p, own := m.basis.Polys[i], m.basis.member(i)
	if own == nil {
		m.Add(p, at)
		return
	}
	m.padRowTails()
	head, bundle := m.pattern.pushMember(p.Columns, at, -1, own.kinship)
	m.Rows = append(m.Rows, sparse.Row[C]{Columns: head, Entries: p.Entries[:1]})
	m.RowTails = append(m.RowTails, linear.Tail[C]{Bundle: bundle, Entries: own.tail})
}

func (m *Matrix[C]) padRowTails() {
	m.RowTails = append(m.RowTails, make([]linear.Tail[C], len(m.Rows)-len(m.RowTails))...)
}

// SetPivot chooses the reducer of a monomial, where Close would take the best.
func (m *Matrix[C]) SetPivot(at mono.Packed, reducer int32) { m.pattern.choose(at, reducer) }

// Close finds the pivots, and numbers the columns from the greatest monomial down.
func (m *Matrix[C]) Close() error {
	p := &m.pattern
	for done, seen := 0, 0; done < len(p.products) || seen < p.table.Len(); {
		for ; seen < p.table.Len(); seen++ {
			at, reducer := p.table.At(uint32(seen)), int32(-1)
			if seen < len(p.chosen) {
				reducer = p.chosen[seen] - 1
			}
			if reducer < 0 {
				reducer = m.basis.Best(at)
			}
			if own := m.basis.member(reducer); own != nil {
				p.pushMember(m.basis.Polys[reducer].Columns, at, reducer, own.kinship)
			} else if reducer >= 0 {
				p.push(m.basis.Polys[reducer].Columns, at, reducer)
			}
		}
		var err error
		if done, err = p.multiply(done); err != nil {
			return err
		}
	}
	if err := p.number(); err != nil {
		return err
	}
	m.Pivots, m.Reducers = zeros(m.Pivots, len(p.monomials)), zeros(m.Reducers, len(p.monomials))
	for c := range m.Reducers {
		m.Reducers[c] = -1
	}
	if len(p.bundles) > 0 {
		m.padRowTails()
		m.Bundles, m.PivotTails = p.appendBundles(m.Bundles), zeros(m.PivotTails, len(p.monomials))
	}
	for _, q := range p.products {
		if q.reducer >= 0 {
			c := q.columns[0]
			m.Pivots[c].Columns, m.Pivots[c].Entries, m.Reducers[c] = q.columns, m.basis.Polys[q.reducer].Entries, q.reducer
			if q.bundle > 0 {
				m.PivotTails[c] = linear.Tail[C]{Bundle: q.bundle - 1, Entries: m.basis.members[q.reducer].tail}
			}
		}
	}
	return nil
}

// Terms returns the number of entries in all rows and pivots.
func (m *Matrix[C]) Terms() int { return m.pattern.terms }

// Monomial returns the monomial of a column.
func (m *Matrix[C]) Monomial(column uint32) mono.Packed {
	return m.pattern.table.At(m.pattern.monomials[column])
}

// Poly returns a row as a polynomial in the table of the basis.
func (m *Matrix[C]) Poly(row sparse.Row[C]) sparse.Row[C] {
	row.Columns = m.pattern.intern(row.Columns)
	return row
}
