// Package macaulay builds the matrix that reduces some multiples of polynomials by
// a list of others: Faugère's symbolic preprocessing.
package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
	"github.com/coherent-go/coherent/internal/engine/strategy"
)

// Basis is a list of polynomials. Those that are enlisted as reducers divide others, and their
// leading coefficients must be leads.
type Basis[C any] struct {
	Ring  linear.Ring[C]
	Table *mono.Table
	Polys []sparse.Row[C]

	field    bool
	reducers positions
	none     Reducers
	families int32
	members  []member[C] // by polynomial, up to the last that is in a family
}

// Reducers are those at one position, the most preferred first.
type Reducers struct {
	Indices []int32
	Leading []uint64    // their leading monomials, one after the other
	Masks   []mono.Mask // of those, unless the list came sorted

	searches int         // since the last change
	sieve    *mono.Sieve // once there have been enough of them to pay for it
}

// search returns the first reducer from the given one on that divides m, or -1. A search
// from 0 comes first.
func (r *Reducers) search(l *mono.Layout, from int, m mono.Packed) int {
	if from == 0 && len(r.Indices) >= strategy.SieveReducers {
		if r.searches++; r.searches == strategy.SieveSearches {
			r.sieve = l.NewSieve(r.Leading)
		}
		if r.sieve != nil {
			r.sieve.Start(m)
		}
	}
	if r.sieve != nil {
		return r.sieve.Next(from)
	}
	if w := l.Words; w > 2 && len(r.Masks) >= strategy.SieveReducers {
		mask := l.Mask(m)
		for at := mono.FirstWithin(r.Masks, from, mask); at >= 0; at = mono.FirstWithin(r.Masks, at+1, mask) {
			if l.Divides(r.Leading[at*w:(at+1)*w], m) {
				return at
			}
		}
		return -1
	}
	return l.FirstDivisor(r.Leading, from, m)
}

// positions is the reducers of a basis, by the tie of their position.
type positions []Reducers

//go:noinline
func (p positions) all() (all []int32) {
	for _, r := range p {
		all = append(all, r.Indices...)
	}
	return all
}

func (p *positions) enlist(t *mono.Table, leading uint32, i int32, before func(other int32) bool) {
	m := t.At(leading)
	tie := t.Tie(m)
	for len(*p) <= tie {
		*p = append(*p, Reducers{})
	}
	r := &(*p)[tie]
	if n := strategy.FirstItems; r.Indices == nil && len(*p) <= n {
		r.Indices, r.Leading, r.Masks = make([]int32, 0, n), make([]uint64, 0, n*len(m)), make([]mono.Mask, 0, n)
	}
	at := slices.IndexFunc(r.Indices, before)
	if at < 0 {
		at = len(r.Indices)
	}
	*r = Reducers{Indices: slices.Insert(r.Indices, at, i), Leading: slices.Insert(r.Leading, at*len(m), m...), Masks: slices.Insert(r.Masks, at, t.Mask(m))}
}

func (p positions) retire(t *mono.Table, leading uint32, i int32) {
	r, w := &p[t.Tie(t.At(leading))], t.Words
	at := slices.Index(r.Indices, i)
	*r = Reducers{Indices: slices.Delete(r.Indices, at, at+1), Leading: slices.Delete(r.Leading, at*w, (at+1)*w), Masks: slices.Delete(r.Masks, at, at+1)}
}

// NewBasis returns an empty list.
func NewBasis[C any](R linear.Ring[C], table *mono.Table) *Basis[C] {
	return &Basis[C]{Ring: R, Table: table, field: R.Traits().Field}
}

// BasisOf returns a list in which all are reducers, the shorter preferred.
func BasisOf[C any](R linear.Ring[C], table *mono.Table, polys []sparse.Row[C]) *Basis[C] {
	b := NewBasis(R, table)
	b.Polys = polys
	for i, p := range polys {
		b.Enlist(int32(i), func(other int32) bool { return p.Len() < polys[other].Len() })
	}
	return b
}

// Leading returns the leading monomial of polynomial i.
func (b *Basis[C]) Leading(i int32) mono.Packed { return b.Table.At(b.Polys[i].Columns[0]) }

// Lead returns the leading coefficient of polynomial i.
func (b *Basis[C]) Lead(i int32) C { return b.Polys[i].Entries[0] }

// At returns the reducers at the position of m.
func (b *Basis[C]) At(m mono.Packed) *Reducers {
	if tie := b.Table.Tie(m); tie < len(b.reducers) {
		return &b.reducers[tie]
	}
	return &b.none
}

// All returns the indices of all reducers.
func (b *Basis[C]) All() []int32 { return b.reducers.all() }

// Enlist makes polynomial i a reducer. In the order of preference it goes ahead of the first other
// one for which before holds, or else last.
func (b *Basis[C]) Enlist(i int32, before func(other int32) bool) {
	b.reducers.enlist(b.Table, b.Polys[i].Columns[0], i, before)
}

// Retire undoes Enlist.
func (b *Basis[C]) Retire(i int32) { b.reducers.retire(b.Table, b.Polys[i].Columns[0], i) }

// Best returns a reducer whose leading monomial divides m, or -1. Of those, it takes one whose lead
// is minimal for divisibility, and then the most preferred.
func (b *Basis[C]) Best(m mono.Packed) int32 {
	r, best := b.At(m), int32(-1)
	for at := r.search(b.Table.Layout, 0, m); at >= 0; at = r.search(b.Table.Layout, at+1, m) {
		i := r.Indices[at]
		if b.field || b.Ring.IsOne(b.Lead(i)) {
			return i
		}
		if best < 0 || b.Ring.Divides(b.Lead(i), b.Lead(best)) && !b.Ring.Divides(b.Lead(best), b.Lead(i)) {
			best = i
		}
	}
	return best
}

// Divisor returns a reducer whose leading term divides lead·m, or -1.
func (b *Basis[C]) Divisor(lead C, m mono.Packed) int32 {
	r := b.At(m)
	for at := r.search(b.Table.Layout, 0, m); at >= 0; at = r.search(b.Table.Layout, at+1, m) {
		if i := r.Indices[at]; b.field || b.Ring.Divides(b.Lead(i), lead) {
			return i
		}
	}
	return -1
}
