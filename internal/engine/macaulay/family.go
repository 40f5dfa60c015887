package macaulay

import (
	"math/bits"
	"slices"

	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// The results of one echelon form are reduced by each other, so in a dense problem their tails have nearly the
// same monomials. They are then a family. The multiples of its members by one monomial are a bundle of
// linear.Matrix, whose columns are found and stored once for all of them.

// kinship is the place of a polynomial in its family.
type kinship struct {
	family    int32
	monomials []uint32 // of the whole family, from the greatest
	start     int      // the first of those that is below the polynomial's leading one
}

// member is a polynomial in a family, with its coefficients at the monomials from start on.
type member[C any] struct {
	kinship
	tail []C
}

// member returns polynomial i as a member of a family, or nil.
func (b *Basis[C]) member(i int32) *member[C] {
	if uint(i) >= uint(len(b.members)) || b.members[i].tail == nil {
		return nil
	}
	return &b.members[i]
}

// Kin is the family of a new pivot.
type Kin struct {
	kinship
	// Columns are those of the family that come after the pivot's own. It is nil for a pivot with no family.
	Columns []uint32
}

// Families sorts the pivots of some increasing columns into families. It returns nil if there are none. Their field
// may be binary, which is GF(2).
func (m *Matrix[C]) Families(columns []int, binary bool) []Kin {
	if len(columns) < strategy.FamilyMembers {
		return nil
	}
	var rows [][]uint32
	for k, c := range columns {
		if row := m.Pivots[c].Columns; len(row) >= strategy.FamilyTerms {
			if rows == nil {
				rows = make([][]uint32, len(columns))
			}
			rows[k] = row
		}
	}
	return m.pattern.families(rows, binary, &m.basis.families)
}

// Enrol makes polynomial i, which was the given pivot, a member of its family.
func (b *Basis[C]) Enrol(i int32, pivot sparse.Row[C], kin Kin) {
	if kin.Columns != nil {
		b.members = append(b.members, make([]member[C], int(i)+1-len(b.members))...)
		tail, _ := sparse.Spread(pivot.Columns[1:], pivot.Entries[1:], kin.Columns)
		b.members[i] = member[C]{kin.kinship, tail}
	}
}

// draft is a family while it is formed.
type draft struct {
	members []int
	later   int // its columns after the first of the current row
}

// drafts gives each row to the family that has most of its columns, or to a new one. It returns the families,
// and for each column the set of those that have it.
func drafts(rows [][]uint32, columns int, binary bool) (all []draft, sets []uint16) {
	sets = make([]uint16, columns)
	passed := 0
	for k, row := range rows {
		if row == nil {
			continue
		}
		for ; passed <= int(row[0]); passed++ {
			for set := sets[passed]; set != 0; set &= set - 1 {
				all[bits.TrailingZeros16(set)].later--
			}
		}
		var common [strategy.OpenFamilies]int
		best, tail := len(all), row[1:]
		for _, c := range tail {
			for set := sets[c]; set != 0; set &= set - 1 {
				common[bits.TrailingZeros16(set)]++
			}
		}
		for f, d := range all {
			if strategy.JoinsFamily(len(tail), d.later, common[f], binary) && (best == len(all) || 2*common[f]-d.later > 2*common[best]-all[best].later) {
				best = f
			}
		}
		if best == strategy.OpenFamilies {
			continue
		} else if best == len(all) {
			all = append(all, draft{})
		}
		all[best].members, all[best].later = append(all[best].members, k), all[best].later+len(tail)-common[best]
		for i := 0; i < len(tail) && common[best] < len(tail); i++ {
			sets[tail[i]] |= 1 << best
		}
	}
	return all, sets
}

// families returns the kin of each row, and counts the families. A row that is too short for one is nil.
func (m *pattern) families(rows [][]uint32, binary bool, count *int32) (kin []Kin) {
	if rows == nil {
		return nil
	}
	all, sets := drafts(rows, len(m.monomials), binary)
	for f, d := range all {
		if len(d.members) < strategy.FamilyMembers {
			continue
		}
		var columns []uint32
		for c, set := range sets {
			if set>>f&1 != 0 {
				columns = append(columns, uint32(c))
			}
		}
		starts, terms, entries := make([]int, len(d.members)), 0, 0
		for i, k := range d.members {
			starts[i], _ = slices.BinarySearch(columns, rows[k][0])
			terms, entries = terms+len(rows[k])-1, entries+len(columns)-starts[i]
		}
		if !strategy.KeepsFamily(terms, entries, binary) {
			continue
		}
		if kin == nil {
			kin = make([]Kin, len(rows))
		}
		monomials := m.intern(columns)
		for i, k := range d.members {
			kin[k] = Kin{kinship{*count, monomials, starts[i]}, columns[starts[i]:]}
		}
		*count++
	}
	return kin
}

// bundle is the product of the monomials of a family with a multiplier, as far as a member has needed it.
type bundle struct {
	columns []uint32
	start   int
}

// pushMember is push for a member of a family. It returns the first column of the multiple, and the bundle of the others.
func (m *pattern) pushMember(source []uint32, at mono.Packed, reducer int32, kin kinship) (head []uint32, index int32) {
	head = m.push(source[:1], at, reducer)
	m.terms += len(source) - 1
	if m.multipliers == nil {
		m.multipliers = mono.NewTable(m.table.Layout)
	}
	if m.bundleOf == nil {
		m.bundleOf = map[[2]uint32]int32{}
	}
	last := len(m.products) - 1
	key := [2]uint32{uint32(kin.family), m.multipliers.ID(m.factor(last))}
	index, ok := m.bundleOf[key]
	if !ok {
		index = int32(len(m.bundles))
		m.bundleOf[key], m.bundles = index, append(m.bundles, bundle{m.arena.take(len(kin.monomials)), len(kin.monomials)})
	}
	m.products[last].bundle = index + 1
	if b := &m.bundles[index]; kin.start < b.start {
		m.factors = append(m.factors, m.factor(last)...)
		m.queue(kin.monomials[kin.start:b.start], b.columns[kin.start:b.start], -1)
		b.start = kin.start
	}
	return head, index
}

func (m *pattern) appendBundles(list [][]uint32) [][]uint32 {
	for _, b := range m.bundles {
		list = append(list, b.columns[b.start:])
	}
	return list
}
