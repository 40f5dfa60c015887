package macaulay

import (
	"slices"

	"github.com/coherent-go/coherent/internal/engine/linear"
	"github.com/coherent-go/coherent/internal/engine/mono"
)

// Note is what the user of an antichain remembers about a term.
type Note struct {
	Index  int32
	Marked bool
}

// Antichain is a set of terms at one position, none of which divides another. Each
// carries a note.
type Antichain[C any] struct {
	Leads []C
	Notes []Note

	ring      linear.Ring[C]
	layout    *mono.Layout
	field     bool
	monomials []uint64
	masks     []mono.Mask
}

// NewAntichain returns an empty set.
func NewAntichain[C any](R linear.Ring[C], l *mono.Layout) *Antichain[C] {
	return &Antichain[C]{ring: R, layout: l, field: R.Traits().Field}
}

// Reset empties the set.
func (a *Antichain[C]) Reset() { a.truncate(0) }

func (a *Antichain[C]) truncate(n int) {
	a.Leads = a.Leads[:n]
	a.Notes = a.Notes[:n]
	a.masks = a.masks[:n]
	a.monomials = a.monomials[:n*a.layout.Words]
}

// Monomial returns the monomial of term k.
func (a *Antichain[C]) Monomial(k int) mono.Packed {
	return a.monomials[k*a.layout.Words : (k+1)*a.layout.Words]
}

// Is reports whether term k, which divides lead·m, equals it.
func (a *Antichain[C]) Is(k int, lead C, m mono.Packed) bool {
	return slices.Equal(a.Monomial(k), m) && (a.field || a.ring.Divides(lead, a.Leads[k]))
}

// Offer returns the index of a term that divides lead·m. If there is none, it adds
// lead·m, drops its multiples, and returns -1.
func (a *Antichain[C]) Offer(lead C, m mono.Packed, note Note) int {
	l := a.layout
	mask := l.Mask(m)
	for k := mono.FirstWithin(a.masks, 0, mask); k >= 0; k = mono.FirstWithin(a.masks, k+1, mask) {
		if l.Divides(a.Monomial(k), m) && (a.field || a.ring.Divides(a.Leads[k], lead)) {
			return k
		}
	}
	kept := mono.FirstAround(a.masks, 0, mask)
	for k := kept; k >= 0 && k < len(a.masks); k++ {
		if mask.Within(a.masks[k]) && l.Divides(m, a.Monomial(k)) && (a.field || a.ring.Divides(lead, a.Leads[k])) {
			continue
		}
		if kept != k {
			copy(a.Monomial(kept), a.Monomial(k))
			a.Leads[kept], a.Notes[kept], a.masks[kept] = a.Leads[k], a.Notes[k], a.masks[k]
		}
		kept++
	}
	if kept >= 0 {
		a.truncate(kept)
	}
	a.Leads = append(a.Leads, lead)
	a.Notes = append(a.Notes, note)
	a.masks = append(a.masks, mask)
	a.monomials = append(a.monomials, m...)
	return -1
}
