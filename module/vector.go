package module

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Entry is the polynomial at one position of a vector.
type Entry[E any] struct {
	Position int
	Poly     poly.Poly[E]
}

// Term is a coefficient times a monomial at a position.
type Term[E any] struct {
	Coefficient E
	order.ModuleMonomial
}

// Vector is an immutable sparse vector of polynomials. Its [Free] module makes
// it; the zero value belongs to no module. The result of arithmetic has the order
// of the receiver.
type Vector[E any] struct {
	free    *Free[E]
	entries []Entry[E] // by increasing position, none zero
}

// Module returns the free module of v.
func (v Vector[E]) Module() *Free[E] { return v.free }

// IsZero reports whether v is 0.
func (v Vector[E]) IsZero() bool { return len(v.entries) == 0 }

// At returns the entry at position i. It panics if there is no such position.
func (v Vector[E]) At(i int) poly.Poly[E] {
	if i < 0 || i >= v.free.rank {
		panic(fmt.Errorf("%w: there is no position %d in rank %d", poly.ErrMismatch, i, v.free.rank))
	}
	k, found := slices.BinarySearchFunc(v.entries, i, func(e Entry[E], i int) int { return cmp.Compare(e.Position, i) })
	if !found {
		return v.free.ring.Zero()
	}
	return v.entries[k].Poly
}

// Entries yields the position and the polynomial of each entry that is not zero,
// by increasing position.
func (v Vector[E]) Entries() iter.Seq2[int, poly.Poly[E]] {
	return func(yield func(int, poly.Poly[E]) bool) {
		for _, e := range v.entries {
			if !yield(e.Position, e.Poly) {
				return
			}
		}
	}
}

// Polys returns all the entries, zeros included.
func (v Vector[E]) Polys() []poly.Poly[E] {
	out := slices.Repeat([]poly.Poly[E]{v.free.ring.Zero()}, v.free.rank)
	for _, e := range v.entries {
		out[e.Position] = e.Poly
	}
	return out
}

// Terms yields the terms, greatest first.
func (v Vector[E]) Terms() iter.Seq[Term[E]] {
	var terms []Term[E]
	for _, e := range v.entries {
		for t := range e.Poly.Terms() {
			terms = append(terms, e.place(t))
		}
	}
	if len(v.entries) > 1 {
		slices.SortFunc(terms, func(s, t Term[E]) int { return v.free.Compare(t.ModuleMonomial, s.ModuleMonomial) })
	}
	return slices.Values(terms)
}

func (e Entry[E]) place(t poly.Term[E]) Term[E] {
	return Term[E]{t.Coefficient, order.ModuleMonomial{Monomial: t.Monomial, Position: e.Position}}
}

// leading returns the leading term of v ≠ 0 and the index of its entry.
func (v Vector[E]) leading() (lead Term[E], at int) {
	for k, e := range v.entries {
		if t := e.place(e.Poly.LeadingTerm()); k == 0 || v.free.Compare(t.ModuleMonomial, lead.ModuleMonomial) > 0 {
			lead, at = t, k
		}
	}
	return lead, at
}

// LeadingTerm returns the greatest term. That of 0 is 0·1 at position 0.
func (v Vector[E]) LeadingTerm() Term[E] {
	if v.IsZero() {
		return Term[E]{Coefficient: v.free.ring.Coefficients().Zero()}
	}
	lead, _ := v.leading()
	return lead
}

// Tail returns v without its leading term.
func (v Vector[E]) Tail() Vector[E] {
	if v.IsZero() {
		return v
	}
	_, at := v.leading()
	entries := slices.Clone(v.entries)
	if entries[at].Poly = entries[at].Poly.Tail(); entries[at].Poly.IsZero() {
		entries = slices.Delete(entries, at, at+1)
	}
	return Vector[E]{v.free, entries}
}

// Degree returns the greatest total degree of a term, or -1 for 0.
func (v Vector[E]) Degree() int64 {
	degree := int64(-1)
	for _, e := range v.entries {
		degree = max(degree, e.Poly.Degree())
	}
	return degree
}

// Equal reports whether v and w have the same ring, rank and entries.
func (v Vector[E]) Equal(w Vector[E]) bool {
	return v.free.Check(w) == nil && slices.EqualFunc(v.entries, w.entries, func(a, b Entry[E]) bool {
		return a.Position == b.Position && a.Poly.Equal(b.Poly)
	})
}

// Add returns v + w.
func (v Vector[E]) Add(w Vector[E]) Vector[E] {
	must(v.free.Check(w))
	return v.free.collect(slices.Concat(v.entries, w.entries))
}

// Sub returns v - w.
func (v Vector[E]) Sub(w Vector[E]) Vector[E] { return v.Add(w.Neg()) }

// Neg returns -v.
func (v Vector[E]) Neg() Vector[E] { return v.apply(poly.Poly[E].Neg) }

// Mul returns f·v.
func (v Vector[E]) Mul(f poly.Poly[E]) Vector[E] {
	must(v.free.ring.Check(f))
	return v.apply(f.Mul)
}

// MulTerm returns c·m·v.
func (v Vector[E]) MulTerm(c E, m order.Monomial) Vector[E] {
	return v.apply(func(f poly.Poly[E]) poly.Poly[E] { return f.MulTerm(c, m) })
}

// Scale returns c·v.
func (v Vector[E]) Scale(c E) Vector[E] { return v.MulTerm(c, order.Monomial{}) }

func (v Vector[E]) apply(op func(poly.Poly[E]) poly.Poly[E]) Vector[E] {
	entries := make([]Entry[E], 0, len(v.entries))
	for _, e := range v.entries {
		if e.Poly = op(e.Poly); !e.Poly.IsZero() {
			entries = append(entries, e)
		}
	}
	return Vector[E]{v.free, entries}
}

// String returns v as in [x, 0, y + 1]. [Free.Parse] reads it back equal.
func (v Vector[E]) String() string {
	text := []byte{'['}
	if v.free != nil {
		for i, f := range v.Polys() {
			if i > 0 {
				text = append(text, ", "...)
			}
			text = f.Append(text)
		}
	}
	return string(append(text, ']'))
}
