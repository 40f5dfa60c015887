package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/strategy"
	"github.com/coherent-go/coherent/internal/job"
)

// pattern is where the entries of a matrix lie. It knows nothing of their type, so it is compiled once.
type pattern struct {
	job       *job.Job
	source    *mono.Table // of the basis
	table     *mono.Table // of this matrix alone
	monomials []uint32    // by column, their numbers in table
	interned  []uint32    // by column, their numbers in source, or Missing
	chosen    []int32     // by number in table: a reducer that choose has fixed, plus 1
	products  []product
	most      int      // of the products, in any matrix so far
	factors   []uint64 // the multipliers of products
	starts    []int    // of the slices of a wave of products
	arena     arena
	terms     int // of all rows and pivots

	bundles     []bundle
	multipliers *mono.Table         // of the bundles, once there are any
	bundleOf    map[[2]uint32]int32 // by family and multiplier
}

// product is a multiple of a polynomial, on its way to be a row or a pivot.
type product struct {
	source, columns []uint32
	reducer         int32 // or -1 for a row
	bundle          int32 // of its tail, plus 1
	missing         bool
}

func (m *pattern) reset() {
	m.table.Reset()
	m.arena.reset()
	m.most = max(m.most, len(m.products))
	m.chosen, m.products, m.factors = m.chosen[:0], m.products[:0], m.factors[:0]
	if m.terms = 0; m.multipliers != nil {
		m.multipliers.Release()
		m.multipliers, m.bundles = nil, m.bundles[:0]
		clear(m.bundleOf)
	}
}

// release lets go of all that belongs to the caller.
func (m *pattern) release() {
	m.reset()
	clear(m.products[:m.most])
	m.table.Release()
	m.job, m.source, m.table, m.most = nil, nil, nil, 0
}

// push queues the multiple of a polynomial that leads at the given monomial.
func (m *pattern) push(source []uint32, at mono.Packed, reducer int32) []uint32 {
	m.factors = append(m.factors, at...)
	if len(source) > 0 {
		mono.Quo(m.factor(len(m.products)), at, m.source.At(source[0]))
	}
	m.terms += len(source)
	return m.queue(source, m.arena.take(len(source)), reducer)
}

// queue adds a product, whose factor is the last.
func (m *pattern) queue(source, columns []uint32, reducer int32) []uint32 {
	if len(m.products) == cap(m.products) {
		m.products = slices.Grow(m.products, 1)
	}
	m.products = m.products[:len(m.products)+1]
	p := &m.products[len(m.products)-1] // field by field is quicker while the collector runs
	p.source, p.columns, p.reducer, p.bundle, p.missing = source, columns, reducer, 0, false
	return columns
}

func (m *pattern) factor(i int) mono.Packed {
	return m.factors[i*m.table.Words : (i+1)*m.table.Words]
}

// pushRow is push for a row. If at is nil, the polynomial is not multiplied.
func (m *pattern) pushRow(source []uint32, at mono.Packed) []uint32 {
	if at == nil {
		if at = m.table.Guard; len(source) > 0 { // any monomial serves the empty row
			at = m.source.At(source[0])
		}
	}
	return m.push(source, at, -1)
}

// pushMultiples queues the products of f with each monomial of g as rows.
func (m *pattern) pushMultiples(f, g []uint32) error {
	leading, err := m.source.Multiply(m.source.At(f[0]), g)
	if err != nil {
		return err
	}
	for _, id := range leading {
		m.push(f, m.source.At(id), -1)
	}
	return nil
}

func (m *pattern) choose(at mono.Packed, reducer int32) {
	id := int(m.table.ID(at))
	for len(m.chosen) <= id {
		m.chosen = append(m.chosen, 0)
	}
	m.chosen[id] = reducer + 1
}

// multiply fills in the columns of a wave of products, and returns where it ends.
// Most monomials of a large matrix are met again and again, so workers look them
// up together, and the few new ones are added afterwards.
func (m *pattern) multiply(from int) (int, error) {
	src, to := m.source, from
	m.starts = append(m.starts[:0], from)
	for terms := 0; to < len(m.products) && len(m.starts) <= strategy.LookupsPerWave*m.job.Threads; {
		terms += len(m.products[to].source)
		if to++; terms >= strategy.TermsPerLookup || to == len(m.products) {
			m.starts, terms = append(m.starts, to), 0
		}
	}
	ahead := m.job.Threads > 1 && len(m.starts) > 2 && strategy.LooksUpInParallel(m.arena.used, m.table.Len())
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
	return to, m.job.Afford(strategy.MatrixWork(m.terms))
}

// number sorts the monomials, and turns the numbers in the products into columns.
func (m *pattern) number() error {
	m.monomials = m.table.Descending(m.monomials)
	n := len(m.monomials)
	m.interned = zeros(m.interned, n)
	column := m.interned // for now
	for c, id := range m.monomials {
		column[id] = uint32(c)
	}
	const slice = strategy.RowsPerNumbering
	workers := min(m.job.Threads, 1+m.arena.used/strategy.TermsPerNumbering)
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
	for c := range m.interned {
		m.interned[c] = mono.Missing
	}
	return nil
}

// zeros returns n zeros, in the memory of s if they fit. Beyond its length s is zero.
func zeros[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n, strategy.Spacious(n))
	}
	clear(s)
	return s[:n]
}

// prependColumns makes room for n columns before all others. Each of the first n products gets an
// entry in the one of its own index.
func (m *pattern) prependColumns(n uint32) {
	for k := range m.products {
		p := &m.products[k]
		for i := range p.columns {
			p.columns[i] += n
		}
		if k < int(n) {
			m.terms += 1 + len(p.columns)
			p.columns = append(append(m.arena.take(1 + len(p.columns))[:0], uint32(k)), p.columns...)
		}
	}
}

// intern returns the numbers that the monomials of some columns have in the table of the basis.
func (m *pattern) intern(columns []uint32) []uint32 {
	ids := make([]uint32, len(columns))
	for i, c := range columns {
		if m.interned[c] == mono.Missing {
			m.interned[c] = m.source.ID(m.table.At(m.monomials[c]))
		}
		ids[i] = m.interned[c]
	}
	return ids
}
