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
	"fmt"

	"github.com/coherent-go/coherent/internal/core"
	"github.com/coherent-go/coherent/internal/core/reader"
	"github.com/coherent-go/coherent/order"
	"github.com/coherent-go/coherent/poly"
)

// Free is a free module with a monomial order. Free modules of the same ring and
// rank accept each other's vectors; the order only decides what leads.
type Free[E any] core.Free

// NewFree returns the free module of the given rank over R. It panics with
// poly.ErrMismatch if the rank is negative or the order does not fit it.
func NewFree[E any](R *poly.Ring[E], rank int, o order.Module) *Free[E] {
	return (*Free[E])(core.NewFree((*core.Ring)(R), rank, o))
}

// Ring returns the polynomial ring.
func (F *Free[E]) Ring() *poly.Ring[E] { return (*poly.Ring[E])((*core.Free)(F).Ring()) }

// Rank returns the number of positions.
func (F *Free[E]) Rank() int { return (*core.Free)(F).Rank() }

// Order returns the order on the positions.
func (F *Free[E]) Order() order.Module { return (*core.Free)(F).Order() }

// String returns the module as in rank 2 over ZZ[y,x] (lex).
func (F *Free[E]) String() string { return (*core.Free)(F).String() }

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (F *Free[E]) Compare(a, b order.ModuleMonomial) int { return (*core.Free)(F).Compare(a, b) }

// Check returns an error that wraps poly.ErrMismatch unless every v has the ring
// and the rank of F.
func (F *Free[E]) Check(vs ...Vector[E]) error {
	return (*core.Free)(F).Check(core.Vectors[core.Vector](vs)...)
}

// Import returns v as a vector of F, with the order of F.
func (F *Free[E]) Import(v Vector[E]) Vector[E] {
	return Vector[E]((*core.Free)(F).Import(core.Vector(v)))
}

// Zero returns the zero vector.
func (F *Free[E]) Zero() Vector[E] { return Vector[E]((*core.Free)(F).Zero()) }

// Unit returns the unit vector e_i.
func (F *Free[E]) Unit(i int) Vector[E] { return Vector[E]((*core.Free)(F).Unit(i)) }

// Vector returns the vector with the given entries, one for each position.
func (F *Free[E]) Vector(entries ...poly.Poly[E]) Vector[E] {
	return Vector[E]((*core.Free)(F).Vector(core.Polys[core.Poly](entries)...))
}

// FromEntries returns the sum of entries, which may come in any order.
func (F *Free[E]) FromEntries(entries ...Entry[E]) Vector[E] {
	list := make([]core.Entry, len(entries))
	for i, e := range entries {
		list[i] = core.Entry{Position: e.Position, Poly: core.Poly(e.Poly)}
	}
	return Vector[E]((*core.Free)(F).Collect(list))
}

// FromTerms returns the sum of terms, which may come in any order.
func (F *Free[E]) FromTerms(terms ...Term[E]) Vector[E] {
	list := make([]core.ModuleTerm, len(terms))
	for i := range terms {
		list[i] = core.ModuleTerm{Coefficient: core.Box(&terms[i].Coefficient), ModuleMonomial: terms[i].ModuleMonomial}
	}
	return Vector[E]((*core.Free)(F).FromTerms(list))
}

// Parse reads a vector, such as "[x, y + 1]". In rank one the brackets are optional.
func (F *Free[E]) Parse(text string) (Vector[E], error) {
	v, err := parse((*core.Free)(F), text)
	return Vector[E](v), err
}

// ParseAll reads a matrix, one row from each text.
func (F *Free[E]) ParseAll(texts ...string) (Matrix[E], error) {
	A, err := parseAll((*core.Free)(F), texts)
	return Matrix[E](A), err
}

func parse(F *core.Free, text string) (core.Vector, error) {
	entries, fault := reader.ReadList(F.Ring(), text)
	if fault != nil {
		line, column := fault.Place(text)
		return core.Vector{}, &poly.ParseError{Offset: fault.Offset, Line: line, Column: column, Err: fault.Err}
	}
	if err := F.CheckLength(len(entries)); err != nil {
		return core.Vector{}, err
	}
	return F.Vector(entries...), nil
}

func parseAll(F *core.Free, texts []string) (core.Matrix, error) {
	rows := make([]core.Vector, len(texts))
	for i, text := range texts {
		var err error
		if rows[i], err = parse(F, text); err != nil {
			return core.Matrix{}, fmt.Errorf("vector %d: %w", i+1, err)
		}
	}
	return F.AdoptRows(rows), nil
}
