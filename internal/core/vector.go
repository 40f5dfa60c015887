package core

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/order"
)

// Entry is the polynomial at one position of a vector.
type Entry struct {
	Position int
	Poly     Poly
}

// ModuleTerm is a coefficient times a monomial at a position.
type ModuleTerm struct {
	Coefficient Any
	order.ModuleMonomial
}

// Vector is a module.Vector, whose methods document those of the same names here.
type Vector struct {
	free    *Free
	entries []Entry // by increasing position, none zero
}

// Module returns the free module of v.
func (v Vector) Module() *Free { return v.free }

// IsZero reports whether v is 0.
func (v Vector) IsZero() bool { return len(v.entries) == 0 }

// At returns the entry at position i. It panics if there is no such position.
func (v Vector) At(i int) Poly {
	if i < 0 || i >= v.free.rank {
		panic(fmt.Errorf("%w: there is no position %d in rank %d", ErrMismatch, i, v.free.rank))
	}
	k, found := slices.BinarySearchFunc(v.entries, i, func(e Entry, i int) int { return cmp.Compare(e.Position, i) })
	if !found {
		return v.free.ring.Zero()
	}
	return v.entries[k].Poly
}

// Entries returns the entries that are not zero, by increasing position. They must not be changed.
func (v Vector) Entries() []Entry { return v.entries }

// Polys returns all the entries, zeros included.
func (v Vector) Polys() []Poly {
	out := slices.Repeat([]Poly{v.free.ring.Zero()}, v.free.rank)
	for _, e := range v.entries {
		out[e.Position] = e.Poly
	}
	return out
}

// Terms returns the terms, greatest first.
func (v Vector) Terms() []ModuleTerm {
	list := v.TermsByPosition()
	if len(v.entries) > 1 {
		slices.SortFunc(list, func(s, t ModuleTerm) int { return v.free.Compare(t.ModuleMonomial, s.ModuleMonomial) })
	}
	return list
}

// TermsByPosition returns the terms of one entry after another.
func (v Vector) TermsByPosition() (list []ModuleTerm) {
	for _, e := range v.entries {
		for i := range e.Poly.Len() {
			list = append(list, e.term(i))
		}
	}
	return list
}

func (e Entry) term(i int) ModuleTerm {
	t := e.Poly.Term(i)
	return ModuleTerm{t.Coefficient, order.ModuleMonomial{Monomial: t.Monomial, Position: e.Position}}
}

// leading returns the index of the entry at which v ≠ 0 leads.
func (v Vector) leading() (at int) {
	var lead order.ModuleMonomial
	for k, e := range v.entries {
		if m := (order.ModuleMonomial{Monomial: e.Poly.monomials[0], Position: e.Position}); k == 0 || v.free.Compare(m, lead) > 0 {
			lead, at = m, k
		}
	}
	return at
}

// LeadingTerm returns the greatest term. That of 0 is 0·1 at position 0.
func (v Vector) LeadingTerm() ModuleTerm {
	if v.IsZero() {
		return ModuleTerm{Coefficient: v.free.ring.coefficients.Zero()}
	}
	return v.entries[v.leading()].term(0)
}

// Tail returns v without its leading term.
func (v Vector) Tail() Vector {
	if v.IsZero() {
		return v
	}
	at := v.leading()
	entries := slices.Clone(v.entries)
	if entries[at].Poly = entries[at].Poly.Tail(); entries[at].Poly.IsZero() {
		entries = slices.Delete(entries, at, at+1)
	}
	return Vector{v.free, entries}
}

// Degree returns the greatest total degree of a term, or -1 for 0.
func (v Vector) Degree() int64 {
	degree := int64(-1)
	for _, e := range v.entries {
		degree = max(degree, e.Poly.Degree())
	}
	return degree
}

// Equal reports whether v and w have the same ring, rank and entries.
func (v Vector) Equal(w Vector) bool {
	return v.free.Check(w) == nil && slices.EqualFunc(v.entries, w.entries, func(a, b Entry) bool {
		return a.Position == b.Position && a.Poly.Equal(b.Poly)
	})
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector {
	must(v.free.Check(w))
	return v.free.Collect(slices.Concat(v.entries, w.entries))
}

// Sub returns v - w.
func (v Vector) Sub(w Vector) Vector { return v.Add(w.Neg()) }

// Neg returns -v.
func (v Vector) Neg() Vector { return v.apply(Poly.Neg) }

// Mul returns f·v.
func (v Vector) Mul(f Poly) Vector {
	must(v.free.ring.Check(f))
	return v.apply(f.Mul)
}

// MulTerm returns c·m·v.
func (v Vector) MulTerm(c Any, m order.Monomial) Vector {
	return v.apply(func(f Poly) Poly { return f.MulTerm(c, m) })
}

func (v Vector) apply(op func(Poly) Poly) Vector {
	entries := make([]Entry, 0, len(v.entries))
	for _, e := range v.entries {
		if e.Poly = op(e.Poly); !e.Poly.IsZero() {
			entries = append(entries, e)
		}
	}
	return Vector{v.free, entries}
}

func (v Vector) String() string {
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
