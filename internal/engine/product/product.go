// Package product multiplies many polynomials at once, for powers of ideals and for
// substitution.
//
// Such products share most of their monomials. These go into one table, where a product
// only adds up coefficients by number. Terms stay in no order until the end, when the table
// is sorted once.
package product

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
	"github.com/coherent-go/coherent/internal/job/spare"
)

// Arithmetic is the coefficients of a product.
type Arithmetic[C any] interface {
	Zero() C
	One() C
	// AddMul adds factors[k]·row[i] to sums[at[k·len(row) + i]], for all k and i.
	AddMul(sums []C, at []uint32, factors, row []C)
	// Settle turns sums into coefficients, in place, and drops the terms that are zero.
	Settle(p sparse.Row[C]) sparse.Row[C]
}

// Multiplier makes sums of products. They last until it is released.
type Multiplier[C any] struct {
	job        *job.Job
	table      *mono.Table
	arithmetic Arithmetic[C]
	zero       C

	sums    []C      // by monomial
	marks   []byte   // by monomial: 1 if it is in support
	support []uint32 // of the sum so far
	at      []uint32
	chunk   sparse.Row[C] // holds the latest results, and has room for more
	sorter
}

// New returns a multiplier for polynomials whose monomials are in a table.
func New[C any](j *job.Job, table *mono.Table, a Arithmetic[C]) *Multiplier[C] {
	m := spare.Take[Multiplier[C]]()
	m.job, m.table, m.arithmetic, m.zero = j, table, a, a.Zero()
	return m
}

// Release gives up the multiplier and its results.
func (m *Multiplier[C]) Release() {
	clear(m.sums)
	clear(m.chunk.Entries)
	m.job, m.table, m.arithmetic = nil, nil, nil
	m.sums, m.marks, m.support = m.sums[:0], m.marks[:0], m.support[:0]
	m.chunk = sparse.Row[C]{Columns: m.chunk.Columns[:0], Entries: m.chunk.Entries[:0]}
	spare.Leave(m, 12*cap(m.chunk.Columns)+24*cap(m.sums))
}

// add adds f·g to the sum.
func (m *Multiplier[C]) add(f, g sparse.Row[C]) error {
	if f.Len() < g.Len() {
		f, g = g, f
	}
	t, n := m.table, f.Len()
	for batch := 1 + strategy.PairsPerBatch/max(n, 1); g.Len() > 0; {
		k := min(batch, g.Len())
		m.at = slices.Grow(m.at[:0], k*n)[:k*n]
		for i, id := range g.Columns[:k] {
			if at := m.at[i*n : (i+1)*n]; t.Find(at, t.At(id), t, f.Columns) {
				if err := t.Complete(at, t.At(id), t, f.Columns); err != nil {
					return err
				}
			}
		}
		m.grow()
		m.arithmetic.AddMul(m.sums, m.at, g.Entries[:k], f.Entries)
		m.support = appendUnmarked(m.support, m.at, m.marks)
		if err := m.job.Err(); err != nil {
			return err
		}
		g = sparse.Row[C]{Columns: g.Columns[k:], Entries: g.Entries[k:]}
	}
	return nil
}

// grow gives each monomial of the table a sum and a mark.
func (m *Multiplier[C]) grow() {
	for len(m.sums) < m.table.Len() {
		m.sums = append(m.sums, m.zero)
		m.marks = append(m.marks, 0)
	}
}

// appendUnmarked appends the ids that have no mark yet, and marks them. It does not branch
// on that, which no processor could predict.
func appendUnmarked(dst, ids []uint32, marks []byte) []uint32 {
	n := len(dst)
	dst = slices.Grow(dst, len(ids))[:n+len(ids)]
	for _, id := range ids {
		dst[n] = id
		n, marks[id] = n+1-int(marks[id]), 1
	}
	return dst[:n]
}

// take returns the sum, and starts a new one.
func (m *Multiplier[C]) take() sparse.Row[C] {
	from, n := m.chunk.Len(), len(m.support)
	if room := cap(m.chunk.Columns); from+n > room {
		room = max(n, min(2*room, strategy.MaxProductChunk), strategy.MinChunk)
		from, m.chunk = 0, sparse.Row[C]{Columns: make([]uint32, 0, room), Entries: make([]C, 0, room)}
	}
	m.chunk = sparse.Row[C]{Columns: append(m.chunk.Columns, m.support...), Entries: m.chunk.Entries[:from+n]}
	p := sparse.Row[C]{Columns: m.chunk.Columns[from:], Entries: m.chunk.Entries[from:]}
	for i, id := range m.support {
		p.Entries[i], m.sums[id], m.marks[id] = m.sums[id], m.zero, 0
	}
	m.support = m.support[:0]
	return m.arithmetic.Settle(p)
}

// multiply returns f·g.
func (m *Multiplier[C]) multiply(f, g sparse.Row[C]) (sparse.Row[C], error) {
	err := m.add(f, g)
	return m.take(), err
}
