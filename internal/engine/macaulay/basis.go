// Package macaulay builds the matrix that reduces some multiples of polynomials by
// a list of others: Faugère's symbolic preprocessing.
package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
	"github.com/coherent-go/coherent/internal/engine/sparse"
)

// Basis is a list of polynomials that start with a lead, of which some are
// reducers.
type Basis[C any] struct {
	Ring  linear.Ring[C]
	Table *mono.Table
	Polys []sparse.Row[C]

	field    bool
	reducers []Reducers // by the tie of a position
	none     Reducers
}

// Reducers are those at one position, the most preferred first.
type Reducers struct {
	Indices []int32
	Leading []uint64 // their leading monomials, one after the other

	searches int         // since the last change
	sieve    *mono.Sieve // once there have been enough of them to pay for it
}

// search returns the first reducer from the given one on that divides m, or -1. A search
// from 0 comes first.
func (r *Reducers) search(l *mono.Layout, from int, m mono.Packed) int {
	if from == 0 && len(r.Indices) >= 48 {
		if r.searches++; r.searches == 64 {
			r.sieve = l.NewSieve(r.Leading)
		}
		if r.sieve != nil {
			r.sieve.Start(m)
		}
	}
	if r.sieve != nil {
		return r.sieve.Next(from)
	}
	return l.FirstDivisor(r.Leading, from, m)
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
func (b *Basis[C]) All() (all []int32) {
	for _, r := range b.reducers {
		all = append(all, r.Indices...)
	}
	return all
}

// Enlist makes polynomial i a reducer, preferred to the first that it comes before.
func (b *Basis[C]) Enlist(i int32, before func(other int32) bool) {
	m := b.Leading(i)
	tie := b.Table.Tie(m)
	for len(b.reducers) <= tie {
		b.reducers = append(b.reducers, Reducers{})
	}
	r := &b.reducers[tie]
	at := slices.IndexFunc(r.Indices, before)
	if at < 0 {
		at = len(r.Indices)
	}
	*r = Reducers{Indices: slices.Insert(r.Indices, at, i), Leading: slices.Insert(r.Leading, at*len(m), m...)}
}

// Retire undoes Enlist.
func (b *Basis[C]) Retire(i int32) {
	r, w := &b.reducers[b.Table.Tie(b.Leading(i))], b.Table.Words
	at := slices.Index(r.Indices, i)
	*r = Reducers{Indices: slices.Delete(r.Indices, at, at+1), Leading: slices.Delete(r.Leading, at*w, (at+1)*w)}
}

// Best returns the preferred one among the reducers of m whose lead no other's
// properly divides, or -1.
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
