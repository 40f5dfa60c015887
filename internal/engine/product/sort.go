package product

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// sorter is the memory of Sort.
type sorter struct {
	descending []uint32
	ranks      []uint32 // by monomial: its index in descending
	set        []uint64 // of ranks
}

// Sort returns the monomials of some results, from the greatest. It sorts their terms in
// place, with indices in that list for monomials. No product may follow.
func (m *Multiplier[C]) Sort(results []sparse.Row[C]) ([]uint32, error) {
	m.grow()
	for _, f := range results {
		for _, id := range f.Columns {
			m.marks[id] = 1
		}
	}
	m.descending = m.descending[:0]
	for id, mark := range m.marks {
		if mark != 0 {
			m.descending = append(m.descending, uint32(id))
		}
	}
	m.table.Sort(m.descending)
	m.ranks = slices.Grow(m.ranks[:0], m.table.Len())[:m.table.Len()]
	for rank, id := range m.descending {
		m.ranks[id] = uint32(rank)
	}
	m.set = append(m.set[:0], make([]uint64, len(m.descending)/64+1)...)
	for _, f := range results {
		if err := m.job.Err(); err != nil {
			return nil, err
		}
		ranks := f.Columns
		for k, id := range ranks {
			ranks[k] = m.ranks[id]
			m.sums[ranks[k]] = f.Entries[k]
		}
		if strategy.SetWordsPerTerm*len(ranks) < len(m.set) {
			slices.Sort(ranks)
		} else {
			sortBySet(ranks, m.set)
		}
		for k, rank := range ranks {
			f.Entries[k] = m.sums[rank]
		}
	}
	return m.descending, nil
}

// sortBySet sorts distinct numbers with a set that is empty before and after.
func sortBySet(numbers []uint32, set []uint64) {
	for _, n := range numbers {
		set[n/64] |= 1 << (n % 64)
	}
	k := 0
	for at, word := range set {
		for set[at] = 0; word != 0; word, k = word&(word-1), k+1 {
			numbers[k] = uint32(64*at + bits.TrailingZeros64(word))
		}
	}
}
