package module

import (
	"iter"

	"github.com/coherent-go/coherent/internal/core"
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
type Vector[E any] core.Vector

// Module returns the free module of v.
func (v Vector[E]) Module() *Free[E] { return (*Free[E])(core.Vector(v).Module()) }

// IsZero reports whether v is 0.
func (v Vector[E]) IsZero() bool { return core.Vector(v).IsZero() }

// At returns the entry at position i. It panics if there is no such position.
func (v Vector[E]) At(i int) poly.Poly[E] { return poly.Poly[E](core.Vector(v).At(i)) }

// Entries yields the position and the polynomial of each entry that is not zero,
// by increasing position.
func (v Vector[E]) Entries() iter.Seq2[int, poly.Poly[E]] {
	return func(yield func(int, poly.Poly[E]) bool) {
		for _, e := range core.Vector(v).Entries() {
			if !yield(e.Position, poly.Poly[E](e.Poly)) {
				return
			}
		}
	}
}

// Polys returns all the entries, zeros included.
func (v Vector[E]) Polys() []poly.Poly[E] { return core.Polys[poly.Poly[E]](core.Vector(v).Polys()) }

// Terms yields the terms, greatest first.
func (v Vector[E]) Terms() iter.Seq[Term[E]] {
	terms := core.Vector(v).Terms()
	return func(yield func(Term[E]) bool) {
		for _, t := range terms {
			if !yield(typed[E](t)) {
				return
			}
		}
	}
}

func typed[E any](t core.ModuleTerm) Term[E] {
	return Term[E]{core.Unbox[E](t.Coefficient), t.ModuleMonomial}
}

// LeadingTerm returns the greatest term. That of 0 is 0·1 at position 0.
func (v Vector[E]) LeadingTerm() Term[E] { return typed[E](core.Vector(v).LeadingTerm()) }

// Tail returns v without its leading term.
func (v Vector[E]) Tail() Vector[E] { return Vector[E](core.Vector(v).Tail()) }

// Degree returns the greatest total degree of a term, or -1 for 0.
func (v Vector[E]) Degree() int64 { return core.Vector(v).Degree() }

// Equal reports whether v and w have the same ring, rank and entries.
func (v Vector[E]) Equal(w Vector[E]) bool { return core.Vector(v).Equal(core.Vector(w)) }

// Add returns v + w.
func (v Vector[E]) Add(w Vector[E]) Vector[E] { return Vector[E](core.Vector(v).Add(core.Vector(w))) }

// Sub returns v - w.
func (v Vector[E]) Sub(w Vector[E]) Vector[E] { return Vector[E](core.Vector(v).Sub(core.Vector(w))) }

// Neg returns -v.
func (v Vector[E]) Neg() Vector[E] { return Vector[E](core.Vector(v).Neg()) }

// Mul returns f·v.
func (v Vector[E]) Mul(f poly.Poly[E]) Vector[E] { return Vector[E](core.Vector(v).Mul(core.Poly(f))) }

// MulTerm returns c·m·v.
func (v Vector[E]) MulTerm(c E, m order.Monomial) Vector[E] {
	return Vector[E](core.Vector(v).MulTerm(core.Box(&c), m))
}

// Scale returns c·v.
func (v Vector[E]) Scale(c E) Vector[E] { return v.MulTerm(c, order.Monomial{}) }

// String returns v as in [x, 0, y + 1]. [Free.Parse] reads it back equal.
func (v Vector[E]) String() string { return core.Vector(v).String() }
