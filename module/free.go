// Package module has free modules over a polynomial ring, their vectors, and
// matrices.
//
// A matrix is a list of vectors, its rows. It stands for the generators of a
// submodule, and for the map that sends the unit vector e_i to row i. An ideal is
// a submodule of rank one: see [FromPolys].
//
// All values are immutable and safe to share. Combining values of different rings
// or dimensions is a bug in the calling program: arithmetic panics with an error
// that wraps poly.ErrMismatch, and functions with an error result return it.
package module

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Free is a free module with a monomial order. Free modules of the same ring and
// rank accept each other's vectors; the order only decides what leads.
type Free[E any] struct {
	ring  *poly.Ring[E]
	rank  int
	order order.Module
}

// NewFree returns the free module of the given rank over R. It panics with
// poly.ErrMismatch if the rank is negative or the order does not fit it.
func NewFree[E any](R *poly.Ring[E], rank int, o order.Module) *Free[E] {
	if R == nil || rank < 0 || o == nil || !o.Fits(rank) {
		panic(fmt.Errorf("%w: there is no free module of rank %d over %v with the order %v", poly.ErrMismatch, rank, R, o))
	}
	return &Free[E]{R, rank, o}
}

// Ring returns the polynomial ring.
func (F *Free[E]) Ring() *poly.Ring[E] { return F.ring }

// Rank returns the number of positions.
func (F *Free[E]) Rank() int { return F.rank }

// Order returns the order on the positions.
func (F *Free[E]) Order() order.Module { return F.order }

// String returns the module as in rank 2 over ZZ[y,x] (lex).
func (F *Free[E]) String() string {
	if F == nil {
		return "no module"
	}
	return fmt.Sprintf("rank %d over %v", F.rank, F.ring)
}

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (F *Free[E]) Compare(a, b order.ModuleMonomial) int {
	return order.Compare(F.ring.Order(), F.order, a, b)
}

// Check returns an error that wraps poly.ErrMismatch unless every v has the ring
// and the rank of F.
func (F *Free[E]) Check(vs ...Vector[E]) error {
	for _, v := range vs {
		if F == nil || v.free == nil || F.rank != v.free.rank || !F.ring.Equal(v.free.ring) {
			return fmt.Errorf("%w: a vector of %v where one of %v is needed", poly.ErrMismatch, v.free, F)
		}
	}
	return nil
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

// Import returns v as a vector of F, with the order of F.
func (F *Free[E]) Import(v Vector[E]) Vector[E] {
	must(F.Check(v))
	return Vector[E]{F, v.entries}
}

// Zero returns the zero vector.
func (F *Free[E]) Zero() Vector[E] { return Vector[E]{free: F} }

// Unit returns the unit vector e_i.
func (F *Free[E]) Unit(i int) Vector[E] { return F.FromEntries(Entry[E]{i, F.ring.One()}) }

// Vector returns the vector with the given entries, one for each position.
func (F *Free[E]) Vector(entries ...poly.Poly[E]) Vector[E] {
	must(F.checkLength(len(entries)))
	sparse := make([]Entry[E], len(entries))
	for i, f := range entries {
		sparse[i] = Entry[E]{i, f}
	}
	return F.collect(sparse)
}

func (F *Free[E]) checkLength(n int) error {
	if n != F.rank {
		return fmt.Errorf("%w: %d entries for a vector of rank %d", poly.ErrMismatch, n, F.rank)
	}
	return nil
}

// FromEntries returns the sum of entries, which may come in any order.
func (F *Free[E]) FromEntries(entries ...Entry[E]) Vector[E] { return F.collect(slices.Clone(entries)) }

// FromTerms returns the sum of terms, which may come in any order.
func (F *Free[E]) FromTerms(terms ...Term[E]) Vector[E] {
	entries := make([]Entry[E], len(terms))
	for i, t := range terms {
		entries[i] = Entry[E]{t.Position, F.ring.Term(t.Coefficient, t.Monomial)}
	}
	return F.collect(entries)
}

// collect sorts and adds up entries in place.
func (F *Free[E]) collect(entries []Entry[E]) Vector[E] {
	for i := 1; i < len(entries); i++ {
		if entries[i-1].Position > entries[i].Position {
			slices.SortFunc(entries, func(a, b Entry[E]) int { return cmp.Compare(a.Position, b.Position) })
			break
		}
	}
	kept := entries[:0]
	var run []poly.Poly[E]
	for i := 0; i < len(entries); {
		e := entries[i]
		if e.Position < 0 || e.Position >= F.rank {
			panic(fmt.Errorf("%w: there is no position %d in rank %d", poly.ErrMismatch, e.Position, F.rank))
		}
		if i == len(kept) && e.Poly.Ring() == F.ring && !e.Poly.IsZero() && (i+1 == len(entries) || entries[i+1].Position != e.Position) {
			kept, i = entries[:i+1], i+1 // it stays where it is
			continue
		}
		for run = run[:0]; i < len(entries) && entries[i].Position == e.Position; i++ {
			run = append(run, entries[i].Poly)
		}
		if e.Poly = F.ring.Sum(run...); !e.Poly.IsZero() {
			kept = append(kept, e)
		}
	}
	return Vector[E]{F, kept}
}

// Parse reads a vector, such as "[x, y + 1]". In rank one the brackets are optional.
func (F *Free[E]) Parse(text string) (Vector[E], error) {
	entries, err := F.ring.ParseList(text)
	if err == nil {
		err = F.checkLength(len(entries))
	}
	if err != nil {
		return Vector[E]{}, err
	}
	return F.Vector(entries...), nil
}

// ParseAll reads a matrix, one row from each text.
func (F *Free[E]) ParseAll(texts ...string) (Matrix[E], error) {
	rows := make([]Vector[E], len(texts))
	for i, text := range texts {
		var err error
		if rows[i], err = F.Parse(text); err != nil {
			return Matrix[E]{}, fmt.Errorf("vector %d: %w", i+1, err)
		}
	}
	return Matrix[E]{F, rows}, nil
}
