package core

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/coherent-go/coherent/order"
)

// Free is a module.Free, whose methods document those of the same names here.
type Free struct {
	ring  *Ring
	rank  int
	order order.Module
}

// NewFree returns the free module of the given rank over R. It panics with
// ErrMismatch if the rank is negative or the order does not fit it.
func NewFree(R *Ring, rank int, o order.Module) *Free {
	if R == nil || rank < 0 || o == nil || !o.Fits(rank) {
		panic(fmt.Errorf("%w: there is no free module of rank %d over %v with the order %v", ErrMismatch, rank, R, o))
	}
	return &Free{R, rank, o}
}

// Ring returns the polynomial ring, or nil for no module.
func (F *Free) Ring() *Ring {
	if F == nil {
		return nil
	}
	return F.ring
}

// Rank returns the number of positions.
func (F *Free) Rank() int { return F.rank }

// Order returns the order on the positions.
func (F *Free) Order() order.Module { return F.order }

// String returns the module as in rank 2 over ZZ[y,x] (lex).
func (F *Free) String() string {
	if F == nil {
		return "no module"
	}
	return fmt.Sprintf("rank %d over %v", F.rank, F.ring)
}

// Compare returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (F *Free) Compare(a, b order.ModuleMonomial) int {
	return order.Compare(F.ring.order, F.order, a, b)
}

// Check returns an error that wraps ErrMismatch unless every v has the ring
// and the rank of F.
func (F *Free) Check(vs ...Vector) error {
	for _, v := range vs {
		if F == nil || v.free == nil || F.rank != v.free.rank || !F.ring.Equal(v.free.ring) {
			return fmt.Errorf("%w: a vector of %v where one of %v is needed", ErrMismatch, v.free, F)
		}
	}
	return nil
}

// Import returns v as a vector of F, with the order of F.
func (F *Free) Import(v Vector) Vector {
	must(F.Check(v))
	return Vector{F, v.entries}
}

// Zero returns the zero vector.
func (F *Free) Zero() Vector { return Vector{free: F} }

// Unit returns the unit vector e_i.
func (F *Free) Unit(i int) Vector { return F.Collect([]Entry{{i, F.ring.One()}}) }

// Vector returns the vector with the given entries, one for each position.
func (F *Free) Vector(entries ...Poly) Vector {
	must(F.CheckLength(len(entries)))
	sparse := make([]Entry, len(entries))
	for i, f := range entries {
		sparse[i] = Entry{i, f}
	}
	return F.Collect(sparse)
}

// CheckLength returns an error that wraps ErrMismatch unless n is the rank.
func (F *Free) CheckLength(n int) error {
	if n != F.rank {
		return fmt.Errorf("%w: %d entries for a vector of rank %d", ErrMismatch, n, F.rank)
	}
	return nil
}

// FromTerms returns the sum of terms, which may come in any order. It sorts the list.
func (F *Free) FromTerms(list []ModuleTerm) Vector {
	slices.SortStableFunc(list, func(s, t ModuleTerm) int { return cmp.Compare(s.Position, t.Position) })
	var entries []Entry
	run := make([]Term, 0, len(list))
	for i, t := range list {
		if run = append(run, Term{t.Coefficient, t.Monomial}); i+1 == len(list) || list[i+1].Position != t.Position {
			entries, run = append(entries, Entry{t.Position, F.ring.FromTerms(run...)}), run[:0]
		}
	}
	return F.Collect(entries)
}

// Collect returns the sum of entries, which may come in any order. It uses the list up.
func (F *Free) Collect(entries []Entry) Vector {
	for i := 1; i < len(entries); i++ {
		if entries[i-1].Position > entries[i].Position {
			slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Position, b.Position) })
			break
		}
	}
	kept := entries[:0]
	var run []Poly
	for i := 0; i < len(entries); {
		e := entries[i]
		if e.Position < 0 || e.Position >= F.rank {
			panic(fmt.Errorf("%w: there is no position %d in rank %d", ErrMismatch, e.Position, F.rank))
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
	if len(kept) == 0 {
		return F.Zero()
	}
	return Vector{F, kept}
}
